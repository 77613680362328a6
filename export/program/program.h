/* A program: a straight line of operations on one floating-point number.
 *
 * Each exported function is one program. Its proof, its values, its cost and its text in every
 * language all come from this one description. A step is known by its index, and its operands are
 * earlier steps. Step 0 is the input, and the last step is the result. */
#ifndef EXPORT_PROGRAM_PROGRAM_H
#define EXPORT_PROGRAM_PROGRAM_H

#include <stdbool.h>

#include "export/program/arithmetic.h"
#include "export/program/sum.h"

/* a, b and c are the operands. The prover checks each condition on them. For an input inside the
 * function's domain, the operations that round or call the library have finite operands and
 * results. At an infinity, a NaN or an end of the domain, those that round do as IEEE 754 says. */
typedef enum {
    OP_INPUT,
    OP_CONSTANT, /* may be infinite or a NaN */
    OP_NEGATE,   /* a with the other sign bit */

    /* These round. */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_FMA, /* a · b + c, fused or not as the arithmetic says */
    OP_DIVIDE,

    /* These call the language's library. Only a table's formula has them. */
    OP_ROOT, /* √a, for a > 0 */
    OP_EXP,  /* exp(a), where that is a normal number */
    OP_SUM,  /* the step's `sum` at a */

    /* The rest are exact. */
    OP_CLAMP, /* min(|a|, b) for b > 0, and b if a is a NaN; b may be infinite */
    OP_MIN,   /* neither is a NaN; of two zeros of opposite signs, either */
    OP_MAX,
    OP_WITH_SIGN,   /* a, whose sign bit is clear, with the sign bit of b */
    OP_KEEP_NAN,    /* b if that is a NaN, and otherwise a */
    OP_LESS,        /* the condition a < b */
    OP_IS_NEGATIVE, /* the condition that the sign bit of a is set */
    OP_SELECT,      /* b if the condition a holds, and otherwise c */
    OP_WHOLE,       /* the whole part of a, for 0 ≤ a < 2^22 with a clear sign bit */
    OP_HALVINGS,    /* 2^(`value` − a), for a whole a ≥ 0, where that is a normal number */
    OP_HIGH_PART, /* a ≥ 0 with only the first `value` bits of its significand; the rest are 0 */
    OP_EXPONENT,  /* the whole e, and */
    OP_MANTISSA, /* the m in [LEAST_MANTISSA, 2 LEAST_MANTISSA), with m · 2^e = a, a normal a > 0 */
    OPERATION_COUNT
} operation_t;

/* 181/256, which is near √(1/2). */
#define LEAST_MANTISSA 0.70703125

/* How a printer may write an OP_SELECT. The value is the same in each case. */
typedef enum {
    SELECT_BOTH,   /* compute both arms */
    SELECT_RARE,   /* the condition seldom holds, so an array form may skip the steps that only b
                      needs, unless some value of its group needs them */
    SELECT_BRANCH, /* the arms call the library, so scalar code should compute only one */
} select_kind_t;

typedef struct {
    operation_t operation;
    int operands[3];
    double value; /* of a constant, which is a number of the type; or as the operation says */
    select_kind_t kind;
    const sum_t *sum;

    /* For the reader. Both are static texts, or NULL. Steps may share a name, as those of Horner's
     * rule do. A name is in lower case, and is no keyword or standard function of any language. */
    const char *name;
    const char *comment; /* in ASCII: what the steps up to the next comment compute */
} step_t;

typedef struct {
    int bits; /* of the significand: FLOAT_BITS or DOUBLE_BITS */
    step_t *steps;
    int count;
    const char *comment; /* waits for the next step that is no constant */
} program_t;

int operand_count(operation_t operation);

static inline bool is_condition(operation_t operation) {
    return operation == OP_LESS || operation == OP_IS_NEGATIVE;
}

/* Building. Each function but the first three adds a step and returns its index. */

enum { INPUT = 0 };

/* A program that returns its input. */
program_t program_new(int bits);
program_t program_copy(const program_t *source);
void program_clear(program_t *self);

int program_add(program_t *self, step_t step);

/* `value`, rounded to the type. */
int op_constant(program_t *self, double value);
int op_unary(program_t *self, operation_t operation, int a);
int op_binary(program_t *self, operation_t operation, int a, int b);
int op_fma(program_t *self, int a, int b, int c);
int op_select(program_t *self, int condition, int if_true, int if_false);

/* The same with a constant as b. */
int op_with(program_t *self, operation_t operation, int a, double b);

/* Σ c_j x^j for j < count by Horner's rule, with each step under that name. */
int op_polynomial(program_t *self, const char *name, int x, const double *c, int count);

/* Names a step, and returns it. */
int named(program_t *self, const char *name, int step);

/* Puts a comment before the next step. */
void explain(program_t *self, const char *comment);

/* Makes `result` the last step, and drops the steps that it does not need. */
void program_finish(program_t *self, int result);

/* The step that `index` is, apart from any number of OP_NEGATE. */
int without_negations(const program_t *self, int index);

/* The program of f(−x). */
program_t program_mirrored(const program_t *source);

/* The operations of one value, without constants, and with each term of a sum. */
long program_operations(const program_t *self);

/* Their time in units of a multiply-add, as is typical of vector units. A rare arm counts an
 * eighth. */
double program_cost(const program_t *self);

/* Sets only[i] for each step that nothing needs but that operand, 1 or 2, of the OP_SELECT
 * `select`, and clears it for the others. */
void program_arm(bool *only, const program_t *self, int select, int operand);

#endif
