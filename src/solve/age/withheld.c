#include "withheld.h"

#include <string.h>

/* Each newborn then leaves exactly one child of the sex that gives birth. */
static void set_replacement(int sexes, Vitals *vitals) {
    double alive[AGES];
    double children = 0;
    lifetable_stable(vitals->hazard[sexes - 1], 0, alive);
    for (int age = 0; age < AGES; age++)
        children += alive[age] * vitals->fertility[age] * (sexes == SEXES ? 1 - vitals->boys : 1);
    for (int age = 0; age < AGES && children > 0; age++)
        vitals->fertility[age] /= children;
    vitals->capacity = OFF;
}

void withheld_apply(const Scenario *scenario, const Vitals *first, Vitals *vitals) {
    bool real = scenario->baseline && scenario->baseline->own[OWN_MIGRANTS];
    if (scenario->withheld >= (real ? WITHHELD_MIGRATION : WITHHELD_CALIBRATION))
        vitals->shift = NULL;
    if (scenario->withheld >= WITHHELD_MIGRATION)
        vitals->drift = vitals->migrants = vitals->migrants_per_person = vitals->local = 0;
    if (scenario->withheld >= WITHHELD_MORTALITY)
        memcpy(vitals->hazard, first->hazard, sizeof vitals->hazard);
    if (scenario->withheld >= WITHHELD_FERTILITY)
        set_replacement(scenario->model->age->sexes, vitals);
}
