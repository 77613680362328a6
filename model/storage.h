/* The numbers that a table's coefficients are taken from: binary ones of problem.precision bits
 * or, for a table that is to be printed, decimals of problem.digits significant digits.
 *
 * Most decimals are no binary numbers. A table holds each as the nearest binary number of
 * DECIMAL_GUARD_BITS more bits, from which storage_value recovers it. That is near enough for every
 * search. The proofs use the decimal itself: see fit/proof/envelope.h. */
#ifndef MODEL_STORAGE_H
#define MODEL_STORAGE_H

#include "model/problem.h"

#include <flint/fmpq.h>

enum { DECIMAL_GUARD_BITS = 128 };

DEFINE_CLEAR_LOCAL(fmpq)

/* Sets the digits, and as the precision the bits that they are worth. */
void storage_use_digits(problem_t *problem, slong digits);

/* The centre of x, rounded to a number of the problem. The direction is ARF_RND_NEAR, ARF_RND_FLOOR
 * or ARF_RND_CEIL. */
void storage_round(arb_t rounded, const arb_t x, const problem_t *problem, arf_rnd_t direction);

/* The unit in the last place of such a number. */
void storage_ulp(arb_t ulp, const arb_t x, const problem_t *problem);

/* The decimal that x holds. If it holds none, the centre of x. */
void storage_value(fmpq_t value, const arb_t x, const problem_t *problem);

/* The limits of each k_n for these weights. Binary ones lie inside the intervals. Decimal ones are
 * rounded outward, since an interval may hold no short decimal. */
void storage_limits(arb_ptr lowest, arb_ptr highest, arb_srcptr w, const problem_t *problem);

/* The decimal that x holds, as by "%g" but with its trailing zeros if they are wanted. Release it
 * with flint_free. */
char *storage_text(const arb_t x, const problem_t *problem, bool keeps_zeros);

#endif
