/* Terms as a list of instructions, each of which runs over all the lanes. */
#ifndef POPDIAL_MODEL_FORMULA_TAPE_H
#define POPDIAL_MODEL_FORMULA_TAPE_H

#include "graph.h"

#include "popdial/model/lanes.h"

typedef struct {
    const Instruction *code;
    size_t length;
    /* The scratch rows are the time, then the numbers, then work space. */
    const double *numbers;
    size_t number_count, scratch_rows;
    bool has_time, has_state;
} Tape;

/* Leaves each of `results` in a row of its own. */
Tape tape_new(Arena *arena, const Graph *formulas, const int *results, int count);
/* One thread's scratch. */
double *tape_scratch(Arena *arena, const Tape *tape);
void tape_run(const Tape *tape, double *scratch, const Lanes *lanes, double *results);

#endif
