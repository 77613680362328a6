#include "export/function/function.h"

#include "export/function/error_function.h"
#include "export/program/arithmetic.h"
#include "reference/enclosure.h"

enum { POINT_BITS = 80, PREC = 128, CDF = ERFFIT_CDF };

#define ON_THE_LINE(first_value, centre_value, last_value)                                         \
    .first = {-INFINITY, first_value}, .centre = {0, centre_value}, .last = {INFINITY, last_value}

const function_t functions[FUNCTION_COUNT] = {
    {"p", "erf(x/sqrt 2)", FAMILY_ODD, 1, .direction = 1, ON_THE_LINE(-1, 0, 1)},
    {"erf", "the error function", FAMILY_ODD, 2, .direction = 1, ON_THE_LINE(-1, 0, 1)},
    {"cdf", "the standard normal distribution function", FAMILY_TAIL, 1, .tail_is_negative = true,
     .total = 1, .direction = 1, ON_THE_LINE(0, 0.5, 1)},
    {"q", "the upper tail of the standard normal distribution", FAMILY_TAIL, 1, .total = 1,
     .direction = -1, ON_THE_LINE(1, 0.5, 0), .mirror = functions + CDF},
    {"erfc", "1 - erf(x)", FAMILY_TAIL, 2, .total = 2, .direction = -1, ON_THE_LINE(2, 1, 0)},
    {"gelu", "x cdf(x), where cdf is the standard normal distribution function", FAMILY_GELU, 1,
     .tail_is_negative = true, .total = 1, ON_THE_LINE(-0.0, 0, INFINITY)},
    {"quantile", "the inverse of the standard normal distribution function", FAMILY_INVERSE, 1,
     .direction = 1, .first = {0, -INFINITY}, .centre = {0.5, 0}, .last = {1, INFINITY}},
    {"erfinv", "the inverse of erf", FAMILY_INVERSE, 2, .direction = 1, .first = {-1, -INFINITY},
     .centre = {0, 0}, .last = {1, INFINITY}},
    {"erfcinv", "the inverse of erfc", FAMILY_INVERSE, 2, .direction = -1, .first = {0, INFINITY},
     .centre = {1, 0}, .last = {2, -INFINITY}},
    {"logcdf", "the logarithm of the standard normal distribution function", FAMILY_LOGCDF, 1,
     .direction = 1, ON_THE_LINE(-INFINITY, NAN, -0.0)},
    {"erfcx", "exp(x^2) erfc(x)", FAMILY_ERFCX, 2, .direction = -1, ON_THE_LINE(INFINITY, 1, 0)},
    {"pdf", "the standard normal density", FAMILY_PDF, 1, ON_THE_LINE(0, NAN, 0)},
    {"gelu_grad", "the derivative of gelu, cdf(x) + x pdf(x)", FAMILY_GRADIENT, 1,
     .tail_is_negative = true, .total = 1, ON_THE_LINE(-0.0, 0.5, 1)},
};

static const char *name_at(size_t i) {
    return functions[i].name;
}

const name_list_t exported_function_names = {
    .noun = "function", .count = FUNCTION_COUNT, .name_at = name_at};

static bool tail_model(arb_poly_t f, const function_t *self, const law_t *law, argument_t x,
                       slong bits) {
    if (!law_model(f, law, true, x.a, self->stretch, bits))
        return false;
    /* A table of the target q may jump at 0, where both zeros count as positive. */
    const bool is_tail = (x.is_negative && x.a.greatest > 0) == self->tail_is_negative;
    series_affine(f, f, (is_tail ? 0.5 : -0.5) * self->total, is_tail ? 0 : self->total, bits);
    return true;
}

static void pdf_model(arb_poly_t f, argument_t x, slong bits) {
    LOCAL(arb, factor);
    arb_const_pi(factor, PREC);
    arb_mul_2exp_si(factor, factor, 1);
    arb_rsqrt(factor, factor, PREC);
    gaussian_model(f, x.a, 1, bits);
    arb_poly_scalar_mul(f, f, factor, working_precision(bits));
}

static bool gradient_model(arb_poly_t f, arb_poly_t size, const function_t *self, argument_t x,
                           slong bits) {
    LOCAL(arb_poly, product);
    if (!tail_model(f, self, &true_law, x, bits))
        return false;
    pdf_model(product, x, bits);
    series_multiply(product, product, x.a.model, bits);
    arb_poly_add(size, f, product, working_precision(bits));
    (x.is_negative ? arb_poly_sub : arb_poly_add)(f, f, product, working_precision(bits));
    return true;
}

/* erfcx(−a) = 2 exp(a²) − erfcx(a). */
static bool erfcx_model(arb_poly_t f, argument_t x, slong bits) {
    if (!series_erfcx(f, x.a.model, bits))
        return false;
    if (!x.is_negative)
        return true;
    LOCAL(arb_poly, growth);
    series_multiply(growth, x.a.model, x.a.model, bits);
    if (!series_exp(growth, growth, false, bits))
        return false;
    arb_poly_scalar_mul_2exp_si(growth, growth, 1);
    arb_poly_sub(f, growth, f, working_precision(bits));
    return true;
}

/* ln cdf(−a) = ln(erfcx(z)/2) − z², with z = a/√2. */
static bool logcdf_model(arb_poly_t f, argument_t x, slong bits) {
    if (!x.is_negative) {
        if (!law_model(f, &true_law, true, x.a, 1, bits))
            return false;
        series_affine(f, f, -0.5, 0, bits);
        return series_log(f, f, true, bits);
    }
    LOCAL(arb_poly, z);
    erf_argument(z, x.a.model, 1, bits);
    /* Beside z², the logarithm needs fewer bits. */
    const slong fewer = FLINT_MAX(bits - 2 * (slong)log2(fmax(x.a.least / 4, 1)), 12);
    if (!series_erfcx(f, z, fewer))
        return false;
    arb_poly_scalar_mul_2exp_si(f, f, -1);
    if (!series_log(f, f, false, fewer))
        return false;
    series_multiply(z, z, z, bits);
    arb_poly_sub(f, f, z, working_precision(bits));
    return true;
}

/* P(|t|) is the distance of x from the centre, and the tail its distance from the nearer end, both
 * divided by half the length of the domain. */
static bool inverse_model(arb_poly_t f, const function_t *self, argument_t x, slong bits) {
    const double sign = x.is_negative ? -1 : 1, scale = 1 / (self->last.x - self->centre.x);
    const bool is_below = self->centre.x == 0 ? x.is_negative : x.a.least < self->centre.x;
    if (self->centre.x != 0 && is_below && x.a.greatest > self->centre.x)
        return false;
    const double outward = is_below ? -scale : scale;
    LOCAL(arb_poly, p, tail);
    series_affine(p, x.a.model, outward * sign, -outward * self->centre.x, bits);
    series_affine(tail, x.a.model, -outward * sign,
                  outward * (is_below ? self->first : self->last).x, bits);
    LOCAL(arb, factor); /* from z to the result */
    arb_sqrt_ui(factor, (ulong)(2 / self->stretch), PREC);
    arb_mul_si(factor, factor, is_below ? -self->direction : self->direction, PREC);
    arb_poly_scalar_div(f, f, factor, working_precision(bits));
    if (!series_inverse(f, p, tail, bits))
        return false;
    arb_poly_scalar_mul(f, f, factor, working_precision(bits));
    return true;
}

static bool value_model(arb_poly_t f, const function_t *self, const law_t *law, argument_t x,
                        slong bits) {
    switch (self->family) {
    case FAMILY_TAIL:
        return tail_model(f, self, law, x, bits);
    case FAMILY_PDF:
        pdf_model(f, x, bits);
        return true;
    case FAMILY_ERFCX:
        return erfcx_model(f, x, bits);
    case FAMILY_LOGCDF:
        return logcdf_model(f, x, bits);
    case FAMILY_INVERSE:
        return inverse_model(f, self, x, bits);
    case FAMILY_GELU:
        if (!tail_model(f, self, law, x, bits))
            return false;
        series_multiply(f, f, x.a.model, bits);
        break;
    default:
        if (!law_model(f, law, false, x.a, self->stretch, bits))
            return false;
    }
    if (x.is_negative)
        arb_poly_neg(f, f);
    return true;
}

bool function_model(arb_poly_t value, arb_poly_t size, const function_t *self, const law_t *law,
                    argument_t x, slong bits) {
    if (self->family == FAMILY_GRADIENT)
        return gradient_model(value, size, self, x, bits);
    const bool is_found = value_model(value, self, law, x, bits);
    arb_poly_set(size, value);
    return is_found;
}

void function_ball(arb_t value, arb_t size, const function_t *self, const law_t *law, double x,
                   double guess) {
    LOCAL(arb_poly, a, f, g);
    series_set_d(a, fabs(x));
    series_set_d(f, isfinite(guess) ? guess : 0);
    const argument_t point = {{a, fabs(x), fabs(x)}, signbit(x) != 0};
    const bool is_found = function_model(f, g, self, law, point, POINT_BITS);
    series_range(value, f);
    series_range(size, g);
    if (!is_found)
        arb_indeterminate(value);
}

void function_argument(arb_t x, const function_t *self, double t) {
    LOCAL(arb, p, tail, end);
    if (self->family != FAMILY_INVERSE) {
        arb_set_d(x, t);
        arb_sqrt_ui(p, (ulong)self->stretch, PREC);
        arb_div(x, x, p, PREC);
        return;
    }
    /* Beyond t = 40 the tail is below every positive number, and only its sign matters. */
    arb_set_d(end, fmin(fabs(t), 40));
    gauss_enclose(p, tail, end, PREC);
    const double last = ((t < 0) == (self->direction > 0) ? self->first : self->last).x;
    const bool is_near = fabs(t) < 1;
    arb_set_d(x, is_near ? self->centre.x : last);
    arb_set_d(end, is_near ? last - self->centre.x : self->centre.x - last);
    arb_addmul(x, end, is_near ? p : tail, PREC);
}

static bool overflows(const function_t *self, double x, int bits) {
    LOCAL(arb, value, size);
    function_ball(value, size, self, &true_law, x, 0);
    return !arb_is_finite(value) || arb_contains_zero(value) ||
           !isfinite(in_type(ball_value(value), bits));
}

void function_finite_domain(double *least, double *greatest, const function_t *self, int bits) {
    *least = next_in_type(self->first.x, self->centre.x, bits);
    *greatest = next_in_type(self->last.x, self->centre.x, bits);
    if (isfinite(self->first.x) || isfinite(self->first.y))
        return;
    /* Bisection, first of the exponent. */
    double beyond = *least;
    *least = -1;
    while (next_in_type(*least, beyond, bits) != beyond) {
        const double middle = in_type(
            beyond < 4 * *least ? -sqrt(-beyond) * sqrt(-*least) : beyond / 2 + *least / 2, bits);
        *(overflows(self, middle, bits) ? &beyond : least) = middle;
    }
}

double function_beyond(const function_t *self, double x) {
    if (!(self->first.x <= x && x <= self->last.x))
        return NAN;
    return x < self->centre.x ? self->first.y : self->last.y;
}
