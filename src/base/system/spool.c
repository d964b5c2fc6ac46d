#include "popdial/base/spool.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

struct Spool {
    const char *path;
    int file;
    const Spool *next;
};

static bool is_standard_input(const char *path) {
    return strcmp(path, "-") == 0;
}

bool spool_is_needed(const char *path) {
    struct stat status;
    return is_standard_input(path) ||
           (stat(path, &status) == 0 &&
            (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode) || S_ISCHR(status.st_mode)));
}

static bool refuse_cause(const char *path, Error *error) {
    return REFUSE(error, "%s: %s", path, strerror(errno));
}

/* A pipe may stay silent for ever, so it is waited for in short spells. */
static ssize_t read_some(int from, char *piece, size_t size, Job *job) {
    enum { SPELL_MS = 50 };
    while (!job_cancelled(job)) {
        if (poll(&(struct pollfd){from, POLLIN, 0}, 1, SPELL_MS) <= 0)
            continue;
        ssize_t got = read(from, piece, size);
        if (got >= 0 || (errno != EAGAIN && errno != EINTR))
            return got;
    }
    errno = ECANCELED;
    return -1;
}

static bool pour(int from, FILE *to, const char *path, Job *job, Error *error) {
    char piece[1 << 15];
    size_t total = 0;
    for (ssize_t got = 0; (got = read_some(from, piece, sizeof piece, job)) != 0;) {
        if (got < 0)
            return refuse_cause(path, error);
        total += (size_t)got;
        if (total > (size_t)SPOOL_MEBIBYTES << 20)
            return REFUSE(error, "%s: too large; the limit for a data file is %d MiB", path,
                          SPOOL_MEBIBYTES);
        if (fwrite(piece, 1, (size_t)got, to) != (size_t)got || fflush(to) != 0)
            return REFUSE(error, "%s: cannot copy it: %s", path, strerror(errno));
    }
    return true;
}

/* This and the next give a descriptor, or -1. This one closes `from`. */
static int copy_of(int from, const char *path, Job *job, Error *error) {
    FILE *copy = tmpfile();
    int file = copy ? fcntl(fileno(copy), F_DUPFD_CLOEXEC, STDERR_FILENO + 1) : -1;
    if (file < 0) {
        error_set(error, ERROR_INPUT, "%s: no temporary file: %s", path, strerror(errno));
    } else if (!pour(from, copy, path, job, error)) {
        close(file);
        file = -1;
    }
    if (copy)
        fclose(copy);
    close(from);
    return file;
}

static int open_seekable(const char *path, Job *job, Error *error) {
    bool standard = is_standard_input(path);
    if (standard && isatty(STDIN_FILENO)) {
        error_set(error, ERROR_INPUT, "-: nothing is piped in; - stands for standard input");
        return -1;
    }
    int file = standard ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0) {
        refuse_cause(path, error);
        return -1;
    }
    return standard || lseek(file, 0, SEEK_CUR) < 0 ? copy_of(file, path, job, error) : file;
}

static const Spool *find(const Spool *spool, const char *path) {
    while (spool && strcmp(spool->path, path) != 0)
        spool = spool->next;
    return spool;
}

bool spool_add(Arena *arena, const Spool **spool, const char *path, Job *job, Error *error) {
    if (find(*spool, path) || !spool_is_needed(path))
        return true;
    Spool added = {arena_text(arena, path), open_seekable(path, job, error), *spool};
    if (added.file >= 0)
        *spool = arena_copy(arena, &added, 1, sizeof added);
    return added.file >= 0;
}

bool spool_add_text(Arena *arena, const Spool **spool, const char *path, const char *text,
                    Error *error) {
    FILE *copy = tmpfile();
    bool written = copy && fputs(text, copy) >= 0 && fflush(copy) == 0;
    Spool added = {arena_text(arena, path),
                   written ? fcntl(fileno(copy), F_DUPFD_CLOEXEC, STDERR_FILENO + 1) : -1, *spool};
    if (added.file >= 0)
        *spool = arena_copy(arena, &added, 1, sizeof added);
    else
        refuse_cause(path, error);
    if (copy)
        fclose(copy);
    return added.file >= 0;
}

FILE *spool_open(const Spool *spool, const char *path, Error *error) {
    const Spool *found = find(spool, path);
    int file = found ? dup(found->file) : open_seekable(path, NULL, error);
    if (file < 0 && !found)
        return NULL;
    FILE *stream = file >= 0 && lseek(file, 0, SEEK_SET) == 0 ? fdopen(file, "rb") : NULL;
    if (!stream)
        refuse_cause(path, error);
    if (!stream && file >= 0)
        close(file);
    return stream;
}

void spool_close(const Spool *spool, const Spool *kept) {
    for (; spool != kept; spool = spool->next)
        close(spool->file);
}
