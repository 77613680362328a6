#include <string.h>

#include "cli/common/picture.h"
#include "fit/proof/proof.h"
#include "study/plot/errors.h"

enum { MAX_CURVES = 16 };

static const option_t plot_options[] = {
    {"log", 0, NULL, .help = "show the size of the error, on a logarithmic axis"},
    {"label", 0, "TEXT", .help = "name the next table in the legend; may repeat", .repeats = true},
    {"output", 'o', "FILE", .help = "draw into FILE: .svg, .png or .pdf; .csv gets the numbers"},
    {0},
};

static erffit_status read_labels(const char **labels, const arguments_t *given,
                                 erffit_message *message) {
    if (given->operand_count > MAX_CURVES)
        return refuse(message, "one picture holds %d tables, not %zu; draw several", MAX_CURVES,
                      given->operand_count);
    const size_t count = arguments_values(labels, MAX_CURVES, given, "label");
    if (count > given->operand_count)
        return refuse(message, "there are more labels than tables; give at most one for each");
    for (size_t i = count; i < given->operand_count; i++)
        labels[i] = given->operands[i];
    return ERFFIT_OK;
}

static erffit_status draw(table_t **tables, const char *const *labels, const arguments_t *given,
                          const monitor_t *monitor, erffit_message *message) {
    const char *name = arguments_value(given, "output");
    picture_t picture;
    erffit_status status =
        picture_open_or_csv(&picture, name && strcmp(name, "-") != 0 ? name : NULL, message);
    if (status != ERFFIT_OK)
        return status;
    for (size_t i = 0; i < given->operand_count && status == ERFFIT_OK; i++)
        status = prove_table(tables[i], monitor, message);
    const bool logarithmic = arguments_value(given, "log") != NULL;
    if (status == ERFFIT_OK && picture.csv)
        status = tabulate_errors(picture.csv, tables, labels, given->operand_count, logarithmic,
                                 monitor, message);
    else if (status == ERFFIT_OK)
        status = draw_errors(picture.script, tables, labels, given->operand_count, logarithmic,
                             monitor, message);
    return picture_close(&picture, status, message);
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    table_t *tables[MAX_CURVES] = {0};
    const char *labels[MAX_CURVES];
    request_t request;
    erffit_status status = arguments_request(&request, given, message);
    if (status == ERFFIT_OK)
        status = read_labels(labels, given, message);
    for (size_t i = 0; i < given->operand_count && status == ERFFIT_OK; i++) {
        status = arguments_table(tables + i, given, i, message);
        if (status == ERFFIT_OK)
            status = request_apply(&request, tables[i], message);
    }
    if (status == ERFFIT_OK)
        status = draw(tables, labels, given, &request.monitor, message);
    for (size_t i = 0; i < MAX_CURVES; i++)
        table_free(tables[i]);
    request_clear(&request);
    return status;
}

const command_t plot_command = {
    .name = "plot",
    .summary = "draw the error curves of tables",
    .usage = "TABLE... [OPTIONS]",
    .description = "Overlays the tables' errors, with their peaks marked: in the terminal, or in\n"
                   "the file of -o. Each table keeps its own measure and range, unless an\n"
                   "option sets them. It needs gnuplot, except for CSV, which has t and a column\n"
                   "for each table.\n",
    .example = "erffit plot paper:4\n"
               "erffit plot paper:1 paper:2 paper:3 --log -o errors.svg\n",
    .options = {kind_options, measure_options, plot_options},
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .run = run,
};
