#include "popdial/base/input.h"

#include "popdial/base/text.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK_BYTES = 1 << 16 };

struct Input {
    const char *path;
    const InputRules *rules;
    FILE *file;
    const char *encoding; /* of text with no mark, or NULL */
    Job *job;
    size_t size, total;
    bool converts;
    iconv_t converter;
    size_t start, end; /* the bytes of `raw` not yet handed out */
    char raw[CHUNK_BYTES];
    char converted[2 * CHUNK_BYTES];
};

static const struct {
    const char *bytes;
    size_t length;
    const char *encoding;
} MARKS[] = {
    {"\xEF\xBB\xBF", 3, NULL},   {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"}, {"\xFE\xFF", 2, "UTF-16BE"},
};

/* Zip (and so every modern workbook), old Office files, PDF and gzip. */
static const char *const BINARY_SIGNATURES[] = {"PK\x03\x04", "\xD0\xCF\x11\xE0", "%PDF-",
                                                "\x1F\x8B"};

static bool open_converter(iconv_t *converter, const char *encoding) {
    *converter = iconv_open("UTF-8", encoding);
    return (intptr_t)*converter != -1;
}

static bool refuse_size(const Input *input, Error *error) {
    return REFUSE(error, "%s: too large; the limit for %s is %zu MiB", input->path,
                  input->rules->what, input->rules->mebibytes);
}

static bool refuse_binary(const Input *input, Error *error) {
    return REFUSE(error, "%s: this is a workbook or another binary file; %s", input->path,
                  input->rules->advice);
}

static bool refill(Input *input, Error *error) {
    memmove(input->raw, input->raw + input->start, input->end - input->start);
    input->end -= input->start;
    input->start = 0;
    while (input->end < CHUNK_BYTES) {
        ssize_t got = pread(fileno(input->file), input->raw + input->end, CHUNK_BYTES - input->end,
                            (off_t)input->total);
        if (got == 0)
            break;
        if (got < 0)
            return REFUSE(error, "%s: %s", input->path, strerror(errno));
        input->end += (size_t)got;
        input->total += (size_t)got;
        job_advance(input->job, (double)got / (double)(input->size + 1));
    }
    if (job_cancelled(input->job))
        return GIVE_UP(error, "%s: the reading was cancelled", input->path);
    return input->total <= input->rules->mebibytes << 20 || refuse_size(input, error);
}

/* Unmarked UTF-16 of mostly Latin text has a zero in nearly every other byte. */
static const char *unmarked_encoding(const Input *input) {
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < input->end; i++)
        zeros[i % 2] += input->raw[i] == 0;
    for (int side = 0; side < 2; side++)
        if (zeros[side] > input->end / 4 && zeros[!side] <= zeros[side] / 16)
            return side ? "UTF-16LE" : "UTF-16BE";
    return NULL;
}

static bool starts_with(const Input *input, const char *bytes, size_t length) {
    return input->end - input->start >= length &&
           memcmp(input->raw + input->start, bytes, length) == 0;
}

static bool detect_encoding(Input *input, Error *error) {
    for (size_t i = 0; i < COUNT_OF(BINARY_SIGNATURES); i++)
        if (starts_with(input, BINARY_SIGNATURES[i], strlen(BINARY_SIGNATURES[i])))
            return refuse_binary(input, error);
    const char *encoding = input->encoding ? input->encoding : unmarked_encoding(input);
    for (size_t i = 0; i < COUNT_OF(MARKS) && input->start == 0; i++) {
        while (starts_with(input, MARKS[i].bytes, MARKS[i].length)) {
            input->start += MARKS[i].length;
            encoding = MARKS[i].encoding;
        }
    }
    input->converts = encoding && open_converter(&input->converter, encoding);
    return input->converts || !encoding ||
           REFUSE(error, "%s: cannot read %s here; save it as UTF-8", input->path, encoding);
}

bool input_rewind(Input *input, Error *error) {
    if (input->converts)
        iconv_close(input->converter);
    input->converts = false;
    input->total = input->start = input->end = 0;
    return refill(input, error) && detect_encoding(input, error);
}

bool input_set_encoding(Input *input, const char *encoding, Error *error) {
    iconv_t converter = NULL;
    if (!*encoding || strchr(encoding, '/') || !open_converter(&converter, encoding))
        return REFUSE(error,
                      "%s: unknown encoding '%.40s'; try UTF-8, WINDOWS-1250, WINDOWS-1251, "
                      "SHIFT_JIS or another that iconv -l lists",
                      input->path, encoding);
    iconv_close(converter);
    input->encoding = encoding;
    return input_rewind(input, error);
}

Input *input_adopt(FILE *file, const char *path, const InputRules *rules, Error *error) {
    Input *input = heap_new(1, sizeof *input);
    input->path = path;
    input->rules = rules;
    input->file = file;
    struct stat status;
    input->size = fstat(fileno(file), &status) == 0 ? (size_t)status.st_size : 0;
    bool large = input->size > rules->mebibytes << 20;
    if (large ? refuse_size(input, error) : input_rewind(input, error))
        return input;
    input_close(input);
    return NULL;
}

void input_report_to(Input *input, Job *job) {
    input->job = job;
}

Input *input_open(const char *path, const InputRules *rules, Error *error) {
    FILE *file = spool_open(NULL, path, error);
    return file ? input_adopt(file, path, rules, error) : NULL;
}

static bool convert(Input *input, Chunk *chunk, Error *error) {
    char *from = input->raw + input->start;
    size_t from_left = input->end - input->start;
    char *to = input->converted;
    size_t to_left = sizeof input->converted;
    /* At the end, a letter may still be held back in case an accent follows. */
    char **source = from_left > 0 ? &from : NULL;
    bool stuck = iconv(input->converter, source, &from_left, &to, &to_left) == (size_t)-1 &&
                 to == input->converted;
    input->start = input->end - from_left;
    *chunk = (Chunk){input->converted, (size_t)(to - input->converted)};
    if (stuck && input->encoding)
        return REFUSE(error,
                      "%s: byte %zu is not %.40s text; name another encoding with --encoding",
                      input->path, input->total - from_left, input->encoding);
    return !stuck || REFUSE(error, "%s: the text is damaged at byte %zu; save it again as UTF-8",
                            input->path, input->total - from_left);
}

bool input_read(Input *input, Chunk *chunk, Error *error) {
    if (!refill(input, error))
        return false;
    if (!input->converts) {
        *chunk = (Chunk){input->raw, input->end};
        input->start = input->end;
    } else if (!convert(input, chunk, error)) {
        return false;
    }
    return !memchr(chunk->bytes, 0, chunk->length) || refuse_binary(input, error);
}

void input_close(Input *input) {
    if (input->converts)
        iconv_close(input->converter);
    fclose(input->file);
    free(input);
}

bool input_is_utf8(const char *text) {
    while (*text && !(*text & 0x80))
        text++;
    while (*text) {
        const char *before = text;
        if (text_next(&text) == REPLACEMENT_CHARACTER && text == before + 1)
            return false;
    }
    return true;
}

char *input_utf8(Arena *arena, const char *bytes, size_t length) {
    char *from = arena_slice(arena, bytes, length);
    iconv_t converter = NULL;
    if (input_is_utf8(from) || !open_converter(&converter, "WINDOWS-1252"))
        return from;
    size_t room = 3 * length;
    char *text = arena_new(arena, room + 1, 1);
    char *to = text;
    /* The code page leaves five bytes undefined. */
    while (iconv(converter, &from, &length, &to, &room) == (size_t)-1 && length > 0 && room > 0) {
        *to++ = '?';
        room--, from++, length--;
    }
    iconv_close(converter);
    return text;
}

const char *input_read_all(Arena *arena, const Spool *spool, const char *path,
                           const InputRules *rules, Error *error) {
    FILE *file = spool_open(spool, path, error);
    Input *input = file ? input_adopt(file, path, rules, error) : NULL;
    if (!input)
        return NULL;
    char *bytes = NULL;
    size_t length = 0;
    Chunk chunk;
    bool good = false;
    while ((good = input_read(input, &chunk, error)) && chunk.length > 0) {
        bytes = heap_resize(bytes, length + chunk.length, 1);
        memcpy(bytes + length, chunk.bytes, chunk.length);
        length += chunk.length;
    }
    const char *text = good ? input_utf8(arena, bytes, length) : NULL;
    free(bytes);
    input_close(input);
    return text;
}
