/* The keys that a country from the UN's tables is saved with: `life_tables`, `migrant_shifts`,
 * `history` and `intervals`. */
#include "field.h"
#include "sections.h"

#include <string.h>

enum { MOST_ROWS = 500, LIFE_FIGURES = 5, LONGEST_PAST = 1000 };

static const Param FIGURE = {.name = "a figure", .valid = {-UNBOUNDED, UNBOUNDED}};

/* The shape of a list whose rows each have a time, and numbers for each sex. */
typedef struct {
    const char *extra; /* the key of one more number, or NULL */
    size_t width;
    Range valid;
} Layout;

typedef struct {
    const Node *node;
    double time, extra;
    double values[SEXES][AGES];
} Row;

static bool read_row(const Node *node, Layout layout, Row *row, Error *error) {
    const Node *at = NULL;
    const Node *extra = NULL;
    const Node *male = NULL;
    const Node *female = NULL;
    const Field fields[] = {
        {"at", &at}, {"male", &male}, {"female", &female}, {layout.extra, &extra}};
    *row = (Row){.node = node, .time = MISSING, .extra = MISSING};
    if (!field_split(node, fields, COUNT_OF(fields) - !layout.extra, error) ||
        !field_number(at, &row->time, error) || !field_number(extra, &row->extra, error))
        return false;
    if (isnan(row->time) || (layout.extra && isnan(row->extra)))
        return REFUSE_NODE(error, node, "this row needs '%s'",
                           isnan(row->time) ? "at" : layout.extra);
    return field_list(node, male, "male", layout.valid, row->values[MALE], layout.width, error) &&
           field_list(node, female, "female", layout.valid, row->values[FEMALE], layout.width,
                      error);
}

/* Leaves `count` at 0 if the list is not given. */
static bool read_rows(Arena *scratch, const Node *node, Layout layout, Row **rows, size_t *count,
                      Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_LIST, error))
        return false;
    if (node->count > MOST_ROWS)
        return REFUSE_NODE(error, node, "the limit for %s is %d rows", node->key, MOST_ROWS);
    Row *row = *rows = arena_new(scratch, node->count, sizeof *row);
    EACH_CHILD(entry, node) {
        if (!read_row(entry, layout, row, error))
            return false;
        if (entry != node->first && !(row->time > row[-1].time))
            return REFUSE_NODE(error, entry, "%s must be in order of time", node->key);
        row++;
    }
    *count = node->count;
    return true;
}

static bool read_life_tables(Arena *arena, Arena *scratch, const Node *node, Baseline *baseline,
                             Error *error) {
    Row *rows = NULL;
    if (!read_rows(scratch, node, (Layout){"sex_ratio", LIFE_FIGURES, {0, 1000}}, &rows,
                   &baseline->life_table_count, error))
        return false;
    LifeTables *tables = arena_new(arena, baseline->life_table_count, sizeof *tables);
    LevelCache levels = {0};
    baseline->life_tables = tables;
    for (size_t i = 0; rows && i < baseline->life_table_count; i++) {
        if (rows[i].extra < 0)
            return REFUSE_NODE(error, rows[i].node, "the sex_ratio must be 0 or more");
        tables[i].time = rows[i].time;
        tables[i].sex_ratio = rows[i].extra;
        for (Sex sex = 0; sex < SEXES; sex++) {
            const double *given = rows[i].values[sex];
            tables[i].figures[sex] =
                (LifeFigures){given[0], given[1], given[2], given[3], given[4]};
            lifetable_match(&levels, &tables[i].figures[sex], tables[i].hazard[sex]);
        }
    }
    return true;
}

static bool read_shifts(Arena *arena, Arena *scratch, const Node *node, Baseline *baseline,
                        Error *error) {
    Row *rows = NULL;
    if (!read_rows(scratch, node, (Layout){"until", AGES, FIGURE.valid}, &rows,
                   &baseline->shift_count, error))
        return false;
    MigrantShift *shifts = arena_new(arena, baseline->shift_count, sizeof *shifts);
    baseline->shifts = shifts;
    for (size_t i = 0; rows && i < baseline->shift_count; i++) {
        if (rows[i].extra <= rows[i].time)
            return REFUSE_NODE(error, rows[i].node, "'until' must come after 'at'");
        shifts[i].time = (Range){rows[i].time, rows[i].extra};
        memcpy(shifts[i].people, rows[i].values, sizeof shifts[i].people);
    }
    return true;
}

static bool read_figures(Arena *arena, const Node *node, const Model *model, Past *past,
                         Error *error) {
    if (!field_given(node))
        return true;
    if (!field_expect(node, NODE_MAP, error))
        return false;
    const Node *seen[MAX_OUTPUTS] = {0};
    EACH_CHILD(entry, node) {
        int output = read_output_name(entry, model, error);
        if (output == NOT_FOUND || !field_once(entry, &seen[output], error) ||
            !read_series(arena, entry, &FIGURE, &past->figures[output], error))
            return false;
    }
    return true;
}

static bool read_history(Arena *arena, Arena *scratch, const Node *node, const Model *model,
                         Past *past, Error *error) {
    const Node *until = NULL;
    const Node *figures = NULL;
    const Node *list = NULL;
    const Field fields[] = {
        {"estimated_until", &until}, {"figures", &figures}, {"pyramids", &list}};
    Row *rows = NULL;
    if (!field_given(node))
        return true;
    if (!field_split(node, fields, COUNT_OF(fields), error) ||
        !read_figures(arena, figures, model, past, error) ||
        !read_rows(scratch, list, (Layout){NULL, MAX_GROUPS, {0, UNBOUNDED}}, &rows, &past->count,
                   error))
        return false;
    if (!rows || past->count == 0)
        return REFUSE_NODE(error, node, "the history needs 'pyramids'");
    if (rows[past->count - 1].time - rows[0].time > LONGEST_PAST)
        return REFUSE_NODE(error, node, "the limit for a history is %d years", LONGEST_PAST);
    PastPyramid *pyramids = arena_new(arena, past->count, sizeof *pyramids);
    for (size_t i = 0; i < past->count; i++) {
        pyramids[i].time = rows[i].time;
        for (Sex sex = 0; sex < SEXES; sex++)
            memcpy(pyramids[i].people[sex], rows[i].values[sex], sizeof pyramids[i].people[sex]);
    }
    past->pyramids = pyramids;
    past->estimated_until = rows[past->count - 1].time;
    return field_number(until, &past->estimated_until, error);
}

static bool read_intervals(Arena *arena, const Node *node, Series *intervals, Error *error) {
    const Node *bounds[INTERVAL_BOUNDS] = {0};
    Field fields[INTERVAL_BOUNDS];
    for (int i = 0; i < INTERVAL_BOUNDS; i++)
        fields[i] = (Field){interval_name(i), &bounds[i]};
    bool good = !field_given(node) || field_split(node, fields, INTERVAL_BOUNDS, error);
    for (int i = 0; good && i < INTERVAL_BOUNDS; i++)
        good = read_series(arena, bounds[i], &FIGURE, &intervals[i], error);
    return good;
}

bool read_country(Arena *arena, const BaselineKeys *keys, const Model *model, Baseline *baseline,
                  Error *error) {
    Arena scratch = {0};
    bool good = read_life_tables(arena, &scratch, keys->life_tables, baseline, error) &&
                read_shifts(arena, &scratch, keys->shifts, baseline, error) &&
                read_history(arena, &scratch, keys->history, model, &baseline->past, error) &&
                read_intervals(arena, keys->intervals, baseline->intervals, error);
    arena_free(&scratch);
    return good;
}
