#include "make/makers.h"

enum { ON_SCENARIO = USE_SCENARIO | USE_WRITER };

const Command COMMANDS[] = {
    {"Project", "run", "SCENARIO", ON_SCENARIO | SHOWS_PAST | USE_HISTORY, "every output over time",
     make_run},
    {NULL, "pyramid", "SCENARIO", ON_SCENARIO | SHOWS_PAST, "people by age and sex", make_pyramid},
    {NULL, "pins", "SCENARIO", ON_SCENARIO | SHOWS_PAST, "the run and its pins, side by side",
     make_pins},
    {NULL, "bands", "SCENARIO", ON_SCENARIO | USE_SAMPLES | USE_BANDS,
     "percentiles over many uncertain runs", make_bands},
    {NULL, "risk", "SCENARIO", ON_SCENARIO | USE_SAMPLES | USE_RISK,
     "the chance of falling to a level", make_risk},
    {"Ask what if", "sensitivity", "SCENARIO",
     ON_SCENARIO | USE_PERCENT | USE_GLOBAL | USE_SAMPLES | STUDIES_GROWTH,
     "which parameters matter most", make_sensitivity},
    {NULL, "sweep", "SCENARIO", ON_SCENARIO | USE_VARY | USE_ACROSS,
     "the outcome across one slider's range, or two", make_sweep},
    {NULL, "seek", "SCENARIO", ON_SCENARIO | USE_VARY | USE_TARGET | USE_RISK,
     "the value that reaches a goal", make_seek},
    {"Explain", "causes", "SCENARIO", ON_SCENARIO, "why an age model's population changes",
     make_causes},
    {NULL, "equilibria", "SCENARIO", ON_SCENARIO, "where the model stands still, and how stably",
     make_equilibria},
    {NULL, "stages", "SCENARIO", ON_SCENARIO, "a matrix's stable shares, and what each is worth",
     make_stages},
    {NULL, "compare", "SCENARIO", ON_SCENARIO, "every method's error, order and cost",
     make_compare},
    {"Use your data", "read", "FILE", USE_DATA | USE_WRITER,
     "a data file, as popdial understands it", make_read},
    {NULL, "fit", "SCENARIO", ON_SCENARIO | FITS_ITSELF,
     "the parameters that best fit the observations", make_fit},
    {NULL, "rank", "SCENARIO", ON_SCENARIO | FITS_ITSELF,
     "growth models on the same data, best first", make_rank},
    {NULL, "residuals", "SCENARIO", ON_SCENARIO, "the model against the observations",
     make_residuals},
    {"Find a scenario", "list", NULL, USE_WRITER, "the bundled scenarios and lessons", make_list},
    {NULL, "countries", NULL, USE_WRITER | USE_COUNTRIES,
     "the countries and regions of the UN's tables", make_countries},
};

const size_t COMMAND_COUNT = COUNT_OF(COMMANDS);
