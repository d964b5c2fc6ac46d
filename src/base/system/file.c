#include "popdial/base/file.h"

#include "popdial/base/text.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 16, MOST_NAMES = 100, LONGEST_PATH = 4096 };

/* Closes `file`. On failure errno holds the first cause. */
static bool fill(int file, bool durable, Writer writer, const void *context) {
    FILE *stream = file < 0 ? NULL : fdopen(file, "w");
    if (!stream)
        return false;
    writer(stream, context);
    bool good = fflush(stream) == 0 && !ferror(stream) && (!durable || fsync(file) == 0);
    int cause = errno;
    if (fclose(stream) != 0 && good)
        return false;
    errno = cause;
    return good;
}

static const char *beside(Arena *arena, const char *path, const char *name) {
    return arena_format(arena, "%.*s%s", (int)(file_name(path) - path), path, name);
}

/* Renaming onto a symbolic link would replace the link, not the file that it names. */
static const char *follow_links(Arena *arena, const char *path) {
    char target[LONGEST_PATH];
    for (int i = 0; i < MOST_LINKS; i++) {
        ssize_t length = readlink(path, target, sizeof target - 1);
        if (length <= 0)
            break;
        target[length] = '\0';
        path = target[0] == '/' ? arena_text(arena, target) : beside(arena, path, target);
    }
    return path;
}

/* Only root may give a file away, but the group alone may still be allowed. */
static void take_over(int file, const struct stat *old) {
    mode_t mode = old->st_mode & 0777;
    /* What the old group could do must not pass to another. */
    if (fchown(file, old->st_uid, old->st_gid) != 0 && fchown(file, (uid_t)-1, old->st_gid) != 0)
        mode = (mode & 0707) | (mode & mode << 3 & 0070);
    fchmod(file, mode);
}

/* Until its folder is on the disk, a crash could undo a rename. Some file systems cannot tell. */
static void sync_folder(Arena *arena, const char *path) {
    int folder = open(beside(arena, path, "."), O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
}

static bool replace(Arena *arena, const char *path, const struct stat *old, Writer writer,
                    const void *context) {
    if (old && access(path, W_OK) != 0)
        return false;
    const char *temporary = NULL;
    int file = -1;
    for (int i = 0; i < MOST_NAMES && file < 0; i++) {
        temporary = beside(arena, path, arena_format(arena, ".popdial-%ld-%d", (long)getpid(), i));
        file = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (file < 0 && errno != EEXIST)
            return false;
    }
    if (old)
        take_over(file, old);
    if (fill(file, true, writer, context) && rename(temporary, path) == 0) {
        sync_folder(arena, path);
        return true;
    }
    int cause = errno;
    unlink(temporary);
    errno = cause;
    return false;
}

/* A signal to stop waits until the temporary file is gone. */
static bool replace_whole(Arena *arena, const char *path, const struct stat *old, Writer writer,
                          const void *context) {
    static const int stopping[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(stopping); i++)
        sigaddset(&held, stopping[i]);
    pthread_sigmask(SIG_BLOCK, &held, &before);
    bool good = replace(arena, follow_links(arena, path), old, writer, context);
    int cause = errno;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = cause;
    return good;
}

bool file_write(const char *path, Writer writer, const void *context, Error *error) {
    Arena arena = {0};
    struct stat old;
    bool exists = stat(path, &old) == 0;
    /* Devices, pipes and the names of open streams are written in place. */
    bool in_place = exists && (!S_ISREG(old.st_mode) || strncmp(path, "/dev/std", 8) == 0 ||
                               strncmp(path, "/dev/fd/", 8) == 0);
    bool good = in_place ? fill(open(path, O_WRONLY | O_APPEND | O_CLOEXEC), false, writer, context)
                         : replace_whole(&arena, path, exists ? &old : NULL, writer, context);
    if (!good)
        error_set(error, ERROR_COMPUTATION, "cannot write %s: %s", path, strerror(errno));
    arena_free(&arena);
    return good;
}

bool file_make_folders(const char *path, Error *error) {
    Arena arena = {0};
    char *folder = arena_text(&arena, path);
    bool good = true;
    for (char *slash = strchr(folder + (*folder == '/'), '/'); slash && good;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        int cause = mkdir(folder, 0700) == 0 ? 0 : errno;
        good = cause == 0 || file_is_folder(folder) ||
               GIVE_UP(error, "cannot make the folder %s: %s", folder, strerror(cause));
        *slash = '/';
    }
    arena_free(&arena);
    return good;
}

bool file_exists(const char *path) {
    return access(path, F_OK) == 0;
}

bool file_is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool file_is_regular(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool file_is_same(const char *a, const char *b) {
    struct stat first;
    struct stat second;
    return (strcmp(a, "-") == 0 ? fstat(STDIN_FILENO, &first) : stat(a, &first)) == 0 &&
           stat(b, &second) == 0 && S_ISREG(first.st_mode) && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

bool file_has_extension(const char *path, const char *extension) {
    const char *dot = strrchr(file_name(path), '.');
    return dot && text_same(dot, extension);
}

const char *file_name(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *file_stem(Arena *arena, const char *path) {
    const char *name = file_name(path);
    const char *dot = strrchr(name, '.');
    return text_clean(
        arena, arena_slice(arena, name, dot && dot > name ? (size_t)(dot - name) : strlen(name)));
}

const char *file_folder(Arena *arena, const char *path) {
    return beside(arena, follow_links(arena, path), ".");
}

const char *file_absolute(Arena *arena, const char *path) {
    char here[LONGEST_PATH];
    if (*path == '/' || !getcwd(here, sizeof here))
        return arena_text(arena, path);
    return arena_format(arena, "%s/%s", here, path);
}

const char *file_safe_name(Arena *arena, const char *text) {
    char *name = arena_new(arena, strlen(text) + 1, 1);
    char *end = name;
    for (bool gap = false; *text;) {
        uint32_t character = text_unaccent(text_next(&text));
        bool plain = character < 0x80 && isalnum((int)character);
        if (plain && gap && end > name)
            *end++ = '-';
        if (plain)
            *end++ = text_lower((char)character);
        gap = !plain;
    }
    return *name ? name : "scenario";
}

const char *file_expand(Arena *arena, const char *path) {
    const char *home = getenv("HOME");
    if (home && strncmp(path, "~/", 2) == 0)
        return arena_format(arena, "%s%s", home, path + 1);
    return arena_text(arena, path);
}

Notes file_list(Arena *arena, const char *folder) {
    Notes names = {0};
    DIR *entries = opendir(*folder ? folder : ".");
    for (const struct dirent *entry = NULL; entries && (entry = readdir(entries));)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            notes_add(&names, arena, arena_text(arena, entry->d_name));
    if (entries)
        closedir(entries);
    return names;
}
