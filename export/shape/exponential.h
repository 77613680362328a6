/* The steps of exp(−rate · a²). With m = round(rate · a²/ln 2) it is 2^−m exp(−rate · r), where
 *
 *     r = a² − m · L,        L = ln 2/rate,        |r| ≤ L/2.
 *
 * The rounding of a² would add a relative error of rate · a² · u, which the closer reductions
 * avoid. */
#ifndef EXPORT_SHAPE_EXPONENTIAL_H
#define EXPORT_SHAPE_EXPONENTIAL_H

#include "export/shape/shape.h"

typedef enum {
    REDUCE_ROUGHLY,    /* L is one number */
    REDUCE_IN_TWO,     /* L is the sum of two, and the product with the first is exact */
    REDUCE_SPLIT,      /* so is the square of the high part of a */
    REDUCE_ACCURATELY, /* and r is left as a sum, to be rounded once */
} reduction_kind_t;

typedef struct {
    reduction_kind_t kind;
    double rate;
    int halvings;      /* for each unit of m */
    arb_srcptr offset; /* with REDUCE_ACCURATELY, it is added to a²; may be NULL */
} reduction_t;

typedef struct {
    int m;
    int r, low; /* `low` is the second term of an accurate reduction */
} reduced_t;

reduced_t op_reduce(program_t *program, int a, reduction_t reduction);

/* first · exp(slope · r) for |slope · r| ≤ (ln 2)/2, with a relative error of at most `allowed`; or
 * −1. At the ends it errs towards the middle, so that no result steps back where m changes. */
int op_exponential(program_t *program, int r, double slope, double first, double allowed);

/* The same for exp(r) − 1, with less rounding. */
int op_exponential_less_one(program_t *program, int r, double allowed);

/* The first `bits` bits of x, and the rest rounded to the type of the program. */
void split_constant(double *high, double *low, const arb_t x, int bits, const program_t *program);

/* The bits that a constant may have if its product with any exponent of the type is to be exact. */
int exact_factor_bits(int bits);

#endif
