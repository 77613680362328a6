#include "export/function/law.h"

#include "export/function/error_function.h"
#include "model/partition.h"

enum { PREC = 128 };

const law_t true_law = {.rate = 0.5};

void law_terms(arb_ptr weights, arb_ptr rates, const table_t *table) {
    const slong terms = table->problem.terms;
    if (table->problem.target->has_partition)
        partition_normalize(weights, table->w, terms, PREC);
    else
        _arb_vec_set(weights, table->w, terms);
    for (slong n = 0; n < terms; n++) {
        table->problem.target->exponent(rates + n, table->k + n);
        arb_div_si(rates + n, rates + n, -2, PREC);
    }
}

law_t law_of_table(const table_t *table) {
    const slong terms = table->problem.terms;
    arb_ptr weights = _arb_vec_init(2 * terms), rates = weights + terms;
    law_terms(weights, rates, table);
    law_t self = {table, exponentials_new(weights, rates, terms), INFINITY};
    for (slong n = 0; n < terms; n++)
        self.rate = fmin(self.rate, -arf_get_d(arb_midref(rates + n), ARF_RND_DOWN));
    _arb_vec_clear(weights, 2 * terms);
    return self;
}

void law_clear(law_t *self) {
    exponentials_free(self->sum);
    *self = true_law;
}

void erf_argument(arb_poly_t z, const arb_poly_t a, int stretch, slong bits) {
    LOCAL(arb, factor);
    arb_rsqrt_ui(factor, (ulong)(2 / stretch), working_precision(bits));
    arb_poly_scalar_mul(z, a, factor, working_precision(bits));
}

/* Sets f to a ball around [0, greatest]. */
static void set_up_to(arb_poly_t f, const mag_t greatest) {
    LOCAL(arb, ball);
    arf_set_mag(arb_midref(ball), greatest);
    mag_set(arb_radref(ball), greatest);
    arb_mul_2exp_si(ball, ball, -1);
    series_set_arb(f, ball);
}

/* False if the interval is too wide, and f only a ball from 0 to the greatest value. */
static bool follow_gaussian(arb_poly_t f, bounded_series_t a, int stretch, slong bits) {
    series_multiply(f, a.model, a.model, bits);
    series_affine(f, f, -0.5 * stretch, 0, bits);
    if (a.least < 0x1p20 && series_exp(f, f, false, bits))
        return true;
    LOCAL(mag, size);
    mag_set_d_lower(size, fmin(a.least, 0x1p10));
    mag_mul_lower(size, size, size);
    mag_mul_2exp_si(size, size, stretch - 2);
    mag_expinv(size, size);
    set_up_to(f, size);
    return false;
}

void gaussian_model(arb_poly_t f, bounded_series_t a, int stretch, slong bits) {
    follow_gaussian(f, a, stretch, bits);
}

/* It computes the smaller of P and 1 − P, and takes the other from 1. As erfcx ≤ 1, a ball from 0
 * that holds exp(−z²) holds erfc(z) too. */
static bool true_model(arb_poly_t f, bool is_tail, bounded_series_t a, int stretch, slong bits) {
    LOCAL(arb_poly, z, scaled);
    erf_argument(z, a.model, stretch, bits);
    const bool is_near = a.greatest <= 0.5;
    if (is_near && !series_erf(f, z, bits))
        return false;
    if (!is_near && follow_gaussian(f, a, stretch, bits)) {
        if (!series_erfcx(scaled, z, bits))
            return false;
        series_multiply(f, f, scaled, bits);
    }
    if (is_near == is_tail)
        series_affine(f, f, -1, 1, bits);
    return true;
}

/* P² = −Σ w_n expm1(r_n t²), and with R = Σ w_n exp(r_n t²) the tail is R/(1 + P). */
static bool root_model(arb_poly_t f, const law_t *self, bool is_tail, bounded_series_t s,
                       slong bits) {
    LOCAL(arb_poly, rest, p);
    LOCAL(mag, size);
    exponentials_model(rest, self->sum, s, false, bits);
    taylor_bound(size, rest);
    const bool is_near = mag_cmp_2exp_si(size, -1) > 0;
    if (is_near)
        exponentials_model(p, self->sum, s, true, bits);
    series_affine(p, is_near ? p : rest, -1, !is_near, bits);
    taylor_bound(size, p);
    if (!series_root(p, p, bits)) {
        mag_sqrt(size, size);
        set_up_to(p, size);
    }
    if (!is_tail || is_near) {
        series_affine(f, p, is_tail ? -1 : 1, is_tail, bits);
        return true;
    }
    series_affine(p, p, 1, 1, bits);
    return series_divide(f, rest, p, bits);
}

bool law_model(arb_poly_t f, const law_t *self, bool is_tail, bounded_series_t a, int stretch,
               slong bits) {
    if (!self->table)
        return true_model(f, is_tail, a, stretch, bits);
    LOCAL(arb_poly, square);
    series_multiply(square, a.model, a.model, bits);
    arb_poly_scalar_mul_2exp_si(square, square, stretch - 1);
    /* Each product is rounded once, so its neighbour is a bound. */
    const bounded_series_t s = {square, nextafter(stretch * a.least * a.least, 0),
                                nextafter(stretch * a.greatest * a.greatest, INFINITY)};
    if (self->table->problem.target->has_partition)
        return root_model(f, self, is_tail, s, bits);
    exponentials_model(f, self->sum, s, false, bits);
    series_affine(f, f, is_tail ? 2 : -2, !is_tail, bits);
    return true;
}
