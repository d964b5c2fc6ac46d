#include "tables.h"

#include "popdial/model/model.h"

double country_total(const PastPyramid *pyramid) {
    double total = 0;
    for (int group = 0; group < MAX_GROUPS; group++)
        total += pyramid->people[MALE][group] + pyramid->people[FEMALE][group];
    return total;
}

const PastPyramid *country_pyramid(const Country *country, double year) {
    for (size_t i = 0; i < country->pyramid_count; i++)
        if (country->pyramids[i].time == year)
            return &country->pyramids[i];
    return NULL;
}

Series country_totals(Arena *arena, const Country *country) {
    Series totals = {0};
    FOR_EACH (pyramid, country->pyramids, country->pyramid_count)
        series_add(&totals, arena, pyramid->time, round(country_total(pyramid)));
    return totals;
}

const AgeTable *country_ages(Arena *arena, const Baseline *baseline, const PastPyramid *pyramid) {
    AgeGroup *groups = arena_new(arena, MAX_GROUPS, sizeof *groups);
    for (int i = 0; i < MAX_GROUPS; i++)
        groups[i] = (AgeGroup){i * GROUP_YEARS,
                               i + 1 < MAX_GROUPS ? (i + 1) * GROUP_YEARS - 1 : OPEN_ENDED,
                               {pyramid->people[MALE][i], pyramid->people[FEMALE][i]}};
    int births = model_find_output(model_for_ages(), "births", &(Error){0});
    return ages_single(arena, &(AgeTable){.groups = groups, .count = MAX_GROUPS, .has_sexes = true},
                       &baseline->past.figures[births], pyramid->time);
}

bool country_set_path(Country *country, const char *param, Series path, Error *error) {
    const Model *model = model_for_ages();
    int index = model_find_param(model, param, error);
    if (index == NOT_FOUND)
        return false;
    for (size_t i = 0; i < path.count; i++)
        if (!param_check(&model->params[index], path.value[i], error))
            return PLACED(error, "%s in %s", country->name, number_time(path.time[i]).text);
    country->baseline.paths[index] = path;
    return true;
}

void country_set_figure(Country *country, const char *output, Series figure) {
    int index = model_find_output(model_for_ages(), output, &(Error){0});
    if (index != NOT_FOUND)
        country->baseline.past.figures[index] = figure;
}
