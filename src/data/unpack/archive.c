#include "containers.h"

#include "popdial/base/file.h"
#include "popdial/base/input.h"
#include "popdial/base/text.h"

#include <string.h>
#include <strings.h>
#include <unzip.h>

enum { MOST_ENTRIES = 10000, LONGEST_NAME = 1024, PIECE_BYTES = 1 << 15, ENCRYPTED = 1 };

typedef struct Member {
    unz64_file_pos place;
    unz_file_info64 about;
    bool read;
} Member;

static bool refuse_damage(Error *error) {
    return REFUSE(error, "the zip archive or workbook is damaged or cut short; download it again");
}

static voidpf lend_file(voidpf file, UNUSED const void *name, UNUSED int mode) {
    return file;
}

static int keep_file(UNUSED voidpf file, UNUSED voidpf stream) {
    return 0;
}

static bool list_entry(Arena *arena, Archive *archive) {
    Member member = {0};
    char name[LONGEST_NAME + 1] = "";
    if (unzGetCurrentFileInfo64(archive->handle, &member.about, name, LONGEST_NAME, NULL, 0, NULL,
                                0) != UNZ_OK ||
        unzGetFilePos64(archive->handle, &member.place) != UNZ_OK)
        return false;
    size_t length = strlen(name);
    if (length == 0 || name[length - 1] == '/' || text_starts(name, "__MACOSX/") ||
        text_same(file_name(name), ".DS_Store"))
        return true;
    archive->members = arena_grow(arena, archive->members, archive->names.count, sizeof member);
    archive->members[archive->names.count] = member;
    notes_add(&archive->names, arena, input_utf8(arena, name, length));
    return true;
}

/* Minizip reads what is missing from the closing record as zeros. */
static bool is_closed(FILE *file) {
    enum { RECORD_BYTES = 22, TAIL_BYTES = RECORD_BYTES + UINT16_MAX };
    char tail[TAIL_BYTES];
    if (fseek(file, -TAIL_BYTES, SEEK_END) != 0 && fseek(file, 0, SEEK_SET) != 0)
        return false;
    size_t length = fread(tail, 1, TAIL_BYTES, file);
    for (size_t left = 4; left <= length; left++)
        if (memcmp(tail + length - left, "PK\5\6", 4) == 0)
            return left >= RECORD_BYTES;
    return false;
}

/* Every callback is given, since minizip-ng fills in none. */
static uLong read_file(UNUSED voidpf opaque, voidpf file, void *bytes, uLong size) {
    return fread(bytes, 1, size, file);
}

static ZPOS64_T tell_file(UNUSED voidpf opaque, voidpf file) {
    return (ZPOS64_T)ftello(file);
}

static long seek_file(UNUSED voidpf opaque, voidpf file, ZPOS64_T offset, int origin) {
    return fseeko(file, (off_t)offset,
                  origin == ZLIB_FILEFUNC_SEEK_SET   ? SEEK_SET
                  : origin == ZLIB_FILEFUNC_SEEK_CUR ? SEEK_CUR
                                                     : SEEK_END);
}

static int file_error(UNUSED voidpf opaque, voidpf file) {
    return ferror(file);
}

bool archive_open(Arena *arena, FILE *file, Allowance *allowance, Archive *archive, Error *error) {
    zlib_filefunc64_def access = {lend_file, read_file, NULL,       tell_file,
                                  seek_file, keep_file, file_error, file};
    *archive = (Archive){.handle = unzOpen2_64("", &access), .allowance = allowance};
    unz_global_info64 whole;
    if (!archive->handle || !is_closed(file) ||
        unzGetGlobalInfo64(archive->handle, &whole) != UNZ_OK)
        return refuse_damage(error);
    if (whole.number_entry > MOST_ENTRIES)
        return REFUSE(error, "the archive has over %d members; unpack the one you want",
                      MOST_ENTRIES);
    for (size_t i = 0; i < whole.number_entry; i++)
        if ((i > 0 && unzGoToNextFile(archive->handle) != UNZ_OK) || !list_entry(arena, archive))
            return refuse_damage(error);
    return true;
}

void archive_close(Archive *archive) {
    if (archive->handle)
        unzClose(archive->handle);
}

size_t archive_find(const Archive *archive, const char *name) {
    size_t index = 0;
    while (index < archive->names.count && strcasecmp(archive->names.lines[index], name) != 0)
        index++;
    return index;
}

bool archive_has(const Archive *archive, const char *name) {
    return archive_find(archive, name) < archive->names.count;
}

bool archive_read(Archive *archive, size_t index, Sink sink, void *context, Error *error) {
    if (index >= archive->names.count)
        return refuse_damage(error);
    Member *member = &archive->members[index];
    if (member->about.flag & ENCRYPTED)
        return REFUSE(error, "it is locked with a password; unpack it first");
    if (member->about.compression_method != 0 && member->about.compression_method != Z_DEFLATED)
        return REFUSE(error, "it is packed by a method other than deflate; unpack it first");
    if (!allowance_spend(archive->allowance, member->about.uncompressed_size, 1, error))
        return false;
    if (unzGoToFilePos64(archive->handle, &member->place) != UNZ_OK ||
        unzOpenCurrentFile(archive->handle) != UNZ_OK)
        return refuse_damage(error);
    char piece[PIECE_BYTES];
    uint64_t left = member->about.uncompressed_size;
    int got = 0;
    bool good = true;
    while (good && (got = unzReadCurrentFile(archive->handle, piece, sizeof piece)) > 0 &&
           (uint64_t)got <= left) {
        left -= (uint64_t)got;
        good = !sink || sink(context, piece, (size_t)got, error);
    }
    member->read = true;
    bool whole = unzCloseCurrentFile(archive->handle) == UNZ_OK && got == 0 && left == 0;
    return good && (whole || refuse_damage(error));
}

bool archive_check_rest(Archive *archive, Error *error) {
    for (size_t i = 0; i < archive->names.count; i++)
        if (!archive->members[i].read && !archive_read(archive, i, NULL, NULL, error))
            return false;
    return true;
}
