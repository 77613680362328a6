/* For a problem with a side, the lattice search aims at a curve that lies a little beyond the exact
 * table's, so that what rounding leaves does not cross the true function. The bias is the
 * difference of the two curves: a shape times an amount. */
#ifndef FIT_ROUNDING_BIAS_H
#define FIT_ROUNDING_BIAS_H

#include "fit/rounding/lattice.h"

typedef enum {
    /* The effect of raising Q by one ulp of every movable weight or, if their sum is fixed, of
       every movable rate. The lattice can follow it however nearly dependent the terms are. */
    BIAS_ULPS,
    /* The same at every grid point, as the rounding error about is, so it wastes less. It needs
       rates that spread over decades. If Σ a is fixed, it falls to 0 at t = 0. */
    BIAS_UNIFORM
} bias_shape_t;

/* Subtracts the bias from `change`, at each point of the lattice's grid. */
void bias_subtract(double *change, const lattice_t *lattice, bias_shape_t shape, double amount);

/* An amount whose bias is well below that rounding error. */
double bias_first_amount(const lattice_t *lattice, bias_shape_t shape, double rounding_error);

#endif
