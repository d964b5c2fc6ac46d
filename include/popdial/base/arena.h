/* Memory. An arena owns many small allocations and frees them together. Allocation never
 * returns NULL: every input is bounded, so running out of memory ends the program. */
#ifndef POPDIAL_BASE_ARENA_H
#define POPDIAL_BASE_ARENA_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
/* `item` points to each of the items in turn. With none, `items` may be NULL. */
// NOLINTBEGIN(bugprone-macro-parentheses): `item` is a name that is being declared.
#define FOR_EACH(item, items, count)                                                               \
    for (__typeof__(&*(items)) item = (items); (count) != 0 && (item) < (items) + (count); (item)++)
// NOLINTEND(bugprone-macro-parentheses)
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#define UNUSED __attribute__((unused))
#define NEVER_NULL __attribute__((returns_nonnull))

/* Raised first if memory runs out, for whoever has something to put back. It is ignored by default.
 */
#define OUT_OF_MEMORY_SIGNAL SIGURG

/* Zeroed heap memory, for free(). */
NEVER_NULL void *heap_new(size_t count, size_t size);
NEVER_NULL void *heap_resize(void *memory, size_t count, size_t size);

/* A zeroed Arena is empty and ready. */
typedef struct {
    struct ArenaBlock *blocks;
} Arena;

NEVER_NULL void *arena_new(Arena *arena, size_t count, size_t size);
NEVER_NULL void *arena_copy(Arena *arena, const void *items, size_t count, size_t size);
/* Returns `items` with room for one more. `items` must be NULL or come from this function. */
NEVER_NULL void *arena_grow(Arena *arena, void *items, size_t count, size_t size);
NEVER_NULL char *arena_text(Arena *arena, const char *text);
NEVER_NULL char *arena_slice(Arena *arena, const char *text, size_t length);
NEVER_NULL char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
/* Moves everything in `from` into `arena`. */
void arena_adopt(Arena *arena, Arena *from);
void arena_free(Arena *arena);

#endif
