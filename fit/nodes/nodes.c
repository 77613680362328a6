#include "fit/nodes/nodes.h"

#include <string.h>

#include "fit/fit.h"
#include "fit/nodes/follow.h"
#include "fit/nodes/roots.h"
#include "fit/nodes/starts.h"
#include "fit/solve.h"

enum { MOST_TERMS = 32, MOST_INFORMATIVE_BITS = 900, SPARE_BITS = 16, MOST_SHOWN = 6 };

#define LEAST_NODE 1e-9
#define LEAST_GAP 1e-12 /* between two nodes, as a share of them */

slong nodes_needed(const problem *task) {
    return task->weights == WEIGHTS_FREE ? 2 * task->terms - 1 : task->terms;
}

/* Beyond this, Q is lost in the rounding of every table, beside its size where the range starts. */
double nodes_reach(const problem *task) {
    const double bits =
        (double)FLINT_MIN(FLINT_MAX(task->precision, DOUBLE_BITS), MOST_INFORMATIVE_BITS);
    const double end = floor(10 * sqrt(task->from * task->from + 2 * M_LN2 * bits)) / 10;
    return measure_needs_end(task->error) ? fmax(end, task->to) : end;
}

erffit_status nodes_validate(const problem *task, arb_srcptr nodes, slong count,
                             erffit_message *message) {
    if (task->terms > MOST_TERMS)
        return refuse(message,
                      "the node equations take at most %d terms; for more, use 'erffit fit -n N'",
                      MOST_TERMS);
    if (count != nodes_needed(task))
        return refuse(message,
                      "%ld term%s with %s weights need%s %ld node%s, not %ld; give --nodes one for "
                      "each unknown",
                      task->terms, task->terms == 1 ? "" : "s", weights_name(task->weights),
                      task->terms == 1 ? "s" : "", nodes_needed(task), task->terms == 1 ? "" : "s",
                      count);
    for (slong j = 0; j < count; j++) {
        const double t = ball_value(nodes + j);
        if (t < 0)
            return refuse(message, "node %ld is negative; Q is even, so give %g", j + 1, -t);
        if (t < LEAST_NODE)
            return refuse(message,
                          "node %ld is %g, and Q(0) = 0 for every table; give nodes of %g or more",
                          j + 1, t, LEAST_NODE);
        if (t > nodes_reach(task))
            return refuse(message,
                          "node %ld is %g, so far out that Q is 0 to this precision for every "
                          "table; keep nodes up to %g",
                          j + 1, t, nodes_reach(task));
        for (slong i = 0; i < j; i++)
            if (fabs(t - ball_value(nodes + i)) <= LEAST_GAP * t)
                return refuse(message, "nodes %ld and %ld repeat the value %g; make them differ",
                              i + 1, j + 1, t);
    }
    return ERFFIT_OK;
}

/* Gives the system its nodes in rising order, and returns them as doubles. */
static double *prepare(node_system *system, const job *work, arb_srcptr nodes, slong count) {
    double *t = flint_malloc((size_t)count * sizeof *t);
    slong *ranks = flint_calloc((size_t)count, sizeof *ranks);
    for (slong j = 0; j < count; j++) {
        for (slong i = 0; i < count; i++)
            ranks[j] += ball_value(nodes + i) < ball_value(nodes + j);
        t[ranks[j]] = ball_value(nodes + j);
    }
    /* A term's effect at the last node may be as small as exp(−s), or as its weight. */
    double depth = nodes_depth(t, count) + t[0] * t[0] / 2 * M_LOG2E;
    for (slong n = 0; work->w && n < work->task.terms; n++)
        depth += -log2(ball_value(work->w + n)) / (double)work->task.terms;
    const double bits = (double)(work->task.precision + SPARE_BITS);
    system_init(system, work->task.terms, work->w, count,
                (slong)(fmax(bits, depth / 2) + depth + 32));
    for (slong j = 0; j < count; j++)
        system_set_node(system, ranks[j], nodes + j);
    flint_free(ranks);
    return t;
}

/* *exact is NULL if no solution was found. */
static erffit_status find_root(table **exact, nodes_outcome *outcome, const job *work,
                               arb_srcptr nodes, slong count, erffit_message *message) {
    const slong bits = work->task.precision + SPARE_BITS;
    node_system system;
    double *t = prepare(&system, work, nodes, count);
    erffit_status status;
    if (work->w) {
        status = starts_try(outcome, &system, work, t, bits);
    } else {
        status = follow_nodes(&system.moving, t, count, work->watch);
        if (status == ERFFIT_OK)
            status = roots_find(&system, bits, work->watch);
        *outcome = status == ERFFIT_OK ? NODES_SOLVED : NODES_NO_SOLUTION;
    }
    const bool found = status == ERFFIT_OK && *outcome != NODES_NO_SOLUTION;
    *exact = found ? movers_table(&system.moving, &work->task, work->w) : NULL;
    system_clear(&system);
    flint_free(t);
    return status == ERFFIT_CANCELLED ? cancelled(message) : ERFFIT_OK;
}

erffit_status nodes_solve(table **out, nodes_outcome *outcome, const request *ask, arb_srcptr nodes,
                          slong count, erffit_message *message) {
    *out = NULL;
    erffit_status status = nodes_validate(&ask->problem, nodes, count, message);
    if (status != ERFFIT_OK)
        return status;
    arb_ptr w = stored_weights(ask, ask->problem.terms);
    const job work = {.ask = ask, .task = ask->problem, .w = w};
    status = find_root(out, outcome, &work, nodes, count, message);
    if (*out)
        table_round(*out);
    stored_weights_free(w, ask->problem.terms);
    return status;
}

static erffit_status report_outside(const table *exact, erffit_message *message) {
    char list[MOST_SHOWN * NUMBER_TEXT_SIZE] = "";
    for (slong n = 0; n < FLINT_MIN(exact->problem.terms, MOST_SHOWN); n++)
        snprintf(list + strlen(list), NUMBER_TEXT_SIZE, "%s%.8g", n ? ", " : "",
                 ball_value(exact->k + n));
    return give_up(message,
                   "the solution of the node equations, k = %s%s, lies outside the intervals; try "
                   "other nodes, or 'erffit nodes --optimize'",
                   list, exact->problem.terms > MOST_SHOWN ? ", ..." : "");
}

static erffit_status solve(solution *out, const job *work, erffit_message *message) {
    *out = NO_SOLUTION;
    const number_list *nodes = &work->ask->nodes;
    table *exact;
    nodes_outcome outcome;
    erffit_status status = find_root(&exact, &outcome, work, nodes->values, nodes->count, message);
    if (status != ERFFIT_OK)
        return status;
    if (!exact)
        return give_up(message, "no solution of the node equations was found; try other nodes, "
                                "or 'erffit nodes --optimize'");
    status = outcome == NODES_SOLVED ? fit_prove(exact, work->watch, message)
                                     : report_outside(exact, message);
    if (status != ERFFIT_OK) {
        table_free(exact);
        return status;
    }
    snprintf(exact->origin.stopped, sizeof exact->origin.stopped, "Q is 0 at the nodes");
    *out = (solution){exact, exact->verdict.max, NAN, false};
    return ERFFIT_OK;
}

const method nodes_method = {"nodes", MOST_TERMS, MOST_TERMS, true, 0, solve};
