#include "fit/rounding/damage.h"

enum { BASE_SITES = 24, SITES_PER_UNKNOWN = 3, DEEPEST_BITS = 100 };

void probe_init(probe *self, const ruler *scale, slong unknowns) {
    const problem *task = scale->task;
    self->bits = task->precision;
    self->count = BASE_SITES + SITES_PER_UNKNOWN * unknowns;
    slong all = self->count;
    /* Careful rounding leaves a change that peaks about as often as it moved coefficients. */
    const double level = exp2(-fmin(16 + 3 * (double)unknowns, DEEPEST_BITS));
    self->sites = ruler_grid(scale, &all, level, 1);
    self->stress = flint_malloc((size_t)self->count * sizeof(double));
    for (slong i = 0; i < self->count; i++)
        self->stress[i] = task->side ? sqrt(1 + self->sites[i].s) : 1 / self->sites[i].gauge.slope;
}

void probe_clear(probe *self) {
    flint_free(self->sites);
    flint_free(self->stress);
}

/* The old v and share of one term, and their changes in units of 2^−bits. */
typedef struct {
    double v, share, dv, dshare;
} shift;

typedef struct {
    const table *from, *to;
    arf_t from_sum, to_sum, a, b;
} comparison;

static void comparison_init(comparison *self, const table *from, const table *to) {
    self->from = from;
    self->to = to;
    arf_init(self->from_sum);
    arf_init(self->to_sum);
    arf_init(self->a);
    arf_init(self->b);
    for (slong n = 0; n < from->problem.terms; n++) {
        arf_add(self->from_sum, self->from_sum, arb_midref(from->w + n), ARF_PREC_EXACT,
                ARF_RND_DOWN);
        arf_add(self->to_sum, self->to_sum, arb_midref(to->w + n), ARF_PREC_EXACT, ARF_RND_DOWN);
    }
}

static void comparison_clear(comparison *self) {
    arf_clear(self->from_sum);
    arf_clear(self->to_sum);
    arf_clear(self->a);
    arf_clear(self->b);
}

static double in_last_bits(arf_t x, slong bits) {
    arf_mul_2exp_si(x, x, bits);
    return arf_get_d(x, ARF_RND_NEAR);
}

static shift compare_term(comparison *self, slong n) {
    const slong bits = self->to->problem.precision;
    const double k = ball_value(self->from->k + n);
    const double sum = arf_get_d(self->from_sum, ARF_RND_NEAR);
    shift found = {(k - 1) * (k + 1), ball_value(self->from->w + n) / sum, 0, 0};
    arf_sub(self->a, arb_midref(self->to->k + n), arb_midref(self->from->k + n), DOUBLE_BITS,
            ARF_RND_NEAR);
    found.dv = in_last_bits(self->a, bits) * (k + ball_value(self->to->k + n));
    arf_mul(self->b, arb_midref(self->to->w + n), self->from_sum, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_submul(self->b, arb_midref(self->from->w + n), self->to_sum, DOUBLE_BITS, ARF_RND_NEAR);
    found.dshare = in_last_bits(self->b, bits) / sum / arf_get_d(self->to_sum, ARF_RND_NEAR);
    return found;
}

void probe_add(double *change, const probe *self, const table *from, const table *to) {
    comparison both;
    comparison_init(&both, from, to);
    for (slong n = 0; n < from->problem.terms; n++) {
        const shift term = compare_term(&both, n);
        const double dv = ldexp(term.dv, (int)-self->bits);
        for (slong i = 0; i < self->count && (term.dv != 0 || term.dshare != 0); i++) {
            const double s = self->sites[i].s;
            const double curving =
                fabs(dv * s) > 1e-8 ? -expm1(-dv * s) / (dv * s) : 1 - dv * s / 2;
            double h = term.share * exp(-term.v * s) * term.dv * curving;
            if (term.dshare != 0)
                h -= term.dshare * term_shape(term.v + dv, s);
            change[i] += self->stress[i] * h;
        }
    }
    comparison_clear(&both);
}

double probe_greatest(const probe *self, const double *change) {
    double greatest = 0;
    for (slong i = 0; i < self->count; i++)
        greatest = isnan(change[i]) ? INFINITY : fmax(greatest, fabs(change[i]));
    return greatest;
}

double damage_estimate(const table *from, const table *to) {
    comparison both;
    comparison_init(&both, from, to);
    double sum = 0;
    for (slong n = 0; n < from->problem.terms; n++) {
        const shift term = compare_term(&both, n);
        sum += fabs(term.share * term.dv) + fabs(term.dshare);
    }
    comparison_clear(&both);
    return sum;
}
