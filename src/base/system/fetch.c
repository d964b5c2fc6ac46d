#include "popdial/base/fetch.h"

#include "popdial/base/child.h"
#include "popdial/base/file.h"
#include "popdial/base/number.h"
#include "popdial/base/text.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LOOKS_A_SECOND = 20, BYTES_IN_A_MEBIBYTE = 1 << 20 };

static const char *escaped(Arena *arena, const char *path) {
    char *url = arena_new(arena, 3 * strlen(path) + 1, 1);
    for (char *end = url; *path; path++) {
        unsigned char byte = (unsigned char)*path;
        if (byte < 0x80 && (isalnum(byte) || strchr("/._-", byte)))
            *end++ = *path;
        else
            end += snprintf(end, 4, "%%%02X", byte);
    }
    return url;
}

const char *fetch_url(Arena *arena, const char *address, const char *name) {
    const char *slash = *file_name(address) ? "/" : "";
    if (!strstr(address, "://"))
        address = arena_format(arena, "file://%s", escaped(arena, file_absolute(arena, address)));
    return arena_format(arena, "%s%s%s", address, slash, name);
}

/* Those that say how to reach the network and whom to trust there. */
static bool is_about_the_network(const char *line) {
    static const char *const names[] = {"proxy",  "noproxy", "preproxy", "socks",    "cacert",
                                        "capath", "ipv4",    "ipv6",     "interface"};
    line += strspn(line, " \t");
    FOR_EACH (name, names, COUNT_OF(names))
        if (text_starts(line + strspn(line, "-"), *name))
            return true;
    return line[0] == '-' && (line[1] == 'x' || line[1] == 'U');
}

/* The user's other settings for curl would change what it writes, or where. */
static void copy_network_settings(FILE *to) {
    static const char *const places[][2] = {{"CURL_HOME", ".curlrc"},
                                            {"XDG_CONFIG_HOME", "curlrc"},
                                            {"XDG_CONFIG_HOME", ".curlrc"},
                                            {"HOME", ".curlrc"},
                                            {"HOME", ".config/curlrc"}};
    Arena arena = {0};
    FILE *from = NULL;
    for (size_t i = 0; i < COUNT_OF(places) && !from; i++) {
        const char *folder = getenv(places[i][0]);
        const char *path = arena_format(&arena, "%s/%s", folder ? folder : "", places[i][1]);
        from = folder && file_is_regular(path) ? fopen(path, "r") : NULL;
    }
    char *line = NULL;
    size_t room = 0;
    while (from && getline(&line, &room, from) > 0)
        if (is_about_the_network(line))
            fputs(line, to);
    if (from)
        fclose(from);
    free(line);
    arena_free(&arena);
}

/* Returns 0 or the cause of failure. A secure address may only lead to another. */
static int start_curl(const char *url, int output, int complaints, pid_t *child) {
    const char *const words[] = {"curl",
                                 "--disable",
                                 "--config",
                                 "-",
                                 "--fail",
                                 "--silent",
                                 "--show-error",
                                 "--globoff",
                                 "--no-buffer",
                                 "--location",
                                 "--proto-redir",
                                 text_starts(url, "https:") ? "=https" : "=http,https",
                                 "--output",
                                 "-",
                                 "--url",
                                 url,
                                 NULL};
    FILE *settings = tmpfile();
    if (!settings)
        return errno;
    copy_network_settings(settings);
    int failure = fflush(settings) == 0 && lseek(fileno(settings), 0, SEEK_SET) == 0
                      ? child_start(words, (Streams){fileno(settings), output, complaints}, child)
                      : errno;
    fclose(settings);
    return failure;
}

static bool refuse_writing(Error *error) {
    return GIVE_UP(error, "cannot write it: %s", strerror(errno));
}

/* Silence is counted in looks, not by the clock, so that time spent suspended is no stall. */
static bool copy_stream(const Fetch *fetch, int from, FILE *to, Job *job, Error *error) {
    char bytes[1 << 16];
    double total = 0;
    for (int silent = 0; !job_cancelled(job);) {
        if (poll(&(struct pollfd){from, POLLIN, 0}, 1, 1000 / LOOKS_A_SECOND) <= 0) {
            if (++silent >= fetch->patience * LOOKS_A_SECOND)
                return GIVE_UP(error, "nothing came for %d s", fetch->patience);
            continue;
        }
        silent = 0;
        ssize_t got = read(from, bytes, sizeof bytes);
        if (got < 0)
            return GIVE_UP(error, "cannot read from curl: %s", strerror(errno));
        job_advance(job,
                    number_clamp(fetch->expected - total, 0, got > 0 ? (double)got : UNBOUNDED));
        if (got == 0)
            return (fflush(to) == 0 && fsync(fileno(to)) == 0) || refuse_writing(error);
        total += (double)got;
        if (total > (double)fetch->most_mebibytes * BYTES_IN_A_MEBIBYTE)
            return GIVE_UP(error, "it is larger than %d MiB", fetch->most_mebibytes);
        if (fwrite(bytes, 1, (size_t)got, to) != (size_t)got)
            return refuse_writing(error);
    }
    return GIVE_UP(error, "cancelled");
}

static bool refuse_without_curl(Error *error) {
    return GIVE_UP(error, "it needs the program curl, which is not installed");
}

static bool judge_exit(int status, FILE *complaints, Error *error) {
    char line[200] = "";
    if (status == 0)
        return true;
    if (status == CHILD_NOT_RUN)
        return refuse_without_curl(error);
    if (fseek(complaints, 0, SEEK_SET) != 0 || !fgets(line, sizeof line, complaints))
        return GIVE_UP(error, "curl was stopped");
    return GIVE_UP(error, "%.*s", (int)strcspn(line, "\r\n"), line);
}

static bool run_curl(const Fetch *fetch, FILE *to, FILE *complaints, Job *job, Error *error) {
    int ends[2];
    pid_t child = 0;
    if (pipe(ends) != 0)
        return GIVE_UP(error, "cannot run curl: %s", strerror(errno));
    /* With no reader of its own, curl ends even if this program is killed outright. */
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    int failure = start_curl(fetch->url, ends[1], fileno(complaints), &child);
    close(ends[1]);
    bool copied = failure == 0 && copy_stream(fetch, ends[0], to, job, error);
    close(ends[0]);
    if (failure != 0)
        return failure == ENOENT ? refuse_without_curl(error)
                                 : GIVE_UP(error, "cannot run curl: %s", strerror(failure));
    if (!copied)
        kill(child, SIGKILL);
    int status = child_wait(child);
    return copied && judge_exit(status, complaints, error);
}

bool fetch_file(const Fetch *fetch, Job *job, Error *error) {
    FILE *complaints = tmpfile();
    if (!complaints)
        return GIVE_UP(error, "no temporary file: %s", strerror(errno));
    FILE *file = fopen(fetch->path, "wx");
    bool good = file ? run_curl(fetch, file, complaints, job, error) : refuse_writing(error);
    if (file && fclose(file) != 0 && good)
        good = refuse_writing(error);
    fclose(complaints);
    return good;
}
