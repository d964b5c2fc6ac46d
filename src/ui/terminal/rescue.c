#include "signals.h"

#include "popdial/base/arena.h"

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

static const int FATAL[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, OUT_OF_MEMORY_SIGNAL};

/* A signal handler takes no context, so this is the program's one global. */
static struct {
    struct termios modes;
    char leaving[256];
    struct sigaction earlier[COUNT_OF(FATAL)];
    bool armed;
} rescue;

static void hand_back(void) {
    for (size_t i = 0; i < COUNT_OF(FATAL); i++)
        sigaction(FATAL[i], &rescue.earlier[i], NULL);
}

static void restore(int number, siginfo_t *sender, UNUSED void *unused) {
    if (number == OUT_OF_MEMORY_SIGNAL && sender->si_pid != getpid())
        return;
    ssize_t ignored = write(STDOUT_FILENO, rescue.leaving, strlen(rescue.leaving));
    (void)ignored;
    tcsetattr(STDIN_FILENO, TCSAFLUSH, &rescue.modes);
    hand_back();
    raise(number);
}

void rescue_note_modes(void) {
    tcgetattr(STDIN_FILENO, &rescue.modes);
}

void rescue_modes(void) {
    tcsetattr(STDIN_FILENO, TCSANOW, &rescue.modes);
}

void rescue_arm(const char *leaving) {
    struct sigaction action = {.sa_sigaction = restore, .sa_flags = SA_SIGINFO | SA_RESTART};
    if (rescue.armed)
        hand_back();
    rescue.armed = leaving != NULL;
    if (!leaving)
        return;
    snprintf(rescue.leaving, sizeof rescue.leaving, "%s", leaving);
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(FATAL); i++)
        sigaction(FATAL[i], &action, &rescue.earlier[i]);
}
