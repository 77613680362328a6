/* P as a power. The m-th root of 1 − P is nearly a polynomial, so with m = 2^k
 *
 *     P ≈ 1 − (1 − e/m)^m,        e = a + a · r(a).
 *
 * The step e ← e − e²/(2m) halves m and keeps that value, without cancellation. After k of them
 * P ≈ e, with a small relative error near 0 and no seam. */
#include "export/program/evaluate.h"
#include "export/shape/symmetry.h"

enum { MOST_SQUARINGS = 5, LIMIT_TRIALS = 96 };

/* The result must be exactly 1 from some a on. A variant is a number of squarings and one of these
 * ways. */
typedef enum {
    ENDS_BY_ITSELF, /* the polynomial happens to get there; if it does not, the prover refuses it */
    ENDS_BY_CHOICE, /* a comparison chooses 1 */
    ENDINGS
} ending_t;

/* Below this, a table's polynomial is long, and seldom ends by itself. */
#define LEAST_TABLE_LEVEL 0x1p-30

/* The e at which 1 − (1 − e/m)^m is 1 − tail. */
static void exponent_for(arb_t e, const arb_t tail, double change, int squarings) {
    arb_set_d(e, change);
    arb_add(e, e, tail, FIT_PREC);
    if (!arb_is_positive(e))
        arb_zero(e);
    for (int i = 0; i < squarings; i++)
        arb_sqrt(e, e, FIT_PREC);
    arb_sub_ui(e, e, 1, FIT_PREC);
    arb_mul_si(e, e, -(1 << squarings), FIT_PREC);
}

/* Beyond `end` the true tail falls on, so there the code's may not be above the allowance. */
static bool fit_root(polynomial_t *fit, const design_t *design, double end, int squarings) {
    grid_t grid = grid_on(0, end, least_allowed_in_p(design));
    grid_add_range(&grid, design);
    grid.a[0] = 0x1p-20 * end;
    band_t band = {0};
    LOCAL(arb, a, tail, low, high);
    for (int i = 0; i < grid.count; i++) {
        design_law(tail, design, true, grid.a[i]);
        const double size = ball_value(tail),
                     allowed = allowed_in_p(design, grid.a[i], 1 - size, size);
        exponent_for(low, tail, i == 1 && size < allowed ? allowed - size : allowed, squarings);
        exponent_for(high, tail, -allowed, squarings);
        arb_sub(high, high, low, FIT_PREC);
        arb_set_d(a, grid.a[i]);
        arb_sub(low, low, a, FIT_PREC);
        band_add(&band, a, a, low, 0, ball_value(high));
    }
    return band_fit(fit, &band, design->goal.bits);
}

static double first_exponent(const polynomial_t *fit, double a) {
    long double r = 0;
    for (int j = fit->count - 1; j >= 0; j--)
        r = r * a + fit->c[j];
    return (double)(a + a * r);
}

static bool gives_one(const program_t *program) {
    return program_value(program, INFINITY, false) == 1 &&
           program_value(program, INFINITY, true) == 1;
}

/* The a from `low` to `high` at which e is m, so that the code's tail is 0. */
static double root_between(const polynomial_t *fit, double low, double high, int m) {
    for (int i = 0; i < DOUBLE_BITS; i++)
        *(first_exponent(fit, (low + high) / 2) < m ? &low : &high) = (low + high) / 2;
    return low;
}

/* Moves the limit up to where the program's result is exactly 1, if the polynomial goes on rising
 * until then. Otherwise it leaves the limit as it is. */
static void extend_limit(program_t *program, int limit, const polynomial_t *fit, int m) {
    double *a = &program->steps[limit].value, last = 0;
    const double end = *a;
    for (int trial = 0; trial < LIMIT_TRIALS && last < m; trial++) {
        const double before = *a,
                     e = first_exponent(fit, *a = short_above(end * (1 + trial / 64.0)));
        if (e < last)
            break;
        if (e > m)
            *a = in_type(root_between(fit, before, *a, m), program->bits);
        if (gives_one(program))
            return;
        last = e;
    }
    *a = end;
}

static int build(candidate_t *candidate, const design_t *design, int variant) {
    const int squarings = variant % MOST_SQUARINGS + 1;
    const ending_t ending = (ending_t)(variant / MOST_SQUARINGS);
    const double range_end = short_above(design_argument(design, design->goal.to) * (1 + 0x1p-9));
    double end = design_reaches(design, least_allowed_in_p(design) / 2);
    if (design_argument(design, design->goal.from) >= end && !design->goal.law->table) {
        if (ending == ENDS_BY_ITSELF) /* 1 is good enough on all of the range */
            return -1;
        end = design_reaches(design, COARSEST_ABSOLUTE / 2);
    } else if (range_end < end && !design->goal.law->table)
        end = fmax(range_end, design_reaches(design, COARSEST_ABSOLUTE / 2));
    polynomial_t fit;
    if (!fit_root(&fit, design, end, squarings))
        return -1;

    program_t *p = &candidate->program;
    const int limit = op_constant(p, end);
    const int a = named(p, "a", op_binary(p, OP_CLAMP, INPUT, limit));
    int e = named(p, "e", op_fma(p, a, op_fitted(p, "r", a, &fit), a));
    for (int i = squarings; i > 0; i--)
        e = named(p, "e", op_fma(p, op_with(p, OP_MULTIPLY, e, -ldexp(1, -i - 1)), e, e));
    if (ending == ENDS_BY_CHOICE)
        e = named(p, "e", op_select(p, op_binary(p, OP_LESS, a, limit), e, op_constant(p, 1)));
    else
        extend_limit(p, limit, &fit, 1 << squarings);
    const int m = 1 << squarings;
    candidate_describe(
        candidate,
        "%s(a) = 1 - (1 - e/m)^m, with m = %d, e = a + a r(a) and r a polynomial; a = |x|, up to "
        "where that is 1. Each step e - e^2/(2m) halves m and keeps the value, until m = 1.",
        design->goal.function->stretch == 2 ? "erf" : "p", m);
    return from_p(candidate, design->goal.function, a, e);
}

/* Near u, more than three squarings round too much. A shader's
 * compiler may fuse some steps and not others, so there only a choice is sure to give 1. */
static bool suits(const design_t *design, int variant) {
    const ending_t ending = (ending_t)(variant / MOST_SQUARINGS);
    const bool is_fine = design_level(design) <= 16 * unit_roundoff(design->goal.bits);
    const bool is_long = design->goal.law->table && design_level(design) < LEAST_TABLE_LEVEL;
    if ((design->goal.arithmetic->is_shader || is_long) && ending != ENDS_BY_CHOICE)
        return false;
    return follows_from_p(design) && !(is_fine && variant % MOST_SQUARINGS >= 3);
}

const shape_t power_shape = {ENDINGS * MOST_SQUARINGS, suits, build, false};
