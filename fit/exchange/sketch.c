#include "fit/exchange/sketch.h"

#include <gsl/gsl_math.h>

void sketch_place(sketch *self, slong n, edge on) {
    arb_ptr v = self->moving.v + n;
    if (self->edges[n] != EDGE_NONE)
        moments_shift(&self->settled, -1, self->moving.w + n, v);
    self->edges[n] = on;
    if (on == EDGE_NONE)
        return;
    arb_set(v, self->bounds + n + (on == EDGE_UPPER));
    moments_shift(&self->settled, 1, self->moving.w + n, v);
}

/* The switches lie where the shares W are cos(πi/(2f + 1)), and nearer to v = 0 if the range starts
 * so far out that larger v have little effect. */
static void choose_switches(sketch *self, slong count) {
    movers *moving = &self->moving;
    const double squeeze = fmin(1, 4 * (double)count / gsl_pow_2(self->scale->first));
    slong n = self->scale->pinned;
    for (moving->count = 0; moving->count < count; moving->count++, n++) {
        const slong rest = count - moving->count;
        const double share = cos(M_PI * (double)rest / (double)(2 * count + 1));
        const double v = squeeze * gsl_pow_2(tan(M_PI_4 * share));
        while (n + rest < moving->terms && ball_value(self->bounds + n + 1) < v)
            n++;
        moving->index[moving->count] = n;
        arb_add(moving->v + n, self->bounds + n, self->bounds + n + 1, moving->prec);
        arb_mul_2exp_si(moving->v + n, moving->v + n, -1);
        arb_get_mid_arb(moving->v + n, moving->v + n);
    }
}

void sketch_init(sketch *self, const ruler *scale, arb_srcptr w, slong switches, effort means) {
    const slong terms = scale->task->terms;
    *self = (sketch){.scale = scale,
                     .edges = flint_calloc((size_t)terms, sizeof(edge)),
                     .colour = EDGE_LOWER,
                     .reach = means.reach};
    movers_init(&self->moving, terms, w, means.prec);
    moments_init(&self->settled, means.moments, means.prec);
    if (!w) {
        self->colour = scale->pinned ? EDGE_UPPER : EDGE_LOWER;
        return;
    }
    self->bounds = movers_bounds(w, terms, FLINT_MAX(means.prec, scale->task->precision + 32));
    choose_switches(self, switches);
    if (scale->pinned)
        self->edges[0] = EDGE_LOWER;
    slong passed = 0;
    for (slong n = scale->pinned; n < terms; n++) {
        if (passed < switches && self->moving.index[passed] == n)
            passed++;
        else
            sketch_place(self, n, passed % 2 ? EDGE_UPPER : EDGE_LOWER);
    }
}

void sketch_clear(sketch *self) {
    if (self->bounds)
        _arb_vec_clear(self->bounds, self->moving.terms + 1);
    movers_clear(&self->moving);
    moments_clear(&self->settled);
    flint_free(self->edges);
}

void sketch_settled_far(arb_t h, const sketch *self, const arb_t t, const arb_t s) {
    movers rest = self->moving;
    rest.index = flint_malloc((size_t)rest.terms * sizeof(slong));
    rest.count = 0;
    for (slong n = 0; n < rest.terms; n++)
        if (self->edges[n] != EDGE_NONE)
            rest.index[rest.count++] = n;
    truth_shape(h, t, rest.prec);
    movers_add(h, NULL, &rest, s);
    flint_free(rest.index);
}
