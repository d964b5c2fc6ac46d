/* Any text is refused with a message, or else it solves, saves and opens again unchanged. */
#include "fuzz.h"

#include "popdial/analysis/portrait.h"
#include "popdial/analysis/run.h"
#include "popdial/analysis/stages.h"
#include "popdial/base/input.h"
#include "popdial/document/document.h"
#include "popdial/document/lesson.h"
#include "popdial/solve/working.h"

#include <string.h>

static char *saved(const Document *document) {
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    REQUIRE(stream);
    document_write(stream, document);
    fclose(stream);
    return text;
}

static void save_and_open(Arena *arena, const Document *document) {
    Document again;
    Error error = {0};
    char *first = saved(document);
    bool reopens = document_parse(arena, "saved", first, &again, &error);
    if (!reopens)
        fprintf(stderr, "%s\n%s\n", first, error.message);
    REQUIRE(reopens);
    char *second = saved(&again);
    if (strcmp(first, second) != 0)
        fprintf(stderr, "%s\n%s\n", first, second);
    REQUIRE(strcmp(first, second) == 0);
    free(first);
    free(second);
}

/* Long runs and adaptive steps are left out, since they would use up the fuzzer's time. */
static void solve_if_short(Arena *arena, const Scenario *scenario) {
    const Model *model = scenario->model;
    Run run;
    if (scenario_steps(scenario) <= 100 && scenario->step >= 0.1 && !scenario->method->adaptive &&
        (!model->definition || model->map || model_has_delays(model))) {
        REQUIRE(run_solve(arena, scenario, (RunOptions){100, true, MISSING}, NULL, &run));
        working_solve(arena, scenario, 0, 100, NULL, &(Working){0}, &(Error){0});
        if (model_has_stages(model))
            stages_find(&run, scenario->end, &(Stages){0}, &(Error){0});
        else if (model->definition && equilibria_check(model, &(Error){0}))
            portrait_solve(arena, &run, scenario->end, NULL, NULL);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    Arena arena = {0};
    Document document;
    Error error = {0};
    const char *text = input_utf8(&arena, (const char *)bytes, count);
    if (document_parse(&arena, "fuzzed", text, &document, &error)) {
        save_and_open(&arena, &document);
        solve_if_short(&arena, &document.scenario);
        for (int i = 0; document.lesson && i < document.lesson->count; i++)
            REQUIRE(!isnan(lesson_veil(document.lesson, i)));
    } else {
        REQUIRE(strstr(error.message, "fuzzed"));
    }
    arena_free(&arena);
    return 0;
}
