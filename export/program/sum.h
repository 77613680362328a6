/* The sum over a table's terms, which is the one operation of a program that is a loop:
 *
 *     total = 0
 *     for each term n, in order:
 *         total = fma(weight_n, f(rate_n · min(s, limit_n)), total)
 *
 * f is exp or expm1, and without limits there is no min. Kahan's compensated sum replaces the body
 * of the loop, with lost = 0 at the start:
 *
 *         step = fma(weight_n, f(…), −lost)
 *         next = total + step
 *         lost = (next − total) − step
 *         total = next
 */
#ifndef EXPORT_PROGRAM_SUM_H
#define EXPORT_PROGRAM_SUM_H

#include <stdbool.h>

typedef struct {
    const char *name; /* static, and unique among the sums of one table; a part of identifiers */
    bool is_expm1, is_compensated;
    long count;
    double *weights, *rates; /* numbers of the type */
    double *limits;          /* or NULL */

    /* For the prover; sum_prepare makes them from the fields above. */
    struct exponentials *exact;
    struct sum_summary *summary;
} sum_t;

#endif
