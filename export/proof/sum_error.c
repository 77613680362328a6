/* The terms are taken in blocks of neighbours, each of one term unless the sum is long. */
#include "export/proof/sum_error.h"

#include "export/function/exponentials.h"
#include "export/proof/rounding.h"

enum { MOST_BLOCKS = 64, PREC = 64 };

typedef struct {
    long count;
    double weight;           /* at least Σ |w_n| */
    double slowest, fastest; /* the least and the greatest |rate| */
    double least_limit;
    double held;  /* at most each |rate| · limit */
    double reach; /* at least each |rate| · limit */
    int sign;     /* of all the weights, or 0 */
} block_t;

struct sum_summary {
    block_t blocks[MOST_BLOCKS];
    int count;
};

static block_t block_of(const sum_t *sum, long first, long end) {
    block_t self = {.count = end - first,
                    .slowest = INFINITY,
                    .least_limit = INFINITY,
                    .held = INFINITY,
                    .sign = sum->weights[first] < 0 ? -1 : 1};
    for (long n = first; n < end; n++) {
        const double rate = -sum->rates[n], limit = sum->limits ? sum->limits[n] : INFINITY;
        const double weight = self.weight + fabs(sum->weights[n]);
        self.weight = n > first ? nextafter(weight, INFINITY) : weight;
        self.slowest = fmin(self.slowest, rate);
        self.fastest = fmax(self.fastest, rate);
        self.least_limit = fmin(self.least_limit, limit);
        self.held = fmin(self.held, rate == 0 ? INFINITY : nextafter(rate * limit, 0));
        self.reach = fmax(self.reach, rate == 0 ? 0 : nextafter(rate * limit, INFINITY));
        self.sign = sum->weights[n] * self.sign < 0 ? 0 : self.sign;
    }
    return self;
}

void sum_prepare(sum_t *self) {
    arb_ptr weights = _arb_vec_init(2 * self->count), rates = weights + self->count;
    for (long n = 0; n < self->count; n++) {
        arb_set_d(weights + n, self->weights[n]);
        arb_set_d(rates + n, self->rates[n]);
    }
    self->exact = exponentials_new(weights, rates, self->count);
    _arb_vec_clear(weights, 2 * self->count);
    const long count = FLINT_MIN(self->count, MOST_BLOCKS);
    self->summary = flint_malloc(sizeof *self->summary);
    self->summary->count = (int)count;
    for (long i = 0; i < count; i++)
        self->summary->blocks[i] =
            block_of(self, self->count * i / count, self->count * (i + 1) / count);
}

bool sum_is_well_formed(const sum_t *self, int bits) {
    if (!self || !self->summary || self->count > 1 << (FLOAT_BITS - 8))
        return false;
    for (long n = 0; n < self->count; n++) {
        const double numbers[] = {self->weights[n], self->rates[n],
                                  self->limits ? self->limits[n] : 1};
        for (size_t i = 0; i < COUNT_OF(numbers); i++)
            if (!isfinite(numbers[i]) || in_type(numbers[i], bits) != numbers[i])
                return false;
        if (numbers[1] > 0 || numbers[2] < 0)
            return false;
    }
    return true;
}

void sum_free(sum_t *self) {
    if (!self)
        return;
    exponentials_free(self->exact);
    flint_free(self->summary);
    flint_free(self->weights);
    flint_free(self->rates);
    flint_free(self->limits);
    flint_free(self);
}

typedef struct {
    const sum_t *sum;
    const arithmetic_t *arithmetic;
    int bits;
    double least, greatest; /* of s */
} setting_t;

/* The exponents of a block are between −high and −low. */
static void exponents_of(double *low, double *high, const block_t *block, const setting_t *at) {
    *low = fmin(nextafter(block->slowest * at->least, 0), block->held);
    *high = fmin(nextafter(block->fastest * at->greatest, INFINITY), block->reach);
}

/* exp(−x), rounded up. */
static void decay(mag_t y, double x) {
    mag_set_d_lower(y, x);
    mag_expinv(y, y);
}

/* Bounds the size of a computed exp or expm1, and its distance from the exact one. An exponent x is
 * rounded by at most u x, and x exp(−x) is greatest at 1. */
static void exponential_error(mag_t size, mag_t error, const block_t *block, const setting_t *at) {
    double low, high;
    exponents_of(&low, &high, block, at);
    LOCAL(mag, part, factor);
    decay(size, low * (1 - 0x1p-22));
    mag_set_d(part, high);
    inexact_error(error, part, 0, at->bits);
    mag_mul(error, error, size);
    const double peak = fmin(fmax(1, low), high);
    decay(factor, peak * (1 - 0x1p-22));
    mag_set_d(part, peak * (1 + 0x1p-20));
    mag_mul(factor, factor, part);
    mag_mul_2exp_si(part, factor, -at->bits);
    mag_add_ui_2exp_si(part, part, 1, -exponent_range(at->bits));
    mag_min(error, error, part);

    if (at->sum->is_expm1) { /* 1 − exp(−x) ≤ min(x, 1 − 2^−64) */
        mag_set_d(part, fmin(high, 40) * (1 + 0x1p-22));
        mag_expinv_lower(factor, part);
        mag_one(size);
        mag_sub(size, size, factor);
        mag_min(size, size, part);
    }
    /* The true value is below 1, unless the exponent is 0 or underflows to 0. */
    mag_set_d(part, at->sum->is_expm1 || low >= least_normal(at->bits) ? 1 - 0x1p-28 : 1);
    mag_min(part, part, size);
    ulp_of(part, part, at->bits);
    mag_set_d(factor, (at->arithmetic->exp + at->arithmetic->exp_slope * high) * (1 + 0x1p-22));
    mag_mul(part, part, factor);
    mag_add(size, size, part);
    mag_add(error, error, part);

    if (at->greatest > block->least_limit) { /* a term that is held is above the exact one */
        decay(part, block->held);
        mag_add(error, error, part);
    }
}

/* The derivative is −Σ w_n |r_n| exp(r_n s). */
static void add_slope(arb_t slope, const block_t *block, const setting_t *at) {
    LOCAL(mag, least, greatest, factor);
    LOCAL(arb, part);
    decay(greatest, nextafter(block->slowest * at->least, 0));
    mag_set_d(factor, block->fastest);
    mag_mul(greatest, greatest, factor);
    mag_set_d(factor, block->weight);
    mag_mul(greatest, greatest, factor);
    arb_set_interval_mag(part, least, greatest, PREC);
    if (block->sign == 0) {
        arb_zero(part);
        arb_add_error_mag(part, greatest);
    }
    (block->sign > 0 ? arb_sub : arb_add)(slope, slope, part, PREC);
}

/* What `count` roundings of numbers of that total size add, and what underflow adds in as many
 * terms, which have two operations each, or five in Kahan's sum. */
static void add_roundings(mag_t error, const mag_t size, long count, const setting_t *at) {
    LOCAL(mag, part);
    if (count == 1)
        inexact_error(part, size, 0, at->bits);
    else
        mag_mul_2exp_si(part, size, -at->bits);
    mag_add(error, error, part);
    mag_add_ui_2exp_si(error, error, (at->sum->is_compensated ? 5 : 2) * (ulong)count,
                       -exponent_range(at->bits) - (at->arithmetic->flushes ? 0 : at->bits));
}

/* In a step of Kahan's sum, total − lost gains the term exactly, but for the roundings of `step`,
 * of next − total and of `lost`. With M the sum of the terms' sizes, |lost| ≤ 3uM, so those are at
 * most 2u (|term| + 5uM) + 3u²M, which is 2uM + 13Nu²M for all steps. The last `lost` is left out:
 * it is the rounding of the last total, and at most 2u|term| + 13u²M more. */
static void add_compensated(mag_t error, const mag_t total, const mag_t last, const setting_t *at) {
    LOCAL(mag, part, first_order);
    mag_mul_ui(part, total, 13 * ((ulong)at->sum->count + 1));
    mag_mul_2exp_si(part, part, -at->bits);
    mag_add(first_order, total, last);
    mag_mul_2exp_si(first_order, first_order, 1);
    mag_add(part, part, first_order);
    mag_mul_2exp_si(part, part, -at->bits);
    mag_add(error, error, part);
    mag_add(part, total, error);
    add_roundings(error, part, 1, at);
}

bool sum_error(mag_t error, arb_t slope, const sum_t *self, double least, double greatest,
               const arithmetic_t *arithmetic, int bits) {
    const setting_t at = {self, arithmetic, bits, least, greatest};
    LOCAL(mag, size, part, weight, total);
    mag_zero(error);
    arb_zero(slope);
    for (int i = 0; i < self->summary->count; i++) {
        const block_t *block = self->summary->blocks + i;
        double low, high;
        exponents_of(&low, &high, block, &at);
        if (!(high < (self->is_expm1 ? greatest_number(bits) : 0.69 * exponent_range(bits))))
            return false;
        add_slope(slope, block, &at);
        exponential_error(size, part, block, &at);
        mag_set_d(weight, block->weight);
        mag_addmul(error, part, weight);
        mag_mul(size, size, weight);
        add_roundings(error, size, block->count, &at);
        mag_add(total, total, size);
        /* Each addition but the first rounds a partial sum. As N u ≤ 2^−8, the roundings of this
         * block raise those by less than 2^−7. */
        mag_add(part, total, error);
        if (block->count > 1) {
            mag_mul_2exp_si(weight, part, -7);
            mag_add(part, part, weight);
        }
        inexact_error(part, part, 0, bits);
        mag_mul_ui(part, part, self->is_compensated ? 0 : (ulong)(block->count - (i == 0)));
        mag_add(error, error, part);
    }
    if (self->is_compensated)
        add_compensated(error, total, size, &at);
    /* No partial sum is above this, and no other number of Kahan's sum above twice this. */
    mag_add(total, total, error);
    return mag_cmp_2exp_si(total, exponent_range(bits)) <= 0;
}
