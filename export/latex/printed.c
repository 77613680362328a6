#include "export/latex/printed.h"

#include <float.h>
#include <stdlib.h>

#include "fit/choice/terms.h"
#include "fit/fit.h"
#include "fit/proof/proof.h"
#include "fit/rounding/convert.h"
#include "fit/rounding/decimals.h"
#include "model/storage.h"

enum {
    BOUND_DIGITS = 4,
    LARGE_BOUND_DIGITS = 6, /* above 1e-5, as in exported code */
    SPARE_BITS = 32,        /* of a table that is fitted only to be rounded to decimals */
    IDLE_TERMS = 3          /* the search for a tolerance ends after this many N without a gain */
};

/* Warn when printing makes the error this many times the table's own. */
#define TOLERATED_GROWTH 1.25

/* Writes the shortest decimal of an end of the range. Returns that end, or the next double toward
 * `outside` if the decimal may lie between the two. */
static double print_end(char *text, double end, double outside) {
    LOCAL(arb, decimal, stored);
    number_read(decimal, NULL, number_shortest(text, end));
    arb_set_d(stored, end);
    const bool is_within = outside < end ? arb_ge(decimal, stored) : arb_le(decimal, stored);
    return is_within ? end : nextafter(end, outside);
}

static erffit_status choose_decimals(printed_t *self, const table_t *stored,
                                     const print_options_t *options, erffit_message *message) {
    return options->digits
               ? decimals_round(&self->table, stored, options->digits, options->monitor, message)
               : decimals_in_full(&self->table, stored, options->monitor, message);
}

/* The range is printed as the user typed it, and the proofs cover that. A table may touch the true
 * function at an end so closely that its side is then lost; its ends are rounded inward instead. */
static erffit_status print(printed_t *self, const table_t *stored, const print_options_t *options,
                           erffit_message *message) {
    const problem_t *problem = &stored->problem;
    table_t wider = *stored; /* it only borrows its contents */
    wider.problem.from = print_end(self->from, problem->from, 0);
    wider.problem.to = print_end(self->to, problem->to, INFINITY);
    erffit_status status = choose_decimals(self, &wider, options, message);
    if (status == ERFFIT_OK && stored->verdict.keeps_side && !self->table->verdict.keeps_side &&
        (wider.problem.from < problem->from || wider.problem.to > problem->to)) {
        if (wider.problem.from < problem->from)
            number_above(self->from, problem->from);
        if (wider.problem.to > problem->to)
            number_below(self->to, problem->to);
        table_free(self->table);
        status = choose_decimals(self, stored, options, message);
    }
    if (status == ERFFIT_OK) {
        const double proved = self->table->verdict.proved;
        number_ceiling(self->bound, proved, proved > 1e-5 ? LARGE_BOUND_DIGITS : BOUND_DIGITS);
    }
    return status;
}

/* "float" or "4 digits". Returns `text`. */
static const char *name_numbers(char text[NUMBER_TEXT_SIZE], const print_options_t *options) {
    if (options->digits)
        snprintf(text, NUMBER_TEXT_SIZE, "%ld digit%s", options->digits,
                 options->digits > 1 ? "s" : "");
    else
        snprintf(text, NUMBER_TEXT_SIZE, "%s", options->bits == FLOAT_BITS ? "float" : "double");
    return text;
}

static void warn_of_losses(const printed_t *self, const table_t *source, const char *name,
                           const print_options_t *options, erffit_message *message) {
    const table_t *table = self->table;
    char numbers[NUMBER_TEXT_SIZE], before[NUMBER_TEXT_SIZE];
    if (!table->verdict.keeps_side)
        message_warn(message, "%s as exported is not proved to be %s bound", name,
                     source->problem.side == SIDE_UPPER ? "an upper" : "a lower");
    if (table->problem.exact_at_zero && table_origin_error(table) != 0)
        message_warn(message, "%s as exported is not exact at zero", name);
    if (table->verdict.proved > TOLERATED_GROWTH * source->verdict.proved)
        message_warn(message, "in %s, the error of %s grows from %s to %s",
                     name_numbers(numbers, options), name,
                     number_ceiling(before, source->verdict.proved, BOUND_DIGITS), self->bound);
}

static bool has_normal_floats(const table_t *table) {
    for (slong n = 0; n < table->problem.terms; n++)
        if (!arb_is_zero(table->w + n) && fabs(ball_value(table->w + n)) < FLT_MIN)
            return false;
    return true;
}

erffit_status printed_from_table(printed_t *self, const table_t *source, const char *name,
                                 const print_options_t *options, erffit_message *message) {
    table_t *proved = table_copy(source), *stored = NULL;
    erffit_status status =
        proved->verdict.is_proved ? ERFFIT_OK : prove_table(proved, options->monitor, message);
    if (status == ERFFIT_OK && options->bits)
        status = convert_table(&stored, proved, options->bits, options->monitor, message);
    if (status == ERFFIT_OK && options->bits == FLOAT_BITS && !has_normal_floats(stored))
        status = refuse(message, "a coefficient of %s is outside the range of float", name);
    if (status == ERFFIT_OK)
        status = print(self, stored ? stored : proved, options, message);
    if (status == ERFFIT_OK)
        warn_of_losses(self, proved, name, options, message);
    table_free(stored);
    table_free(proved);
    return status;
}

static request_t request_for(const problem_t *problem, double tolerance,
                             const print_options_t *options) {
    request_t request = request_default();
    problem_t decimal = *problem;
    storage_use_digits(&decimal, options->digits);
    request.problem = *problem;
    request.problem.weights = WEIGHTS_FREE;
    request.problem.precision =
        options->bits ? options->bits
                      : FLINT_MIN(FLINT_MAX(decimal.precision + SPARE_BITS, DOUBLE_BITS), MAX_BITS);
    request.tolerance = tolerance;
    request.monitor = *options->monitor;
    return request;
}

/* The N at which to start: that of the shortest binary table within the tolerance, or 1 if there is
 * none. */
static erffit_status first_terms(slong *terms, const request_t *request, erffit_message *message) {
    rounded_t found;
    const erffit_status status = terms_search(&found, request, NULL);
    *terms = found.table ? found.table->problem.terms : 1;
    table_free(found.table);
    return status == ERFFIT_CANCELLED ? cancelled(message) : ERFFIT_OK;
}

erffit_status printed_from_tolerance(printed_t *self, const problem_t *problem, double tolerance,
                                     const print_options_t *options, erffit_message *message) {
    request_t request = request_for(problem, tolerance, options);
    const slong most = method_most_terms(request.method, &request.problem);
    slong terms = 1, best_terms = 0;
    erffit_status status = problem_validate(&request.problem, message);
    if (status == ERFFIT_OK)
        status = first_terms(&terms, &request, message);
    double least = INFINITY;
    for (int idle = 0; status == ERFFIT_OK && terms <= most && idle < IDLE_TERMS; terms++) {
        request.problem.terms = terms;
        const job_t job = request_job(&request, &request.problem, NULL);
        table_t *stored;
        status = fit_job(&stored, &job, message);
        if (status == ERFFIT_OK)
            status = print(self, stored, options, message);
        table_free(stored);
        const double bound = strtod(self->bound, NULL);
        if (status != ERFFIT_OK || bound <= tolerance)
            return status;
        idle = bound < 0.99 * least ? 0 : idle + 1;
        best_terms = bound < least ? terms : best_terms;
        least = fmin(least, bound);
        table_free(self->table);
        self->table = NULL;
    }
    if (status != ERFFIT_OK)
        return status;
    char numbers[NUMBER_TEXT_SIZE], text[NUMBER_TEXT_SIZE];
    return give_up(message,
                   "no table in %s was found within %g; the best that was tried has %s, with N = "
                   "%ld; %s",
                   name_numbers(numbers, options), tolerance, number_ceiling(text, least, 3),
                   best_terms,
                   terms > most    ? "ask for less"
                   : options->bits ? "leave --type out, and give enough --digits"
                                   : "give more --digits");
}
