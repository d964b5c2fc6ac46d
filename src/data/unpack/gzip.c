#include "containers.h"

#include <stdlib.h>
#include <zlib.h>

enum { PIECE_BYTES = 1 << 16, GZIP_WINDOW = 16 + MAX_WBITS };

typedef struct {
    z_stream stream;
    unsigned char packed[PIECE_BYTES];
    char plain[PIECE_BYTES];
} Inflater;

static bool inflate_all(Inflater *inflater, FILE *from, FILE *to, Allowance *allowance,
                        Error *error) {
    z_stream *stream = &inflater->stream;
    int status = Z_OK;
    for (;;) {
        if (stream->avail_in == 0) {
            stream->next_in = inflater->packed;
            stream->avail_in = (uInt)fread(inflater->packed, 1, PIECE_BYTES, from);
        }
        if (status == Z_STREAM_END && stream->avail_in == 0)
            return !ferror(from) || REFUSE(error, "the gzip file cannot be read to its end");
        /* Zeros may pad a stream to the end of a block. */
        if (status == Z_STREAM_END && *stream->next_in == 0) {
            stream->next_in++, stream->avail_in--;
            continue;
        }
        if (status == Z_STREAM_END)
            inflateReset(stream);
        stream->next_out = (Bytef *)inflater->plain;
        stream->avail_out = PIECE_BYTES;
        status = inflate(stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            return REFUSE(error, "the gzip file is %s; download it again",
                          status == Z_BUF_ERROR ? "cut short" : "damaged");
        size_t length = PIECE_BYTES - stream->avail_out;
        if (!allowance_spend(allowance, length, 1, error) ||
            !temporary_write(to, inflater->plain, length, error))
            return false;
    }
}

FILE *gzip_unpack(FILE *packed, Allowance *allowance, Error *error) {
    Inflater *inflater = heap_new(1, sizeof *inflater);
    FILE *plain = temporary_open(error);
    bool good = plain &&
                (inflateInit2(&inflater->stream, GZIP_WINDOW) == Z_OK ||
                 REFUSE(error, "zlib cannot start")) &&
                inflate_all(inflater, packed, plain, allowance, error);
    inflateEnd(&inflater->stream);
    free(inflater);
    return temporary_finish(plain, good, error);
}
