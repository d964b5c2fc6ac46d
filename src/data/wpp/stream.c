#include "tables.h"

#include "popdial/base/file.h"
#include "popdial/base/text.h"
#include "popdial/base/watch.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static const InputRules UN_FILE = {"one of the UN's files", 1024, "download it again"};

enum { LAST_HEADER_LINE = 30 };
enum { LONGEST_LINE = 1 << 14, MOST_CELLS = 256, BUFFER_BYTES = 1 << 17, LINES_A_REPORT = 4096 };

/* A gzipped file is as the UN wrote it: UTF-8, and a row to a line. So it is split in place, which
 * is several times faster than the general reader and needs no unpacked copy. */
typedef struct {
    const char *path;
    UnTable *table;
    gzFile file;
    Job *job;
    double size, reported; /* bytes of the packed file */
    char line[LONGEST_LINE];
    const char *cells[MOST_CELLS];
} Stream;

/* Ends the cell that starts at `from`, and returns where the next starts, or NULL. */
static char *cut_cell(char *from, char separator) {
    char *to = from;
    char *start = from;
    bool quoted = false;
    for (; *from && (quoted || *from != separator); from++) {
        if (*from == '"' && !(quoted && from[1] == '"'))
            quoted = !quoted;
        else
            *to++ = *(from += *from == '"');
    }
    char *next = *from ? from + 1 : NULL;
    while (to > start && (unsigned char)to[-1] <= ' ')
        to--;
    *to = '\0';
    return next;
}

static Row split(Stream *stream, size_t line) {
    Row row = {stream->cells, 0, line};
    char *cell = stream->line + (strncmp(stream->line, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0);
    while (cell && row.count < MOST_CELLS) {
        while (*cell == ' ')
            cell++;
        stream->cells[row.count++] = cell;
        cell = cut_cell(cell, *stream->table->separator);
    }
    while (row.count > 0 && !*row.cells[row.count - 1])
        row.count--;
    return row;
}

static bool is_sound(Stream *stream, Error *error) {
    int status = Z_OK;
    gzerror(stream->file, &status);
    if (status == Z_ERRNO)
        return REFUSE(error, "%s: %s", stream->path, strerror(errno));
    return status == Z_OK || REFUSE(error, "%s: the gzip file is %s; download it again",
                                    stream->path, status == Z_BUF_ERROR ? "cut short" : "damaged");
}

static bool report(Stream *stream, Error *error) {
    double offset = (double)gzoffset(stream->file);
    job_advance(stream->job, (offset - stream->reported) / stream->size);
    stream->reported = offset;
    if (job_cancelled(stream->job))
        return GIVE_UP(error, "%s: the reading was cancelled", stream->path);
    return (size_t)gztell(stream->file) <= UN_FILE.mebibytes << 20 ||
           REFUSE(error, "%s: too large once unpacked; the limit is %zu MiB", stream->path,
                  UN_FILE.mebibytes);
}

/* Damage garbles rows long before the checksum at the end shows it, and is the better reason. */
static bool refuse_row(Stream *stream, size_t line, Error *error) {
    error_place(error, "%s:%zu", stream->path, line);
    while (report(stream, &(Error){0}) && gzread(stream->file, stream->line, LONGEST_LINE) > 0)
        continue;
    is_sound(stream, error);
    return false;
}

static RowVerdict take_row(const Row *row, void *context, Error *error) {
    UnTable *table = context;
    bool is_header = !table->has_header && row_find(row, table->key) != SIZE_MAX;
    table->has_header |= is_header;
    if (!table->has_header)
        return row->line > LAST_HEADER_LINE ? ROWS_ENOUGH : ROWS_GO_ON;
    return (is_header ? table->header : table->row)(context, row, error) ? ROWS_GO_ON : ROWS_FAILED;
}

static bool read_lines(Stream *stream, Error *error) {
    for (size_t line = 1; gzgets(stream->file, stream->line, LONGEST_LINE); line++) {
        if (line % LINES_A_REPORT == 1 && !report(stream, error))
            return false;
        if (!strchr(stream->line, '\n') && !gzeof(stream->file)) {
            error_set(
                error, ERROR_INPUT,
                "this is not a line of a table in UTF-8; unpack the file to read it as other text");
            return refuse_row(stream, line, error);
        }
        Row row = split(stream, line);
        RowVerdict verdict = row.count > 0 ? take_row(&row, stream->table, error) : ROWS_GO_ON;
        if (verdict != ROWS_GO_ON)
            return verdict == ROWS_ENOUGH || refuse_row(stream, line, error);
    }
    return is_sound(stream, error) && report(stream, error);
}

static bool read_plain(const Stream *stream, Error *error) {
    Input *input = input_open(stream->path, &UN_FILE, error);
    if (!input)
        return false;
    input_report_to(input, stream->job);
    Dialect dialect = {.separator = *stream->table->separator};
    bool good = rows_read(input, stream->path, dialect, take_row, stream->table, error);
    input_close(input);
    return good;
}

static bool stream_rows(const char *path, Job *job, UnTable *table, Error *error) {
    if (!file_is_regular(path))
        return REFUSE(error, "%s: %s", path,
                      file_exists(path) ? "not a plain file" : strerror(errno));
    gzFile file = gzopen(path, "rbe");
    if (!file)
        return REFUSE(error, "%s: %s", path, strerror(errno));
    gzbuffer(file, BUFFER_BYTES);
    Stream *stream = heap_new(1, sizeof *stream);
    *stream = (Stream){path, table, file, job, .size = (double)file_stamp(path).size + 1};
    bool good = gzdirect(file) ? read_plain(stream, error) : read_lines(stream, error);
    gzclose(file);
    free(stream);
    return good;
}

bool stream_table(const char *path, Job *job, UnTable *table, Error *error) {
    for (; *table->separator; table->separator++) {
        if (!stream_rows(path, job, table, error))
            return false;
        if (table->has_header)
            return true;
    }
    return REFUSE(error, "%s: the header, with '%s', is missing, so this is not the UN's table",
                  path, table->key);
}

size_t row_find(const Row *row, const char *heading) {
    for (size_t column = 0; column < row->count; column++)
        if (text_same_name(row->cells[column], heading))
            return column;
    return SIZE_MAX;
}
