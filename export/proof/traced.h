/* The trace of a program on one interval of its input: what is known of each step there.
 *
 * The *computed* value of a step is the number that the code has. Its *ideal* value is a polynomial
 * in the input: the operation on the ideal operands, without rounding, and cut off after a few
 * terms. Each decision, such as a comparison or a whole part, falls there as it does in the code.
 * What is cut off is bounded, and is from then on treated like a rounding error.
 *
 * Every step gets an interval around its computed value, from the operation at the corners of its
 * operands' intervals, since rounding is monotone. The steps that the result or a decision depends
 * on also get their ideal value, called their model, and a bound on the difference of the two,
 * which in turn narrow that interval. */
#ifndef EXPORT_PROOF_TRACED_H
#define EXPORT_PROOF_TRACED_H

#include "export/function/elementary.h"
#include "export/program/program.h"

/* OP_HIGH_PART drops an amount that is a second variable η of the models. They are polynomials of
 * this many coefficients in η, until it cancels. */
enum { ETA_POWERS = 3 };

typedef struct {
    double least, greatest; /* of the computed value; a condition is 0 or 1 */
    /* The computed value is a multiple of 2^grain, and has at most `width` significant bits, where
     * a power of two counts as none. */
    int grain, width;
    bool is_within_power; /* its greatest size is a power of two, which it does not exceed before
                             rounding */
    bool is_exact, product_is_exact; /* the step does not round; nor does an OP_FMA's product */

    /* The step is `scale` times the step `source`, as after a decision. Otherwise that is −1. */
    int source;
    double scale;

    slong bits;   /* that its model needs, judging by the last interval */
    mag_t weight; /* for trace_adapt */
    bool has_model;
    bool is_leaf; /* it starts afresh: its ideal value is the middle of its interval */
    arb_poly_t model[ETA_POWERS]; /* the ideal value, for |x| = centre + radius · y with |y| ≤ 1 */
    mag_t truncation;             /* its distance from the operation on the ideal operands */
    arb_t range;                  /* of the ideal value */
    mag_t error;                  /* |computed − ideal| */
    mag_t own_error;              /* what an operation of the library adds on the whole interval */
    arb_t slope;                  /* of an OP_SUM, between its ideal and its computed operand */
} traced_t;

/* Of the computed value. */
static inline double greatest_size(const traced_t *step) {
    return fmax(fabs(step->least), fabs(step->greatest));
}

static inline double least_size(const traced_t *step) {
    return fmax(0, fmax(step->least, -step->greatest));
}

typedef struct {
    const program_t *program;
    const arithmetic_t *arithmetic;
    slong bits;      /* of the models, as in elementary.h */
    double from, to; /* of |x| */
    bool is_negative;
    arb_poly_t a; /* |x| */
    traced_t *steps;

    /* For each decision, the outcome that the inputs under study have, or NaN for any. A comparison
     * has the outcome 0 if its first operand is the lesser, and a sign if it is negative; otherwise
     * 1. A whole part or an exponent is its own outcome. */
    double *assumed;
    int open;           /* the step at which tracing stopped */
    double first, last; /* its possible outcomes, after TRACE_UNDECIDED */
    const char *fault;  /* what may go wrong there, after TRACE_UNSAFE */
} trace_t;

#endif
