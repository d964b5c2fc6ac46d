/* The functions behind the action table, by the file that holds them. */
#ifndef POPDIAL_APP_ACT_H
#define POPDIAL_APP_ACT_H

#include "popdial/app/explorer.h"

/* adjust.c */
void act_pick(Explorer *explorer, int direction);
void act_adjust(Explorer *explorer, int stops);
void act_type(Explorer *explorer, int unused);
void act_method(Explorer *explorer, int direction);
void act_travel(Explorer *explorer, int direction);
void act_reset(Explorer *explorer, int unused);
const char *only_one_method(const Explorer *explorer);

/* look.c */
void act_cursor(Explorer *explorer, int stops);
void act_play(Explorer *explorer, int unused);
void act_view(Explorer *explorer, int direction);
void act_output(Explorer *explorer, int direction);
void act_zoom(Explorer *explorer, int unused);
void act_back(Explorer *explorer, int unused);
void act_refit(Explorer *explorer, int unused);
void act_percent(Explorer *explorer, int direction);
const char *only_one_output(const Explorer *explorer);

/* fitting.c */
void act_fit(Explorer *explorer, int unused);
void act_fit_menu(Explorer *explorer, int unused);
const char *no_observations(const Explorer *explorer);

/* pins.c */
void act_pin(Explorer *explorer, int unused);
void act_pin_menu(Explorer *explorer, int unused);
const char *no_pins(const Explorer *explorer);

/* changing.c */
void act_change_menu(Explorer *explorer, int unused);

/* countries.c */
void act_countries(Explorer *explorer, int ask_folder);
void countries_remember(const char *folder);

/* teaching.c */
void act_lesson_step(Explorer *explorer, int direction);
const char *no_lesson(const Explorer *explorer);
void teaching_show(Explorer *explorer, const Lesson *lesson, int index);
/* Does nothing outside a lesson. The menu of lessons leads back to the step. */
void teaching_leave(Explorer *explorer);
void act_lessons(Explorer *explorer, int unused);

/* reload.c */
void reload_note_file(Explorer *explorer, const Opening *opening, const Document *document);
void reload_follow(Explorer *explorer, double now);

/* uncertainty.c */
void act_bands(Explorer *explorer, int unused);
void act_global(Explorer *explorer, int unused);

/* goal.c */
void act_goal(Explorer *explorer, int unused);

/* saving.c */
void act_save(Explorer *explorer, int unused);
void act_export(Explorer *explorer, int unused);

/* resume.c */
void act_quit(Explorer *explorer, int unused);
bool explorer_has_unkept(const Explorer *explorer);
/* After a save, there is nothing of the tab to resume. */
void resume_forget(Tab *tab);

/* task.c: `finish` is called with the answer if it is good. Any change to the scenario cancels. */
void explorer_start_task(Explorer *explorer, const char *doing, const Question *question,
                         void (*finish)(Explorer *explorer, const Answer *answer));
void task_cancel(Explorer *explorer);
void task_follow(Explorer *explorer);

/* open.c */
bool explorer_open_named(Explorer *explorer, const char *name, Error *error);
/* Whether the open model could take the user's own series, and does not have it yet. */
bool explorer_can_take_data(const Explorer *explorer);
void act_tab(Explorer *explorer, int index);

/* picker.c */
void act_open(Explorer *explorer, int unused);

/* pages.c */
void act_help(Explorer *explorer, int unused);
void act_notes(Explorer *explorer, int unused);

#endif
