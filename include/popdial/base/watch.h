/* Noticing that a file has been saved. */
#ifndef POPDIAL_BASE_WATCH_H
#define POPDIAL_BASE_WATCH_H

#include <stdbool.h>
#include <time.h>

/* Differs between any two saves of a file. All zero if there is no such file. */
typedef struct {
    struct timespec modified;
    long long size, inode;
} FileStamp;

FileStamp file_stamp(const char *path);
bool file_stamps_equal(FileStamp a, FileStamp b);

/* Wakes a poll loop when a file is written in the watched file's folder. Editors often save by
 * renaming, so the file itself cannot be watched. */
typedef struct {
    int signal; /* readable after a write; -1 where the system cannot tell */
    int folder;
} Watch;

Watch watch_new(void);
void watch_free(Watch *watch);
/* Watches `path`, or nothing if it is NULL, and takes any wake-ups that are waiting. Returns false
 * if the caller must look for changes on a timer instead. */
bool watch_follow(Watch *watch, const char *path);

#endif
