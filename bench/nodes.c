/* Sets a second and peak memory of `erffit nodes`, at two lengths of each sweep. */
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "model/message.h"

extern char **environ;

/* Ten times the sets may take this much more memory. */
#define FLAT 1.1

/* Each sweep has 100 values of its first node, and 10 or 100 of its last. */
static const struct {
    const char *weights, *nodes;
} sweeps[] = {
    {"1/2,1/4,1/4", "0.3:1.29:0.01,sqrt2,2:3.99:"},
    {"equal", "0.3:1.29:0.01,sqrt2,2:3.99:"},
    {"free", "0.3:1.29:0.01,1.4,1.9,2.5,3:4.99:"},
};

typedef struct {
    double seconds, mebibytes;
} cost;

/* Negative seconds if it failed. */
static cost run_sweep(const char *program, size_t which, const char *step) {
    char name[] = "erffit", verb[] = "nodes", output[] = "--output=/dev/null";
    char weights[64], nodes[128];
    snprintf(weights, sizeof weights, "--weights=%s", sweeps[which].weights);
    snprintf(nodes, sizeof nodes, "--nodes=%s%s", sweeps[which].nodes, step);
    char *const words[] = {name, verb, weights, nodes, output, NULL};
    pid_t child;
    int ending;
    struct rusage usage;
    if (posix_spawn(&child, program, NULL, NULL, words, environ) != 0 ||
        wait4(child, &ending, 0, &usage) < 0 || ending != 0)
        return (cost){-1, 0};
    return (cost){(double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                      1e-6 * (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec),
                  (double)usage.ru_maxrss / 1024};
}

int main(void) {
    const char *program = getenv("ERFFIT");
    int status = EXIT_SUCCESS;
    puts("| weights, 3 terms | sets a second | MiB, 1,000 sets | MiB, 10,000 sets | memory |\n"
         "| --- | --- | --- | --- | --- |");
    for (size_t i = 0; i < COUNT_OF(sweeps) && program; i++) {
        const cost few = run_sweep(program, i, "0.2");
        const cost many = run_sweep(program, i, "0.02");
        if (few.seconds < 0 || many.seconds < 0)
            return EXIT_FAILURE;
        const bool is_flat = many.mebibytes <= FLAT * few.mebibytes;
        printf("| %s | %.0f | %.1f | %.1f | %s |\n", sweeps[i].weights, 10000 / many.seconds,
               few.mebibytes, many.mebibytes, is_flat ? "flat" : "GROWS");
        status = is_flat ? status : EXIT_FAILURE;
    }
    return program ? status : EXIT_FAILURE;
}
