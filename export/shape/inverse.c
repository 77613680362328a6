/* The inverses, in the form of M. Giles, "Approximating the erfinv function". Let a be erf(|z|) and
 * b = 1 − a its tail, both of which follow from x.
 *
 *     In the centre   |y| = a · g(w),      w = −ln(1 − a²);
 *     in the tails    |y| = s + h(1/(s + c)),      s² = −(2/stretch) ln b − a constant,
 *
 * with polynomials g and h. The root is taken by Heron's steps, since a call of sqrt keeps
 * compilers from vectorising a loop, and not every language has one. In the accurate variant, the
 * part of g that is linear in the exponent of 1 − a² is exact. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_math.h>

#include "base/number.h"
#include "export/shape/logarithm.h"

enum { VARIANTS = 2, MOST_HERON_STEPS = 6, SCALING = 64 };

/* The shares of the allowance. */
#define POLYNOMIAL_SHARE 0.6
#define ROOT_SHARE 0.3

typedef struct {
    const design_t *design;
    bool is_accurate;
    double seam;         /* the tails have b below this */
    double factor;       /* 2/stretch */
    double slope, first; /* g(w) is near first + slope · w; both are short numbers */
    double centre;       /* of slope · w */
    double shift;        /* s² = shift − factor · ln(b · 2^SCALING) */
    double c, middle;    /* h is a polynomial in 1/(s + c) − middle */
    polynomial_t g, h;
} inverse_t;

/* Sets |y| for that b, and returns the error that is allowed there. */
static double result_at(arb_t y, const inverse_t *self, double b) {
    const design_t *design = self->design;
    const function_t *erfcinv = functions + names_find(&exported_function_names, "erfcinv", NULL);
    LOCAL(arb, factor);
    const double guess = b > 0x1p-1000 ? gsl_cdf_ugaussian_Qinv(b / 2) * M_SQRT1_2 : 0;
    function_ball(y, factor, erfcinv, &true_law, b, guess);
    arb_sqrt_ui(factor, (ulong)self->factor, FIT_PREC);
    arb_mul(y, y, factor, FIT_PREC);
    const double size = ball_value(y);
    return POLYNOMIAL_SHARE * size * allowed_relative(design, size, size);
}

/* −ln b at the normal variable t, about. */
static double depth_at(double t) {
    return t < 36 ? -log(erfc(t * M_SQRT1_2)) : t * t / 2 + log(fmin(t, 40) * sqrt(M_PI_2));
}

/* At the seam the centre errs downwards and the tail upwards, so that no result steps back. */
static double wrong_way(const inverse_t *self, double allowed) {
    return fmin(allowed, unit_roundoff(self->design->goal.bits) / 2);
}

static bool fit_centre(inverse_t *self) {
    const double end = -log(self->seam * (2 - self->seam));
    grid_t grid = grid_on(0x1p-30, end, design_level(self->design));
    const double from = depth_at(self->design->goal.from), to = depth_at(self->design->goal.to);
    grid_add(&grid, from - log(2 - exp(-from)), to - log(2 - exp(-to)));
    for (int i = 0; i < grid.count; i++)
        grid.a[i] = i == 1 ? self->seam : 1 - sqrt(-expm1(-grid.a[i]));
    self->centre = round_to_bits(self->slope * end / 2, 4, ARF_RND_NEAR);
    band_t band = {0};
    LOCAL(arb, y, a, w, term);
    for (int i = 0; i < grid.count; i++) {
        const double allowed = result_at(y, self, grid.a[i]);
        arb_set_d(a, -grid.a[i]);
        arb_add_ui(a, a, 1, FIT_PREC);
        arb_sqr(w, a, FIT_PREC);
        arb_neg(w, w);
        arb_log1p(w, w, FIT_PREC);
        arb_set_d(term, -self->slope);
        arb_mul(w, w, term, FIT_PREC);
        if (self->is_accurate) {
            arb_set_d(term, self->first);
            arb_add(term, term, w, FIT_PREC);
            arb_submul(y, a, term, FIT_PREC);
        }
        arb_set_d(term, self->centre);
        arb_sub(w, w, term, FIT_PREC);
        band_add(&band, w, a, y, allowed, i == 1 ? wrong_way(self, allowed) : allowed);
    }
    return band_fit(&self->g, &band, self->design->goal.bits);
}

/* s² = −factor · ln b − offset. */
static double offset_of(const inverse_t *self) {
    return self->factor * SCALING * M_LN2 - self->shift;
}

static double root_at(const inverse_t *self, double b) {
    return sqrt(-self->factor * log(b) - offset_of(self));
}

static bool fit_tail(inverse_t *self) {
    const double least = least_subnormal(self->design->goal.bits);
    const double near = 1 / (root_at(self, self->seam) + self->c),
                 far = 1 / (root_at(self, least) + self->c);
    grid_t grid = grid_on(near, far, design_level(self->design));
    const double from = self->factor * depth_at(self->design->goal.from) - offset_of(self);
    const double to = self->factor * depth_at(self->design->goal.to) - offset_of(self);
    grid_add(&grid, 1 / (sqrt(fmax(to, 0)) + self->c), 1 / (sqrt(fmax(from, 0)) + self->c));
    for (int i = 0; i < grid.count; i++)
        grid.a[i] = i == 0
                        ? self->seam
                        : fmax(least, exp(-(gsl_pow_2(1 / grid.a[i] - self->c) + offset_of(self)) /
                                          self->factor));
    self->middle = round_to_bits((near + far) / 2, 4, ARF_RND_NEAR);
    band_t band = {0};
    LOCAL(arb, y, s, term);
    for (int i = 0; i < grid.count; i++) {
        const double allowed = result_at(y, self, grid.a[i]);
        arb_set_d(s, grid.a[i]);
        arb_mul_2exp_si(s, s, SCALING);
        arb_log(s, s, FIT_PREC);
        arb_mul_si(s, s, -(slong)self->factor, FIT_PREC);
        arb_set_d(term, self->shift);
        arb_add(s, s, term, FIT_PREC);
        arb_sqrt(s, s, FIT_PREC);
        arb_sub(y, y, s, FIT_PREC);
        arb_set_d(term, self->c);
        arb_add(s, s, term, FIT_PREC);
        arb_inv(s, s, FIT_PREC);
        arb_set_d(term, self->middle);
        arb_sub(s, s, term, FIT_PREC);
        band_add(&band, s, NULL, y, i == 0 ? wrong_way(self, allowed) : allowed, allowed);
    }
    return band_fit(&self->h, &band, self->design->goal.bits);
}

/* A step h near √v, for least ≤ √v ≤ greatest, such that h + v/h is 2√v within `allowed`,
 * relatively. If h/√v is in [low, high], then h + low · high · v/h over √v is in [2√(low · high),
 * low + high]. */
static int op_half_root(program_t *p, int v, double least, double greatest, double allowed) {
    double products[MOST_HERON_STEPS], low = 2 * sqrt(least * greatest), high = least + greatest;
    int count = 0;
    for (; count < MOST_HERON_STEPS && gsl_pow_2(log(high / low)) / 8 > allowed; count++) {
        products[count] = low * high;
        high += low;
        low = 2 * sqrt(products[count]);
    }
    const double scale = 1 / sqrt(low * high);
    int h = named(p, "h",
                  op_fma(p, v, op_constant(p, scale), op_constant(p, scale * least * greatest)));
    for (int i = 0; i < count; i++)
        h = named(p, "h",
                  op_fma(p, op_binary(p, OP_DIVIDE, v, h),
                         op_constant(p, scale * scale * products[i]), h));
    return h;
}

static int op_centre(program_t *p, const inverse_t *self, int a, logarithm_t ln) {
    explain(p, "The centre: a times a polynomial in w = -log(1 - a^2).");
    const int per_exponent = op_constant(p, -self->slope * ln.ln2);
    if (!self->is_accurate) {
        const int whole = op_fma(p, ln.exponent, per_exponent, op_constant(p, -self->centre));
        const int w = named(p, "w", op_binary(p, OP_SUBTRACT, whole, ln.rest));
        return op_binary(p, OP_MULTIPLY, a, op_fitted(p, "r", w, &self->g));
    }
    const int slope = op_constant(p, -self->slope);
    const int lead =
        named(p, "lead", op_fma(p, ln.exponent, per_exponent, op_constant(p, self->first)));
    const int w =
        op_fma(p, ln.rest, slope, op_with(p, OP_SUBTRACT, lead, self->first + self->centre));
    const int r =
        named(p, "r", op_fma(p, ln.rest, slope, op_fitted(p, "r", named(p, "w", w), &self->g)));
    if (self->design->goal.function->centre.x != 0)
        return op_fma(p, a, lead, op_binary(p, OP_MULTIPLY, a, r));
    explain(p, "a is scaled up, so that its product with the small r cannot underflow.");
    const int large = named(p, "c", op_with(p, OP_MULTIPLY, a, ldexp(1, SCALING)));
    return op_with(p, OP_MULTIPLY, op_fma(p, large, lead, op_binary(p, OP_MULTIPLY, large, r)),
                   ldexp(1, -SCALING));
}

static int op_tails(program_t *p, const inverse_t *self, logarithm_t ln) {
    const design_t *design = self->design;
    const double quarter = self->factor / 4, seam = root_at(self, self->seam);
    explain(p,
            "The tails: s = 2 sqrt(v) by Heron's steps, and a polynomial in 1/(s + c) beside it.");
    const int whole =
        op_fma(p, ln.exponent, op_constant(p, -quarter * ln.ln2), op_constant(p, self->shift / 4));
    const int v = named(p, "v", op_fma(p, ln.rest, op_constant(p, -quarter), whole));
    const bool is_covered = design_argument(design, design->goal.to) > 0.9 * seam;
    const double allowed = ROOT_SHARE * (is_covered ? design_level(design) : COARSEST_ABSOLUTE);
    const int h =
        op_half_root(p, v, seam / 2, root_at(self, least_subnormal(p->bits)) / 2, allowed);
    const int other = named(p, "v", op_binary(p, OP_DIVIDE, v, h));
    const int sum = op_with(p, OP_ADD, op_binary(p, OP_ADD, h, other), self->c);
    const int z =
        op_with(p, OP_SUBTRACT, op_binary(p, OP_DIVIDE, op_constant(p, 1), sum), self->middle);
    const int r = op_fitted(p, "r", named(p, "z", z), &self->h);
    return named(p, "far", op_binary(p, OP_ADD, h, op_binary(p, OP_ADD, other, r)));
}

/* Sets the steps of a and b, and returns one that has the sign of the result. Outside the domain,
 * and for NaN, b is negative. */
static int op_arguments(int *a, int *b, program_t *p, const function_t *function) {
    explain(p, function->centre.x == 0   ? "a = |x|, and b = 1 - a."
               : function->centre.x == 1 ? "a = |1 - x|, and b = 1 - a without cancellation."
                                         : "a = |2x - 1|, and b = 1 - a without cancellation.");
    const int size = op_with(p, OP_CLAMP, INPUT, 4), one = op_constant(p, 1);
    if (function->centre.x == 0) {
        *a = named(p, "a", size);
        *b = named(p, "b", op_binary(p, OP_SUBTRACT, one, *a));
        return INPUT;
    }
    int t = named(p, "p", op_binary(p, OP_WITH_SIGN, size, INPUT));
    if (function->last.x == 1)
        t = named(p, "p", op_binary(p, OP_ADD, t, t));
    *b = named(p, "b", op_binary(p, OP_MIN, t, op_binary(p, OP_SUBTRACT, op_constant(p, 2), t)));
    *a = named(p, "a", op_binary(p, OP_SUBTRACT, one, *b));
    return function->direction > 0 ? op_binary(p, OP_SUBTRACT, t, one)
                                   : op_binary(p, OP_SUBTRACT, one, t);
}

static int build(candidate_t *candidate, const design_t *design, int variant) {
    const function_t *function = design->goal.function;
    const bool is_normal = function->stretch == 1;
    inverse_t self = {.design = design,
                      .is_accurate = variant > 0,
                      .seam = design->goal.bits == FLOAT_BITS ? 0x1p-9 : 0x1p-10,
                      .factor = is_normal ? 2 : 1,
                      .slope = variant == 0 ? 1
                               : is_normal  ? 0.34375
                                            : 0.25,
                      .first = is_normal ? 1.25 : 0.875,
                      .shift = is_normal ? 86 : 43,
                      .c = is_normal ? 3 : 2};
    if (!fit_centre(&self) || !fit_tail(&self))
        return -1;

    program_t *p = &candidate->program;
    int a, b;
    const int sign = op_arguments(&a, &b, p, function);
    const int is_far = named(p, "is_far", op_with(p, OP_LESS, b, self.seam));
    explain(p, "The logarithm of 1 - a^2, or in the tails of b 2^64, is k log(2) + g.");
    const int scaled =
        op_with(p, OP_MAX, op_with(p, OP_MULTIPLY, b, ldexp(1, SCALING)), least_normal(p->bits));
    const int product = op_fma(p, op_unary(p, OP_NEGATE, b), b, op_binary(p, OP_ADD, b, b));
    const int v = named(p, "v", op_select(p, is_far, scaled, product));
    const logarithm_t ln = op_logarithm(p, v, design_level(design), self.is_accurate);
    if (ln.rest < 0)
        return -1;
    const int near = named(p, "y", op_centre(p, &self, a, ln));
    int far = op_tails(p, &self, ln);
    explain(p, "The ends of the domain give an infinity, and what lies beyond them NaN.");
    const int zero = op_constant(p, 0);
    const int beyond =
        op_select(p, op_binary(p, OP_LESS, b, zero), op_constant(p, NAN), op_constant(p, INFINITY));
    far = named(p, "far", op_select(p, op_binary(p, OP_LESS, zero, b), far, beyond));
    const int y = named(p, "y", op_select(p, is_far, far, near));
    p->steps[y].kind = SELECT_RARE;
    candidate_describe(
        candidate,
        "With a = %s, its size is a times a polynomial in log(1 - a^2). Where 1 - a < %g, it "
        "is s = sqrt(-%slog(1 - a) - %.3g) plus a polynomial in 1/(s + %g).",
        is_normal                 ? "|2x - 1|"
        : function->centre.x == 0 ? "|x|"
                                  : "|1 - x|",
        self.seam, is_normal ? "2 " : "", offset_of(&self), self.c);
    return op_binary(p, OP_WITH_SIGN, y, sign);
}

static bool suits(const design_t *design, int variant) {
    /* The plain variant rounds by about 4 ulp. */
    return design->goal.function->family == FAMILY_INVERSE &&
           (variant > 0 || design_tolerance(design) > 9 * unit_roundoff(design->goal.bits));
}

const shape_t inverse_shape = {VARIANTS, suits, build, false};
