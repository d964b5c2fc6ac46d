#include "cells.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <string.h>

#define REPLICATE_WORDS                                                                            \
    "replicate|replicates|replication|rep|repl|repeat|trial|run|flask|well|tube|vial|jar|dish|"    \
    "plate|beaker|bottle|cup|culture|sample|replikat|wiederholung|replica|repetition|repeticion"
#define NUMBERING_WORDS "id|no|nr|num|number|name|label|bio|biological|tech|technical"

bool tags_ask_to_pool(const char *select) {
    return select && (text_same(select, POOL_CHOICE) || text_same(select, POOL_WORD));
}

static bool is_numbering(const Words *word) {
    return words_are(word, NUMBERING_WORDS);
}

/* Longer numbers are wavelengths and years. */
static bool is_tag(const Words *word) {
    size_t length = strlen(word->text);
    return length == 1 || (length == 2 && isdigit((unsigned char)*word->text)) ||
           words_are(word, "ii|iii|iv|vi");
}

static Words words_without(const char *text, bool (*unwanted)(const Words *word)) {
    Words kept = {""};
    for (Words word; word_next(&text, &word) && (unwanted(&word) || words_add(&kept, &word));)
        continue;
    return kept;
}

bool tags_head_replicates(const char *heading) {
    Words rest = words_without(heading, is_numbering);
    return words_are(&rest, REPLICATE_WORDS);
}

/* Words leave out other alphabets, so names in those are compared as they stand. */
static const char *next_beyond_ascii(const char *text) {
    while (*text && (unsigned char)*text < 0x80)
        text++;
    return text;
}

static int word_count(const char *text) {
    int count = 0;
    for (Words word; word_next(&text, &word);)
        count++;
    return count;
}

bool tags_alone_differ(const char *one, const char *other) {
    if (strcmp(words_without(one, is_tag).text, words_without(other, is_tag).text) != 0 ||
        word_count(one) != word_count(other))
        return false;
    for (;; one++, other++) {
        one = next_beyond_ascii(one);
        other = next_beyond_ascii(other);
        if (*one != *other || !*one)
            return *one == *other;
    }
}
