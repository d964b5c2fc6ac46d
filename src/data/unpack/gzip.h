/* Gzipped files, of one stream or of several joined. */
#ifndef POPDIAL_DATA_UNPACK_GZIP_H
#define POPDIAL_DATA_UNPACK_GZIP_H

#include "allowance.h"

/* A temporary file of the contents, once all of them have been checked. */
FILE *gzip_unpack(FILE *packed, Allowance *allowance, Error *error);

#endif
