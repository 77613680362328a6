/* What one run of the whole program costs. */
#ifndef BENCH_PROCESS_H
#define BENCH_PROCESS_H

#include <stdbool.h>

typedef struct {
    double wall, processor, mebibytes;
} cost_t;

/* Runs $ERFFIT with these words, from its name to NULL, and no output. Exits if that fails. */
cost_t process_cost(const char *const *words);

/* The same for any program, with the file `input` as standard input. The processor time is infinite
 * if it was stopped after `limit` seconds of it; 0 is no limit. If `may_refuse`, the exit status 1
 * is no failure. */
cost_t process_cost_of(const char *program, const char *const *words, const char *input, int limit,
                       bool may_refuse);

#endif
