#include "fit/method/exchange/target/p/curve.h"

/* Evaluates H of the active set, in doubles where they are accurate enough. */
typedef struct {
    const active_set_t *set;
    moments_t moments;
    double *double_moments;
    arb_ptr series;

} evaluator_t;

static void evaluator_init(evaluator_t *self, const active_set_t *set) {
    const iterate_t *iterate = &set->iterate;
    self->set = set;
    moments_init_copy(&self->moments, &set->fixed_moments);
    const slong count = iterate->free_count;
    arb_ptr w = _arb_vec_init(2 * count + 1), v = w + count;
    for (slong i = 0; i < count; i++) {
        arb_set(w + i, iterate->w + iterate->free_terms[i]);
        arb_set(v + i, iterate->v + iterate->free_terms[i]);
    }
    moments_add_terms(&self->moments, w, v, count);
    _arb_vec_clear(w, 2 * count + 1);
    self->series = _arb_vec_init(self->moments.count);
    moments_series(self->series, &self->moments);
    self->double_moments = flint_malloc((size_t)self->moments.count * sizeof(double));
    for (slong j = 0; j < self->moments.count; j++)
        self->double_moments[j] = ball_value(self->moments.values + j);
}

static void evaluator_clear(evaluator_t *self) {
    _arb_vec_clear(self->series, self->moments.count);
    moments_clear(&self->moments);
    flint_free(self->double_moments);
}

static double evaluate_h(const void *context, double t, double accuracy, double size) {
    const evaluator_t *self = context;
    const moments_t *moments = &self->moments;
    const bool by_moments = t * t / 2 <= self->set->moment_limit;
    double noise = INFINITY;
    double h =
        by_moments ? moments_in_double(self->double_moments, moments->count, t * t / 2, &noise) : 0;
    if (isfinite(noise) && noise <= accuracy * fmax(fabs(h), size))
        return h;
    LOCAL(arb, exact_t, s, value);
    arb_set_d(exact_t, t);
    arb_sqr(s, exact_t, ARF_PREC_EXACT);
    arb_mul_2exp_si(s, s, -1);
    if (by_moments) {
        moments_evaluate(value, moments, self->series, s);
    } else {
        active_set_fixed_sum(value, self->set, exact_t, s);
        iterate_add_free_terms(value, NULL, &self->set->iterate, s);
    }
    h = ball_value(value);
    return h;
}

scan_t active_set_scan(const active_set_t *set, const alternant_t *alternant, double tolerance,
                       double side_end) {
    evaluator_t evaluator;
    evaluator_init(&evaluator, set);
    const scan_t scan = scan_error(&(curve_t){set->scaling, evaluate_h, &evaluator, false},
                                   alternant, tolerance, side_end);
    evaluator_clear(&evaluator);
    return scan;
}
