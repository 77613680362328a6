/* A claim is refuted only by evidence: a stated error by a point where the error is larger, and a
 * stated lower bound or status by a table that is better than it allows. */
#include "fit/audit.h"

#include "fit/fit.h"

/* The measured error is good to this share. */
#define MEASURING_MARGIN 1e-9
/* The largest error found is not a bound, and lower bounds this close count as confirmed. */
#define SEARCH_MARGIN 1e-4
/* A stated error this many times too large belongs to other coefficients. */
#define STALE_RATIO 1.1

enum { RIVAL_EXTRA_BITS = 32 };

static erffit_status audit_error(const table *subject, erffit_message *message) {
    const claim *stated = &subject->claim;
    const verdict *found = &subject->verdict;
    const double least = found->max / (1 + stated->leeway + MEASURING_MARGIN);
    const bool bound_fails = stated->proved < least;
    if (bound_fails || stated->max * (1 + SEARCH_MARGIN) < least)
        return give_up(message, "the stated %s, %.9g, is false: the error reaches %.9g at t = %.6g",
                       bound_fails ? "bound" : "error", bound_fails ? stated->proved : stated->max,
                       found->max, found->at);
    if (stated->max > STALE_RATIO * found->proved)
        message_warn(message, "the table states an error of %.6g, but it is only %.6g", stated->max,
                     found->max);
    return ERFFIT_OK;
}

/* The proved error of our best table for the same problem at `bits` bits; NaN if none is found. */
static erffit_status fit_rival(double *error, const table *subject, slong bits,
                               const monitor *watch, erffit_message *message) {
    request ask;
    request_init(&ask);
    ask.problem = subject->problem;
    ask.problem.precision = FLINT_MIN(bits, MAX_BITS);
    if (watch)
        ask.monitor = *watch;
    if (ask.problem.weights == WEIGHTS_LISTED) {
        ask.weights = (number_list){_arb_vec_init(ask.problem.terms), ask.problem.terms, 0};
        _arb_vec_set(ask.weights.values, subject->w, ask.problem.terms);
    }
    table *rival;
    const erffit_status status = fit_table(&rival, &ask, NULL);
    *error = rival && rival->verdict.keeps_side ? rival->verdict.proved : NAN;
    table_free(rival);
    request_clear(&ask);
    return status == ERFFIT_CANCELLED ? cancelled(message) : ERFFIT_OK;
}

static erffit_status audit_optimum(const table *subject, const monitor *watch,
                                   erffit_message *message) {
    const claim *stated = &subject->claim;
    const verdict *found = &subject->verdict;
    const double floor = stated->optimum_at_least / (1 + stated->leeway);
    const bool doubts_floor =
        floor > 0 && !(floor <= found->optimum_at_least * (1 + MEASURING_MARGIN));
    const bool doubts_grade = stated->grade > found->grade && found->keeps_side;
    if (!doubts_floor && !doubts_grade)
        return ERFFIT_OK;
    /* "precision-limited" speaks of the table's own precision; the others, of any. */
    const bool is_limited = doubts_grade && stated->grade == GRADE_PRECISION_LIMITED;
    const slong bits = subject->problem.precision + (is_limited ? 0 : RIVAL_EXTRA_BITS);
    double rival;
    const erffit_status status = fit_rival(&rival, subject, bits, watch, message);
    if (status != ERFFIT_OK)
        return status;
    if (doubts_floor && rival < floor)
        return give_up(message,
                       "the stated lower bound, %.9g, is false: a table of this problem has an "
                       "error of %.9g",
                       stated->optimum_at_least, rival);
    if (doubts_grade && OPTIMAL_RATIO * rival < found->max)
        return give_up(message,
                       "the stated status, %s, is false: the error is %.6g, and a table of this "
                       "problem has %.6g",
                       grade_name(stated->grade), found->max, rival);
    if (doubts_grade || !(floor <= found->optimum_at_least * (1 + SEARCH_MARGIN)))
        message_warn(message, "the stated %s could be neither confirmed nor refuted",
                     doubts_grade ? "status" : "lower bound");
    return ERFFIT_OK;
}

erffit_status fit_audit(const table *subject, const monitor *watch, erffit_message *message) {
    erffit_status status = audit_error(subject, message);
    if (status == ERFFIT_OK)
        status = audit_optimum(subject, watch, message);
    if (status == ERFFIT_OK && !subject->verdict.keeps_side)
        return give_up(message, "the table is not a proved %s bound of P(t) on its range",
                       side_name(subject->problem.side));
    return status;
}
