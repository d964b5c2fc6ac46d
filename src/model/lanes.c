#include "popdial/model/lanes.h"

#include <stdint.h>

double *lanes_new_doubles(Arena *arena, size_t count) {
    const size_t line = 64;
    char *bytes = arena_new(arena, count * sizeof(double) + line, 1);
    return (void *)(bytes + (line - (uintptr_t)bytes % line) % line);
}

double *lanes_new_rows(Arena *arena, size_t rows) {
    return lanes_new_doubles(arena, rows * LANES);
}
