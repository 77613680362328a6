/* A long table as one lump. With every exponent within h of m, and μ_j = Σ w_n (u_n − m)^j,
 *
 *     Σ w_n exp(−u_n s) = exp(−m s) · Σ_j μ_j (−s)^j / j!,        |μ_j| ≤ h^j Σ w_n.
 *
 * The moments are summed once, and after that a piece costs the same whatever N is. */
#ifndef FIT_PROOF_LUMP_H
#define FIT_PROOF_LUMP_H

#include "fit/proof/piece.h"

typedef struct {
    arb_ptr series; /* μ_j (−1)^j / j! */
    slong count;
    arb_t middle, half_width, weight;
} lump;

/* Good to about 2^−bits where s is not large. The exponents lie between least and greatest. */
void lump_init(lump *self, arb_srcptr rates, arb_srcptr w, slong terms, const arb_t least,
               const arb_t greatest, slong bits);
void lump_clear(lump *self);

/* Balls around the first `length` Taylor coefficients of the sum on the piece, given those of
 * exp(−m s). */
void lump_expand(arb_ptr f, const lump *self, arb_srcptr gaussian, const piece *where, slong length,
                 slong prec);

#endif
