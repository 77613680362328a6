#include "fit/refine.h"

#include "fit/fit.h"
#include "fit/judge.h"
#include "fit/solve.h"
#include "model/partition.h"

static bool is_cut(cut step, slong n) {
    bool named = step.count == 0;
    for (slong i = 0; i < step.count && !named; i++)
        named = step.at[i] == n;
    return named;
}

static slong terms_after(slong terms, cut step) {
    return terms + (step.parts - 1) * (step.count ? step.count : terms);
}

/* The start, with each cut term repeated at a part of its weight, in the precision of the result.
 */
static table *cut_table(const table *start, const request *ask, cut step) {
    problem task = start->problem;
    task.terms = terms_after(task.terms, step);
    if (ask->given[OPTION_PRECISION])
        task.precision = ask->problem.precision;
    table *made = table_new(&task);
    slong next = 0;
    for (slong n = 0; n < start->problem.terms; n++) {
        const int parts = is_cut(step, n) ? step.parts : 1;
        for (int i = 0; i < parts; i++, next++) {
            arb_set(made->k + next, start->k + n);
            arb_div_si(made->w + next, start->w + n, parts, NUMBER_BITS);
        }
    }
    table_round(made);
    if (task.weights == WEIGHTS_FREE)
        return made;
    if (table_has_equal_weights(made))
        for (slong n = 0; n < task.terms; n++)
            partition_share(made->w + n, (ulong)task.terms, task.precision);
    if (step.parts > 1)
        made->problem.weights = WEIGHTS_LISTED;
    table_name_weights(made);
    return made;
}

static arb_srcptr fixed_weights(const table *subject) {
    return subject->problem.weights == WEIGHTS_FREE ? NULL : subject->w;
}

erffit_status refine_validate(const table *start, const request *ask, cut step, slong levels,
                              erffit_message *message) {
    for (slong i = 0; i < step.count; i++) {
        if (step.at[i] >= start->problem.terms)
            return refuse(message, "there is no term %ld to split; the table has %ld",
                          step.at[i] + 1, start->problem.terms);
        if (is_cut((cut){step.parts, step.at, i}, step.at[i]) && i > 0)
            return refuse(message, "term %ld is named twice; name each once", step.at[i] + 1);
    }
    erffit_status status = fit_validate_options(ask, &start->problem, message);
    table *last = table_copy(start);
    for (slong level = 0; level < levels && status == ERFFIT_OK; level++) {
        if (terms_after(last->problem.terms, step) > MAX_TERMS) {
            status =
                refuse(message, "level %ld would have more than %d terms; ask for fewer levels",
                       level + 1, MAX_TERMS);
            break;
        }
        table *next = cut_table(last, ask, step);
        table_free(last);
        last = next;
        status = fit_validate_size(ask, &last->problem, fixed_weights(last), message);
    }
    table_free(last);
    if (status == ERFFIT_OK)
        warn_of_unused(ask, message);
    return status;
}

/* Puts the start in the place of *result if it is the better table of the same problem. */
static erffit_status keep_better(table **result, const table *start, const monitor *watch,
                                 erffit_message *message) {
    const problem *task = &(*result)->problem;
    table *old;
    const erffit_status status = fit_convert(&old, start, task->precision, watch, message);
    if (status != ERFFIT_OK)
        return status;
    const verdict *found = &(*result)->verdict;
    if (!old->verdict.keeps_side || old->verdict.proved >= found->proved ||
        (task->weights != WEIGHTS_FREE && !table_in_intervals(old))) {
        table_free(old);
        return ERFFIT_OK;
    }
    bool same_weights = true;
    for (slong n = 0; n < task->terms && task->weights != WEIGHTS_FREE; n++)
        same_weights = same_weights && arb_equal(old->w + n, (*result)->w + n);
    if (same_weights)
        judge_by(old, found->optimum_at_least, found->grade != GRADE_FEASIBLE);
    table_set_command(old, NULL);
    old->origin = (*result)->origin;
    snprintf(old->origin.stopped, sizeof old->origin.stopped,
             "it found nothing better than the start");
    table_free(*result);
    *result = old;
    return same_weights ? ERFFIT_OK : judge_proved(old, watch, message);
}

erffit_status refine_table(table **out, const table *start, const request *ask, cut step,
                           erffit_message *message) {
    table *guess = cut_table(start, ask, step);
    job work = job_for(ask, &guess->problem, fixed_weights(guess));
    work.start = guess;
    erffit_status status = solve_and_finish(out, &work, message);
    if (status == ERFFIT_OK && step.parts == 1)
        status = keep_better(out, start, &ask->monitor, message);
    table_free(guess);
    if (status != ERFFIT_OK) {
        table_free(*out);
        *out = NULL;
    }
    return status;
}
