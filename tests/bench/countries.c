/* Made-up files with the size, columns and widths of the UN's 2024 tables. */
#include "bench.h"

#include "popdial/base/watch.h"

#include <sys/wait.h>
#include <zlib.h>

enum { PLACES = 555, FROM = 1950, TO = 2100, FIRST_RUNS = 3, LATER_RUNS = 21 };

#define KEYS                                                                                       \
    "\xEF\xBB\xBFSortOrder,LocID,Notes,ISO3_code,ISO2_code,SDMX_code,LocTypeID,LocTypeName,"       \
    "ParentID,Location,VarID,Variant,Time"

/* The value is that about which a column's figures scatter. */
static const struct {
    const char *name;
    double value;
} COLUMNS[] = {
    {"TPopulationMale1July", 9000},
    {"TPopulationFemale1July", 9000},
    {"PopDensity", 90},
    {"PopSexRatio", 99},
    {"MedianAgePop", 30},
    {"NatChange", 90},
    {"NatChangeRT", 9},
    {"PopChange", 90},
    {"PopGrowthRate", 1},
    {"DoublingTime", 60},
    {"Births", 400},
    {"Births1519", 30},
    {"CBR", 20},
    {"TFR", 2.1},
    {"NRR", 1},
    {"MAC", 29},
    {"SRB", 105},
    {"Deaths", 200},
    {"DeathsMale", 100},
    {"DeathsFemale", 100},
    {"CDR", 9},
    {"LEx", 72},
    {"LExMale", 70},
    {"LExFemale", 74},
    {"LE15", 59},
    {"LE15Male", 57},
    {"LE15Female", 61},
    {"LE65", 16},
    {"LE65Male", 15},
    {"LE65Female", 17},
    {"LE80", 7},
    {"LE80Male", 7},
    {"LE80Female", 8},
    {"InfantDeaths", 9},
    {"IMR", 20},
    {"LBsurvivingAge1", 390},
    {"Under5Deaths", 11},
    {"Q5", 25},
    {"Q0040", 60},
    {"Q0040Male", 70},
    {"Q0040Female", 50},
    {"Q0060", 170},
    {"Q0060Male", 200},
    {"Q0060Female", 140},
    {"Q1550", 80},
    {"Q1550Male", 90},
    {"Q1550Female", 70},
    {"Q1560", 140},
    {"Q1560Male", 170},
    {"Q1560Female", 115},
    {"NetMigrations", 12},
    {"CNMR", 1},
};

/* Digits that do not repeat, so that the files pack no better than real ones. */
static double scatter(double value, int place, int year, int column) {
    return value * (1 + 0.01 * sin(12.9898 * place + 78.233 * year + 37.719 * column));
}

static void write_keys(gzFile file, int place, int year) {
    gzprintf(file,
             "\r\n%d,%d,,C%c%c,%c%c,%d,4,Country/Area,910,\"Made-up land, No. %d\",2,Medium,%d",
             place, place, 'A' + place / 26, 'A' + place % 26, 'A' + place / 26, 'A' + place % 26,
             place, place, year);
}

/* Returns the total. */
static double write_pyramid(gzFile file, int place, int year) {
    double total = 0;
    for (int age = 0; age <= TOP_AGE; age += GROUP_YEARS) {
        double men = round(scatter(place * (105.0 - age) * 40, place, year, age)) / 1000;
        double women = round(scatter(place * (106.0 - age) * 40, place, year, age + 1)) / 1000;
        write_keys(file, place, year);
        gzprintf(file, ",%d.5,%d-%d,%d,5,%.3f,%.3f,%.3f", year, age, age + 4, age, men, women,
                 men + women);
        total += men + women;
    }
    return total;
}

static void write_files(const char *indicators_path, const char *ages_path) {
    gzFile indicators = gzopen(indicators_path, "wb");
    gzFile ages = gzopen(ages_path, "wb");
    if (!indicators || !ages)
        exit(EXIT_FAILURE);
    gzputs(ages, KEYS ",MidPeriod,AgeGrp,AgeGrpStart,AgeGrpSpan,PopMale,PopFemale,PopTotal");
    gzputs(indicators, KEYS ",TPopulation1Jan,TPopulation1July");
    for (size_t i = 0; i < COUNT_OF(COLUMNS); i++)
        gzprintf(indicators, ",%s", COLUMNS[i].name);
    for (int place = 1; place <= PLACES; place++) {
        for (int year = FROM; year <= TO; year++) {
            double total = write_pyramid(ages, place, year);
            write_keys(indicators, place, year);
            gzprintf(indicators, ",%.3f,%.3f", 0.99 * total, total);
            for (size_t i = 0; i < COUNT_OF(COLUMNS); i++)
                gzprintf(indicators, ",%.4f", scatter(COLUMNS[i].value, place, year, (int)i));
        }
    }
    gzclose(indicators);
    gzclose(ages);
}

/* The median time and the greatest memory. `before` is run before each, if it is given. */
static Usage median_of(const char *const *arguments, const char *const *before, int runs) {
    double times[LATER_RUNS];
    Usage usage = {0};
    for (int i = 0; i < runs; i++) {
        if (before)
            bench_spawn(before);
        Usage one = bench_spawn(arguments);
        times[i] = one.milliseconds;
        usage.megabytes = fmax(usage.megabytes, one.megabytes);
    }
    usage.milliseconds = bench_quantile(times, (size_t)runs, 0.5);
    return usage;
}

/* Two censuses of each, by five-year group and sex. */
static void write_areas(const char *path, int count) {
    FILE *file = fopen(path, "w");
    if (!file)
        exit(EXIT_FAILURE);
    fputs("area,year,age,male,female\n", file);
    for (int i = 0; i < count * 2 * 18; i++) {
        int age = i % 18 * GROUP_YEARS;
        double people = round(scatter(900 - 10 * age, i, 0, 0));
        fprintf(file, age < 85 ? "Area %d,%d,%d-%d," : "Area %d,%d,%d+%.0d,", i / 36,
                2009 + i / 18 % 2 * 10, age, age < 85 ? age + 4 : 0);
        fprintf(file, "%.0f,%.0f\n", people, people + 3);
    }
    fclose(file);
}

static void time_areas(Bench *bench, const char *folder, const char *cache, int count,
                       double most) {
    const char *path = arena_format(&bench->arena, "%s/areas.csv", folder);
    const char *const all[] = {"env",   cache,  bench->program, "areas", "392",
                               "--wpp", folder, "--ages",       path,    NULL};
    const char *const one[] = {"env",  cache,    bench->program, "run",      "392",    "--wpp",
                               folder, "--ages", path,           "--select", "Area 1", NULL};
    write_areas(path, count);
    Usage usage = median_of(all, NULL, COMMAND_REPEATS);
    bench_figure(arena_format(&bench->arena, "%d areas, from two censuses", count),
                 usage.milliseconds, "ms", most);
    bench_baseline("one of them, with run", median_of(one, NULL, COMMAND_REPEATS).milliseconds,
                   usage.milliseconds, MISSING);
    bench_figure("its peak memory", usage.megabytes, "MB", 200);
}

void bench_countries(Bench *bench) {
    Arena *arena = &bench->arena;
    char folder[] = "/tmp/popdial-bench-XXXXXX";
    if (!mkdtemp(folder))
        exit(EXIT_FAILURE);
    const char *indicators =
        arena_format(arena, "%s/WPP2024_Demographic_Indicators_Medium.csv.gz", folder);
    const char *ages =
        arena_format(arena, "%s/WPP2024_PopulationByAge5GroupSex_Medium.csv.gz", folder);
    const char *cache = arena_format(arena, "%s/cache", folder);
    write_files(indicators, ages);
    const char *const run[] = {"env",          arena_format(arena, "XDG_CACHE_HOME=%s", cache),
                               bench->program, "run",
                               "cohort",       "--wpp",
                               folder,         "--select",
                               "392",          NULL};
    const char *const unpack[] = {"sh", "-c", "gzip -dc \"$@\" >/dev/null", "sh", indicators,
                                  ages, NULL};
    const char *const japan[] = {"env", bench->program, "run", "japan", NULL};

    bench_heading(arena_format(
        arena, "Running a country from the UN's two files (made up: %d places, %.0f MB gzipped)",
        PLACES, (double)(file_stamp(indicators).size + file_stamp(ages).size) / 1e6));
    Usage first = median_of(run, (const char *const[]){"rm", "-rf", cache, NULL}, FIRST_RUNS);
    bench_figure("the first time, making the index", first.milliseconds, "ms", 6000);
    bench_baseline("gzip -dc, only unpacking them",
                   median_of(unpack, NULL, FIRST_RUNS).milliseconds, first.milliseconds, MISSING);
    bench_figure("its peak memory", first.megabytes, "MB", 100);
    Usage later = median_of(run, NULL, LATER_RUNS);
    bench_figure("later times", later.milliseconds, "ms", 50);
    bench_baseline("the bundled japan, with no files",
                   median_of(japan, NULL, LATER_RUNS).milliseconds, later.milliseconds, MISSING);
    time_areas(bench, folder, run[1], 47, 300);
    time_areas(bench, folder, run[1], 3000, 10000);
    bench_spawn((const char *const[]){"rm", "-rf", folder, NULL});
}
