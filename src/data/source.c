#include "source.h"

static const InputRules DATA_FILE = {"a data file", 256, "save it as CSV", true};

Input *source_open(Arena *arena, const DataQuery *query, Reading *reading, Error *error) {
    (void)arena, (void)reading;
    return input_open(query->path, &DATA_FILE, error);
}
