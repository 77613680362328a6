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
    /* For a function that misses the tolerance, the least that is known to work; otherwise 0. */
    double least[FUNCTION_COUNT];
} task_t;

static design_t design_of(const task_t *self, const function_t *function, double tolerance,
                          const monitor_t *monitor) {
    goal_t goal = goal_for(function, self->code, self->options);
    goal.monitor = monitor;
    return design_for(goal, kind_for(function, self->options), tolerance);
}

/* The prover looks closer, and the search tries more programs, when a tolerance is at stake. So the
 * least is lowered by bisection among the numbers of two digits, and `best` follows it. Mostly the
 * first trial fails, which is the next such number. */
static erffit_status lower_least(proved_t *best, const function_t *function, task_t *self,
                                 const monitor_t *monitor) {
    double *works = self->least + (function - functions);
    double fails = fmax(self->options->tolerance, *works / 2);
    double trial = two_digits_below(*works);
    while (trial > fails) {
        proved_t found;
        const design_t design = design_of(self, function, trial, monitor);
        const erffit_status status = search_cheapest(&found, &design);
        if (status == ERFFIT_CANCELLED)
            return status;
        if (status == ERFFIT_OK) {
            program_clear(&best->candidate.program);
            *best = found;
        }
        *(status == ERFFIT_OK ? works : &fails) = trial;
        trial = fmin(two_digits_above(sqrt(fails) * sqrt(*works)), two_digits_below(*works));
    }
    return ERFFIT_OK;
}

static erffit_status find_program(proved_t *found, const function_t *function, void *context,
                                  const monitor_t *monitor) {
    task_t *self = context;
    const error_kind_t kind = kind_for(function, self->options);
    const design_t design = design_of(self, function, self->options->tolerance, monitor);
    erffit_status status = search_cheapest(found, &design);
    if (status != ERFFIT_FAILED)
        return status;
    status = search_least(found, &design, kind);
    if (status != ERFFIT_OK)
        return status;
    self->least[function - functions] =
        two_digits_above(bound_as_printed(found->proof.bounds[kind], kind));
    return self->options->is_default ? lower_least(found, function, self, monitor) : ERFFIT_OK;
}

/* Only the function with the greatest least tolerance needs a closer look, until that stays. */
static erffit_status refuse_tolerance(proved_t *programs, task_t *self, erffit_message *message) {
    for (bool is_lowered[FUNCTION_COUNT] = {false};;) {
        int worst = 0;
        for (int i = 1; i < FUNCTION_COUNT; i++)
            worst = self->least[i] > self->least[worst] ? i : worst;
        if (is_lowered[worst])
            return report_least(self->code, self->options, self->least[worst], message);
        if (lower_least(programs + worst, functions + worst, self, self->options->monitor) !=
            ERFFIT_OK)
            return cancelled(message);
        is_lowered[worst] = true;
    }
}

static void state_bounds(code_t *self, const proved_t *programs, const code_options_t *options) {
    double absolute = 0, other = 0;
    bool has_gelu = false, is_scaled = false;
    for (const routine_t *routine = self->routines; routine < self->routines + self->routine_count;
         routine++) {
        const function_t *function = routine->goal.function;
        absolute = fmax(absolute, programs[function - functions].proof.bounds[ERROR_ABSOLUTE]);
        other = fmax(other, routine->kind == ERROR_ABSOLUTE ? 0 : routine->bound);
        has_gelu = has_gelu || function->family == FAMILY_GELU;
        is_scaled = is_scaled || !function_suits_tables(function);
    }
    const problem_t *problem = &options->problem;
    const char *where = problem->from > 0 || isfinite(problem->to) ? " on the range" : "";
    if (options->is_in_ulp)
        state_bound(self, "MAX_ULP", other, ERROR_ULP, "the greatest error%s, in ulp", where);
    else if (problem->measure == measures + MEASURE_REL)
        state_bound(self, "MAX_REL_ERROR", other, ERROR_RELATIVE, "the greatest relative error%s",
                    where);
    state_bound(self, "MAX_ERROR", absolute, ERROR_ABSOLUTE, "the greatest %s%s%s",
                is_scaled ? "error over max(1, |value|)" : "absolute error", where,
                has_gelu ? "; in gelu, over |x|" : "");
    if (other > 0 && !options->is_in_ulp && problem->measure == measures + MEASURE_TAIL)
        state_bound(self, "MAX_TAIL_ERROR", other, ERROR_RELATIVE,
                    "the greatest relative error%s, but in p and erf", where);
}

static void tell_of_miss(code_t *self, const code_options_t *options, double least,
                         erffit_message *message) {
    char text[NUMBER_TEXT_SIZE];
    buffer_t description = {0};
    bound_text(text, least, ERROR_ULP);
    buffer_add(&description,
               "in this language's arithmetic, not every function can be proved to %g ulp. Those "
               "have the least bound that erffit finds, which is at most %s ulp.",
               options->tolerance, text);
    self->description = description.text;
    message_warn(message, "%g ulp is not proved in this language's arithmetic; the bound is %s ulp",
                 options->tolerance, text);
}

static void take_programs(code_t *self, proved_t *programs, const code_options_t *options,
                          erffit_message *message) {
    double greatest = 0;
    for (routine_t *routine = self->routines; routine < self->routines + self->routine_count;
         routine++) {
        const function_t *function = function_of(routine);
        routine->goal = goal_for(function, self, options);
        routine->kind = kind_for(function, options);
        routine->bound = programs[function - functions].proof.bounds[routine->kind];
        greatest = fmax(greatest, routine->bound);
        routine_take(routine, programs + (function - functions));
    }
    state_bounds(self, programs, options);
    if (greatest > options->tolerance)
        tell_of_miss(self, options, greatest, message);
    else
        self->description = text_copy("");
}

erffit_status code_from_tolerance(code_t *self, const code_options_t *options,
                                  erffit_message *message) {
    proved_t programs[FUNCTION_COUNT] = {0};
    task_t task = {.code = self, .options = options};
    maker_t maker = {.make = find_program, .context = &task, .takes_mirrors = true};
    for (int i = 0; i < self->routine_count; i++)
        maker.is_needed[function_of(self->routines + i) - functions] = true;
    erffit_status status = make_programs(programs, &maker, options->monitor);
    self->is_fast = true;
    bool misses = false;
    for (int i = 0; i < FUNCTION_COUNT; i++)
        misses = misses || task.least[i] > 0;
    if (status == ERFFIT_CANCELLED)
        status = cancelled(message);
    else if (status != ERFFIT_OK)
        status = report_least(self, options, INFINITY, message);
    else if (misses && !options->is_default)
        status = refuse_tolerance(programs, &task, message);
    else
        take_programs(self, programs, options, message);
    for (int i = 0; i < FUNCTION_COUNT; i++)
        program_clear(&programs[i].candidate.program);
    return status;
}
