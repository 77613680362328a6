#include "study/nodes/trial.h"

#include <float.h>
#include <math.h>

#include "fit/fit.h"

/* Wider than the span of the logarithms of all doubles. */
#define RANK_PER_OUTCOME 2000.0

const char *outcome_name(nodes_outcome outcome) {
    static const char *const names[] = {"solved", "outside-intervals", "no-solution"};
    return names[outcome];
}

erffit_status trial_run(trial *self, const request *ask, arb_srcptr nodes, slong count,
                        erffit_message *message) {
    *self = (trial){count, flint_malloc((size_t)count * sizeof(double)), NODES_NO_SOLUTION, NULL};
    for (slong j = 0; j < count; j++)
        self->nodes[j] = ball_value(nodes + j);
    if (nodes_validate(&ask->problem, nodes, count, NULL) != ERFFIT_OK)
        return ERFFIT_OK;
    const erffit_status status =
        nodes_solve(&self->solution, &self->outcome, ask, nodes, count, message);
    return status == ERFFIT_OK && self->solution ? fit_prove(self->solution, NULL, message)
                                                 : status;
}

void trial_clear(trial *self) {
    flint_free(self->nodes);
    table_free(self->solution);
    *self = (trial){0};
}

double trial_rank(const trial *self) {
    if (!self->solution)
        return RANK_PER_OUTCOME * NODES_NO_SOLUTION;
    return RANK_PER_OUTCOME * self->outcome +
           log(fmin(fmax(self->solution->verdict.max, DBL_MIN), DBL_MAX));
}

void trial_keep_better(trial *best, trial *rival) {
    if (!best->nodes || trial_rank(rival) < trial_rank(best)) {
        const trial loser = *best;
        *best = *rival;
        *rival = loser;
    }
    trial_clear(rival);
}
