#include "fit/exchange/plan.h"

#include <gsl/gsl_math.h>

enum {
    HIDDEN_BITS = 10,  /* this far below the last stored bit, an error is negligible */
    PROVING_BITS = 80, /* a small table is followed this far down in any precision, for its bound */
    PROVING_TERMS = 128,
    DEEPEST_BITS = 830, /* 1e-250: errors are doubles */
    FEW_SWITCHES = 8,   /* so many converge from any first guess */
    WORKING_BITS = 60,
    TOUCH_BITS = 32 /* more, for the margins of a side */
};

#define USUAL_GAIN 3.5 /* bits for each switch */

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

/* N equal weights need about 2√N switches, or fewer if those reach the floor. Returns the depth to
 * expect, and in `lightest` the least share. */
static double plan_switches(plan *self, const ruler *scale, const job *work, double floor_bits,
                            double *lightest) {
    const slong terms = work->task.terms, movable = terms - scale->pinned;
    double squares = 0;
    for (slong n = 0; n < terms; n++) {
        squares += gsl_pow_2(ball_value(work->w + n));
        *lightest = fmin(*lightest, ball_value(work->w + n));
    }
    const slong expected = FLINT_MIN(movable, (slong)(2 / sqrt(squares) + 0.01));
    while (self->switches < expected &&
           depth_at(scale, self->switches) + log2((double)terms) < floor_bits + 8)
        self->switches++;
    /* Where each switch gains less than usual, more of them come in and reach the same depth. But
     * the first guess does not know where, so they are better added one by one. */
    const slong peaks = FLINT_MIN(movable, expected + 2) + 1;
    const double gain = ruler_gain(scale, self->switches + 1);
    if (gain < USUAL_GAIN)
        self->switches = FLINT_MIN(self->switches, FEW_SWITCHES);
    return fmin(fmax(depth_at(scale, peaks), USUAL_GAIN * (double)peaks), floor_bits + 2 * gain);
}

void plan_make(plan *self, ruler *scale, const job *work, int attempt) {
    const slong terms = work->task.terms;
    *self = (plan){.task = work->task, .trust = ldexp(1, -attempt)};
    *scale = ruler_for(&self->task);
    const slong hidden = self->task.precision + HIDDEN_BITS;
    const slong wanted = FLINT_MAX(hidden, terms <= PROVING_TERMS ? PROVING_BITS : 0);
    const slong floor_bits = FLINT_MIN(wanted + 16 * (slong)attempt, DEEPEST_BITS);
    self->negligible = ldexp(1, (int)-hidden);
    self->floor = ldexp(1, (int)-floor_bits);

    double lightest = 1;
    double depth;
    if (work->w) {
        depth = plan_switches(self, scale, work, (double)floor_bits, &lightest);
        self->switches =
            FLINT_MIN(self->switches, FLINT_MAX(self->switches >> attempt, FEW_SWITCHES));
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
