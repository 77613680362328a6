#include "export/function/elementary.h"

#include <math.h>

enum { EXACT_LENGTH = 3, MOST_TERMS = 72 };

void series_set_arb(arb_poly_t f, const arb_t x) {
    arb_poly_fit_length(f, 1);
    arb_set(f->coeffs, x);
    _arb_poly_set_length(f, arb_is_zero(x) ? 0 : 1);
}

void series_set_d(arb_poly_t f, double x) {
    LOCAL(arb, ball);
    arb_set_d(ball, x);
    series_set_arb(f, ball);
}

void series_range(arb_t range, const arb_poly_t f) {
    LOCAL(mag, size);
    arb_poly_get_coeff_arb(range, f, 0);
    for (slong j = 1; j < f->length; j++) {
        arb_get_mag(size, f->coeffs + j);
        arb_add_error_mag(range, size);
    }
}

void series_widen(arb_poly_t f, const mag_t error) {
    if (f->length == 0 && !mag_is_zero(error)) {
        arb_poly_one(f);
        arb_zero(f->coeffs);
    }
    if (f->length > 0)
        arb_add_error_mag(f->coeffs, error);
}

void series_centres(arb_poly_t f) {
    for (slong j = 0; j < f->length; j++)
        mag_zero(arb_radref(f->coeffs + j));
    _arb_poly_normalise(f);
}

static void trim(arb_poly_t f, slong bits, slong most) {
    if (f->length <= EXACT_LENGTH)
        return;
    LOCAL(mag, limit, dropped, more);
    arb_get_mag(limit, f->coeffs);
    arb_get_mag(more, f->coeffs + 1);
    mag_add(limit, limit, more);
    mag_mul_2exp_si(limit, limit, -bits);
    slong length = f->length;
    for (; length > EXACT_LENGTH; length--) {
        arb_get_mag(more, f->coeffs + length - 1);
        mag_add(more, more, dropped);
        if (length <= most && mag_cmp(more, limit) > 0)
            break;
        mag_swap(more, dropped);
    }
    _arb_poly_set_length(f, length);
    arb_add_error_mag(f->coeffs, dropped);
    _arb_poly_normalise(f);
}

void series_shorten(arb_poly_t f, slong bits, slong needed) {
    trim(f, needed, most_coefficients(bits));
}

void series_trim(arb_poly_t f, slong bits) {
    series_shorten(f, bits, bits);
}

/* Sets tails[j] to a bound on the sizes of the coefficients from j on. */
static void sum_tails(mag_ptr tails, const arb_poly_t f) {
    mag_zero(tails + f->length);
    for (slong j = f->length - 1; j >= 0; j--) {
        arb_get_mag(tails + j, f->coeffs + j);
        mag_add(tails + j, tails + j, tails + j + 1);
    }
}

/* The terms a_i b_j with i + j ≥ length are not computed, but bounded. */
void series_multiply_roughly(arb_poly_t f, const arb_poly_t a, const arb_poly_t b, slong bits,
                             slong needed) {
    const slong whole = a->length + b->length - 1, prec = working_precision(bits);
    if (FLINT_MIN(a->length, b->length) <= EXACT_LENGTH || b->length >= MOST_TERMS) {
        arb_poly_mullow_classical(f, a, b, FLINT_MAX(whole, 0), prec);
        series_shorten(f, bits, needed);
        return;
    }
    mag_struct tails[MOST_TERMS];
    for (slong j = 0; j <= b->length; j++)
        mag_init(tails + j);
    sum_tails(tails, b);
    LOCAL(mag, limit, size, rest);
    taylor_bound(limit, a);
    mag_mul(limit, limit, tails);
    mag_mul_2exp_si(limit, limit, -needed - 1);
    slong length = FLINT_MIN(a->length, b->length);
    for (;; length++) {
        mag_zero(rest);
        for (slong i = FLINT_MAX(length - b->length + 1, 0); i < a->length; i++) {
            arb_get_mag(size, a->coeffs + i);
            mag_addmul(rest, size, tails + FLINT_MAX(length - i, 0));
            if (mag_cmp(rest, limit) > 0 && length < most_coefficients(bits))
                break;
        }
        if (mag_cmp(rest, limit) <= 0 || length >= most_coefficients(bits))
            break;
    }
    for (slong j = 0; j <= b->length; j++)
        mag_clear(tails + j);
    arb_poly_mullow_classical(f, a, b, length, prec);
    series_widen(f, rest);
    series_shorten(f, bits, needed);
}

void series_multiply(arb_poly_t f, const arb_poly_t a, const arb_poly_t b, slong bits) {
    series_multiply_roughly(f, a, b, bits, bits);
}

void series_affine(arb_poly_t f, const arb_poly_t a, double scale, double offset, slong bits) {
    LOCAL(arb, factor, first);
    arb_set_d(factor, scale);
    arb_poly_scalar_mul(f, a, factor, working_precision(bits));
    arb_set_d(factor, offset);
    arb_poly_get_coeff_arb(first, f, 0);
    arb_add(first, first, factor, working_precision(bits));
    arb_poly_set_coeff_arb(f, 0, first);
}

void series_split(arb_t centre, arb_poly_t g, mag_t size, const arb_poly_t a) {
    arb_poly_set(g, a);
    arb_zero(centre);
    if (g->length > 0)
        arf_swap(arb_midref(centre), arb_midref(g->coeffs));
    _arb_poly_normalise(g);
    taylor_bound(size, g);
}

/* An estimate of the coefficients that 1/b or √b needs, beside `least` others. */
static slong inverse_length(const arb_poly_t b, slong least, slong bits) {
    if (b->length <= 1)
        return FLINT_MAX(least, 1);
    LOCAL(arb, range);
    LOCAL(mag, ratio);
    series_range(range, b);
    arf_get_mag_lower(ratio, arb_midref(range));
    mag_div(ratio, arb_radref(range), ratio);
    const double gain = -log2(fmax(fmin(mag_get_d(ratio), 0.5), 0x1p-200));
    const slong length = FLINT_MAX((slong)ceil((double)bits / gain), FLINT_MAX(least, b->length));
    return FLINT_MIN(length + 1, most_coefficients(bits));
}

bool series_divide(arb_poly_t f, const arb_poly_t a, const arb_poly_t b, slong bits) {
    LOCAL(arb_poly, quotient);
    const bool is_found =
        taylor_divide(quotient, a, b, inverse_length(b, a->length, bits), working_precision(bits));
    arb_poly_swap(f, quotient);
    series_trim(f, bits);
    return is_found;
}

bool series_root(arb_poly_t f, const arb_poly_t a, slong bits) {
    LOCAL(arb_poly, root);
    const bool is_found = taylor_sqrt(root, a, inverse_length(a, 1, bits), working_precision(bits));
    arb_poly_swap(f, root);
    series_trim(f, bits);
    return is_found;
}

/* For g = g_1 x, the coefficients are c_j g_1^j. */
static void compose_with_line(arb_poly_t f, arb_srcptr c, slong count, const arb_t slope,
                              slong bits) {
    LOCAL(arb, power);
    arb_one(power);
    arb_poly_fit_length(f, count);
    for (slong j = 0; j < count; j++) {
        arb_mul(f->coeffs + j, c + j, power, working_precision(bits));
        arb_mul(power, power, slope, working_precision(bits));
    }
    _arb_poly_set_length(f, count);
    _arb_poly_normalise(f);
    series_trim(f, bits);
}

void series_compose(arb_poly_t f, arb_srcptr c, slong count, const arb_poly_t g, slong bits) {
    LOCAL(arb_poly, sum, product);
    LOCAL(arb, first);
    LOCAL(mag, size);
    taylor_bound(size, g);
    /* The partial sum of index j is later multiplied by g^j. Where that is small, it needs fewer
     * coefficients. */
    const double gain = mag_is_zero(size) ? 0 : fmax(0, -mag_get_d_log2_approx(size) - 1);
    const bool is_line = g->length == 2 && arb_is_zero(g->coeffs);
    if (is_line)
        compose_with_line(sum, c, count, g->coeffs + 1, bits);
    for (slong j = count - 1; j >= 0 && !is_line; j--) {
        const bool falls = j > 1 && arf_cmpabs(arb_midref(c + j), arb_midref(c + 1)) <= 0;
        const slong needed =
            falls ? (slong)fmax((double)bits + 3 - gain * (double)(j - 1), 8) : bits + 2;
        series_multiply_roughly(product, sum, g, bits, needed);
        arb_poly_get_coeff_arb(first, product, 0);
        arb_add(first, first, c + j, working_precision(bits));
        arb_poly_set_coeff_arb(product, 0, first);
        series_shorten(product, bits, needed);
        arb_poly_swap(sum, product);
    }
    arb_poly_swap(f, sum);
}

/* exp(c + g) = e^c (1 + g + g²/2 + …), and the terms from n on are at most |g|^n e^|g| / n!. */
bool series_exp(arb_poly_t f, const arb_poly_t a, bool minus_one, slong bits) {
    const slong prec = working_precision(bits);
    LOCAL(arb, centre, factor);
    LOCAL(arb_poly, g);
    LOCAL(mag, size, rest, limit);
    series_split(centre, g, size, a);
    if (mag_cmp_2exp_si(size, 2) > 0)
        return false;
    mag_one(limit);
    if (minus_one) {
        taylor_bound(rest, a);
        mag_min(limit, limit, rest);
    }
    mag_mul_2exp_si(limit, limit, -bits);
    arb_ptr c = _arb_vec_init(MOST_TERMS);
    arb_one(factor);
    mag_exp(rest, size);
    mag_mul(rest, rest, size);
    slong count = 1;
    for (; count < MOST_TERMS && mag_cmp(rest, limit) > 0; count++) {
        arb_div_ui(factor, factor, (ulong)count, prec);
        arb_set(c + count, factor);
        mag_mul(rest, rest, size);
        mag_div_ui(rest, rest, (ulong)count + 1);
    }
    arb_add_error_mag(c, rest);
    series_compose(f, c, count, g, bits);
    _arb_vec_clear(c, MOST_TERMS);

    arb_exp(factor, centre, prec);
    arb_poly_scalar_mul(f, f, factor, prec);
    if (minus_one)
        arb_expm1(factor, centre, prec);
    series_set_arb(g, factor);
    arb_poly_add(f, f, g, prec);
    return true;
}

/* ln(c + g) = ln c + h − h²/2 + …, with h = g/c. For |h| ≤ 1/2 the terms from n on are at most
 * 2|h|^n. */
bool series_log(arb_poly_t f, const arb_poly_t a, bool plus_one, slong bits) {
    const slong prec = working_precision(bits);
    LOCAL(arb, centre, logarithm);
    LOCAL(arb_poly, h);
    LOCAL(mag, size, rest, limit);
    series_split(centre, h, size, a);
    (plus_one ? arb_log1p : arb_log)(logarithm, centre, prec);
    arb_add_ui(centre, centre, plus_one, prec);
    arb_poly_scalar_div(h, h, centre, prec);
    taylor_bound(size, h);
    if (!arb_is_finite(logarithm) || mag_cmp_2exp_si(size, -1) > 0)
        return false;
    arb_get_mag(limit, logarithm);
    mag_add(limit, limit, size);
    mag_mul_2exp_si(limit, limit, -bits);
    arb_ptr c = _arb_vec_init(MOST_TERMS);
    mag_mul_2exp_si(rest, size, 1);
    slong count = 1;
    for (; count < MOST_TERMS && mag_cmp(rest, limit) > 0; count++) {
        arb_set_si(c + count, count % 2 ? 1 : -1);
        arb_div_ui(c + count, c + count, (ulong)count, prec);
        mag_mul(rest, rest, size);
    }
    arb_set(c, logarithm);
    arb_add_error_mag(c, rest);
    series_compose(f, c, count, h, bits);
    _arb_vec_clear(c, MOST_TERMS);
    return true;
}
