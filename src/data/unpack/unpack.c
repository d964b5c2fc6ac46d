#include "unpack.h"

#include <string.h>

enum { DEEPEST = 4 };

typedef enum { FORM_GZIP, FORM_ZIP, FORM_COMPOUND, FORM_OTHER } Form;

/* An archive whose members are being gone through. */
typedef struct {
    FILE *file;
    Archive archive;
    const char *name;
    size_t next, end;
} Level;

typedef struct {
    Shortlist *list;
    Level levels[DEEPEST];
    size_t depth;
} Descent;

static Form form_of(FILE *file) {
    static const char *const signatures[FORM_OTHER] = {"\x1F\x8B", "PK\x03\x04",
                                                       "\xD0\xCF\x11\xE0"};
    char start[4] = "";
    size_t length = fread(start, 1, sizeof start, file);
    fseek(file, 0, SEEK_SET);
    Form form = FORM_GZIP;
    while (form < FORM_OTHER && (length < strlen(signatures[form]) ||
                                 memcmp(start, signatures[form], strlen(signatures[form])) != 0))
        form++;
    return form;
}

static bool enter_archive(Descent *descent, FILE *file, Error *error) {
    Shortlist *list = descent->list;
    Level *level = &descent->levels[descent->depth++];
    Archive *archive = &level->archive;
    *level = (Level){.file = file, .name = list->within};
    if (!archive_open(list->arena, file, &list->packed, archive, error))
        return false;
    if (archive_has(archive, XLSX_INDEX))
        return office_xml_read(archive, list, error);
    if (archive_has(archive, ODS_CONTENT) && archive_has(archive, "META-INF/manifest.xml"))
        return open_document_read(archive, list, error);
    if (archive_has(archive, "xl/workbook.bin") || archive_has(archive, "Index/Document.iwa"))
        return REFUSE(error, "this is an .xlsb or Numbers workbook; save it as .xlsx or CSV");
    /* A report that came with the data. */
    if (archive_has(archive, "[Content_Types].xml"))
        return true;
    size_t named = shortlist_named(list, &archive->names);
    level->next = named < archive->names.count ? named : 0;
    level->end = named < archive->names.count ? named + 1 : archive->names.count;
    return true;
}

static void leave_archive(Descent *descent) {
    Level *level = &descent->levels[--descent->depth];
    archive_close(&level->archive);
    fclose(level->file);
}

/* Takes over `file`, which is NULL after an error. */
static bool take_file(Descent *descent, FILE *file, Error *error) {
    Form form = FORM_OTHER;
    for (int i = 0; file && (form = form_of(file)) == FORM_GZIP && i < DEEPEST; i++) {
        FILE *packed = file;
        file = gzip_unpack(packed, &descent->list->packed, error);
        fclose(packed);
    }
    if (!file)
        return false;
    if (form == FORM_OTHER) {
        shortlist_add_text(descent->list, file);
        return true;
    }
    if (form == FORM_ZIP && descent->depth < DEEPEST)
        return enter_archive(descent, file, error);
    bool good = (form == FORM_COMPOUND ||
                 REFUSE(error, "it is packed more than %d times over; unpack it first", DEEPEST)) &&
                biff_read(file, descent->list, error);
    fclose(file);
    return good;
}

static bool take_member(Descent *descent, Level *level, Error *error) {
    Shortlist *list = descent->list;
    size_t index = level->next++;
    list->within = level->name;
    list->within = shortlist_name(list, level->archive.names.lines[index]);
    FILE *file = temporary_open(error);
    bool good = file && archive_read(&level->archive, index, temporary_write, file, error) &&
                allowance_spend(&list->cells, 1, BUFSIZ, error);
    return take_file(descent, temporary_finish(file, good, error), error) ||
           PLACED(error, "%s", list->within);
}

bool unpack(FILE *file, Shortlist *list, Error *error) {
    Descent descent = {.list = list};
    list->grid.allowance = &list->cells;
    bool good = take_file(&descent, file, error);
    while (good && descent.depth > 0) {
        Level *level = &descent.levels[descent.depth - 1];
        if (level->next < level->end)
            good = take_member(&descent, level, error);
        else
            leave_archive(&descent);
    }

    /* Members that are too much together may each be small enough. */
    if (!good && list->packed.exceeded && descent.depth > 0 && descent.levels->end > 1 &&
        !list->wanted)
        error_append(error, "; name one member with --sheet, such as '%s'",
                     descent.levels->archive.names.lines[0]);
    grid_clear(&list->grid);
    while (descent.depth > 0)
        leave_archive(&descent);
    return good;
}
