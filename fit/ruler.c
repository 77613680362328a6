#include "fit/ruler.h"

#include <math.h>

#include <gsl/gsl_math.h>

/* Nothing is looked for beyond this t. */
#define FARTHEST 1e40

enum { FAR_SITES = 24, NEWTON_STEPS = 8 };

static double half_square(double t) {
    return t * t / 2;
}

site ruler_site(const ruler *self, double t) {
    const double s = half_square(t);
    const gauge plain = measure_gauge(self->task->error, t);
    const double growth = exp((t - self->first) * (t + self->first) / 2) / s;
    return (site){t,
                  s,
                  {fabs(plain.slope) * self->factor * growth,
                   plain.bend * copysign(self->unit, plain.slope)}};
}

/* Moving every v by 1 changes H by about 1/√(1 + s). That counts most at an end or near t = 1. */
ruler ruler_for(const problem *task) {
    ruler self = {.task = task,
                  .first = fmax(task->from, 0x1p-40 * fmin(1, task->to)),
                  .factor = 1,
                  .pinned = first_is_pinned(task)};
    const double last = fmin(task->to, MAX_TAIL_END + 1);
    const double places[] = {self.first, fmin(fmax(1.2, self.first), last), last};
    double most = 0;
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        const site at = ruler_site(&self, places[i]);
        most = fmax(most, 1 / (at.gauge.slope * sqrt(1 + at.s)));
    }
    self.factor = most;
    self.unit = most * exp(-half_square(self.first));
    return self;
}

/* |Q| ≤ exp(−s) for such a table. */
double ruler_end(const ruler *self, double level) {
    if (measure_needs_end(self->task->error))
        return self->task->to;
    return fmin(self->task->to, sqrt(2 * (half_square(self->first) + 4 - log(fmin(level, 1)))));
}

/* See settling_point in proof/side.c. A lower bound with k_1 > 1 is in danger up to the end. */
double ruler_horizon(const ruler *self, double first_weight) {
    if (self->task->side == SIDE_LOWER && !self->pinned)
        return fmin(self->task->to, FARTHEST);
    return fmin(self->task->to, self->first + 8 / first_weight);
}

static double span(const ruler *self) {
    const double to = fmin(self->task->to, FARTHEST);
    return (to - self->first) * (to + self->first) / 2;
}

double natural_span(slong count) {
    return 1.5 * (double)count + 1.2;
}

/* The peaks lie at s = span · sin²θ, evenly in θ + γ sin θ cos θ: like Chebyshev's points on a
 * short range (γ = 0), and like Laguerre's on a long one (γ = 1). The tail's lie like Chebyshev's
 * in log s. */
double ruler_peak(const ruler *self, double i, slong count) {
    const double place = M_PI_2 * (i + 0.5) / (double)count;
    const double natural = natural_span(count);
    double offset;
    if (measure_needs_end(self->task->error)) {
        const double base = half_square(self->first) + natural;
        offset = base * expm1(log1p(span(self) / base) * gsl_pow_2(sin(place)));
    } else {
        const double gamma = fmin(1, span(self) / natural);
        double angle = place / 2;
        for (int step = 0; step < NEWTON_STEPS; step++)
            angle += (place - angle - gamma * sin(2 * angle) / 2) / (1 + gamma * cos(2 * angle));
        offset = fmin(natural, span(self)) * gsl_pow_2(sin(angle));
    }
    return sqrt(self->first * self->first + 2 * offset);
}

double ruler_gain(const ruler *self, slong count) {
    const double reach = 6 * (double)(count + 1) + 4 * half_square(self->first);
    if (measure_needs_end(self->task->error))
        return log2(2 + 2 * reach / span(self));
    return log2(reach / fmin(span(self), (double)(count + 1) / 2));
}

site *ruler_grid(const ruler *self, slong *count, double level, double first_weight) {
    const double end = ruler_end(self, level);
    const double horizon = ruler_horizon(self, first_weight);
    const slong near = *count;
    const slong far = self->task->side != SIDE_BOTH && horizon > end ? FAR_SITES : 0;
    site *sites = flint_malloc((size_t)(near + far) * sizeof *sites);
    for (slong i = 0; i < near; i++) {
        const double share = gsl_pow_2(sin(M_PI_2 * (double)i / (double)(near - 1)));
        sites[i] = ruler_site(self, self->first + (end - self->first) * share);
    }
    for (slong i = 1; i <= far; i++)
        sites[near + i - 1] = ruler_site(self, end * pow(horizon / end, (double)i / FAR_SITES));
    *count = near + far;
    return sites;
}
