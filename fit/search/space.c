#include "fit/search/space.h"

#include <string.h>

#include <gsl/gsl_math.h>

#include "fit/movers.h"

enum { BASE_SITES = 48, SITES_PER_TERM = 4, MOST_SITES = 128, REPORT_EVERY = 4096 };

#define LEAST_SHARE 1e-4    /* of a free weight, against the greatest possible */
#define SMALLEST_ERROR 1e-8 /* the grid ends where no error is larger */
#define CROSSING_PENALTY 10.0
#define AS_GOOD_AS_ENDLESS 1e3 /* a lower bound up to here leaves k_1 no room worth a search */
#define WORST 1e100

static void set_bounds(space *self) {
    const slong terms = self->work->task.terms;
    double sum = 0, partial = 0;
    for (slong n = 0; n < terms; n++)
        sum += self->w[n];
    for (slong n = 0; n < terms; n++) {
        self->w[n] /= sum;
        partial += self->w[n];
        self->bounds[n + 1] = gsl_pow_2(tan(M_PI_4 * partial));
    }
}

static void decode(space *self, const double *x) {
    const slong terms = self->work->task.terms;
    if (!self->work->w) {
        for (slong n = 0; n < terms; n++)
            self->w[n] = fmax(x[terms + n], LEAST_SHARE);
        set_bounds(self);
    }
    for (slong n = 0; n < terms; n++)
        self->v[n] = self->bounds[n] + x[n] * (self->bounds[n + 1] - self->bounds[n]);
    if (self->work->task.side == SIDE_LOWER && self->work->task.to > AS_GOOD_AS_ENDLESS)
        self->v[0] = 0;
}

static void encode(double *x, space *self, const table *start) {
    const slong terms = self->work->task.terms;
    if (!self->work->w) {
        for (slong n = 0; n < terms; n++)
            x[terms + n] = self->w[n] = ball_value(start->w + n);
        set_bounds(self);
    }
    for (slong n = 0; n < terms; n++) {
        const double v = gsl_pow_2(ball_value(start->k + n)) - 1;
        x[n] = fmin(fmax((v - self->bounds[n]) / (self->bounds[n + 1] - self->bounds[n]), 0), 1);
    }
}

static void find_truth(space *self) {
    arb_t t, h;
    arb_init(t);
    arb_init(h);
    for (slong i = 0; i < self->site_count; i++) {
        arb_set_d(t, self->sites[i].t);
        truth_shape(h, t, 64);
        self->truth[i] = ball_value(h);
    }
    arb_clear(t);
    arb_clear(h);
}

void space_init(space *self, const job *work) {
    const size_t terms = (size_t)work->task.terms;
    *self = (space){.work = work,
                    .scale = ruler_for(&work->task),
                    .dimension = work->w ? terms : 2 * terms,
                    .rng = gsl_rng_alloc(gsl_rng_mt19937),
                    .least = INFINITY,
                    .site_count =
                        FLINT_MIN(BASE_SITES + SITES_PER_TERM * work->task.terms, MOST_SITES)};
    gsl_rng_set(self->rng, work->ask->seed);
    self->sites = ruler_grid(&self->scale, &self->site_count, SMALLEST_ERROR,
                             work->w ? ball_value(work->w) : 1 / (double)terms);
    self->best = flint_calloc(5 * terms + 1 + 3 * (size_t)self->site_count, sizeof(double));
    self->w = self->best + 2 * terms;
    self->v = self->w + terms;
    self->bounds = self->v + terms;
    self->truth = self->bounds + terms + 1;
    self->errors = self->truth + self->site_count;
    self->penalties = self->errors + self->site_count;
    find_truth(self);
    for (size_t n = 0; n < terms; n++)
        self->w[n] = work->w ? ball_value(work->w + n) : 1;
    set_bounds(self);
    for (size_t i = 0; i < self->dimension; i++)
        self->best[i] = gsl_rng_uniform(self->rng);
    if (work->start)
        encode(self->best, self, work->start);
    space_value(self, self->best, INFINITY);
}

/* Notes the size of the error at site i, and the penalty, which is positive on the wrong side.
 * Returns the greater. */
static double look_at(space *self, slong i) {
    const site *at = self->sites + i;
    const int side = self->work->task.side;
    double h = self->truth[i];
    for (slong n = 0; n < self->work->task.terms; n++)
        h -= self->w[n] * term_shape(self->v[n], at->s);
    self->errors[i] = fmin(fabs(gauge_error(at->gauge, h)), WORST);
    self->penalties[i] = side ? -side * CROSSING_PENALTY * h * sqrt(1 + at->s) : 0;
    return fmax(self->errors[i], self->penalties[i]);
}

/* The greatest value, with each peak taken as the top of a parabola through three points. */
static double summit(const double *y, slong count) {
    double greatest = fmax(y[0], y[count - 1]);
    for (slong i = 1; i + 1 < count; i++)
        if (y[i] > y[i - 1] && y[i] >= y[i + 1])
            greatest = fmax(greatest, y[i] + gsl_pow_2(y[i + 1] - y[i - 1]) /
                                                 (8 * ((y[i] - y[i - 1]) + (y[i] - y[i + 1]))));
    return greatest;
}

static double greatest_fault(space *self, double ceiling) {
    for (slong step = 0; step < self->site_count; step++) {
        const slong i = (self->telling + step) % self->site_count;
        const double fault = look_at(self, i);
        if (fault > ceiling) {
            self->telling = i;
            return fault;
        }
    }
    return summit(self->errors, self->site_count) +
           fmax(0, summit(self->penalties, self->site_count));
}

double space_value(space *self, const double *x, double ceiling) {
    if (space_is_spent(self) && self->evaluations > 0)
        return WORST;
    if (++self->evaluations % REPORT_EVERY == 0)
        self->is_cancelled = monitor_cancels(
            self->work->watch, "searching", (double)self->evaluations / (double)self->work->budget);
    decode(self, x);
    const double value = greatest_fault(self, ceiling);
    if (value < self->least) {
        self->least = value;
        memmove(self->best, x, self->dimension * sizeof *x);
    }
    return value;
}

bool space_is_spent(const space *self) {
    return self->is_cancelled || self->evaluations >= self->work->budget;
}

erffit_status space_finish(solution *out, space *self, const char *stopped,
                           erffit_message *message) {
    const job *work = self->work;
    *out = NO_SOLUTION;
    if (!self->is_cancelled) {
        decode(self, self->best);
        movers found;
        movers_init(&found, work->task.terms, work->w, DOUBLE_BITS);
        for (slong n = 0; n < found.terms; n++) {
            arb_set_d(found.v + n, self->v[n]);
            arb_set_d(found.w + n, self->w[n]);
        }
        out->exact = movers_table(&found, &work->task, work->w);
        out->error = self->least * self->scale.unit;
        movers_clear(&found);
        origin *source = &out->exact->origin;
        source->evaluations = self->evaluations;
        source->seed = work->ask->seed;
        snprintf(source->stopped, sizeof source->stopped, "%s",
                 space_is_spent(self) ? "the budget ran out" : stopped);
    }
    gsl_rng_free(self->rng);
    flint_free(self->sites);
    flint_free(self->best);
    return self->is_cancelled ? cancelled(message) : ERFFIT_OK;
}
