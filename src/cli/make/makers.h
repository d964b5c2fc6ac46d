/* The functions behind the command table, by the file that holds them. */
#ifndef POPDIAL_CLI_MAKE_MAKERS_H
#define POPDIAL_CLI_MAKE_MAKERS_H

#include "../commands.h"

/* Enough steps of a run to find its warnings and to chart it. */
enum { ROWS_FOR_CHECKS = 1000 };

/* runs.c */
/* Solves the call's scenario, and passes its warnings on to the report. */
void solve_run(const Call *call, RunOptions options, Run *run, Report *report);
bool make_list(const Call *call, Report *report, Error *error);
bool make_run(const Call *call, Report *report, Error *error);
bool make_pins(const Call *call, Report *report, Error *error);
bool make_page(const Call *call, Report *report, Error *error);
bool make_pyramid(const Call *call, Report *report, Error *error);

/* data.c */
bool make_read(const Call *call, Report *report, Error *error);
bool make_residuals(const Call *call, Report *report, Error *error);
bool make_rank(const Call *call, Report *report, Error *error);
bool make_fit(const Call *call, Report *report, Error *error);

/* studies.c */
bool make_sensitivity(const Call *call, Report *report, Error *error);
bool make_compare(const Call *call, Report *report, Error *error);
bool make_causes(const Call *call, Report *report, Error *error);
bool make_sweep(const Call *call, Report *report, Error *error);
bool make_seek(const Call *call, Report *report, Error *error);

/* countries.c */
bool make_countries(const Call *call, Report *report, Error *error);

/* bands.c */
bool make_bands(const Call *call, Report *report, Error *error);
bool make_risk(const Call *call, Report *report, Error *error);

/* long_run.c */
bool make_equilibria(const Call *call, Report *report, Error *error);
bool make_stages(const Call *call, Report *report, Error *error);

/* areas.c */
bool make_areas(const Call *call, Report *report, Error *error);

#endif
