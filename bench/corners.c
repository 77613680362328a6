/* The slowest commands, as processes. If ERFFIT_BASELINE names another build of erffit, it runs
 * beside $ERFFIT. Arguments, such as "eval plot", keep only those commands. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/message.h"
#include "bench/process.h"

#define POINTS_FILE "corners-points.txt"
#define LAST_POINT 8.0
/* A command is repeated until it has taken this long, or MOST_RUNS times. */
#define ENOUGH_SECONDS 4.0

enum { MOST_RUNS = 5, MOST_WORDS = 16, LIMIT_SECONDS = 300 };

typedef struct {
    const char *line;
    const char *setup; /* a command that makes its table, or NULL */
    int points;        /* on standard input, evenly spaced up to LAST_POINT */
} corner_t;

static const corner_t corners[] = {
    {.line = "fit -n 100 --error tail --range 2:30"},
    {.line = "fit -n 1024 --error tail --range 2:30"},
    {.line = "fit -n 8192 --error tail --range 2:30"},
    {.line = "fit -n 64 --range 25:29 --precision 300"},
    {.line = "fit -n 64 --range 25:29 --precision 300 --side lower"},
    {.line = "fit -n 100 --range 25:29 --precision 300"},
    {.line = "fit -n 12 --weights binary"},
    {.line = "fit --target q --side upper --precision float --tolerance 1e-8"},
    {.line = "fit --target q --side upper --precision float --tolerance 1e-10"},
    {.line = "export"},
    {.line = "export --function all"},
    {.line = "export --fast --tolerance 1e-13 --error tail --range 0:37"},
    {"eval n8192.json", "fit -n 8192 -o n8192.json", 500},
    {"plot n65536.json -o n65536.svg", "fit -n 65536 -o n65536.json", 0},
    {"eval paper:4", NULL, 1000000},
};

static void write_points(int count) {
    FILE *file = fopen(POINTS_FILE, "w");
    for (int i = 1; file && i <= count; i++)
        fprintf(file, "%.6f\n", LAST_POINT * i / count);
    if (!file || fclose(file) != 0) {
        perror(POINTS_FILE);
        exit(1);
    }
}

/* Processor time, or the clock's if threads make that less. */
static double seconds_for(const char *program, const char *line) {
    char text[128], *rest;
    snprintf(text, sizeof text, "%s", line);
    const char *words[MOST_WORDS + 1] = {"erffit"};
    for (int i = 1; i < MOST_WORDS && words[i - 1]; i++)
        words[i] = strtok_r(i == 1 ? text : NULL, " ", &rest);
    const bool may_refuse = strstr(line, "--tolerance") != NULL;
    const cost_t cost = process_cost_of(program, words, POINTS_FILE, LIMIT_SECONDS, may_refuse);
    return isinf(cost.processor) ? INFINITY : fmin(cost.processor, cost.wall);
}

/* The least time of each program. Their runs alternate, so that a drift in the machine's
 * speed does not fall on one alone. */
static void measure(double best[2], const char *const programs[2], const char *line) {
    double spent[2] = {0, 0};
    best[0] = best[1] = INFINITY;
    for (int run = 0; run < 2 * MOST_RUNS; run++) {
        const int i = run % 2;
        if (programs[i] && spent[i] < ENOUGH_SECONDS) {
            const double seconds = seconds_for(programs[i], line);
            spent[i] += seconds;
            best[i] = fmin(best[i], seconds);
        }
    }
}

static void print_row(const corner_t *corner, const char *const programs[2]) {
    write_points(corner->points);
    if (corner->setup)
        seconds_for(programs[0], corner->setup);
    double best[2];
    measure(best, programs, corner->line);
    printf("| `%s`", corner->line);
    if (corner->points > 0)
        printf(", %d points", corner->points);
    for (int i = 0; i < 2 && programs[i]; i++)
        printf(" | %s%.2f", isinf(best[i]) ? "over " : "", fmin(best[i], LIMIT_SECONDS));
    if (programs[1] && isinf(best[0]))
        printf(" | unknown");
    else if (programs[1])
        printf(" | %s%.1f", isinf(best[1]) ? "over " : "", fmin(best[1], LIMIT_SECONDS) / best[0]);
    puts(" |");
    fflush(stdout);
}

int main(int argc, char **argv) {
    const char *baseline = getenv("ERFFIT_BASELINE");
    const char *const programs[2] = {getenv("ERFFIT"), baseline && *baseline ? baseline : NULL};
    if (!programs[0]) {
        fputs("set ERFFIT to the path of erffit\n", stderr);
        return 2;
    }
    puts(programs[1] ? "| `erffit` | seconds | baseline's seconds | baseline / this |\n"
                       "| --- | ---: | ---: | ---: |"
                     : "| `erffit` | seconds |\n| --- | ---: |");
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        bool is_wanted = argc < 2;
        for (int j = 1; j < argc; j++)
            is_wanted = is_wanted || strncmp(corners[i].line, argv[j], strlen(argv[j])) == 0;
        if (is_wanted)
            print_row(corners + i, programs);
    }
    return 0;
}
