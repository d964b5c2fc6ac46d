#include "containers.h"

#include <errno.h>
#include <string.h>

bool allowance_spend(Allowance *allowance, uint64_t count, uint64_t size, Error *error) {
    uint64_t left = ((uint64_t)allowance->mebibytes << 20) - allowance->spent;
    if (size > 0 && count > left / size) {
        allowance->exceeded = true;
        return REFUSE(error, "too large once unpacked; the limit for a data file is %zu MiB",
                      allowance->mebibytes);
    }
    allowance->spent += count * size;
    return true;
}

static bool refuse_disk(Error *error) {
    return REFUSE(error, "cannot unpack it to a temporary file: %s", strerror(errno));
}

FILE *temporary_open(Error *error) {
    FILE *file = tmpfile();
    if (!file)
        refuse_disk(error);
    return file;
}

bool temporary_write(void *file, const char *bytes, size_t length, Error *error) {
    return fwrite(bytes, 1, length, file) == length || refuse_disk(error);
}

FILE *temporary_finish(FILE *file, bool good, Error *error) {
    if (good && (fflush(file) != 0 || ferror(file) || fseek(file, 0, SEEK_SET) != 0))
        good = refuse_disk(error);
    if (!good && file)
        fclose(file);
    return good ? file : NULL;
}
