/* The views of the chart panel, each as a plot, a table or both, ready to draw or export. */
#ifndef POPDIAL_APP_VIEW_H
#define POPDIAL_APP_VIEW_H

#include "popdial/app/explorer.h"
#include "popdial/report/outcome_map.h"

typedef struct {
    const char *title;
    const char *question;     /* in place of the whole title, answered in the corner; or NULL */
    const char *readout;      /* the figure at the cursor */
    const char *gap;          /* to the run that it is compared with, or NULL */
    const char *bare_readout; /* without its unit, where room is short; or NULL */
    const char *remark;
    const char *preamble; /* lines above a table, or NULL */
    const char *absent;   /* why there is nothing to show, or NULL */
    Topic topic;
    bool current;       /* false while it shows an older answer */
    const char *corner; /* for the top border: the model that was fitted, or a remark; or NULL */
    bool has_plot;
    Plot plot;
    const OutcomeMap *map; /* in place of a plot; or NULL */
    const Stages *stages;  /* likewise */
    int across;    /* a phase plane's state along x, where a click starts a path; else NOT_FOUND */
    bool steady;   /* its axes may grow to hold it */
    double cursor; /* along x, or MISSING */
    Table table;
    size_t table_column;    /* the one to keep in sight */
    size_t table_row;       /* the one to keep in sight */
    unsigned spare_columns; /* a bit for each that a narrow panel can do without */
} Content;

#define NO_VIEW VIEW_COUNT

/* What the open view puts in the places of the chart, the pyramid and the sensitivity table. The
 * last two may be NO_VIEW. */
typedef struct {
    View main, second, table;
} ViewParts;

enum { MOST_VIEWS = 9 };

typedef struct {
    View view;
    int key;
    const char *help;
    bool open;
} ViewOffer;

ViewParts view_parts(const Tab *tab);
bool view_shows(const Tab *tab, Topic topic);
/* The views that have something to say here. Returns how many. */
size_t view_offers(const Tab *tab, ViewOffer offers[MOST_VIEWS]);
bool view_applies(View view, const Tab *tab);
bool view_is_table(View view);
bool view_is_working(View view);
int view_digit(View view);
/* Where the cursor goes in so many moves: by the method's steps, in its working. */
double view_stop_after(const Tab *tab, int count);
const char *view_name(View view);
/* The answer that the view shows. */
Topic view_topic(View view);
/* The view that takes the pyramid's place where there is none. */
View view_beside(const Tab *tab);
/* Whether a panel shows the equilibria or the stages. */
bool view_needs_portrait(const Tab *tab);
/* The table is made only if there is no plot, or if `with_table` asks for it. */
Content view_content(const Explorer *explorer, View view, bool with_table, Arena *arena);

/* Moves the start of the state `across`, and of the one after it. The old start stays as a thin
 * path. */
bool paths_start(Explorer *explorer, int across, double x, double y, Error *error);

#endif
