#include "export/latex/latex.h"

#include <stdlib.h>
#include <string.h>

#include "base/shell.h"
#include "export/language/template.h"
#include "export/latex/printed.h"
#include "model/storage.h"

extern const char embedded_latex_tex_in[];

enum { LINES_ON_A_PAGE = 36, DIGITS_ON_A_LINE = 24, DIGITS_IN_A_GROUP = 10 };

/* Adds 1.5e-03 as 1.5 \times 10^{-3}. A number too long for a line may break between groups. */
static void bind_typeset(scope_t *values, const char *key, const char *number) {
    static const char gap[] = "\\allowbreak ";
    const size_t length = strcspn(number, "e");
    char *digits = flint_calloc(length + 1, sizeof gap);
    char *end = digits;
    for (size_t i = 0; i < length; i++) {
        if (length > DIGITS_ON_A_LINE && i > 0 && i % DIGITS_IN_A_GROUP == 0)
            end = stpcpy(end, gap);
        *end++ = number[i];
    }
    if (number[length])
        scope_add(values, key, "%s \\times 10^{%ld}", digits,
                  strtol(number + length + 1, NULL, 10));
    else
        scope_add(values, key, "%s", digits);
    flint_free(digits);
}

/* Returns the length of the longest. */
static size_t bind_column(scope_t *values, const char *key, arb_srcptr column,
                          const problem_t *problem, bool keeps_zeros) {
    size_t longest = 0;
    for (slong n = 0; n < problem->terms; n++) {
        char *text = storage_text(column + n, problem, keeps_zeros);
        bind_typeset(values, key, text);
        longest = FLINT_MAX(longest, strcspn(text, "e"));
        flint_free(text);
    }
    return longest;
}

static void bind_terms(scope_t *values, const table_t *table, bool keeps_zeros) {
    const problem_t *problem = &table->problem;
    const target_t *target = problem->target;
    const bool rates_lead = target_rates_lead(target);
    scope_add(values, "terms", "%ld", problem->terms);
    scope_add(values, "left_name", "%s", rates_lead ? target->rate_name : target->weight_name);
    scope_add(values, "right_name", "%s", rates_lead ? target->weight_name : target->rate_name);
    for (slong n = 0; n < problem->terms; n++)
        scope_add(values, "n", "%ld", n + 1);
    const size_t rates =
        bind_column(values, rates_lead ? "left" : "right", table->k, problem, keeps_zeros);
    const size_t weights =
        bind_column(values, rates_lead ? "right" : "left", table->w, problem, keeps_zeros);
    const slong lines = 1 + (slong)(FLINT_MAX(rates, weights) - 1) / DIGITS_ON_A_LINE;
    const bool is_long = problem->terms * lines > LINES_ON_A_PAGE;
    scope_flag(values, "wide", lines > 1);
    scope_flag(values, "long", is_long);
    scope_add(values, "environment", "%s", is_long ? "longtable" : "tabular");
}

static void bind_claims(scope_t *values, const printed_t *printed) {
    const table_t *table = printed->table;
    const problem_t *problem = &table->problem;
    scope_flag(values, "normalized", problem->target->has_partition);
    scope_add(values, "true", "%s", problem->target->function);
    scope_add(values, "approximation", "%s", problem->target->approximation);
    scope_flag(values, "exact_at_zero", problem->exact_at_zero && table_origin_error(table) == 0);
    scope_flag(values, problem->measure->name, true);
    bind_typeset(values, "bound", printed->bound);
    scope_flag(values, "keeps_side", problem->side != SIDE_BOTH && table->verdict.keeps_side);
    scope_flag(values, "upper", problem->side == SIDE_UPPER);
    scope_flag(values, "endless", isinf(problem->to));
    bind_typeset(values, "from", printed->from);
    bind_typeset(values, "to", printed->to);
}

static void bind_origin(scope_t *values, const origin_t *origin) {
    if (!origin->command || !origin->command[0])
        return;
    buffer_t made_by = {0};
    shell_escape(&made_by, origin->command, " ()'");
    scope_add(values, "made_by", "%s", made_by.text);
    flint_free(made_by.text);
}

/* `remake` is NULL for all but the first table of a file. */
static void write_table(FILE *stream, const printed_t *printed, const char *name,
                        const char *remake, bool keeps_zeros) {
    scope_t values = {0};
    scope_add(&values, "version", "%s", ERFFIT_VERSION_TEXT);
    if (remake)
        scope_add(&values, "remake", "%s", remake);
    scope_add(&values, "name", "%s", name);
    bind_origin(&values, &printed->table->origin);
    bind_claims(&values, printed);
    bind_terms(&values, printed->table, keeps_zeros);
    template_write(stream, embedded_latex_tex_in, &values);
    scope_clear(&values);
}

static erffit_status print_tables(printed_t *printed, const export_file_t *file,
                                  const table_t *const *tables, const print_options_t *options,
                                  erffit_message *message) {
    erffit_status status = ERFFIT_OK;
    for (size_t i = 0; i < file->count && status == ERFFIT_OK; i++) {
        status = printed_from_table(printed + i, tables[i], file->items[i].name, options, message);
        if (status == ERFFIT_OK &&
            monitor_cancels(options->monitor, "exporting", (double)(i + 1) / (double)file->count))
            status = cancelled(message);
    }
    return status;
}

erffit_status latex_export(FILE *stream, const export_file_t *file, const export_plan_t *plan,
                           erffit_message *message) {
    const request_t *request = plan->request;
    const print_options_t options = {plan->bits, (slong)request->digits, &request->monitor};
    printed_t *printed = flint_calloc(file->count, sizeof *printed);
    const erffit_status status =
        plan->table_count > 0 ? print_tables(printed, file, plan->tables, &options, message)
                              : printed_from_tolerance(printed, &request->problem,
                                                       request->tolerance, &options, message);
    for (size_t i = 0; i < file->count; i++) {
        if (status == ERFFIT_OK)
            write_table(stream, printed + i, file->items[i].name, i == 0 ? file->command : NULL,
                        options.digits > 0);
        table_free(printed[i].table);
    }
    flint_free(printed);
    return status;
}
