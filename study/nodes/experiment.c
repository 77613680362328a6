#include "study/nodes/experiment.h"

#include "fit/fit.h"

static erffit_status settle_terms(request *ask, const char *const *specs, size_t spec_count,
                                  erffit_message *message) {
    const weights_kind weights = ask->problem.weights;
    if (weights == WEIGHTS_BINARY || weights == WEIGHTS_TERNARY)
        return refuse(message, "nodes are tried on one partition; list its weights, as in "
                               "--weights 1/2,1/4,1/4");
    if (ask->problem.terms > 0)
        return ERFFIT_OK;
    slong entries = 0;
    for (size_t i = 0; i < spec_count && entries == 0; i++)
        entries = node_sets_entries(specs[i]);
    if (entries == 0)
        return refuse(message, "the number of terms is unknown; give -n N or a list of weights");
    char terms[NUMBER_TEXT_SIZE];
    snprintf(terms, sizeof terms, "%ld", weights == WEIGHTS_FREE ? (entries + 1) / 2 : entries);
    return request_set(ask, "terms", terms, message);
}

/* A set that is wrong in a sweep is only a row, so a sweep is judged by harmless nodes in its
 * place, for their number alone. */
static erffit_status validate_sets(const problem *task, const node_sets *sets,
                                   erffit_message *message) {
    arb_ptr nodes = _arb_vec_init(sets->count);
    node_sets_get(nodes, sets, 0);
    for (slong j = 0; j < sets->count && sets->total > 1; j++)
        arb_set_d(nodes + j, family_node(FAMILY_UNIFORM, 1, 3, j, sets->count));
    const erffit_status status = nodes_validate(task, nodes, sets->count, message);
    _arb_vec_clear(nodes, sets->count);
    return status;
}

erffit_status experiment_init(experiment *self, const request *ask, const char *const *specs,
                              size_t spec_count, erffit_message *message) {
    *self = (experiment){.specs = flint_calloc(spec_count + 1, sizeof(node_sets))};
    request_init_copy(&self->ask, ask);
    const problem *task = &self->ask.problem;
    erffit_status status = settle_terms(&self->ask, specs, spec_count, message);
    if (status == ERFFIT_OK)
        status = fit_validate(&self->ask, message);
    while (status == ERFFIT_OK && self->spec_count < spec_count) {
        node_sets *sets = self->specs + self->spec_count;
        status = node_sets_read(sets, specs[self->spec_count++], nodes_needed(task), message);
        if (status == ERFFIT_OK)
            status = validate_sets(task, sets, message);
        self->total += sets->total;
    }
    if (status == ERFFIT_OK && self->total > MAX_SETS)
        return refuse(message, "the sweeps have %ld sets in all; keep to %d", self->total,
                      MAX_SETS);
    return status;
}

void experiment_clear(experiment *self) {
    for (size_t i = 0; i < self->spec_count; i++)
        node_sets_clear(self->specs + i);
    flint_free(self->specs);
    table_free(self->optimum);
    trial_clear(&self->best);
    request_clear(&self->ask);
}

erffit_status experiment_run(experiment *self, bool (*observe)(void *context, const trial *),
                             void *context, erffit_message *message) {
    erffit_status status = fit_table(&self->optimum, &self->ask, message);
    if (status == ERFFIT_OK && self->optimum->verdict.grade == GRADE_PRECISION_LIMITED)
        message_warn(message,
                     "rounding to %ld bits limits the optimum, and with it the ratios; "
                     "raise --precision",
                     self->ask.problem.precision);
    const slong count = nodes_needed(&self->ask.problem);
    erffit_message cause;
    slong untried = 0;
    arb_ptr nodes = _arb_vec_init(count);
    const node_sets *sets = self->specs;
    slong index = 0;
    bool goes_on = true;
    for (slong done = 0; done < self->total && goes_on && status == ERFFIT_OK; done++) {
        if (index == sets->total) {
            sets++;
            index = 0;
        }
        node_sets_get(nodes, sets, index++);
        untried +=
            nodes_validate(&self->ask.problem, nodes, count, untried ? NULL : &cause) != ERFFIT_OK;
        trial rival;
        status = trial_run(&rival, &self->ask, nodes, count, message);
        if (status == ERFFIT_OK) {
            goes_on = observe(context, &rival);
            trial_keep_better(&self->best, &rival);
        }
        trial_clear(&rival);
        if (monitor_cancels(&self->ask.monitor, "node sets", (double)done / (double)self->total))
            status = cancelled(message);
    }
    if (status == ERFFIT_OK && untried > 0)
        message_warn(message,
                     "%ld of the sets cannot be tried and stand as no-solution; in the first, %s",
                     untried, cause.text);
    _arb_vec_clear(nodes, count);
    return status;
}
