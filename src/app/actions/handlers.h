/* The functions behind the action table, by the file that holds them. */
#ifndef POPDIAL_APP_ACTIONS_HANDLERS_H
#define POPDIAL_APP_ACTIONS_HANDLERS_H

#include "popdial/app/actions.h"
#include "popdial/app/explorer.h"

/* adjust.c */
void act_pick(Explorer *explorer, int direction);
void act_adjust(Explorer *explorer, int stops);
void act_method(Explorer *explorer, int direction);
void act_travel(Explorer *explorer, int direction);
void act_reset(Explorer *explorer, int amount);
const char *only_one_method(const Explorer *explorer);

/* value.c */
void act_type(Explorer *explorer, int amount);

/* viewing.c */
void act_cursor(Explorer *explorer, int stops);
void act_go_to(Explorer *explorer, int amount);
void act_play(Explorer *explorer, int amount);

void act_output(Explorer *explorer, int direction);
void act_zoom(Explorer *explorer, int amount);
void act_back(Explorer *explorer, int amount);

void act_percent(Explorer *explorer, int direction);
void act_bands(Explorer *explorer, int amount);
void act_global(Explorer *explorer, int amount);
void act_pyramid_percent(Explorer *explorer, int amount);
void act_pyramids_apart(Explorer *explorer, int amount);

const char *only_one_output(const Explorer *explorer);

/* outcome.c */
void act_outcome(Explorer *explorer, int amount);

/* fit_menu.c */
void act_fit(Explorer *explorer, int amount);
void act_fit_menu(Explorer *explorer, int amount);
const char *no_observations(const Explorer *explorer);

/* models.c */
void act_rank(Explorer *explorer, int amount);
void act_pick_model(Explorer *explorer, int direction);
void act_take_model(Explorer *explorer, int amount);
const char *not_ranking(const Explorer *explorer);
const char *while_ranking(const Explorer *explorer);

/* pins.c */
void act_pin(Explorer *explorer, int amount);
void act_pin_menu(Explorer *explorer, int amount);

void act_variants(Explorer *explorer, int amount);
const char *no_variants(const Explorer *explorer);

/* change.c */
void act_change(Explorer *explorer, int amount);

/* finding.c */
void act_view(Explorer *explorer, int direction);
void act_view_menu(Explorer *explorer, int amount);
void show_actions(Explorer *explorer, const Action *actions, size_t count);

/* lessons.c */
void act_lesson_step(Explorer *explorer, int direction);
const char *no_lesson(const Explorer *explorer);
void act_add_step(Explorer *explorer, int amount);
void show_own_steps(Explorer *explorer, int selected);
void ask_guess(Explorer *explorer);
void ask_to_save_lesson(Explorer *explorer);
void act_lessons(Explorer *explorer, int amount);

/* points.c */
void act_start_path(Explorer *explorer, int amount);

const char *no_plane(const Explorer *explorer);

/* chance.c */
void act_risk_level(Explorer *explorer, int amount);
void act_make_random(Explorer *explorer, int amount);
const char *no_risk(const Explorer *explorer);
const char *no_counted_risk(const Explorer *explorer);
bool shows_risk(const Explorer *explorer);

/* equations.c */
void ask_new_model(Explorer *explorer);
/* The first value typed for a parameter of the user's equations is part of the model: later runs
 * are compared with it, and not with the guess that it replaces. False for any other. */
bool take_first_value(Explorer *explorer, const Scenario *scenario, int dial);
void act_equations(Explorer *explorer, int amount);

/* goal.c */
void act_goal(Explorer *explorer, int amount);

/* saving.c */
void act_save(Explorer *explorer, int amount);
void act_editor(Explorer *explorer, int amount);
void act_export(Explorer *explorer, int amount);
void act_quit(Explorer *explorer, int amount);

/* tabs.c */
void act_tab(Explorer *explorer, int index);

/* picker.c */
void act_open(Explorer *explorer, int amount);
void act_countries(Explorer *explorer, int ask_folder);
void act_columns(Explorer *explorer, int amount);
const char *no_table(const Explorer *explorer);

/* figures.c */
/* To start afresh, or with `scenario`, to correct its figures. */
void ask_for_figures(Explorer *explorer, const Scenario *scenario);
bool has_typed_figures(const Explorer *explorer);

/* rates.c */
void ask_for_rates(Explorer *explorer);

/* areas.c */
void act_next_area(Explorer *explorer, int direction);
const char *no_areas(const Explorer *explorer);
bool has_areas(const Explorer *explorer);

/* likely.c */
bool is_typed(const Explorer *explorer);
bool is_staged(const Explorer *explorer);
bool is_in_plane(const Explorer *explorer);
bool is_on_step(const Explorer *explorer);
bool is_country(const Explorer *explorer);
bool is_census(const Explorer *explorer);
bool invites_change(const Explorer *explorer);
bool is_fitted(const Explorer *explorer);
bool has_result(const Explorer *explorer);
bool is_first_look(const Explorer *explorer);
bool is_making_lesson(const Explorer *explorer);
bool is_plain(const Explorer *explorer);
bool has_own_data(const Explorer *explorer);
bool wants_fit(const Explorer *explorer);
bool counts_ages(const Explorer *explorer);

/* pages.c */
void show_help(Explorer *explorer, const Action *actions, size_t count);
void act_notes(Explorer *explorer, int amount);

/* Without `from` it begins at the cursor, or from the end at the start. Without `by` it is at once.
 */
typedef struct {
    const char *value, *from, *by;
} TypedChange;

bool change_slider(Explorer *explorer, TypedChange typed, Error *error);

#endif
