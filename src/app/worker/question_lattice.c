/* The question behind the map. */
#include "popdial/app/question.h"

static bool answer_lattice(Answer *answer, Job *job) {
    const Question *question = &answer->question;
    Lattice *lattice = arena_new(&answer->arena, 1, sizeof *lattice);
    lattice->x = question->variation;
    lattice->y = question->across;
    answer->lattice = lattice;
    return lattice_solve(&answer->arena, &question->scenario, question->outcome, job, lattice,
                         &answer->error);
}

/* Both sliders are put mid-range, so moving either asks nothing new, and a wider range does. */
Question question_lattice(const Scenario *scenario, Variation variation, Variation across,
                          Outcome outcome) {
    Question question = {.answer = answer_lattice,
                         .scenario = *scenario,
                         .outcome = outcome,
                         .amount = across.dial,
                         .variation = variation,
                         .across = across};
    lattice_set(&(Lattice){.x = variation, .y = across}, &question.scenario,
                variation_value(&variation, 0.5), variation_value(&across, 0.5), &(Error){0});
    return question;
}
