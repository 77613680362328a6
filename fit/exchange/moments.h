/* H from the moments of x = 2v − 1. With μ_j the j-th moment of the true measure less the table's,
 *
 *     H = exp(−s/2)/s · Σ_{j≥1} μ_j (−s/2)^j / j!.
 *
 * All that cancels between the terms cancels in the μ_j. After them, a value costs the same
 * whatever N is. Nothing here is a ball: only the centres count. */
#ifndef FIT_EXCHANGE_MOMENTS_H
#define FIT_EXCHANGE_MOMENTS_H

#include "reference/arb.h"

typedef struct {
    arb_ptr values; /* μ_1, μ_2, … */
    slong count, prec;
} moments;

/* How many moments give H to within 2^−bits · exp(s − from) at every s ≤ reach; or to within
 * 2^−bits, if `from` is infinite. */
slong moments_needed(double bits, double from, double reach);

/* Those of a table whose every v is 0. */
void moments_init(moments *self, slong count, slong prec);
void moments_init_copy(moments *self, const moments *source);
void moments_clear(moments *self);

/* Moves a term of weight w from v = 0 to v if `sign` is 1, and back if it is −1. */
void moments_shift(moments *self, int sign, const arb_t w, const arb_t v);

/* The factors of the μ_j in H. */
void moments_kernel(arb_ptr kernel, const moments *self, const arb_t s);

/* H in double arithmetic from the μ_j as doubles, and in *noise about how far off it may be. */
double moments_rough(const double *values, slong count, double s, double *noise);

#endif
