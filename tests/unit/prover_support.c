#include "tests/unit/prover_support.h"

#include <string.h>

#include <gsl/gsl_cdf.h>

enum { PREC = TRUE_PREC, NEWTON_STEPS = 4 };

int random_below(flint_rand_t random, int limit) {
    return (int)n_randint(random, (ulong)limit);
}

double random_share(flint_rand_t random) {
    return ldexp((double)n_randint(random, UWORD(1) << DBL_MANT_DIG), -DBL_MANT_DIG);
}

double *copy_of(const double *numbers, long count) {
    double *copy = numbers ? flint_malloc((size_t)count * sizeof *copy) : NULL;
    for (long n = 0; copy && n < count; n++)
        copy[n] = numbers[n];
    return copy;
}

static bool is(const function_t *function, const char *name) {
    return strcmp(function->name, name) == 0;
}

/* P(|t|) and 1 − P(|t|) by a table's formula. */
static void table_law(arb_t p, arb_t tail, const table_t *table, const arb_t t) {
    LOCAL(arb, total, term, exponent);
    arb_zero(p);
    arb_zero(tail);
    for (slong n = 0; n < table->problem.terms; n++) {
        table->problem.target->exponent(exponent, table->k + n);
        arb_sqr(term, t, PREC);
        arb_mul(exponent, exponent, term, PREC);
        arb_div_si(exponent, exponent, -2, PREC);
        arb_exp(term, exponent, PREC);
        arb_addmul(tail, term, table->w + n, PREC);
        arb_expm1(term, exponent, PREC);
        arb_submul(p, term, table->w + n, PREC);
        arb_add(total, total, table->w + n, PREC);
    }
    if (!table->problem.target->has_partition) {
        arb_mul_2exp_si(tail, tail, 1);
        arb_sub_ui(p, tail, 1, PREC);
        arb_neg(p, p);
        return;
    }
    arb_div(p, p, total, PREC);
    arb_sqrtpos(p, p, PREC);
    arb_addmul(total, total, p, PREC);
    arb_div(tail, tail, total, PREC);
}

/* P(t) and cdf(t). */
static void normal_law(arb_t p, arb_t cdf, const table_t *table, const arb_t t) {
    LOCAL(arb, z);
    if (table) {
        table_law(p, cdf, table, t);
        if (arb_is_negative(t)) {
            arb_neg(p, p);
        } else {
            arb_sub_ui(cdf, cdf, 2, PREC);
            arb_neg(cdf, cdf);
        }
    } else {
        arb_rsqrt_ui(z, 2, PREC);
        arb_mul(z, z, t, PREC);
        arb_get_mid_arb(z, z); /* Arb's erfc is very wide on a ball far out */
        arb_hypgeom_erf(p, z, PREC);
        arb_neg(z, z);
        arb_hypgeom_erfc(cdf, z, PREC);
    }
    arb_mul_2exp_si(cdf, cdf, -1);
}

static void density(arb_t y, const arb_t t) {
    LOCAL(arb, root);
    arb_sqr(y, t, PREC);
    arb_div_si(y, y, -2, PREC);
    arb_exp(y, y, PREC);
    arb_const_pi(root, PREC);
    arb_mul_2exp_si(root, root, 1);
    arb_sqrt(root, root, PREC);
    arb_div(y, y, root, PREC);
}

/* The t with P(t) = p and cdf(−|t|) = tail, by Newton's method from GSL's value. */
static void normal_inverse(arb_t t, const arb_t p, const arb_t tail) {
    LOCAL(arb, odd, cdf, slope);
    const bool is_central = fabs(ball_value(p)) < 0.5;
    arb_set_d(t, fabs(ball_value(p)) < 1e-8
                     ? -fabs(ball_value(p))
                     : gsl_cdf_ugaussian_Pinv(fmax(ball_value(tail), DBL_TRUE_MIN)));
    for (int i = 0; i < (ball_value(tail) < DBL_MIN ? 3 : 1) * NEWTON_STEPS; i++) {
        normal_law(odd, cdf, NULL, t);
        if (is_central) {
            arb_abs(cdf, p);
            arb_add(cdf, cdf, odd, PREC);
            arb_mul_2exp_si(cdf, cdf, -1);
        } else {
            arb_sub(cdf, cdf, tail, PREC);
        }
        density(slope, t);
        arb_div(cdf, cdf, slope, PREC);
        arb_sub(t, t, cdf, PREC);
        arb_get_mid_arb(t, t);
    }
    if (arb_is_positive(p))
        arb_neg(t, t);
}

static void inverse_value(arb_t value, const function_t *function, const arb_t x) {
    LOCAL(arb, p, tail, root);
    arb_mul_2exp_si(p, x, is(function, "quantile"));
    arb_sub_ui(p, p, !is(function, "erfinv"), ARF_PREC_EXACT);
    if (is(function, "erfcinv"))
        arb_neg(p, p);
    arb_abs(tail, p);
    arb_sub_ui(tail, tail, 1, PREC);
    arb_div_si(tail, tail, -2, PREC);
    normal_inverse(value, p, tail);
    arb_sqrt_ui(root, is(function, "quantile") ? 1 : 2, PREC);
    arb_div(value, value, root, PREC);
}

/* Where exp(x²) erfc(x) would lose too many digits, the asymptotic series has them in one term. */
static void erfcx_value(arb_t value, const arb_t x) {
    LOCAL(arb, factor);
    if (ball_value(x) > 0x1p50) {
        arb_const_sqrt_pi(factor, PREC);
        arb_mul(value, factor, x, PREC);
        arb_inv(value, value, PREC);
        return;
    }
    arb_hypgeom_erfc(value, x, PREC + 128);
    arb_sqr(factor, x, PREC + 128);
    arb_exp(factor, factor, PREC);
    arb_mul(value, value, factor, PREC);
}

static void forward_value(arb_t value, arb_t size, const function_t *function, const table_t *table,
                          const arb_t x) {
    LOCAL(arb, t, p, cdf, pdf);
    const bool is_erfc = is(function, "erfc"), is_logcdf = is(function, "logcdf");
    arb_sqrt_ui(t, is_erfc || is(function, "erf") ? 2 : 1, PREC);
    arb_mul(t, t, x, PREC);
    if (fabs(ball_value(t)) > 0x1p50) /* every tail has long underflowed */
        arb_set_d(t, copysign(0x1p50, ball_value(t)));
    if (is_erfc || is(function, "q") || (is_logcdf && arb_is_positive(t)))
        arb_neg(t, t);
    normal_law(p, cdf, table, t);
    density(pdf, t);
    arb_set(value, is(function, "p") || is(function, "erf") ? p : is(function, "pdf") ? pdf : cdf);
    arb_mul_2exp_si(value, value, is_erfc);
    if (is(function, "gelu"))
        arb_mul(value, value, x, PREC);
    if (is_logcdf && ball_value(x) < -0x1p49) { /* beside x²/2, the rest is below 2^−90 */
        arb_sqr(value, x, PREC);
        arb_div_si(value, value, -2, PREC);
    } else if (is_logcdf && arb_is_positive(x)) {
        arb_neg(value, value);
        arb_log1p(value, value, PREC);
    } else if (is_logcdf) {
        arb_log(value, value, PREC);
    }
    arb_abs(size, value);
    if (is(function, "gelu_grad")) {
        arb_addmul(value, t, pdf, PREC);
        arb_abs(t, t);
        arb_addmul(size, t, pdf, PREC);
    }
}

void true_value(arb_t value, arb_t size, const function_t *function, const table_t *table,
                const arb_t x) {
    if (function->family != FAMILY_INVERSE && !is(function, "erfcx")) {
        forward_value(value, size, function, table, x);
        return;
    }
    if (is(function, "erfcx"))
        erfcx_value(value, x);
    else
        inverse_value(value, function, x);
    arb_abs(size, value);
}

double measured_error(const goal_t *goal, error_kind_t kind, double x, double y, const arb_t value,
                      const arb_t size) {
    const double least = least_normal(goal->bits);
    const double normal = fmax(arf_get_d(arb_midref(size), ARF_RND_DOWN), least);
    const double divisor = kind == ERROR_ULP            ? ldexp(1, ilogb(normal) + 1 - goal->bits)
                           : kind == ERROR_RELATIVE     ? normal
                           : is(goal->function, "gelu") ? fmax(fabs(x), 4 * least)
                           : function_suits_tables(goal->function)
                               ? 1
                               : fmax(1, fabs(ball_value(value)));
    LOCAL(arb, error, scale);
    arb_set_d(error, y);
    arb_sub(error, error, value, PREC);
    arb_set_d(scale, divisor);
    arb_div(error, error, scale, PREC);
    return fabs(ball_value(error));
}
