/* A double holds more than twice a float's bits, so a float's sum, product, quotient or root may be
 * computed in double and rounded again. */
#include "export/program/evaluate.h"

static double multiply_add(double a, double b, double c, int bits, bool is_fused) {
    if (!is_fused)
        return in_type(in_type(a * b, bits) + c, bits);
    return bits == FLOAT_BITS ? (double)fmaf((float)a, (float)b, (float)c) : fma(a, b, c);
}

static double exponential(double x, bool is_expm1, int bits) {
    if (bits == FLOAT_BITS)
        return (double)(is_expm1 ? expm1f((float)x) : expf((float)x));
    return is_expm1 ? expm1(x) : exp(x);
}

static double sum_value(const sum_t *sum, double s, int bits, bool is_fused) {
    double total = 0, lost = 0;
    for (long n = 0; n < sum->count; n++) {
        const double held = sum->limits ? fmin(s, sum->limits[n]) : s;
        const double f = exponential(in_type(sum->rates[n] * held, bits), sum->is_expm1, bits);
        if (sum->is_compensated) {
            const double step = multiply_add(sum->weights[n], f, -lost, bits, is_fused);
            const double next = in_type(total + step, bits);
            lost = in_type(in_type(next - total, bits) - step, bits);
            total = next;
        } else {
            total = multiply_add(sum->weights[n], f, total, bits, is_fused);
        }
    }
    return total;
}

/* The last bit that stays is counted from the exponent as it is stored, also for a subnormal a. */
static double high_part(double a, int kept, int bits) {
    const int last = ilogb(fmax(a, least_normal(bits))) + 1 - kept;
    return ldexp(trunc(ldexp(a, -last)), last);
}

static int exponent_of(double a) {
    int exponent;
    return frexp(a, &exponent) < LEAST_MANTISSA ? exponent - 1 : exponent;
}

double step_value(const step_t *step, int bits, bool is_fused, double a, double b, double c) {
    switch (step->operation) {
    case OP_CONSTANT:
        return step->value;
    case OP_NEGATE:
        return -a;
    case OP_ADD:
        return in_type(a + b, bits);
    case OP_SUBTRACT:
        return in_type(a - b, bits);
    case OP_MULTIPLY:
        return in_type(a * b, bits);
    case OP_FMA:
        return multiply_add(a, b, c, bits, is_fused);
    case OP_DIVIDE:
        return in_type(a / b, bits);
    case OP_ROOT:
        return in_type(sqrt(a), bits);
    case OP_EXP:
        return exponential(a, false, bits);
    case OP_SUM:
        return sum_value(step->sum, a, bits, is_fused);
    case OP_CLAMP:
        return isless(fabs(a), b) ? fabs(a) : b;
    case OP_MIN:
        return b < a ? b : a;
    case OP_MAX:
        return b > a ? b : a;
    case OP_WITH_SIGN:
        return copysign(a, b);
    case OP_KEEP_NAN:
        return isnan(b) ? b : a;
    case OP_LESS:
        return a < b;
    case OP_IS_NEGATIVE:
        return signbit(a) != 0;
    case OP_SELECT:
        return a != 0 ? b : c;
    case OP_WHOLE:
        return trunc(a);
    case OP_HALVINGS:
        return in_type(exp2(step->value - a), bits);
    case OP_HIGH_PART:
        return high_part(a, (int)step->value, bits);
    case OP_EXPONENT:
        return exponent_of(a);
    case OP_MANTISSA:
        return ldexp(a, -exponent_of(a));
    default:
        return a;
    }
}

double program_value(const program_t *self, double x, bool is_fused) {
    double *values = flint_malloc((size_t)self->count * sizeof *values);
    values[INPUT] = x;
    for (int i = 1; i < self->count; i++) {
        const int *operands = self->steps[i].operands;
        values[i] = step_value(self->steps + i, self->bits, is_fused, values[operands[0]],
                               values[operands[1]], values[operands[2]]);
    }
    const double result = values[self->count - 1];
    flint_free(values);
    return result;
}
