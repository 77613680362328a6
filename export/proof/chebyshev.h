/* A close bound on a polynomial on a part of [−1, 1]: the sum of the sizes of its Chebyshev
 * coefficients there. For an error curve that equioscillates, the sum of its ordinary coefficients
 * would be thousands of times too large. */
#ifndef EXPORT_PROOF_CHEBYSHEV_H
#define EXPORT_PROOF_CHEBYSHEV_H

#include <stdint.h>

#include "base/arb.h"

enum { MOST_FIXED_COEFFICIENTS = 32 };

/* A polynomial with whole coefficients, in units of `unit`. Initialize that with mag_init. */
typedef struct {
    int64_t c[MOST_FIXED_COEFFICIENTS];
    int count;
    mag_t unit;
} fixed_polynomial_t;

/* The Taylor model f is within `slack` of the result on [−1, 1]. */
void fixed_polynomial_set(fixed_polynomial_t *self, mag_t slack, const arb_poly_t f);

/* On the part i of 2^halvings equal parts of [−1, 1], for at most 8 halvings. */
void fixed_polynomial_bound(mag_t bound, const fixed_polynomial_t *self, int i, int halvings);

#endif
