#include "popdial/base/arena.h"

#include <signal.h>
#include <stdalign.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A sanitizer sees an overrun only if each allocation is a block of its own. */
#ifdef SANITIZED
enum { BLOCK_BYTES = 0 };
#else
enum { BLOCK_BYTES = 8192 };
#endif

enum { FIRST_CAPACITY = 4 };

typedef struct ArenaBlock {
    struct ArenaBlock *next;
    size_t used, size;
    alignas(max_align_t) unsigned char bytes[];
} ArenaBlock;

static _Noreturn void out_of_memory(void) {
    raise(OUT_OF_MEMORY_SIGNAL);
    fputs("popdial: out of memory\n", stderr);
    _Exit(1);
}

static size_t bytes_for(size_t count, size_t size) {
    if (size != 0 && count > SIZE_MAX / 2 / size)
        out_of_memory();
    size_t bytes = count * size;
    return bytes > 0 ? bytes : 1;
}

void *heap_new(size_t count, size_t size) {
    void *memory = calloc(1, bytes_for(count, size));
    if (!memory)
        out_of_memory();
    return memory;
}

void *heap_resize(void *memory, size_t count, size_t size) {
    void *resized = realloc(memory, bytes_for(count, size));
    if (!resized)
        out_of_memory();
    return resized;
}

void *arena_new(Arena *arena, size_t count, size_t size) {
    const size_t align = alignof(max_align_t);
    size_t bytes = (bytes_for(count, size) + align - 1) / align * align;
    ArenaBlock *block = arena->blocks;
    if (!block || block->size - block->used < bytes) {
        bool large = bytes > BLOCK_BYTES / 4;
        size_t room = large ? bytes : BLOCK_BYTES;
        /* A large allocation goes behind the current block, which still has room to give. */
        ArenaBlock **link = large && block ? &block->next : &arena->blocks;
        block = heap_new(1, sizeof *block + room);
        block->size = room;
        block->next = *link;
        *link = block;
    }
    block->used += bytes;
    return block->bytes + block->used - bytes;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size) {
    void *copy = arena_new(arena, count, size);
    if (count > 0)
        memcpy(copy, items, count * size);
    return copy;
}

void *arena_grow(Arena *arena, void *items, size_t count, size_t size) {
    if (!items)
        return arena_new(arena, FIRST_CAPACITY, size);
    bool full = count >= FIRST_CAPACITY && (count & (count - 1)) == 0;
    return full ? memcpy(arena_new(arena, 2 * count, size), items, count * size) : items;
}

char *arena_slice(Arena *arena, const char *text, size_t length) {
    char *copy = arena_new(arena, length + 1, 1);
    if (length > 0)
        memcpy(copy, text, length);
    return copy;
}

char *arena_text(Arena *arena, const char *text) {
    return arena_slice(arena, text, strlen(text));
}

char *arena_format(Arena *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char brief[128];
    int length = vsnprintf(brief, sizeof brief, format, arguments);
    va_end(arguments);
    if (length >= 0 && (size_t)length < sizeof brief)
        return arena_slice(arena, brief, (size_t)length);
    size_t size = length > 0 ? (size_t)length + 1 : 1;
    char *text = arena_new(arena, size, 1);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

void arena_adopt(Arena *arena, Arena *from) {
    ArenaBlock **end = &from->blocks;
    while (*end)
        end = &(*end)->next;
    *end = arena->blocks;
    arena->blocks = from->blocks;
    from->blocks = NULL;
}

void arena_free(Arena *arena) {
    while (arena->blocks) {
        ArenaBlock *block = arena->blocks;
        arena->blocks = block->next;
        free(block);
    }
}
