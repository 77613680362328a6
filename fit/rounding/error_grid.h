/* What changing a table's last bits does to its error, measured on a grid.
 *
 * The changes of the coefficients are taken exactly, so that doubles are enough for the rest. */
#ifndef FIT_ROUNDING_ERROR_GRID_H
#define FIT_ROUNDING_ERROR_GRID_H

#include "model/scaling.h"
#include "model/table.h"

typedef struct {
    grid_point_t *points;
    double *weights; /* turn a change of H into one of the scaled error, at each point */
    slong count, bits;
} error_grid_t;

/* A grid for tables near this one, fine enough for `unknowns` coefficients. */
void error_grid_init(error_grid_t *self, const scaling_t *scaling, const table_t *table,
                     slong unknowns);
void error_grid_clear(error_grid_t *self);

/* Lowers the weights in the tail, where the side must hold too, but where a change of H adds little
 * to the absolute error. */
void error_grid_discount_tail(error_grid_t *self);

/* Adds to `change`, at each point, the scaled error of `to` less that of `from`, in units of
 * 2^−bits. For a problem with a side it is the change of H · √(1 + s) instead, since the sign of H
 * must be kept even where the error is tiny. */
void error_grid_add_change(double *change, const error_grid_t *self, const table_t *from,
                           const table_t *to);

/* The greatest size in `change`; infinite if one is no number. */
double error_grid_norm(const error_grid_t *self, const double *change);

/* Σ |w δv| + |δw|, with δv/(1 + v) for the target q. It is about an upper bound of that size and
 * needs no grid. */
double rounding_error_estimate(const table_t *from, const table_t *to);

#endif
