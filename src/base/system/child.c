#include "popdial/base/child.h"

#include "popdial/base/arena.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

static void redirect(posix_spawn_file_actions_t *actions, int from, int to) {
    if (from == NO_STREAM)
        posix_spawn_file_actions_addopen(actions, to, "/dev/null", O_RDWR, 0);
    else
        posix_spawn_file_actions_adddup2(actions, from, to);
}

static char **writable(Arena *arena, const char *const *words) {
    size_t count = 0;
    while (words[count])
        count++;
    char **arguments = arena_new(arena, count + 1, sizeof *arguments);
    for (size_t i = 0; i < count; i++)
        arguments[i] = arena_text(arena, words[i]);
    return arguments;
}

int child_start(const char *const *words, Streams streams, pid_t *child) {
    Arena arena = {0};
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    posix_spawn_file_actions_init(&actions);
    redirect(&actions, streams.input, STDIN_FILENO);
    redirect(&actions, streams.output, STDOUT_FILENO);
    redirect(&actions, streams.errors, STDERR_FILENO);
    int failure =
        posix_spawnp(child, words[0], &actions, &attributes, writable(&arena, words), environ);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    arena_free(&arena);
    return failure;
}

int child_wait(pid_t child) {
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}
