/* Changing exported programs at random, to test the prover. */
#ifndef TESTS_UNIT_MUTANTS_H
#define TESTS_UNIT_MUTANTS_H

typedef struct {
    int made, proved;
    int close; /* of those proved: the bound is at most 4 times the worst error found */
} tally_t;

/* Exports with those options, from a table that is fitted with `table_options` unless that is NULL.
 * It makes `count` mutants of each function, each with one change, or N times as many with
 * PROVER_ROUNDS=N in the environment, and adds them to the tally. It fails if a proved bound is
 * below an error that it finds. */
void check_mutants(tally_t *tally, const char *options, const char *table_options, int count);

#endif
