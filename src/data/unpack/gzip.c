#include "containers.h"

#include <zlib.h>

enum { PIECE_BYTES = 1 << 15, GZIP_WINDOW = 16 + MAX_WBITS };

typedef struct {
    unsigned char packed[PIECE_BYTES];
    char plain[PIECE_BYTES];
} Pieces;

static bool inflate_all(z_stream *stream, Pieces *pieces, FILE *from, FILE *to,
                        Allowance *allowance, Error *error) {
    int status = Z_OK;
    for (;;) {
        if (stream->avail_in == 0) {
            stream->next_in = pieces->packed;
            stream->avail_in = (uInt)fread(pieces->packed, 1, PIECE_BYTES, from);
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
        stream->next_out = (Bytef *)pieces->plain;
        stream->avail_out = PIECE_BYTES;
        status = inflate(stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            return REFUSE(error, "the gzip file is %s; download it again",
                          status == Z_BUF_ERROR ? "cut short" : "damaged");
        size_t length = PIECE_BYTES - stream->avail_out;
        if (!allowance_spend(allowance, length, 1, error) ||
            !temporary_write(to, pieces->plain, length, error))
            return false;
    }
}

FILE *gzip_unpack(FILE *packed, Allowance *allowance, Error *error) {
    z_stream stream = {0};
    Pieces pieces;
    FILE *plain = temporary_open(error);
    bool good =
        plain &&
        (inflateInit2(&stream, GZIP_WINDOW) == Z_OK || REFUSE(error, "zlib cannot start")) &&
        inflate_all(&stream, &pieces, packed, plain, allowance, error);
    inflateEnd(&stream);

    return temporary_finish(plain, good, error);
}
