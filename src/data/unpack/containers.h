/* What a table may be packed in: gzip, zip, the XML inside a zip, and compound files. */
#ifndef POPDIAL_DATA_UNPACK_CONTAINERS_H
#define POPDIAL_DATA_UNPACK_CONTAINERS_H

#include "popdial/base/error.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* How much more may be unpacked, and the temporary files that it goes to. */
typedef struct {
    size_t mebibytes;
    uint64_t spent;
    bool exceeded;
} Allowance;

/* Accounts for `count` things of `size` bytes, before they are made. */
bool allowance_spend(Allowance *allowance, uint64_t count, uint64_t size, Error *error);

/* Takes the next piece of what is being unpacked. */
typedef bool (*Sink)(void *context, const char *bytes, size_t length, Error *error);

/* A file with no name, which goes when it is closed. */
FILE *temporary_open(Error *error);
/* A Sink whose context is such a file. */
bool temporary_write(void *file, const char *bytes, size_t length, Error *error);
/* Rewinds the file if it is `good` and wholly written. Otherwise closes it and gives NULL. */
FILE *temporary_finish(FILE *file, bool good, Error *error);

/* Zip archives, which .xlsx and .ods workbooks also are. */
typedef struct {
    Notes names; /* of the members, without folders and a file manager's leavings */
    struct Member *members;
    void *handle;
    Allowance *allowance;
} Archive;

/* `file` stays the caller's. Close the archive even if this fails. */
bool archive_open(Arena *arena, FILE *file, Allowance *allowance, Archive *archive, Error *error);
void archive_close(Archive *archive);

/* A member's place, or the count of members if there is none of that name. */
size_t archive_find(const Archive *archive, const char *name);
bool archive_has(const Archive *archive, const char *name);
/* Passes a whole member to `sink`, and checks its length and checksum. */
bool archive_read(Archive *archive, size_t index, Sink sink, void *context, Error *error);
/* Checks the members that have not been read. */
bool archive_check_rest(Archive *archive, Error *error);

/* A temporary file of the contents, once all of them have been checked. */
FILE *gzip_unpack(FILE *packed, Allowance *allowance, Error *error);

/* Walking through an XML member of an archive. Names come without their prefixes. */
typedef struct {
    const char *name;
    const char **attributes;
} Element;

typedef struct {
    bool (*open)(void *context, const Element *element, Error *error);
    bool (*close)(void *context, const char *name, Error *error);  /* optional */
    void (*text)(void *context, const char *bytes, size_t length); /* optional */
} XmlHandlers;

bool xml_walk(Archive *archive, const char *member, const XmlHandlers *handlers, void *context,
              Error *error);

bool xml_is(const Element *element, const char *name);
/* An attribute's value, or "". */
const char *xml_value(const Element *element, const char *name);
/* The same as a count, or `otherwise` if it is none. */
uint32_t xml_count(const Element *element, const char *name, uint32_t otherwise);

/* Compound files (MS-CFB), the small file system that an .xls workbook is kept in. */
typedef struct {
    const unsigned char *at;
    size_t count;
} Bytes;

/* A little-endian number of `size` bytes; 0 if it is past the end. */
uint32_t bytes_number(Bytes bytes, size_t offset, size_t size);

#define DAMAGED_WORKBOOK "the workbook is damaged or cut short; download it again"

/* The stream with the workbook. Its `at` is NULL if the file is some other kind of document. */
bool compound_workbook(Arena *arena, FILE *file, Allowance *allowance, Bytes *stream, Error *error);

#endif
