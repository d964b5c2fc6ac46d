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

/* Longer numbers are wavelengths and years. */
static bool is_tag(const Words *word) {
    size_t length = strlen(word->text);
    return length == 1 || (length == 2 && isdigit((unsigned char)*word->text)) ||
           words_are(word, "ii|iii|iv|vi");
}

bool tags_head_replicates(const char *heading) {
    Words rest = {""};
    for (Words word; word_next(&heading, &word);)
        if (!words_are(&word, NUMBERING_WORDS))
            words_add(&rest, &word);
    return words_are(&rest, REPLICATE_WORDS);
}

bool tags_alone_differ(const char *one, const char *other) {
    for (Words ours, theirs;;) {
        bool more = word_next(&one, &ours) != NULL;
        if (more != (word_next(&other, &theirs) != NULL))
            return false;
        if (!more)
            return true;
        if (strcmp(ours.text, theirs.text) != 0 && !(is_tag(&ours) && is_tag(&theirs)))
            return false;
    }
}
