/* A function of a ≥ 0 that tends to a limit, as a polynomial in u = a/(a + c):
 *
 *     F(a) ≈ F(0) + u · Q(u − centre).
 *
 * The factor u keeps it exact at 0, and the centre keeps the coefficients small. */
#ifndef EXPORT_SHAPE_RATIO_H
#define EXPORT_SHAPE_RATIO_H

#include "export/shape/shape.h"

typedef struct {
    double c;
    double from, to; /* of a */
    curve_t curve;
} ratio_problem_t;

typedef struct {
    double first, centre;
    polynomial_t q;
} ratio_t;

bool ratio_fit(ratio_t *self, const design_t *design, ratio_problem_t problem);

/* The step of u. */
int op_fraction(program_t *program, int a, double c);

/* The step of Q, given that of u. */
int op_ratio_rest(program_t *program, const ratio_t *self, int u);

/* The step of F. */
int op_ratio(program_t *program, const ratio_t *self, int u);

#endif
