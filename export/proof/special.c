#include "export/proof/special.h"

#include "export/program/evaluate.h"

/* The conditions of program.h, outside which the languages differ. */
static bool meets_conditions(const step_t *step, int bits, double a, double b) {
    switch (step->operation) {
    case OP_ROOT:
        return a > 0;
    case OP_EXP:
        return fabs(a) < 0.69 * exponent_range(bits);
    case OP_SUM:
    case OP_HIGH_PART:
        return a >= 0 && isfinite(a);
    case OP_CLAMP:
        return b > 0;
    case OP_MIN:
    case OP_MAX:
        return !isnan(a) && !isnan(b);
    case OP_WITH_SIGN:
        return isnan(a) || !signbit(a);
    case OP_WHOLE:
        return !signbit(a) && a < 0x1p22;
    case OP_HALVINGS:
        return a >= 0 && a == floor(a) && fabs(step->value - a - 0.5) <= exponent_range(bits) + 0.5;
    case OP_EXPONENT:
    case OP_MANTISSA:
        return a >= least_normal(bits) && isfinite(a);
    default:
        return true;
    }
}

/* The sign of a zero counts, and that of a NaN does not. */
static bool is_same(double a, double b) {
    return isnan(a) ? isnan(b) : a == b && !signbit(a) == !signbit(b);
}

static const char *value_fault(const program_t *program, exact_value_t exact, bool is_fused) {
    double *values = flint_malloc((size_t)program->count * sizeof *values);
    values[INPUT] = exact.x;
    const char *fault = NULL;
    for (int i = 1; i < program->count && !fault; i++) {
        const step_t *step = program->steps + i;
        const double a = values[step->operands[0]], b = values[step->operands[1]];
        if (meets_conditions(step, program->bits, a, b))
            values[i] = step_value(step, program->bits, is_fused, a, b, values[step->operands[2]]);
        else
            fault = "at a special input, an operand breaks a condition";
    }
    if (!fault && !is_same(values[program->count - 1], exact.y))
        fault = "a limit or a special value is wrong";
    flint_free(values);
    return fault;
}

const char *special_fault(double *x, const program_t *program, const goal_t *goal) {
    const function_t *function = goal->function;
    const double first = function->first.x;
    const double ends[] = {
        NAN, -NAN, -INFINITY, INFINITY, first, first == 0 ? -0.0 : first, function->last.x};
    exact_value_t values[COUNT_OF(ends) + 2];
    size_t count = 0;
    for (; count < COUNT_OF(ends); count++)
        values[count] = (exact_value_t){ends[count], function_beyond(function, ends[count])};
    /* A table of the target q need not be exact at 0. */
    const table_t *table = goal->law->table;
    const exact_value_t centre = function->centre;
    if (!isnan(centre.y) && (!table || table->problem.target->has_partition)) {
        values[count++] = centre;
        if (centre.x == 0)
            values[count++] = (exact_value_t){-0.0, centre.y == 0 ? -0.0 : centre.y};
    }
    for (size_t i = 0; i < count; i++) {
        const char *fault = value_fault(program, values[i], false);
        if (!fault && goal->arithmetic->may_fuse)
            fault = value_fault(program, values[i], true);
        if (fault) {
            *x = values[i].x;
            return fault;
        }
    }
    return NULL;
}
