#include "export/code/statement.h"

#include <stdarg.h>
#include <stdlib.h>

#include "base/buffer.h"
#include "export/code/sample.h"

enum {
    ULP_DIGITS = 3,
    BOUND_DIGITS = 4,
    LARGE_BOUND_DIGITS = 6, /* above 1e-5, where four would round up by a part of a float's ulp */
    ROUGH_DIGITS = 2
};

/* Outweighs reading a bound as a float, and the rounding of the few doubles that it was added up
 * in. */
#define BOUND_MARGIN (1 + 0x1p-22)

static int digits_of(double bound, error_kind_t kind) {
    return kind == ERROR_ULP ? ULP_DIGITS : bound > 1e-5 ? LARGE_BOUND_DIGITS : BOUND_DIGITS;
}

char *bound_text(char text[NUMBER_TEXT_SIZE], double bound, error_kind_t kind) {
    number_ceiling(text, fmax(bound * BOUND_MARGIN, kind == ERROR_ULP ? 0.1 : 0),
                   digits_of(bound, kind));
    const double shown = strtod(text, NULL);
    if (kind == ERROR_ULP && shown < 1e6)
        snprintf(text, NUMBER_TEXT_SIZE, "%.*f", shown < 1 ? 3 : shown < 10 ? 2 : 1, shown);
    return text;
}

double bound_as_printed(double bound, error_kind_t kind) {
    char text[NUMBER_TEXT_SIZE];
    return strtod(bound_text(text, bound, kind), NULL) * (1 + 0x1p-24);
}

double bound_within(double tolerance, error_kind_t kind) {
    char text[NUMBER_TEXT_SIZE];
    number_floor(text, tolerance * (1 - 0x1p-23), kind == ERROR_ULP ? ULP_DIGITS : BOUND_DIGITS);
    return strtod(text, NULL) / (BOUND_MARGIN * BOUND_MARGIN);
}

void state_bound(code_t *code, const char *name, double bound, error_kind_t kind,
                 const char *meaning, ...) {
    stated_bound_t *stated = code->bounds + code->bound_count++;
    *stated = (stated_bound_t){.name = name};
    va_list arguments;
    va_start(arguments, meaning);
    vsnprintf(stated->meaning, sizeof stated->meaning, meaning, arguments);
    va_end(arguments);
    bound_text(stated->text, code->bits == FLOAT_BITS ? fmax(bound, FLT_MIN) : bound, kind);
}

/* What the error is taken against, as measure.h defines it. */
static const char *measure_name(const function_t *function, error_kind_t kind) {
    const bool is_gradient = function->family == FAMILY_GRADIENT;
    if (kind == ERROR_ULP)
        return is_gradient ? "Error, in ulp of cdf(x) + |x| pdf(x)" : "Error";
    if (kind == ERROR_RELATIVE)
        return is_gradient ? "Error relative to cdf(x) + |x| pdf(x), while that is a normal number"
                           : "Relative error, while the true value is a normal number";
    return function->family == FAMILY_GELU   ? "Absolute error over |x|, apart from underflow"
           : function_suits_tables(function) ? "Absolute error"
                                             : "Absolute error over max(1, |value|)";
}

static void describe_range(buffer_t *text, const goal_t *goal) {
    const function_t *function = goal->function;
    char from[NUMBER_TEXT_SIZE], to[NUMBER_TEXT_SIZE];
    if (goal->from == 0 && isinf(goal->to)) {
        buffer_add(text, "every x");
        return;
    }
    buffer_add(text, "%s <= |t| <= %s, where t = %s%s", number_shortest(from, goal->from),
               number_shortest(to, goal->to),
               function->family == FAMILY_INVERSE ? "the result" : "x",
               function->stretch == 2 ? " times sqrt 2" : "");
}

void routine_take(routine_t *self, proved_t *proved) {
    const goal_t *goal = &self->goal;
    const proof_t *proof = &proved->proof;
    self->program = proved->candidate.program;
    proved->candidate.program = (program_t){0};
    const char *unit = self->kind == ERROR_ULP ? " ulp" : "";
    char number[NUMBER_TEXT_SIZE];
    buffer_t text = {0};
    buffer_add(&text, "%s(x): %s, in %ld operations.\n%s\n%s: at most %s%s, proved for ",
               self->name, goal->function->meaning, program_operations(&self->program),
               proved->candidate.formula, measure_name(goal->function, self->kind),
               bound_text(number, self->bound, self->kind), unit);
    describe_range(&text, goal);
    const worst_input_t worst = find_worst_input(&self->program, goal, self->kind, proof);
    buffer_add(&text, ".");
    if (!isnan(worst.x))
        buffer_add(&text, " Worst found: %.3g%s at x = %.*g.", worst.error, unit,
                   goal->bits == FLOAT_BITS ? FLT_DECIMAL_DIG : DBL_DECIMAL_DIG, worst.x);
    if (goal->from > 0 || isfinite(goal->to))
        buffer_add(&text, "\nOutside that range, the absolute error is below %s%s.",
                   number_ceiling(number, proof->outside * BOUND_MARGIN, ROUGH_DIGITS),
                   goal->function->family == FAMILY_GELU   ? " times |x|, apart from underflow"
                   : function_suits_tables(goal->function) ? ""
                                                           : " times max(1, |value|)");
    if (proof->flush > 0)
        buffer_add(&text,
                   "\nFlushing subnormal numbers to zero adds less than %s%s, and makes a "
                   "subnormal x count as 0.",
                   number_ceiling(number, proof->flush * BOUND_MARGIN, ROUGH_DIGITS),
                   function_suits_tables(goal->function) ? ", absolutely"
                                                         : " times max(1, |value|)");
    self->description = text.text;
}
