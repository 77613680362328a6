#include "export/program/program.h"

#include <string.h>

#include "base/array.h"

const arithmetic_t fusing_arithmetic = {.may_fuse = true, .exp = 4};
const arithmetic_t unfused_arithmetic = {.exp = 4};

/* A root is 1/inversesqrt, which is within 2 ulp before the quotient. */
const arithmetic_t shader_arithmetic = {.may_fuse = true,
                                        .flushes = true,
                                        .is_shader = true,
                                        .quotient = 2.5,
                                        .root = 4.5,
                                        .exp = 3,
                                        .exp_slope = 2};

#define LIBRARY_COST 20
#define RARE_SHARE 0.125

/* Vector units have more ports for bit operations than for arithmetic, so those count a half. */
static const struct {
    int operands;
    double cost;
} operations[OPERATION_COUNT] = {
    [OP_INPUT] = {0, 0},      [OP_CONSTANT] = {0, 0},
    [OP_NEGATE] = {1, 0.5},   [OP_ADD] = {2, 1},
    [OP_SUBTRACT] = {2, 1},   [OP_MULTIPLY] = {2, 1},
    [OP_FMA] = {3, 1},        [OP_DIVIDE] = {2, 6},
    [OP_ROOT] = {1, 8},       [OP_EXP] = {1, LIBRARY_COST},
    [OP_SUM] = {1, 0},        [OP_CLAMP] = {2, 1.5},
    [OP_MIN] = {2, 1},        [OP_MAX] = {2, 1},
    [OP_WITH_SIGN] = {2, 1},  [OP_KEEP_NAN] = {2, 1.5},
    [OP_LESS] = {2, 1},       [OP_IS_NEGATIVE] = {1, 0},
    [OP_SELECT] = {3, 1},     [OP_WHOLE] = {1, 1},
    [OP_HALVINGS] = {1, 2},   [OP_HIGH_PART] = {1, 0.5},
    [OP_EXPONENT] = {1, 2.5}, [OP_MANTISSA] = {1, 1},
};

int operand_count(operation_t operation) {
    return operations[operation].operands;
}

program_t program_new(int bits) {
    program_t self = {.bits = bits};
    program_add(&self, (step_t){.operation = OP_INPUT, .name = "x"});
    return self;
}

program_t program_copy(const program_t *source) {
    program_t self = {.bits = source->bits};
    for (int i = 0; i < source->count; i++)
        program_add(&self, source->steps[i]);
    return self;
}

void program_clear(program_t *self) {
    flint_free(self->steps);
    *self = (program_t){0};
}

int program_add(program_t *self, step_t step) {
    if (self->comment && step.operation != OP_CONSTANT) {
        step.comment = self->comment;
        self->comment = NULL;
    }
    self->steps = array_grow(self->steps, (size_t)self->count, sizeof *self->steps);
    self->steps[self->count] = step;
    return self->count++;
}

int op_constant(program_t *self, double value) {
    return program_add(self,
                       (step_t){.operation = OP_CONSTANT, .value = in_type(value, self->bits)});
}

int op_unary(program_t *self, operation_t operation, int a) {
    return program_add(self, (step_t){.operation = operation, .operands = {a}});
}

int op_binary(program_t *self, operation_t operation, int a, int b) {
    return program_add(self, (step_t){.operation = operation, .operands = {a, b}});
}

int op_fma(program_t *self, int a, int b, int c) {
    return program_add(self, (step_t){.operation = OP_FMA, .operands = {a, b, c}});
}

int op_select(program_t *self, int condition, int if_true, int if_false) {
    return program_add(
        self, (step_t){.operation = OP_SELECT, .operands = {condition, if_true, if_false}});
}

int op_with(program_t *self, operation_t operation, int a, double b) {
    return op_binary(self, operation, a, op_constant(self, b));
}

int op_polynomial(program_t *self, const char *name, int x, const double *c, int count) {
    int sum = op_constant(self, c[count - 1]);
    for (int j = count - 2; j >= 0; j--)
        sum = named(self, name, op_fma(self, sum, x, op_constant(self, c[j])));
    return sum;
}

int named(program_t *self, const char *name, int step) {
    if (self->steps[step].operation != OP_CONSTANT && step != INPUT)
        self->steps[step].name = name;
    return step;
}

void explain(program_t *self, const char *comment) {
    self->comment = comment;
}

/* Marks what `result` needs, without passing through that operand of the step `closed`. */
static void mark_needed(bool *needed, const program_t *self, int result, int closed, int operand) {
    memset(needed, 0, (size_t)self->count * sizeof *needed);
    needed[INPUT] = needed[result] = true;
    for (int i = result; i > 0; i--)
        for (int j = 0; needed[i] && j < operand_count(self->steps[i].operation); j++)
            if (i != closed || j != operand)
                needed[self->steps[i].operands[j]] = true;
}

void program_finish(program_t *self, int result) {
    bool *needed = flint_malloc((size_t)self->count * sizeof *needed);
    int *place = flint_malloc((size_t)self->count * sizeof *place);
    mark_needed(needed, self, result, -1, 0);
    program_t kept = {.bits = self->bits};
    for (int i = 0; i <= result; i++) {
        step_t step = self->steps[i];
        for (int j = 0; needed[i] && j < operand_count(step.operation); j++)
            step.operands[j] = place[step.operands[j]];
        if (needed[i])
            place[i] = program_add(&kept, step);
    }
    flint_free(needed);
    flint_free(place);
    program_clear(self);
    *self = kept;
}

int without_negations(const program_t *self, int index) {
    while (self->steps[index].operation == OP_NEGATE)
        index = self->steps[index].operands[0];
    return index;
}

program_t program_mirrored(const program_t *source) {
    program_t self = program_new(source->bits);
    named(&self, "minus_x", op_unary(&self, OP_NEGATE, INPUT));
    for (int i = 1; i < source->count; i++) {
        step_t step = source->steps[i];
        for (int j = 0; j < operand_count(step.operation); j++)
            step.operands[j]++;
        program_add(&self, step);
    }
    return self;
}

void program_arm(bool *only, const program_t *self, int select, int operand) {
    mark_needed(only, self, self->count - 1, select, operand);
    for (int i = 0; i < self->count; i++)
        only[i] = !only[i];
}

/* A term takes a product, an exponential and a multiply-add, and Kahan's sum three more. */
static long term_operations(const sum_t *sum) {
    return 3 + (sum->limits ? 1 : 0) + (sum->is_compensated ? 3 : 0);
}

long program_operations(const program_t *self) {
    long count = 0;
    for (const step_t *step = self->steps; step < self->steps + self->count; step++)
        count += step->operation == OP_SUM ? step->sum->count * term_operations(step->sum)
                                           : operations[step->operation].cost > 0;
    return count;
}

double program_cost(const program_t *self) {
    bool *is_rare = flint_calloc((size_t)self->count, sizeof *is_rare);
    for (int i = 0; i < self->count; i++)
        if (self->steps[i].kind == SELECT_RARE)
            program_arm(is_rare, self, i, 1);
    double cost = 0;
    for (int i = 0; i < self->count; i++) {
        const step_t *step = self->steps + i;
        cost += operations[step->operation].cost * (is_rare[i] ? RARE_SHARE : 1);
        if (step->operation == OP_SUM)
            cost += (double)(step->sum->count * (LIBRARY_COST + term_operations(step->sum)));
    }
    flint_free(is_rare);
    return cost;
}
