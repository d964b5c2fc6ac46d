#include "unpack.h"

#include <iconv.h>
#include <stdint.h>
#include <string.h>

enum { SAMPLE_BYTES = 1 << 13, LONGEST_WORD = 400, NO_BREAK_SPACE = 0xA0 };

/* Words that are not UTF-8, each after a space. */
typedef struct {
    char bytes[SAMPLE_BYTES + 1];
    size_t length;
    bool shifts; /* between character sets, as ISO-2022-JP does */
} Sample;

/* The clues are words for population, year, age, total and the sexes, or their stems. They are
 * long enough not to turn up in another encoding's bytes by chance. */
#define JAPANESE "人口 年齢 総数 西暦 年次 男性 女性 合計 男女 年度"
#define CYRILLIC "аселен исленност озраст ужчин енщин Всего Година"
static const struct {
    const char *name, *language, *clues;
} CHARSETS[] = {
    {"CP932", "Japanese Shift-JIS", JAPANESE},
    {"GB18030", "Chinese", "人口 年龄 年份 合计 总计 地区"},
    {"BIG5", "traditional Chinese", "人口 年齡 年別 總計 合計"},
    {"CP949", "Korean", "인구 연령 남자 여자 연도 시점"},
    {"EUC-JP", "Japanese", JAPANESE},
    {"WINDOWS-1251", "Cyrillic", CYRILLIC},
    {"KOI8-R", "Cyrillic", CYRILLIC},
    {"CP866", "Cyrillic", CYRILLIC},
    {"WINDOWS-1253", "Greek", "ληθυσμ λικία Έτος Σύνολο"},
    {"WINDOWS-1255", "Hebrew", "אוכלוס"},
    {"WINDOWS-1256", "Arabic", "سكان السنة العمر"},
    {"CP874", "Thai", "ประชากร อายุ"},
};

static bool is_high(char byte) {
    return (unsigned char)byte >= 0x80;
}

static bool is_letter(char byte) {
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

/* No encoding uses these bytes within a character. */
static bool ends_word(char byte) {
    return (unsigned char)byte < '0' || byte == ';';
}

static size_t next_high(Chunk chunk, size_t at) {
    for (uint64_t eight = 0; at + sizeof eight <= chunk.length; at += sizeof eight) {
        memcpy(&eight, chunk.bytes + at, sizeof eight);
        if (eight & 0x8080808080808080U)
            break;
    }
    while (at < chunk.length && !is_high(chunk.bytes[at]))
        at++;
    return at;
}

/* A word that the edge of a chunk may have cut is passed over. */
static void sample_chunk(Sample *sample, Chunk chunk, bool first) {
    for (size_t end = 0; (end = next_high(chunk, end)) < chunk.length;) {
        size_t start = end;
        while (start > 0 && !ends_word(chunk.bytes[start - 1]))
            start--;
        while (end < chunk.length && !ends_word(chunk.bytes[end]))
            end++;
        size_t length = end - start;
        bool cut = (start == 0 && !first) || (end == chunk.length && end > SAMPLE_BYTES);
        if (cut || length > LONGEST_WORD || sample->length + length + 1 > SAMPLE_BYTES)
            continue;
        char *word = sample->bytes + sample->length;
        word[0] = ' ';
        memcpy(word + 1, chunk.bytes + start, length);
        word[length + 1] = '\0';
        sample->length += input_is_utf8(word) ? 0 : length + 1;
        sample->bytes[sample->length] = '\0';
    }
    const char *escape = first ? memchr(chunk.bytes, '\033', chunk.length) : NULL;
    sample->shifts |=
        escape && escape + 3 <= chunk.bytes + chunk.length && memcmp(escape, "\033$B", 3) == 0;
}

/* Whether Windows-1252 text could have this run of bytes beyond ASCII. */
static bool is_western(const char *run, size_t length) {
    bool after_letter = is_letter(run[-1]), before_letter = is_letter(run[length]);
    if (length == 1)
        return after_letter || !before_letter || !strchr("\x81\x8D\x8F\x90\x9D\x92\x94", *run);
    bool same = true, undefined = false;
    for (size_t i = 0; i < length; i++) {
        same &= run[i] == *run;
        undefined |= strchr("\x81\x8D\x8F\x90\x9D", run[i]) != NULL;
    }
    return !undefined &&
           (same || (length == 2 && (after_letter || before_letter)) ||
            (length <= 4 && after_letter && before_letter && run[-2] != ' ' && is_letter(run[-2])));
}

/* Half the bytes of Shift-JIS or Big5 may be ASCII letters, each led by what would be a sign. */
static bool is_double_byte(const Sample *sample) {
    size_t bytes = 0, high = 0, leads = 0;
    for (const char *at = sample->bytes; *at; at++) {
        bytes += *at != ' ';
        high += is_high(*at);
        leads += is_high(*at) && (unsigned char)*at < 0xC0 && !strchr("\xA0\xB0\xB5", *at) &&
                 (unsigned char)at[1] >= '@' && at[1] != *at;
    }
    return leads >= 2 && 5 * high >= 2 * bytes && 4 * leads >= bytes;
}

/* Latin text has an accent here and there, where other scripts have whole words of such bytes.
 * `odd` is for a sign in the midst of a word, where another Latin code page has a letter. */
static bool is_latin(const Sample *sample, bool *odd) {
    size_t western = 0, foreign = 0;
    for (const char *at = sample->bytes; *at;) {
        size_t length = 0;
        while (is_high(at[length]) && (unsigned char)at[length] != NO_BREAK_SPACE)
            length++;
        if (length > 0)
            *(is_western(at, length) ? &western : &foreign) += length;
        *odd |= length == 1 && (unsigned char)*at < 0xC0 && is_letter(at[-1]) && is_letter(at[1]) &&
                !strchr("\x85\x8A\x8C\x8E\x91\x92\x96\x97\x9A\x9C\x9E\xAD\xB0\xB4\xB5\xB7", *at);
        at += length > 0 ? length : 1;
    }
    *odd |= foreign > 0;
    return 2 * foreign <= western && !is_double_byte(sample);
}

/* NULL if the sample cannot be in that encoding. */
static const char *decode(Arena *arena, Sample *sample, const char *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return NULL;
    size_t left = sample->length, room = 4 * left;
    char *text = arena_new(arena, room + 1, 1), *to = text, *from = sample->bytes;
    bool good = iconv(converter, &from, &left, &to, &room) != (size_t)-1 &&
                iconv(converter, NULL, NULL, &to, &room) != (size_t)-1;
    iconv_close(converter);
    return good ? text : NULL;
}

static bool has_clue(Arena *arena, const char *text, const char *clues) {
    char *rest = NULL;
    for (char *clue = strtok_r(arena_text(arena, clues), " ", &rest); clue;
         clue = strtok_r(NULL, " ", &rest))
        if (strstr(text, clue))
            return true;
    return false;
}

static const char *recognise(Sample *sample, const char *path, Error *error) {
    Arena arena = {0};
    Notes possible = {0};
    const char *found = NULL;
    size_t matches = 0;
    for (size_t i = 0; i < COUNT_OF(CHARSETS); i++) {
        const char *text = decode(&arena, sample, CHARSETS[i].name);
        if (text)
            NOTE(&possible, &arena, "%s (%s)", CHARSETS[i].name, CHARSETS[i].language);
        if (text && has_clue(&arena, text, CHARSETS[i].clues)) {
            found = CHARSETS[i].name;
            matches++;
        }
    }
    notes_add(&possible, &arena, "WINDOWS-1252 (Western European)");
    if (matches != 1)
        error_set(error, ERROR_INPUT,
                  "%s: the text is not UTF-8, and its encoding cannot be worked out; name it with "
                  "--encoding. It could be %s",
                  path, notes_join(&possible, &arena, ", "));
    arena_free(&arena);
    return matches == 1 ? found : NULL;
}

bool charset_settle(Arena *arena, Input *input, const char *path, Notes *notes, Error *error) {
    Sample sample = {0};
    Chunk chunk = {"", 1};
    for (bool first = true; chunk.length > 0 && sample.length + LONGEST_WORD < SAMPLE_BYTES;
         first = false) {
        if (!input_read(input, &chunk, error))
            return false;
        sample_chunk(&sample, chunk, first);
    }
    bool odd = false;
    if (!sample.shifts && is_latin(&sample, &odd)) {
        if (odd)
            NOTE(notes, arena,
                 "the text was read as Windows-1252; if names look wrong, give --encoding, such "
                 "as WINDOWS-1250, CP850 or MACINTOSH");
        return true;
    }
    const char *encoding = sample.shifts ? "ISO-2022-JP" : recognise(&sample, path, error);
    if (!encoding)
        return false;
    NOTE(notes, arena, "the text was read as %s%s; --encoding names another", encoding,
         strcmp(encoding, "CP932") == 0 ? " (Shift-JIS)" : "");
    return input_set_encoding(input, encoding, error);
}
