#include "model/problem.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "base/message.h"
#include "base/number.h"
#include "model/target/registry.h"

static const char *const weights_kinds[] = {"equal", "binary", "ternary", "free", "listed"};
const name_list_t weights_names = {
    .noun = "kind of weights", .count = COUNT_OF(weights_kinds), .names = weights_kinds};
const name_list_t weights_option_names = {
    .noun = "weights", .count = WEIGHTS_LISTED, .names = weights_kinds, .other = "a list"};

/* A side's index here is its value modulo 3. */
static const char *const sides[] = {"both", "upper", "lower"};
const name_list_t side_names = {.noun = "side", .count = COUNT_OF(sides), .names = sides};

problem_t problem_default(void) {
    return (problem_t){
        .target = targets[0], .measure = measures, .to = INFINITY, .precision = DOUBLE_BITS};
}

const char *weights_name(weights_kind_t weights) {
    return weights_kinds[weights];
}

int split_parts(weights_kind_t weights) {
    return weights == WEIGHTS_BINARY ? 2 : weights == WEIGHTS_TERNARY ? 3 : 0;
}

const char *side_name(side_kind_t side) {
    return sides[(side + 3) % 3];
}

void problem_use_target(problem_t *problem, const target_t *target) {
    problem->target = target;
    if (!target->has_partition)
        problem->weights = WEIGHTS_FREE;
}

erffit_status problem_set_target(problem_t *problem, const char *text, erffit_message *message) {
    const int i = names_find(&target_names, text, message);
    if (i >= 0)
        problem_use_target(problem, targets[i]);
    return i >= 0 ? ERFFIT_OK : ERFFIT_BAD_INPUT;
}

erffit_status problem_set_exact_at_zero(problem_t *problem, const char *text,
                                        erffit_message *message) {
    const bool is_set = strcmp(text, "yes") == 0 || strcmp(text, "true") == 0;
    if (!is_set && strcmp(text, "no") != 0 && strcmp(text, "false") != 0)
        return refuse(message, "exact at zero is yes or no, not '%.40s'", text);
    problem->exact_at_zero = is_set;
    return ERFFIT_OK;
}

erffit_status problem_set_error(problem_t *problem, const char *text, erffit_message *message) {
    const int i = names_find(&measure_names, text, message);
    if (i >= 0)
        problem->measure = measures + i;
    return i >= 0 ? ERFFIT_OK : ERFFIT_BAD_INPUT;
}

erffit_status problem_fold_range(problem_t *problem, double from, double to,
                                 erffit_message *message) {
    if (!(from < to))
        return refuse(message, "the range %g:%g is empty; give A:B with A below B", from, to);
    const double start = from > 0 ? from : to < 0 ? -to : 0;
    const double end = fmax(fabs(from), fabs(to));
    if (end - start < MIN_RANGE_WIDTH * fmax(1, start))
        return refuse(message, "the range is too narrow to fit on; make it at least %g wide",
                      MIN_RANGE_WIDTH * fmax(1, start));
    problem->from = start;
    problem->to = end;
    return ERFFIT_OK;
}

erffit_status problem_set_range(problem_t *problem, const char *text, erffit_message *message) {
    char first[NUMBER_MAX_LENGTH + 1];
    const size_t length = strcspn(text, ":");
    double from, to;
    if (text[length] == ':' && length < sizeof first) {
        snprintf(first, length + 1, "%s", text);
        if (number_read_double(&from, first) && number_read_double(&to, text + length + 1))
            return problem_fold_range(problem, from, to, message);
    }
    return refuse(message, "'%.40s' is not a range; write A:B, such as 2:6 or 0:inf", text);
}

erffit_status problem_set_side(problem_t *problem, const char *text, erffit_message *message) {
    const int i = names_find(&side_names, text, message);
    if (i >= 0)
        problem->side = (side_kind_t)((i + 1) % 3 - 1);
    return i >= 0 ? ERFFIT_OK : ERFFIT_BAD_INPUT;
}

erffit_status problem_set_precision(problem_t *problem, const char *text, erffit_message *message) {
    uint64_t bits = DOUBLE_BITS;
    if (strcmp(text, "float") == 0)
        bits = FLOAT_BITS;
    else if (strcmp(text, "double") != 0 &&
             number_read_count(&bits, text, MIN_BITS, MAX_BITS, "", NULL) != ERFFIT_OK)
        return refuse(message,
                      "unknown precision '%.40s'; use float, double or a number of bits from %d "
                      "to %d",
                      text, MIN_BITS, MAX_BITS);
    problem->precision = (slong)bits;
    return ERFFIT_OK;
}

const char *problem_formula(const problem_t *problem) {
    return problem->target->formulas[problem->measure - measures];
}

bool problem_needs_end(const problem_t *problem) {
    return problem->target->needs_end(problem->measure);
}

bool problem_fixes_origin(const problem_t *problem) {
    return problem->target->has_partition || problem->exact_at_zero;
}

double problem_greatest_rate(const problem_t *problem) {
    return fmin(problem->target->greatest_rate,
                problem->precision == FLOAT_BITS ? FLT_MAX : DBL_MAX);
}

bool first_is_pinned(const problem_t *problem) {
    return (int)problem->side == problem->target->pinned_side && isinf(problem->to);
}

erffit_status problem_suits_target(const problem_t *problem, erffit_message *message) {
    const target_t *target = problem->target;
    if (!problem_formula(problem))
        return refuse(message, "the target %s has no %s error; use --error abs or rel",
                      target->name, problem->measure->name);
    if (!target->has_partition && problem->weights != WEIGHTS_FREE)
        return refuse(message,
                      "the %s_n of the target %s are always fitted, so it takes no kind of "
                      "weights; leave that out",
                      target->weight_name, target->name);
    if (problem->exact_at_zero && target->has_partition)
        return refuse(message,
                      "every table of the target %s is exact at zero; leave --exact-at-zero out, "
                      "or add --target q",
                      target->name);
    if (problem->exact_at_zero && problem->side == SIDE_LOWER && problem->from == 0)
        return refuse(message,
                      "a lower bound cannot be exact at zero, since %s falls there with a slope "
                      "and the sum does not; start the range above 0, or leave --exact-at-zero out",
                      target->function);
    /* The sum must fall by about 0.4 · from within t = from, and falls by at most b · from²/2. */
    if (problem->exact_at_zero && problem->side == SIDE_LOWER &&
        0.79 / problem->from > problem_greatest_rate(problem))
        return refuse(message,
                      "a lower bound from %g that is exact at zero needs a %s above %.3g, the "
                      "greatest that this precision holds; start the range later",
                      problem->from, target->rate_name, problem_greatest_rate(problem));
    return ERFFIT_OK;
}

erffit_status problem_check_start(const problem_t *problem, erffit_message *message) {
    if (problem->from > MAX_RANGE_START)
        return refuse(message,
                      "the range starts at %g, where errors are too small to report; start at %d "
                      "or below",
                      problem->from, MAX_RANGE_START);
    return ERFFIT_OK;
}

erffit_status problem_validate(const problem_t *problem, erffit_message *message) {
    if (problem_check_start(problem, message) != ERFFIT_OK)
        return ERFFIT_BAD_INPUT;
    const erffit_status status = problem_suits_target(problem, message);
    if (status != ERFFIT_OK || !problem_needs_end(problem) || problem->to <= MAX_TAIL_END)
        return status;
    if (isinf(problem->to))
        return refuse(message,
                      "the %s error does not stay small as t grows, for any table; give a finite "
                      "range, such as --range 2:6",
                      problem->measure->name);
    return refuse(message, "the %s error is measured up to t = %g; end the range there or sooner",
                  problem->measure->name, MAX_TAIL_END);
}
