/* The whole program, as a process: time and peak memory against N, and a batch on two threads. */
#include <fcntl.h>
#include <ftw.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/timing.h"

#define FOLDER "scaling-batch"

enum { RUNS = 5, MAX_OPEN_FOLDERS = 4 };

typedef struct {
    double wall, processor, mebibytes;
} cost;

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + 1e-6 * (double)time.tv_usec;
}

static cost run_once(const char *const *words) {
    const char *program = getenv("ERFFIT");
    const double start = wall_seconds();
    const pid_t child = program ? fork() : -1;
    if (child == 0) {
        const int nowhere = open("/dev/null", O_WRONLY);
        if (nowhere >= 0 && dup2(nowhere, STDOUT_FILENO) >= 0 && dup2(nowhere, STDERR_FILENO) >= 0)
            execv(program, (char *const *)words);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) {
        fprintf(stderr, "bench_scaling: '$ERFFIT %s -n %s' failed\n", words[1], words[3]);
        exit(1);
    }
    return (cost){wall_seconds() - start, seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                  (double)usage.ru_maxrss / 1024};
}

static int remove_entry(const char *path, const struct stat *entry, int kind, struct FTW *place) {
    (void)entry, (void)kind, (void)place;
    return remove(path);
}

/* The least times and the most memory of several runs. */
static cost run(const char *const *words) {
    cost best = {INFINITY, INFINITY, 0};
    for (int i = 0; i < RUNS; i++) {
        nftw(FOLDER, remove_entry, MAX_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
        const cost one = run_once(words);
        best = (cost){fmin(best.wall, one.wall), fmin(best.processor, one.processor),
                      fmax(best.mebibytes, one.mebibytes)};
    }
    return best;
}

static cost fit_row(const char *terms) {
    const cost spent = run((const char *[]){"erffit", "fit", "-n", terms, "--format=json", NULL});
    printf("| %s | %.1f | %.1f |\n", terms, 1e3 * spent.processor, spent.mebibytes);
    return spent;
}

static double batch_row(const char *threads) {
    const cost spent =
        run((const char *[]){"erffit", "batch", "-n", "1:200", "-j", threads, "-o", FOLDER, NULL});
    printf("| %s | %.2f | %.2f | %.1f |\n", threads, spent.wall, spent.processor, spent.mebibytes);
    return spent.wall;
}

int main(void) {
    puts("| `erffit fit -n` | ms | peak MiB |\n| ---: | ---: | ---: |");
    const cost at_8 = fit_row("8");
    const cost at_16 = fit_row("16");
    const cost small = fit_row("6000");
    const cost large = fit_row("60000");
    const double time = large.processor / small.processor;
    const double memory = large.mebibytes / small.mebibytes;
    printf("\nAt N = 8 and 16 the target is under 32 MiB (%s). Ten times the terms cost %.1f times "
           "the time\nand %.1f times the memory (target: at most 12, and under 200 MiB, %s).\n\n",
           target_verdict(fmax(at_8.mebibytes, at_16.mebibytes) < 32), time, memory,
           target_verdict(time <= 12 && memory <= 12 && large.mebibytes < 200));

    puts("| `erffit batch -n 1:200 --jobs` | seconds | processor seconds | peak MiB |\n"
         "| ---: | ---: | ---: | ---: |");
    const double one = batch_row("1");
    const double gain = one / batch_row("2");
    printf("\nTwo threads are %.2f times as fast as one (target: at least 1.7, %s).\n", gain,
           target_verdict(gain >= 1.7));
    return 0;
}
