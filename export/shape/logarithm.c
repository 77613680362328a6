/* With f the mantissa less 1, its logarithm is f + f² g(f) for a polynomial g. For many digits that
 * takes longer than a division, and it is 2 atanh(s) = f + s (s² g(s²) − f), with s = f/(2 + f). */
#include "export/shape/logarithm.h"

#include "export/shape/exponential.h"

#define LEAST_ERROR_WITHOUT_DIVISION 0x1p-32

static bool fit_direct(polynomial_t *fit, double allowed, int bits) {
    const grid_t grid = grid_on(LEAST_MANTISSA - 1, 2 * LEAST_MANTISSA - 1, allowed);
    const double wrong_way = allowed_at_seam(allowed, 1, bits);
    band_t band = {0};
    LOCAL(arb, f, square, value);
    for (int i = 0; i < grid.count; i++) {
        arb_set_d(f, grid.a[i]);
        arb_log1p(value, f, FIT_PREC);
        arb_sub(value, value, f, FIT_PREC);
        arb_sqr(square, f, FIT_PREC);
        band_add(&band, f, square, value, i == 0 ? wrong_way : allowed,
                 i == 1 ? wrong_way : allowed);
    }
    return band_fit(fit, &band, bits);
}

static bool fit_odd(polynomial_t *fit, double allowed, int bits) {
    const double end = (1 - LEAST_MANTISSA) / (1 + LEAST_MANTISSA);
    const grid_t grid = grid_on(0, end * end, sqrt(allowed));
    band_t band = {0};
    LOCAL(arb, z, s, value);
    for (int i = 0; i < grid.count; i++) {
        arb_set_d(z, grid.a[i]);
        arb_sqrt(s, z, FIT_PREC);
        arb_atanh(value, s, FIT_PREC);
        arb_sub(value, value, s, FIT_PREC);
        arb_mul_2exp_si(value, value, 1);
        arb_mul(s, s, z, FIT_PREC);
        band_add(&band, z, s, value, allowed, i == 1 ? allowed_at_seam(allowed, 1, bits) : allowed);
    }
    return band_fit(fit, &band, bits);
}

logarithm_t op_logarithm(program_t *p, int v, double allowed, bool is_accurate) {
    const bool divides = allowed < LEAST_ERROR_WITHOUT_DIVISION;
    polynomial_t fit;
    if (!(divides ? fit_odd : fit_direct)(&fit, allowed, p->bits))
        return (logarithm_t){.rest = -1};
    logarithm_t self = {.exponent = named(p, "k", op_unary(p, OP_EXPONENT, v)), .ln2 = M_LN2};
    const int f = named(p, "f", op_with(p, OP_SUBTRACT, op_unary(p, OP_MANTISSA, v), 1));
    if (divides) {
        const int s = named(p, "s", op_binary(p, OP_DIVIDE, f, op_with(p, OP_ADD, f, 2)));
        const int z = named(p, "z", op_binary(p, OP_MULTIPLY, s, s));
        const int g = op_fitted(p, "g", z, &fit);
        self.rest = op_fma(p, s, named(p, "g", op_fma(p, g, z, op_unary(p, OP_NEGATE, f))), f);
    } else {
        const int g = op_fitted(p, "g", f, &fit);
        self.rest = op_fma(p, g, op_binary(p, OP_MULTIPLY, f, f), f);
    }
    named(p, "g", self.rest);
    if (is_accurate) {
        LOCAL(arb, ln2);
        double low;
        arb_const_log2(ln2, FIT_PREC);
        split_constant(&self.ln2, &low, ln2, exact_factor_bits(p->bits), p);
        self.rest = named(p, "g", op_fma(p, self.exponent, op_constant(p, low), self.rest));
    }
    return self;
}
