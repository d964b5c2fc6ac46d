#include "support.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

void write_bytes(const char *path, const char *bytes, size_t length) {
    FILE *file = fopen(path, "w");
    ck_assert(file && fwrite(bytes, 1, length, file) == length && fclose(file) == 0);
}

void write_file(const char *path, const char *text) {
    write_bytes(path, text, strlen(text));
}

static const char *read_and_close(FILE *file) {
    fseek(file, 0, SEEK_END);
    size_t length = (size_t)ftell(file);
    char *text = arena_new(test_arena(), length + 1, 1);
    rewind(file);
    text[fread(text, 1, length, file)] = '\0';
    fclose(file);
    return text;
}

const char *read_file(const char *path) {
    FILE *file = fopen(path, "r");
    ck_assert_msg(file, "cannot read %s", path);
    return read_and_close(file);
}

Result shell(const char *command) {
    FILE *out = tmpfile();
    FILE *err = tmpfile();
    pid_t child = fork();
    if (child == 0) {
        dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
        dup2(fileno(out), STDOUT_FILENO);
        dup2(fileno(err), STDERR_FILENO);
        execl("/bin/sh", "sh", "-c", command, (char *)NULL);
        _exit(127);
    }
    int status = 0;
    waitpid(child, &status, 0);
    return (Result){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                    read_and_close(out), read_and_close(err)};
}

const char *csv_of(const char *arguments) {
    Result result = shell(FORMAT("popdial %s --format csv", arguments));
    ck_assert_msg(result.status == 0, "popdial %s: status %d: %s", arguments, result.status,
                  result.err);
    return result.out;
}

double csv_number(const char *csv, const char *first, int column) {
    const char *field = strstr(csv, FORMAT("\n%s,", first));
    for (int i = 0; field && i < column; i++)
        field = strchr(field + 1, ',');
    ck_assert_msg(field, "no line starts with %s in:\n%s", first, csv);
    char *end = NULL;
    double value = field && field[1] != '\n' ? strtod(field + 1, &end) : MISSING;
    return field && end == field + 1 ? MISSING : value;
}

int count_lines(const char *text) {
    int lines = 0;
    for (; *text; text++)
        lines += *text == '\n';
    return lines;
}
