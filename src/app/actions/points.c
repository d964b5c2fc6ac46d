/* Asking where a path starts. */
#include "handlers.h"

#include "popdial/app/view.h"

#include <string.h>

static bool accept_start(Explorer *explorer, const Dialog *dialog, UNUSED const Item *item,
                         Error *error) {
    char text[TYPED_BYTES];
    char *rest = NULL;
    double point[2];
    memcpy(text, dialog->typed, sizeof text);
    /* A comma parts the two, unless a space does: 1,000 2,000. */
    const char *gaps = strchr(text + strspn(text, " "), ' ') ? " ;" : ",;";
    for (int i = 0; i <= 2; i++) {
        char *word = strtok_r(i == 0 ? text : NULL, gaps, &rest);
        if ((i < 2) != (word != NULL))
            return REFUSE(error, "type two numbers, such as 20 80");
        if (word && word[strlen(word) - 1] == ',')
            word[strlen(word) - 1] = '\0';
        if (word && !number_parse(word, &point[i], error))
            return false;
    }
    if (view_beside(explorer->tab) != VIEW_PHASE || !tab_scenario(explorer->tab)->model->definition)
        explorer->tab->view = VIEW_PHASE;
    return paths_start(explorer, tab_state(explorer->tab), point[0], point[1], error);
}

void act_start_path(Explorer *explorer, UNUSED int amount) {
    const Model *model = tab_scenario(explorer->tab)->model;
    int across = tab_state(explorer->tab);
    Dialog *dialog = dialog_open(explorer, DIALOG_PROMPT, "");
    dialog->title =
        arena_format(&dialog->arena, "Start a path at %s and %s =", model->outputs[across].name,
                     model->outputs[(across + 1) % model_state_count(model)].name);
    dialog->hint = "type two numbers such as 20 80  Enter start there  Esc cancel";
    dialog->accept = accept_start;
}

const char *no_plane(const Explorer *explorer) {
    return view_applies(VIEW_PHASE, explorer->tab) ? NULL : "A phase plane needs two states.";
}
