#include "popdial/app/ask.h"

#include "popdial/base/text.h"
#include "popdial/document/country.h"

enum { ITEM_COUNTRY, ITEM_BUILT_IN, ITEM_TABLES, ITEM_WITHOUT_CENSUS };

/* Their baselines serve where the UN's tables are missing. */
static const struct {
    const char *scenario, *place;
} BUNDLED_RATES[] = {{"kenya-census", "Kenya"}, {"japan", "Japan"}};

static const char *follow_short_names(UNUSED const Explorer *explorer, Dialog *dialog) {
    const Opened *opened = dialog->context;
    const WppPlace *place = wpp_place_named(&opened->places, dialog->typed);
    dialog->meant = place ? place->name : NULL;
    return dialog->typed;
}

static Dialog *open_picker(Explorer *explorer, const char *title, const Opened *opened,
                           Retry retry) {
    Dialog *dialog = dialog_open(explorer, DIALOG_PICKER, title);
    dialog->context = opened;
    dialog->retry = retry;
    dialog->refill = follow_short_names;
    return dialog;
}

static bool accept_country(Explorer *explorer, const Dialog *dialog, const Item *item,
                           Error *error) {
    if (!item)
        return REFUSE(error, "nothing here matches '%s'", dialog->typed);
    Opening opening = ((const Opened *)dialog->context)->opening;
    /* The last select was the name that fitted several. */
    opening.selects.count -= opening.selects.count > 0;
    opening.country = arena_text(&explorer->arena, item->value);
    return dialog->retry(explorer, &opening, error);
}

void ask_which_country(Explorer *explorer, const Opened *opened, Retry retry) {
    const Choices *choices = &opened->choices;
    Dialog *dialog = open_picker(explorer, "Which country?", opened, retry);
    dialog->accept = accept_country;
    for (size_t i = 0; i < choices->labels.count; i++)
        dialog_add(dialog,
                   (Item){.label = choices->labels.lines[i],
                          .detail = i < choices->details.count ? choices->details.lines[i] : NULL});
    dialog_filter(explorer);
}

static bool accept_rates(Explorer *explorer, const Dialog *dialog, const Item *item, Error *error) {
    const Opened *opened = dialog->context;
    if (!item && opened->places.count > 0)
        return REFUSE(error, "nothing here matches '%s'", dialog->typed);
    /* Without tables, any other name is taken for a wish to have them. */
    item = item ? item : &(Item){.value = "", .id = ITEM_TABLES};
    const char *value = arena_text(&explorer->arena, item->value);
    Opening opening = {.name = model_for_ages()->name,
                       .census = item->id == ITEM_WITHOUT_CENSUS ? NULL : &opened->document,
                       .prefers_best = true,
                       .interactive = true};
    if (item->id == ITEM_BUILT_IN)
        opening.rates = value;
    else if (opened->places.count > 0)
        opening.wpp = opened->findings.wpp;
    if (item->id == ITEM_COUNTRY)
        opening.country = value;
    if (opening.wpp || opening.rates)
        return dialog->retry(explorer, &opening, error);
    ask_for_tables(explorer, &opening, dialog->retry);
    return true;
}

static void add_bundled(Dialog *dialog, const char *text, bool mentioned) {
    for (size_t i = 0; i < COUNT_OF(BUNDLED_RATES); i++)
        if (text_contains(text, BUNDLED_RATES[i].place) == mentioned)
            dialog_add(dialog, (Item){.label = BUNDLED_RATES[i].place,
                                      .detail = "Its headline rates, as bundled with popdial",
                                      .value = BUNDLED_RATES[i].scenario,
                                      .id = ITEM_BUILT_IN});
}

static void add_own(Dialog *dialog, const Opened *opened) {
    const Model *model = opened->document.scenario.model;
    dialog_add(dialog, (Item){.label = "My own",
                              .detail = "Set them with the sliders, or read them from files with o",
                              .value = model_for_ages()->name,
                              .id = ITEM_BUILT_IN});
    if (model != model_for_ages())
        dialog_add(dialog,
                   (Item){.label = arena_format(&dialog->arena, "My own, in %s", model->tab),
                          .detail = "The same, in the model that is open",
                          .value = model->name,
                          .id = ITEM_BUILT_IN});
    if (opened->opening.census)
        dialog_add(dialog, (Item){.label = "Open a country instead",
                                  .detail = "With the UN's pyramid, not this one",
                                  .id = ITEM_WITHOUT_CENSUS});
}

/* The likeliest comes first, for Enter to take. */
static void add_rates(Dialog *dialog, const Opened *opened) {
    const About *about = &opened->document.scenario.about;
    const WppPlaces *places = &opened->places;
    const char *text =
        arena_format(&dialog->arena, "%s %s", about->title, about->source ? about->source : "");
    const WppPlace *mentioned = country_mentioned(places, text);
    if (mentioned)
        dialog_add(dialog, (Item){.label = mentioned->name,
                                  .detail = "The UN's rates; the table names it"});
    if (places->count == 0)
        add_bundled(dialog, text, true);
    add_own(dialog, opened);
    if (places->count == 0) {
        dialog_add(dialog, (Item){.label = "Any country's",
                                  .detail = "Get the UN's tables first",
                                  .id = ITEM_TABLES});
        add_bundled(dialog, text, false);
    }
    for (size_t i = 0; i < places->count; i++)
        if (&places->places[i] != mentioned)
            dialog_add(dialog, (Item){.group = "The UN's rates",
                                      .label = places->places[i].name,
                                      .detail = places->places[i].short_names});
}

static const char *describe_census(Arena *arena, const Document *document) {
    const Scenario *scenario = &document->scenario;
    char *text = document->notes.count > 0
                     ? arena_format(arena, "%s.", notes_join(&document->notes, arena, "; "))
                     : arena_format(arena, "For %s: %s people in %s.", scenario->about.title,
                                    number_plain(scenario_size(scenario)).text,
                                    number_time(scenario->start).text);
    text[0] = text_upper(text[0]);
    return text;
}

void ask_whose_rates(Explorer *explorer, const Opened *opened, Retry retry) {
    Dialog *dialog =
        open_picker(explorer, "Whose rates of birth, death and migration?", opened, retry);
    dialog->accept = accept_rates;
    dialog->body = describe_census(&dialog->arena, &opened->document);
    dialog->problem = opened->error;
    add_rates(dialog, opened);
    dialog_filter(explorer);
}
