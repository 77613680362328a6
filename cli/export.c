#include <string.h>

#include "cli/common/destination.h"
#include "cli/common/operands.h"
#include "cli/common/picture.h"
#include "cli/common/progress.h"
#include "export/export.h"
#include "export/language/registry.h"
#include "export/resolve.h"
#include "study/plot/code.h"

static const option_t code_options[] = {
    {"tolerance", 0, "E",
     .help =
         "in place of a TABLE: the error that you can afford, such as 1e-6 or 4ulp (the default)"},
    {"error", 0, "MEASURE", .help = "abs (default), rel, or tail: rel but for p and erf"},
    {"range", 0, "A:B", .help = "the |t| for which it must hold (default 0:inf)"},
    {"function", 0, "LIST", .help = "; by default the first six", .choices = &function_option_names,
     .is_list = true},
    {"lang", 0, "LANGUAGE", .help = "", .choices = &language_names},
    {"name", 0, "NAME",
     .help =
         "the prefix of every name (default gauss), or a list: a,b; {n} is the number of terms"},
    {"module", 0, "NAME", .help = "of a Java class or a module of ufuncs (default: the file's)"},
    {"type", 0, "TYPE", .help = "; shaders have only float, and JavaScript only double",
     .choices = &type_names},
    {"digits", 0, "D", .help = "LaTeX of D significant digits, proved as printed"},
    {"fast", 0, NULL, .help = "polynomials in place of a table's exponentials"},
    {"scalar", 0, NULL, .help = "leave out the array forms and the choice at run time"},
    {"plot", 0, "FILE",
     .help =
         "draw each function's error under its bound: .svg, .png, .pdf, or .csv for the numbers"},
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

/* A file with an extension gives its name to the class or the module, unless --module does. Java
 * and the build command of a ufunc both need the two names to agree. */
static erffit_status imply_module(request_t *request, const char *file, erffit_message *message) {
    const exporter_t *language = language_of(request, NULL);
    const size_t extension = strlen(file_extension(file));
    if (!language || !language->names_module || extension == 0)
        return ERFFIT_OK;
    char *stem = text_copy(base_name(file));
    stem[strlen(stem) - extension - 1] = '\0';
    const char *module = request->given[OPTION_MODULE];
    if (module && strcmp(module, stem) != 0)
        message_warn(message, "to be built as %.40s, '%.200s' must be renamed %.40s.%.20s", module,
                     file, module, file_extension(file));
    const erffit_status status = module ? ERFFIT_OK : request_set(request, "module", stem, message);
    flint_free(stem);
    return status;
}

static erffit_status read_request(request_t *request, const arguments_t *given,
                                  erffit_message *message) {
    const char *file = arguments_value(given, "output");
    erffit_status status = arguments_request(request, given, message);
    if (status == ERFFIT_OK && given->operand_count > 0 &&
        (request->given[OPTION_TOLERANCE] || request->given[OPTION_ERROR] ||
         request->given[OPTION_RANGE] || request->given[OPTION_EXACT_AT_ZERO]))
        status = refuse(message,
                        "a TABLE has its own error and range; leave out either '%.40s' or "
                        "--tolerance, --error, --range and --exact-at-zero",
                        given->operands[0]);
    if (status == ERFFIT_OK && file && !request->given[OPTION_LANG])
        status = imply_language(request, file, message);
    if (status == ERFFIT_OK && file)
        status = imply_module(request, file, message);
    return status;
}

static erffit_status export_and_plot(FILE *stream, const char *plot, const table_list_t *tables,
                                     const request_t *request, erffit_message *message) {
    picture_t picture;
    erffit_status status = picture_open_or_csv(&picture, plot, message);
    if (status != ERFFIT_OK)
        return status;
    export_file_t file;
    status = export_prepare(&file, (const table_t *const *)tables->tables, tables->count, request,
                            message);
    if (status == ERFFIT_OK && file.items->routine_count == 0)
        status = refuse(message,
                        "--function none has no code to plot; 'erffit plot' draws a table's error");
    if (status == ERFFIT_OK)
        status = (picture.csv ? tabulate_code_errors : draw_code_errors)(
            picture.csv ? picture.csv : picture.script, file.items, file.count, &request->monitor,
            message);
    status = picture_close(&picture, status, message);
    if (status == ERFFIT_OK) {
        progress_make_room(stream);
        write_export(stream, &file);
    }
    export_clear(&file);
    return status;
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    const char *file = arguments_value(given, "output"), *plot = arguments_value(given, "plot");
    request_t request;
    table_list_t tables = {0};
    erffit_status status = read_request(&request, given, message);
    if (status == ERFFIT_OK)
        status = operands_load(&tables, given, MAX_TABLES, message);
    output_t out;
    if (status == ERFFIT_OK)
        status = output_open(&out, file, message);
    if (status == ERFFIT_OK) {
        hold_warning(message);
        status = plot ? export_and_plot(out.stream, plot, &tables, &request, message)
                      : erffit_export_tables(out.stream, (const table_t *const *)tables.tables,
                                             tables.count, &request, message);
        status = output_close(&out, status, message);
    }
    table_list_clear(&tables);
    request_clear(&request);
    return status;
}

const command_t export_command = {
    .name = "export",
    .summary = "source code for the normal distribution's functions, with a proved error",
    .usage = "[--tolerance E | TABLE...] [OPTIONS]",
    .description =
        "Writes one self-contained file with NAME_p, NAME_erf, NAME_cdf, NAME_q, NAME_erfc\n"
        "and NAME_gelu, or the functions of --function, each with its proved bound, rounding\n"
        "included. By default it is the cheapest code that is proved to 4 ulp. For a plain\n"
        "tolerance it exports the shortest table that meets it, or with --fast the\n"
        "cheapest code. A TABLE is exported as its own formula, or with --function none as\n"
        "coefficients only. A folder stands for all its tables, in order of N. Several are\n"
        "named NAME_1, NAME_2, ..., unless --name lists them or has {n}.\n"
        "An absolute tolerance is relative to |x| for gelu, and to max(1, |value|) for\n"
        "the last seven functions, from quantile on.\n",
    .example = "erffit export -o gauss.h\n"
               "erffit export --function quantile --tolerance 1e-4 -o gauss.js\n"
               "erffit export --tolerance 1e-4 --error tail --range 0:12 --fast -o gauss.rs\n"
               "erffit export paper:1 paper:4 --name rough,fine -o gauss.py\n",
    .options = {code_options, target_options},
    .most_operands = SIZE_MAX,
    .run = run,
};
