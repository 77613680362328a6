#include "cli/common/output.h"
#include "cli/common/progress.h"

static const option_t refine_options[] = {
    {"split", 0, "2|3", .help = "first cut terms in two or three of equal weight"},
    {"at", 0, "LIST", .help = "cut only these terms, counted from 1 (default all)"},
    {"levels", 0, "P", .help = "cut and refit P times (default 1)"},
    {0},
};

/* The levels are shown beside the table if it is for people to read, and otherwise as messages. */
static void print_level(void *context, const table_t *table, int level, int levels) {
    const output_t *out = context;
    FILE *stream = out->format == FORMAT_TEXT && out->stream == stdout ? stdout : stderr;
    const erffit_verdict verdict = erffit_table_verdict(table);
    progress_erase();
    if (levels > 1)
        fprintf(stream, "# level %d: N = %ld, error %.5e, %s\n%s", level, table->problem.terms,
                verdict.max, verdict.status, level == levels && stream == stdout ? "\n" : "");
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    request_t request;
    table_t *start = NULL, *table;
    output_t out;
    erffit_status status = arguments_request(&request, given, message);
    if (status == ERFFIT_OK)
        status = arguments_table(&start, given, 0, message);
    if (status == ERFFIT_OK)
        status = output_open_given(&out, given, message);
    if (status == ERFFIT_OK) {
        erffit_request_on_level(&request, print_level, &out);
        status = erffit_refine(&table, start, &request, message);
        status = output_table(&out, table, status, message);
        erffit_table_free(table);
    }
    erffit_table_free(start);
    request_clear(&request);
    return status;
}

const command_t refine_command = {
    .name = "refine",
    .summary = "improve a table from itself, or split its terms and refit",
    .usage = "TABLE [--split 2|3 [--at LIST] [--levels P]] [OPTIONS]",
    .description =
        "Fits the table's problem again, and never returns a worse table than a start\n"
        "that lay in its intervals. The searches (random, nelder-mead) set out from the\n"
        "table; the other methods need no start. With --split it first takes the paper's\n"
        "binary or ternary step. The table's own measure, range, side and precision hold\n"
        "unless an option changes them.\n",
    .example = "erffit refine paper:4\n"
               "erffit refine paper:2 --split 2 --at 2\n"
               "erffit refine paper:1 --split 2 --levels 4\n",
    .options = {refine_options, target_options, measure_options, side_options, precision_options,
                method_options, output_options},
    .least_operands = 1,
    .most_operands = 1,
    .writes_table = true,
    .run = run,
};
