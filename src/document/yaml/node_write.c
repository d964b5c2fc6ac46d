#include "node.h"

#include <string.h>
#include <yaml.h>

enum { LINE_WIDTH = 96, DEEPEST = 16 };

/* An error in writing stays on the stream, where the caller looks for it. */
static void emit_text(yaml_emitter_t *emitter, const char *text, bool plain) {
    yaml_event_t event;
    yaml_scalar_style_t style = plain                ? YAML_PLAIN_SCALAR_STYLE
                                : strchr(text, '\n') ? YAML_LITERAL_SCALAR_STYLE
                                                     : YAML_DOUBLE_QUOTED_SCALAR_STYLE;
    if (yaml_scalar_event_initialize(&event, NULL, NULL, (const yaml_char_t *)text,
                                     (int)strlen(text), 1, 1, style))
        yaml_emitter_emit(emitter, &event);
}

static void emit_start(yaml_emitter_t *emitter, const Node *node) {
    yaml_event_t event;
    if (node->kind == NODE_MAP)
        yaml_mapping_start_event_initialize(&event, NULL, NULL, 1,
                                            node->inline_style ? YAML_FLOW_MAPPING_STYLE
                                                               : YAML_BLOCK_MAPPING_STYLE);
    else
        yaml_sequence_start_event_initialize(&event, NULL, NULL, 1,
                                             node->inline_style ? YAML_FLOW_SEQUENCE_STYLE
                                                                : YAML_BLOCK_SEQUENCE_STYLE);
    yaml_emitter_emit(emitter, &event);
}

static void emit_end(yaml_emitter_t *emitter, const Node *node) {
    yaml_event_t event;
    if (node->kind == NODE_MAP)
        yaml_mapping_end_event_initialize(&event);
    else
        yaml_sequence_end_event_initialize(&event);
    yaml_emitter_emit(emitter, &event);
}

static void emit_tree(yaml_emitter_t *emitter, const Node *root) {
    const Node *open[DEEPEST] = {root};
    const Node *node = root->first;
    emit_start(emitter, root);
    for (int depth = 1; depth > 0;) {
        if (!node) {
            emit_end(emitter, open[--depth]);
            node = open[depth]->next;
            continue;
        }
        if (node->key)
            emit_text(emitter, node->key, true);
        if (node->kind == NODE_TEXT) {
            emit_text(emitter, node->text, node->inline_style);
            node = node->next;
        } else {
            emit_start(emitter, node);
            open[depth++] = node;
            node = node->first;
        }
    }
}

void node_write(FILE *stream, const Node *root) {
    yaml_emitter_t emitter;
    yaml_event_t event;
    yaml_emitter_initialize(&emitter);
    yaml_emitter_set_output_file(&emitter, stream);
    yaml_emitter_set_unicode(&emitter, 1);
    yaml_emitter_set_width(&emitter, LINE_WIDTH);
    yaml_stream_start_event_initialize(&event, YAML_UTF8_ENCODING);
    yaml_emitter_emit(&emitter, &event);
    yaml_document_start_event_initialize(&event, NULL, NULL, NULL, 1);
    yaml_emitter_emit(&emitter, &event);
    emit_tree(&emitter, root);
    yaml_document_end_event_initialize(&event, 1);
    yaml_emitter_emit(&emitter, &event);
    yaml_stream_end_event_initialize(&event);
    yaml_emitter_emit(&emitter, &event);
    yaml_emitter_delete(&emitter);
}
