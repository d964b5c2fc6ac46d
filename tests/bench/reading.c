#include "bench.h"

#include <unistd.h>
#include <zlib.h>

enum { YEARS = 222, MEGABYTE = 1000000 };

static void write_long_file(const char *path, long bytes) {
    FILE *file = fopen(path, "w");
    if (!file)
        exit(EXIT_FAILURE);
    fputs("Entity,Code,Year,population\n", file);
    for (int place = 0; ftell(file) < bytes; place++)
        for (int year = 0; year < YEARS; year++)
            fprintf(file, "Country %d,C%d,%d,%d\n", place, place, 1800 + year,
                    1000000 + 977 * year + place);
    fclose(file);
}

static void gzip_in_place(const char *path) {
    char piece[1 << 16];
    FILE *plain = fopen(path, "r");
    gzFile packed = plain && unlink(path) == 0 ? gzopen(path, "wbx") : NULL;
    if (!packed)
        exit(EXIT_FAILURE);
    while (!feof(plain) && !ferror(plain))
        gzwrite(packed, piece, (unsigned)fread(piece, 1, sizeof piece, plain));
    gzclose(packed);
    fclose(plain);
}

void bench_reading(Bench *bench) {
    char path[] = "/tmp/popdial-bench-XXXXXX";
    close(mkstemp(path));
    const char *const read[] = {bench->program, "read", path, "--select", "Country 777", NULL};
    const char *const awk[] = {"awk", "-F,", "$1 == \"Country 777\"", path, NULL};
    bench_heading("Reading one country from a long-form file");
    write_long_file(path, 10L * MEGABYTE);
    Usage small = bench_command(read);
    write_long_file(path, 100L * MEGABYTE);
    Usage large = bench_command(read);
    bench_figure("100 MB", large.milliseconds, "ms", 2000);
    bench_baseline("awk, picking the same rows", bench_command(awk).milliseconds,
                   large.milliseconds, MISSING);
    bench_figure("its peak memory", large.megabytes, "MB", 50);
    bench_figure("its time over that for 10 MB", large.milliseconds / small.milliseconds, "x", 10);
    gzip_in_place(path);
    Usage packed = bench_command(read);
    bench_figure("100 MB, gzipped", packed.milliseconds, "ms", 3000);
    bench_figure("its peak memory", packed.megabytes, "MB", 50);
    unlink(path);
}
