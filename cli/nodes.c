#include "cli/common/picture.h"
#include "cli/common/progress.h"
#include "format/rows.h"
#include "study/nodes/optimize.h"
#include "study/plot/sweep.h"

#define NEAR_OPTIMUM 1.01

static const option_t nodes_options[] = {
    {"nodes", 0, "SPEC", .help = "a list, a sweep or a family; may repeat", .repeats = true,
     .is_local = true},
    {"optimize", 0, NULL, .help = "search for the best nodes, and print them last"},
    {"plot", 0, "FILE", .help = "draw a sweep of one or two nodes: .svg, .png, .pdf or .csv"},
    {0},
};

typedef struct {
    const experiment_t *study;
    rows_t rows;
    const picture_t *picture; /* zeroed if none is wanted */
    slong seen;
} report_t;

static void print_trial(report_t *self, const trial_t *row) {
    rows_t *rows = &self->rows;
    progress_make_room(rows->stream);
    rows_list(rows, row->nodes, (size_t)row->count);
    rows_text(rows, outcome_name(row->outcome));
    const table_t *solution = row->solution;
    if (solution) {
        rows_number(rows, solution->verdict.max);
        rows_number(rows, solution->verdict.max / self->study->optimum->verdict.max);
        rows_centres(rows, solution->k, solution->problem.terms);
        if (solution->problem.weights == WEIGHTS_FREE)
            rows_centres(rows, solution->w, solution->problem.terms);
    }
    while (rows->cells % rows->column_count != 0)
        rows_missing(rows);
    fflush(rows->stream);
}

static bool observe(void *context, const trial_t *row) {
    report_t *self = context;
    print_trial(self, row);
    if (self->picture->script)
        draw_sweep_point(self->picture->script, self->study, row, self->seen++);
    if (self->picture->csv)
        tabulate_sweep_point(self->picture->csv, self->study, row, self->seen++);
    return !ferror(self->rows.stream);
}

static erffit_status optimize(report_t *self, experiment_t *study, erffit_message *message) {
    const erffit_status status =
        trial_optimize(&study->best, &study->request, study->optimum, message);
    if (status != ERFFIT_OK)
        return status;
    print_trial(self, &study->best);
    const table_t *optimum = study->optimum;
    const slong count = study->best.count, zeros = error_zeros(NULL, count, optimum);
    if (study->best.outcome != NODES_SOLVED)
        message_warn(message, "the search found no nodes that solve inside the intervals; "
                              "'erffit fit' needs none");
    else if (zeros < count && optimum->verdict.grade == GRADE_OPTIMAL &&
             study->best.solution->verdict.max > NEAR_OPTIMUM * optimum->verdict.max)
        message_warn(message,
                     "the search ends above the optimum, whose error has only %ld zeros for the "
                     "%ld nodes; 'erffit fit' finds it",
                     zeros, count);
    return ERFFIT_OK;
}

static erffit_status conduct(experiment_t *study, const picture_t *picture,
                             const arguments_t *given, erffit_message *message) {
    output_t out;
    erffit_status status = output_open_given(&out, given, message);
    if (status != ERFFIT_OK)
        return status;
    const problem_t *problem = &study->request.problem;
    const column_t columns[] = {
        {"nodes", (NODE_DIGITS + 3) * (int)nodes_needed(problem) - 1, NODE_DIGITS},
        {"status", 17, 0},
        {"max_error", 10, 5},
        {"ratio", 9, 4},
        {"k", 12 * (int)problem->terms - 1, 10},
        {"w", 0, 10}};
    const size_t shown = COUNT_OF(columns) - (problem->weights != WEIGHTS_FREE);
    report_t self = {study, rows_begin(out.stream, out.format, columns, shown), picture, 0};
    status = experiment_run(study, observe, &self, message);
    if (status == ERFFIT_OK && picture->script)
        draw_sweep(picture->script, study);
    if (status == ERFFIT_OK && arguments_value(given, "optimize"))
        status = optimize(&self, study, message);
    progress_make_room(out.stream);
    rows_end(&self.rows);
    return output_close(&out, status, message);
}

static erffit_status conduct_and_draw(experiment_t *study, const arguments_t *given,
                                      erffit_message *message) {
    const char *name = arguments_value(given, "plot");
    if (study->total == 0 && !arguments_value(given, "optimize"))
        return refuse(message, "there are no nodes to try; give --nodes 1,sqrt2,2 or --optimize");
    picture_t picture = {0};
    if (!name)
        return conduct(study, &picture, given, message);
    erffit_status status = draw_sweep_validate(study, message);
    if (status == ERFFIT_OK)
        status = picture_open_or_csv(&picture, name, message);
    if (status != ERFFIT_OK)
        return status;
    return picture_close(&picture, conduct(study, &picture, given, message), message);
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    const char **specs =
        flint_calloc(given->setting_count + given->operand_count + 1, sizeof(const char *));
    size_t count = arguments_values(specs, given->setting_count, given, "nodes");
    for (size_t i = 0; i < given->operand_count; i++)
        specs[count++] = given->operands[i];
    request_t request;
    erffit_status status = arguments_request(&request, given, message);
    if (status == ERFFIT_OK) {
        experiment_t study;
        status = experiment_init(&study, &request, specs, count, message);
        if (status == ERFFIT_OK)
            status = conduct_and_draw(&study, given, message);
        experiment_clear(&study);
    }
    request_clear(&request);
    flint_free((void *)specs);
    return status;
}

const command_t nodes_command = {
    .name = "nodes",
    .summary = "try choices of the nodes where Q(t) = 0",
    .usage = "--nodes SPEC... [OPTIONS]",
    .description =
        "Solves Q(t) = 0 at each set of nodes, and prints the status, the largest error\n"
        "and its ratio to the optimum, and k. N terms take N nodes, or 2N - 1 with free\n"
        "weights. A SPEC is a list (1,sqrt2,2), a sweep in which any entry is\n"
        "FROM:TO:STEP, or a family over a span: uniform:A:B, geometric:A:B or\n"
        "chebyshev:A:B. One run takes up to 1000000 sets. The weights are equal,\n"
        "listed or free; binary and ternary ones have no single solution to show.\n",
    .example = "erffit nodes --weights 1/2,1/4,1/4 --nodes 1,sqrt2,2 --optimize\n"
               "erffit nodes --weights 1/2,1/4,1/4 --nodes 0.5:1.2:0.1,sqrt2,2:3:0.25\n"
               "erffit nodes -n 3 --weights free --nodes uniform:0.5:3 chebyshev:0:4\n",
    .options = {size_options, nodes_options, measure_options, precision_options, output_options},
    .most_operands = SIZE_MAX,
    .run = run,
};
