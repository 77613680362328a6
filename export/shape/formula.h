/* The programs of a table's own formula, with the language's exp, expm1 and root. */
#ifndef EXPORT_SHAPE_FORMULA_H
#define EXPORT_SHAPE_FORMULA_H

#include "export/shape/shape.h"

/* What the programs of one table share. All but the sums are values of |t|. */
typedef struct {
    sum_t *near,
        *far;    /* up to the knee and beyond it; `near` is NULL in a shader for the target p */
    double rate; /* the far sum is multiplied by exp(−rate · t²) */
    double tiny; /* a smaller t is not squared */
    double knee;
    double flat;   /* from here on the tail is negligible beside 1 */
    double vanish; /* from here on it rounds to 0 */
} formula_t;

/* For the goal's law, which is a table's. `error` is the table's absolute error. The caller
 * releases the sums with sum_free. */
formula_t formula_new(const goal_t *goal, double error);

/* Like a shape's `build`. */
int formula_build(candidate_t *candidate, const formula_t *self, const goal_t *goal);

#endif
