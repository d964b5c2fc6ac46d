/* Keeping a piece of work: what the user makes of one opened document. A tab has one at a time. */
#ifndef POPDIAL_APP_AUTOSAVE_H
#define POPDIAL_APP_AUTOSAVE_H

#include "popdial/app/kept.h"
#include "popdial/app/tab.h"

typedef struct {
    const Document *opened; /* NULL while the tab is empty */
    Document safe;          /* as last opened, saved or kept */
    bool owed;              /* it is to be kept even if it equals `safe` */
    Claim claim;
    const Document *unfiled; /* the tab's last opened document that was itself unsaved work */
} Autosave;

/* Starts a new piece if the tab has come to another document, as by undo. The old file stays. */
void autosave_follow(Autosave *autosave, const Tab *tab);
/* After a reload in place, it is still the same piece. */
void autosave_carry(Autosave *autosave, const Tab *tab);
bool autosave_is_unkept(const Autosave *autosave, const Tab *tab);
/* Writes it, or makes its file the latest. Does nothing if there is no unsaved work. */
bool autosave_keep(Autosave *autosave, const Tab *tab, const char *run, Error *error);
/* The document that the tab has just opened is unsaved work, from the claimed file if any. */
void autosave_adopt(Autosave *autosave, const Tab *tab, Claim claim);
/* As the tab stands, there is nothing of it to resume. */
void autosave_forget(Autosave *autosave, const Tab *tab);
/* The tab's equations were edited, which is the same piece of work going on. */
void autosave_retype(Autosave *autosave, const Tab *tab);

#endif
