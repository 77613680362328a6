/* The ways to measure the error of exported code. */
#ifndef EXPORT_PROOF_MEASURE_H
#define EXPORT_PROOF_MEASURE_H

#include "export/function/function.h"

/* The error is divided by:
 *
 *     absolute   1; for gelu |x|, or 4 times the least normal number if that is more; and for the
 *                functions that tables do not have, the greater of 1 and the value's size
 *     relative   the function's size, or the least normal number if that is more
 *     ulp        the unit in the last place of the function's size */
typedef enum { ERROR_ABSOLUTE, ERROR_RELATIVE, ERROR_ULP, ERROR_KINDS } error_kind_t;

/* A lower bound on that divisor, given balls around x and around the function's value and size. */
void error_divisor(mag_t divisor, error_kind_t kind, const function_t *function, const arb_t x,
                   const arb_t value, const arb_t size, int bits);

#endif
