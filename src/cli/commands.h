/* The commands. Each turns what was typed into a report. */
#ifndef POPDIAL_CLI_COMMANDS_H
#define POPDIAL_CLI_COMMANDS_H

#include "options.h"

#include "popdial/analysis/fit.h"
#include "popdial/report/figure.h"

typedef struct {
    Arena *arena;
    const Options *options;
    Document document; /* for commands that take a scenario */
    const Fit *best;   /* if that scenario is the best of a ranking; else NULL */
    Outcome outcome;
    double percent;
    size_t runs;
    uint64_t seed;
    bool wants_figure;
    Job *job;
} Call;

typedef struct {
    Table table; /* has no columns if there is nothing to show */
    Figure figure;
    Notes remarks, warnings;
    bool of_counts; /* it owes nothing to the model, nor to any fit */
} Report;

typedef struct {
    const char *group; /* its heading in the help, if it is the first under that */
    const char *name;
    const char *operand; /* NULL if it takes none */
    unsigned uses;
    const char *help;
    /* A command may fail and still report what it has. */
    bool (*make)(const Call *call, Report *report, Error *error);
} Command;

extern const Command COMMANDS[];
extern const size_t COMMAND_COUNT;

/* About the command by that name; about the explorer for any other word; and for NULL, an overview.
 */
void help_print(const char *subject);

/* Starting the explorer from the command line. */
bool explore(const Options *options, Error *error);

#endif
