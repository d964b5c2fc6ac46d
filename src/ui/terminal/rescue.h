/* Putting the terminal back when the program ends without warning: out of memory, or a crash. */
#ifndef POPDIAL_UI_TERMINAL_RESCUE_H
#define POPDIAL_UI_TERMINAL_RESCUE_H

/* Call before changing the terminal's modes. */
void rescue_note_modes(void);
/* `leaving` is what to send the terminal; NULL once it is back as it was. */
void rescue_arm(const char *leaving);

#endif
