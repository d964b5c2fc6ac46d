/* Getting the UN's tables, and naming a country on the command line. */
#include "support.h"

#include "popdial/base/fetch.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <unistd.h>

#define CENSUS "year,age,male,female\n2009,0-14,4000,4000\n2009,15-64,5000,5000\n2009,65+,500,500\n"
#define BOTH_FILES UN_INDICATORS "\n" UN_AGES "\n"

static const char *kept_files(void) {
    return shell("ls -A " UN_DOWNLOADED).out;
}

static const char *refusal(const char *arguments) {
    Result result = shell(FORMAT("popdial %s", arguments));
    ck_assert_msg(result.status == 2, "popdial %s: status %d: %s", arguments, result.status,
                  result.err);
    return result.err;
}

/* Answers every request alike, on the loopback interface, until the test ends. */
static void serve(const char *reply) {
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(0x7F000001)};
    socklen_t length = sizeof address;
    int listener = socket(AF_INET, SOCK_STREAM, 0);
    ck_assert(bind(listener, (struct sockaddr *)&address, length) == 0 &&
              listen(listener, 2) == 0 &&
              getsockname(listener, (struct sockaddr *)&address, &length) == 0);
    setenv("POPDIAL_WPP_URL", FORMAT("http://127.0.0.1:%d/un", ntohs(address.sin_port)), 1);
    setenv("no_proxy", "127.0.0.1", 1);
    if (fork() != 0)
        return;
    char request[4096];
    for (int client = 0; (client = accept(listener, NULL, NULL)) >= 0; close(client))
        if (read(client, request, sizeof request) < 0 || write(client, reply, strlen(reply)) < 0)
            break;
    _exit(0);
}

START_TEST(nothing_is_fetched_until_it_is_asked_for) {
    write_un_tables(UN_ADDRESS);
    assert_contains(refusal("countries"), "--download");
    assert_contains(refusal("run Nigeria"), "popdial countries --download");
    ck_assert_str_eq(kept_files(), "");
    const char *csv = csv_of("countries --download");
    assert_contains(csv, "name,code,population\nJapan,392,1260000\nKenya,404,420000\n");
    ck_assert_str_eq(kept_files(), BOTH_FILES);
    shell("rm -r " UN_ADDRESS);
    ck_assert_str_eq(csv_of("countries"), csv);
}
END_TEST

START_TEST(of_the_users_settings_for_curl_only_the_networks_count) {
    write_un_tables(UN_ADDRESS);
    write_file(".curlrc", "-O\ninclude\nverbose\n");
    assert_contains(csv_of("countries --download"), "Nigeria,566");
    assert_lacks(shell("ls").out, "WPP");
    serve("HTTP/1.0 418 From the proxy\r\n\r\n");
    write_file(".curlrc", FORMAT("verbose\nproxy = \"%s\"\n", getenv("POPDIAL_WPP_URL")));
    assert_contains(
        shell("no_proxy= NO_PROXY= POPDIAL_WPP_URL=http://127.0.0.1:1 popdial countries --download")
            .err,
        "418");
}
END_TEST

START_TEST(commands_use_the_folder_that_the_explorer_was_shown) {
    write_un_tables("mine");
    ck_assert_int_eq(shell("popdial Nigeria --wpp mine --format text").status, 0);
    assert_contains(shell("cd / && popdial run Nigeria --time 2030").err, "read Nigeria");
}
END_TEST

START_TEST(the_address_may_be_a_relative_path_with_any_characters) {
    write_un_tables("my [un] 100% #1");
    setenv("POPDIAL_WPP_URL", "my [un] 100% #1", 1);
    assert_contains(csv_of("countries --download"), "Nigeria,566");
}
END_TEST

static const struct {
    const char *setup, *reply, *cause;
} FAILURES[] = {
    {"PATH=$PWD/.bin", NULL, "the program curl"},
    {"rm " UN_ADDRESS "/" UN_AGES, NULL, UN_AGES ": curl"},
    {"head -c 900 " UN_DOWNLOADED "/" UN_AGES " >" UN_ADDRESS "/" UN_AGES, NULL,
     "failed: " UN_AGES},
    {"ulimit -f 2", NULL, "cannot write it"},
    {":", "HTTP/1.0 404 Not Found\r\n\r\n", "404"},
    {":", "HTTP/1.0 200 OK\r\n\r\n<html><body>We have moved</body></html>\n", "not the UN's table"},
    {":", "HTTP/1.0 200 OK\r\nContent-Length: 9000\r\n\r\nLocID", "curl: (18)"},
};

START_TEST(a_failed_download_says_what_to_do_and_replaces_nothing) {
    write_un_tables(UN_ADDRESS);
    write_un_tables(UN_DOWNLOADED);
    const char *before = shell("ls -iA " UN_DOWNLOADED).out;
    if (FAILURES[_i].reply)
        serve(FAILURES[_i].reply);
    Result result = shell(FORMAT("%s; popdial countries --download", FAILURES[_i].setup));
    ck_assert_int_eq(result.status, 1);
    const char *const parts[] = {FAILURES[_i].cause, "  " UN_INDICATORS "\n", "  " UN_AGES "\n",
                                 "https://population.un.org/wpp/downloads", UN_DOWNLOADED "\n"};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        assert_contains(result.err, parts[i]);
    assert_lacks(result.err, ".download-");
    ck_assert_str_eq(shell("ls -iA " UN_DOWNLOADED).out, before);
}
END_TEST

/* A pipe takes a writer only while curl is there to read it. */
static bool curl_is_reading(const char *pipe) {
    int end = open(pipe, O_WRONLY | O_NONBLOCK);
    return end >= 0 && close(end) == 0;
}

START_TEST(a_signal_leaves_no_part_and_no_curl) {
    write_un_tables(UN_ADDRESS);
    Result result = shell(
        "f=" UN_ADDRESS "/" UN_AGES "; rm $f; mkfifo $f; popdial countries --download & "
        "exec 3>$f; kill -TERM $!; wait $!; echo $?; trap '' PIPE; echo more >&3 || echo unread");
    ck_assert_str_eq(result.out, FORMAT("%d\nunread\n", 128 + SIGTERM));
    ck_assert_str_eq(kept_files(), "");
}
END_TEST

START_TEST(a_fetch_ends_at_a_stall_and_at_its_cap) {
    Error error;
    ck_assert(mkfifo("silent", 0600) == 0);
    write_bytes("large", arena_new(test_arena(), 2 << 20, 1), 2 << 20);
    ck_assert(
        !fetch_file(&(Fetch){fetch_url(test_arena(), ".", "silent"), "a", 1, 1, 1}, NULL, &error));
    assert_contains(error.message, "nothing came");
    ck_assert(!curl_is_reading("silent"));
    ck_assert(
        !fetch_file(&(Fetch){fetch_url(test_arena(), ".", "large"), "b", 1, 1, 60}, NULL, &error));
    assert_contains(error.message, "larger than 1 MiB");
}
END_TEST

static const struct {
    const char *words;
    int size;
} NAMES[] = {{"Nigeria", 2},
             {"NGA", 2},
             {"566", 2},
             {"'South Korea'", 4},
             {"south korea", 4},
             {"World", 7},
             {"Nigeria --select NGA", 2},
             {"Kenya --wpp un", 1},
             {"uk --wpp un/" UN_AGES, 5},
             {"un/" UN_INDICATORS " --select Japan", 3},
             {"un --select Japan", 3},
             {"Nigeria --migrant-ages standard", 2}};

START_TEST(a_country_is_a_scenario) {
    write_un_tables(UN_DOWNLOADED);
    write_un_tables("un");
    shell("mkdir Nigeria");
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        assert_near(csv_number(csv_of(FORMAT("run %s --time 2025", NAMES[i].words)), "2025", 1),
                    420000 * NAMES[i].size, 0.01);
}
END_TEST

START_TEST(files_and_bundled_names_keep_their_meaning) {
    write_un_tables(UN_DOWNLOADED);
    ck_assert_str_eq(csv_of("run Japan"), csv_of("run japan"));
    assert_contains(shell("popdial run Japan").err, "write JPN");
    ck_assert_str_eq(shell("popdial run japan").err, "");
    write_file("Nigeria", "model: logistic\n");
    ck_assert_str_eq(csv_of("run Nigeria"), csv_of("run logistic"));
    assert_contains(csv_of("read " UN_DOWNLOADED "/" UN_INDICATORS " --select Kenya --column TFR"),
                    "1950,4\n");
}
END_TEST

static const char *const MISTAKES[][2] = {
    {"run Nigera", "did you mean 'Nigeria'?"},
    {"run bhune", "did you mean 'bhume'?"},
    {"sensitivty", "did you mean 'sensitivity'?"},
    {"run Nigeria Japan", "as a pin"},
    {"run Nigeria --select Japan", "as a pin"},
    {"run Japan --wpp " UN_DOWNLOADED " --select Nigeria", "as a pin"},
    {"run --wpp " UN_DOWNLOADED " --select Nigeria --select Japan", "as a pin"},
    {"run KEN --ages census.csv --select Japan", "as a pin"},
    {"run Nigeria --migrant-ages standart", "did you mean 'standard'?"},
    {"run japan --migrant-ages un", "goes with a country"},
    {"run Nigeria --output " UN_DOWNLOADED "/" UN_AGES, "would replace"},
    {"countries --download --wpp un", "takes no --wpp"},
};

START_TEST(mistakes_are_refused_with_the_way_out) {
    write_un_tables(UN_DOWNLOADED);
    write_file("census.csv", CENSUS);
    for (size_t i = 0; i < COUNT_OF(MISTAKES); i++)
        assert_contains(refusal(MISTAKES[i][0]), MISTAKES[i][1]);
}
END_TEST

START_TEST(a_slip_is_not_sent_to_the_download) {
    assert_lacks(refusal("run bhune"), "download");
    assert_lacks(refusal("rnu"), "download");
}
END_TEST

START_TEST(a_census_keeps_its_year_and_takes_a_countrys_rates) {
    write_un_tables(UN_DOWNLOADED);
    write_file("census.csv", CENSUS);
    const char *csv = csv_of("run KEN --ages census.csv");
    assert_near(csv_number(csv, "2009", 1), 19000, 1e-6);
    ck_assert_str_eq(csv_of("run Kenya --wpp " UN_DOWNLOADED " --ages census.csv"), csv);
    ck_assert_str_eq(csv_of("run census.csv --wpp " UN_DOWNLOADED " --select Kenya"), csv);
    ck_assert(csv_number(csv_of("run JPN --ages census.csv"), "2050", 1) <
              csv_number(csv, "2050", 1));
    const char *svg = shell("popdial run KEN --ages census.csv --format svg").out;
    assert_contains(svg, "s rates: census");
    assert_contains(svg, "census.csv; rates: Kenya, from UN");
    write_file("undated.csv", "age,people\n0-14,80\n15-64,100\n65+,10\n");
    assert_near(csv_number(csv_of("run KEN --ages undated.csv --start 1999"), "1999", 1), 190,
                1e-6);
    assert_contains(shell("popdial run KEN --ages undated.csv").err,
                    "gives no year, so the run starts in 2025");
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, a_failed_download_says_what_to_do_and_replaces_nothing, 0,
                        COUNT_OF(FAILURES));
    tcase_add_test(tests, nothing_is_fetched_until_it_is_asked_for);
    tcase_add_test(tests, of_the_users_settings_for_curl_only_the_networks_count);
    tcase_add_test(tests, commands_use_the_folder_that_the_explorer_was_shown);
    tcase_add_test(tests, the_address_may_be_a_relative_path_with_any_characters);
    tcase_add_test(tests, a_signal_leaves_no_part_and_no_curl);
    tcase_add_test(tests, a_fetch_ends_at_a_stall_and_at_its_cap);
    tcase_add_test(tests, a_country_is_a_scenario);
    tcase_add_test(tests, files_and_bundled_names_keep_their_meaning);
    tcase_add_test(tests, mistakes_are_refused_with_the_way_out);
    tcase_add_test(tests, a_slip_is_not_sent_to_the_download);
    tcase_add_test(tests, a_census_keeps_its_year_and_takes_a_countrys_rates);
}
