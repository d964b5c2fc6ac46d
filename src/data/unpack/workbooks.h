/* The three kinds of workbook. Each offers its sheets to the shortlist. */
#ifndef POPDIAL_DATA_UNPACK_WORKBOOKS_H
#define POPDIAL_DATA_UNPACK_WORKBOOKS_H

#include "archive.h"
#include "shortlist.h"

#define XLSX_INDEX "xl/workbook.xml"
#define ODS_CONTENT "content.xml"

bool office_xml_read(Archive *archive, Shortlist *list, Error *error);
bool open_document_read(Archive *archive, Shortlist *list, Error *error);
bool biff_read(FILE *file, Shortlist *list, Error *error);

#endif
