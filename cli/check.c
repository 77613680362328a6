#include "cli/common/output.h"
#include "cli/common/progress.h"
#include "format/table/table.h"
#include "model/target/registry.h"

static const option_t check_options[] = {
    {"k", 0, "LIST", .help = "check these k instead of a TABLE: 1.01,1.23345"},
    {"weights", 0, "LIST", .help = "their weights, such as 1/2,1/4,1/4 (default equal)",
     .is_local = true},
    {"a", 0, "LIST", .help = "check sum a exp(-b t^2) against q(t): 1/12,1/4"},
    {"b", 0, "LIST", .help = "the b of that sum: 1/2,2/3"},
    {"max", 0, "E", .help = "fail unless the proved error is at most E"},
    {0},
};

static erffit_status read_sum(table_t **table, const arguments_t *given, erffit_message *message) {
    const char *a = arguments_value(given, "a"), *b = arguments_value(given, "b");
    if (given->operand_count > 0 || arguments_value(given, "k") ||
        arguments_value(given, "weights"))
        return refuse(message, "--a and --b are a whole table; leave out either them, or the "
                               "TABLE, --k and --weights");
    if (!a || !b)
        return refuse(message, "--%s is missing; give one a and one b for each term",
                      a ? "b" : "a");
    return table_from_lists(table, targets[TARGET_INDEX_q], b, a, message);
}

static erffit_status read_table(table_t **table, const arguments_t *given,
                                erffit_message *message) {
    const char *k = arguments_value(given, "k"), *w = arguments_value(given, "weights");
    if (arguments_value(given, "a") || arguments_value(given, "b"))
        return read_sum(table, given, message);
    if (!k && given->operand_count == 0)
        return refuse(
            message,
            "there is nothing to check; give a TABLE, or --k 1.01,1.23345, or --a and --b");
    if (given->operand_count > 0 && (k || w))
        return refuse(message,
                      "a TABLE has its own k and weights; leave out either '%.40s' or --%s",
                      given->operands[0], k ? "k" : "weights");
    return k ? table_from_lists(table, targets[TARGET_INDEX_p], k, w, message)
             : arguments_table(table, given, 0, message);
}

static erffit_status read_limit(double *limit, const char *text, erffit_message *message) {
    *limit = INFINITY;
    if (text && !(number_read_double(limit, text) && *limit > 0))
        return refuse(message, "--max must be a positive number such as 1e-9, not '%.40s'", text);
    return ERFFIT_OK;
}

/* A table whose claims are false is still printed, with its true figures. */
static erffit_status check_and_print(table_t *table, const request_t *request,
                                     const arguments_t *given, erffit_message *message) {
    output_t out;
    erffit_status status = output_open_given(&out, given, message);
    if (status != ERFFIT_OK)
        return status;
    hold_warning(message);
    status = erffit_check(table, request, message);
    const bool has_verdict = table->verdict.is_proved && status != ERFFIT_CANCELLED;
    const erffit_status written =
        output_table(&out, table, has_verdict ? ERFFIT_OK : status, message);
    return written == ERFFIT_OK ? status : written;
}

static erffit_status check_limit(const table_t *table, double limit, erffit_message *message) {
    const verdict_t *found = &table->verdict;
    char text[NUMBER_TEXT_SIZE];
    if (found->max > limit)
        return give_up(message, "the error reaches %.9g at t = %.6g, which is above --max %.9g",
                       found->max, found->at, limit);
    if (!(found->proved <= limit))
        return give_up(message, "the error is proved only to %s, which is above --max %.9g",
                       number_ceiling(text, found->proved, 9), limit);
    return ERFFIT_OK;
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    request_t request;
    table_t *table = NULL;
    double limit;
    erffit_status status = arguments_request(&request, given, message);
    if (status == ERFFIT_OK)
        status = read_limit(&limit, arguments_value(given, "max"), message);
    if (status == ERFFIT_OK)
        status = read_table(&table, given, message);
    if (status == ERFFIT_OK)
        status = check_and_print(table, &request, given, message);
    if (status == ERFFIT_OK)
        status = check_limit(table, limit, message);
    table_free(table);
    request_clear(&request);
    return status;
}

const command_t check_command = {
    .name = "check",
    .summary = "prove the error of any table, and test what it claims",
    .usage = "(TABLE | --k LIST [--weights LIST] | --a LIST --b LIST) [OPTIONS]",
    .description = "Finds and proves the table's error, and shows whether each k_n is in its\n"
                   "interval. It then exits with 1 if the error, lower bound or status that the\n"
                   "table states is false, if it does not keep its side, or if --max is missed.\n"
                   "It is measured as it was fitted, unless --error, --range or --side is given.\n",
    .example = "erffit check paper:4\n"
               "erffit check --k 1.01,1.23345 --max 2.4e-4\n"
               "erffit check --a 1/12,1/4 --b 1/2,2/3 --side upper --range 1:6\n",
    .options = {check_options, target_options, measure_options, side_options, output_options},
    .most_operands = 1,
    .writes_table = true,
    .run = run,
};
