#include "export/proof/form.h"

#include "export/proof/sum_error.h"

static const char *operand_fault(const program_t *program, int index,
                                 const arithmetic_t *arithmetic) {
    const step_t *step = program->steps + index;
    for (int j = 0; j < (int)COUNT_OF(step->operands); j++)
        if (step->operands[j] < 0 || step->operands[j] >= index)
            return "an operand is no earlier step";
    for (int j = 0; j < operand_count(step->operation); j++) {
        const int operand = step->operands[j];
        if (is_condition(program->steps[operand].operation) !=
            (step->operation == OP_SELECT && j == 0))
            return "a condition is used as a number, or a number as a condition";
        /* The proof allows for fusing only in OP_FMA. */
        if ((step->operation == OP_ADD || step->operation == OP_SUBTRACT) && arithmetic->may_fuse &&
            program->steps[without_negations(program, operand)].operation == OP_MULTIPLY)
            return "a compiler could fuse a product with a sum";
    }
    return NULL;
}

static const char *value_fault(const step_t *step, int bits, const arithmetic_t *arithmetic) {
    const double value = step->value;
    switch (step->operation) {
    case OP_INPUT:
        return "there is a second input";
    case OP_CONSTANT:
        if (arithmetic->flushes && value != 0 && fabs(value) < least_normal(bits))
            return "a constant may be flushed to zero";
        return isnan(value) || in_type(value, bits) == value
                   ? NULL
                   : "a constant is no number of the type";
    case OP_HIGH_PART:
        return value == floor(value) && 1 <= value && value <= bits
                   ? NULL
                   : "a high part has no possible number of bits";
    case OP_HALVINGS:
        return value == floor(value) ? NULL : "a power of two has no whole exponent";
    case OP_SUM:
        return sum_is_well_formed(step->sum, bits) ? NULL : "a sum has a term that is not allowed";
    default:
        return NULL;
    }
}

const char *form_fault(const program_t *program, const arithmetic_t *arithmetic) {
    const char *fault = NULL;
    for (int i = 1; i < program->count && !fault; i++) {
        fault = operand_fault(program, i, arithmetic);
        if (!fault)
            fault = value_fault(program->steps + i, program->bits, arithmetic);
    }
    if (!fault && is_condition(program->steps[program->count - 1].operation))
        fault = "the result is a condition";
    return fault;
}
