#include "support.h"

#include "tmux.h"

static const struct {
    const char *shell, *loading;
} SHELLS[] = {
    {"bash --norc", ". ./_popdial"},
    {"zsh -f", "fpath=($PWD $fpath); autoload compinit; compinit -u"},
};

static void complete(const char *typed, const char *completed) {
    tmux_keys("C-u");
    tmux_type(typed);
    tmux_press("Tab", completed);
}

START_TEST(tab_completes_commands_scenarios_options_and_files) {
    const char *script =
        read_file(source_path(_i ? "src/completion/popdial.zsh" : "src/completion/popdial.bash"));
    write_file("_popdial", script);
    write_file("my counts.csv", "");
    write_un_tables(UN_DOWNLOADED);
    tmux_start(100, 24, SHELLS[_i].shell);
    tmux_type(FORMAT("%s; echo ready$?\n", SHELLS[_i].loading));
    tmux_wait("ready0");
    complete("popdial sens", "popdial sensitivity");
    complete("popdial run pred", "run predator-prey");
    complete("popdial run logi", "run logistic");
    complete("popdial run United", "run United\\ Kingdom");
    complete("popdial run NGA --migr", "--migrant-ages");
    complete("popdial run NGA --migrant-ages st", "--migrant-ages standard");
    complete("popdial run uk --outc", "uk --outcome");
    complete("popdial run uk --loss rel", "--loss relative");
    complete("popdial fit uk --data my", "--data my\\ counts.csv");
    for (size_t i = 0; i < method_count(); i++)
        assert_contains(script, FORMAT(" %s", method_at(i)->name));
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, tab_completes_commands_scenarios_options_and_files, 0,
                        COUNT_OF(SHELLS));
}
