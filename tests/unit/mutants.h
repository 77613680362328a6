/* Changing exported programs at random, to test the prover. */
#ifndef TESTS_UNIT_MUTANTS_H
#define TESTS_UNIT_MUTANTS_H

/* Exports with those options, from a table that is fitted with `table_options` unless that is NULL.
 * It makes `count` mutants of each function, each with one change, or N times as many with
 * PROVER_ROUNDS=N in the environment. It fails if a proved bound is below an error that it finds,
 * if less than a sixth of the mutants are proved, or if less than the share `close` of their bounds
 * are within 4 times the worst error. */
void check_mutants(const char *options, const char *table_options, int count, double close);

#endif
