#include "popdial/solve/solve.h"

void solve_slopes(const Model *model, const double *params, size_t runs, const double *times,
                  const double *states, size_t count, double *slopes) {
    size_t width = (size_t)model->param_count;
    size_t outputs = (size_t)model->output_count;
    Arena arena = {0};
    double *param_rows = arena_new(&arena, width * LANES, sizeof(double));
    double *state_rows = arena_new(&arena, outputs * LANES, sizeof(double));
    double *slope_rows = arena_new(&arena, outputs * LANES, sizeof(double));
    void *context = model->differential->open ? model->differential->open(&arena, model) : NULL;
    for (size_t first = 0; first < runs; first += LANES) {
        Lanes lanes = {runs - first < LANES ? runs - first : LANES, 0, param_rows, state_rows,
                       context};
        for (size_t i = 0; i < lanes.count * width; i++)
            ROW(param_rows, i % width)[i / width] = params[first * width + i];
        for (size_t point = 0; point < count; point++) {
            lanes.time = times[point];
            for (size_t s = 0; s < outputs; s++)
                for (size_t lane = 0; lane < lanes.count; lane++)
                    ROW(state_rows, s)[lane] = states[point * outputs + s];
            model->differential->slope(&lanes, slope_rows);
            for (size_t s = 0; s < outputs; s++)
                for (size_t lane = 0; lane < lanes.count; lane++)
                    slopes[((first + lane) * count + point) * outputs + s] =
                        ROW(slope_rows, s)[lane];
        }
    }

    arena_free(&arena);
}
