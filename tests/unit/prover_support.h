/* What the tests of the prover share. The true functions come from Arb's own erf and erfc, and use
 * no model of export/function/. */
#ifndef TESTS_UNIT_PROVER_SUPPORT_H
#define TESTS_UNIT_PROVER_SUPPORT_H

#include "export/proof/goal.h"

enum { TRUE_PREC = 192 };

/* Uniform in [0, limit), and in [0, 1). */
int random_below(flint_rand_t random, int limit);
double random_share(flint_rand_t random);

/* A copy to release with flint_free, or NULL for NULL. */
double *copy_of(const double *numbers, long count);

/* The function at x, inside its domain, and the size that its relative error is taken against. With
 * a table, it is the function as the table's formula gives it. The centres have at least 90 correct
 * bits, unless they are far below every double; the radii are no bounds. */
void true_value(arb_t value, arb_t size, const function_t *function, const table_t *table,
                const arb_t x);

/* |y − value| in that measure, as export/proof/measure.h defines it. */
double measured_error(const goal_t *goal, error_kind_t kind, double x, double y, const arb_t value,
                      const arb_t size);

#endif
