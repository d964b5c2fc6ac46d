#include "popdial/document/query.h"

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
                       .encoding = opening->encoding,
                       .scale = opening->scale,
                       .time = MISSING};
}
