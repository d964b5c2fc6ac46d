/* The key `other_areas`, with which kept work finds its data file again. */
#include "branch.h"
#include "sections.h"

#include "field.h"
#include "popdial/base/spool.h"
#include "popdial/data/data.h"
#include "write_baseline.h"

#include <stdlib.h>

static void add_texts(Branch branch, const char *key, const Notes *texts) {
    Branch list = texts->count > 0 ? branch_add(branch, key, NODE_LIST, true) : branch;
    FOR_EACH (text, texts->lines, texts->count)
        branch_text(list, NULL, *text);
}

void write_other_areas(Branch top, const Document *document) {
    const DataQuery *query = document->all_areas;
    char *path = query && !spool_is_needed(query->path) ? realpath(query->path, NULL) : NULL;
    if (!path)
        return;
    Branch branch = branch_add(top, "other_areas", NODE_MAP, false);
    branch_text(branch, "file", arena_text(top.arena, path));
    free(path);
    branch_text(branch, "shown", document->area);
    add_texts(branch, "select", &query->selects);
    add_texts(branch, "as", &query->roles);
    branch_text(branch, "column", query->column);
    branch_text(branch, "sheet", query->sheet);
    branch_text(branch, "range", query->range);
    branch_text(branch, "header", query->header);
    branch_text(branch, "encoding", query->encoding);
    branch_text(branch, "decimal", query->decimal);
    branch_text(branch, "dates", query->dates);
    branch_number(branch, "scale", query->scale > 0 ? query->scale : MISSING);
    branch_number(branch, "time", query->time);
    const Baseline *baseline = document->scenario.baseline;
    if (baseline && baseline->lender) {
        Branch country = branch_add(branch, "country", NODE_MAP, false);
        branch_series(country, "people", &baseline->lender->people);
        write_baseline(country, document->scenario.model, baseline->lender->rates);
    }
}

static bool read_texts(Arena *arena, const Node *node, Notes *texts, Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_LIST, error))
        return false;
    EACH_CHILD(entry, node) {
        const char *text = "";
        if (!field_line(arena, entry, &text, error))
            return false;
        notes_add(texts, arena, text);
    }
    return true;
}

/* The country's own rates, against which each area's pattern is measured. */
static bool read_lender(Arena *arena, const Node *node, Scenario *scenario, Error *error) {
    if (!field_given(node) || !scenario->baseline || !scenario->ages)
        return true;
    BaselineKeys keys = {0};
    const Node *people = NULL;
    const Field fields[] = {{"people", &people}, BASELINE_FIELDS(keys)};
    const Param count = {.name = "people", .valid = {1, UNBOUNDED}};
    Document country = {.scenario = *scenario};
    Lender lender = {0};
    country.scenario.baseline = NULL;
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !read_baseline(arena, &keys, &country, error) ||
        (people && !read_series(arena, people, &count, &lender.people, error)))
        return false;
    if (!country.scenario.baseline || lender.people.count == 0)
        return REFUSE_NODE(error, node, "the country needs its people and its rates");
    Baseline *baseline = arena_copy(arena, scenario->baseline, 1, sizeof *baseline);
    lender.rates = country.scenario.baseline;
    baseline->lender = arena_copy(arena, &lender, 1, sizeof lender);
    scenario->baseline = baseline;
    return true;
}

bool read_other_areas(Arena *arena, const Node *node, Document *document, Error *error) {
    if (!field_given(node))
        return true;
    bool ages = document->scenario.ages != NULL;
    DataQuery query = {.kind = ages ? WANT_AGES : WANT_SERIES,
                       .time = MISSING,
                       .time_is_wish = true,
                       .with_earlier = ages};
    const char **texts[] = {&query.path,     &document->area, &query.column,
                            &query.sheet,    &query.range,    &query.header,
                            &query.encoding, &query.decimal,  &query.dates};
    const Node *own[COUNT_OF(texts)] = {0}, *selects = NULL, *roles = NULL, *scale = NULL,
               *time = NULL, *country = NULL;
    const Field fields[] = {{"file", own},         {"shown", own + 1},   {"column", own + 2},
                            {"sheet", own + 3},    {"range", own + 4},   {"header", own + 5},
                            {"encoding", own + 6}, {"decimal", own + 7}, {"dates", own + 8},
                            {"select", &selects},  {"as", &roles},       {"scale", &scale},
                            {"time", &time},       {"country", &country}};
    bool good = field_split(node, fields, COUNT_OF(fields), error);
    for (size_t i = 0; good && i < COUNT_OF(texts); i++)
        good = field_line(arena, own[i], texts[i], error);
    good = good && read_texts(arena, selects, &query.selects, error) &&
           read_texts(arena, roles, &query.roles, error) &&
           field_number(scale, &query.scale, error) && field_number(time, &query.time, error) &&
           read_lender(arena, country, &document->scenario, error) &&
           ((query.path && document->area) ||
            REFUSE_NODE(error, node, "other_areas needs 'file' and 'shown'"));
    document->all_areas = good ? arena_copy(arena, &query, 1, sizeof query) : NULL;
    return good;
}
