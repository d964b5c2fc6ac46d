#include "engine.h"

#include "popdial/solve/changes.h"
#include "records.h"

#include <string.h>

enum { PROGRESS_REPORTS = 128 };

typedef struct {
    const Solve *request;
    const Engine *engine;
    void *work;
    Batch batch;
    Records *records; /* or NULL */
    double *state, *aside;
    size_t size;
    double tolerance;
    /* How far the current batch has come. */
    size_t first;
    size_t sampled;
    double time;
    double entered, next_change; /* changes up to the first have been made */
    double reported;
} Driver;

static void report(Driver *driver, const double *state, double time) {
    const Solve *request = driver->request;
    Wanted wanted = {!request->first_output_only,
                     request->pyramids && request->pyramids[driver->sampled]};
    Sample sample = {driver->sampled++, driver->first, driver->batch.count, NULL, NULL, NULL, NULL};
    driver->engine->observe(driver->work, time, state, wanted, &sample);
    if (driver->records)
        sample.outputs = records_fill(driver->records, time, sample.outputs);
    request->receive(&sample, request->context);
}

static bool sample_due_by(const Driver *driver, double time) {
    const Solve *request = driver->request;
    return driver->sampled < request->time_count && request->times[driver->sampled] <= time;
}

static void step_aside(Driver *driver, double time) {
    Events *events = driver->batch.events;
    driver->batch.events = NULL;
    memcpy(driver->aside, driver->state, driver->size * sizeof(double));
    driver->engine->step(driver->work, driver->time, time - driver->time, driver->aside);
    driver->batch.events = events;
}

static void report_before(Driver *driver, double limit) {
    while (sample_due_by(driver, limit - driver->tolerance) && !job_cancelled(driver->batch.job)) {
        double time = driver->request->times[driver->sampled];
        step_aside(driver, time);
        report(driver, driver->aside, time);
    }
}

static void look(Driver *driver, const double *state, double time, bool jump) {
    Sample sample;
    if (!driver->records)
        return;
    driver->engine->observe(driver->work, time, state,
                            (Wanted){!records_are_of_first(driver->records), false}, &sample);
    records_note(driver->records, time, sample.outputs, jump);
}

static void look_within(Driver *driver, double target) {
    for (int i = 1, looks = records_looks(driver->records);
         i < looks && sample_due_by(driver, UNBOUNDED); i++) {
        double time = driver->time + (target - driver->time) * i / looks;
        report_before(driver, time);
        step_aside(driver, time);
        look(driver, driver->aside, time, false);
    }
}

/* Applies the changes that fall on the present time. A shock before the start has no effect. */
static void enter_changes(Driver *driver) {
    const Scenario *scenario = driver->request->scenario;
    for (int i = 0; i < scenario->change_count; i++) {
        const Change *change = &scenario->changes[i];
        if (change->kind != CHANGE_SET &&
            changes_next_shock(change, driver->entered) <= driver->time + driver->tolerance)
            driver->engine->shock(driver->work, change, driver->state);
    }
    batch_enter(&driver->batch, driver->time);
    driver->entered = driver->time + driver->tolerance;
    driver->next_change = changes_next(scenario, driver->entered);
    look(driver, driver->state, driver->time, true);
}

static void report_progress(Driver *driver, double share) {
    if (share == 1 || share - driver->reported > 1.0 / PROGRESS_REPORTS) {
        job_advance(driver->request->job, (share - driver->reported) * (double)driver->batch.count);
        driver->reported = share;
    }
}

/* One step, cut short by any change on the way. False once there is nothing more to solve. */
static bool step_toward(Driver *driver, double target) {
    if (driver->next_change < target - driver->tolerance)
        target = driver->next_change;
    if (driver->records)
        look_within(driver, target);
    report_before(driver, target);
    if (!sample_due_by(driver, UNBOUNDED) ||
        !driver->engine->step(driver->work, driver->time, target - driver->time, driver->state))
        return false;
    driver->time = target;
    look(driver, driver->state, target, false);
    if (driver->next_change <= target + driver->tolerance)
        enter_changes(driver);
    while (sample_due_by(driver, target + driver->tolerance))
        report(driver, driver->state, target);
    return true;
}

/* A draft stops at few of the steps that nobody looks at, since each stop cuts a step short. */
static bool is_passed_over(const Driver *driver, size_t step) {
    enum { STRIDE = 8 };
    const Scenario *scenario = driver->request->scenario;
    return job_is_draft(driver->batch.job) && scenario->method->adaptive && !driver->records &&
           step % STRIDE != 0 && !sample_due_by(driver, scenario_time(scenario, step + 1));
}

static void march(Driver *driver) {
    const Scenario *scenario = driver->request->scenario;
    size_t steps = scenario_steps(scenario);
    for (size_t i = 1; i <= steps; i++) {
        if (i < steps && is_passed_over(driver, i))
            continue;
        double target = i < steps ? scenario->start + (double)i * scenario->step : scenario->end;
        while (driver->time < target)
            if (job_cancelled(driver->batch.job) || !step_toward(driver, target))
                return;
        if (driver->batch.job && steps > PROGRESS_REPORTS)
            report_progress(driver, (double)i / (double)steps);
    }
}

static void report_failed(Driver *driver) {
    const Solve *request = driver->request;
    if (!sample_due_by(driver, UNBOUNDED))
        return;
    double outputs[MAX_OUTPUTS * LANES];
    for (size_t i = 0; i < (size_t)scenario_output_count(request->scenario) * LANES; i++)
        outputs[i] = MISSING;
    while (driver->sampled < request->time_count) {
        Sample sample = {
            driver->sampled++, driver->first, driver->batch.count, outputs, NULL, NULL, NULL};
        request->receive(&sample, request->context);
    }
}

static void run_batch(Driver *driver) {
    long most_tries = driver->request->most_tries;
    for (size_t lane = 0; lane < driver->batch.count; lane++) {
        driver->batch.tries_left[lane] = most_tries > 0 ? (double)most_tries : UNBOUNDED;
        driver->batch.stiff_steps[lane] = 0;
        driver->batch.stiff_since[lane] = driver->request->scenario->start;
    }
    driver->sampled = 0;
    driver->reported = 0;
    driver->time = driver->request->scenario->start;
    driver->entered = driver->time - driver->tolerance;
    driver->engine->start(driver->work, driver->state);
    if (driver->records)
        records_start(driver->records, driver->batch.count);
    enter_changes(driver);
    while (sample_due_by(driver, driver->time + driver->tolerance))
        report(driver, driver->state, driver->time);
    march(driver);
    if (!job_cancelled(driver->batch.job))
        report_failed(driver);
    report_progress(driver, 1);
}

bool solve(const Solve *request) {
    const Scenario *scenario = request->scenario;
    Arena arena = {0};
    size_t runs = request->params ? request->runs : 1;
    size_t width = scenario->method->engine->width(scenario);
    Driver driver = {.request = request,
                     .engine = scenario->method->engine,
                     .batch =
                         batch_new(&arena, scenario, runs < width ? runs : width, request->job),
                     .records = request->extremes ? records_new(&arena, scenario) : NULL,
                     .tolerance = scenario_tolerance(scenario)};
    if (request->events)
        *request->events =
            (Events){.fault_time = MISSING, .extinct_time = MISSING, .negative_time = MISSING};
    driver.batch.events = request->events;
    driver.batch.rough = request->rough || job_is_draft(request->job);
    driver.batch.horizon =
        request->time_count > 0 ? request->times[request->time_count - 1] : scenario->start;
    driver.work = driver.engine->open(&arena, &driver.batch, &driver.size);
    driver.state = lanes_new_doubles(&arena, driver.size);
    driver.aside = lanes_new_doubles(&arena, driver.size);

    const double *params = request->params ? request->params : scenario->params;
    for (; driver.first < runs && !job_cancelled(request->job); driver.first += width) {
        batch_load(&driver.batch, params + driver.first * (size_t)scenario->model->param_count,
                   runs - driver.first < width ? runs - driver.first : width);
        run_batch(&driver);
    }
    if (driver.engine->close)
        driver.engine->close(driver.work);
    arena_free(&arena);
    return !job_cancelled(request->job);
}
