/* A formula is refused at one of its columns, or gives the same with one lane as with several. */
#include "fuzz.h"

#include "popdial/solve/law.h"

#include <string.h>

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
    arena_free(&arena);
    return 0;
}
