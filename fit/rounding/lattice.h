/* Rounding as a closest-vector problem.
 *
 * Moving some stored coefficients by whole ulps changes the error by a vector of a lattice. The
 * vector nearest to the damage that plain rounding did undoes most of it. Long moves bring in what
 * the linear model leaves out, so the length of the moves counts too, by a factor that the caller
 * lowers step by step. */
#ifndef FIT_ROUNDING_LATTICE_H
#define FIT_ROUNDING_LATTICE_H

#include <flint/fmpz_mat.h>

#include "fit/rounding/damage.h"

/* LLL grows costly beyond this, and there is little left to gain. */
enum { MAX_KNOBS = 32 };

/* A coefficient that may move. */
typedef struct {
    slong n;
    bool is_weight;
} knob;

typedef struct {
    const probe *grid;
    const table *base;
    knob knobs[MAX_KNOBS];
    slong count;
    double *effects;       /* of one ulp of each knob, at each site */
    double greatest;       /* of those */
    slong restraint;       /* log₂ of the factor of the moves */
    fmpz costs[MAX_KNOBS]; /* of a move of each knob, before that factor */
    fmpz_mat_t basis, marked_basis;
    slong marked_restraint;
} lattice;

/* Chooses, spread evenly, up to MAX_KNOBS of the k_n that are `movable`, and of the weights if they
 * are free. */
void lattice_choose(lattice *self, const table *base, const bool *movable);

/* False, with nothing to clear, if the knobs have too little effect to cancel a change of that
 * size. */
bool lattice_init(lattice *self, const probe *grid, double size);
void lattice_clear(lattice *self);

/* Lets the moves be about 2^bits times longer. False at the limit of the model's accuracy. */
bool lattice_loosen(lattice *self, slong bits);

/* Notes how long the moves may be now, and goes back to that. */
void lattice_mark(lattice *self);
void lattice_return(lattice *self);

/* The base table, moved so as to cancel `change` as nearly as can be, and to make free weights sum
 * to 1. Its k_n may have left their intervals. */
table *lattice_cancel(const lattice *self, const double *change);

#endif
