#include "export/latex/printed.h"

#include <stdlib.h>

#include "export/code/shortest.h"
#include "export/code/table.h"
#include "fit/proof/proof.h"
#include "fit/rounding/convert.h"
#include "fit/rounding/decimals.h"
#include "fit/rounding/rounding.h"

enum {
    BOUND_DIGITS = 4,
    LARGE_BOUND_DIGITS = 6, /* above 1e-5, as in exported code */
    MORE_BITS = 32,
    /* Of a table that is fitted only to be rounded to decimals. With fewer, time would go into
       rounding the longer ones to binary. */
    UNROUNDED_BITS = 256,
    /* The search for a tolerance ends after this many N without a gain. The error of decimals does
       not fall steadily. */
    IDLE_TERMS = 4,
    IDLE_DECIMAL_TERMS = 8
};

#define NEGLIGIBLE_PART 1e-3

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

erffit_status printed_from_table(printed_t *self, const table_t *source, const char *name,
                                 const print_options_t *options, erffit_message *message) {
    table_t *proved = table_copy(source), *stored = NULL;
    erffit_status status =
        proved->verdict.is_proved ? ERFFIT_OK : prove_table(proved, options->monitor, message);
    if (status == ERFFIT_OK && options->bits)
        status = convert_table(&stored, proved, options->bits, options->monitor, message);
    if (status == ERFFIT_OK && options->bits == FLOAT_BITS && !table_fits_type(stored, FLOAT_BITS))
        status = refuse(message, "a coefficient of %s is outside the range of float", name);
    if (status == ERFFIT_OK)
        status = print(self, stored ? stored : proved, options, message);
    if (status == ERFFIT_OK)
        warn_of_losses(self, proved, name, options, message);
    table_free(stored);
    table_free(proved);
    return status;
}

/* Without a type, the precision is raised until it does not limit the tolerance. */
static request_t request_for(const problem_t *problem, double tolerance,
                             const print_options_t *options) {
    request_t request = request_default();
    request.problem = *problem;
    request.monitor = *options->monitor;
    while (!options->bits && request.problem.precision + MORE_BITS <= MAX_BITS &&
           rounding_error_limit(&request.problem) > NEGLIGIBLE_PART * tolerance)
        request.problem.precision += MORE_BITS;
    return request;
}

/* The search starts at a table that is within the tolerance, or so good that rounding may decide
 * its error. So every tolerance that is out of reach tries the same tables. */
static double first_error(problem_t problem, double tolerance, slong digits) {
    if (digits)
        storage_use_digits(&problem, digits);
    return fmax(tolerance, rounding_error_limit(&problem));
}

typedef struct {
    printed_t *printed;
    const print_options_t *options;
    erffit_message *message;
} trial_t;

static erffit_status try_printing(void *context, table_t *table, double *error) {
    const trial_t *self = context;
    table_free(self->printed->table);
    self->printed->table = NULL;
    const erffit_status status = print(self->printed, table, self->options, self->message);
    *error = status == ERFFIT_OK ? strtod(self->printed->bound, NULL) : INFINITY;
    table_free(table);
    return status;
}

erffit_status printed_from_tolerance(printed_t *self, const problem_t *problem, double tolerance,
                                     const print_options_t *options, erffit_message *message) {
    problem_t wanted = *problem;
    wanted.weights = WEIGHTS_FREE;
    wanted.precision = options->bits     ? options->bits
                       : options->digits ? UNROUNDED_BITS
                                         : DOUBLE_BITS;
    erffit_status status = problem_validate(&wanted, message);
    if (status != ERFFIT_OK)
        return status;
    const request_t request = request_for(&wanted, tolerance, options);
    const shortest_search_t search = {
        .request = request,
        .tolerance = tolerance,
        .first_error = first_error(request.problem, tolerance, options->digits),
        .most_terms = method_most_terms(request.method, &request.problem),
        .most_idle = options->digits ? IDLE_DECIMAL_TERMS : IDLE_TERMS,
        .export_table = try_printing,
        .context = &(trial_t){self, options, message}};
    shortest_t found;
    status = find_shortest(&found, &search, message);
    if (status != ERFFIT_OK || found.error <= tolerance)
        return status;
    char text[NUMBER_TEXT_SIZE];
    return give_up(message,
                   "no table was found within %g; the best that was tried has %s, with N = "
                   "%ld; %s",
                   tolerance, number_ceiling(text, found.error, 3), found.terms,
                   found.last_terms == search.most_terms ? "ask for less"
                   : options->bits                       ? "leave --type out"
                                                         : "give more --digits");
}
