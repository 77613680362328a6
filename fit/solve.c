#include "fit/solve.h"

#include "fit/judge.h"
#include "fit/rounding/rounding.h"
#include "fit/splits.h"
#include "model/partition.h"

enum {
    BUDGET_TERMS = 4, /* an evaluation costs more beyond, so the default budget shrinks */
    /* Above WIDE_BITS the exchange needs so many switches that a longer table would take hours. */
    WIDE_BITS = 128,
    MOST_WIDE_TERMS = 1024
};

arb_ptr stored_weights(const request *ask, slong terms) {
    const problem *task = &ask->problem;
    if (task->weights != WEIGHTS_EQUAL && task->weights != WEIGHTS_LISTED)
        return NULL;
    arb_ptr w = _arb_vec_init(terms);
    if (task->weights == WEIGHTS_LISTED)
        partition_shares(w, ask->weights.values, terms, NUMBER_BITS);
    else
        partition_share(w, (ulong)terms, task->precision);
    for (slong n = 0; n < terms; n++)
        number_round(w + n, task->weights == WEIGHTS_LISTED ? w + n : w, task->precision,
                     ARF_RND_NEAR);
    return w;
}

void stored_weights_free(arb_ptr w, slong terms) {
    if (w)
        _arb_vec_clear(w, terms);
}

job job_for(const request *ask, const problem *task, arb_srcptr w) {
    const uint64_t usual = method_find(request_method(ask))->budget * BUDGET_TERMS /
                           (uint64_t)FLINT_MAX(task->terms, BUDGET_TERMS);
    return (job){ask, &ask->monitor, *task, w, NULL, INFINITY, ask->budget ? ask->budget : usual};
}

slong most_terms(const method *way, const problem *task) {
    const slong most = task->weights == WEIGHTS_FREE      ? way->most_free_terms
                       : task->weights == WEIGHTS_BINARY  ? MOST_BINARY_TERMS
                       : task->weights == WEIGHTS_TERNARY ? MOST_TERNARY_TERMS
                                                          : way->most_terms;
    return task->precision > WIDE_BITS ? FLINT_MIN(most, MOST_WIDE_TERMS) : most;
}

erffit_status solve_job(solution *out, const method *way, const job *work,
                        erffit_message *message) {
    if (!work->w && split_parts(work->task.weights))
        return splits_solve(out, way, work, message);
    return way->solve(out, work, message);
}

erffit_status solve_and_finish(table **out, const job *work, erffit_message *message) {
    *out = NULL;
    const method *way = method_find(request_method(work->ask));
    solution found;
    erffit_status status = solve_job(&found, way, work, message);
    if (status != ERFFIT_OK || !found.exact)
        return status;
    status = round_with_care(out, found.exact, found.error, work->task.weights != WEIGHTS_FREE,
                             work->watch, message);
    if (status == ERFFIT_OK && !(*out)->verdict.keeps_side)
        status = give_up(message,
                         "no table near the one found stays on its side in %ld bits; raise "
                         "--precision",
                         work->task.precision);
    /* The solution's own bound serves if it covers the whole problem, and not one partition of it.
     */
    const bool is_judged = way == &exchange_method && !(work->w && split_parts(work->task.weights));
    if (status == ERFFIT_OK && is_judged)
        judge_by(*out, found.bound, found.is_best);
    else if (status == ERFFIT_OK)
        status = judge_proved(*out, work->watch, message);
    table_free(found.exact);
    if (status == ERFFIT_OK) {
        snprintf((*out)->origin.method, sizeof(*out)->origin.method, "%s", way->name);
    } else {
        table_free(*out);
        *out = NULL;
    }
    return status;
}
