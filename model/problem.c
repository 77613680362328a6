#include "model/problem.h"

#include <math.h>
#include <string.h>

#include "model/message.h"
#include "model/number.h"

static const char *const weights_names[] = {"equal", "listed", "binary", "ternary", "free"};
static const char *const side_names[] = {"lower", "both", "upper"};

problem problem_default(void) {
    return (problem){.error = measures, .to = INFINITY, .precision = DOUBLE_BITS};
}

const char *weights_name(weights_kind weights) {
    return weights_names[weights];
}

bool weights_find(weights_kind *weights, const char *name) {
    for (size_t i = 0; i < COUNT_OF(weights_names); i++) {
        if (strcmp(name, weights_names[i]) == 0) {
            *weights = (weights_kind)i;
            return true;
        }
    }
    return false;
}

int split_parts(weights_kind weights) {
    return weights == WEIGHTS_BINARY ? 2 : weights == WEIGHTS_TERNARY ? 3 : 0;
}

const char *side_name(side_kind side) {
    return side_names[side - SIDE_LOWER];
}

erffit_status problem_set_error(problem *task, const char *text, erffit_message *message) {
    const measure *error = measure_find(text);
    if (!error)
        return refuse(message, "unknown error measure '%.40s'; use abs, square, rel or tail", text);
    task->error = error;
    return ERFFIT_OK;
}

erffit_status problem_fold_range(problem *task, double from, double to, erffit_message *message) {
    if (!(from < to))
        return refuse(message, "the range %g:%g is empty; give A:B with A below B", from, to);
    const double start = from > 0 ? from : to < 0 ? -to : 0;
    const double end = fmax(fabs(from), fabs(to));
    if (start > MAX_RANGE_START)
        return refuse(message,
                      "the range starts at %g, where errors are too small to report; start at %d "
                      "or below",
                      start, MAX_RANGE_START);
    if (end - start < MIN_RANGE_WIDTH * fmax(1, start))
        return refuse(message, "the range is too narrow to fit on; make it at least %g wide",
                      MIN_RANGE_WIDTH * fmax(1, start));
    task->from = start;
    task->to = end;
    return ERFFIT_OK;
}

erffit_status problem_set_range(problem *task, const char *text, erffit_message *message) {
    char first[NUMBER_MAX_LENGTH + 1];
    const size_t length = strcspn(text, ":");
    double from, to;
    if (text[length] == ':' && length < sizeof first) {
        snprintf(first, length + 1, "%s", text);
        if (number_read_double(&from, first) && number_read_double(&to, text + length + 1))
            return problem_fold_range(task, from, to, message);
    }
    return refuse(message, "'%.40s' is not a range; write A:B, such as 2:6 or 0:inf", text);
}

erffit_status problem_set_side(problem *task, const char *text, erffit_message *message) {
    for (side_kind side = SIDE_LOWER; side <= SIDE_UPPER; side++) {
        if (strcmp(text, side_name(side)) == 0) {
            task->side = side;
            return ERFFIT_OK;
        }
    }
    return refuse(message, "unknown side '%.40s'; use both, upper or lower", text);
}

erffit_status problem_set_precision(problem *task, const char *text, erffit_message *message) {
    uint64_t bits = DOUBLE_BITS;
    if (strcmp(text, "float") == 0)
        bits = FLOAT_BITS;
    else if (strcmp(text, "double") != 0 &&
             number_read_count(&bits, text, MIN_BITS, MAX_BITS, "", NULL) != ERFFIT_OK)
        return refuse(message,
                      "unknown precision '%.40s'; use float, double or a number of bits from %d "
                      "to %d",
                      text, MIN_BITS, MAX_BITS);
    task->precision = (slong)bits;
    return ERFFIT_OK;
}

bool first_is_pinned(const problem *task) {
    return task->side == SIDE_LOWER && isinf(task->to);
}

erffit_status problem_validate(const problem *task, erffit_message *message) {
    if (!measure_needs_end(task->error) || task->to <= MAX_TAIL_END)
        return ERFFIT_OK;
    if (isinf(task->to))
        return refuse(message,
                      "the %s error does not stay small as t grows, for any table; give a finite "
                      "range, such as --range 2:6",
                      task->error->name);
    return refuse(message, "the %s error is measured up to t = %d; end the range there or sooner",
                  task->error->name, MAX_TAIL_END);
}
