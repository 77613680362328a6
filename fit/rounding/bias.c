#include "fit/rounding/bias.h"

#define FIRST_FRACTION 0.125 /* of the rounding error, for a uniform bias */

static void subtract_ulps(double *change, const lattice_t *lattice, double amount) {
    const problem_t *problem = &lattice->base->problem;
    const slong points = lattice->grid->count;
    const bool by_weights = !problem_fixes_origin(problem);
    amount *= by_weights ? 1 : problem->target->rate_sign;
    for (slong j = 0; j < lattice->count; j++)
        for (slong i = 0; i < points && lattice->parameters[j].is_weight == by_weights; i++)
            change[i] -= amount * lattice->effects[j * points + i];
}

/* With Σ a fixed, no move changes the curve faster than 1 − exp(−b t²) does, where b is the
 * greatest movable rate. */
static void subtract_uniform(double *change, const lattice_t *lattice, double amount) {
    const table_t *base = lattice->base;
    const double b = ball_value(base->k + lattice->parameters[lattice->count - 1].n);
    for (slong i = 0; i < lattice->grid->count; i++) {
        const double t = lattice->grid->points[i].t;
        change[i] -= amount * (base->problem.exact_at_zero ? -expm1(-b * t * t) : 1);
    }
}

void bias_subtract(double *change, const lattice_t *lattice, bias_shape_t shape, double amount) {
    if (shape == BIAS_ULPS)
        subtract_ulps(change, lattice, amount);
    else if (lattice->count > 0)
        subtract_uniform(change, lattice, amount);
}

double bias_first_amount(const lattice_t *lattice, bias_shape_t shape, double rounding_error) {
    return shape == BIAS_ULPS ? rounding_error / lattice->greatest / (double)lattice->count
                              : FIRST_FRACTION * rounding_error;
}
