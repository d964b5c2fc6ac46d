/* The keys for countries. */
#include "handlers.h"

#include "popdial/app/intake.h"

void act_countries(Explorer *explorer, int ask_folder) {
    explorer_pick_country(explorer, ask_folder);
}
