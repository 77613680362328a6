/* The rounding error and the derivative of the sum over a table's terms. */
#ifndef EXPORT_PROOF_SUM_ERROR_H
#define EXPORT_PROOF_SUM_ERROR_H

#include "base/arb.h"
#include "export/program/arithmetic.h"
#include "export/program/sum.h"

/* Summarizes the terms, once the sum has them all, and makes its exact form. */
void sum_prepare(sum_t *self);
void sum_free(sum_t *self); /* it may be NULL */

/* Whether it is prepared and has at most 2^16 terms of finite numbers of the type, with no positive
 * rate and no negative limit. sum_error assumes that. */
bool sum_is_well_formed(const sum_t *self, int bits);

/* For every s of the type from `least` to `greatest`, `error` bounds the difference between the
 * computed sum and the exact one without limits, flushing included. `slope` holds the derivative of
 * the exact sum for every real s there. False if an exponential may underflow, or an exponent or a
 * partial sum overflow. */
bool sum_error(mag_t error, arb_t slope, const sum_t *self, double least, double greatest,
               const arithmetic_t *arithmetic, int bits);

#endif
