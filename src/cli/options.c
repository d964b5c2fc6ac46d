#include "options.h"

#include "popdial/base/text.h"

#include <string.h>

typedef struct {
    const char *group; /* its heading in the help, if it is the first under that */
    const char *name;
    const char *argument; /* NULL for a switch */
    size_t offset;        /* of a text in Options, or of Notes if it repeats */
    bool repeats;
    unsigned uses; /* 0 for every command */
    const char *help;
} Option;

#define ONE(member) offsetof(Options, member), false
#define MANY(member) offsetof(Options, member), true

static const Option OPTIONS[] = {
    {"This command", "--history", NULL, ONE(history), USE_HISTORY,
     "list a country's past before the run"},
    {NULL, "--working", NULL, ONE(working), USE_HISTORY, "each step's slopes, result and error"},
    {NULL, "--answers", NULL, ONE(answers), MAKES_PAGE, "for a lesson, the teacher's key"},
    {NULL, "--download", NULL, ONE(download), USE_COUNTRIES,
     "fetch the UN's tables for countries (46 MB)"},
    {NULL, "--forecast", NULL, ONE(forecast), USE_BANDS,
     "what may really happen: from counts, or for a country"},
    {NULL, "--pyramid", NULL, ONE(pyramid), USE_BANDS, "bands by age, at --time"},
    {NULL, "--below", "N", ONE(below), USE_RISK,
     "the level to fall to (default: 0, or half the last count)"},
    {NULL, "--percent", "P", ONE(percent), USE_PERCENT,
     "the sensitivity table's nudge (default: 5)"},
    {NULL, "--global", NULL, ONE(global), USE_GLOBAL, "sensitivity as Sobol indices"},
    {NULL, "--errors", NULL, ONE(errors), USE_GLOBAL,
     "add the Sobol indices' standard errors to CSV"},
    {NULL, "--vary", "NAME", ONE(vary), USE_VARY, "the parameter to sweep or seek with"},
    {NULL, "--across", "NAME", ONE(across), USE_ACROSS, "a second parameter to sweep, for a map"},
    {NULL, "--long-run", NULL, ONE(long_run), USE_ACROSS,
     "the levels that the run ends up visiting"},
    {NULL, "--target", "OUTPUT=VALUE", ONE(target), USE_TARGET | USE_ACROSS,
     "the goal to seek, or to draw on a map"},
    {NULL, "--runs", "N", ONE(runs), USE_SAMPLES, "how many runs or samples (default: 10,000)"},
    {NULL, "--threads", "N", ONE(threads), USE_SAMPLES, "threads to use (default: one a core)"},
    {NULL, "--add-up", NULL, ONE(add_up), USE_AREAS,
     "scale the areas to the projection of their sum"},
    {NULL, "--resume", NULL, ONE(resume), USE_EXPLORER, "bring back unsaved work"},
    {"The run", "--set", "NAME=VALUE", MANY(opening.sets), USE_SCENARIO,
     "set a parameter; repeatable"},
    {NULL, "--method", "NAME", ONE(opening.method), USE_SCENARIO, "the numerical method"},
    {NULL, "--step", "H", ONE(opening.step), USE_SCENARIO, "the step size"},
    {NULL, "--start", "T", ONE(opening.start), USE_SCENARIO, "when the run starts"},
    {NULL, "--end", "T", ONE(opening.end), USE_SCENARIO, "when the run ends"},
    {NULL, "--outcome", "OUTPUT", ONE(outcome), USE_SCENARIO,
     "the output to study (default: the first)"},
    {NULL, "--time", "T", ONE(time), USE_SCENARIO | USE_DATA,
     "the time to study (default: the end)"},
    {NULL, "--seed", "S", ONE(seed), USE_SCENARIO, "which random runs (default: 1)"},
    {"Your data", "--data", "FILE", ONE(opening.data), USE_SCENARIO,
     "observations, from a data file; - is standard input"},
    {NULL, "--ages", "FILE", ONE(opening.ages), USE_SCENARIO,
     "the starting pyramid, from a data file"},
    {NULL, "--rates", "KIND=FILE", MANY(opening.own_rates), USE_SCENARIO,
     "fertility, mortality or migrants by age; repeatable"},
    {NULL, "--fit", NULL, ONE(opening.fit), USE_SCENARIO, "fit to the observations first"},
    {NULL, "--free", "A,B", ONE(opening.free), USE_SCENARIO, "the parameters to fit"},
    {NULL, "--loss", "KIND", ONE(opening.loss), USE_SCENARIO,
     "absolute, relative or log residuals"},
    {NULL, "--wpp", "PATH", ONE(opening.wpp), USE_SCENARIO | USE_COUNTRIES,
     "the UN's tables, in place of the downloaded ones"},
    {NULL, "--migrant-ages", "KIND", ONE(opening.migrant_ages), USE_SCENARIO,
     "standard or un, for a country"},
    {"Tables", "--select", "[COLUMN=]TEXT", MANY(opening.selects), USE_SCENARIO | USE_DATA,
     "a place or series; != leaves rows out; repeatable"},
    {NULL, "--column", "[OUTPUT=]NAME", MANY(opening.columns), USE_SCENARIO | USE_DATA,
     "the column to read; repeatable"},
    {NULL, "--as", "COLUMN=ROLE", MANY(opening.roles), USE_SCENARIO | USE_DATA,
     "time, age, sex, key, value or ignore; repeatable"},
    {NULL, "--sheet", "NAME", ONE(opening.sheet), USE_SCENARIO | USE_DATA,
     "a workbook's sheet, or an archive's member"},
    {NULL, "--range", "A5:F40", ONE(opening.range), USE_SCENARIO | USE_DATA,
     "the block to read; ,!12 leaves out line 12"},
    {NULL, "--header", "N", ONE(opening.header), USE_SCENARIO | USE_DATA,
     "the line that holds the headings"},
    {NULL, "--encoding", "NAME", ONE(opening.encoding), USE_SCENARIO | USE_DATA,
     "the text's encoding, such as shift_jis"},
    {NULL, "--scale", "N", ONE(scale), USE_SCENARIO | USE_DATA, "multiply the figures, as by 1000"},
    {NULL, "--decimal", "MARK", ONE(opening.decimal), USE_SCENARIO | USE_DATA,
     "point or comma, if the file leaves it open"},
    {NULL, "--dates", "ORDER", ONE(opening.dates), USE_SCENARIO | USE_DATA,
     "dmy or mdy, if the file leaves it open"},
    {"Output", "--format", "FORMAT", ONE(format), USE_WRITER,
     "table, csv, svg, png, pdf; or text, of the screen"},
    {NULL, "--output", "FILE", ONE(output), USE_WRITER, "write the result to a file"},
    {NULL, "--glyphs", "SET", ONE(glyphs), 0, "draw with braille, blocks or ascii"},
    {NULL, "--ascii", NULL, ONE(ascii), 0, "the same as --glyphs ascii"},
    {NULL, "--help", NULL, ONE(help), 0, "show this help"},
    {NULL, "--version", NULL, ONE(version), 0, "show the version"},
};

static const Option *find_option(const char *name, Error *error) {
    const char *names[COUNT_OF(OPTIONS)];
    if (strcmp(name, "-h") == 0)
        name = "--help";
    for (size_t i = 0; i < COUNT_OF(OPTIONS); i++) {
        names[i] = OPTIONS[i].name;
        if (strcmp(name, names[i]) == 0)
            return &OPTIONS[i];
    }
    text_refuse_name(error, "option", name, names, COUNT_OF(OPTIONS));
    return NULL;
}

static void store(Arena *arena, Options *options, const Option *option, const char *value) {
    void *member = (char *)options + option->offset;
    if (option->repeats)
        notes_add(member, arena, value);
    else
        *(const char **)member = value;
}

static bool is_given(const Options *options, const Option *option) {
    const void *member = (const char *)options + option->offset;
    return option->repeats ? ((const Notes *)member)->count > 0
                           : *(const char *const *)member != NULL;
}

static bool read_scale(Options *options, Error *error) {
    return options_number("--scale", options->scale, &options->opening.scale, error) &&
           (!options->scale || options->opening.scale > 0 ||
            REFUSE(error, "--scale must be above 0, such as 1000"));
}

bool options_parse(Arena *arena, int count, char **arguments, Options *options, Error *error) {
    bool words_only = false;
    for (int i = 1; i < count; i++) {
        const char *word = arguments[i];
        if (!words_only && strcmp(word, "--") == 0) {
            words_only = true;
            continue;
        }
        if (words_only || word[0] != '-' || !word[1]) {
            notes_add(&options->words, arena, word);
            continue;
        }
        size_t length = strcspn(word, "=");
        const Option *option = find_option(arena_slice(arena, word, length), error);
        if (!option)
            return false;
        const char *value = word[length] ? word + length + 1 : NULL;
        if (value && !option->argument)
            return REFUSE(error, "%s takes no value", option->name);
        if (!value && option->argument && i + 1 == count)
            return REFUSE(error, "%s needs a value: %s %s", option->name, option->name,
                          option->argument);
        if (!value)
            value = option->argument ? arguments[++i] : "";
        store(arena, options, option, value);
    }
    return read_scale(options, error);
}

static bool goes_with(const Option *option, unsigned uses) {
    return option->uses == 0 || option->uses & uses;
}

bool options_check_uses(const Options *options, unsigned uses, const char *command, Error *error) {
    for (const Option *option = OPTIONS; option < OPTIONS + COUNT_OF(OPTIONS); option++)
        if (!goes_with(option, uses) && is_given(options, option))
            return REFUSE(error, "%s does not go with %s; see popdial %s --help", option->name,
                          command, uses & USE_EXPLORER ? "SCENARIO" : command);
    return true;
}

void options_describe(FILE *stream, unsigned uses) {
    const char *heading = NULL;
    for (const Option *option = OPTIONS; option < OPTIONS + COUNT_OF(OPTIONS); option++) {
        heading = option->group ? option->group : heading;
        if (!goes_with(option, uses))
            continue;
        if (heading)
            fprintf(stream, "\n%s:\n", heading);
        heading = NULL;
        fprintf(stream, "  %s %-*s %s\n", option->name, 22 - (int)strlen(option->name),
                option->argument ? option->argument : "", option->help);
    }
}

void options_name_shared(FILE *stream) {
    const Option *option = OPTIONS + 1;
    while (!option->group)
        option++;
    for (; option < OPTIONS + COUNT_OF(OPTIONS); option++) {
        if (option->group)
            fprintf(stream, "\n  %-9s", option->group);
        fprintf(stream, " %s", option->name);
    }
    fputc('\n', stream);
}

bool options_number(const char *option, const char *text, double *value, Error *error) {
    return !text || number_parse(text, value, error) || PLACED(error, "%s", option);
}
