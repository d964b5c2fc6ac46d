#include "popdial/solve/working.h"

#include "ode.h"

#include "popdial/model/formulas.h"
#include "popdial/solve/changes.h"
#include "popdial/solve/law.h"

typedef struct {
    double *states; /* for each time, one after another */
    int count;
} Record;

bool working_suits(const Model *model) {
    return model->differential && !(model->formulas && formulas_lag_count(model->formulas) > 0);
}

static size_t list_times(const Scenario *scenario, double *times, size_t most) {
    double rounding = scenario_rounding(scenario);
    size_t count = 1;
    times[0] = scenario->start;
    for (size_t index = 1; count <= most && times[count - 1] < scenario->end; count++) {
        double whole = scenario->start + (double)index * scenario->step;
        double change = changes_next(scenario, times[count - 1] + rounding);
        whole = whole > scenario->end - rounding ? scenario->end : whole;
        times[count] = change < whole - rounding ? change : whole;
        index += times[count] == whole;
    }
    return count;
}

static void keep_states(const Sample *sample, void *context) {
    const Record *record = context;
    for (int s = 0; s < record->count; s++)
        record->states[sample->time_index * (size_t)record->count + (size_t)s] =
            *ROW(sample->outputs, s);
}

/* At the law's own state, a share of the way through the step. */
static void find_slope(const Scenario *scenario, Law *law, const WorkedStep *step, double share,
                       double *slope) {
    law->time = step->time + share * (step->until - step->time);
    for (int i = 0; i < scenario->model->param_count; i++)
        *ROW(law->params, i) =
            changes_value(scenario, i, scenario->params[i], step->time, law->time);
    law_change(law, 1);
    for (int s = 0; s < law->states; s++)
        slope[s] = *ROW(law->result, s);
}

/* `states` are those at the step's start, and then at its end. Returns how many slopes it takes. */
static int work_step(const Scenario *scenario, Law *law, const double *states, int state,
                     WorkedStep *step) {
    const Tableau *tableau = scenario->method->tableau;
    int count = tableau ? tableau->stages : scenario->method->theta < 1 ? 2 : 1;
    double slopes[MOST_SLOPES][MAX_STAGES] = {{0}};
    for (int i = 0; i < count; i++) {
        bool at_end = !tableau && i == count - 1;
        for (int s = 0; s < law->states; s++) {
            *ROW(law->state, s) = states[at_end * law->states + s];
            for (int j = 0; tableau && j < i; j++)
                *ROW(law->state, s) +=
                    (step->until - step->time) * tableau->matrix[i][j] * slopes[j][s];
        }
        find_slope(scenario, law, step, tableau ? tableau->node[i] : at_end, slopes[i]);
        step->slopes[i] = slopes[i][state];
    }
    step->value = states[state];
    step->next = states[law->states + state];
    return count;
}

static bool check(const Scenario *scenario, int state, Error *error) {
    if (!working_suits(scenario->model))
        return REFUSE(error, "the working is for differential equations without delays");
    if (!model_is_state(scenario->model, state))
        return REFUSE(error, "the working is for a state, and %s follows from those",
                      scenario_output(scenario, state)->name);
    return scenario->method->formula ||
           REFUSE(error, "%s takes no steps that can be worked on paper; Euler, Heun and RK4 do",
                  scenario->method->label);
}

bool working_solve(Arena *arena, const Scenario *scenario, int state, size_t most, Job *job,
                   Working *working, Error *error) {
    if (!check(scenario, state, error))
        return false;
    Arena scratch = {0};
    Law law = law_open(&scratch, scenario->model);
    double *times = arena_new(&scratch, most + 1, sizeof *times);
    size_t count = list_times(scenario, times, most);
    Record record = {arena_new(&scratch, count * (size_t)law.states, sizeof(double)), law.states};
    bool solved = solve(&(Solve){.scenario = scenario,
                                 .times = times,
                                 .time_count = count,
                                 .receive = keep_states,
                                 .context = &record,
                                 .job = job});
    *working = (Working){.steps = arena_new(arena, count, sizeof(WorkedStep))};
    for (size_t i = 0; solved && i + 1 < count; i++) {
        WorkedStep *step = &working->steps[i];
        *step = (WorkedStep){.time = times[i], .until = times[i + 1]};
        working->slopes =
            work_step(scenario, &law, record.states + i * (size_t)law.states, state, step);
        if (!isfinite(step->next))
            break;
        working->count++;
        working->whole = step->until == scenario->end;
    }
    arena_free(&scratch);
    return working->count > 0 || GIVE_UP(error, "the very first step fails");
}
