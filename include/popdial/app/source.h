/* The files that the explorer's work came from. */
#ifndef POPDIAL_APP_SOURCE_H
#define POPDIAL_APP_SOURCE_H

#include "popdial/app/dialog.h"
#include "popdial/app/tab.h"
#include "popdial/base/watch.h"
#include "popdial/document/lesson.h"

/* A scenario file as one tab knows it. */
typedef struct Source {
    struct Source *earlier;
    const Tab *tab;
    Opening opening;
    const char *path;
    const char *full_path;
    Document document; /* what it held when it was last read or saved */
    FileStamp stamp;   /* at that time */
    FileStamp tried;   /* at the last attempt to read it */
    Error fault;       /* why its latest edit was not taken */
} Source;

/* Zeroed, it is empty. */
typedef struct {
    Source *latest;
    Source *reloading;
    Notes tables;    /* the paths of data files */
    const char *wpp; /* the UN's tables that were read last, or NULL */
} Sources;

/* The file that a tab's work was opened from or saved to; or NULL. */
Source *sources_of_tab(const Sources *sources, const Tab *tab);
Source *sources_of_lesson(const Sources *sources, const Lesson *lesson);

/* Notes the data files that an opening has read. */
void sources_note_tables(Sources *sources, Arena *arena, const Opening *opening);
/* Notes the scenario file, if any, that an opening has read into a tab. */
void sources_note_opened(Sources *sources, Arena *arena, const Tab *tab, const Opening *opening,
                         const Document *document);
/* Notes that the UN's tables have been read, and remembers them for other runs. */
void sources_note_wpp(Sources *sources, Arena *arena, const char *wpp);
/* The UN's tables: those read last, else those downloaded, else those remembered; or NULL. */
const char *sources_wpp(const Sources *sources, Arena *arena);
/* Notes that a tab has been written to its `save_path`. */
void sources_note_saved(Sources *sources, Arena *arena, const Tab *tab, const char *path,
                        const Document *document);

/* These go by the file, whatever path or link names it. */
bool sources_have_table(const Sources *sources, const char *path);
bool sources_have_scenario(const Sources *sources, const char *path);
/* Whether the file is not as the tab, or failing that any tab, last read or wrote it. */
bool sources_changed(const Sources *sources, const Tab *tab, const char *path);

#endif
