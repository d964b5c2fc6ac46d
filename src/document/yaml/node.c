#include "node.h"

#include "popdial/base/text.h"

#include <string.h>
#include <yaml.h>

enum { DEEPEST = 16, MOST_NODES = 1000000 };

typedef struct {
    Arena *arena;
    Node top; /* holds the documents */
    Node *open[DEEPEST + 1];
    int depth;
    const char *key; /* waiting for its value */
    int key_line;
    size_t nodes;
} Builder;

Node *node_add(Arena *arena, Node *parent, const char *key, NodeKind kind) {
    Node *node = arena_new(arena, 1, sizeof *node);
    *node = (Node){.kind = kind, .key = key, .text = ""};
    *(parent->last ? &parent->last->next : &parent->first) = node;
    parent->last = node;
    parent->count++;
    return node;
}

/* A scratch arena for each value would cost two system calls under musl. */
static const char *scalar_text(Arena *arena, const yaml_event_t *event) {
    size_t length = event->data.scalar.length;
    char *raw = arena_slice(arena, (const char *)event->data.scalar.value, length);
    for (size_t i = 0; i < length; i++)
        if (raw[i] == '\0')
            raw[i] = '\1';
    bool null = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
                (strcmp(raw, "~") == 0 || strcmp(raw, "null") == 0);
    return text_trim(arena, null ? "" : text_clean(arena, raw));
}

static bool add_value(Builder *builder, const yaml_event_t *event, NodeKind kind, Error *error) {
    Node *parent = builder->open[builder->depth];
    int line = (int)event->start_mark.line + 1;
    const char *text = kind == NODE_TEXT ? scalar_text(builder->arena, event) : "";
    if (++builder->nodes > MOST_NODES)
        return REFUSE(error, "too many values; the limit is %d", MOST_NODES);
    if (parent->kind == NODE_MAP && !builder->key) {
        builder->key = text;
        builder->key_line = line;
        return kind == NODE_TEXT || REFUSE(error, "a key must be a plain name");
    }
    if (builder->depth == 0 && parent->count > 0)
        return (kind == NODE_TEXT && !*text) ||
               REFUSE(error, "a second document begins here; a file holds one scenario");
    Node *node = node_add(builder->arena, parent, builder->key, kind);
    node->text = text;
    node->line = builder->key ? builder->key_line : line;
    builder->key = NULL;
    if (kind == NODE_TEXT)
        return true;
    if (builder->depth == DEEPEST)
        return REFUSE(error, "nested too deep; the limit is %d levels", DEEPEST);
    builder->open[++builder->depth] = node;
    return true;
}

static bool take_event(Builder *builder, const yaml_event_t *event, Error *error) {
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        return add_value(builder, event, NODE_TEXT, error);
    case YAML_SEQUENCE_START_EVENT:
        return add_value(builder, event, NODE_LIST, error);
    case YAML_MAPPING_START_EVENT:
        return add_value(builder, event, NODE_MAP, error);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        builder->depth -= builder->depth > 0;
        return true;
    case YAML_ALIAS_EVENT:
        return REFUSE(error, "aliases (*name) are not supported; write the value out");
    default:
        return true;
    }
}

static void explain_syntax(const yaml_parser_t *parser, const char *text, Error *error) {
    size_t line = parser->problem_mark.line;
    const char *start = text;
    if (parser->error == YAML_READER_ERROR) {
        line = 0;
        for (size_t i = 0; i < parser->problem_offset && text[i]; i++)
            line += text[i] == '\n';
    }
    for (size_t i = 0; i < line && strchr(start, '\n'); i++)
        start = strchr(start, '\n') + 1;
    if (start[strspn(start, " ")] == '\t')
        error_set(error, ERROR_INPUT, "%zu: this line is indented with a tab; use spaces",
                  line + 1);
    else if (strncmp(start, "```", 3) == 0)
        error_set(error, ERROR_INPUT, "%zu: ``` is Markdown, not YAML; delete such lines",
                  line + 1);
    else
        error_set(error, ERROR_INPUT, "%zu: %s", line + 1,
                  parser->problem ? parser->problem : "not valid YAML");
    if (parser->context && parser->context_mark.line != line)
        error_append(error, " (%s that starts on line %zu)", parser->context,
                     parser->context_mark.line + 1);
    if (parser->problem && strstr(parser->problem, "mapping values"))
        error_append(error, "; check the indent, and put quotes round text that holds a colon");
}

static bool build(Builder *builder, yaml_parser_t *parser, const char *text, Error *error) {
    for (bool ended = false; !ended;) {
        yaml_event_t event;
        if (!yaml_parser_parse(parser, &event)) {
            explain_syntax(parser, text, error);
            return false;
        }
        ended = event.type == YAML_STREAM_END_EVENT;
        bool good =
            take_event(builder, &event, error) || PLACED(error, "%zu", event.start_mark.line + 1);
        yaml_event_delete(&event);
        if (!good)
            return false;
    }
    return builder->top.first || REFUSE(error, "1: the file is empty; it needs at least 'model:'");
}

/* Text pasted from a web page has no-break spaces, which YAML takes for letters. */
static const char *plain_spaces(Arena *arena, const char *text) {
    char *copy = arena_text(arena, text);
    char *end = copy;
    for (; *text; text++) {
        bool no_break = text[0] == '\xC2' && text[1] == '\xA0';
        *end++ = (char)(no_break ? ' ' : *text);
        text += no_break;
    }
    *end = '\0';
    return copy;
}

const Node *node_parse(Arena *arena, const char *text, Error *error) {
    text = plain_spaces(arena, text);
    Builder builder = {.arena = arena, .top = {.kind = NODE_LIST}};
    builder.open[0] = &builder.top;
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    bool good = build(&builder, &parser, text, error);
    yaml_parser_delete(&parser);
    return good ? builder.top.first : NULL;
}

const Node *node_child(const Node *map, const char *key) {
    EACH_CHILD(child, map) {
        if (child->key && text_same_name(child->key, key))
            return child;
    }
    return NULL;
}

static size_t count_hashes(const char *text) {
    size_t count = 0;
    for (text = strchr(text, '#'); text; text = strchr(text + 1, '#'))
        count++;
    return count;
}

/* libyaml does not report comments, but any # that is in no value belongs to one. */
bool node_text_has_comments(const char *text) {
    size_t all = count_hashes(text);
    size_t in_values = 0;
    yaml_parser_t parser;
    yaml_event_t event;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, strlen(text));
    for (bool ended = false; !ended && in_values < all && yaml_parser_parse(&parser, &event);) {
        ended = event.type == YAML_STREAM_END_EVENT;
        if (event.type == YAML_SCALAR_EVENT)
            in_values += count_hashes((const char *)event.data.scalar.value);
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    return in_values < all;
}
