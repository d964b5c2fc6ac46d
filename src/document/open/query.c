#include "popdial/document/opening.h"

DataQuery opening_query(const Opening *opening, const char *path, DataKind kind) {
    return (DataQuery){.path = path,
                       .spool = opening->spool,
                       .kind = kind,
                       .selects = opening->selects,
                       .decimal = opening->decimal,
                       .dates = opening->dates,
                       .job = opening->job,
                       .roles = opening->roles,
                       .sheet = opening->sheet,
                       .range = opening->range,
                       .header = opening->header,
                       .encoding = opening->encoding,
                       .scale = opening->scale,
                       .time = MISSING};
}

bool opening_read(Arena *arena, const Opening *opening, const DataQuery *query, Reading *reading,
                  Error *error) {
    bool good = data_read(arena, query, reading, error);
    if (!good && opening->choices)
        *opening->choices = reading->choices;
    opening->findings->read_table = true;
    opening->findings->unclear = !good && (opening->columns.count == 0 || reading->hints->option) &&
                                 reading->choices.labels.count == 0 &&
                                 reading->glimpse.column_count > 1;
    return good;
}
