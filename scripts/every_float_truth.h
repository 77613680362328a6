/* The true values for scripts/every-float, from libm and GSL in double. */
#ifndef SCRIPTS_EVERY_FLOAT_TRUTH_H
#define SCRIPTS_EVERY_FLOAT_TRUTH_H

#include <stdbool.h>
#include <stddef.h>

/* What an absolute error is divided by. */
typedef enum { UNIT_ONE, UNIT_ARGUMENT, UNIT_VALUE } unit_t;

typedef struct {
    const char *name;
    double (*value)(double x);
    double (*size)(double x); /* that a relative error is taken against, if it is not |value| */
    int direction;            /* +1 if it rises, −1 if it falls, 0 if it does both */
    unit_t unit;
    bool is_inverse;
    double stretch; /* the normal variable is this times x, or for an inverse times the value */
} truth_t;

/* NULL for an unknown name. */
const truth_t *truth_of(const char *name);

/* Sets y[i] to f(x[i]) for rising x, within 2e-11 of itself or of the least normal float. */
void true_values(double *y, double (*f)(double), const float *x, size_t n);

#endif
