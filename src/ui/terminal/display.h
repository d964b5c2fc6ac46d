/* The terminal's picture, through curses. Only display.c sees curses. */
#ifndef POPDIAL_UI_TERMINAL_DISPLAY_H
#define POPDIAL_UI_TERMINAL_DISPLAY_H

#include "popdial/ui/screen.h"

typedef struct Display Display;

Display *display_open(Error *error);
void display_close(Display *display);
/* Hands the terminal back for a while, and takes it again. */
void display_leave(Display *display);
void display_return(Display *display);

/* Gives `screen` the terminal's present size. */
void display_measure(Display *display, Screen *screen);
/* Sends what has changed since the last time. */
void display_show(Display *display, const Screen *screen);

#endif
