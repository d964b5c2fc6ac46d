#include "popdial/solve/method.h"

#include "engine.h"
#include "ode/ode.h"

#include "popdial/base/text.h"

static bool has_slope(const Model *model) {
    return model->differential != NULL;
}

/* The past is kept as cubics, which suit only the explicit methods up to the fourth order. */
static bool has_slope_without_delays(const Model *model) {
    return has_slope(model) && !model_has_delays(model);
}

static bool is_map(const Model *model) {
    return model->map != NULL;
}

static bool has_ages(const Model *model) {
    return model->age != NULL;
}

static bool has_closed_groups(const Model *model) {
    return has_ages(model) && model->age->sexes == 1 && !model->age->open_top;
}

#define EXPLICIT_METHOD .suits = has_slope, .engine = &ENGINE_ODE, .advance = explicit_advance
#define ODE_METHOD(stepper)                                                                        \
    .suits = has_slope_without_delays, .engine = &ENGINE_ODE, .advance = (stepper)

static const Method METHODS[] = {
    {.name = "euler",
     .label = "Euler",
     .letter = 'e',
     .order = 1,
     .help = "follows the slope at the start of each step",
     EXPLICIT_METHOD,
     .formula = "k1 = f(t, y);  next = y + h·k1",
     .tableau = &TABLEAU_EULER},
    {.name = "heun",
     .alias = "modified-euler",
     .label = "Heun",
     .letter = 'h',
     .order = 2,
     .help = "modified Euler: averages the slopes at both ends of each step",
     EXPLICIT_METHOD,
     .formula = "k1 = f(t, y);  k2 = f(t + h, y + h·k1);  next = y + h·(k1 + k2)/2",
     .tableau = &TABLEAU_HEUN},
    {.name = "rk4",
     .label = "RK4",
     .letter = 'r',
     .order = 4,
     .help = "classical Runge–Kutta: four slopes a step",
     EXPLICIT_METHOD,
     .formula = "k1 = f(t, y);  k2 = f(t + h/2, y + h·k1/2);  k3 = f(t + h/2, y + h·k2/2)\n"
                "k4 = f(t + h, y + h·k3);  next = y + h·(k1 + 2·k2 + 2·k3 + k4)/6",
     .tableau = &TABLEAU_RK4},
    {.name = "rk45",
     .label = "RK45",
     .letter = 'a',
     .order = 5,
     .adaptive = true,
     .help = "Dormand–Prince picks its own steps; h only spaces the results",
     ODE_METHOD(adaptive_advance),
     .attempt = dormand_prince_attempt,
     .tableau = &TABLEAU_DORMAND_PRINCE},
    {.name = "implicit-euler",
     .label = "Implicit Euler",
     .letter = 'i',
     .order = 1,
     .help = "follows the slope at the end of each step; very stable",
     ODE_METHOD(implicit_advance),
     .formula = "k1 = f(t + h, next);  next = y + h·k1, solved for next",
     .theta = 1},
    {.name = "trapezoidal",
     .label = "Trapezoidal",
     .letter = 't',
     .order = 2,
     .help = "solves for the mean of the slopes at both ends of each step",
     ODE_METHOD(implicit_advance),
     .formula = "k1 = f(t, y);  k2 = f(t + h, next);  next = y + h·(k1 + k2)/2",
     .theta = 0.5},
    {.name = "rosenbrock",
     .label = "Rosenbrock",
     .letter = 'o',
     .order = 4,
     .adaptive = true,
     .help = "picks its own steps, for stiff systems; h only spaces the results",
     ODE_METHOD(adaptive_advance),
     .attempt = rosenbrock_attempt,
     .rosenbrock = &ROSENBROCK_RODAS},
    {.name = "exact",
     .label = "Exact",
     .letter = 'x',
     .help = "the closed form; h only spaces the results",
     .suits = model_has_closed_form,
     .engine = &ENGINE_ODE,
     .advance = exact_advance},
    {.name = "crank-nicolson",
     .label = "Crank–Nicolson",
     .letter = 'n',
     .order = 2,
     .help = "twenty five-year groups that flow into each other",
     .suits = has_closed_groups,
     .engine = &ENGINE_CRANK_NICOLSON},
    {.name = "characteristics",
     .label = "Characteristics",
     .letter = 'c',
     .order = 2,
     .help = "cohorts one step wide that age exactly",
     .suits = has_ages,
     .smallest_step = 1e-4,
     .engine = &ENGINE_CHARACTERISTICS},
    {.name = "generations",
     .label = "Generations",
     .letter = 'g',
     .help = "each step follows from the last, exactly; there is no step size",
     .suits = is_map,
     .engine = &ENGINE_GENERATIONS},
};

size_t method_count(void) {
    return COUNT_OF(METHODS);
}

const Method *method_at(size_t index) {
    return &METHODS[index];
}

const Method *method_find(const char *name, const Model *model, Error *error) {
    const char *suitable[COUNT_OF(METHODS)];
    size_t count = 0;
    const Method *found = NULL;
    for (const Method *method = METHODS; method < METHODS + COUNT_OF(METHODS); method++) {
        if (method->suits(model))
            suitable[count++] = method->name;
        if (text_same_name(name, method->name) ||
            (method->alias && text_same_name(name, method->alias)))
            found = method;
    }
    if (found && found->suits(model))
        return found;
    if (!found) {
        text_refuse_name(error, "method", name, suitable, count);
        return NULL;
    }
    error_set(error, ERROR_INPUT, "the method %s cannot solve the %s model%s", found->name,
              model->name,
              model->map                ? ", which goes by whole steps"
              : model_has_delays(model) ? " with a delay"
                                        : "");
    for (size_t i = 0; i < count; i++)
        error_append(error, "%s%s", i == 0 ? "; choose from " : ", ", suitable[i]);
    return NULL;
}

const Method *method_next(const Method *method, const Model *model, int direction) {
    const ptrdiff_t count = COUNT_OF(METHODS);
    do
        method = &METHODS[(method - METHODS + direction + count) % count];
    while (!method->suits(model));
    return method;
}
