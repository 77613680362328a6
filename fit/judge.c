#include "fit/judge.h"

#include "fit/fit.h"
#include "fit/proof/proof.h"
#include "fit/rounding/rounding.h"
#include "fit/solve.h"

/* Beyond this many terms the optimum is below what any search, or a double, comes near. Only a
 * table that is about as good as its precision allows is then worth the time of the exchange. */
enum { QUICK_TERMS = 128 };
#define DOUBLE_REACH 1e-15

erffit_status fit_prove(table *subject, const monitor *watch, erffit_message *message) {
    table_forget(subject);
    erffit_status status = prove_error(subject, watch, message);
    if (status == ERFFIT_OK)
        status = prove_side(subject, watch, message);
    subject->verdict.is_proved = status == ERFFIT_OK;
    return status;
}

void judge_by(table *subject, double bound, bool is_best) {
    verdict *found = &subject->verdict;
    /* The measured error may come out a hair below a bound that it truly meets. A table that is
     * proved to be below it has left the intervals or the side, and the bound says nothing of it.
     */
    const bool applies = bound > 0 && bound <= found->proved;
    found->optimum_at_least = applies ? fmin(bound, found->max) : NAN;
    if (!found->keeps_side)
        found->grade = GRADE_FEASIBLE;
    else if (found->proved <= OPTIMAL_RATIO * found->optimum_at_least)
        found->grade = GRADE_OPTIMAL;
    else
        found->grade = is_best ? GRADE_PRECISION_LIMITED : GRADE_FEASIBLE;
}

/* Whether the table is as good as the solution is once that is rounded. */
static erffit_status matches(bool *as_good, const table *subject, const solution *best,
                             const monitor *watch, erffit_message *message) {
    const problem *task = &subject->problem;
    *as_good = false;
    if (!best->is_best || subject->verdict.proved < best->bound ||
        subject->verdict.proved > best->error + rounding_reach(task))
        return ERFFIT_OK;
    table *rival;
    const erffit_status status = round_with_care(&rival, best->exact, best->error,
                                                 task->weights != WEIGHTS_FREE, watch, message);
    *as_good = rival && subject->verdict.proved <= OPTIMAL_RATIO * rival->verdict.proved;
    table_free(rival);
    return status;
}

static bool is_worth_solving(const table *subject) {
    const problem *task = &subject->problem;
    return task->terms <= most_terms(&exchange_method, task) &&
           (task->terms <= QUICK_TERMS || task->weights == WEIGHTS_LISTED ||
            subject->verdict.proved < DOUBLE_REACH + rounding_reach(task));
}

erffit_status judge_proved(table *subject, const monitor *watch, erffit_message *message) {
    const problem *task = &subject->problem;
    if (!is_worth_solving(subject))
        return ERFFIT_OK;
    const bool is_fixed = task->weights == WEIGHTS_EQUAL || task->weights == WEIGHTS_LISTED;
    const job work = {
        .watch = watch, .task = *task, .w = is_fixed ? subject->w : NULL, .cutoff = INFINITY};
    solution best;
    erffit_status status = solve_job(&best, &exchange_method, &work, NULL);
    judge_by(subject, best.bound, false);
    bool as_good = false;
    if (status == ERFFIT_OK && subject->verdict.grade == GRADE_FEASIBLE)
        status = matches(&as_good, subject, &best, watch, NULL);
    if (as_good)
        judge_by(subject, best.bound, true);
    table_free(best.exact);
    return status == ERFFIT_CANCELLED ? cancelled(message) : ERFFIT_OK;
}

erffit_status fit_judge(table *subject, const monitor *watch, erffit_message *message) {
    const erffit_status status = fit_prove(subject, watch, message);
    return status == ERFFIT_OK ? judge_proved(subject, watch, message) : status;
}
