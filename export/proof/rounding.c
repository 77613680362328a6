#include "export/proof/rounding.h"

enum { NO_GRAIN = 4096 }; /* that of 0, which is a multiple of everything */

void ulp_of(mag_t ulp, const mag_t size, int bits) {
    if (mag_is_inf(size)) {
        mag_inf(ulp);
        return;
    }
    /* A size with the exponent e is in [2^(e − 1), 2^e). */
    const slong least = 1 - exponent_range(bits);
    if (mag_cmp_2exp_si(size, least) < 0) {
        mag_set_ui_2exp_si(ulp, 1, least - bits);
        return;
    }
    mag_mul_2exp_si(ulp, size, 1 - bits);
    MAG_MAN(ulp) = MAG_ONE_HALF;
}

static int least_grain(int bits) {
    return 1 - bits - exponent_range(bits);
}

static void describe_number(traced_t *self, double x) {
    self->grain = NO_GRAIN;
    self->width = 0;
    if (x == 0 || !isfinite(x))
        return;
    const int last = ilogb(x) - (DBL_MANT_DIG - 1);
    const int zeros = __builtin_ctzll((unsigned long long)ldexp(fabs(x), -last));
    self->grain = last + zeros;
    self->width = zeros == DBL_MANT_DIG - 1 ? 0 : DBL_MANT_DIG - zeros;
}

/* Whether every multiple of 2^grain that rounds to at most `size` is a number of the type. */
static bool fits(int grain, double size, int bits) {
    return grain >= least_grain(bits) && isfinite(size) &&
           (size == 0 || ilogb(size) < grain + bits);
}

static bool is_exact_product(const traced_t *a, const traced_t *b, int bits) {
    const int grain = a->grain + b->grain;
    return fits(grain, greatest_size(a) * greatest_size(b), bits) ||
           (a->width + b->width <= bits && grain >= least_grain(bits));
}

bool may_fuse_addend(const trace_t *trace, const step_t *step) {
    if (step->operation != OP_FMA || !trace->arithmetic->may_fuse)
        return false;
    const int addend = without_negations(trace->program, step->operands[2]);
    return trace->program->steps[addend].operation == OP_MULTIPLY && !trace->steps[addend].is_exact;
}

/* Rounding a multiple of 2^grain gives another. */
static void describe_operation(traced_t *self, const trace_t *trace, const step_t *step) {
    const int bits = trace->program->bits;
    const traced_t *a = trace->steps + step->operands[0], *b = trace->steps + step->operands[1],
                   *c = trace->steps + step->operands[2];
    switch (step->operation) {
    case OP_ADD:
    case OP_SUBTRACT:
        self->grain = FLINT_MIN(a->grain, b->grain) + (a == b);
        self->is_exact = a == b || fits(self->grain, greatest_size(self), bits);
        break;
    case OP_MULTIPLY:
        self->grain = FLINT_MIN(a->grain + b->grain, NO_GRAIN);
        self->is_exact = is_exact_product(a, b, bits);
        self->width = FLINT_MIN(a->width + b->width, bits);
        break;
    case OP_FMA:
        self->grain = FLINT_MIN(a->grain + b->grain, c->grain);
        self->product_is_exact = is_exact_product(a, b, bits);
        if (may_fuse_addend(trace, step)) /* an unrounded product has no known grain */
            self->grain = least_grain(bits) - 1;
        self->is_exact = fits(self->grain, greatest_size(self), bits);
        break;
    case OP_HIGH_PART:
        self->width = (int)step->value;
        self->grain = ilogb(fmax(self->least, least_normal(bits))) + 1 - self->width;
        self->is_exact = true;
        break;
    default:
        break;
    }
}

/* Whether a sum, or a multiply-add whose product is exact, is at most `size` before it is rounded.
 */
static bool stays_within(const trace_t *trace, const step_t *step, double size) {
    const traced_t *a = trace->steps + step->operands[0], *b = trace->steps + step->operands[1],
                   *c = trace->steps + step->operands[2];
    LOCAL(arf, sum, term);
    for (int corner = 0; corner < (step->operation == OP_FMA ? 8 : 4); corner++) {
        arf_set_d(sum, corner & 1 ? a->greatest : a->least);
        arf_set_d(term, corner & 2 ? b->greatest : b->least);
        if (step->operation == OP_FMA) {
            arf_mul(sum, sum, term, ARF_PREC_EXACT, ARF_RND_UP);
            arf_set_d(term, corner & 4 ? c->greatest : c->least);
        }
        (step->operation == OP_SUBTRACT ? arf_sub : arf_add)(sum, sum, term, DOUBLE_BITS,
                                                             ARF_RND_UP);
        if (arf_cmpabs_d(sum, size) > 0)
            return false;
    }
    return true;
}

static bool is_within_power(const trace_t *trace, int index) {
    const step_t *step = trace->program->steps + index;
    const traced_t *self = trace->steps + index;
    const bool is_sum = step->operation == OP_ADD || step->operation == OP_SUBTRACT ||
                        (self->product_is_exact && !may_fuse_addend(trace, step));
    int exponent;
    return is_sum && frexp(greatest_size(self), &exponent) == 0.5 &&
           stays_within(trace, step, greatest_size(self));
}

void find_exactness(trace_t *trace, int index) {
    const int bits = trace->program->bits;
    traced_t *self = trace->steps + index;
    self->is_exact = self->product_is_exact = false;
    self->grain = least_grain(bits);
    self->width = bits;
    if (self->source >= 0 && fabs(self->scale) == 1) {
        self->grain = trace->steps[self->source].grain;
        self->width = trace->steps[self->source].width;
    } else if (self->source < 0 && isfinite(greatest_size(self))) {
        describe_operation(self, trace, trace->program->steps + index);
    }
    self->is_within_power = is_within_power(trace, index);
    const double size = fmin(fmax(least_size(self), least_normal(bits)), DBL_MAX);
    const int last_place = ilogb(size) + 1 - bits;
    self->grain = FLINT_MAX(self->grain, last_place);
    if (self->least == self->greatest)
        describe_number(self, self->least);
}

static void half_ulp(mag_t error, const mag_t size, int bits) {
    ulp_of(error, size, bits);
    mag_mul_2exp_si(error, error, -1);
}

/* A few hundred ulps are less than 2^−10 of a normal value, so the true value is at most `factor`.
 */
void inexact_error(mag_t error, const mag_t size, double ulps, int bits) {
    LOCAL(mag, factor);
    mag_mul_2exp_si(factor, size, -10);
    mag_add(factor, factor, size);
    ulp_of(error, ulps > 0 ? factor : size, bits);
    mag_set_d(factor, fmax(ulps, 0.5));
    mag_mul(error, error, factor);
}

/* A sum is no further from its true value than either term is from 0. */
static void addition_error(mag_t error, const mag_t size, const mag_t a, const mag_t b, int bits) {
    half_ulp(error, size, bits);
    mag_min(error, error, b);
    mag_min(error, error, a);
}

static void multiply_add_error(mag_t error, const trace_t *trace, int index, sizes_t sizes) {
    const int bits = trace->program->bits;
    const step_t *step = trace->program->steps + index;
    const traced_t *self = trace->steps + index;
    LOCAL(mag, product, rounded, addend);
    mag_mul(product, sizes.a, sizes.b);
    if (!self->product_is_exact) {
        half_ulp(rounded, product, bits);
        mag_min(rounded, rounded, product);
    }
    mag_set_d(addend, greatest_size(trace->steps + step->operands[2]));
    if (may_fuse_addend(trace, step)) {
        half_ulp(error, addend, bits);
        mag_add(rounded, rounded, error);
        mag_add(addend, addend, error);
    }
    mag_add(product, product, rounded);
    mag_zero(error);
    if (!self->is_exact)
        addition_error(error, sizes.result, addend, product, bits);
    mag_add(error, error, rounded);
}

static bool may_be_subnormal(double least, double greatest, int bits) {
    return greatest > 0 && least <= 2 * least_normal(bits);
}

/* An operand that is read as 0 is charged to the step that made it. */
static void flush_error(mag_t flush, const trace_t *trace, int index) {
    const int bits = trace->program->bits;
    const step_t *step = trace->program->steps + index;
    const traced_t *self = trace->steps + index, *a = trace->steps + step->operands[0],
                   *b = trace->steps + step->operands[1];
    const int count = may_be_subnormal(least_size(self), greatest_size(self), bits) +
                      (step->operation == OP_FMA &&
                       may_be_subnormal(least_size(a) * least_size(b), greatest_size(a), bits));
    mag_set_ui_2exp_si(flush, (ulong)count, -exponent_range(bits));
}

void rounding_error(mag_t error, mag_t flush, const trace_t *trace, int index, sizes_t sizes) {
    const int bits = trace->program->bits;
    const arithmetic_t *arithmetic = trace->arithmetic;
    const traced_t *self = trace->steps + index;
    const operation_t operation = trace->program->steps[index].operation;
    mag_zero(flush);
    mag_set(error, self->own_error);
    if (self->source >= 0 || operation == OP_SUM || operation == OP_HIGH_PART)
        return;
    /* Only the binade of the result matters, so its size is truncated. mag_set_d can leave the
     * binade, and so can mag_set_d_lower, which makes 1 a little less than 1. */
    LOCAL(arf, greatest);
    LOCAL(mag, binade);
    arf_set_d(greatest, (self->is_within_power ? 0.75 : 1) * greatest_size(self));
    arf_get_mag_lower(binade, greatest);
    mag_min(binade, binade, sizes.result);
    sizes.result = binade;
    if (arithmetic->flushes)
        flush_error(flush, trace, index);
    if (operation == OP_FMA)
        multiply_add_error(error, trace, index, sizes);
    else if (self->is_exact)
        mag_zero(error);
    else if (operation == OP_ADD || operation == OP_SUBTRACT)
        addition_error(error, sizes.result, sizes.a, sizes.b, bits);
    else if (operation == OP_EXP)
        inexact_error(error, sizes.result,
                      arithmetic->exp + arithmetic->exp_slope * mag_get_d(sizes.a), bits);
    else
        inexact_error(error, sizes.result,
                      operation == OP_DIVIDE ? arithmetic->quotient
                      : operation == OP_ROOT ? arithmetic->root
                                             : 0,
                      bits);
}

void partial_derivative(arb_t slope, const trace_t *trace, int index, int operand, const arb_t a,
                        const arb_t b) {
    switch (trace->program->steps[index].operation) {
    case OP_SUBTRACT:
        arb_set_si(slope, operand == 0 ? 1 : -1);
        break;
    case OP_MULTIPLY:
    case OP_FMA:
        if (operand == 2)
            arb_one(slope);
        else
            arb_set(slope, operand == 0 ? b : a);
        break;
    case OP_DIVIDE:
        arb_inv(slope, b, SLOPE_PREC);
        if (operand == 1) {
            arb_sqr(slope, slope, SLOPE_PREC);
            arb_mul(slope, slope, a, SLOPE_PREC);
            arb_neg(slope, slope);
        }
        break;
    case OP_ROOT:
        arb_rsqrt(slope, a, SLOPE_PREC);
        arb_mul_2exp_si(slope, slope, -1);
        break;
    case OP_EXP:
        arb_exp(slope, a, SLOPE_PREC);
        break;
    case OP_SUM:
        arb_set(slope, trace->steps[index].slope);
        break;
    default:
        arb_one(slope);
    }
}
