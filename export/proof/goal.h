/* What a program is to be, and the inputs that this speaks of. */
#ifndef EXPORT_PROOF_GOAL_H
#define EXPORT_PROOF_GOAL_H

#include "export/program/program.h"
#include "export/proof/measure.h"

#define USUAL_LENIENCY 1.2
#define CLOSE_LENIENCY 1.03

typedef struct {
    const function_t *function;
    const law_t *law;
    const arithmetic_t *arithmetic;
    int bits;        /* of the type */
    double from, to; /* the range of |t| */
    /* The bound to prove in each measure; infinite if any will do, and 0 if none is wanted. */
    double wanted[ERROR_KINDS];
    const monitor_t *monitor;
    /* A bound may be about this many times the least that the prover can find. A closer one takes
     * longer. */
    double leniency;
    double negligible[ERROR_KINDS]; /* no smaller bound is sought */
} goal_t;

/* The numbers of the type from `first` to `last`; none if `first` is the greater. */
typedef struct {
    double first, last;
} inputs_t;

/* The inputs at which the true value rounds to a finite number. */
inputs_t goal_domain(const goal_t *goal);

/* Those of them below (side −1) or above the function's centre at which |t| is in the range. */
inputs_t goal_inputs(const goal_t *goal, int side);

/* The input at which the normal variable is t, rounded into the function's finite domain. */
double input_at(const goal_t *goal, double t);

/* The |t| up to which the range has inputs that are worth sampling. */
double sampled_end(const goal_t *goal);

#endif
