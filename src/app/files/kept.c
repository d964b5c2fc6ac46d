/* A file is kept/ORDER_RUN_TAB.yaml. Version 1 wrote unsaved-TAB.yaml, and these count as one run.
 * A claim is a shared lock. */
#include "popdial/app/kept.h"

#include "popdial/base/state.h"
#include "popdial/base/text.h"
#include "popdial/base/watch.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define FOLDER "kept/"
#define OLD_PREFIX "unsaved-"

static long long nanoseconds(struct timespec time) {
    return (long long)number_clamp((double)time.tv_sec, 0, 9e9) * 1000000000 + time.tv_nsec;
}

static long long now(void) {
    struct timespec time;
    clock_gettime(CLOCK_REALTIME, &time);
    return nanoseconds(time);
}

static bool read_name(Arena *arena, Kept *kept) {
    const char *stem = file_stem(arena, kept->path);
    char *end = NULL;
    kept->order = strtoll(stem, &end, 10);
    const char *tab = *end == '_' ? strchr(end + 1, '_') : NULL;
    if (!tab || kept->order <= 0 || kept->order == LLONG_MAX)
        return false;
    kept->run = arena_slice(arena, end + 1, (size_t)(tab - end - 1));
    const char *kind = strstr(tab, NUDGED);
    kept->nudged = kind != NULL;
    kept->tab = kind ? arena_slice(arena, tab + 1, (size_t)(kind - tab - 1)) : tab + 1;
    return true;
}

/* A file named unsaved-last says which tab was open. */
static bool read_old_name(Arena *arena, Kept *kept) {
    const char *stem = file_stem(arena, kept->path);
    if (strncmp(stem, OLD_PREFIX, strlen(OLD_PREFIX)) != 0)
        return false;
    const char *last = state_recall(arena, OLD_PREFIX "last");
    kept->run = "";
    kept->tab = stem + strlen(OLD_PREFIX);
    kept->order = nanoseconds(file_stamp(kept->path).modified);
    if (last && strcmp(last, kept->tab) == 0)
        kept->order = LLONG_MAX;
    return true;
}

static void add_folder(Arena *arena, KeptList *list, const char *name,
                       bool (*understand)(Arena *, Kept *)) {
    const char *path = state_path(arena, name);
    Notes files = path ? file_list(arena, path) : (Notes){0};
    FOR_EACH (file, files.lines, files.count) {
        Kept kept = {.path = arena_format(arena, "%s%s", path, *file)};
        if (!file_has_extension(kept.path, ".yaml") || !understand(arena, &kept))
            continue;
        list->files = arena_grow(arena, list->files, list->count, sizeof kept);
        list->files[list->count++] = kept;
    }
}

static int latest_first(const void *a, const void *b) {
    long long first = ((const Kept *)a)->order;
    long long second = ((const Kept *)b)->order;
    return (first < second) - (first > second);
}

static void sort(KeptList *list) {
    if (list->count > 1)
        qsort(list->files, list->count, sizeof(Kept), latest_first);
}

KeptList kept_list(Arena *arena) {
    KeptList list = {0};
    add_folder(arena, &list, "", read_old_name);
    sort(&list);
    /* The tab that was open comes just ahead of the rest of its run. */
    if (list.count > 0 && list.files[0].order == LLONG_MAX) {
        long long own = nanoseconds(file_stamp(list.files[0].path).modified);
        long long next = list.count > 1 ? list.files[1].order : 0;
        list.files[0].order = own > next ? own : next + 1;
    }
    add_folder(arena, &list, FOLDER, read_name);
    sort(&list);
    return list;
}

const char *kept_title(Arena *arena, const Kept *kept) {
    static const char key[] = "title: \""; /* a lesson's own comes first */
    const char *head = state_head(arena, kept->path);
    const char *from = head ? strstr(head, key) : NULL;
    if (!from)
        return kept->tab;
    char *title = arena_new(arena, strlen(from), 1);
    char *end = title;
    for (from += strlen(key); *from && *from != '"' && *from != '\n'; from++) {
        from += *from == '\\' && (from[1] == '"' || from[1] == '\\');
        *end++ = *from;
    }
    return *title ? text_clean(arena, title) : kept->tab;
}

const char *kept_time(Arena *arena, const Kept *kept) {
    time_t seconds = file_stamp(kept->path).modified.tv_sec;
    struct tm local;
    char text[32];
    tzset();
    bool good =
        localtime_r(&seconds, &local) && strftime(text, sizeof text, "%Y-%m-%d %H:%M", &local) > 0;
    return good ? arena_text(arena, text) : "an unknown time";
}

const char *kept_new_run(Arena *arena) {
    return arena_format(arena, "%llx-%lx", (unsigned long long)now(), (unsigned long)getpid());
}

Claim kept_claim(const char *path) {
    Claim claim = {heap_new(strlen(path) + 1, 1), open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC)};
    memcpy(claim.path, path, strlen(path) + 1);
    if (claim.file >= 0)
        flock(claim.file, LOCK_SH | LOCK_NB);
    return claim;
}

void kept_release(Claim *claim) {
    if (claim->path && claim->file >= 0)
        close(claim->file);
    free(claim->path);
    *claim = (Claim){0};
}

bool kept_is_open(const Kept *kept) {
    int file = open(kept->path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    bool claimed = file >= 0 && flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
    if (file >= 0)
        close(file);
    return claimed;
}

void kept_discard(Claim *claim) {
    if (claim->path && claim->file >= 0 &&
        (flock(claim->file, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK))
        unlink(claim->path);
    kept_release(claim);
}

/* It is the latest even if the clock has been put back. */
static const char *next_name(Arena *arena, const char *run, const char *tab) {
    KeptList list = kept_list(arena);
    long long order = now();
    if (list.count > 0 && list.files[0].order >= order)
        order = list.files[0].order + 1;
    return arena_format(arena, FOLDER "%lld_%s_%s.yaml", order, run, tab);
}

static void prune(Arena *arena) {
    KeptList list = kept_list(arena);
    size_t counts[2] = {0};
    for (size_t i = 0; i < list.count; i++) {
        if (++counts[list.files[i].nudged] <= MOST_KEPT)
            continue;
        Claim claim = kept_claim(list.files[i].path);
        kept_discard(&claim);
    }
}

/* The name of a file that was never made would tell the user nothing. */
static void blame_folder(Arena *arena, Error *error) {
    const char *folder = state_path(arena, "");
    const char *cause = strrchr(error->message, ':');
    if (folder && cause)
        error_set(error, error->kind, "cannot write in %s%s", folder, arena_text(arena, cause));
}

/* Only a vast number of observations can pass the limit on a scenario file, so only then is it
 * tried. */
static bool write_autosave(Arena *arena, const char *name, const Document *document, Error *error) {
    enum { SURELY_FEW = 200000 };
    size_t observations = 0;
    for (int i = 0; i < document->scenario.model->output_count; i++)
        observations += document->scenario.observed[i] ? document->scenario.observed[i]->count : 0;
    Document kept = *document;
    kept.kept = true;
    if (!state_write(name, document_write, &kept, error)) {
        blame_folder(arena, error);
        return false;
    }
    Document reopened;
    if (observations <= SURELY_FEW ||
        document_load(arena, state_path(arena, name), &reopened, error))
        return true;
    unlink(state_path(arena, name));
    return REFUSE(error, "it has too many observations for a scenario file");
}

bool kept_write(Claim *claim, const char *run, const char *tab, const Document *document,
                Error *error) {
    Arena arena = {0};
    const char *name = next_name(&arena, run, tab);
    bool good = write_autosave(&arena, name, document, error);
    if (good) {
        Claim fresh = kept_claim(state_path(&arena, name));
        kept_discard(claim);
        *claim = fresh;
        prune(&arena);
    }
    arena_free(&arena);
    return good || PLACED(error, "unsaved work cannot be kept");
}

bool kept_renew(Claim *claim, const char *run, const char *tab) {
    Arena arena = {0};
    const char *path = state_path(&arena, next_name(&arena, run, tab));
    bool good = path && rename(claim->path, path) == 0;
    if (good) {
        Claim fresh = kept_claim(path);
        kept_release(claim);
        *claim = fresh;
    }
    arena_free(&arena);
    return good;
}
