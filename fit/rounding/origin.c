#include "fit/rounding/origin.h"

#include <stdlib.h>

static int by_falling_size(const void *left, const void *right) {
    arb_srcptr a = *(const arb_ptr *)left, b = *(const arb_ptr *)right;
    const int order = arf_cmpabs(arb_midref(b), arb_midref(a));
    return order ? order : (a > b) - (a < b);
}

/* From the largest weight to the smallest, each takes up what rounding took from the one before.
 * The last is then a multiple of the ulp of a larger weight, and needs no rounding. */
void round_weights_to_sum(table_t *table) {
    const slong terms = table->problem.terms;
    arb_ptr *order = flint_malloc((size_t)terms * sizeof(arb_ptr));
    for (slong n = 0; n < terms; n++)
        order[n] = table->w + n;
    qsort((void *)order, (size_t)terms, sizeof(arb_ptr), by_falling_size);
    LOCAL(arb, excess, wanted);
    table_excess_weight(arb_midref(excess), table);
    for (slong n = 0; n < terms; n++) {
        if (n == terms - 1) { /* afresh, since the excess of decimals has gathered small errors */
            arb_zero(order[n]);
            table_excess_weight(arb_midref(excess), table);
        }
        arb_sub(wanted, order[n], excess, ARF_PREC_EXACT);
        storage_round(order[n], wanted, &table->problem, ARF_RND_NEAR);
        arb_sub(excess, order[n], wanted, ARF_PREC_EXACT);
    }
    flint_free((void *)order);
    table_forget(table);
}
