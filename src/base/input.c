#include "popdial/base/input.h"

#include "popdial/base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK_BYTES = 1 << 16 };

struct Input {
    const char *path;
    const InputRules *rules;
    int file;
    size_t total;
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
        ssize_t got = read(input->file, input->raw + input->end, CHUNK_BYTES - input->end);
        if (got == 0)
            break;
        if (got < 0)
            return REFUSE(error, "%s: %s", input->path, strerror(errno));
        input->end += (size_t)got;
        input->total += (size_t)got;
    }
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
    const char *encoding = unmarked_encoding(input);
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

static bool spool(Input *input, Error *error) {
    FILE *copy = tmpfile();
    bool good = copy || REFUSE(error, "%s: no temporary file: %s", input->path, strerror(errno));
    while (good && (good = refill(input, error)) && input->end > 0) {
        good = (fwrite(input->raw, 1, input->end, copy) == input->end && fflush(copy) == 0) ||
               REFUSE(error, "%s: cannot copy it: %s", input->path, strerror(errno));
        input->start = input->end;
    }
    if (copy) {
        dup2(fileno(copy), input->file);
        fclose(copy);
    }
    return good;
}

bool input_rewind(Input *input, Error *error) {
    if (input->converts)
        iconv_close(input->converter);
    input->converts = false;
    input->total = input->start = input->end = 0;
    lseek(input->file, 0, SEEK_SET);
    return refill(input, error) && detect_encoding(input, error);
}

Input *input_open(const char *path, const InputRules *rules, Error *error) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        error_set(error, ERROR_INPUT, "%s: %s", path, strerror(errno));
        return NULL;
    }
    Input *input = heap_new(1, sizeof *input);
    input->path = path;
    input->rules = rules;
    input->file = file;
    struct stat status;
    bool large = fstat(file, &status) == 0 && (size_t)status.st_size > rules->mebibytes << 20;
    bool needs_copy = rules->rereads && lseek(file, 0, SEEK_CUR) < 0;
    if (large ? refuse_size(input, error)
              : (!needs_copy || spool(input, error)) && input_rewind(input, error))
        return input;
    input_close(input);
    return NULL;
}

static bool convert(Input *input, Chunk *chunk, Error *error) {
    char *from = input->raw + input->start;
    size_t from_left = input->end - input->start;
    char *to = input->converted;
    size_t to_left = sizeof input->converted;
    bool stuck = iconv(input->converter, &from, &from_left, &to, &to_left) == (size_t)-1 &&
                 to == input->converted;
    input->start = input->end - from_left;
    *chunk = (Chunk){input->converted, (size_t)(to - input->converted)};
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
    close(input->file);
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

const char *input_read_all(Arena *arena, const char *path, const InputRules *rules, Error *error) {
    Input *input = input_open(path, rules, error);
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
