/* Nodes near 0 have nearly a Gauss rule for their solution. So the nodes are drawn in, solved
 * there, and let out again in stages, each starting where the last two point. */
#include "fit/nodes/follow.h"

#include <gsl/gsl_math.h>

#include "fit/nodes/quadrature.h"
#include "fit/nodes/system.h"
#include "model/partition.h"

enum { MAX_STAGES = 2000, FIRST_STEPS = 100, STAGE_STEPS = 8, EASY_STEPS = 4 };

typedef struct {
    node_system system;
    const double *t;
    double *last, *trend; /* log v and then log w at the last stage, and their derivatives */
} path;

/* Every node is multiplied by exp(stage). */
static void set_stage(path *self, double stage) {
    arb_t t, factor;
    arb_init(t);
    arb_init(factor);
    arb_set_d(factor, exp(stage));
    for (slong j = 0; j < self->system.count; j++) {
        arb_set_d(t, self->t[j]);
        arb_mul(t, t, factor, ARF_PREC_EXACT);
        system_set_node(&self->system, j, t);
    }
    arb_clear(t);
    arb_clear(factor);
}

static arb_ptr coordinate(const movers *moving, slong i) {
    return i < moving->terms ? moving->v + i : moving->w + i - moving->terms;
}

/* `stride` is how far the stage has moved since the last call, or infinite at the first. */
static void remember(path *self, double stride) {
    for (slong i = 0; i < 2 * self->system.moving.terms; i++) {
        const double now = log(ball_value(coordinate(&self->system.moving, i)));
        self->trend[i] = isfinite(now) ? (now - self->last[i]) / stride : 0;
        self->last[i] = now;
    }
}

static bool predict(path *self, double stride) {
    movers *moving = &self->system.moving;
    bool in_order = true;
    for (slong i = 0; i < 2 * moving->terms; i++) {
        arb_set_d(coordinate(moving, i), exp(self->last[i] + stride * self->trend[i]));
        in_order =
            in_order && (i == 0 || i >= moving->terms || arb_lt(moving->v + i - 1, moving->v + i));
    }
    partition_shares(moving->w, moving->w, moving->terms, moving->prec);
    return in_order;
}

static erffit_status let_out(path *self, double first_stage, const monitor *watch) {
    double stage = first_stage, stride = 0.5 / (double)self->system.moving.terms;
    remember(self, INFINITY);
    for (int tries = 0; stage < 0; tries++) {
        if (tries == MAX_STAGES || stride < 1e-6 / MAX_STAGES)
            return ERFFIT_FAILED;
        if (monitor_cancels(watch, "starting", 1 - stage / first_stage))
            return ERFFIT_CANCELLED;
        const double next = fmin(0, stage + stride);
        set_stage(self, next);
        const int steps =
            predict(self, next - stage) ? system_newton(&self->system, STAGE_STEPS, 0.3) : 0;
        if (steps > 0) {
            remember(self, next - stage);
            stage = next;
        }
        stride *= steps == 0 ? 0.4 : steps <= EASY_STEPS ? 1.5 : 1;
    }
    return ERFFIT_OK;
}

erffit_status follow_nodes(movers *self, const double *t, slong count, const monitor *watch) {
    const slong terms = self->terms;
    double *store = flint_calloc((size_t)(4 * terms + count), sizeof(double));
    double *drawn_in = store + 4 * terms;
    const double factor = count ? fmin(1, sqrt(2 * natural_span(count + 1)) / t[count - 1]) : 1;
    double tilt = 0;
    for (slong j = 0; j < count; j++) {
        drawn_in[j] = factor * t[j];
        tilt += gsl_pow_2(drawn_in[j]) / (double)(2 * count + 2);
    }
    path way = {.t = t, .last = store, .trend = store + 2 * terms};
    system_init(&way.system, terms, NULL, count, (slong)nodes_depth(drawn_in, count) + 64);
    quadrature_start(&way.system.moving, tilt, count < 2 * terms - 1);
    set_stage(&way, log(factor));
    const erffit_status status = system_newton(&way.system, FIRST_STEPS, 0)
                                     ? let_out(&way, log(factor), watch)
                                     : ERFFIT_FAILED;
    const movers *found = &way.system.moving;
    _arb_vec_set(self->v, found->v, terms);
    partition_shares(self->w, found->w, terms, self->prec);
    for (self->count = 0; self->count < found->count; self->count++)
        self->index[self->count] = found->index[self->count];
    system_clear(&way.system);
    flint_free(store);
    return status;
}
