/* Each block of floats first gets a test that compilers vectorize: whether it has anything worse
 * than the blocks before it. Few have, and only those are then looked at closely. */
#include "scripts/every_float_sweep.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "scripts/every_float_truth.h"

enum { BLOCK = 2048, INFINITY_BITS = 0x7f800000 };

typedef struct {
    size_t count;
    float x[BLOCK];
    double value[BLOCK], size[BLOCK];
    double units[MEASURES]
                [BLOCK]; /* what each error is divided by; infinite if it does not count */
} block_t;

static inline double greater(double a, double b) {
    return a > b ? a : b;
}

/* The true value may be a little too low, so one that is nearly a power of two counts as that. */
static inline double ulp_of(double size) {
    size *= 1 + 1e-10;
    uint64_t bits;
    memcpy(&bits, &size, sizeof bits);
    bits &= UINT64_C(0x7ff) << 52;
    memcpy(&size, &bits, sizeof bits);
    return size * FLT_EPSILON;
}

/* Fast math flushes subnormal numbers, so a value near them has only an absolute error. */
static void find_units(block_t *block, const truth_t *truth, const double range[2]) {
    const double *size = truth->size ? block->size : block->value;
    const double least = is_fast_math ? 2 * FLT_MIN : 0, stretch = truth->stretch;
    const double from = range[0], to = range[1];
    const double of_x = truth->unit == UNIT_ARGUMENT, of_value = truth->unit == UNIT_VALUE;
    const double floor = truth->unit == UNIT_ARGUMENT ? 4 * FLT_MIN : 1;
    const bool is_inverse = truth->is_inverse;
    for (size_t i = 0; i < block->count; i++) {
        const double x = fabsf(block->x[i]), value = fabs(block->value[i]);
        const double t = stretch * (is_inverse ? value : x);
        const double unit = greater(greater(of_x * x, of_value * value), floor);
        const double normal = greater(fabs(size[i]), FLT_MIN), ulp = ulp_of(normal);
        const bool is_outside = (t < from) | (t > to), is_flushed = fabs(size[i]) < least;
        block->units[ABSOLUTE][i] = is_outside | (is_flushed & (of_x > 0)) ? INFINITY : unit;
        block->units[RELATIVE][i] = is_outside | is_flushed ? INFINITY : normal;
        block->units[ULP][i] = is_outside | is_flushed ? INFINITY : ulp;
    }
}

static void judge_errors(worst_t *worst, const block_t *block, const float *got) {
    const double absolute = worst->errors[ABSOLUTE], relative = worst->errors[RELATIVE];
    const double ulps = worst->errors[ULP];
    int64_t has_worse = 0;
    for (size_t i = 0; i < block->count; i++) {
        const double error = fabs(got[i] - block->value[i]);
        has_worse |= !((error <= absolute * block->units[ABSOLUTE][i]) &
                       (error <= relative * block->units[RELATIVE][i]) &
                       (error <= ulps * block->units[ULP][i]));
    }
    for (size_t i = 0; has_worse && i < block->count; i++) {
        const float nearest = (float)block->value[i];
        const bool is_special = !isfinite(nearest) || !isfinite(got[i]);
        const bool is_right = got[i] == nearest || (isnan(got[i]) && isnan(nearest));
        if (is_special && (is_right || (is_fast_math && !isfinite(nearest))))
            continue;
        for (measure_t m = 0; m < MEASURES; m++)
            worst->errors[m] =
                greater(is_special ? INFINITY : fabs(got[i] - block->value[i]) / block->units[m][i],
                        worst->errors[m]);
    }
}

/* Whether the true values are all the same infinity, or all NaN, and so are the computed ones. */
static bool is_all_special(const block_t *block, const float *got) {
    const float first = (float)block->value[0], last = (float)block->value[block->count - 1];
    const bool is_nan = isnan(first) && isnan(last);
    if (!is_nan && !(isinf(first) && first == last))
        return false;
    int is_wrong = 0;
    for (size_t i = 0; i < block->count; i++)
        is_wrong |= is_nan ? got[i] == got[i] : got[i] != first;
    return !is_wrong || is_fast_math;
}

static void judge_steps(worst_t *worst, const float *got, size_t count, int direction) {
    const float sign = (float)direction;
    int steps_back = !(sign * got[0] >= worst->farthest) || !isfinite(got[count - 1]);
    for (size_t i = 1; i < count; i++)
        steps_back |= !(sign * got[i] >= sign * got[i - 1]);
    if (!steps_back)
        worst->farthest = sign * got[count - 1];
    for (size_t i = 0; steps_back && i < count; i++) {
        const double step = worst->farthest - sign * got[i], size = fabsf(got[i]);
        if (!isfinite(got[i]))
            continue;
        worst->farthest = greater(worst->farthest, sign * got[i]);
        if (step > worst->step * greater(size, 1))
            worst->step = step / greater(size, 1);
        if (size >= 2 * FLT_MIN && step > worst->relative_step * size)
            worst->relative_step = step / size;
    }
}

static void judge_block(sweep_t *self, block_t *block, const truth_t *truth) {
    const size_t count = block->count;
    float got[BLOCK], scalars[BLOCK];
    true_values(block->value, truth->value, block->x, count);
    if (truth->size)
        true_values(block->size, truth->size, block->x, count);
    bool has_units = false;
    for (int arithmetic = 0; arithmetic < 2; arithmetic++) {
        (arithmetic == 0 ? self->forms[0]->array : self->forms[1]->scalar_loop)(block->x, got,
                                                                                count);
        if (arithmetic == 0) {
            self->forms[0]->scalar_loop(block->x, scalars, count);
            self->forms_differ |= memcmp(got, scalars, count * sizeof *got) != 0;
        }
        if (is_all_special(block, got))
            continue;
        if (!has_units)
            find_units(block, truth, self->range);
        has_units = true;
        judge_errors(self->worst + arithmetic, block, got);
        if (truth->direction != 0)
            judge_steps(self->worst + arithmetic, got, count, truth->direction);
    }
}

void sweep(sweep_t *self) {
    const truth_t *truth = truth_of(self->forms[0]->name);
    const uint32_t sizes = (INFINITY_BITS - 1) / self->stride + 1;
    block_t block = {0};
    for (int i = 0; i < 2; i++)
        self->worst[i] = (worst_t){.errors = {1e-99, 1e-99, 1e-99}, .farthest = -INFINITY};
    for (int is_positive = 0; is_positive < 2; is_positive++) {
        for (uint32_t first = 0; first < sizes; first += BLOCK) {
            block.count = sizes - first < BLOCK ? sizes - first : BLOCK;
            const uint32_t stride = is_positive ? self->stride : 0 - self->stride;
            uint32_t bits = is_positive ? first * self->stride
                                        : UINT32_C(1) << 31 | (sizes - 1 - first) * self->stride;
            for (size_t i = 0; i < block.count; i++, bits += stride)
                memcpy(block.x + i, &bits, sizeof bits);
            judge_block(self, &block, truth);
        }
    }
}
