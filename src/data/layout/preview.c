#include "layout.h"

#include <math.h>
#include <string.h>

typedef struct {
    size_t rows, cells;
} Extent;

static const Extent GLANCE = {80, 3000};
static const Extent STUDY = {2500, 30000};
static const size_t MOST_BYTES = 2 << 20;

/* Best first: a comma often stands inside the cells of a file that the others divide. */
static const char SEPARATORS[] = "\t;|, ";

typedef struct {
    Arena *arena;
    Preview *preview;
    Extent most;
    size_t cells, bytes;
} Previewer;

static unsigned char classify(const char *text, Preview *preview) {
    if (!*text)
        return 0;
    size_t digits = strspn(text, "0123456789");
    if (!text[digits] && digits > 4 && digits != 8 && digits < 20)
        return CAN_BE_NUMBER;
    CellNumber number = cell_number(text);
    AgeLabel age = age_label_parse(text);
    bool date = cell_date(text).precision != DATE_NONE;
    bool labelled = age.kind == LABEL_AGES && !age.bare && !(date && age.mangled);
    bool numeric = !isnan(fmax(number.value[MARK_POINT], number.value[MARK_COMMA])) &&
                   !(labelled && number.flagged && strpbrk(text, "yYaA"));
    for (int mark = 0; mark < MARKS && numeric && !date; mark++)
        preview->shows_mark[mark] |= isnan(number.value[!mark]);
    return (unsigned char)((numeric ? CAN_BE_NUMBER : 0) | (number.missing ? CAN_BE_MISSING : 0) |
                           (date ? CAN_BE_DATE : 0) | (age.kind == LABEL_AGES ? CAN_BE_AGE : 0) |
                           (labelled && !numeric ? IS_AGE_LABEL : 0) |
                           (age.kind > LABEL_AGES ? IS_AGE_REMAINDER : 0));
}

int preview_count(const Preview *preview, size_t row, unsigned kinds) {
    int count = 0;
    for (size_t i = 0; i < preview->rows[row].count; i++)
        count += (preview->kinds[row][i] & kinds) != 0;
    return count;
}

static bool holds_figures(const Preview *preview, size_t row) {
    return preview_count(preview, row, CAN_BE_FIGURE) >= 2 && *preview->rows[row].cells[0] != '#' &&
           (preview_count(preview, row, CAN_BE_NUMBER | IS_AGE_LABEL) > 0 ||
            preview_count(preview, row, CAN_BE_DATE) >= 2);
}

static RowVerdict keep_row(const Row *row, void *context, UNUSED Error *error) {
    Previewer *previewer = context;
    Preview *preview = previewer->preview;
    /* Humanitarian tables have a row of HXL tags under their headings. */
    if (preview->count > 0 && *row->cells[0] == '#' && *row_cell(row, 1) == '#')
        return ROWS_GO_ON;
    Row *kept = &preview->rows[preview->count];
    unsigned char *kinds = arena_new(previewer->arena, row->count, 1);
    *kept = (Row){arena_new(previewer->arena, row->count, sizeof(char *)), row->count, row->line};
    for (size_t i = 0; i < row->count; i++) {
        kept->cells[i] = arena_text(previewer->arena, row->cells[i]);
        bool as_above = preview->count > 0 && strcmp(row->cells[i], row_cell(kept - 1, i)) == 0;
        kinds[i] = as_above ? (unsigned char)preview_kind(preview, preview->count - 1, i)
                            : classify(row->cells[i], preview);
        previewer->bytes += strlen(row->cells[i]);
    }
    preview->kinds[preview->count] = kinds;
    preview->figured[preview->count] = holds_figures(preview, preview->count);
    preview->count++;
    previewer->cells += row->count;
    bool enough = preview->count == previewer->most.rows || previewer->bytes > MOST_BYTES ||
                  (previewer->cells > previewer->most.cells && preview->count > 12);
    return enough ? ROWS_ENOUGH : ROWS_GO_ON;
}

static bool take(Arena *arena, Input *input, const char *path, Extent most, Preview *preview,
                 Error *error) {
    *preview = (Preview){.dialect = preview->dialect,
                         .rows = arena_new(arena, most.rows, sizeof(Row)),
                         .figured = arena_new(arena, most.rows, sizeof(bool)),
                         .kinds = arena_new(arena, most.rows, sizeof(unsigned char *))};
    return rows_read(input, path, preview->dialect, keep_row,
                     &(Previewer){arena, preview, most, 0, 0}, error);
}

unsigned preview_kind(const Preview *preview, size_t row, size_t column) {
    return row < preview->count && column < preview->rows[row].count ? preview->kinds[row][column]
                                                                     : 0;
}

bool preview_has_figures(const Preview *preview, size_t row) {
    return row < preview->count && preview->figured[row];
}

/* Keys are joined if the first cell of every row of figures has the same number of commas. */
static size_t joined_keys(const Preview *preview) {
    size_t commas = 0;
    for (size_t row = 0; row < preview->count && preview->dialect.separator != ','; row++) {
        if (!preview_has_figures(preview, row))
            continue;
        size_t here = 0;
        for (const char *at = preview->rows[row].cells[0]; *at; at++)
            here += *at == ',' && at[1] != ' ';
        if (here == 0 || preview_kind(preview, row, 0) & CAN_BE_FIGURE ||
            (commas > 0 && here != commas))
            return 0;
        commas = here;
    }
    return commas > 0 ? commas + 1 : 0;
}

/* How many of the first rows hold figures when split this way; a half if most are only split. */
static double try_separator(Input *input, const char *path, Dialect *dialect) {
    Arena arena = {0};
    Preview preview = {.dialect = *dialect};
    double score = 0;
    size_t split = 0;
    take(&arena, input, path, GLANCE, &preview, &(Error){0});
    for (size_t row = 0; row < preview.count; row++) {
        score += preview_has_figures(&preview, row);
        split += preview.rows[row].count > 1;
    }
    dialect->joined_keys = joined_keys(&preview);
    arena_free(&arena);
    return score == 0 && 2 * split > preview.count && dialect->separator != ' ' ? 0.5 : score;
}

static Dialect find_dialect(Input *input, const char *path, Window lines) {
    enum { CONVINCING = 8 };
    lines.first_column = lines.last_column = 0;
    Dialect chosen = {',', 0, lines};
    double best = 0;
    for (const char *separator = SEPARATORS; *separator && best < CONVINCING; separator++) {
        Dialect dialect = {*separator, 0, lines};
        double score = *separator == ' ' && best > 1 ? 0 : try_separator(input, path, &dialect);
        /* A later separator must win clearly. */
        if (score > (best < 1 ? best : 2 * best)) {
            best = score;
            chosen = dialect;
        }
    }
    return chosen;
}

bool preview_take(Arena *arena, Input *input, const char *path, Window window, Preview *preview,
                  Error *error) {
    preview->dialect = find_dialect(input, path, window);
    preview->dialect.window = window;
    return take(arena, input, path, STUDY, preview, error);
}

bool preview_finds_table(Input *input) {
    Arena arena = {0};
    bool found = false;
    for (const char *separator = ",\t;| "; *separator && !found; separator++) {
        Preview preview = {.dialect.separator = *separator};
        take(&arena, input, "", (Extent){GLANCE.rows, GLANCE.cells / 10}, &preview, &(Error){0});
        /* Split at spaces, a sentence has figures too, but more words. */
        for (size_t row = 0; row < preview.count && **preview.rows->cells != '{'; row++)
            found |= preview.figured[row] &&
                     (*separator != ' ' || 2 * (size_t)preview_count(&preview, row, CAN_BE_FIGURE) >
                                               preview.rows[row].count);
    }
    arena_free(&arena);
    return found;
}
