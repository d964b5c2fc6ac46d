#include "containers.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

/* Offsets in the header, and in an entry of the directory. */
enum {
    HEADER_SHIFT = 30,
    HEADER_TABLE_SECTORS = 44,
    HEADER_DIRECTORY = 48,
    HEADER_SMALL_TABLE = 60,
    HEADER_MORE_PLACES = 68,
    HEADER_PLACES = 76,
    HEADER_BYTES = 512
};
enum { ENTRY_LEFT = 68, ENTRY_RIGHT = 72, ENTRY_CHILD = 76, ENTRY_START = 116, ENTRY_SIZE = 120 };
enum { ENTRY_BYTES = 128, SMALL_SECTOR = 64, SMALL_STREAM = 4096, LONGEST_NAME = 32 };

#define END_OF_CHAIN 0xFFFFFFFEU

/* Sectors, and the table that gives the next after each. */
typedef struct {
    Arena *arena;
    Bytes sectors, table;
    size_t sector_size;
} Store;

uint32_t bytes_number(Bytes bytes, size_t offset, size_t size) {
    uint32_t number = 0;
    for (size_t i = 0; i < size && offset + size <= bytes.count; i++)
        number |= (uint32_t)bytes.at[offset + i] << (8 * i);
    return number;
}

/* The last may be short, and one that is not there is empty. */
static Bytes sector_of(const Store *store, uint32_t index) {
    uint64_t start = (uint64_t)index * store->sector_size;
    if (start >= store->sectors.count)
        return (Bytes){store->sectors.at, 0};
    size_t left = store->sectors.count - (size_t)start;
    return (Bytes){store->sectors.at + start,
                   left < store->sector_size ? left : store->sector_size};
}

static bool read_chain(const Store *store, uint32_t first, Bytes *chain) {
    size_t count = 0;
    for (uint32_t at = first; at != END_OF_CHAIN;
         at = bytes_number(store->table, 4 * (size_t)at, 4)) {
        size_t length = sector_of(store, at).count;
        if (length == 0 || at >= store->table.count / 4 || count % store->sector_size != 0 ||
            count + length > store->sectors.count)
            return false;
        count += length;
    }
    unsigned char *bytes = arena_new(store->arena, count + 1, 1);
    *chain = (Bytes){bytes, count};
    for (uint32_t at = first; at != END_OF_CHAIN;
         at = bytes_number(store->table, 4 * (size_t)at, 4)) {
        Bytes sector = sector_of(store, at);
        memcpy(bytes, sector.at, sector.count);
        bytes += sector.count;
    }
    return true;
}

/* The header lists the table's first sectors, and a chain of its own lists the rest. */
static bool read_table(Bytes header, Store *store) {
    size_t count = bytes_number(header, HEADER_TABLE_SECTORS, 4), size = store->sector_size;
    if (count > store->sectors.count / size)
        return false;
    unsigned char *table = arena_new(store->arena, count + 1, size);
    Bytes places = {header.at + HEADER_PLACES, HEADER_BYTES - HEADER_PLACES};
    uint32_t more = bytes_number(header, HEADER_MORE_PLACES, 4);
    for (size_t i = 0, offset = 0; i < count; i++, offset += 4) {
        if (offset == places.count) {
            places = sector_of(store, more);
            if (places.count != size)
                return false;
            more = bytes_number(places, size - 4, 4);
            places.count -= 4;
            offset = 0;
        }
        Bytes sector = sector_of(store, bytes_number(places, offset, 4));
        if (sector.count != size)
            return false;
        memcpy(table + i * size, sector.at, size);
    }
    store->table = (Bytes){table, count * size};
    return true;
}

/* Looks only at the top level, since a document may have workbooks embedded in it. */
static Bytes find_entry(Arena *arena, Bytes directory, const char *wanted) {
    size_t count = directory.count / ENTRY_BYTES, queued = 0;
    uint32_t *queue = arena_new(arena, count + 2, sizeof *queue);
    queue[queued++] = bytes_number(directory, ENTRY_CHILD, 4);
    for (size_t i = 0; i < queued && queue[i] < count; i++) {
        Bytes entry = {directory.at + (size_t)queue[i] * ENTRY_BYTES, ENTRY_BYTES};
        char name[LONGEST_NAME + 1] = "";
        for (size_t letter = 0; letter < LONGEST_NAME; letter++)
            name[letter] = (char)entry.at[2 * letter];
        if (strcasecmp(name, wanted) == 0)
            return entry;
        for (size_t side = ENTRY_LEFT; side <= ENTRY_RIGHT && queued < count; side += 4)
            if (bytes_number(entry, side, 4) < count)
                queue[queued++] = bytes_number(entry, side, 4);
    }
    return (Bytes){0};
}

static bool read_entry(const Store *store, Bytes header, Bytes directory, Bytes entry,
                       Bytes *stream) {
    size_t size = bytes_number(entry, ENTRY_SIZE, 4);
    Store small = {store->arena, .sector_size = SMALL_SECTOR};
    if (size < SMALL_STREAM &&
        (!read_chain(store, bytes_number(directory, ENTRY_START, 4), &small.sectors) ||
         !read_chain(store, bytes_number(header, HEADER_SMALL_TABLE, 4), &small.table)))
        return false;
    if (!read_chain(size < SMALL_STREAM ? &small : store, bytes_number(entry, ENTRY_START, 4),
                    stream) ||
        stream->count < size)
        return false;
    stream->count = size;
    return true;
}

bool compound_workbook(Arena *arena, FILE *file, Allowance *allowance, Bytes *stream,
                       Error *error) {
    struct stat status;
    size_t size = fstat(fileno(file), &status) == 0 ? (size_t)status.st_size : 0;
    if (!allowance_spend(allowance, size, 1, error))
        return false;
    unsigned char *bytes = arena_new(arena, size + 1, 1);
    Bytes whole = {bytes, fread(bytes, 1, size, file)}, directory;
    uint32_t shift = bytes_number(whole, HEADER_SHIFT, 2);
    if ((shift != 9 && shift != 12) || whole.count < (size_t)1 << shift)
        return REFUSE(error, DAMAGED_WORKBOOK);
    Store store = {arena, .sector_size = (size_t)1 << shift};
    store.sectors = (Bytes){bytes + store.sector_size, whole.count - store.sector_size};
    if (!read_table(whole, &store) ||
        !read_chain(&store, bytes_number(whole, HEADER_DIRECTORY, 4), &directory) ||
        directory.count == 0 || directory.count % store.sector_size != 0)
        return REFUSE(error, DAMAGED_WORKBOOK);
    if (find_entry(arena, directory, "EncryptedPackage").at)
        return REFUSE(error, "the workbook is locked with a password; save it without one");
    Bytes entry = find_entry(arena, directory, "Workbook");
    entry = entry.at ? entry : find_entry(arena, directory, "Book");
    *stream = (Bytes){0};
    return !entry.at || read_entry(&store, whole, directory, entry, stream) ||
           REFUSE(error, DAMAGED_WORKBOOK);
}
