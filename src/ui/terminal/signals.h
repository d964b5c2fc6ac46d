/* Signals as bytes on a pipe. A thread waits for them, so there are no handlers. */
#ifndef POPDIAL_UI_TERMINAL_SIGNALS_H
#define POPDIAL_UI_TERMINAL_SIGNALS_H

#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    pthread_t thread;
    sigset_t watched;
    int pipe[2];
    atomic_bool stopping;
    atomic_bool ending; /* one has come that asks the program to end */
} Signals;

bool signals_start(Signals *signals);
/* The signals stay blocked, so that a second one cannot cut short the tidying up. */
void signals_stop(Signals *signals);
/* The next signal that has arrived, or 0. */
int signals_next(const Signals *signals);
/* Stops the process as Ctrl-Z would, and returns when it is continued. */
void signals_suspend(void);

/* Putting the terminal back when the program ends without warning: out of memory, or a crash. */

/* Call before changing the terminal's modes. */
void rescue_note_modes(void);
/* Puts them back, without waiting for the terminal. */
void rescue_modes(void);
/* `leaving` is what to send the terminal; NULL once it is back as it was. */
void rescue_arm(const char *leaving);

#endif
