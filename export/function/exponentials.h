/* Taylor models of a sum Σ w_n exp(r_n s), with r_n ≤ 0 and s ≥ 0, at a cost that hardly grows with
 * the number of terms. */
#ifndef EXPORT_FUNCTION_EXPONENTIALS_H
#define EXPORT_FUNCTION_EXPONENTIALS_H

#include "export/function/elementary.h"

/* A model of a variable, and bounds on it, which on a wide interval are closer than the model's. */
typedef struct {
    const arb_poly_struct *model;
    double least, greatest; /* 0 ≤ least; `greatest` may be infinite */
} bounded_series_t;

typedef struct exponentials exponentials_t;

/* A long sum is quickest if its rates are in order. */
exponentials_t *exponentials_new(arb_srcptr weights, arb_srcptr rates, slong count);
void exponentials_free(exponentials_t *self); /* it may be NULL */

/* The sum, or with `minus_one` that of w_n (exp(r_n s) − 1). On too wide an interval of s, it is
 * only a ball around all the values. */
void exponentials_model(arb_poly_t f, const exponentials_t *self, bounded_series_t s,
                        bool minus_one, slong bits);

#endif
