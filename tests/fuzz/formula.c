/* A formula is refused at one of its columns, or gives the same with one lane as with several.
 * Typed as a whole line, or as a year and a count, it is taken or refused. */
#include "fuzz.h"

#include "popdial/base/text.h"
#include "popdial/document/typed.h"
#include "popdial/document/typed_count.h"
#include "popdial/solve/law.h"

#include <string.h>

static void type_line(Arena *arena, const char *line) {
    Error error = {0};
    Scenario first;
    Scenario second;
    REQUIRE(typed_apply(arena, NULL, NULL, "x' = a*x", &first, &error));
    if (!typed_apply(arena, &first, strlen(line) % 2 == 0 ? "x" : NULL, text_clean(arena, line),
                     &second, &error))
        REQUIRE(error.kind == ERROR_INPUT && *error.message);
    if (!typed_matrix(arena, text_clean(arena, line), &second, &error))
        REQUIRE(error.kind == ERROR_INPUT && *error.message);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    Arena arena = {0};
    Error error = {0};
    const char *formula = arena_slice(&arena, (const char *)bytes, count);
    Definition definition = {.gives = count % 2 == 0 ? GIVES_SLOPE : GIVES_NEXT,
                             .states = {{"x", formula, false, 1}},
                             .state_count = 1,
                             .params = {{.name = "a"}},
                             .param_count = 1};
    const Model *model = model_find("equations", &error)->define(&arena, &definition, &error);
    const char *column = model ? NULL : strstr(error.message, ": column ");
    REQUIRE(!column || strtoul(column + strlen(": column "), NULL, 10) <= count + 1);
    REQUIRE(model || error.kind == ERROR_INPUT);
    if (model && !model_is_random(model)) {
        const double params[] = {2, 0, 2, 0};
        double slopes[3];
        law_slopes(model, params, 1, &(double){3}, &(double){0.5}, 1, slopes);
        law_slopes(model, params, 2, &(double){3}, &(double){0.5}, 1, slopes + 1);
        REQUIRE(slopes[0] == slopes[2] || (isnan(slopes[0]) && isnan(slopes[2])));
    }
    type_line(&arena, formula);
    TypedCount row;
    if (typed_count_parse(&arena, text_clean(&arena, formula), &row, &error))
        REQUIRE(isfinite(row.year) && isfinite(row.count) && row.count > 0);
    arena_free(&arena);
    return 0;
}
