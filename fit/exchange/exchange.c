/* The exchange: level the error on an alternant, move the alternant to the peaks, and repeat.
 *
 * A positive level is a lower bound on the optimum, and each exchange raises it until it meets the
 * error. A negative one says that the switches could cancel the error at these points altogether,
 * so more of them are needed, unless the error is already far below what the precision can keep. */
#include "fit/exchange/level.h"
#include "fit/exchange/plan.h"
#include "fit/exchange/scan.h"
#include "fit/exchange/switches.h"
#include "fit/method.h"
#include "fit/nodes/follow.h"

enum { MAX_ATTEMPTS = 4, MAX_EXCHANGES = 100, MAX_GROWTH = 300 };

#define CONVERGED 1e-10 /* how far the error may stand above the level, as a share of it */
#define CREEP 1.002     /* a last point that moves out by more is still on its way */
#define LOOSEST 1e-2    /* the tolerances of the first and the last levelling */
#define TIGHTEST 4e-12

typedef struct {
    const job *work;
    plan plan;
    ruler scale;
    sketch subject;
    alternant demands;
    levelling how;
    double error; /* the greatest that the last scan found, in the ruler's unit */
    double bound; /* proved, in the true unit; or NaN */
} exchange;

static slong window_size(const exchange *self) {
    return movers_unknowns(&self->subject.moving) + 1;
}

static erffit_status relevel(exchange *self) {
    return level_solve(&self->subject, &self->demands, &self->how);
}

static double last_place(const exchange *self) {
    return self->demands.points[self->demands.first + window_size(self) - 1].at.t;
}

/* Moves the alternant to the peaks. False if they are too few. */
static bool move_points(exchange *self, survey *found) {
    const movers *moving = &self->subject.moving;
    const double horizon =
        self->how.is_rigid ? 0 : ruler_horizon(&self->scale, ball_value(moving->w));
    /* With free weights, Newton's steps can follow a last touch only a little way at a time. */
    const bool ends_in_touch = self->demands.side == self->subject.colour;
    const double seen =
        moving->weights_move && ends_in_touch ? fmin(horizon, 2 * last_place(self)) : horizon;
    *found = scan_sketch(&self->subject, &self->demands, self->how.tolerance, seen);
    self->error = self->demands.level * (1 + found->excess);
    if (alternant_exchange(&self->demands, found->points, found->count, window_size(self)))
        return true;
    flint_free(found->points);
    return false;
}

/* The certificate for the window as it stands. Its touches must lie across P(t). */
static double certify(const exchange *self) {
    const slong size = window_size(self);
    table *exact = movers_table(&self->subject.moving, &self->work->task, self->work->w);
    double *t = flint_malloc((size_t)size * sizeof *t);
    for (slong i = 0; i < size; i++)
        t[i] = self->demands.points[self->demands.first + i].at.t;
    const witness shown = {&self->work->task, exact->w, self->subject.edges, exact->k};
    /* exp(−s) loses as many bits as s has before the point. */
    const slong prec = self->plan.certificate_prec + (slong)(2 * log2(1 + t[size - 1]));
    const double bound = certificate_bound(&shown, t, size, prec);
    flint_free(t);
    table_free(exact);
    return bound;
}

static bool is_cut_off(exchange *self) {
    const double cutoff = self->work->cutoff;
    if (self->how.is_rigid || self->demands.level * self->scale.unit <= 1.05 * cutoff)
        return false;
    self->bound = self->demands.side ? NAN : certify(self);
    return self->bound > cutoff;
}

/* A last touch that runs off to large t drives the first mover to k = 1. Once the rest of the way
 * costs nothing, the rounding can take it. */
static bool is_nearly_pinned(const exchange *self) {
    const movers *moving = &self->subject.moving;
    return self->demands.side == SIDE_LOWER && moving->count > 0 &&
           ball_value(moving->v + moving->index[0]) < CONVERGED * self->demands.level;
}

/* Exchanges from a levelled alternant until the error meets the level, or is of no use. */
static erffit_status converge(exchange *self, double goal) {
    double farthest = last_place(self);
    for (int round = 0; round < MAX_EXCHANGES && self->demands.level > 0; round++) {
        if (is_cut_off(self))
            return ERFFIT_OK;
        survey found;
        if (!move_points(self, &found))
            break;
        /* A last touch may have a long way to go, and the horizon ends it. */
        round -= last_place(self) > CREEP * farthest;
        farthest = fmax(farthest, last_place(self));
        if (found.excess <= goal && (found.keeps_clear || is_nearly_pinned(self)) &&
            self->how.tolerance <= goal)
            return ERFFIT_OK;
        const double next = 0.01 * found.excess * found.excess;
        self->how.tolerance = fmax(TIGHTEST, fmin(next, self->how.tolerance));
        self->how.done = fmax(self->how.done, log(self->how.tolerance) / log(TIGHTEST) * 0.9);
        const erffit_status status = relevel(self);
        if (status != ERFFIT_OK)
            return status;
    }
    return ERFFIT_FAILED;
}

/* A rigid table ends with the sign of its first block, which then holds for ever. */
static bool suits_side(const exchange *self) {
    return self->work->task.side != -self->subject.colour;
}

/* After a negative level, turns the signs and takes the points to the peaks. Then it settles for
 * the table if that is good enough; or shifts the window by one, which suits the new signs, if
 * there is a peak to spare; or adds a switch. If every term is one already, either sign suits. */
static erffit_status grow(exchange *self) {
    alternant *demands = &self->demands;
    const slong size = window_size(self);
    alternant_flip(demands);
    survey found;
    if (!move_points(self, &found))
        return ERFFIT_FAILED;
    if (demands->count > size)
        demands->first += demands->first + size < demands->count ? 1 : -1;
    else if (self->error < self->plan.floor && suits_side(self))
        self->how.is_rigid = true;
    else if (switches_add(&self->subject, END_FIRST))
        alternant_grow(demands, &self->scale, -self->subject.colour);
    return ERFFIT_OK;
}

/* Ends with a positive level for both sides. */
static erffit_status find_shape(exchange *self) {
    for (int round = 0; round < MAX_GROWTH; round++) {
        erffit_status status = relevel(self);
        if (status != ERFFIT_OK || self->demands.level > 0)
            return status;
        if (self->subject.moving.weights_move)
            return ERFFIT_FAILED;
        status = grow(self);
        if (status != ERFFIT_OK)
            return status;
    }
    return ERFFIT_FAILED;
}

/* The peaks on the wrong side become touches. */
static erffit_status take_side(exchange *self) {
    alternant *demands = &self->demands;
    demands->side = self->work->task.side;
    for (point *next = demands->points; next < demands->points + demands->count; next++)
        next->margin = TOUCH_SHARE * demands->level * next->at.gauge.slope;
    self->how.tolerance = LOOSEST;
    return relevel(self);
}

/* The table is taken before this, since it pushes the touches across. */
static erffit_status find_bound(exchange *self) {
    alternant *demands = &self->demands;
    erffit_status status = ERFFIT_OK;
    if (demands->side) {
        for (point *next = demands->points; next < demands->points + demands->count; next++)
            next->margin = -next->margin;
        status = relevel(self);
    }
    self->bound = status == ERFFIT_OK ? certify(self) : NAN;
    return status == ERFFIT_CANCELLED ? status : ERFFIT_OK;
}

static erffit_status run(solution *out, exchange *self) {
    const bool has_side = self->work->task.side != SIDE_BOTH;
    erffit_status status = find_shape(self);
    if (status == ERFFIT_OK)
        status = converge(self, has_side || self->how.is_rigid ? LOOSEST : CONVERGED);
    if (status == ERFFIT_OK && has_side && !(self->bound > self->work->cutoff)) {
        status = take_side(self);
        if (status == ERFFIT_OK)
            status = converge(self, CONVERGED);
    }
    if (status != ERFFIT_OK)
        return status;
    if (!(self->bound > self->work->cutoff)) {
        out->exact = movers_table(&self->subject.moving, &self->work->task, self->work->w);
        out->error = self->error * self->scale.unit;
        self->bound = NAN;
        if (!self->how.is_rigid && !self->plan.is_widened)
            status = find_bound(self);
        out->is_best = self->error <= self->plan.negligible ||
                       (self->bound > 0 && out->error <= OPTIMAL_RATIO * self->bound);
        if (!out->is_best)
            snprintf(out->exact->origin.stopped, sizeof out->exact->origin.stopped, "%s",
                     out->error < 1e-200 ? "the error is too small to follow further"
                                         : "the certificate did not hold");
    }
    out->bound = self->bound;
    return status;
}

/* Free weights start from the table whose error vanishes between the expected peaks. */
static erffit_status start_free(exchange *self) {
    const slong count = 2 * self->work->task.terms - 1 - self->scale.pinned;
    double *t = flint_malloc((size_t)(count + 1) * sizeof *t);
    for (slong j = 0; j < count; j++)
        t[j] = ruler_peak(&self->scale, (double)j + 0.5, count + 1);
    const erffit_status status = follow_nodes(&self->subject.moving, t, count, self->work->watch);
    flint_free(t);
    return status;
}

static erffit_status attempt(solution *out, const job *work, int number) {
    exchange self = {.work = work, .bound = NAN};
    plan_make(&self.plan, &self.scale, work, number);
    self.how = (levelling){LOOSEST, self.plan.trust, false, work->watch, 0};
    sketch_init(&self.subject, &self.scale, work->w, self.plan.switches, self.plan.means);
    erffit_status status = work->w ? ERFFIT_OK : start_free(&self);
    alternant_init(&self.demands, &self.scale, window_size(&self), -self.subject.colour);
    if (status == ERFFIT_OK)
        status = run(out, &self);
    alternant_clear(&self.demands);
    sketch_clear(&self.subject);
    return status;
}

static erffit_status solve(solution *out, const job *work, erffit_message *message) {
    *out = NO_SOLUTION;
    erffit_status status = ERFFIT_FAILED;
    for (int number = 0; number < MAX_ATTEMPTS && status == ERFFIT_FAILED; number++) {
        status = attempt(out, work, number);
    }
    if (status == ERFFIT_OK)
        return status;
    table_free(out->exact);
    *out = NO_SOLUTION;
    if (status == ERFFIT_CANCELLED)
        return cancelled(message);
    return give_up(message, "the exchange did not converge; try fewer terms or another range, or "
                            "--method nelder-mead");
}

const method exchange_method = {"exchange", MAX_TERMS, 64, false, 0, solve};
