/* The error of a traced program on a cell, which is a part of the traced interval.
 *
 * It is the sum of two parts. The error of the approximation is the difference of two Taylor
 * models: that of the ideal result and that of the true function. The error from rounding is
 *
 *     Σ |∂ result / ∂ step| · (the step's own rounding and truncation),
 *
 * by the mean value theorem, with each derivative enclosed for all values between the ideal and the
 * computed ones. The derivatives are accumulated backwards with their signs, so an error that a
 * later step recovers is not counted. */
#ifndef EXPORT_PROOF_CELL_H
#define EXPORT_PROOF_CELL_H

#include "export/function/function.h"
#include "export/proof/chebyshev.h"
#include "export/proof/measure.h"
#include "export/proof/trace.h"

typedef struct {
    const trace_t *trace;
    const function_t *function;
    arb_poly_t value, size; /* as in function_model */
    arb_t size_range;
    fixed_polynomial_t difference; /* the ideal result less the value, within the slack */
    mag_t slack;
    arb_ptr values, derivatives; /* for each step */
    mag_ptr sizes;
    bool *is_enclosed;
} comparison_t;

typedef struct {
    double total[ERROR_KINDS];
    double slack[ERROR_KINDS];    /* the part of it that is only the slack of the models */
    double rounding[ERROR_KINDS]; /* the part that is from rounding */
    double flush;                 /* what flushing subnormal numbers adds, as in proof_t */
    bool may_cross;   /* the result may be in a higher binade than the function's size */
    double variation; /* of the function's size on the cell, relative to its least */
} cell_error_t;

void comparison_init(comparison_t *self, const trace_t *trace, const function_t *function);
void comparison_clear(comparison_t *self);

/* After each run of the trace. False if the function has no model on so wide an interval. */
bool comparison_update(comparison_t *self, const law_t *law);

/* About how much the function's size varies on the interval, relative to its middle value; 0 if it
 * is not a normal number. */
double comparison_variation(const comparison_t *self);

/* Upper bounds, on the part i of 2^halvings equal parts of the interval. */
cell_error_t cell_error(comparison_t *self, int i, int halvings);

#endif
