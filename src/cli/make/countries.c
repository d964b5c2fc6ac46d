/* The list of countries, and the download of the tables that it comes from. */
#include "makers.h"

#include "popdial/base/thread.h"
#include "popdial/data/wpp.h"
#include "popdial/document/download.h"

#include <signal.h>
#include <time.h>

static const int STOPPING[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

typedef struct {
    Job *job;
    Error *error;
    bool good;
    atomic_bool finished;
} Download;

static void *run_download(void *context) {
    Download *download = context;
    download->good = download_tables(download->job, download->error);
    download->finished = true;
    return NULL;
}

static sigset_t heeded_signals(void) {
    sigset_t heeded;
    sigemptyset(&heeded);
    for (size_t i = 0; i < COUNT_OF(STOPPING); i++) {
        struct sigaction action;
        if (sigaction(STOPPING[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN)
            sigaddset(&heeded, STOPPING[i]);
    }
    return heeded;
}

static bool is_asked_to_stop(void) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(STOPPING); i++)
        if (sigismember(&pending, STOPPING[i]) == 1)
            return true;
    return false;
}

/* A signal to stop cancels it, and takes effect once curl and the partial files are gone. */
static bool download_tidily(Job *job, Error *error) {
    Download download = {.job = job, .error = error};
    sigset_t held = heeded_signals();
    sigset_t before;
    pthread_t thread;
    pthread_sigmask(SIG_BLOCK, &held, &before);
    if (thread_start(&thread, run_download, &download)) {
        while (!download.finished && !is_asked_to_stop())
            nanosleep(&(struct timespec){.tv_nsec = 10000000}, NULL);
        if (!download.finished)
            job_cancel(job);
        pthread_join(thread, NULL);
    } else {
        error_set(error, ERROR_COMPUTATION, "cannot start the downloading thread");
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return download.good;
}

static Table places_table(Arena *arena, const WppPlaces *places) {
    static const Column columns[] = {{"name", STYLE_TEXT, false},
                                     {"code", STYLE_TEXT, false},
                                     {"population", STYLE_AMOUNT, false}};
    Table table = table_new(arena,
                            arena_format(arena, "World Population Prospects %d: people in %d",
                                         places->revision, places->year),
                            columns, COUNT_OF(columns));
    for (const WppPlace *place = places->places; place < places->places + places->count; place++)
        table_add(&table, arena,
                  (Cell[]){TEXT(place->name), TEXT(place->code),
                           NUMBER(place->population > 0 ? place->population : MISSING)});
    return table;
}

bool make_countries(const Call *call, Report *report, Error *error) {
    const Options *options = call->options;
    WppPlaces places;
    if (options->download && options->opening.wpp)
        return REFUSE(error, "--download has a folder of its own, so it takes no --wpp");
    if (options->download && !download_tidily(call->job, error))
        return false;
    const char *tables =
        options->opening.wpp ? options->opening.wpp : download_or_remembered(call->arena);
    if (!tables)
        return REFUSE(error,
                      "the UN's tables are not here yet; popdial countries --download fetches them "
                      "(%d MB), or --wpp names your own copy",
                      DOWNLOAD_MEGABYTES);
    if (options->download)
        NOTE(&report->remarks, call->arena, "downloaded the UN's tables into %s", tables);
    job_begin(call->job, "indexing");
    if (!wpp_places(call->arena, tables, call->job, &places, error))
        return false;
    report->table = places_table(call->arena, &places);
    return true;
}
