#include "popdial/ui/glyphs.h"

#include "popdial/base/text.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>

static const char *const NAMES[] = {
    [GLYPHS_BRAILLE] = "braille", [GLYPHS_BLOCKS] = "blocks", [GLYPHS_ASCII] = "ascii"};

/* The blocks set keeps to code page 437, which every console font has. */
static const struct {
    uint32_t character;
    const char *blocks; /* NULL if it has the character */
    const char *ascii;
} SUBSTITUTES[] = {
    {U'─', NULL, "-"},     {U'│', NULL, "|"},        {U'█', NULL, "#"},
    {U'┌', NULL, "+"},     {U'┐', NULL, "+"},        {U'└', NULL, "+"},
    {U'┘', NULL, "+"},     {U'┤', NULL, "+"},        {U'┬', NULL, "+"},
    {U'▌', NULL, "["},     {U'▇', "█", "#"},         {U'▀', NULL, "\""},
    {U'▄', NULL, "#"},     {U'▐', NULL, "]"},        {U'░', NULL, "."},
    {U'▒', NULL, ":"},     {U'━', "═", "="},         {U'●', "o", "o"},
    {U'◆', "■", "@"},      {U'┊', ":", ":"},         {U'┄', "-", "-"},
    {U'▶', "►", ">"},      {U'▲', NULL, "^"},        {U'▼', NULL, "v"},
    {U'↑', NULL, "^"},     {U'↓', NULL, "v"},        {U'←', NULL, "<"},
    {U'→', NULL, ">"},     {U'·', NULL, "."},        {U'•', NULL, "o"},
    {U'…', "~", "~"},      {U'–', "-", "-"},         {U'—', "-", "-"},
    {U'−', "-", "-"},      {U'×', "x", "x"},         {U'±', NULL, "+/-"},
    {U'²', NULL, "^2"},    {U'’', "'", "'"},         {U'‘', "'", "'"},
    {U'“', "\"", "\""},    {U'”', "\"", "\""},       {U'∂', "d", "d"},
    {U'δ', NULL, "delta"}, {U'α', NULL, "alpha"},    {U'β', "beta", "beta"},
    {U'Γ', NULL, "gamma"}, {U'κ', "kappa", "kappa"}, {U'μ', "µ", "mu"},
    {U'ρ', "rho", "rho"},  {U'Ω', NULL, "omega"},    {U'λ', "lambda", "lambda"},
    {U'π', NULL, "pi"},
};

/* Terminals whose fonts have no braille, and those that have nothing past ASCII. */
static const char *const CONSOLES[] = {"linux", "cons", "wsvt"};
static const char *const PLAIN_TERMINALS[] = {"vt", "ansi", "dumb"};

static bool is_one_of(const char *term, const char *const *families, size_t count) {
    for (size_t i = 0; i < count; i++)
        if (text_starts(term, families[i]) && !text_starts(term, "vte"))
            return true;
    return false;
}

static bool locale_is_utf8(void) {
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

/* macOS before 15 has no C.UTF-8. */
static bool adopt_utf8_locale(void) {
    return setlocale(LC_CTYPE, "C.UTF-8") || setlocale(LC_CTYPE, "en_US.UTF-8");
}

Glyphs glyphs_detect(void) {
    const char *term = getenv("TERM");
    if (!locale_is_utf8() || !term || is_one_of(term, PLAIN_TERMINALS, COUNT_OF(PLAIN_TERMINALS)))
        return GLYPHS_ASCII;
    return is_one_of(term, CONSOLES, COUNT_OF(CONSOLES)) ? GLYPHS_BLOCKS : GLYPHS_BRAILLE;
}

bool glyphs_find(const char *name, Glyphs *glyphs, Error *error) {
    int found = text_find_name("glyph set", name, NAMES, COUNT_OF(NAMES), error);
    if (found < 0)
        return false;
    *glyphs = (Glyphs)found;
    /* Asking for more than ASCII says that the terminal speaks UTF-8, whatever the locale. */
    return *glyphs == GLYPHS_ASCII || locale_is_utf8() || adopt_utf8_locale() ||
           REFUSE(error, "%s needs a UTF-8 locale; set LANG to one, or use --ascii", name);
}

const char *glyphs_substitute(Glyphs glyphs, uint32_t character, char spare[2]) {
    if (!text_is_visible(character))
        return character == '\n' ? " " : "?";
    if (character < 0x80 || glyphs == GLYPHS_BRAILLE)
        return NULL;
    for (size_t i = 0; i < COUNT_OF(SUBSTITUTES); i++)
        if (SUBSTITUTES[i].character == character)
            return glyphs == GLYPHS_BLOCKS ? SUBSTITUTES[i].blocks : SUBSTITUTES[i].ascii;
    if (glyphs == GLYPHS_BLOCKS)
        return NULL;
    uint32_t plain = text_unaccent(character);
    spare[0] = (char)(plain < 0x80 ? plain : '?');
    spare[1] = '\0';
    return spare;
}
