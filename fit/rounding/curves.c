#include "fit/rounding/curves.h"

#include "model/partition.h"

/* About eight points for each peak, enough for a parabola to give its height to 0.1%. Rounding
 * leaves at most MOST_PEAKS that matter. The time of a search is in proportion to the points. */
enum { BASE_POINTS = 40, POINTS_PER_PEAK = 8, MOST_PEAKS = 10 };

void curves_init(curves_t *self, const table_t *table, const scaling_t *scaling, double level) {
    const problem_t *problem = &table->problem;
    const slong terms = problem->terms;
    *self = (curves_t){.terms = terms,
                       .count = BASE_POINTS + POINTS_PER_PEAK * FLINT_MIN(terms, MOST_PEAKS),
                       .side = problem->side,
                       .lowest = flint_malloc(2 * (size_t)terms * sizeof(slong))};
    self->highest = self->lowest + terms;
    self->points = scaling_grid(scaling, &self->count, level, ball_value(table->w));
    self->w = flint_malloc((size_t)(terms + self->count) * sizeof(double));
    self->reference = self->w + terms;

    arb_ptr values = _arb_vec_init(2 * terms);
    arb_one(values);
    storage_ulp(values, values, problem);
    self->ulp = ball_value(values);
    storage_limits(values, values + terms, table->w, problem);
    for (slong n = 0; n < 2 * terms; n++)
        self->lowest[n] = (slong)rint(ball_value(values + n) / self->ulp);
    if (scaling->is_pinned)
        self->highest[0] = self->lowest[0];
    partition_normalize(values, table->w, terms, 2 * (slong)DOUBLE_BITS);
    for (slong n = 0; n < terms; n++)
        self->w[n] = ball_value(values + n);
    _arb_vec_clear(values, 2 * terms);

    LOCAL(arb, t, h);
    for (slong i = 0; i < self->count; i++) {
        arb_set_d(t, self->points[i].t);
        residual_reference(h, t, DOUBLE_BITS);
        self->reference[i] = ball_value(h);
    }
}

void curves_clear(curves_t *self) {
    flint_free(self->lowest);
    flint_free(self->points);
    flint_free(self->w);
}

static double term_curve(const curves_t *self, slong n, double ulps, slong i) {
    const double k = ulps * self->ulp;
    return -self->w[n] * residual_term((k - 1) * (k + 1), self->points[i].s);
}

void curves_add_term(double *h, const curves_t *self, slong n, double ulps) {
    for (slong i = 0; i < self->count; i++)
        h[i] += term_curve(self, n, ulps, i);
}

static double residual_at(const curves_t *self, const slong *table, slong i) {
    double h = self->reference[i];
    for (slong n = 0; n < self->terms; n++)
        h += term_curve(self, n, (double)table[n], i);
    return h;
}

void curves_residual(double *h, const curves_t *self, const slong *table) {
    for (slong i = 0; i < self->count; i++)
        h[i] = residual_at(self, table, i);
}

/* The size of the scaled error at point i; infinite on the wrong side. */
static double size_at(const curves_t *self, const slong *table, slong i) {
    const double h = residual_at(self, table, i);
    return self->side * h < 0 ? INFINITY : fabs(error_map_error(self->points[i].map, h));
}

double curves_error(const curves_t *self, const slong *table, double ceiling, slong *worst) {
    if (!(size_at(self, table, *worst) <= ceiling))
        return INFINITY;
    double greatest = 0, before = 0, middle = 0;
    for (slong i = 0; i < self->count; i++) {
        const double after = size_at(self, table, i);
        if (!(after <= ceiling)) {
            *worst = i;
            return INFINITY;
        }
        greatest = fmax(greatest, after);
        /* The top of the parabola through three points. */
        if (i > 1 && middle > before && middle >= after)
            greatest = fmax(greatest, middle + (after - before) * (after - before) /
                                                   (8 * (2 * middle - before - after)));
        before = middle;
        middle = after;
    }
    return greatest;
}
