#include "engine.h"

#include "popdial/base/thread.h"

/* Below about this many updates of a state, starting a thread costs more than it saves. */
static const double WORTH_A_THREAD = 40000;

typedef struct {
    const Solve *request;
    size_t share; /* runs in each piece */
} Division;

typedef struct {
    const Solve *request;
    size_t first;
} Piece;

static void pass_on(const Sample *sample, void *context) {
    const Piece *piece = context;
    Sample placed = *sample;
    placed.first += piece->first;
    piece->request->receive(&placed, piece->request->context);
}

static void solve_piece(size_t index, void *context) {
    const Division *division = context;
    Solve part = *division->request;
    Piece piece = {division->request, index * division->share};
    part.params += piece.first * (size_t)part.scenario->model->param_count;
    part.runs =
        part.runs - piece.first < division->share ? part.runs - piece.first : division->share;
    part.receive = pass_on;
    part.context = &piece;
    solve(&part);
}

bool solve_in_parallel(const Solve *request) {
    const Scenario *scenario = request->scenario;
    size_t width = scenario->method->engine->width(scenario);
    double updates = (double)scenario_steps(scenario) * (double)request->runs *
                     (scenario->model->age ? AGES : 1);
    if (!request->params || request->runs <= width || updates < WORTH_A_THREAD)
        return solve(request);
    /* Large ensembles come in several pieces a thread, in case one core is busy elsewhere. */
    size_t batches = (request->runs + width - 1) / width;
    size_t pieces = parallel_threads(request->job) * (batches > 32 ? 4 : 1);
    Division division = {request, (batches + pieces - 1) / pieces * width};
    parallel_for(request->job, (request->runs + division.share - 1) / division.share, solve_piece,
                 &division);
    return !job_cancelled(request->job);
}
