/* The functions that fill each view from its answer. */
#ifndef POPDIAL_APP_VIEWS_FILL_H
#define POPDIAL_APP_VIEWS_FILL_H

#include "popdial/app/view.h"

typedef struct {
    const Explorer *explorer;
    const Answer *answer;
    Outcome outcome;
    bool with_table;
    Arena *arena;
} ViewSource;

/* run.c */
void fill_chart(const ViewSource *source, Content *content);
void fill_table(const ViewSource *source, Content *content);
void fill_pins(const ViewSource *source, Content *content);
void fill_residuals(const ViewSource *source, Content *content);
void fill_errors(const ViewSource *source, Content *content);

/* study.c */
void fill_sweep(const ViewSource *source, Content *content);
void fill_long_run(const ViewSource *source, Content *content);
void fill_risk(const ViewSource *source, Content *content);
void fill_pattern(const ViewSource *source, Content *content);
void fill_causes(const ViewSource *source, Content *content);
void fill_methods(const ViewSource *source, Content *content);
void fill_accuracy(const ViewSource *source, Content *content);
void fill_order(const ViewSource *source, Content *content);

/* working.c */
void fill_working(const ViewSource *source, Content *content);
void fill_steps(const ViewSource *source, Content *content);
/* map.c */
void fill_map(const ViewSource *source, Content *content);

/* models.c */
void fill_models(const ViewSource *source, Content *content);

/* law.c */
void fill_phase(const ViewSource *source, Content *content);
void fill_curve(const ViewSource *source, Content *content);
void fill_equilibria(const ViewSource *source, Content *content);
void fill_stages(const ViewSource *source, Content *content);

#endif
