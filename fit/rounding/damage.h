/* What changing a table's last bits does to its error, measured on a grid.
 *
 * The changes of the coefficients are taken exactly, so that doubles are enough for the rest. */
#ifndef FIT_ROUNDING_DAMAGE_H
#define FIT_ROUNDING_DAMAGE_H

#include "fit/ruler.h"
#include "model/table.h"

typedef struct {
    site *sites;
    double *stress; /* what a change of H counts for at each site */
    slong count, bits;
} probe;

/* A grid for tables of the ruler's problem, fine enough for `unknowns` coefficients. */
void probe_init(probe *self, const ruler *scale, slong unknowns);
void probe_clear(probe *self);

/* Adds to `change`, at each site, what going from one table to the other does to the error, in
 * units of 2^−bits of the ruler's. For a problem with a side, it is what that does to the
 * clearance. */
void probe_add(double *change, const probe *self, const table *from, const table *to);

/* The greatest size in `change`; infinite if one is no number. */
double probe_greatest(const probe *self, const double *change);

/* At least about the greatest change, in the same unit, without a grid. */
double damage_estimate(const table *from, const table *to);

#endif
