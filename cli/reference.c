#include "cli/common/output.h"
#include "cli/common/progress.h"
#include "export/code/value.h"
#include "format/rows.h"
#include "reference/forms.h"
#include "reference/series.h"

static const option_t form_options[] = {
    {"function", 0, "F", .help = ", by Arb", .choices = &exported_function_names},
    {"form", 0, "FORM", .help = "", .choices = &form_names},
    {"terms", 'n', "N", .help = "cut the series off after N terms; implies --form series"},
    {0},
};

static erffit_status read_form(const function_t **function, gauss_form_t *form, uint64_t *terms,
                               const arguments_t *given, erffit_message *message) {
    const int chosen = arguments_choice(given, "form", message);
    const char *count = arguments_value(given, "terms");
    *form = count && !arguments_value(given, "form") ? FORM_SERIES : (gauss_form_t)chosen;
    *terms = 0;
    if (chosen < 0)
        return ERFFIT_BAD_INPUT;
    const int named = arguments_choice(given, "function", message);
    *function = arguments_value(given, "function") && named >= 0 ? functions + named : NULL;
    if (named < 0)
        return ERFFIT_BAD_INPUT;
    if (*function && (count || arguments_value(given, "form"))) {
        if (*function != functions + ERFFIT_P)
            return refuse(message, "only p has forms and a series; leave --form and --terms out");
        *function = NULL;
    }
    if (count && *form != FORM_SERIES)
        return refuse(message, "only the series has terms; leave --terms out or use --form series");
    return count ? number_read_count(terms, count, 1, MAX_SERIES_TERMS, "--terms", message)
                 : ERFFIT_OK;
}

static erffit_status print_values(const output_t *out, const arguments_t *given,
                                  const double *points, const function_t *function,
                                  gauss_form_t form, slong terms, erffit_message *message) {
    const column_t columns[] = {{arguments_value(given, "function") ? "x" : "t", 10, 0},
                                {"value", 23, 0},
                                {"bound", 9, 2},
                                {"terms", 5, 0}};
    rows_t rows =
        rows_begin(out->stream, out->format, columns, COUNT_OF(columns) - (form != FORM_SERIES));
    for (size_t i = 0; i < given->operand_count; i++) {
        if (monitor_cancels(&terminal_monitor, "evaluating",
                            (double)i / (double)given->operand_count))
            return cancelled(message);
        const bounded_value_t p = function ? function_value(function, given->operands[i])
                                           : form_evaluate(form, points[i], terms);
        progress_make_room(out->stream);
        rows_number(&rows, points[i]);
        rows_number(&rows, p.value);
        rows_bound(&rows, p.bound);
        if (form == FORM_SERIES)
            rows_number(&rows, (double)p.terms);
    }
    rows_end(&rows);
    return ERFFIT_OK;
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    const function_t *function = NULL;
    gauss_form_t form;
    uint64_t terms;
    erffit_status status = read_form(&function, &form, &terms, given, message);
    double *points = flint_calloc(given->operand_count, sizeof *points);
    for (size_t i = 0; i < given->operand_count && status == ERFFIT_OK; i++)
        if (!number_read_double(points + i, given->operands[i]))
            status = refuse(message, "'%.40s' is not a number; write T as 1.5, 3/8, sqrt2 or inf",
                            given->operands[i]);
    output_t out;
    if (status == ERFFIT_OK)
        status = output_open_given(&out, given, message);
    if (status == ERFFIT_OK) {
        status = print_values(&out, given, points, function, form, (slong)terms, message);
        status = output_close(&out, status, message);
    }
    flint_free(points);
    return status;
}

const command_t reference_command = {
    .name = "reference",
    .summary = "the true P(t), or any function that can be exported, with a bound",
    .usage = "T... [OPTIONS]",
    .description =
        "Prints P(t) = erf(t/sqrt 2) and a proved bound on the error of the printed\n"
        "value. The forms are GSL's erf, GSL's quadrature of the integral over the\n"
        "angle, and the power series with the coefficients c_n. A series that is cut off\n"
        "too soon for its T is kept within [-1, 1], and its bound is then 1.\n"
        "With --function it prints the double nearest to that function's value at the double\n"
        "nearest to T. The bound also holds for T as it is typed.\n",
    .example = "erffit reference 0.5 1 2 --form integral\n"
               "erffit reference 1 --form series --terms 5\n"
               "erffit reference --function quantile 0.975 1e-300\n",
    .options = {form_options, output_options},
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .run = run,
};
