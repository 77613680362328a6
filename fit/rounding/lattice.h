/* Rounding as a closest-vector problem.
 *
 * To first order, moving some stored coefficients by whole ulps changes the error curve by a vector
 * of a lattice. The lattice vector nearest to minus the rounding error of the plainly rounded table
 * cancels most of that error. The second-order terms grow with the moves, so the length of the
 * moves is part of the distance too, times a penalty that the caller lowers step by step. */
#ifndef FIT_ROUNDING_LATTICE_H
#define FIT_ROUNDING_LATTICE_H

#include <flint/fmpz_mat.h>

#include "fit/rounding/error_grid.h"

/* LLL grows costly beyond this, and there is little left to gain. */
enum { MAX_PARAMETERS = 32 };

/* A coefficient that may move. */
typedef struct {
    slong n;
    bool is_weight;
} parameter_t;

typedef struct {
    const error_grid_t *grid;
    const table_t *base;
    parameter_t parameters[MAX_PARAMETERS];
    slong count;
    double *effects;            /* of one ulp of each parameter, at each grid point */
    double greatest;            /* of those */
    slong penalty_bits;         /* log₂ of the penalty */
    fmpz costs[MAX_PARAMETERS]; /* of a move of each parameter, before the penalty */
    fmpz_mat_t basis, saved_basis;
    slong saved_penalty_bits;
} lattice_t;

/* Chooses up to MAX_PARAMETERS of the k_n that are `movable`, and of the weights if
 * they are free. Unless `is_open` is NULL, it keeps to the terms marked there. */
void lattice_choose_parameters(lattice_t *self, const table_t *base, const bool *movable,
                               const bool *is_open);

/* False, with nothing to clear, if the parameters have too little effect to cancel a change of that
 * size. */
bool lattice_init(lattice_t *self, const error_grid_t *grid, double size);
void lattice_clear(lattice_t *self);

/* Divides the penalty by 2^bits, and reduces the basis by LLL. False if the penalty cannot fall
 * that far. */
bool lattice_lower_penalty(lattice_t *self, slong bits);

/* Save the present penalty and its basis, and go back to them. */
void lattice_save(lattice_t *self);
void lattice_restore(lattice_t *self);

/* The base table, moved so as to cancel `change` as nearly as can be, and to keep the sum of free
 * weights where the problem fixes it. Its k_n may have left their intervals. */
table_t *lattice_nearest(const lattice_t *self, const double *change);

#endif
