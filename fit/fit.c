#include "fit/fit.h"

#include "fit/nodes/nodes.h"
#include "fit/solve.h"
#include "fit/splits.h"
#include "model/partition.h"

static erffit_status validate_method(const request *ask, const method *way,
                                     erffit_message *message) {
    if (!way)
        return refuse(message, "unknown method '%.40s'; use exchange, nodes, random or nelder-mead",
                      request_method(ask));
    if (!way->takes_nodes && ask->nodes.count > 0)
        return refuse(message,
                      "the %s method takes no nodes; add --method nodes, or leave --nodes out",
                      way->name);
    if (way->takes_nodes && ask->tolerance > 0)
        return refuse(
            message,
            "the nodes fix the number of terms, so --tolerance cannot choose it; leave one out");
    if (way->takes_nodes && ask->problem.side != SIDE_BOTH)
        return refuse(message,
                      "a table crosses P(t) at each of its nodes, so it has no side; leave "
                      "--side out, or use another method");
    return ERFFIT_OK;
}

static erffit_status validate_tolerance(const request *ask, erffit_message *message) {
    if (ask->problem.weights == WEIGHTS_LISTED)
        return refuse(message, "a list of weights fixes the number of terms, so --tolerance cannot "
                               "choose it; use equal, free, binary or ternary weights");
    if (ask->problem.terms > 0)
        return refuse(message, "-n and --tolerance both set the number of terms; leave one out");
    return ERFFIT_OK;
}

erffit_status fit_validate_size(const request *ask, const problem *task, arb_srcptr w,
                                erffit_message *message) {
    const method *way = method_find(request_method(ask));
    if (task->terms > most_terms(way, task))
        return refuse(message,
                      "%ld terms are too many: the %s method takes at most %ld with %s weights in "
                      "%ld bits",
                      task->terms, way->name, most_terms(way, task), weights_name(task->weights),
                      task->precision);
    if (task->weights == WEIGHTS_TERNARY && task->terms % 2 == 0)
        return refuse(
            message,
            "each ternary split adds two terms, so there are never %ld; give an odd number",
            task->terms);
    const slong empty = w ? partition_first_empty(w, task->terms, task->precision) : -1;
    if (empty >= 0)
        return refuse(message,
                      "the interval of k_%ld is so narrow that it holds no number of %ld bits; "
                      "raise --precision, or use fewer or heavier terms",
                      empty + 1, task->precision);
    return way->takes_nodes ? nodes_validate(task, ask->nodes.values, ask->nodes.count, message)
                            : ERFFIT_OK;
}

erffit_status fit_validate_options(const request *ask, const problem *task,
                                   erffit_message *message) {
    const erffit_status status = validate_method(ask, method_find(request_method(ask)), message);
    return status == ERFFIT_OK ? problem_validate(task, message) : status;
}

erffit_status fit_validate(const request *ask, erffit_message *message) {
    const problem *task = &ask->problem;
    erffit_status status = fit_validate_options(ask, task, message);
    if (status != ERFFIT_OK || ask->tolerance > 0)
        return status == ERFFIT_OK ? validate_tolerance(ask, message) : status;
    if (task->terms == 0)
        return refuse(message, "how many terms? Give -n N, a list of --weights, or --tolerance E");
    const bool is_plain = task->weights == WEIGHTS_EQUAL &&
                          partition_is_wide(1 / (double)task->terms, task->precision);
    arb_ptr w = is_plain ? NULL : stored_weights(ask, task->terms);
    status = fit_validate_size(ask, task, w, message);
    stored_weights_free(w, task->terms);
    return status;
}

void warn_of_unused(const request *ask, erffit_message *message) {
    const method *way = method_find(request_method(ask));
    if (!way->budget && ask->given[OPTION_BUDGET])
        message_warn(message, "the %s method has no use for --budget", way->name);
    if (!way->budget && !way->takes_nodes && ask->given[OPTION_SEED])
        message_warn(message, "the %s method has no use for --seed", way->name);
}

erffit_status fit_table(table **out, const request *ask, erffit_message *message) {
    *out = NULL;
    erffit_status status = fit_validate(ask, message);
    if (status == ERFFIT_OK && ask->tolerance > 0) {
        status = solve_tolerance(out, ask, message);
    } else if (status == ERFFIT_OK) {
        arb_ptr w = stored_weights(ask, ask->problem.terms);
        const job work = job_for(ask, &ask->problem, w);
        status = solve_and_finish(out, &work, message);
        stored_weights_free(w, ask->problem.terms);
    }
    if (status != ERFFIT_OK)
        return status;
    (*out)->origin.command = request_command(ask, "erffit fit");
    warn_of_unused(ask, message);
    return ERFFIT_OK;
}
