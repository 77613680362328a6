#include "export/export.h"
#include "cli/common/output.h"
#include "cli/common/progress.h"
#include "export/language/registry.h"
#include "reference/gauss.h"

static const option_t code_options[] = {
    {"tolerance", 0, "E", .help = "in place of a TABLE: the proved error that you can afford"},
    {"error", 0, "MEASURE", .help = "abs (default) or tail, or rel for the target q"},
    {"range", 0, "A:B", .help = "the t for which it must hold (default 0:inf)"},
    {"function", 0, "LIST", .help = "; by default all of them", .choices = &function_names,
     .is_list = true},
    {"lang", 0, "LANGUAGE", .help = "", .choices = &language_names},
    {"name", 0, "NAME", .help = "the prefix of every name (default gauss), or a list: a,b"},
    {"type", 0, "TYPE", .help = "; GLSL has only float", .choices = &type_names},
    {"digits", 0, "D", .help = "LaTeX of D significant digits, proved as printed"},
    {"fast", 0, NULL, .help = "splines in place of exponentials, and vector code in C"},
    {"output", 'o', "FILE", .help = "write to FILE; its extension picks the language"},
    {0},
};

/* Without --lang, the extension of the output picks the language. */
static erffit_status imply_language(request_t *request, const char *file, erffit_message *message) {
    const char *extension = file_extension(file);
    const exporter_t *implied = exporter_of_extension(extension);
    if (implied)
        return erffit_request_set(request, "lang", implied->name, message);
    if (names_find(&format_names, extension, NULL) > FORMAT_TEXT)
        return refuse(message,
                      "'%.200s' is the name of a table, not of code; name a file such as gauss.h",
                      file);
    if (extension[0] && !request->digits)
        message_warn(
            message,
            "the extension .%.20s names no language, so the code is C; --lang chooses another",
            extension);
    return ERFFIT_OK;
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    const size_t count = given->operand_count;
    const char *file = arguments_value(given, "output");
    request_t request;
    erffit_status status = arguments_request(&request, given, message);
    if (status == ERFFIT_OK && count > 0 &&
        (request.given[OPTION_TOLERANCE] || request.given[OPTION_ERROR] ||
         request.given[OPTION_RANGE] || request.given[OPTION_EXACT_AT_ZERO]))
        status = refuse(message,
                        "a TABLE has its own error and range; leave out either '%.40s' or "
                        "--tolerance, --error, --range and --exact-at-zero",
                        given->operands[0]);
    if (status == ERFFIT_OK && file && !request.given[OPTION_LANG])
        status = imply_language(&request, file, message);
    table_t **tables = flint_calloc(count + 1, sizeof(table_t *));
    for (size_t i = 0; i < count && status == ERFFIT_OK; i++)
        status = arguments_table(tables + i, given, i, message);
    output_t out;
    if (status == ERFFIT_OK)
        status = output_open(&out, file, message);
    if (status == ERFFIT_OK) {
        hold_warning(message);
        status = erffit_export_tables(out.stream, (const table_t *const *)tables, count, &request,
                                      message);
        status = output_close(&out, status, message);
    }
    for (size_t i = 0; i < count; i++)
        erffit_table_free(tables[i]);
    flint_free(tables);
    request_clear(&request);
    return status;
}

const command_t export_command = {
    .name = "export",
    .summary = "source code for erf, the normal cdf and GELU, with a proved error",
    .usage = "(--tolerance E | TABLE...) [OPTIONS]",
    .description =
        "Writes one self-contained file with NAME_p, NAME_erf, NAME_erfc, NAME_cdf,\n"
        "NAME_q and NAME_gelu. NAME_MAX_ERROR bounds their absolute error, with the\n"
        "code's own rounding; with the tail measure, NAME_MAX_TAIL_ERROR bounds the\n"
        "relative error of the last four. For a tolerance it exports the shortest table\n"
        "that meets it, or with --fast the splines of the lowest degree that do.\n"
        "A table of the target q also gives NAME_a, NAME_b and NAME_MAX_Q_ERROR.\n"
        "Several tables are named NAME_1, NAME_2, ..., unless --name lists them.\n",
    .example = "erffit export --tolerance 2e-7 --type float --fast -o gauss.h\n"
               "erffit export --tolerance 1e-4 --error tail --range 0:12 --fast -o gauss.rs\n"
               "erffit export paper:1 paper:4 --name rough,fine -o gauss.py\n",
    .options = {code_options, target_options},
    .most_operands = SIZE_MAX,
    .run = run,
};
