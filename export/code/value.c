#include "export/code/value.h"

#include "base/number.h"
#include "export/program/arithmetic.h"

enum { BITS = 80, PREC = 128 };

/* The greatest distance of the function from y, for arguments of x's sign whose size is in the ball
 * a. */
static double distance_from(double y, const function_t *function, const arb_t a, double x) {
    LOCAL(arb_poly, argument, value, size);
    LOCAL(arb, ball, centre);
    LOCAL(arf, end);
    series_set_arb(argument, a);
    arb_get_lbound_arf(end, a, PREC);
    const double least = arf_get_d(end, ARF_RND_FLOOR);
    arb_get_ubound_arf(end, a, PREC);
    const argument_t where = {{argument, least, arf_get_d(end, ARF_RND_CEIL)}, signbit(x) != 0};
    series_set_d(value, y);
    if (!function_model(value, size, function, &true_law, where, BITS))
        return INFINITY;
    series_range(ball, value);
    arb_set_d(centre, y);
    arb_sub(ball, ball, centre, PREC);
    arb_get_abs_ubound_arf(end, ball, PREC);
    return arf_is_finite(end) ? arf_get_d(end, ARF_RND_CEIL) : INFINITY;
}

bounded_value_t function_value(const function_t *function, const char *text) {
    double x, least, greatest;
    LOCAL(arb, typed, rounded, value, size);
    number_read_double(&x, text);
    const bool is_typed = number_read(typed, NULL, text) && arb_is_finite(typed);
    arb_set_d(rounded, x);
    const bool is_exact = !is_typed || arb_equal(typed, rounded);
    function_finite_domain(&least, &greatest, function, DOUBLE_BITS);
    if (!(least <= x && x <= greatest)) {
        const double y = function_beyond(function, x);
        const bool is_limit = is_exact && (x == function->first.x || x == function->last.x);
        return (bounded_value_t){y,
                                 isnan(y)      ? NAN
                                 : is_limit    ? 0
                                 : isfinite(y) ? DBL_MIN
                                               : INFINITY,
                                 0};
    }
    const bool is_centre = x == function->centre.x && !isnan(function->centre.y);
    function_ball(value, size, function, &true_law, x, 0);
    double y = ball_value(value);
    if (is_centre)
        y = function->centre.y == 0 && x == 0 ? x : function->centre.y;
    else if (y == 0 && fabs(x) > 1) /* an underflow has the sign of the limit */
        y = function_beyond(function, x);
    if (is_centre && is_exact)
        return (bounded_value_t){y, 0, 0};
    const double side = x == 0 && !is_exact ? arf_sgn(arb_midref(typed)) : x;
    arb_abs(rounded, rounded);
    arb_abs(typed, typed);
    const double distance = fmax(distance_from(y, function, rounded, x),
                                 is_exact ? 0 : distance_from(y, function, typed, side));
    return (bounded_value_t){
        y, nextafter(distance + DBL_EPSILON / 2 * fabs(y) + DBL_TRUE_MIN, INFINITY), 0};
}
