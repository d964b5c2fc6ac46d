#include "commands.h"

#include "makers.h"

enum { ON_SCENARIO = USE_SCENARIO | USE_WRITER };

const Command COMMANDS[] = {
    {"list", NULL, USE_WRITER, "the bundled scenarios", make_list},
    {"causes", "SCENARIO", ON_SCENARIO, "why an age model's population changes", make_causes},
    {"countries", NULL, USE_WRITER | USE_COUNTRIES, "the countries and regions of the UN's tables",
     make_countries},
    {"run", "SCENARIO", ON_SCENARIO | SHOWS_PAST | USE_HISTORY, "every output over time", make_run},
    {"pins", "SCENARIO", ON_SCENARIO | SHOWS_PAST, "the run and its pins, side by side", make_pins},
    {"pyramid", "SCENARIO", ON_SCENARIO | SHOWS_PAST, "people by age and sex", make_pyramid},
    {"sensitivity", "SCENARIO",
     ON_SCENARIO | USE_PERCENT | USE_GLOBAL | USE_SAMPLES | STUDIES_GROWTH,
     "which parameters matter most", make_sensitivity},
    {"read", "FILE", USE_DATA | USE_WRITER, "a data file, as popdial understands it", make_read},
    {"residuals", "SCENARIO", ON_SCENARIO, "the model against the observations", make_residuals},
    {"fit", "SCENARIO", ON_SCENARIO | FITS_ITSELF, "the parameters that best fit the observations",
     make_fit},
    {"rank", "SCENARIO", ON_SCENARIO | FITS_ITSELF,
     "growth models fitted to the same data, best first", make_rank},
    {"compare", "SCENARIO", ON_SCENARIO, "every method's error, order and cost", make_compare},
    {"sweep", "SCENARIO", ON_SCENARIO | USE_VARY | USE_ACROSS,
     "the outcome across one slider's range, or two", make_sweep},
    {"seek", "SCENARIO", ON_SCENARIO | USE_VARY | USE_TARGET, "the value that reaches a goal",
     make_seek},
    {"bands", "SCENARIO", ON_SCENARIO | USE_SAMPLES | USE_BANDS,
     "percentiles over many uncertain runs", make_bands},
    {"risk", "SCENARIO", ON_SCENARIO | USE_SAMPLES | USE_RISK, "the chance of falling to a level",
     make_risk},
    {"equilibria", "SCENARIO", ON_SCENARIO, "where the model stands still, and how stably",
     make_equilibria},
    {"stages", "SCENARIO", ON_SCENARIO, "a matrix's stable shares and reproductive values",
     make_stages},
};

const size_t COMMAND_COUNT = COUNT_OF(COMMANDS);
