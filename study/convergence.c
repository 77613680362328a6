#include "study/convergence.h"

#include <float.h>
#include <math.h>

#include "fit/fit.h"
#include "model/accumulator.h"
#include "reference/enclosure.h"

enum {
    PREC = 1024, /* outlasts the cancellation at MIN_RULE_T and at MAX_RULE_T */
    TERMS_PER_REPORT = 1 << 18
};

/* The relative rounding error of the mean below, if tan and expm1 are right to one ulp. In units of
 * 2^−53: 3 in the angle, 7 in its tangent, 17 in the exponent, 19 in a term, 22 in the mean. */
#define MEAN_ROUNDING (12 * DBL_EPSILON)

const char *rule_name(rule_kind rule) {
    static const char *const names[] = {"upper", "lower", "midpoint", "optimal"};
    return names[rule];
}

int deviation_digits(deviation found) {
    return (int)fmin(DBL_DIG, fmax(0, floor(log10(fabs(found.error) / found.rounding))));
}

/* P(k,t) − P(t), where P²(k,t) = 1 − exp(−s) (1 + mean). */
static void finish(deviation *out, double mean, double t) {
    arb_t x, p, tail, model;
    arb_init(x);
    arb_init(p);
    arb_init(tail);
    arb_init(model);
    arb_set_d(x, fabs(t));
    gauss_enclose(p, tail, x, PREC);
    arb_sqr(x, x, PREC);
    arb_div_si(x, x, -2, PREC);
    arb_exp(x, x, PREC);
    arb_set_d(model, mean);
    mag_set_d(arb_radref(model), MEAN_ROUNDING * mean);
    arb_add_ui(model, model, 1, PREC);
    arb_mul(model, model, x, PREC);
    arb_sub_ui(model, model, 1, PREC);
    arb_neg(model, model);
    arb_sqrt(model, model, PREC);
    arb_sub(model, model, p, PREC);
    out->error = copysign(1, t) * ball_value(model);
    out->rounding = mag_get_d(arb_radref(model)) + DBL_EPSILON * fabs(out->error);
    arb_clear(x);
    arb_clear(p);
    arb_clear(tail);
    arb_clear(model);
}

/* Since sec² = 1 + tan², the sum that is left is of expm1(−s tan²φ). Its terms have one sign, and
 * it differs from its integral by about 1/N of itself whatever t is. */
erffit_status rule_deviation(deviation *out, rule_kind rule, uint64_t terms, double t,
                             const monitor *watch, erffit_message *message) {
    static const double offsets[] = {[RULE_UPPER] = 1, [RULE_LOWER] = 0, [RULE_MIDPOINT] = 0.5};
    const double count = (double)terms;
    const double step = M_PI_4 / count;
    const double s = t * t / 2;
    accumulator total = {0, 0};
    for (uint64_t n = 0; n < terms; n++) {
        if (n % TERMS_PER_REPORT == 0 && monitor_cancels(watch, "summing", (double)n / count))
            return cancelled(message);
        const double tangent = tan(((double)n + offsets[rule]) * step);
        accumulate(&total, expm1(-s * (tangent * tangent)));
    }
    out->terms = count;
    finish(out, total.sum / count, t);
    return ERFFIT_OK;
}

static uint64_t terms_at(const ladder *self, int level) {
    return n_pow(self->base, (ulong)level);
}

/* Clear the request whatever the status. */
static erffit_status ask_at(request *ask, const ladder *self, int level, erffit_message *message) {
    char terms[NUMBER_TEXT_SIZE];
    request_init_copy(ask, self->ask);
    return request_set(ask, "terms", number_shortest(terms, (double)terms_at(self, level)),
                       message);
}

erffit_status ladder_validate(const ladder *self, erffit_message *message) {
    const bool fits = self->rule == RULE_OPTIMAL;
    const int top = (int)n_flog(fits ? MAX_TERMS : UWORD(1) << MAX_LEVEL, self->base);
    if (self->last > top)
        return refuse(message, "the %s rule reaches N = %d^%d; end --levels at %d or below",
                      rule_name(self->rule), (int)self->base, top, top);
    if (!(fabs(self->t) >= MIN_RULE_T && fabs(self->t) <= MAX_RULE_T))
        return refuse(message, "at t = %g there is no error to show; keep |t| from %g to %g",
                      self->t, MIN_RULE_T, MAX_RULE_T);
    if (!fits)
        return ERFFIT_OK;
    request ask;
    erffit_status status = ask_at(&ask, self, self->last, message);
    if (status == ERFFIT_OK)
        status = fit_validate(&ask, message);
    request_clear(&ask);
    return status;
}

erffit_status ladder_deviation(deviation *out, const ladder *self, int level,
                               erffit_message *message) {
    if (self->rule != RULE_OPTIMAL)
        return rule_deviation(out, self->rule, terms_at(self, level), self->t, &self->ask->monitor,
                              message);
    request ask;
    table *best = NULL;
    erffit_status status = ask_at(&ask, self, level, message);
    if (status == ERFFIT_OK)
        status = fit_table(&best, &ask, message);
    if (status == ERFFIT_OK) {
        /* The exact optimum lies between the two proved bounds; fmax takes an unknown one as 0. */
        const verdict *found = &best->verdict;
        *out = (deviation){(double)best->problem.terms, found->max,
                           found->proved - fmin(found->max, fmax(found->optimum_at_least, 0))};
    }
    table_free(best);
    request_clear(&ask);
    return status;
}
