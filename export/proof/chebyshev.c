#include "export/proof/chebyshev.h"

#include <stdlib.h>

#include "fit/proof/taylor.h"

/* The sizes of the coefficients sum to at most 2^FIXED_BITS units. */
enum { FIXED_BITS = 48 };

void fixed_polynomial_set(fixed_polynomial_t *self, mag_t slack, const arb_poly_t f) {
    LOCAL(mag, size);
    LOCAL(arf, scaled);
    LOCAL(fmpz, shift);
    taylor_slack(slack, f);
    taylor_bound(size, f);
    self->count = 0;
    mag_zero(self->unit);
    if (mag_is_special(size)) {
        mag_set(slack, size);
        return;
    }
    fmpz_sub_ui(shift, MAG_EXPREF(size), FIXED_BITS);
    mag_one(self->unit);
    mag_mul_2exp_fmpz(self->unit, self->unit, shift);
    fmpz_neg(shift, shift);
    for (slong j = 0; j < f->length; j++) {
        if (j < MOST_FIXED_COEFFICIENTS) {
            arf_mul_2exp_fmpz(scaled, arb_midref(f->coeffs + j), shift);
            self->c[self->count++] = (int64_t)arf_get_d(scaled, ARF_RND_DOWN);
            mag_set(size, self->unit);
        } else {
            arb_get_mag(size, f->coeffs + j);
        }
        mag_add(slack, slack, size);
    }
}

/* Horner's rule in the Chebyshev basis, with y = (centre + x)/parts and 2x T_k = T_(k−1) + T_(k+1).
 * As |centre| + 1 ≤ parts, a step does not raise the sum of the coefficients' sizes. Each division
 * loses less than one unit, and later steps do not raise that either. */
void fixed_polynomial_bound(mag_t bound, const fixed_polynomial_t *self, int i, int halvings) {
    const int64_t parts = (int64_t)1 << halvings, centre = 2 * (int64_t)i + 1 - parts;
    int64_t t[MOST_FIXED_COEFFICIENTS + 1] = {0};
    for (int length = 0; length < self->count; length++) {
        int64_t before = 0; /* the old coefficient of T_(k−1), doubled for T_0 */
        for (int k = 0; k <= length; k++) {
            const int64_t old = t[k];
            t[k] = (2 * centre * old + before + t[k + 1]) / (2 * parts);
            before = k == 0 ? 2 * old : old;
        }
        t[0] += self->c[self->count - 1 - length];
    }
    int64_t sum = (int64_t)self->count * self->count;
    for (int k = 0; k < self->count; k++)
        sum += llabs(t[k]);
    mag_set_d(bound, (double)sum);
    mag_mul(bound, bound, self->unit);
}
