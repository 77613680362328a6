#include "export/code/tolerance.h"

#include "base/buffer.h"
#include "export/code/statement.h"

/* The tail measure is the relative error, but in p and erf the absolute one. */
static error_kind_t kind_for(const function_t *function, const code_options_t *options) {
    const measure_t *measure = options->problem.measure;
    if (options->is_in_ulp)
        return ERROR_ULP;
    return measure == measures + MEASURE_ABS ||
                   (measure == measures + MEASURE_TAIL && function->family == FAMILY_ODD)
               ? ERROR_ABSOLUTE
               : ERROR_RELATIVE;
}

/* A close bound takes long only where it is reached in each of a double's thousand binades. */
static double leniency_for(const function_t *function, int bits) {
    return bits == FLOAT_BITS || function->family == FAMILY_INVERSE ? CLOSE_LENIENCY
                                                                    : USUAL_LENIENCY;
}

/* An absolute bound is stated whatever the measure. An error of n ulp is at least n u, relatively.
 */
static design_t design_for(const routine_t *routine, double tolerance) {
    design_t design = {routine->goal, {INFINITY, INFINITY, INFINITY}};
    design.goal.wanted[ERROR_ABSOLUTE] = INFINITY;
    design.goal.wanted[routine->kind] = bound_within(tolerance, routine->kind);
    *(routine->kind == ERROR_ABSOLUTE ? &design.allowed.absolute : &design.allowed.relative) =
        routine->kind == ERROR_ULP ? tolerance * unit_roundoff(design.goal.bits) : tolerance;
    return design;
}

typedef struct {
    proved_t proved;
    bool is_found, misses; /* a program that misses the tolerance has the least bound */
} result_t;

static erffit_status find_program(result_t *results, const routine_t *routine,
                                  const function_t *function, const code_options_t *options,
                                  const monitor_t *monitor) {
    result_t *self = results + (function - functions);
    if (self->is_found)
        return ERFFIT_OK;
    if (function->mirror) {
        const erffit_status status =
            find_program(results, routine, function->mirror, options, monitor);
        const result_t *source = results + (function->mirror - functions);
        if (status == ERFFIT_OK)
            self->proved = proved_mirror(&source->proved, function->mirror);
        self->is_found = source->is_found;
        self->misses = source->misses;
        return status;
    }
    design_t design = design_for(routine, options->tolerance);
    design.goal.function = function;
    design.goal.monitor = monitor;
    erffit_status status = search_cheapest(&self->proved, &design);
    self->misses = status == ERFFIT_FAILED;
    if (self->misses)
        status = search_least(&self->proved, &design, routine->kind);
    self->is_found = status == ERFFIT_OK;
    return status;
}

static void state_bounds(code_t *self, const result_t *results, const code_options_t *options) {
    double absolute = 0, other = 0;
    for (const routine_t *routine = self->routines; routine < self->routines + self->routine_count;
         routine++) {
        const proof_t *proof = &results[routine->goal.function - functions].proved.proof;
        absolute = fmax(absolute, proof->bounds[ERROR_ABSOLUTE]);
        other = fmax(other, routine->kind == ERROR_ABSOLUTE ? 0 : routine->bound);
    }
    if (options->is_in_ulp)
        state_bound(self, "MAX_ULP", other, ERROR_ULP, "the greatest error, in ulp");
    else if (options->problem.measure == measures + MEASURE_REL)
        state_bound(self, "MAX_REL_ERROR", other, ERROR_RELATIVE, "the greatest relative error");
    const bool is_scaled =
        !function_suits_tables(self->routines[self->routine_count - 1].goal.function);
    const bool has_gelu = results[ERFFIT_GELU].is_found;
    state_bound(self, "MAX_ERROR", absolute, ERROR_ABSOLUTE,
                is_scaled ? (has_gelu ? "the greatest error over max(1, |value|); in gelu, over |x|"
                                      : "the greatest error over max(1, |value|)")
                : has_gelu ? "the greatest absolute error; in gelu, over |x|"
                           : "the greatest absolute error");
    if (other > 0 && !options->is_in_ulp && options->problem.measure == measures + MEASURE_TAIL)
        state_bound(self, "MAX_TAIL_ERROR", other, ERROR_RELATIVE,
                    "the greatest relative error, but in p and erf");
}

static void tell_of_miss(code_t *self, const code_options_t *options, double least,
                         erffit_message *message) {
    char text[NUMBER_TEXT_SIZE];
    buffer_t description = {0};
    bound_text(text, least, ERROR_ULP);
    buffer_add(
        &description,
        "%s: in this language's arithmetic, not every function can be proved to %g ulp. Those "
        "have the least bound that erffit finds, which is at most %s ulp.",
        self->name, options->tolerance, text);
    self->description = description.text;
    message_warn(message, "%g ulp is not proved in this language's arithmetic; the bound is %s ulp",
                 options->tolerance, text);
}

erffit_status code_from_tolerance(code_t *self, const code_options_t *options,
                                  erffit_message *message) {
    result_t results[FUNCTION_COUNT] = {0};
    erffit_status status = ERFFIT_OK;
    double least = 0; /* of the functions that miss the tolerance */
    self->is_fast = true;
    for (int i = 0; i < self->routine_count && status == ERFFIT_OK; i++) {
        routine_t *routine = self->routines + i;
        const function_t *function = function_of(routine);
        routine->goal = (goal_t){.function = function,
                                 .law = &true_law,
                                 .arithmetic = options->arithmetic,
                                 .bits = self->bits,
                                 .from = options->problem.from,
                                 .to = options->problem.to,
                                 .leniency = leniency_for(function, self->bits)};
        routine->kind = kind_for(function, options);
        part_monitor_t part;
        part_monitor_init(&part, options->monitor, "fitting and proving", i, self->routine_count);
        status = find_program(results, routine, function, options, &part.monitor);
        const result_t *result = results + (function - functions);
        routine->bound =
            status == ERFFIT_OK ? result->proved.proof.bounds[routine->kind] : INFINITY;
        if (result->misses)
            least = fmax(least, routine->bound);
    }
    if (status == ERFFIT_CANCELLED)
        status = cancelled(message);
    else if (status == ERFFIT_FAILED || (least > 0 && !options->is_default))
        status = report_least(self, options,
                              isinf(least) ? least : bound_as_printed(least, self->routines->kind),
                              message);
    if (status == ERFFIT_OK) {
        state_bounds(self, results, options);
        for (routine_t *routine = self->routines; routine < self->routines + self->routine_count;
             routine++)
            routine_take(routine, &results[routine->goal.function - functions].proved);
        if (least > 0)
            tell_of_miss(self, options, least, message);
        else
            self->description = text_copy("");
    }
    for (int i = 0; i < FUNCTION_COUNT; i++)
        program_clear(&results[i].proved.candidate.program);
    return status;
}
