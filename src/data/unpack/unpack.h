/* Finding the text in a file that may be packed, an archive or a workbook, by its contents. */
#ifndef POPDIAL_DATA_UNPACK_UNPACK_H
#define POPDIAL_DATA_UNPACK_UNPACK_H

#include "archive.h"
#include "charset.h"

/* Takes over `file`, and offers each sheet or member in it to the list. Errors lack the path. */
bool unpack(FILE *file, Shortlist *list, Error *error);

/* The three kinds of workbook. Each offers its sheets to the shortlist. */
#define XLSX_INDEX "xl/workbook.xml"
#define ODS_CONTENT "content.xml"

bool office_xml_read(Archive *archive, Shortlist *list, Error *error);
bool open_document_read(Archive *archive, Shortlist *list, Error *error);
bool biff_read(FILE *file, Shortlist *list, Error *error);

#endif
