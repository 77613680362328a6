#include "fit/exchange/plan.h"

#include <gsl/gsl_math.h>

enum {
    HIDDEN_BITS = 10,  /* this far below the last stored bit, an error is negligible */
    PROVING_BITS = 80, /* a small table is followed this far down in any precision, for its bound */
    PROVING_TERMS = 128,
    DEEPEST_BITS = 830, /* 1e-250: errors are doubles */
    WORKING_BITS = 60,
    TOUCH_BITS = 32 /* more, for the margins of a side */
};

/* The bits by which the error lies below the ruler's unit, when it peaks `count` times. */
static double depth_at(const ruler *scale, slong count) {
    return (double)count * ruler_gain(scale, count);
}

static void widen(plan *self, ruler *scale) {
    while (depth_at(scale, 2 * self->task.terms) > DEEPEST_BITS) {
        const double width = self->task.to - self->task.from;
        self->task.to += width / 8;
        self->task.from = fmax(0, self->task.from - width / 8);
        self->is_widened = true;
        *scale = ruler_for(&self->task);
    }
}

/* About 2√N switches for N equal weights. `lightest` gets the least share. */
static slong expected_switches(const job *work, double *lightest) {
    double squares = 0;
    for (slong n = 0; n < work->task.terms; n++) {
        squares += gsl_pow_2(ball_value(work->w + n));
        *lightest = fmin(*lightest, ball_value(work->w + n));
    }
    return (slong)(2 / sqrt(squares) + 0.01);
}

void plan_make(plan *self, ruler *scale, const job *work, int attempt) {
    const slong terms = work->task.terms;
    *self = (plan){.task = work->task, .trust = ldexp(1, -attempt)};
    *scale = ruler_for(&self->task);
    const slong hidden = self->task.precision + HIDDEN_BITS;
    const slong wanted = FLINT_MAX(hidden, terms <= PROVING_TERMS ? PROVING_BITS : 0);
    const slong floor_bits = FLINT_MIN(wanted + 16 * attempt, DEEPEST_BITS);
    self->negligible = ldexp(1, (int)-hidden);
    self->floor = ldexp(1, (int)-floor_bits);

    double lightest = 1;
    double depth;
    if (work->w) {
        const slong movable = terms - scale->pinned;
        const slong expected = FLINT_MIN(movable, expected_switches(work, &lightest));
        while (self->switches < expected &&
               depth_at(scale, self->switches) + log2((double)terms) < (double)floor_bits + 8)
            self->switches++;
        depth = fmin(depth_at(scale, FLINT_MIN(movable, expected + 2) + 1),
                     (double)floor_bits + 2 * ruler_gain(scale, self->switches + 1));
    } else {
        widen(self, scale);
        depth = depth_at(scale, 2 * terms);
    }
    depth = (1.05 * depth + 2) * (1 << attempt);

    const double touch_bits = self->task.side ? TOUCH_BITS : 0;
    const double first_s = gsl_pow_2(scale->first) / 2;
    /* Noise of 2^−prec moves the unknowns by 2^(depth − prec), and the square of that must not
     * show. */
    const double bits =
        fmax(depth + WORKING_BITS, 1.5 * depth + 36) - 2 * log2(lightest) + touch_bits;
    const bool fades = !measure_needs_end(self->task.error) && self->task.side == SIDE_BOTH;
    effort *means = &self->means;
    means->prec = (slong)bits;
    means->reach = gsl_pow_2(ruler_end(scale, exp2(-fmin(depth, DEEPEST_BITS + 64)))) / 2;
    means->moments =
        moments_needed(depth + 44 + touch_bits, fades ? first_s : INFINITY, means->reach);
    self->certificate_prec = (slong)(bits + 16);
}
