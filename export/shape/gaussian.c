/* The functions that are built on the tail of tail.h: cdf, erfc and gelu with a relative error, the
 * density, gelu's derivative, erfcx and logcdf. A variant is a kind of reduction, with or without a
 * polynomial of its own near 0, and for a table with its slow factor whole or in pieces. */
#include "export/program/evaluate.h"
#include "export/shape/logarithm.h"
#include "export/shape/ratio.h"
#include "export/shape/tail.h"

enum { KINDS = REDUCE_ACCURATELY + 1, VARIANTS = 4 * KINDS };

typedef struct {
    tail_form_t tail;
    bool has_centre;
} variant_t;

static variant_t variant_at(int i) {
    return (variant_t){{(reduction_kind_t)(i % KINDS), i >= 2 * KINDS}, i / KINDS % 2};
}

/* Below these errors, one polynomial for a table's slow factor is long, and seldom is proved. */
#define LEAST_WHOLE_ABSOLUTE 0x1p-46
#define LEAST_WHOLE_RELATIVE 0x1p-30
/* An absolute error of fewer units u than this may be out of reach of the shapes of P. */
#define NEAR_ROUNDING 16

/* The argument of an arm whose value is not used. */
#define IDLE 0x1p-20
/* The rest of logcdf is fitted up to here; beyond, it is negligible beside a²/2. */
#define LOGCDF_FITTED_TO 0x1p12

/* cdf or erfc as its value at 0 plus x · r(x²), for |x| < end. */
static int op_centre(program_t *p, const design_t *design, int a, double end) {
    const function_t *function = design->goal.function;
    const double half = function->total / 2;
    const grid_t grid = grid_on(0, end * end, sqrt(design_level(design)));
    band_t band = {0};
    LOCAL(arb, x, s, value);
    for (int i = 0; i < grid.count; i++) {
        const double point = i == 1 ? end : sqrt(grid.a[i]);
        design_law(value, design, false, point);
        const double size = half * (1 - ball_value(value));
        const double allowed = size * allowed_relative(design, point, size);
        arb_set_d(x, function->tail_is_negative ? half : -half);
        arb_mul(value, value, x, FIT_PREC);
        arb_set_d(x, point);
        arb_sqr(s, x, FIT_PREC);
        const double error = fmin(allowed, unit_roundoff(p->bits)); /* so that no seam shows */
        band_add(&band, s, x, value, error, error);
    }
    polynomial_t fit;
    if (!band_fit(&fit, &band, p->bits))
        return -1;
    explain(p, "Near 0, an odd polynomial is added to the value at 0.");
    const int b = named(p, "b", op_binary(p, OP_WITH_SIGN, op_with(p, OP_MIN, a, end), INPUT));
    const int r = op_fitted(p, "near", named(p, "s", op_binary(p, OP_MULTIPLY, b, b)), &fit);
    const int y = named(p, "near", op_fma(p, r, b, op_constant(p, half)));
    return function->family == FAMILY_GELU ? named(p, "near", op_binary(p, OP_MULTIPLY, y, b)) : y;
}

/* Where rounding misses the exact value at 0, a selection returns it. */
static int mend_centre(program_t *p, const function_t *function, int a, int y) {
    bool is_exact = true;
    for (int i = 0; i < 4; i++)
        is_exact = is_exact && program_value(p, i & 1 ? -0.0 : 0.0, i & 2) == function->centre.y;
    if (is_exact || isnan(function->centre.y))
        return y;
    const int is_positive = op_binary(p, OP_LESS, op_constant(p, 0), a);
    return named(p, "y", op_select(p, is_positive, y, op_constant(p, function->centre.y)));
}

static int build_symmetric(candidate_t *candidate, const design_t *design, variant_t variant) {
    const bool has_centre = variant.has_centre;
    const function_t *function = design->goal.function;
    program_t *p = &candidate->program;
    const double end = tail_vanishes_at(design);
    const double flat = function->family == FAMILY_PDF ? end : tail_is_flat_at(design);
    const int negative = sign_of_input(p);
    const int a = clamp_by_side(p, function, negative, end, flat);
    const double seam =
        !has_centre ? 0
                    : design_reaches(design, variant.tail.kind == REDUCE_ACCURATELY ? 0.6 : 0.25);
    const int b = has_centre ? named(p, "b", op_with(p, OP_MAX, a, seam)) : a;
    const tail_t tail = op_tail(candidate, design, b, seam, variant.tail);
    if (tail.value < 0)
        return -1;
    int y = named(p, "y", from_tail(p, function, negative, tail));
    if (has_centre) {
        const int near = op_centre(p, design, a, seam);
        if (near < 0)
            return -1;
        y = named(p, "y", op_select(p, op_with(p, OP_LESS, a, seam), near, y));
        candidate_describe(candidate, " Below a = %g, a polynomial takes its place.", seam);
    }
    return mend_centre(p, function, a, y);
}

/* Infinity of that sign where x is negative and beyond `limit` in size, and otherwise y. */
static int op_overflow(program_t *p, int b, double limit, double infinity, int y) {
    explain(p, "Beyond this the true value overflows.");
    const int is_beyond = op_binary(p, OP_LESS, op_constant(p, limit), b);
    return named(p, "y", op_select(p, is_beyond, op_constant(p, infinity), y));
}

static double overflow_limit(const design_t *design) {
    double least, greatest;
    function_finite_domain(&least, &greatest, design->goal.function, design->goal.bits);
    return -least;
}

static int build_erfcx(candidate_t *candidate, const design_t *design, reduction_kind_t kind) {
    program_t *p = &candidate->program;
    const double limit = overflow_limit(design), allowed = design_level(design) / 4;
    const int negative = sign_of_input(p);
    const int a = named(p, "a", clamp_by_sign(p, negative, ceil(limit), INFINITY));
    const int tail = op_scaled_tail(candidate, design, a, kind);
    if (tail < 0)
        return -1;
    named(p, "v", tail);
    candidate_describe(candidate, " erfcx(-a) = 2 exp(a^2) - erfcx(a).");
    explain(p, "For x < 0: exp(a^2) is 2^m times the exponential of a small remainder r.");
    const int b = named(p, "b", clamp_by_sign(p, negative, limit, IDLE));
    const reduced_t reduced = op_reduce(p, b, (reduction_t){kind, 1, 1, NULL});
    const bool is_accurate = kind == REDUCE_ACCURATELY;
    const int e = is_accurate
                      ? op_exponential_less_one(
                            p, named(p, "r", op_binary(p, OP_ADD, reduced.r, reduced.low)), allowed)
                      : op_exponential(p, reduced.r, 1, 1, allowed);
    if (e < 0)
        return -1;
    const double most = exponent_range(p->bits) + 2;
    const step_t half_power = {
        .operation = OP_HALVINGS,
        .operands = {op_binary(p, OP_SUBTRACT, op_constant(p, most), reduced.m)},
        .value = most - 1};
    const int scale = named(p, "scale", program_add(p, half_power));
    const int half = is_accurate ? op_fma(p, e, scale, scale) : op_binary(p, OP_MULTIPLY, e, scale);
    int y = op_fma(p, named(p, "e", half), op_constant(p, 4), op_unary(p, OP_NEGATE, tail));
    y = op_overflow(p, a, limit, INFINITY, named(p, "y", y));
    return mend_centre(p, design->goal.function, a, named(p, "y", op_select(p, negative, y, tail)));
}

/* −logcdf(−a) − a²/2 − ln(1 + a). */
static double rest_of_logcdf(arb_t value, double a, const void *context) {
    const design_t *design = context;
    LOCAL(arb, term);
    function_ball(value, term, design->goal.function, &true_law, -a, 0);
    const double size = -ball_value(value);
    arb_set_d(term, a);
    arb_mul_2exp_si(value, value, 1);
    arb_addmul(value, term, term, FIT_PREC);
    arb_div_si(value, value, -2, FIT_PREC);
    arb_log1p(term, term, FIT_PREC);
    arb_sub(value, value, term, FIT_PREC);
    return fmin(size * allowed_relative(design, a, size), COARSEST_RELATIVE) / 2;
}

static int build_logcdf(candidate_t *candidate, const design_t *design, reduction_kind_t kind) {
    program_t *p = &candidate->program;
    const double limit = overflow_limit(design), c = 4;
    const int negative = sign_of_input(p);
    const int a = named(p, "a", clamp_by_sign(p, negative, IDLE, tail_vanishes_at(design)));
    const tail_t tail = op_tail(candidate, design, a, 0, (tail_form_t){kind, false});
    ratio_t ratio;
    if (tail.value < 0 ||
        !ratio_fit(&ratio, design,
                   (ratio_problem_t){c, 0, LOGCDF_FITTED_TO, {rest_of_logcdf, design}}))
        return -1;
    const int positive = named(p, "v", from_tail(p, design->goal.function, negative, tail));
    candidate_describe(candidate, " -logcdf(-a) = a^2/2 + log(1 + a) + another such polynomial.");

    explain(p, "For x < 0: log(1 + a) is k log(2) plus the logarithm of a mantissa.");
    const int b = named(p, "b", clamp_by_sign(p, negative, limit, IDLE));
    const int sum = named(p, "w", op_with(p, OP_ADD, b, 1));
    const logarithm_t logarithm =
        op_logarithm(p, sum, design_level(design) / 3, kind >= REDUCE_SPLIT);
    if (logarithm.rest < 0)
        return -1;
    named(p, "total", logarithm.rest);
    const int u = op_fraction(p, b, c);
    int total = named(p, "total", op_fma(p, u, op_ratio_rest(p, &ratio, u), logarithm.rest));
    const int whole =
        op_fma(p, logarithm.exponent, op_constant(p, -logarithm.ln2), op_constant(p, -ratio.first));
    total = named(p, "total", op_binary(p, OP_SUBTRACT, whole, total));
    int y = named(p, "y", op_fma(p, op_with(p, OP_MULTIPLY, b, -0.5), b, total));
    y = op_overflow(p, op_with(p, OP_CLAMP, INPUT, INFINITY), limit, -INFINITY, y);
    return named(p, "y", op_select(p, negative, y, positive));
}

static int build(candidate_t *candidate, const design_t *design, int index) {
    const family_t family = design->goal.function->family;
    const variant_t variant = variant_at(index);
    const int y = family == FAMILY_ERFCX    ? build_erfcx(candidate, design, variant.tail.kind)
                  : family == FAMILY_LOGCDF ? build_logcdf(candidate, design, variant.tail.kind)
                                            : build_symmetric(candidate, design, variant);
    return y < 0 ? y : op_binary(&candidate->program, OP_KEEP_NAN, y, INPUT);
}

static bool suits_table(const design_t *design, variant_t variant, bool is_relative) {
    const double least = is_relative ? LEAST_WHOLE_RELATIVE : LEAST_WHOLE_ABSOLUTE;
    if (!variant.tail.is_in_pieces && design_tolerance(design) < least)
        return false;
    /* For an absolute error the reduction matters little, and only rounding calls for a centre. */
    return (is_relative || variant.tail.kind == REDUCE_ROUGHLY) &&
           (!variant.has_centre ||
            design_tolerance(design) <= 1024 * unit_roundoff(design->goal.bits));
}

static bool suits(const design_t *design, int index) {
    const goal_t *goal = &design->goal;
    const variant_t variant = variant_at(index);
    const reduction_kind_t kind = variant.tail.kind;
    const family_t family = goal->function->family;
    const bool is_tail = family == FAMILY_TAIL || family == FAMILY_GELU;
    const bool is_relative = goal->wanted[ERROR_RELATIVE] > 0 || goal->wanted[ERROR_ULP] > 0;
    const double tolerance = design_tolerance(design) / unit_roundoff(goal->bits);
    if (family == FAMILY_INVERSE || family == FAMILY_ODD ||
        (follows_from_p(design) && tolerance >= NEAR_ROUNDING) ||
        (variant.has_centre && !is_tail) || (variant.tail.is_in_pieces && !goal->law->table))
        return false;
    /* The accurate form is that of the true tail, and recovers a rounding error. */
    const bool may_be_accurate = !goal->law->table && !goal->arithmetic->is_shader;
    if (kind == REDUCE_ACCURATELY)
        return may_be_accurate;
    /* The first two reductions round a², which a relative error shows. */
    const double exponent = fmin(goal->to * goal->to / 2, exponent_range(goal->bits) * M_LN2);
    if (kind < REDUCE_SPLIT && is_relative && (tolerance < exponent / 2 || isinf(tolerance)))
        return false;
    if (goal->law->table)
        return suits_table(design, variant, is_relative);
    if (follows_from_p(design))
        return kind == REDUCE_ROUGHLY;
    /* A factor of the form F(a)/(a + c) rounds by more than 6 ulp. */
    if (may_be_accurate && tolerance < 12 && family != FAMILY_PDF && family != FAMILY_GRADIENT)
        return false;
    return !variant.has_centre || (kind == REDUCE_SPLIT && !may_be_accurate);
}

const shape_t gaussian_shape = {VARIANTS, suits, build, false};
