/* A tail, or the density, as a power. Its m-th root is nearly a polynomial, so with m = 2^k
 *
 *     f(a) ≈ f(0) · y^m,        y = 1 + a · r(a),
 *
 * by k squarings, with no exponential and no division. They multiply the rounding error of y by m,
 * so this serves a modest relative error. The density is even, and takes a² in place of a. */
#include "export/shape/symmetry.h"

enum { LEAST_SQUARINGS = 2, VARIANTS = 7 };

#define LEAST_Y 0x1p-5
/* Where rounding takes y back by an ulp, the result steps back by up to m · f(0) · u. A monotone
 * function may do so by this many times u. */
#define GREATEST_STEP 8

static bool is_density(const design_t *design) {
    return design->goal.function->family == FAMILY_PDF;
}

/* f(a)/f(0). */
static void decay_at(arb_t value, const design_t *design, double a) {
    if (!is_density(design)) {
        design_law(value, design, true, a);
        return;
    }
    arb_set_d(value, a);
    arb_sqr(value, value, FIT_PREC);
    arb_div_si(value, value, -2, FIT_PREC);
    arb_exp(value, value, FIT_PREC);
}

static double first_value(const design_t *design) {
    return is_density(design) ? 1 / sqrt(2 * M_PI) : design->goal.function->total / 2;
}

static bool fit_root(polynomial_t *fit, const design_t *design, double end, int squarings) {
    grid_t grid = grid_on(0, end, design_level(design));
    grid_add_range(&grid, design);
    band_t band = {0};
    LOCAL(arb, z, y);
    for (int i = 0; i < grid.count; i++) {
        decay_at(y, design, grid.a[i]);
        const double allowed =
            allowed_relative(design, grid.a[i], first_value(design) * ball_value(y));
        for (int j = 0; j < squarings; j++)
            arb_sqrt(y, y, FIT_PREC);
        const double below = -expm1(ldexp(log1p(-allowed), -squarings)) * ball_value(y);
        const double above = expm1(ldexp(log1p(allowed), -squarings)) * ball_value(y);
        arb_sub_ui(y, y, 1, FIT_PREC);
        arb_set_d(z, grid.a[i]);
        if (is_density(design))
            arb_sqr(z, z, FIT_PREC);
        band_add(&band, z, z, y, below, above);
    }
    return band_fit(fit, &band, design->goal.bits);
}

/* From the limit on the code gives 0. That is past the range, or where it is within the allowance.
 */
static double limit_of(const design_t *design) {
    const double relative = fmin(design->allowed.relative, 1);
    const double negligible = isfinite(design->allowed.relative)
                                  ? exponent_range(design->goal.bits) - log2(relative)
                                  : -log2(fmin(design->allowed.absolute, COARSEST_ABSOLUTE));
    const double range_end = fmax(design_argument(design, design->goal.to) * (1 + 0x1p-9),
                                  design_fallen_at(design, -log2(COARSEST_ABSOLUTE)));
    return short_above(fmin(design_fallen_at(design, negligible), range_end));
}

static int build(candidate_t *candidate, const design_t *design, int variant) {
    const function_t *function = design->goal.function;
    const int squarings = LEAST_SQUARINGS + variant, bits = design->goal.bits;
    const double end = limit_of(design), first = first_value(design);
    polynomial_t fit;
    if (!fit_root(&fit, design, end, squarings))
        return -1;

    /* Where the tail can underflow, only the last product may, and only on the side of the tail. */
    const bool underflows = end > design_fallen_at(design, exponent_range(bits) - 8);
    const double flat =
        underflows && !is_density(design) ? short_above(design_fallen_at(design, bits + 2)) : end;
    program_t *p = &candidate->program;
    const int negative = sign_of_input(p);
    const int a = clamp_by_side(p, function, negative, end, flat);
    const int limit = named(p, "limit", p->steps[a].operands[1]);
    const int z = is_density(design) ? named(p, "s", op_binary(p, OP_MULTIPLY, a, a)) : a;
    int y = named(p, "y", op_fma(p, z, op_fitted(p, "r", z, &fit), op_constant(p, 1)));
    y = named(p, "y", op_select(p, op_binary(p, OP_LESS, a, limit), y, op_constant(p, 0)));
    for (int i = underflows; i < squarings; i++)
        y = named(p, "y", op_binary(p, OP_MULTIPLY, y, y));
    tail_t tail = {y, -1, first};
    if (underflows)
        tail = (tail_t){first == 1 ? y : named(p, "v", op_with(p, OP_MULTIPLY, y, first)), y, 0};
    if (function->family == FAMILY_GELU)
        tail.value = named(p, "v", op_binary(p, OP_MULTIPLY, tail.value, a));
    candidate_describe(candidate, "%s =", tail_name(function));
    if (first != 1)
        candidate_describe(candidate, " %.4g", first);
    candidate_describe(candidate,
                       " y^%d for a = |x| < %g, with y a polynomial in %s, and 0 beyond.",
                       1 << squarings, end, is_density(design) ? "a^2" : "a");
    return op_binary(p, OP_KEEP_NAN, named(p, "y", from_tail(p, function, negative, tail)), INPUT);
}

/* A table's tail is followed until it underflows, which takes an exponential. Where y is small, its
 * polynomial cancels. */
static bool suits(const design_t *design, int variant) {
    const family_t family = design->goal.function->family;
    const bool has_tail = family == FAMILY_TAIL || family == FAMILY_GELU;
    if (!(is_density(design) || (has_tail && !follows_from_p(design))) || design->goal.law->table)
        return false;
    const double power = ldexp(1, LEAST_SQUARINGS + variant), end = limit_of(design);
    if (design->goal.function->direction != 0 && power * first_value(design) > GREATEST_STEP)
        return false;
    const double least_y = exp(-design->goal.function->stretch * end * end / 2 / power);
    const double tolerance = design_tolerance(design);
    return least_y > LEAST_Y && isfinite(tolerance) &&
           tolerance >= 2 * power * unit_roundoff(design->goal.bits);
}

const shape_t root_shape = {VARIANTS, suits, build, false};
