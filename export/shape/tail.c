/* With F a polynomial in a/(a + c), and E = exp(−rate · a²), the tail is
 *
 *     E · F(a)/(a + c)      in general;
 *     E · K/(a + F(a))      for the last bits, where F is small and K is part of the exponent;
 *     E · K · (F(a) − a)    for gelu's derivative, where F is Mills's ratio;
 *     E · K                 for the density;
 *     E · F(a)              for a table, whose tail falls no faster than E.
 *
 * A table of many terms has an F that one polynomial cannot follow without cancellation, and that
 * may be in pieces instead.
 *
 * For the last bits, the rounding error of a + F(a) is recovered and added to the exponent.
 *
 * The tail of logcdf is −ln(1 − q) = q (1 + q C(q)), for the tail q of cdf and a polynomial C. Near
 * 0 that multiplies the error of q by up to 1.44, so for the last bits it has its own F there. */
#include "export/shape/tail.h"

#include "export/shape/piece.h"
#include "export/shape/ratio.h"

/* The shares of the allowance. */
#define EXPONENTIAL_SHARE 0.4
#define FACTOR_SHARE 0.6
#define CORRECTION_SHARE 0.2

#define LOGCDF_SEAM 2.5

enum { MOST_SCALE_EXPONENT = 4 };

/* erfcx is fitted up to here, where its factor is constant for all purposes. */
#define FAR_ARGUMENT 0x1p20

double tail_vanishes_at(const design_t *design) {
    const int bits = design->goal.bits;
    return short_above(design_fallen_at(design, exponent_range(bits) + bits + 6));
}

double tail_is_flat_at(const design_t *design) {
    return short_above(design_fallen_at(design, design->goal.bits + 6));
}

typedef struct {
    const design_t *design;
    family_t family;
    double rate, c;
    bool is_accurate, is_in_pieces;
    double own_until; /* F is that of logcdf up to this a, and that of cdf beyond; or it is −1 */
    arb_t constant;   /* K */
} factor_t;

/* Sets the tail at a, divided by E, and returns the relative error that is allowed. For gelu and
 * its derivative it is the tail of cdf. */
static double slow_part(arb_t value, const factor_t *self, double a) {
    const design_t *design = self->design;
    LOCAL(arb, growth);
    if (self->family == FAMILY_ERFCX || a <= self->own_until) {
        function_ball(value, growth, design->goal.function, &true_law, a, 0);
        arb_abs(value, value);
    } else {
        design_law(value, design, true, a);
        arb_mul_2exp_si(value, value, design->goal.function->total == 2 ? 0 : -1);
    }
    const double size = ball_value(value), pdf = exp(-a * a / 2) / sqrt(2 * M_PI);
    if (self->family != FAMILY_ERFCX) {
        LOCAL(arb, rate);
        arb_set_d(rate, self->rate);
        arb_set_d(growth, a);
        arb_sqr(growth, growth, FIT_PREC);
        arb_mul(growth, growth, rate, FIT_PREC);
        arb_exp(growth, growth, FIT_PREC);
        arb_mul(value, value, growth, FIT_PREC);
    }
    const double share = self->family == FAMILY_ERFCX ? 1 : FACTOR_SHARE;
    if (self->own_until >= 0 && a == LOGCDF_SEAM) /* so that the seam does not show */
        return fmin(design_level(design), unit_roundoff(design->goal.bits)) / 2;
    return share *
           allowed_relative(design, a, size + (self->family == FAMILY_GRADIENT ? a * pdf : 0));
}

static double factor_at(arb_t value, double a, const void *context) {
    const factor_t *self = context;
    const double allowed = slow_part(value, self, a);
    LOCAL(arb, term);
    arb_set_d(term, a);
    if (self->family == FAMILY_GRADIENT) {
        arb_div(value, value, self->constant, FIT_PREC);
        return allowed * (ball_value(value) + a);
    }
    if (self->is_accurate) {
        arb_div(value, self->constant, value, FIT_PREC);
        const double size = ball_value(value);
        arb_sub(value, value, term, FIT_PREC);
        return allowed * size;
    }
    arb_add_ui(term, term, (ulong)self->c, FIT_PREC);
    if (!self->design->goal.law->table)
        arb_mul(value, value, term, FIT_PREC);
    return allowed * ball_value(value);
}

/* K is 1/√(2π) or 1/√π. In an exponent it is moved by less than an ulp, so that F(0) is a number of
 * the type. */
static void factor_init(factor_t *self, const design_t *design, reduction_kind_t kind) {
    const function_t *function = design->goal.function;
    *self = (factor_t){.design = design,
                       .family = function->family,
                       .rate = design->goal.law->rate * function->stretch,
                       .c = design->goal.bits == FLOAT_BITS && function->stretch == 2 ? 2 : 4,
                       .is_accurate = kind == REDUCE_ACCURATELY,
                       .own_until =
                           kind == REDUCE_ACCURATELY && function->family == FAMILY_LOGCDF ? 0 : -1};
    arb_init(self->constant);
    arb_const_pi(self->constant, FIT_PREC);
    arb_mul_ui(self->constant, self->constant, (ulong)(2 / function->stretch), FIT_PREC);
    arb_rsqrt(self->constant, self->constant, FIT_PREC);
    if (!self->is_accurate || self->family == FAMILY_ERFCX || self->family == FAMILY_PDF)
        return;
    LOCAL(arb, first, rounded);
    factor_at(first, 0, self);
    arb_set_d(rounded, in_type(ball_value(first), design->goal.bits));
    arb_div(rounded, rounded, first, FIT_PREC);
    (self->family == FAMILY_GRADIENT ? arb_div : arb_mul)(self->constant, self->constant, rounded,
                                                          FIT_PREC);
}

static bool factor_fit(ratio_t *ratio, const factor_t *self, double from, double to) {
    return ratio_fit(ratio, self->design, (ratio_problem_t){self->c, from, to, {factor_at, self}});
}

/* Where a table's F bends depends on the gaps between its k_n. So each c from 2 to 16 is tried, and
 * the one is taken whose polynomial is short and cancels little. */
static bool factor_fit_any_scale(ratio_t *ratio, factor_t *self, double from, double to) {
    double least = INFINITY, best = self->c;
    for (int exponent = 1; exponent <= MOST_SCALE_EXPONENT; exponent++) {
        ratio_t trial;
        self->c = ldexp(1, exponent);
        if (!factor_fit(&trial, self, from, to))
            continue;
        const double z = fmax(trial.centre, to / (to + self->c) - trial.centre);
        double size = 0;
        for (int j = trial.q.count - 1; j >= 0; j--)
            size = size * z + fabs(trial.q.c[j]);
        const double score = trial.q.count + 2 * log2(fmax(size, 4));
        if (score < least) {
            least = score;
            best = self->c;
            *ratio = trial;
        }
    }
    self->c = best;
    return isfinite(least);
}

/* F(a)/(a + c). As c is a power of two, it is exact at 0. */
static int op_rough_factor(program_t *p, const ratio_t *ratio, int a, double c) {
    const int w =
        named(p, "w", op_binary(p, OP_DIVIDE, op_constant(p, 1), op_with(p, OP_ADD, a, c)));
    const int u = named(p, "u", op_fma(p, w, op_constant(p, -c), op_constant(p, 1)));
    return named(p, "g", op_binary(p, OP_MULTIPLY, op_ratio(p, ratio, u), w));
}

/* The step of Q in F = F(0) + u · Q, or −1. */
static int op_rest_of_denominator(program_t *p, const factor_t *self, const ratio_t *ratio, int a,
                                  int u) {
    const int rest = op_ratio_rest(p, ratio, u);
    if (self->family != FAMILY_LOGCDF)
        return rest;
    factor_t own = *self; /* it borrows the constant */
    own.own_until = LOGCDF_SEAM;
    ratio_t near;
    if (!factor_fit(&near, &own, 0, LOGCDF_SEAM))
        return -1;
    named(p, "far", rest);
    const int own_rest = op_ratio_rest(p, &near, u);
    return named(p, "g", op_select(p, op_with(p, OP_LESS, a, LOGCDF_SEAM), own_rest, rest));
}

/* Sets the steps of d = a + F(a), and of its relative rounding error. */
static bool op_denominator(int *d, int *lost, program_t *p, const factor_t *self,
                           const ratio_t *ratio, int a, double from) {
    explain(p, "The denominator d = a + g.");
    const int u = op_fraction(p, a, self->c), rest = op_rest_of_denominator(p, self, ratio, a, u);
    if (rest < 0)
        return false;
    const int first = op_constant(p, ratio->first);
    *d = named(p, "d", op_fma(p, u, rest, op_binary(p, OP_ADD, a, first)));
    explain(p, "What rounding took from d, relatively. It is made up for in the exponent.");
    const bool is_ordered = from >= ratio->first / 2;
    const int greater = is_ordered ? a : op_binary(p, OP_MAX, a, first);
    const int lesser = is_ordered ? first : op_binary(p, OP_MIN, a, first);
    const int gap = op_binary(p, OP_ADD, op_binary(p, OP_SUBTRACT, greater, *d), lesser);
    *lost = named(p, "lost", op_fma(p, u, rest, named(p, "lost", gap)));
    *lost = named(p, "lost", op_binary(p, OP_DIVIDE, *lost, *d));
    return true;
}

/* The result is multiplied by 2 to this power until the last step. */
static int scaling_of(int bits) {
    return bits == FLOAT_BITS ? 48 : 96;
}

static int op_scale(program_t *p, int m) {
    const step_t step = {.operation = OP_HALVINGS, .operands = {m}, .value = scaling_of(p->bits)};
    explain(
        p,
        p->bits == FLOAT_BITS
            ? "The factor 2^48 is taken out again at the end, so only the result can underflow."
            : "The factor 2^96 is taken out again at the end, so only the result can underflow.");
    return named(p, "scale", program_add(p, step));
}

/* The step of q · C(q), or −1. The step v is q, scaled, for an a of at least `from`. */
static int op_correction(program_t *p, const design_t *design, int v, double from) {
    const double allowed = CORRECTION_SHARE * design_level(design);
    const grid_t grid = grid_on(0, erfc(from * M_SQRT1_2) / 2, sqrt(allowed));
    band_t band = {0};
    LOCAL(arb, q, value);
    for (int i = 0; i < grid.count; i++) {
        arb_set_d(q, -grid.a[i]);
        arb_log1p(value, q, FIT_PREC);
        arb_div(value, value, q, FIT_PREC);
        arb_sub_ui(value, value, 1, FIT_PREC);
        arb_neg(q, q);
        const double error = i == 1 ? allowed_at_seam(allowed, 1, p->bits) : allowed;
        band_add(&band, q, q, value, error, error);
    }
    polynomial_t fit;
    if (!band_fit(&fit, &band, p->bits))
        return -1;
    explain(p, "-log(1 - q) = q (1 + c), for the tail q of cdf.");
    const int raised = op_with(p, OP_MAX, v, ldexp(1, scaling_of(p->bits) - p->bits - 8));
    const int tail = named(p, "q", op_with(p, OP_MULTIPLY, raised, ldexp(1, -scaling_of(p->bits))));
    return named(p, "c", op_binary(p, OP_MULTIPLY, op_fitted(p, "c", tail, &fit), tail));
}

static int op_slow_factor(program_t *p, const factor_t *self, const ratio_t *ratio, int a,
                          double from) {
    if (self->is_in_pieces)
        return op_in_pieces(p, "g", self->design, (curve_t){factor_at, self}, a, from,
                            tail_vanishes_at(self->design));
    if (self->family == FAMILY_GRADIENT || self->design->goal.law->table)
        return op_ratio(p, ratio, op_fraction(p, a, self->c));
    return op_rough_factor(p, ratio, a, self->c);
}

static int rough_tail(program_t *p, const factor_t *self, const ratio_t *ratio, int a, double from,
                      reduction_kind_t kind) {
    const bool has_constant = self->family == FAMILY_PDF || self->family == FAMILY_GRADIENT;
    explain(p, "The exponential is 2^-m times that of a small remainder r.");
    const reduced_t reduced = op_reduce(p, a, (reduction_t){kind, self->rate, 1, NULL});
    const double share = self->family == FAMILY_PDF ? 1 : EXPONENTIAL_SHARE;
    const int e =
        op_exponential(p, reduced.r, -self->rate, has_constant ? ball_value(self->constant) : 1,
                       share * design_level(self->design));
    if (e < 0)
        return -1;
    int v = named(p, "v", op_binary(p, OP_MULTIPLY, e, op_scale(p, reduced.m)));
    if (self->family == FAMILY_PDF)
        return v;
    explain(p, "The factor that varies slowly.");
    int factor = op_slow_factor(p, self, ratio, a, from);
    if (factor < 0)
        return -1;
    if (self->family == FAMILY_GRADIENT)
        factor = op_binary(p, OP_SUBTRACT, factor, a);
    v = named(p, "v", op_binary(p, OP_MULTIPLY, v, factor));
    if (self->family == FAMILY_LOGCDF) {
        const int correction = op_correction(p, self->design, v, 0);
        return correction < 0 ? -1 : named(p, "v", op_fma(p, v, correction, v));
    }
    return self->family == FAMILY_GELU ? named(p, "v", op_binary(p, OP_MULTIPLY, v, a)) : v;
}

/* (1 + e)(1 + c) − 1 from the seam of logcdf on, and e below it; or −1. */
static int op_corrected(program_t *p, const design_t *design, int a, int e, int v) {
    const int correction = op_correction(p, design, named(p, "v", v), LOGCDF_SEAM);
    if (correction < 0)
        return -1;
    const int corrected = op_fma(p, op_with(p, OP_ADD, e, 1), correction, e);
    return named(p, "e", op_select(p, op_with(p, OP_LESS, a, LOGCDF_SEAM), e, corrected));
}

static int accurate_tail(program_t *p, const factor_t *self, const ratio_t *ratio, int a,
                         double from) {
    LOCAL(arb, offset); /* −ln K/rate */
    arb_log(offset, self->constant, FIT_PREC);
    arb_mul_si(offset, offset, -(slong)(1 / self->rate), FIT_PREC);
    explain(
        p, "The exponential, with its constant factor, is 2^-m times that of a small remainder r.");
    const reduced_t reduced =
        op_reduce(p, a, (reduction_t){REDUCE_ACCURATELY, self->rate, 1, offset});
    int factor = -1, d = -1, low = reduced.low;
    if (self->family == FAMILY_GRADIENT) {
        explain(p, "The factor that varies slowly.");
        factor = op_binary(p, OP_SUBTRACT, op_ratio(p, ratio, op_fraction(p, a, self->c)), a);
        named(p, "g", factor);
    } else if (self->family != FAMILY_PDF) {
        int lost;
        if (!op_denominator(&d, &lost, p, self, ratio, a, from))
            return -1;
        low = self->rate == 1 ? op_binary(p, OP_ADD, low, lost)
                              : op_fma(p, lost, op_constant(p, 1 / self->rate), low);
    }
    explain(p, "e = exp(r) - 1");
    const int sum = op_binary(p, OP_ADD, reduced.r, low);
    const int r =
        self->rate == 1 ? op_unary(p, OP_NEGATE, sum) : op_with(p, OP_MULTIPLY, sum, -self->rate);
    const double share = self->family == FAMILY_PDF ? 1 : EXPONENTIAL_SHARE;
    int e = op_exponential_less_one(p, named(p, "r", r), share * design_level(self->design));
    int v = op_scale(p, reduced.m);
    if (e >= 0 && self->family == FAMILY_LOGCDF)
        e = op_corrected(p, self->design, a, e, op_binary(p, OP_DIVIDE, op_fma(p, v, e, v), d));
    if (e < 0)
        return -1;
    if (self->family == FAMILY_GELU)
        factor = op_binary(p, OP_DIVIDE, a, d);
    if (factor >= 0)
        v = named(p, "v", op_binary(p, OP_MULTIPLY, factor, v));
    v = named(p, "v", op_fma(p, v, e, v));
    return factor < 0 && d >= 0 ? named(p, "v", op_binary(p, OP_DIVIDE, v, d)) : v;
}

static void describe(candidate_t *candidate, const factor_t *self) {
    const function_t *function = self->design->goal.function;
    candidate_describe(candidate, "%s = ", tail_name(function));
    if (self->family != FAMILY_ERFCX && self->design->goal.law->table)
        candidate_describe(candidate, "exp(-%.6g a^2) ", self->rate);
    else if (self->family != FAMILY_ERFCX)
        candidate_describe(candidate, function->stretch == 2 ? "exp(-a^2) " : "exp(-a^2/2) ");
    const char *root = function->stretch == 2 ? "sqrt(pi)" : "sqrt(2 pi)";
    if (self->family == FAMILY_PDF)
        candidate_describe(candidate, "/ %s", root);
    else if (self->family == FAMILY_GRADIENT)
        candidate_describe(candidate, "(g - a) / %s", root);
    else if (self->is_accurate)
        candidate_describe(candidate, "%s/ (%s (a + g))", self->family == FAMILY_ERFCX ? "1 " : "",
                           root);
    else if (self->design->goal.law->table)
        candidate_describe(candidate, "g");
    else
        candidate_describe(candidate, "g / (a + %g)", self->c);
    candidate_describe(candidate, " for a = |x|");
    if (self->is_in_pieces)
        candidate_describe(candidate,
                           ", with g one of several polynomials, chosen by the size of a");
    else if (self->family != FAMILY_PDF)
        candidate_describe(candidate, ", with g a polynomial in u = a/(a + %g)", self->c);
    candidate_describe(candidate, ".");
    if (self->family == FAMILY_LOGCDF && self->is_accurate)
        candidate_describe(candidate, " Below a = %g, g is fitted to give -logcdf(a) in its place.",
                           LOGCDF_SEAM);
    if (self->family == FAMILY_LOGCDF)
        candidate_describe(candidate, " logcdf(a) = log(1 - cdf(-a)).");
}

tail_t op_tail(candidate_t *candidate, const design_t *design, int a, double from,
               tail_form_t form) {
    program_t *p = &candidate->program;
    factor_t factor;
    ratio_t ratio = {0};
    factor_init(&factor, design, form.kind);
    factor.is_in_pieces = form.is_in_pieces;
    const double end = tail_vanishes_at(design);
    tail_t tail = {-1, -1, ldexp(1, -scaling_of(p->bits))};
    if (factor.family == FAMILY_PDF || form.is_in_pieces ||
        (design->goal.law->table
             ? factor_fit_any_scale(&ratio, &factor, from, end)
             : factor_fit(&ratio, &factor, factor.own_until == 0 ? LOGCDF_SEAM : from, end)))
        tail.value = factor.is_accurate ? accurate_tail(p, &factor, &ratio, a, from)
                                        : rough_tail(p, &factor, &ratio, a, from, form.kind);
    describe(candidate, &factor);
    arb_clear(factor.constant);
    return tail;
}

int op_scaled_tail(candidate_t *candidate, const design_t *design, int a, reduction_kind_t kind) {
    program_t *p = &candidate->program;
    factor_t factor;
    ratio_t ratio;
    factor_init(&factor, design, kind);
    int value = -1;
    if (!factor_fit(&ratio, &factor, 0, FAR_ARGUMENT)) {
    } else if (factor.is_accurate) {
        const int bounded = named(p, "b", op_with(p, OP_MIN, a, 1 / unit_roundoff(p->bits)));
        const int d =
            op_binary(p, OP_ADD, a, op_ratio(p, &ratio, op_fraction(p, bounded, factor.c)));
        value = op_binary(p, OP_DIVIDE, op_constant(p, ball_value(factor.constant)), d);
    } else {
        value = op_rough_factor(p, &ratio, a, factor.c);
    }
    describe(candidate, &factor);
    arb_clear(factor.constant);
    return value;
}
