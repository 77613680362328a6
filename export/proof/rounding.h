/* How much one step of a program can round, and how it passes on the errors of its operands. */
#ifndef EXPORT_PROOF_ROUNDING_H
#define EXPORT_PROOF_ROUNDING_H

#include "export/proof/traced.h"

/* The unit in the last place of the numbers of that size or less. */
void ulp_of(mag_t ulp, const mag_t size, int bits);

/* Whether the step is a multiply-add whose addend is an inexact product or its negative. Where it
 * is printed as a · b ± c · d, a compiler may fuse the second product in place of the first. */
bool may_fuse_addend(const trace_t *trace, const step_t *step);

/* Sets the grain and the width of a step from its interval and its operands, and whether it is
 * exact. */
void find_exactness(trace_t *trace, int index);

/* Upper bounds on the sizes of a step's computed value and of its computed operands. */
typedef struct {
    mag_srcptr result, a, b;
} sizes_t;

/* Bounds |computed value − the exact operation on the computed operands|, fused or not. `flush`
 * gets what flushing subnormal numbers to zero may add to that. */
void rounding_error(mag_t error, mag_t flush, const trace_t *trace, int index, sizes_t sizes);

/* The same for a function that is within `ulps` of its true value, or correctly rounded if that is
 * 0. The size may be that of the true or of the computed value. */
void inexact_error(mag_t error, const mag_t size, double ulps, int bits);

/* Derivatives need only a few digits. */
enum { SLOPE_PREC = 30 };

/* A ball around the derivative of the exact operation in that operand, for a first and a second
 * operand in the balls a and b. */
void partial_derivative(arb_t slope, const trace_t *trace, int index, int operand, const arb_t a,
                        const arb_t b);

#endif
