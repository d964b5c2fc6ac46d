/* Runs a fuzz target over the files in a folder, without libFuzzer. */
#include "fuzz.h"

#include <dirent.h>
#include <unistd.h>

enum { MOST_BYTES = 1 << 16 };

static void replay(const char *path) {
    uint8_t bytes[MOST_BYTES];
    FILE *file = fopen(path, "rb");
    REQUIRE(file);
    size_t count = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    fprintf(stderr, "%s\n", path);
    LLVMFuzzerTestOneInput(bytes, count);
}

int main(int count, char **arguments) {
    REQUIRE(count == 2 && chdir(arguments[1]) == 0);
    DIR *folder = opendir(".");
    REQUIRE(folder);
    int replayed = 0;
    for (struct dirent *entry = NULL; (entry = readdir(folder));) {
        if (entry->d_name[0] != '.') {
            replay(entry->d_name);
            replayed++;
        }
    }
    closedir(folder);
    return replayed > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
