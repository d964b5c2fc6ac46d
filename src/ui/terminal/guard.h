/* A terminal that stops reading blocks whoever writes to it. A thread then keeps the user's work,
 * and obeys a signal to end. It never wakes while nothing is being written. */
#ifndef POPDIAL_UI_TERMINAL_GUARD_H
#define POPDIAL_UI_TERMINAL_GUARD_H

#include "signals.h"

#include "popdial/app/explorer.h"

typedef struct {
    Explorer *explorer;
    const Signals *signals;
    pthread_t thread;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    unsigned long writes; /* odd during one */
    bool running, stopping;
} Guard;

/* Without a thread to be had, there is no guard. */
void guard_start(Guard *guard, Explorer *explorer, const Signals *signals);
void guard_stop(Guard *guard);
/* Call before and after writing to the terminal, and leave the explorer alone in between. */
void guard_pass(Guard *guard);

#endif
