/* The XML of .xlsx and .ods workbooks, zipped here so that checksums do not stop the fuzzer.
 * An input is the members, each as its name, a line end, its text and a form feed. */
#include "source_check.h"

#include <unistd.h>
#include <zip.h>

static void add_member(zipFile archive, char *member) {
    char *text = strchr(member, '\n');
    if (!text)
        return;
    *text++ = '\0';
    if (zipOpenNewFileInZip(archive, member, NULL, NULL, 0, NULL, 0, NULL, 0, 0) == ZIP_OK) {
        zipWriteInFileInZip(archive, text, (unsigned)strlen(text));
        zipCloseFileInZip(archive);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
    Arena arena = {0};
    char path[] = "/tmp/popdial-fuzz-XXXXXX", *rest = NULL;
    FILE *file = fdopen(mkstemp(path), "rb");
    zipFile archive = zipOpen(path, APPEND_STATUS_CREATE);
    REQUIRE(file && archive && unlink(path) == 0);
    for (char *member = strtok_r(arena_slice(&arena, (const char *)bytes, count), "\f", &rest);
         member; member = strtok_r(NULL, "\f", &rest))
        add_member(archive, member);
    zipClose(archive, NULL);
    check_source(file);
    fclose(file);
    arena_free(&arena);
    return 0;
}
