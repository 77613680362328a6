#include "export/shape/symmetry.h"

bool follows_from_p(const design_t *design) {
    const family_t family = design->goal.function->family;
    return family == FAMILY_ODD ||
           ((family == FAMILY_TAIL || family == FAMILY_GELU) && isinf(design->allowed.relative));
}

int sign_of_input(program_t *program) {
    return named(program, "negative", op_unary(program, OP_IS_NEGATIVE, INPUT));
}

/* max(x, 0) less the product, which gives −0 at minus infinity. */
static int op_ramp_less(program_t *program, int is_negative, int factor, int minus_factor) {
    const int ramp = op_select(program, is_negative, op_constant(program, -0.0), INPUT);
    return op_fma(program, factor, minus_factor, ramp);
}

int from_p(candidate_t *candidate, const function_t *function, int a, int p) {
    program_t *program = &candidate->program;
    const int half = op_constant(program, 0.5), minus_half = op_constant(program, -0.5);
    int y = op_binary(program, OP_WITH_SIGN, p, INPUT);
    if (function->family == FAMILY_GELU) {
        candidate_describe(candidate, " The result is max(x, 0) - a (1 - p(a))/2.");
        const int tail = named(program, "q", op_fma(program, p, minus_half, half));
        y = op_ramp_less(program, op_unary(program, OP_IS_NEGATIVE, INPUT), tail,
                         op_unary(program, OP_NEGATE, a));
    } else if (function->total == 2) {
        candidate_describe(candidate, " The result is 1 - erf(x).");
        y = op_binary(program, OP_SUBTRACT, op_constant(program, 1), y);
    } else if (function->family == FAMILY_TAIL) {
        candidate_describe(candidate, " The result is (1 %c p(x))/2.",
                           function->tail_is_negative ? '+' : '-');
        y = op_fma(program, y, function->tail_is_negative ? half : minus_half, half);
    }
    return op_binary(program, OP_KEEP_NAN,
                     function->family == FAMILY_ODD ? y : named(program, "y", y), INPUT);
}

int clamp_by_sign(program_t *program, int is_negative, double if_negative, double if_positive) {
    int limit = op_constant(program, if_negative);
    if (if_positive != if_negative)
        limit = op_select(program, is_negative, limit, op_constant(program, if_positive));
    return op_binary(program, OP_CLAMP, INPUT, limit);
}

int clamp_by_side(program_t *program, const function_t *function, int is_negative, double of_tail,
                  double other) {
    return named(program, "a",
                 function->tail_is_negative ? clamp_by_sign(program, is_negative, of_tail, other)
                                            : clamp_by_sign(program, is_negative, other, of_tail));
}

static int factor_of(program_t *program, tail_t tail, double sign) {
    if (tail.factor < 0)
        return op_constant(program, sign * tail.scale);
    return sign < 0 ? op_unary(program, OP_NEGATE, tail.factor) : tail.factor;
}

static int product_of(program_t *program, tail_t tail, double sign) {
    if (tail.factor < 0 && sign * tail.scale == 1)
        return tail.value;
    return op_binary(program, OP_MULTIPLY, tail.value, factor_of(program, tail, sign));
}

int from_tail(program_t *program, const function_t *function, int is_negative, tail_t tail) {
    if (function->family == FAMILY_PDF)
        return product_of(program, tail, 1);
    if (function->family == FAMILY_LOGCDF)
        return product_of(program, tail, -1);
    if (function->family == FAMILY_GELU) {
        explain(program, "gelu(x) = max(x, 0) - a cdf(-a)");
        return op_ramp_less(program, is_negative, tail.value, factor_of(program, tail, -1));
    }
    explain(program, function->total == 2 ? "The values at a and -a sum to 2."
                                          : "The values at a and -a sum to 1.");
    const int small = product_of(program, tail, 1);
    const int total = op_constant(program, function->total);
    const int large = op_fma(program, tail.value, factor_of(program, tail, -1), total);
    return function->tail_is_negative ? op_select(program, is_negative, small, large)
                                      : op_select(program, is_negative, large, small);
}

const char *tail_name(const function_t *function) {
    switch (function->family) {
    case FAMILY_PDF:
        return "pdf(a)";
    case FAMILY_GRADIENT:
        return "gelu_grad(-a)";
    case FAMILY_ERFCX:
        return "erfcx(a)";
    default:
        return function->total == 2 ? "erfc(a)" : "cdf(-a)";
    }
}
