/* What the polynomials of a shape are fitted to: the true values, and the error that is allowed at
 * each point. These figures only steer the fit. */
#ifndef EXPORT_SHAPE_DESIGN_H
#define EXPORT_SHAPE_DESIGN_H

#include "export/proof/goal.h"
#include "export/shape/remez.h"

/* Errors of the approximation alone, without rounding. Each is infinite if it does not count. */
typedef struct {
    double absolute, relative; /* as in measure.h */
    double of_tail;            /* of p and erf, relative to 1 − P, as a table's measure may ask */
} allowance_t;

typedef struct {
    goal_t goal;
    allowance_t allowed; /* on the range */
} design_t;

/* Outside the range, and for any tolerance, the errors are at most about these. */
#define COARSEST_ABSOLUTE 0x1p-7
#define COARSEST_RELATIVE 0x1p-4

/* Where a table's measure asks nothing of its tail, fast code follows that to about this,
 * relatively. */
#define TABLE_TAIL_ERROR 0x1p-13

/* Sets the allowance that goes with that measure. For an error in ulp it is the relative one. */
void design_allow(design_t *self, error_kind_t kind, double error);

/* The least of the allowances, and no more than the coarsest. */
double design_level(const design_t *self);

/* The relative error that the goal allows in all, where a bound on that is wanted, or else its
 * absolute error. A shape whose rounding alone is more need not be tried. */
double design_tolerance(const design_t *self);

/* The |x| at which the normal variable is t. */
double design_argument(const design_t *self, double t);

/* P(t) or 1 − P(t) at |x| = a. */
void design_law(arb_t value, const design_t *self, bool is_tail, double a);

/* About the |x| at which 1 − P has fallen to `tail`, rounded up to a short number. */
double design_reaches(const design_t *self, double tail);

/* The |x| at which exp(−t²/2), or its like for a table, is 2^−halvings. */
double design_fallen_at(const design_t *self, double halvings);

/* The error that is allowed at |x| = a, relative to the function's size there. */
double allowed_relative(const design_t *self, double a, double size);

/* The error that is allowed in P at |x| = a, for a function that follows from it. */
double allowed_in_p(const design_t *self, double a, double p, double tail);

/* The least such error that is absolute, or relative to a P near 1. */
double least_allowed_in_p(const design_t *self);

/* The error that is allowed at a seam, on the side that would make a function of that size step
 * back. */
double allowed_at_seam(double allowed, double size, int bits);

/* A function to be fitted. `at` sets its value at a, and returns the absolute error that is allowed
 * there. */
typedef struct {
    double (*at)(arb_t value, double a, const void *context);
    const void *context;
} curve_t;

/* Points for a fit. The first two are the ends. */
enum { MOST_GRID_POINTS = 480 };
typedef struct {
    double a[MOST_GRID_POINTS];
    int count;
} grid_t;

/* Chebyshev's points on an interval, as many as an error of that size needs. */
grid_t grid_on(double from, double to, double level);

/* Adds Chebyshev's points of another interval, if that covers only a part of the grid. Call it
 * once. */
void grid_add(grid_t *self, double from, double to);

/* The same for the range, as values of |x|. */
void grid_add_range(grid_t *self, const design_t *design);

/* A number of at most 8 bits that is not below x. */
double short_above(double x);

#endif
