#include "load.h"

#include "../yaml/sections.h"

#include "popdial/base/text.h"

const Bundled *example_find(const char *name) {
    for (size_t i = 0; i < BUNDLED_COUNT; i++)
        if (text_same_name(name, BUNDLED[i].name))
            return &BUNDLED[i];
    return NULL;
}

void example_lend_ages(Arena *arena, Scenario *scenario) {
    const Bundled *example = example_find(scenario->model->example);
    Arena tree = {0};
    Error error;
    const Node *root = example ? node_parse(&tree, example->text, &error) : NULL;
    if (root && read_ages(arena, node_child(root, "ages"), NULL, scenario, &error) &&
        !scenario->about.source)
        scenario->about.source =
            arena_format(arena, "Starting pyramid from the bundled scenario %s", example->name);
    arena_free(&tree);
}
