/* Stepping from one area of a data file to the next. */
#include "handlers.h"

#include "popdial/app/loading.h"
#include "popdial/app/show.h"
#include "popdial/base/file.h"
#include "popdial/base/text.h"
#include "popdial/document/areas.h"
#include "popdial/document/growth_laws.h"
#include "popdial/report/pin_names.h"

#include <string.h>

const char *no_areas(const Explorer *explorer) {
    return has_areas(explorer) ? NULL : "That needs a data file of several areas; o opens one.";
}

bool has_areas(const Explorer *explorer) {
    return tab_document(explorer->tab)->all_areas != NULL;
}

/* The area's name ends the title, after anything about its rates. */
static const char *retitled(Arena *arena, const char *title, const char *from, const char *to) {
    size_t length = strlen(title);
    bool ends = length >= strlen(from) && strcmp(title + length - strlen(from), from) == 0;
    return arena_format(arena, "%.*s%s", ends ? (int)(length - strlen(from)) : 0, title, to);
}

/* A curve belongs to its counts, so it is fitted again. */
static bool move_series(Arena *arena, const Area *area, Document *document, Error *error) {
    Scenario *scenario = &document->scenario;
    if (area->fault)
        return REFUSE(error, "%s", area->fault);
    if (area->series.count < 2)
        return REFUSE(error, "it has only one count");
    Scenario counted = *scenario;
    counted.observed[0] = arena_copy(arena, &area->series, 1, sizeof area->series);
    counted.start = area->series.time[0];
    counted.end = fmax(scenario->end, area->series.time[area->series.count - 1]);
    *scenario = growth_laws_give_series(scenario, &counted, 0).scenario;
    document->wants_fit = true;
    return scenario_check(scenario, error);
}

static void show_area(Explorer *explorer, const Areas *areas, size_t index) {
    Arena *arena = &explorer->arena;
    const Area *area = &areas->areas[index];
    Document document = tab_snapshot(explorer->tab);
    About *about = &document.scenario.about;
    Error error;
    document.wants_fit = document.wants_best = false;
    document.path = NULL;
    document.notes = (Notes){0};
    bool variants = false;
    FOR_EACH (pin, document.pins, MAX_PINS)
        variants = variants || pin_is_variant(*pin);
    memset(document.pins, 0, sizeof document.pins);
    if (!(areas->has_ages ? areas_move(arena, area, &document.scenario, &error)
                          : move_series(arena, area, &document, &error))) {
        SAY(explorer, "%s cannot be shown: %s. ] and [ go on.", area->name, error.message);
        return;
    }
    about->title =
        retitled(arena, tab_scenario(explorer->tab)->about.title, document.area, area->name);
    about->name = file_safe_name(arena, area->name);
    document.area = area->name;
    NOTE(&document.notes, arena, "%s, area %zu of %zu%s", area->name, index + 1, areas->count,
         document.scenario.baseline && document.scenario.baseline->own[OWN_MIGRANTS]
             ? ", with your migrants scaled to its size"
             : "");
    explorer_show(explorer, &document);
    Error said = explorer->message;
    if (variants)
        act_variants(explorer, 0);
    explorer->message = said;
}

static void step(Explorer *explorer) {
    Stepping *stepping = &explorer->stepping;
    const Areas *areas = &stepping->areas;
    const char *shown = tab_document(explorer->tab)->area;
    if (areas->count == 0)
        return;
    /* From an area that could not be shown, the next step goes on. */
    for (size_t i = 0; i < areas->count && stepping->from != shown; i++)
        stepping->index = text_same(areas->areas[i].name, shown) ? i : stepping->index;
    stepping->index =
        (stepping->index + (stepping->direction > 0 ? 1 : areas->count - 1)) % areas->count;
    stepping->from = shown;
    show_area(explorer, areas, stepping->index);
}

static bool finish_reading(Explorer *explorer, const Opened *opened) {
    if (!opened->good) {
        explorer->message = opened->error;
        return false;
    }
    explorer->stepping = (Stepping){.query = opened->opening.base->all_areas,
                                    .areas = opened->areas,
                                    .direction = explorer->stepping.direction};
    step(explorer);
    return true;
}

void act_next_area(Explorer *explorer, int direction) {
    const Document *document = tab_document(explorer->tab);
    explorer->stepping.direction = direction;
    if (explorer->stepping.query == document->all_areas)
        step(explorer);
    else
        loading_areas(explorer, document, finish_reading);
}
