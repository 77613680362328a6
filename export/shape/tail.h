/* A function on the side of its tail, as exp(−rate · a²) times a factor that varies slowly. */
#ifndef EXPORT_SHAPE_TAIL_H
#define EXPORT_SHAPE_TAIL_H

#include "export/shape/exponential.h"
#include "export/shape/symmetry.h"

/* The |x| from which the tail rounds to 0, and that from which it is negligible beside 1. */
double tail_vanishes_at(const design_t *design);
double tail_is_flat_at(const design_t *design);

typedef struct {
    reduction_kind_t kind; /* the more accurate it is, the more accurate is the rest */
    bool is_in_pieces;     /* the slow factor of a table's tail is not one polynomial */
} tail_form_t;

/* The steps of the tail at the step a, which is at least `from`, as from_tail takes it. Its value
 * is −1 if no fit was found. */
tail_t op_tail(candidate_t *candidate, const design_t *design, int a, double from,
               tail_form_t form);

/* The same for erfcx(a), which has no exponential. The step a may be infinite. */
int op_scaled_tail(candidate_t *candidate, const design_t *design, int a, reduction_kind_t kind);

#endif
