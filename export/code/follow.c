#include "export/code/follow.h"

#include "export/code/maker.h"
#include "export/proof/sum_error.h"
#include "export/shape/formula.h"
#include "fit/proof/proof.h"

/* Fast code may add max(min(share · the table's error, MOST_ADDED), LEAST_ADDED · u), and
 * relatively no less than 4 · LEAST_ADDED · u. The share is the fine one if the error is below
 * FINE_ERROR or a k_n is above ORDINARY_K. */
#define COARSE_SHARE 0x1p-4
#define FINE_SHARE 0x1p-9
#define FINE_ERROR 0x1p-33
#define ORDINARY_K 1.6
#define MOST_ADDED 0x1p-11
#define LEAST_ADDED 6

/* The rounding of a formula is bounded closely only if the table's error is below so many times u.
 */
#define NEAR_ROUNDING 64
#define FINE_LENIENCY 1.12
#define ROUGH_LENIENCY 1.4

/* A relative error below this share of the table's is not bounded closely. */
#define NEGLIGIBLE_SHARE 0x1p-14

/* The shapes assume a scale near 1. */
#define LEAST_FAST_K 0.25
#define GREATEST_FAST_K 4

static erffit_status prove_on(double *bound, const table_t *table, double from, double to,
                              const monitor_t *monitor, erffit_message *message) {
    const problem_t *problem = &table->problem;
    *bound = table->verdict.proved;
    if (table->verdict.is_proved && problem->measure == measures + MEASURE_ABS &&
        problem->from == from && problem->to == to)
        return ERFFIT_OK;
    table_t *copy = table_copy(table);
    copy->problem.measure = measures + MEASURE_ABS;
    copy->problem.side = SIDE_BOTH;
    copy->problem.from = from;
    copy->problem.to = to;
    const erffit_status status = prove_table(copy, monitor, message);
    *bound = copy->verdict.proved;
    table_free(copy);
    return status;
}

erffit_status prove_absolute(double *bound, const table_t *table, const monitor_t *monitor,
                             erffit_message *message) {
    return prove_on(bound, table, table->problem.from, table->problem.to, monitor, message);
}

double error_factor(const function_t *function, const target_t *target) {
    return fabs(target->p_per_error) * (function->total == 1 ? 0.5 : 1);
}

static double added_error(const table_t *table, double error) {
    const bool is_fine =
        error <= FINE_ERROR || ball_value(table->k + table->problem.terms - 1) > ORDINARY_K;
    return fmin(error * (is_fine ? FINE_SHARE : COARSE_SHARE), MOST_ADDED);
}

static erffit_status fit_fast(proved_t *found, const goal_t *goal, double absolute) {
    const table_t *table = goal->law->table;
    const measure_t *measure = table->problem.measure;
    const double floor = LEAST_ADDED * unit_roundoff(goal->bits), proved = table->verdict.proved;
    /* An error δ in p is up to 2δ in the square. */
    const double added =
        fmax(added_error(table, fmin(absolute, proved / (measure->is_square ? 2 : 1))), floor);
    const double in_measure = fmax(added_error(table, proved), floor);
    design_t design = {*goal, {added, INFINITY, INFINITY}};
    design.goal.wanted[ERROR_ABSOLUTE] = added;
    if (goal->function->family == FAMILY_ODD) {
        design.allowed.relative = measure->constant == 0 ? in_measure : INFINITY;
        design.allowed.of_tail = measure_needs_end(measure) ? added_error(table, proved) : INFINITY;
        return search_cheapest(found, &design);
    }
    design.allowed.relative = fmax(added, TABLE_TAIL_ERROR);
    if (!measure_needs_end(measure))
        return search_cheapest(found, &design);
    /* Where the type cannot hold a table's tail, the code that comes nearest is taken. */
    design.allowed.relative = design.goal.wanted[ERROR_RELATIVE] = fmax(in_measure, 4 * floor);
    const erffit_status status = search_cheapest(found, &design);
    return status == ERFFIT_FAILED ? search_least(found, &design, ERROR_RELATIVE) : status;
}

static erffit_status prove_formula(proved_t *found, const formula_t *formula, const goal_t *goal) {
    found->candidate = (candidate_t){.program = program_new(goal->bits)};
    const int result = formula_build(&found->candidate, formula, goal);
    if (result < 0)
        return ERFFIT_FAILED;
    program_finish(&found->candidate.program, result);
    found->proof = prove_program(&found->candidate.program, goal, unit_roundoff(goal->bits));
    return found->proof.status == PROOF_HOLDS       ? ERFFIT_OK
           : found->proof.status == PROOF_CANCELLED ? ERFFIT_CANCELLED
                                                    : ERFFIT_FAILED;
}

static goal_t goal_for(const function_t *function, const law_t *law, const code_t *code,
                       const code_options_t *options) {
    const problem_t *problem = &code->stored->problem;
    const bool states_tail = problem_needs_end(problem) && function->family != FAMILY_ODD;
    return (goal_t){
        .function = function,
        .law = law,
        .arithmetic = options->arithmetic,
        .bits = code->bits,
        .from = problem->from,
        .to = problem->to,
        .wanted = {[ERROR_ABSOLUTE] = INFINITY, [ERROR_RELATIVE] = states_tail ? INFINITY : 0},
        .leniency = USUAL_LENIENCY,
        .negligible = {[ERROR_RELATIVE] = NEGLIGIBLE_SHARE * code->stored->verdict.proved}};
}

/* The table's own function is needed for a stated bound, even if it is not exported. */
static bool is_needed(const code_t *code, const function_t *function) {
    const problem_t *problem = &code->stored->problem;
    for (int i = 0; i < code->routine_count; i++)
        if (function_of(code->routines + i) == function)
            return true;
    return code->routine_count > 0 && function == functions + (int)problem->target->native &&
           (problem->side != SIDE_BOTH || !problem->target->has_partition);
}

typedef struct {
    const code_t *code;
    const code_options_t *options;
    const law_t *law;
    const formula_t *formula; /* NULL for fast code */
    double absolute;          /* the table's error */
} task_t;

static erffit_status make_program(proved_t *found, const function_t *function, void *context,
                                  const monitor_t *monitor) {
    const task_t *self = context;
    goal_t goal = goal_for(function, self->law, self->code, self->options);
    goal.monitor = monitor;
    if (!self->formula)
        return fit_fast(found, &goal, self->absolute);
    goal.leniency =
        self->absolute < NEAR_ROUNDING * unit_roundoff(goal.bits) ? FINE_LENIENCY : ROUGH_LENIENCY;
    return prove_formula(found, self->formula, &goal);
}

static erffit_status make_needed(follower_t *self, task_t task) {
    maker_t maker = {.make = make_program, .context = &task, .takes_mirrors = !task.formula};
    for (int i = 0; i < TABLE_FUNCTIONS; i++)
        maker.is_needed[i] = is_needed(task.code, functions + i);
    const erffit_status status = make_programs(self->programs, &maker, task.options->monitor);
    if (status != ERFFIT_OK)
        follower_clear(self);
    return status;
}

/* The code takes the sums that its programs use, and the others are released. */
static void keep_sum(code_t *code, const follower_t *self, sum_t *sum) {
    for (int i = 0; i < code->routine_count && sum; i++) {
        const program_t *program =
            &self->programs[function_of(code->routines + i) - functions].candidate.program;
        for (int j = 0; j < program->count; j++)
            if (program->steps[j].sum == sum) {
                code->sums[code->sum_count++] = sum;
                return;
            }
    }
    sum_free(sum);
}

static erffit_status make_code(follower_t *self, code_t *code, const law_t *law,
                               const code_options_t *options, erffit_message *message) {
    arb_srcptr k = code->stored->k;
    erffit_status status = ERFFIT_FAILED;
    if (options->is_fast && LEAST_FAST_K <= ball_value(k) &&
        ball_value(k + code->stored->problem.terms - 1) <= GREATEST_FAST_K)
        status = make_needed(self, (task_t){code, options, law, NULL, self->absolute});
    code->is_fast = status == ERFFIT_OK;
    if (status == ERFFIT_FAILED) {
        if (options->is_fast)
            message_warn(
                message,
                "no polynomial was found that follows %s closely enough, so its code is not fast",
                code->name);
        const goal_t goal = goal_for(functions, law, code, options);
        const formula_t formula = formula_new(&goal, self->absolute);
        status = make_needed(self, (task_t){code, options, law, &formula, self->absolute});
        keep_sum(code, self, formula.near);
        keep_sum(code, self, formula.far);
    }
    if (status == ERFFIT_FAILED)
        return give_up(message,
                       "the code of %s cannot be proved safe from overflow in %s; its terms differ "
                       "too much in scale",
                       code->name, type_name(code->bits));
    if (status == ERFFIT_CANCELLED)
        return cancelled(message);
    return status;
}

static void add_up(follower_t *self, code_t *code, const code_options_t *options) {
    const problem_t *problem = &code->stored->problem;
    const double proved = code->stored->verdict.proved;
    self->own = self->programs[problem->target->native].proof.positive;
    self->total = code->routine_count == 0 ? self->absolute : 0;
    self->tail = code->routine_count == 0 && problem_needs_end(problem) ? proved : 0;
    for (routine_t *routine = code->routines; routine < code->routines + code->routine_count;
         routine++) {
        const function_t *function = function_of(routine);
        proof_t *proof = &self->programs[function - functions].proof;
        const double factor = error_factor(function, problem->target);
        const double absolute = factor * self->absolute + proof->bounds[ERROR_ABSOLUTE];
        routine->goal = goal_for(function, &true_law, code, options);
        routine->kind = routine->goal.wanted[ERROR_RELATIVE] > 0 ? ERROR_RELATIVE : ERROR_ABSOLUTE;
        routine->bound = routine->kind == ERROR_ABSOLUTE
                             ? absolute
                             : proved + (1 + proved) * proof->bounds[ERROR_RELATIVE];
        proof->outside += factor * self->everywhere;
        self->total = fmax(self->total, absolute);
        self->tail = fmax(self->tail, routine->kind == ERROR_RELATIVE ? routine->bound : 0);
    }
}

erffit_status follow_table(follower_t *self, code_t *code, const code_options_t *options,
                           erffit_message *message) {
    *self = (follower_t){0};
    erffit_status status = prove_absolute(&self->absolute, code->stored, options->monitor, message);
    if (status == ERFFIT_OK && code->routine_count > 0) {
        self->everywhere = self->absolute;
        if (code->stored->problem.from > 0 || isfinite(code->stored->problem.to))
            status =
                prove_on(&self->everywhere, code->stored, 0, INFINITY, options->monitor, message);
        law_t law = law_of_table(code->stored);
        if (status == ERFFIT_OK)
            status = make_code(self, code, &law, options, message);
        law_clear(&law);
    }
    if (status == ERFFIT_OK)
        add_up(self, code, options);
    return status;
}

void follower_clear(follower_t *self) {
    for (int i = 0; i < TABLE_FUNCTIONS; i++)
        program_clear(&self->programs[i].candidate.program);
}
