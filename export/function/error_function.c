#include "export/function/error_function.h"

#include <gsl/gsl_math.h>

enum { MOST_TERMS = 96, NEWTON_STEPS = 12 };

static void two_over_root_pi(arb_t c, slong prec) {
    arb_const_sqrt_pi(c, prec);
    arb_ui_div(c, 2, c, prec);
}

static bool is_within(const arb_poly_t z, double limit) {
    LOCAL(mag, size);
    taylor_bound(size, z);
    return mag_get_d(size) <= limit;
}

/* erf(z) = (2/√π) z Σ (−s)^n / (n! (2n + 1)), with s = z² ≤ 9/4. The terms alternate and fall, so
 * the first that is left out bounds the rest. */
bool series_erf(arb_poly_t f, const arb_poly_t z, slong bits) {
    if (!is_within(z, 1.5))
        return false;
    const slong prec = working_precision(bits);
    LOCAL(arb_poly, s);
    LOCAL(arb, factor);
    LOCAL(mag, size, rest);
    series_multiply(s, z, z, bits);
    taylor_bound(size, s);
    arb_ptr c = _arb_vec_init(MOST_TERMS);
    two_over_root_pi(factor, prec);
    mag_set_ui(rest, 2);
    slong count = 0;
    for (; count < MOST_TERMS && mag_cmp_2exp_si(rest, -bits) > 0; count++) {
        arb_div_ui(c + count, factor, 2 * (ulong)count + 1, prec);
        arb_div_si(factor, factor, -(count + 1), prec);
        mag_mul(rest, rest, size);
        mag_div_ui(rest, rest, (ulong)count + 1);
    }
    arb_add_error_mag(c, rest);
    series_compose(s, c, count, s, bits);
    _arb_vec_clear(c, MOST_TERMS);
    series_multiply(f, s, z, bits);
    return true;
}

/* erfcx(z) = (1/(z√π)) Σ (−1)^n (2n − 1)!! / (2z²)^n. For z > 0 the rest is at most the first term
 * that is left out (DLMF 7.12). */
static bool erfcx_asymptotic(arb_poly_t f, const arb_poly_t z, slong bits) {
    const slong prec = working_precision(bits);
    LOCAL(arb_poly, inverse, square);
    LOCAL(arb, factor);
    LOCAL(mag, size, rest);
    arb_poly_one(inverse);
    if (!series_divide(inverse, inverse, z, bits))
        return false;
    series_multiply(square, inverse, inverse, bits);
    taylor_bound(size, square);
    arb_ptr c = _arb_vec_init(MOST_TERMS);
    two_over_root_pi(factor, prec);
    mag_one(rest);
    slong count = 0;
    for (; count < MOST_TERMS && mag_cmp_2exp_si(rest, -bits) > 0; count++) {
        arb_mul_2exp_si(c + count, factor, -1 - count);
        arb_mul_si(factor, factor, -(2 * count + 1), prec);
        mag_mul(rest, rest, size);
        mag_mul_ui(rest, rest, 2 * (ulong)count + 1);
        mag_mul_2exp_si(rest, rest, -1);
    }
    arb_add_error_mag(c, rest);
    series_compose(square, c, count, square, bits);
    _arb_vec_clear(c, MOST_TERMS);
    series_multiply(f, square, inverse, bits);
    return true;
}

/* Taylor's series at the centre, by y′ = 2zy − 2/√π. Since y(z) = (2/√π) ∫ exp(−t² − 2zt) dt over
 * t ≥ 0, the size of y^(n)(z)/n! is at most both 1/z^(n+1) and 1/Γ(n/2 + 1) ≤ 2/⌊n/2⌋!. */
static void erfcx_taylor(arb_poly_t f, const arb_poly_t z, const mag_t least, slong bits) {
    const slong prec = working_precision(bits) + 32;
    LOCAL(arb, centre, term);
    LOCAL(arb_poly, g);
    LOCAL(mag, size, by_power, by_factorial, rest);
    series_split(centre, g, size, z);
    arb_ptr c = _arb_vec_init(MOST_TERMS);
    arb_hypgeom_erfc(c, centre, prec);
    arb_sqr(term, centre, prec);
    arb_exp(term, term, prec);
    arb_mul(c, c, term, prec);
    mag_one(by_power);
    mag_div(by_power, by_power, least);
    mag_set_ui(by_factorial, 2);
    slong count = 1;
    for (;; count++) {
        mag_mul(by_power, by_power, size);
        mag_div(by_power, by_power, least);
        mag_mul(by_factorial, by_factorial, size);
        mag_div_ui(by_factorial, by_factorial, count % 2 ? 1 : (ulong)count / 2);
        mag_min(rest, by_power, by_factorial);
        if (count == MOST_TERMS || mag_cmp_2exp_si(rest, -bits - 3) <= 0)
            break;
        if (count == 1) {
            two_over_root_pi(term, prec);
            arb_div_si(term, term, -2, prec);
        } else {
            arb_set(term, c + count - 2);
        }
        arb_addmul(term, c + count - 1, centre, prec);
        arb_mul_2exp_si(term, term, 1);
        arb_div_ui(c + count, term, (ulong)count, prec);
    }
    arb_add_error_mag(c, rest);
    series_compose(f, c, count, g, bits);
    _arb_vec_clear(c, MOST_TERMS);
}

bool series_erfcx(arb_poly_t f, const arb_poly_t z, slong bits) {
    LOCAL(arb, range);
    LOCAL(mag, least);
    series_range(range, z);
    arb_get_mag_lower(least, range);
    if (!arb_is_positive(range) || is_within(z, 0.25)) {
        LOCAL(arb_poly, growth);
        series_multiply(growth, z, z, bits);
        if (!series_erf(f, z, bits) || !series_exp(growth, growth, false, bits))
            return false;
        series_affine(f, f, -1, 1, bits);
        series_multiply(f, f, growth, bits);
        return true;
    }
    /* The least term of the asymptotic series is about exp(−z²). */
    if (mag_get_d(least) >= sqrt(M_LN2 * (double)(bits + 8)))
        return erfcx_asymptotic(f, z, bits);
    if (mag_cmp_2exp_si(arb_radref(range), 0) > 0)
        return false;
    erfcx_taylor(f, z, least, bits);
    return true;
}

/* The equation is F(z) = y. These give the residual y − F(z) and the factor 1/F′(z), apart from
 * √π/2. The true root is z + residual/F′(ξ) for a ξ between the two, which differs from Newton's
 * step by at most NEWTON_ERROR · residual².
 *
 * For F = erf, with both points in [−1, 1]: 1/F′ ≤ 2.41, and |(1/F′)′| ≤ 4.82.
 * For F = −ln erfc, with both points positive: 1/F′ = (√π/2) erfcx ≤ 1, and |(1/F′)′| ≤ 1. */
enum { NEWTON_ERROR = 12 };

static bool central_residual(arb_poly_t residual, arb_poly_t factor, const arb_poly_t z,
                             const arb_poly_t p, slong bits) {
    series_multiply(factor, z, z, bits);
    if (!is_within(z, 1) || !series_erf(residual, z, bits) ||
        !series_exp(factor, factor, false, bits))
        return false;
    arb_poly_sub(residual, p, residual, working_precision(bits));
    return true;
}

static bool tail_residual(arb_poly_t residual, arb_poly_t factor, const arb_poly_t z,
                          const arb_poly_t log_tail, slong bits) {
    LOCAL(arb, range);
    LOCAL(arb_poly, square);
    series_range(range, z);
    /* Beside z², the logarithm needs fewer bits. */
    const slong fewer =
        bits - (bits > 52 ? 2 * (slong)log2(fmax(fmin(ball_value(range), 32), 1)) : 0);
    if (!arb_is_positive(range) || !series_erfcx(factor, z, fewer) ||
        !series_log(residual, factor, false, fewer))
        return false;
    series_multiply(square, z, z, bits);
    arb_poly_sub(residual, residual, square, working_precision(bits));
    arb_poly_sub(residual, residual, log_tail, working_precision(bits));
    return true;
}

static bool newton(arb_poly_t z, const arb_poly_t y, bool is_central, slong bits) {
    LOCAL(arb_poly, residual, factor);
    LOCAL(arb, scale);
    LOCAL(mag, error, limit, slack);
    two_over_root_pi(scale, working_precision(bits));
    for (int step = 0; step < NEWTON_STEPS; step++) {
        series_centres(z);
        if (!(is_central ? central_residual : tail_residual)(residual, factor, z, y, bits))
            return false;
        taylor_bound(error, residual);
        mag_mul(error, error, error);
        mag_mul_ui(error, error, NEWTON_ERROR);
        series_multiply(residual, residual, factor, bits / 2);
        arb_poly_scalar_div(residual, residual, scale, working_precision(bits));
        arb_poly_add(z, z, residual, working_precision(bits));
        series_trim(z, bits);
        taylor_bound(limit, z);
        mag_mul_2exp_si(limit, limit, -bits);
        taylor_slack(slack, z);
        mag_max(limit, limit, slack);
        if (mag_cmp(error, limit) <= 0) {
            series_widen(z, error);
            return true;
        }
    }
    return false;
}

bool series_inverse(arb_poly_t z, const arb_poly_t p, const arb_poly_t tail, slong bits) {
    const bool is_central = is_within(p, 0.75); /* so the root is below 0.82 */
    LOCAL(arb_poly, y);
    arb_poly_set(y, p);
    if (!is_central && (!is_within(tail, 0.99) || !series_log(y, tail, false, bits)))
        return false;
    if (z->length > 0 && newton(z, y, is_central, bits))
        return true;
    series_set_d(z, is_central ? 0 : sqrt(-ball_value(y->coeffs)));
    return newton(z, y, is_central, bits);
}
