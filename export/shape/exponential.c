#include "export/shape/exponential.h"

#include "base/number.h"

#define HALF_PERIOD (M_LN2 / 2)

int exact_factor_bits(int bits) {
    return bits - ilogb(exponent_range(bits)) - 2;
}

void split_constant(double *high, double *low, const arb_t x, int bits, const program_t *program) {
    LOCAL(arb, part);
    number_round(part, x, bits, ARF_RND_NEAR);
    *high = ball_value(part);
    arb_sub(part, x, part, FIT_PREC);
    *low = in_type(ball_value(part), program->bits);
}

/* a² = h² + (a − h)(a + h) for the high part h of a. */
typedef struct {
    int high, low, sum;
} halves_t;

static halves_t op_halves(program_t *p, int a) {
    const step_t step = {.operation = OP_HIGH_PART, .operands = {a}, .value = floor(p->bits / 2.0)};
    const int high = named(p, "h", program_add(p, step));
    return (halves_t){high, op_binary(p, OP_SUBTRACT, a, high), op_binary(p, OP_ADD, a, high)};
}

reduced_t op_reduce(program_t *p, int a, reduction_t reduction) {
    LOCAL(arb, period, rate);
    arb_const_log2(period, FIT_PREC);
    arb_mul_si(period, period, reduction.halvings, FIT_PREC);
    arb_set_d(rate, reduction.rate);
    arb_div(period, period, rate, FIT_PREC);
    double high, low, offset_high = 0, offset_low = 0;
    const int kept = reduction.kind == REDUCE_ROUGHLY ? p->bits : exact_factor_bits(p->bits);
    split_constant(&high, &low, period, kept, p);
    if (reduction.offset)
        split_constant(&offset_high, &offset_low, reduction.offset, kept - 2, p);

    const int s = op_binary(p, OP_MULTIPLY, a, a);
    const int scaled =
        op_fma(p, s, op_constant(p, 1 / high), op_constant(p, 0.5 + offset_high / high));
    reduced_t self = {.m = named(p, "m", op_unary(p, OP_WHOLE, scaled))};
    const int minus_high = op_constant(p, -high), minus_low = op_constant(p, -low);
    if (reduction.kind == REDUCE_ROUGHLY) {
        self.r = named(p, "r", op_fma(p, self.m, minus_high, named(p, "s", s)));
        return self;
    }
    if (reduction.kind == REDUCE_IN_TWO) {
        self.r = named(p, "r", op_fma(p, a, a, op_binary(p, OP_MULTIPLY, self.m, minus_high)));
        self.r = named(p, "r", op_fma(p, self.m, minus_low, self.r));
        return self;
    }
    explain(p, "a^2 = h^2 + (a - h)(a + h), where h is so short that its square is exact.");
    const halves_t h = op_halves(p, a);
    if (reduction.kind == REDUCE_SPLIT) {
        self.r =
            named(p, "r", op_fma(p, self.m, minus_high, op_binary(p, OP_MULTIPLY, h.high, h.high)));
        self.r = named(p, "r", op_fma(p, self.m, minus_low, self.r));
        self.r = named(p, "r", op_fma(p, h.low, h.sum, self.r));
        return self;
    }
    const bool has_offset = reduction.offset != NULL;
    const int whole = has_offset ? op_fma(p, self.m, minus_high, op_constant(p, offset_high))
                                 : op_binary(p, OP_MULTIPLY, self.m, minus_high);
    self.r = named(p, "r", op_fma(p, h.high, h.high, whole));
    const int rest = has_offset ? op_fma(p, self.m, minus_low, op_constant(p, offset_low))
                                : op_binary(p, OP_MULTIPLY, self.m, minus_low);
    self.low = named(p, "low", op_fma(p, h.low, h.sum, rest));
    return self;
}

/* Fits (exp(slope · r) − its first `order` Taylor terms) · first / r^order. */
static bool fit_rest(polynomial_t *fit, double slope, double first, int order, double allowed,
                     int bits) {
    const double end = HALF_PERIOD / slope;
    const grid_t grid = grid_on(-end, end, sqrt(allowed));
    band_t band = {0};
    LOCAL(arb, r, exponent, value, factor);
    for (int i = 0; i < grid.count; i++) {
        arb_set_d(r, grid.a[i]);
        arb_set_d(exponent, slope);
        arb_mul(exponent, exponent, r, FIT_PREC);
        arb_expm1(value, exponent, FIT_PREC);
        const double error = allowed * first * (1 + ball_value(value));
        if (order == 2)
            arb_sub(value, value, exponent, FIT_PREC);
        arb_set_d(factor, first);
        arb_mul(value, value, factor, FIT_PREC);
        arb_pow_ui(factor, r, (ulong)order, FIT_PREC);
        const double wrong_way = allowed_at_seam(error, first, bits);
        band_add(&band, r, factor, value, i == 0 ? wrong_way : error, i == 1 ? wrong_way : error);
    }
    return band_fit(fit, &band, bits);
}

int op_exponential(program_t *p, int r, double slope, double first, double allowed) {
    polynomial_t fit;
    first = in_type(first, p->bits);
    if (!fit_rest(&fit, slope, first, 1, allowed, p->bits))
        return -1;
    return named(p, "e", op_fma(p, op_fitted(p, "e", r, &fit), r, op_constant(p, first)));
}

int op_exponential_less_one(program_t *p, int r, double allowed) {
    polynomial_t fit;
    if (!fit_rest(&fit, 1, 1, 2, allowed, p->bits))
        return -1;
    const int rest = op_fitted(p, "e", r, &fit);
    return named(p, "e", op_fma(p, rest, op_binary(p, OP_MULTIPLY, r, r), r));
}
