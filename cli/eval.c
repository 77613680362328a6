#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/common/output.h"
#include "cli/common/progress.h"
#include "format/input/text.h"
#include "format/points.h"
#include "format/rows.h"
#include "model/evaluate.h"
#include "reference/gauss.h"

/* Points are read this many at a time, so a fault in a short input comes before any output. */
enum { BLOCK = 4096 };

/* The relative error of a value that earns a warning. */
#define LARGE_ERROR 0.01

static const option_t function_options[] = {
    {"function", 0, "F", .help = "; q is 1 - cdf", .choices = &function_names},
    {0},
};

static const column_t columns[] = {
    {"t", 10, 0}, {"value", 23, 0}, {"reference", 23, 0}, {"error", 12, 6}};

typedef struct {
    table_t *table;
    erffit_function function;
    evaluator_t *evaluator;
    output_t out;
    rows_t rows;  /* without a stream until the first points are read */
    size_t count; /* of the points printed */
    bool is_on_terminal, warned_of_range, warned_of_error;
} evaluation_t;

static void warn_outside_range(evaluation_t *self, double t, erffit_message *message) {
    const problem_t *problem = &self->table->problem;
    const double scale = function_takes_erf_argument(self->function) ? M_SQRT2 : 1;
    if (self->warned_of_range ||
        !(fabs(t) < problem->from / scale || fabs(t) > problem->to / scale))
        return;
    self->warned_of_range = true;
    char text[NUMBER_TEXT_SIZE];
    message_warn(message,
                 "%s is outside the table's range, %g:%g%s, where its error is not bounded",
                 number_shortest(text, t), problem->from / scale, problem->to / scale,
                 scale != 1 ? " for erf and erfc" : "");
}

static void warn_of_large_error(evaluation_t *self, double t, double reference, double error,
                                erffit_message *message) {
    if (self->warned_of_error || !(fabs(error) > LARGE_ERROR * fabs(reference)))
        return;
    self->warned_of_error = true;
    char text[NUMBER_TEXT_SIZE];
    const target_t *target = self->table->problem.target;
    const bool is_odd = self->function == ERFFIT_P || self->function == ERFFIT_ERF;
    const bool is_native = is_odd == (target->native == ERFFIT_P);
    const char *advice = is_native                        ? "--error rel"
                         : target->formulas[MEASURE_TAIL] ? "--error tail"
                                                          : "--target p --error rel";
    message_warn(message,
                 "at %s the value is %.4g and the true one %.4g, which is off by more than %g%%; "
                 "a table fitted with %s bounds this relative error",
                 number_shortest(text, t), evaluator_value(self->evaluator, t), reference,
                 100 * LARGE_ERROR, advice);
}

static void print_point(evaluation_t *self, double t, erffit_message *message) {
    const double value = evaluator_value(self->evaluator, t);
    const double reference = gauss_value(self->function, t);
    const double error = evaluator_difference(self->evaluator, t);
    warn_outside_range(self, t, message);
    warn_of_large_error(self, t, reference, error, message);
    print_warning(message);
    if (self->is_on_terminal)
        progress_erase();
    rows_number(&self->rows, t);
    rows_number(&self->rows, value);
    rows_number(&self->rows, reference);
    rows_number(&self->rows, error);
}

/* These points take the work from the fraction `from` to `to`. Both are NaN if that is unknown. */
static erffit_status print_points(evaluation_t *self, const double *points, size_t count,
                                  double from, double to, erffit_message *message) {
    print_held_warning();
    print_warning(message);
    progress_make_room(self->out.stream);
    if (!self->rows.stream)
        self->rows = rows_begin(self->out.stream, self->out.format, columns, COUNT_OF(columns));
    char stage[64] = "evaluating";
    if (isnan(to) && self->count > 0)
        snprintf(stage, sizeof stage, "evaluating, %zu points done", self->count);
    for (size_t i = 0; i < count; i++) {
        if (monitor_cancels(&terminal_monitor, stage,
                            from + (to - from) * (double)i / (double)count))
            return cancelled(message);
        print_point(self, points[i], message);
    }
    self->count += count;
    return ERFFIT_OK;
}

/* The fraction of standard input that has been read, or NaN if it is not a file. */
static double input_fraction(void) {
    struct stat input;
    if (fstat(STDIN_FILENO, &input) != 0 || !S_ISREG(input.st_mode) || input.st_size == 0)
        return NAN;
    return (double)ftello(stdin) / (double)input.st_size;
}

static erffit_status print_operands(evaluation_t *self, const char *const *words, size_t count,
                                    erffit_message *message) {
    double *points = flint_calloc(count, sizeof *points);
    erffit_status status = ERFFIT_OK;
    for (size_t i = 0; i < count && status == ERFFIT_OK; i++)
        status = point_read(points + i, words[i], message);
    if (status == ERFFIT_OK)
        status = print_points(self, points, count, 0, 1, message);
    flint_free(points);
    return status;
}

static erffit_status print_input(evaluation_t *self, erffit_message *message) {
    const size_t block = isatty(STDIN_FILENO) ? 1 : BLOCK;
    point_reader_t *input = points_new(stdin);
    double points[BLOCK];
    erffit_status status = ERFFIT_OK;
    for (size_t count = block;
         status == ERFFIT_OK && count == block && !ferror(self->out.stream);) {
        if (block == 1) /* someone is typing */
            progress_erase();
        const double from = input_fraction();
        status = text_in_file(points_read(input, points, &count, message), "-", message);
        if (status == ERFFIT_OK)
            status = print_points(self, points, count, from, input_fraction(), message);
    }
    points_free(input);
    return status;
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    const size_t count = given->operand_count - 1;
    if (count == 0 && strcmp(given->operands[0], "-") == 0)
        return refuse(message, "standard input cannot hold both the table and the points; give "
                               "the points as arguments");
    const int function = arguments_choice(given, "function", message);
    if (function < 0)
        return ERFFIT_BAD_INPUT;
    evaluation_t self = {.function = (erffit_function)function};
    erffit_status status = arguments_table(&self.table, given, 0, message);
    const char *target = arguments_value(given, "target");
    if (status == ERFFIT_OK && target &&
        arguments_choice(given, "target", NULL) != self.table->problem.target->index)
        status = refuse(message, "the table's target is %s and not %s; leave --target out",
                        self.table->problem.target->name, target);
    if (status == ERFFIT_OK)
        status = output_open_given(&self.out, given, message);
    if (status == ERFFIT_OK) {
        if (!arguments_value(given, "function"))
            self.function = self.table->problem.target->native;
        self.is_on_terminal = isatty(fileno(self.out.stream));
        self.evaluator = evaluator_new(self.table, self.function);
        status = count > 0 ? print_operands(&self, given->operands + 1, count, message)
                           : print_input(&self, message);
        if (status == ERFFIT_OK)
            rows_end(&self.rows);
        status = output_close(&self.out, status, message);
    }
    evaluator_free(self.evaluator);
    table_free(self.table);
    return status;
}

const command_t eval_command = {
    .name = "eval",
    .summary = "a table's value at given points, beside the true one",
    .usage = "TABLE [T...] [OPTIONS]",
    .description = "Prints the table's value at each T, the true value, and their difference,\n"
                   "which is computed in higher precision than either. With no T it reads the\n"
                   "points from standard input: a list, or the column t of a CSV file. It warns\n"
                   "once if a value is off by more than 1% of the true one. For a table of the\n"
                   "target q, the default function is q.\n",
    .example = "erffit eval paper:4 0.5 -1 sqrt2\n"
               "seq 0 0.5 9 | erffit eval paper:4 --function q --format csv\n",
    .options = {function_options, kind_options, output_options},
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .run = run,
};
