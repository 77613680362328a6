#include "fit/request/validate.h"

#include "model/partition.h"

static erffit_status validate_tolerance(const request_t *request, erffit_message *message) {
    if (request->is_in_ulp)
        return refuse(message, "a table has no error in ulp; give a plain number, or use 'erffit "
                               "export', which makes code for it");
    if (request->problem.weights == WEIGHTS_LISTED)
        return refuse(message, "a list of weights fixes the number of terms, so --tolerance cannot "
                               "choose it; use equal, free, binary or ternary weights");
    if (request->problem.terms > 0)
        return refuse(message, "-n and --tolerance both set the number of terms; leave one out");
    return ERFFIT_OK;
}

erffit_status request_validate_size(const request_t *request, const problem_t *problem,
                                    arb_srcptr w, erffit_message *message) {
    const method_t *method = request->method;
    if (problem->terms > method_most_terms(method, problem) && !problem->target->has_partition)
        return refuse(message, "%ld terms are too many: the target %s takes at most %ld",
                      problem->terms, problem->target->name, method_most_terms(method, problem));
    if (problem->terms > method_most_terms(method, problem))
        return refuse(message,
                      "%ld terms are too many: the %s method takes at most %ld with %s weights in "
                      "%ld bits",
                      problem->terms, method->name, method_most_terms(method, problem),
                      weights_name(problem->weights), problem->precision);
    if (problem->weights == WEIGHTS_TERNARY && problem->terms % 2 == 0)
        return refuse(
            message,
            "each ternary split adds two terms, so there are never %ld; give an odd number",
            problem->terms);
    const slong empty = w ? partition_first_empty(w, problem->terms, problem->precision) : -1;
    if (empty >= 0)
        return refuse(message,
                      "the interval of k_%ld is so narrow that it holds no number of %ld bits; "
                      "raise --precision, or use fewer or heavier terms",
                      empty + 1, problem->precision);
    return method->validate_nodes ? method->validate_nodes(problem, request->nodes.values,
                                                           request->nodes.count, message)
                                  : ERFFIT_OK;
}

erffit_status request_validate_options(const request_t *request, const problem_t *problem,
                                       erffit_message *message) {
    const method_t *method = request->method;
    const target_t *target = problem->target;
    if (!target->has_partition && request->given[OPTION_WEIGHTS])
        return refuse(
            message,
            "the %s_n of the target %s are always fitted with the %s_n; leave --weights out",
            target->weight_name, target->name, target->rate_name);
    if (!target->has_partition && !method->takes_any_target)
        return refuse(message,
                      "the %s method is the paper's, and works in intervals that the target %s "
                      "does not have; leave --method out",
                      method->name, target->name);
    if (!target->has_partition && request->nodes.count > 0)
        return refuse(message, "no method for the target %s takes nodes; leave --nodes out",
                      target->name);
    if (!method->validate_nodes && request->nodes.count > 0)
        return refuse(message,
                      "the %s method takes no nodes; add --method nodes, or leave --nodes out",
                      method->name);
    if (method->validate_nodes && request->tolerance > 0)
        return refuse(
            message,
            "the nodes fix the number of terms, so --tolerance cannot choose it; leave one out");
    if (method->validate_nodes && request->problem.side != SIDE_BOTH)
        return refuse(message,
                      "a table crosses P(t) at each of its nodes, so it has no side; leave "
                      "--side out, or use another method");
    return problem_validate(problem, message);
}

erffit_status request_validate(const request_t *request, erffit_message *message) {
    const problem_t *problem = &request->problem;
    erffit_status status = request_validate_options(request, problem, message);
    if (status != ERFFIT_OK || request->tolerance > 0)
        return status == ERFFIT_OK ? validate_tolerance(request, message) : status;
    if (problem->terms == 0)
        return refuse(message, "how many terms? Give -n N%s or --tolerance E",
                      problem->target->has_partition ? ", a list of --weights," : "");
    const bool is_plain = problem->weights == WEIGHTS_EQUAL &&
                          partition_is_wide(1 / (double)problem->terms, problem->precision);
    arb_ptr w = is_plain ? NULL : request_weights(request, problem->terms);
    status = request_validate_size(request, problem, w, message);
    weights_free(w, problem->terms);
    return status;
}

void request_warn_of_unused(const request_t *request, erffit_message *message) {
    const method_t *method = request->method;
    if (!method->budget && request->given[OPTION_BUDGET])
        message_warn(message, "the %s method has no use for --budget", method->name);
    if (!method->uses_seed && request->given[OPTION_SEED])
        message_warn(message, "the %s method has no use for --seed", method->name);
}
