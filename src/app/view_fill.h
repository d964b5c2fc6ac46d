/* The functions that fill each view from its answer. */
#ifndef POPDIAL_APP_VIEW_FILL_H
#define POPDIAL_APP_VIEW_FILL_H

#include "popdial/app/view.h"

typedef struct {
    const Explorer *explorer;
    const Answer *answer;
    Outcome outcome;
    bool with_table;
    Arena *arena;
} Source;

/* view_run.c */
void fill_chart(const Source *source, Content *content);
void fill_table(const Source *source, Content *content);
void fill_residuals(const Source *source, Content *content);
void fill_errors(const Source *source, Content *content);

/* view_study.c */
void fill_sweep(const Source *source, Content *content);
void fill_methods(const Source *source, Content *content);
void fill_accuracy(const Source *source, Content *content);
void fill_order(const Source *source, Content *content);

#endif
