#include "editor.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>

extern char **environ; // NOLINT(readability-redundant-declaration): only some systems declare it.

enum { NOT_FOUND_BY_SHELL = 127 };

/* The shell splits the editor's own words, as git has it do, and env takes any settings before
 * them. The path is an argument, and stays text. */
#define SCRIPT                                                                                     \
    "editor=${VISUAL:-${EDITOR:-$(command -v nano || echo vi)}}; eval \"exec env $editor\" "       \
    "'\"$1\"'"

bool editor_run(const char *path, Error *error) {
    Arena arena = {0};
    char *const arguments[] = {arena_text(&arena, "sh"),
                               arena_text(&arena, "-c"),
                               arena_text(&arena, SCRIPT),
                               arena_text(&arena, "sh"),
                               arena_format(&arena, "%s%s", *path == '/' ? "" : "./", path),
                               NULL};
    posix_spawnattr_t attributes;
    sigset_t signals;
    pid_t child = 0;
    int status = 0;
    posix_spawnattr_init(&attributes);
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigaddset(&signals, SIGPIPE);
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    int fault = posix_spawn(&child, "/bin/sh", NULL, &attributes, arguments, environ);
    posix_spawnattr_destroy(&attributes);
    arena_free(&arena);
    if (fault != 0)
        return GIVE_UP(error, "cannot start an editor: %s", strerror(fault));
    /* Ctrl-Z stops the editor, and then the whole job must stop for the shell to notice. */
    while (waitpid(child, &status, WUNTRACED) < 0 ? errno == EINTR : WIFSTOPPED(status))
        if (WIFSTOPPED(status))
            raise(SIGSTOP);
    if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND_BY_SHELL)
        return REFUSE(error, "the editor was not found; set EDITOR, or edit %s in another window",
                      path);
    return status == 0 ||
           REFUSE(error, "the editor ended with an error; whatever it saved in %s is read", path);
}
