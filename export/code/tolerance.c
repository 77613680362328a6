#include "export/code/tolerance.h"

#include "base/buffer.h"
#include "export/code/maker.h"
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

static goal_t goal_for(const function_t *function, const code_t *code,
                       const code_options_t *options) {
    return (goal_t){.function = function,
                    .law = &true_law,
                    .arithmetic = options->arithmetic,
                    .bits = code->bits,
                    .from = options->problem.from,
                    .to = options->problem.to,
                    .leniency = leniency_for(function, code->bits)};
}

/* An absolute bound is stated whatever the measure. An error of n ulp is at least n u, relatively.
 */
static design_t design_for(goal_t goal, error_kind_t kind, double tolerance) {
    design_t design = {goal, {INFINITY, INFINITY, INFINITY}};
    design.goal.wanted[ERROR_ABSOLUTE] = INFINITY;
    design.goal.wanted[kind] = bound_within(tolerance, kind);
    design_allow(&design, kind,
                 kind == ERROR_ULP ? tolerance * unit_roundoff(goal.bits) : tolerance);
    return design;
}

typedef struct {
    const code_t *code;
    const code_options_t *options;
    bool misses[FUNCTION_COUNT]; /* the tolerance, so the program is that of the least bound */
} task_t;

static erffit_status find_program(proved_t *found, const function_t *function, void *context,
                                  const monitor_t *monitor) {
    task_t *self = context;
    const error_kind_t kind = kind_for(function, self->options);
    design_t design =
        design_for(goal_for(function, self->code, self->options), kind, self->options->tolerance);
    design.goal.monitor = monitor;
    const erffit_status status = search_cheapest(found, &design);
    self->misses[function - functions] = status == ERFFIT_FAILED;
    return status == ERFFIT_FAILED ? search_least(found, &design, kind) : status;
}

static void state_bounds(code_t *self, const proved_t *programs, const code_options_t *options) {
    double absolute = 0, other = 0;
    for (const routine_t *routine = self->routines; routine < self->routines + self->routine_count;
         routine++) {
        const proof_t *proof = &programs[routine->goal.function - functions].proof;
        absolute = fmax(absolute, proof->bounds[ERROR_ABSOLUTE]);
        other = fmax(other, routine->kind == ERROR_ABSOLUTE ? 0 : routine->bound);
    }
    if (options->is_in_ulp)
        state_bound(self, "MAX_ULP", other, ERROR_ULP, "the greatest error, in ulp");
    else if (options->problem.measure == measures + MEASURE_REL)
        state_bound(self, "MAX_REL_ERROR", other, ERROR_RELATIVE, "the greatest relative error");
    const bool is_scaled =
        !function_suits_tables(self->routines[self->routine_count - 1].goal.function);
    const bool has_gelu = programs[ERFFIT_GELU].candidate.program.count > 0;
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
    proved_t programs[FUNCTION_COUNT] = {0};
    task_t task = {.code = self, .options = options};
    maker_t maker = {.make = find_program, .context = &task, .takes_mirrors = true};
    for (int i = 0; i < self->routine_count; i++)
        maker.is_needed[function_of(self->routines + i) - functions] = true;
    erffit_status status = make_programs(programs, &maker, options->monitor);
    double least = status == ERFFIT_OK ? 0 : INFINITY; /* of the functions that miss */
    self->is_fast = true;
    for (routine_t *routine = self->routines; routine < self->routines + self->routine_count;
         routine++) {
        const function_t *function = function_of(routine);
        routine->goal = goal_for(function, self, options);
        routine->kind = kind_for(function, options);
        routine->bound = programs[function - functions].proof.bounds[routine->kind];
        if (task.misses[(function->mirror ? function->mirror : function) - functions])
            least = fmax(least, routine->bound);
    }
    if (status == ERFFIT_CANCELLED)
        status = cancelled(message);
    else if (status == ERFFIT_FAILED || (least > 0 && !options->is_default))
        status = report_least(self, options,
                              isinf(least) ? least : bound_as_printed(least, self->routines->kind),
                              message);
    if (status == ERFFIT_OK) {
        state_bounds(self, programs, options);
        for (routine_t *routine = self->routines; routine < self->routines + self->routine_count;
             routine++)
            routine_take(routine, programs + (routine->goal.function - functions));
        if (least > 0)
            tell_of_miss(self, options, least, message);
        else
            self->description = text_copy("");
    }
    for (int i = 0; i < FUNCTION_COUNT; i++)
        program_clear(&programs[i].candidate.program);
    return status;
}
