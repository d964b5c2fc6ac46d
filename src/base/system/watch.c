#include "popdial/base/watch.h"

#include "popdial/base/file.h"

#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#endif

FileStamp file_stamp(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode))
        return (FileStamp){0};
    return (FileStamp){status.st_mtim, status.st_size, (long long)status.st_ino};
}

bool file_stamps_equal(FileStamp a, FileStamp b) {
    return a.modified.tv_sec == b.modified.tv_sec && a.modified.tv_nsec == b.modified.tv_nsec &&
           a.size == b.size && a.inode == b.inode;
}

Watch watch_new(void) {
    return (Watch){-1, -1};
}

void watch_free(Watch *watch) {
    if (watch->signal >= 0)
        close(watch->signal);
}

#ifdef __linux__
#include <sys/inotify.h>

/* The folder is looked up each time, since it may have been replaced by another. */
bool watch_follow(Watch *watch, const char *path) {
    if (path && watch->signal < 0)
        watch->signal = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    if (watch->signal < 0)
        return !path;
    Arena arena = {0};
    int folder = path ? inotify_add_watch(watch->signal, file_folder(&arena, path),
                                          IN_CLOSE_WRITE | IN_MOVED_TO | IN_DELETE | IN_MOVE_SELF)
                      : -1;
    arena_free(&arena);
    if (watch->folder >= 0 && watch->folder != folder)
        inotify_rm_watch(watch->signal, watch->folder);
    watch->folder = folder;
    char events[4096];
    while (read(watch->signal, events, sizeof events) > 0)
        continue;
    return !path || (folder >= 0 && file_exists(path));
}

#else

bool watch_follow(UNUSED Watch *watch, const char *path) {
    return !path;
}

#endif
