#include "models.h"

#include "popdial/base/text.h"

static const Model *const MODELS[] = {
    &MODEL_EXPONENTIAL, &MODEL_BIRTH_DEATH, &MODEL_LOGISTIC,   &MODEL_FERTILITY, &MODEL_AGE_SOCIAL,
    &MODEL_COHORT,      &MODEL_EQUATIONS,   &MODEL_TRANSITION, &MODEL_MATRIX,
};

size_t model_count(void) {
    return COUNT_OF(MODELS);
}

const Model *model_at(size_t index) {
    return MODELS[index];
}

const Model *model_for_series(void) {
    return &MODEL_LOGISTIC;
}

const Model *model_for_ages(void) {
    return &MODEL_COHORT;
}

const Model *model_for_turning(void) {
    return &MODEL_TRANSITION;
}

const char *model_growth_law_name(int index) {
    static const char *const names[GROWTH_LAW_COUNT] = {"logistic", "exponential", "gompertz",
                                                        "transition"};
    return names[index];
}

const Model *model_find(const char *name, Error *error) {
    const char *names[COUNT_OF(MODELS)];
    for (size_t i = 0; i < COUNT_OF(MODELS); i++) {
        names[i] = MODELS[i]->name;
        if (text_same_name(name, names[i]))
            return MODELS[i];
    }
    text_refuse_name(error, "model", name, names, COUNT_OF(MODELS));
    return NULL;
}
