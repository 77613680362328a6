/* Taylor models of erf, of erfcx(z) = exp(z²) erfc(z), and of the inverse. `bits` and the result
 * are as in elementary.h. */
#ifndef EXPORT_FUNCTION_ERROR_FUNCTION_H
#define EXPORT_FUNCTION_ERROR_FUNCTION_H

#include "export/function/elementary.h"

/* erf(z), where |z| ≤ 3/2. */
bool series_erf(arb_poly_t f, const arb_poly_t z, slong bits);

/* erfcx(z), where |z| ≤ 3/2 or z > 0. */
bool series_erfcx(arb_poly_t f, const arb_poly_t z, slong bits);

/* The z ≥ 0 with erf(z) = p and erfc(z) = tail, which sum to 1. On entry z is any guess; a good one
 * saves time. */
bool series_inverse(arb_poly_t z, const arb_poly_t p, const arb_poly_t tail, slong bits);

#endif
