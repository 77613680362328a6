#include "cli/commands.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "fit/audit.h"
#include "fit/fit.h"
#include "format/table.h"

static const option check_options[] = {
    {"k", 0, "LIST", "check these k instead of a TABLE: 1.01,1.23345", false},
    {"weights", 0, "LIST", "their weights, such as 1/2,1/4,1/4 (default equal)", false},
    {"max", 0, "E", "fail unless the proved error is at most E", false},
    {0},
};

static erffit_status read_table(table **subject, const arguments *given, erffit_message *message) {
    const char *k = arguments_value(given, "k"), *w = arguments_value(given, "weights");
    if (!k && given->operand_count == 0)
        return refuse(message, "there is nothing to check; give a TABLE, or --k 1.01,1.23345");
    if (given->operand_count > 0 && (k || w))
        return refuse(message,
                      "a TABLE has its own k and weights; leave out either '%.40s' or --%s",
                      given->operands[0], k ? "k" : "weights");
    return k ? table_from_lists(subject, k, w, message)
             : table_load(subject, given->operands[0], message);
}

static erffit_status read_limit(double *limit, const char *text, erffit_message *message) {
    *limit = INFINITY;
    if (text && !(number_read_double(limit, text) && *limit > 0))
        return refuse(message, "--max must be a positive number such as 1e-9, not '%.40s'", text);
    return ERFFIT_OK;
}

static erffit_status print_judged(table *subject, const arguments *given, erffit_message *message) {
    output out;
    erffit_status status = output_open_given(&out, given, message);
    if (status != ERFFIT_OK)
        return status;
    print_warning(message);
    status = fit_judge(subject, &terminal_monitor, message);
    progress_erase();
    if (status == ERFFIT_OK)
        table_write(out.stream, subject, out.format);
    return output_close(&out, status, message);
}

static erffit_status check_demands(const table *subject, double limit, erffit_message *message) {
    const verdict *found = &subject->verdict;
    char text[NUMBER_TEXT_SIZE];
    if (found->max > limit)
        return give_up(message, "the error reaches %.9g at t = %.6g, which is above --max %.9g",
                       found->max, found->at, limit);
    if (!(found->proved <= limit))
        return give_up(message, "the error is proved only to %s, which is above --max %.9g",
                       number_ceiling(text, found->proved, 9), limit);
    return ERFFIT_OK;
}

static erffit_status run(const arguments *given, erffit_message *message) {
    request ask;
    table *subject = NULL;
    double limit;
    erffit_status status = arguments_request(&ask, given, message);
    if (status == ERFFIT_OK)
        status = read_limit(&limit, arguments_value(given, "max"), message);
    if (status == ERFFIT_OK)
        status = read_table(&subject, given, message);
    if (status == ERFFIT_OK)
        status = request_apply(&ask, subject, message);
    if (status == ERFFIT_OK)
        status = print_judged(subject, given, message);
    if (status == ERFFIT_OK)
        status = fit_audit(subject, &terminal_monitor, message);
    progress_erase();
    if (status == ERFFIT_OK)
        status = check_demands(subject, limit, message);
    table_free(subject);
    request_clear(&ask);
    return status;
}

const command check_command = {
    .name = "check",
    .summary = "prove the error of any table, and test what it claims",
    .usage = "(TABLE | --k LIST [--weights LIST]) [OPTIONS]",
    .description = "Finds and proves the table's error, and shows whether each k_n is in its\n"
                   "interval. It then exits with 1 if the error, lower bound or status that the\n"
                   "table states is false, if it does not keep its side, or if --max is missed.\n"
                   "TABLE is a file (JSON, CSV, text or a typed list), - for standard input, or\n"
                   "one of paper:1, paper:2, paper:3, paper:half and paper:4. It is measured as\n"
                   "it was fitted, unless --error, --range or --side says otherwise.\n",
    .example = "erffit check paper:4\n"
               "erffit check --k 1.01,1.23345 --max 2.4e-4\n",
    .options = {check_options, measure_options, side_options, output_options},
    .most_operands = 1,
    .run = run,
};
