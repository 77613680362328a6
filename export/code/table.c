#include "export/code/table.h"

#include "base/shell.h"
#include "export/code/follow.h"
#include "export/code/shortest.h"
#include "export/code/statement.h"
#include "fit/proof/proof.h"
#include "fit/rounding/convert.h"

/* The search for a tolerance tries so many terms at most. The tail to t = 37 needs about 19 for the
 * target p. */
enum { MOST_TERMS_WITH_ROOT = 32, MOST_TERMS_WITHOUT = 64, ROUGH_DIGITS = 4 };

static const char *max_error_meaning(const code_t *self, const follower_t *follower) {
    if (self->routine_count == 0)
        return "the table's greatest absolute error on the range";
    return follower->programs[ERFFIT_GELU].candidate.program.count > 0
               ? "the greatest absolute error on the range; in gelu, over |x|"
               : "the greatest absolute error on the range";
}

/* Whether the target's own function, p or q, is exported. */
static bool has_native(const code_t *self, const target_t *target) {
    for (int i = 0; i < self->routine_count; i++)
        if (function_of(self->routines + i) == functions + (int)target->native)
            return true;
    return false;
}

/* A bound of the code of p or q also holds for the table's formula, and is stated of that where the
 * function is not exported. */
static void state_bounds(code_t *self, const follower_t *follower) {
    const table_t *table = self->stored;
    const target_t *target = table->problem.target;
    const bool has_code = self->routine_count > 0, is_of_code = has_native(self, target);
    const char *own = is_of_code ? functions[target->native].name : target->approximation;
    const char *variable = is_of_code ? "x" : "t";
    state_bound(self, "MAX_ERROR", follower->total, ERROR_ABSOLUTE, "%s",
                max_error_meaning(self, follower));
    if (!target->has_partition)
        state_bound(self, "MAX_Q_ERROR", follower->absolute + follower->own, ERROR_ABSOLUTE,
                    "the greatest absolute error of %s on the range, for %s >= 0", own, variable);
    if (follower->tail > 0)
        state_bound(self, "MAX_TAIL_ERROR", follower->tail, ERROR_RELATIVE,
                    has_code ? "the greatest relative error on the range, except in p and erf"
                             : "the greatest relative error of the table's tail on the range");
    if (table->problem.side != SIDE_BOTH && has_code)
        state_bound(self, "MAX_CROSSING",
                    follower->own + (table->verdict.keeps_side ? 0 : follower->absolute),
                    ERROR_ABSOLUTE, "how far %s may be on the wrong side on the range, for %s >= 0",
                    own, variable);
}

static void describe(code_t *self, const follower_t *follower) {
    const table_t *table = self->stored;
    const problem_t *problem = &table->problem;
    const target_t *target = problem->target;
    char from[NUMBER_TEXT_SIZE], to[NUMBER_TEXT_SIZE], bound[NUMBER_TEXT_SIZE];
    buffer_t text = {0};
    buffer_add(
        &text, "%s, N = %ld.",
        target->has_partition
            ? "P(t) = erf(t/sqrt 2) by P(k,t) = sqrt(1 - sum w_n exp(-k_n^2 t^2/2) / sum w_n)"
            : "q(t) = erfc(t/sqrt 2)/2 by q(a,b,t) = sum a_n exp(-b_n t^2) for t >= 0",
        problem->terms);
    if (table->origin.command && table->origin.command[0]) {
        buffer_add(&text, "\n Table from  ");
        shell_escape(&text, table->origin.command, " ()'");
    }
    buffer_add(&text, "\n Range       %s <= |t| <= %s%s", number_shortest(from, problem->from),
               number_shortest(to, problem->to),
               self->routine_count > 0 ? ", where t = x, or t = x sqrt 2 in erf and erfc" : "");
    buffer_add(&text, "\n Measure     %s: |%s| <= %s, proved for the coefficients below",
               problem->measure->name, problem_formula(problem),
               bound_text(bound, table->verdict.proved, ERROR_ABSOLUTE));
    if (problem->side != SIDE_BOTH && table->verdict.keeps_side)
        buffer_add(&text, "\n Side        %s is never %s %s for t >= 0 on the range (proved)",
                   target->approximation, problem->side == SIDE_UPPER ? "below" : "above",
                   target->function);
    else if (problem->side != SIDE_BOTH)
        buffer_add(&text, "\n Side        these coefficients are NOT proved to keep to one side");
    if (self->routine_count > 0) {
        double own = 0;
        for (int i = 0; i < TABLE_FUNCTIONS; i++)
            own = fmax(own, follower->programs[i].proof.bounds[ERROR_ABSOLUTE]);
        buffer_add(&text, "\n Error       %s from the coefficients, in %s, and at most",
                   bound_text(bound, follower->absolute, ERROR_ABSOLUTE),
                   functions[target->native].name);
        buffer_add(
            &text, "\n             %s from %s, in any function (absolute, proved on the range)",
            bound_text(bound, own, ERROR_ABSOLUTE), self->is_fast ? "the fast code" : "rounding");
    }
    if (self->is_fast)
        buffer_add(&text,
                   "\nThe code does not use the coefficients. It is fitted to follow this table.");
    if (self->routine_count > 0 && !target->has_partition)
        buffer_add(&text,
                   "\nThe rest follows by symmetry, so it jumps at 0 unless the a_n sum to 1/2.");
    self->description = text.text;
}

bool table_fits_type(const table_t *table, int bits) {
    for (slong n = 0; n < table->problem.terms; n++) {
        const double weight = fabs(ball_value(table->w + n));
        if ((weight > 0 && weight < least_normal(bits)) ||
            ball_value(table->k + n) > greatest_number(bits))
            return false;
    }
    return true;
}

static erffit_status follow(follower_t *follower, code_t *self, const code_options_t *options,
                            erffit_message *message) {
    *follower = (follower_t){0};
    const bool fits = table_fits_type(self->stored, self->bits);
    const erffit_status status = fits ? follow_table(follower, self, options, message) : ERFFIT_OK;
    if (status == ERFFIT_OK &&
        !(fits && fmax(follower->total, follower->tail) < 1 / least_normal(self->bits)))
        return refuse(message, "a coefficient of %s, or its error, is outside the range of %s",
                      self->name, type_name(self->bits));
    return status;
}

static void finish(code_t *self, follower_t *follower) {
    state_bounds(self, follower);
    describe(self, follower);
    for (routine_t *routine = self->routines; routine < self->routines + self->routine_count;
         routine++)
        routine_take(routine, follower->programs + (routine->goal.function - functions));
}

static erffit_status warn_of_losses(const code_t *self, const follower_t *follower,
                                    const table_t *source, const monitor_t *monitor,
                                    erffit_message *message) {
    const target_t *target = source->problem.target;
    if (!self->stored->verdict.keeps_side)
        message_warn(message, "%s as exported is not proved to be %s bound", self->name,
                     source->problem.side == SIDE_UPPER ? "an upper" : "a lower");
    double own = follower->absolute;
    const erffit_status status = source->problem.precision > self->bits
                                     ? prove_absolute(&own, source, monitor, message)
                                     : ERFFIT_OK;
    const double now = target->has_partition ? follower->total : follower->absolute + follower->own;
    char before[NUMBER_TEXT_SIZE], after[NUMBER_TEXT_SIZE];
    if (status == ERFFIT_OK && now > TOLERATED_GROWTH * own)
        message_warn(message, "%s cannot hold the accuracy of %s: its error of %s becomes %s",
                     type_name(self->bits), self->name, number_ceiling(before, own, ROUGH_DIGITS),
                     bound_text(after, now, ERROR_ABSOLUTE));
    return status;
}

erffit_status code_from_table(code_t *self, const table_t *source, const code_options_t *options,
                              erffit_message *message) {
    follower_t follower = {0};
    table_t *proved = table_copy(source);
    erffit_status status =
        proved->verdict.is_proved ? ERFFIT_OK : prove_table(proved, options->monitor, message);
    if (status == ERFFIT_OK)
        status = convert_table(&self->stored, proved, self->bits, options->monitor, message);
    if (status == ERFFIT_OK)
        status = follow(&follower, self, options, message);
    if (status == ERFFIT_OK)
        status = warn_of_losses(self, &follower, proved, options->monitor, message);
    if (status == ERFFIT_OK)
        finish(self, &follower);
    follower_clear(&follower);
    table_free(proved);
    return status;
}

/* The bound that a tolerance applies to, as it is printed. Without a function of the tail, the tail
 * measure asks that of the table, and of the absolute error too. */
static double achieved(const code_t *self, const follower_t *follower) {
    if (follower->tail > 0)
        return bound_as_printed(follower->tail, ERROR_RELATIVE);
    const double table =
        problem_needs_end(&self->stored->problem) ? self->stored->verdict.proved : 0;
    return bound_as_printed(fmax(follower->total, table), ERROR_ABSOLUTE);
}

/* The error that the table itself may have. */
static double table_tolerance(const code_t *self, const code_options_t *options) {
    double factor = self->routine_count == 0 || problem_needs_end(&options->problem) ? 1 : 0;
    for (int i = 0; i < self->routine_count && !problem_needs_end(&options->problem); i++)
        factor =
            fmax(factor, error_factor(function_of(self->routines + i), options->problem.target));
    return options->tolerance / factor;
}

typedef struct {
    code_t *code;
    const code_options_t *options;
    erffit_message *message;
} trial_t;

static erffit_status try_code(void *context, table_t *table, double *error) {
    const trial_t *self = context;
    follower_t follower;
    self->code->stored = table;
    const erffit_status status = follow(&follower, self->code, self->options, self->message);
    *error = status == ERFFIT_OK ? achieved(self->code, &follower) : INFINITY;
    if (*error <= self->options->tolerance)
        finish(self->code, &follower);
    else
        code_clear(self->code);
    follower_clear(&follower);
    return status;
}

/* More terms lessen the table's error but add to the rounding, so the search ends when two in a row
 * gain nothing. Every table is tried whose error is below 100 u, so that the least bound is known.
 */
erffit_status code_from_shortest_table(code_t *self, const code_options_t *options,
                                       erffit_message *message) {
    request_t request = request_default();
    request.problem = options->problem;
    request.problem.precision = self->bits;
    request.problem.weights = WEIGHTS_FREE;
    request.monitor = *options->monitor;
    erffit_status status = problem_validate(&request.problem, message);
    if (status != ERFFIT_OK)
        return status;
    const shortest_search_t search = {
        .request = request,
        .tolerance = options->tolerance,
        .first_error = fmax(table_tolerance(self, options), 100 * unit_roundoff(self->bits)),
        .most_terms =
            request.problem.target->has_partition ? MOST_TERMS_WITH_ROOT : MOST_TERMS_WITHOUT,
        .most_idle = 2,
        .export_table = try_code,
        .context = &(trial_t){self, options, message}};
    shortest_t found;
    status = find_shortest(&found, &search, message);
    if (status != ERFFIT_OK || found.error <= options->tolerance)
        return status;
    if (found.idle > 0)
        return report_least(self, options, two_digits_above(found.error), message);
    char text[NUMBER_TEXT_SIZE];
    return give_up(message,
                   "a tolerance of %g is not met with %ld terms, the most that erffit tries; the "
                   "least that works is %s",
                   options->tolerance, search.most_terms,
                   number_ceiling(text, found.error * (1 + 1e-3), 2));
}
