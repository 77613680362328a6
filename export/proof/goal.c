#include "export/proof/goal.h"

enum { PREC = 128 };

inputs_t goal_domain(const goal_t *goal) {
    inputs_t domain;
    function_finite_domain(&domain.first, &domain.last, goal->function, goal->bits);
    return domain;
}

/* The least number of the type that may be at or above x, or the greatest at or below it. */
static double rounded_end(const arb_t x, int direction, int bits) {
    LOCAL(arb, turned);
    LOCAL(arf, end);
    arb_mul_si(turned, x, direction, PREC);
    arb_get_lbound_arf(end, turned, PREC);
    return direction * number_from(arf_get_d(end, ARF_RND_CEIL), bits);
}

inputs_t goal_inputs(const goal_t *goal, int side) {
    const function_t *function = goal->function;
    const int sign = function->family == FAMILY_INVERSE ? side * function->direction : side;
    const double end = side > 0 ? next_in_type(function->last.x, function->centre.x, goal->bits)
                                : goal_domain(goal).first;
    double near = function->centre.x, far = end;
    LOCAL(arb, x);
    if (goal->from > 0) {
        function_argument(x, function, sign * goal->from);
        near = rounded_end(x, side, goal->bits);
    }
    if (isfinite(goal->to)) {
        function_argument(x, function, sign * goal->to);
        far = side * fmin(side * rounded_end(x, -side, goal->bits), side * end);
    }
    near = near == 0 ? side * 0.0 : near;
    far = far == 0 ? side * 0.0 : far;
    return side > 0 ? (inputs_t){near, far} : (inputs_t){far, near};
}

double sampled_end(const goal_t *goal) {
    const double underflow =
        sqrt((exponent_range(goal->bits) + goal->bits) * M_LN2 / goal->law->rate);
    return fmin(goal->to, fmax(underflow, 2 * goal->from));
}

double input_at(const goal_t *goal, double t) {
    LOCAL(arb, x);
    function_argument(x, goal->function, t);
    const function_t *function = goal->function;
    return fmin(fmax(in_type(ball_value(x), goal->bits),
                     next_in_type(function->first.x, function->centre.x, goal->bits)),
                next_in_type(function->last.x, function->centre.x, goal->bits));
}
