/* Any archive, workbook or encoded text is refused with a message, or else gives text. */
#include "source_check.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    FILE *file = tmpfile();
    REQUIRE(file && fwrite(bytes, 1, count, file) == count && fflush(file) == 0);
    check_source(file);
    fclose(file);
    return 0;
}
