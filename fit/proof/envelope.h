/* Binary tables on both sides of a decimal one, so that the proofs hold for the decimals exactly.
 *
 * Let the exponents u_n rise, e_n = exp(−u_n s), e_{N+1} = 0, and W_n = w_1 + … + w_n. Then
 *
 *     Σ w_n e_n = Σ W_n (e_n − e_{n+1}),    where no difference is negative.
 *
 * So the sum rises with each W_n, and it is monotone in each rate. Rounding all of those one way
 * moves the table one way at every t. Rounding the W_n, and not the w_n, leaves a total of 1 or 1/2
 * as it is, and with it a table that touches the true function at t = 0. */
#ifndef FIT_PROOF_ENVELOPE_H
#define FIT_PROOF_ENVELOPE_H

#include "model/table.h"

/* A binary table that is nowhere below the decimal one (SIDE_UPPER), or nowhere above it. */
table_t *envelope(const table_t *decimal, side_kind_t side);

#endif
