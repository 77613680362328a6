#include "api/export.h"
#include "cli/commands.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "format/export/exporter.h"
#include "format/table.h"

static const option code_options[] = {
    {"lang", 0, "LANGUAGE", "c (default), fortran, python or latex", false},
    {"name", 0, "NAME", "the prefix of every name (default gauss), or a list: a,b", false},
    {"type", 0, "TYPE", "double (default) or float", false},
    {"fast", 0, NULL, "C with an inline exponential and a vector array function", false},
    {"output", 'o', "FILE", "write to FILE; its extension picks the language", false},
    {0},
};

static const char *chosen_language(const arguments *given) {
    const char *language = arguments_value(given, "lang");
    const char *file = arguments_value(given, "output");
    const exporter *implied = file ? exporter_of_extension(file_extension(file)) : NULL;
    return language || !implied ? language : implied->name;
}

/* For a file whose extension picks no language. */
static erffit_status check_extension(const char *file, erffit_message *message) {
    const char *extension = file ? file_extension(file) : "";
    output_format format = FORMAT_TEXT;
    format_find(&format, extension, NULL);
    if (format != FORMAT_TEXT)
        return refuse(message,
                      "'%.200s' is the name of a table, not of code; name a file such as gauss.h",
                      file);
    if (extension[0])
        message_warn(
            message,
            "the extension .%.20s names no language, so the code is C; --lang chooses another",
            extension);
    return ERFFIT_OK;
}

static erffit_status run(const arguments *given, erffit_message *message) {
    const size_t count = given->operand_count;
    const export_options options = {.language = chosen_language(given),
                                    .name = arguments_value(given, "name"),
                                    .type = arguments_value(given, "type"),
                                    .fast = arguments_value(given, "fast") != NULL,
                                    .sources = given->operands,
                                    .watch = &terminal_monitor};
    erffit_status status = export_validate(&options, count, message);
    if (status == ERFFIT_OK && !options.language)
        status = check_extension(arguments_value(given, "output"), message);
    table **tables = flint_calloc(count, sizeof(table *));
    for (size_t i = 0; i < count && status == ERFFIT_OK; i++)
        status = table_load(tables + i, given->operands[i], message);
    output out;
    if (status == ERFFIT_OK)
        status = output_open(&out, arguments_value(given, "output"), message);
    if (status == ERFFIT_OK) {
        status = export_tables(out.stream, (const table *const *)tables, count, &options, message);
        status = output_close(&out, status, message);
    }
    for (size_t i = 0; i < count; i++)
        table_free(tables[i]);
    flint_free(tables);
    return status;
}

const command export_command = {
    .name = "export",
    .summary = "source code for a table: C, Fortran, Python or LaTeX",
    .usage = "TABLE... [OPTIONS]",
    .description = "Writes one self-contained file with NAME_p, NAME_erf, NAME_cdf and NAME_q.\n"
                   "NAME_MAX_ERROR bounds the absolute error of NAME_p on the table's range, with\n"
                   "the code's own rounding. Several tables are named NAME_1, NAME_2, ..., unless\n"
                   "a list gives one name for each.\n",
    .example = "erffit export paper:2 --type float --fast -o gauss.h\n"
               "erffit export paper:1 paper:4 --name rough,fine -o gauss.py\n",
    .options = {code_options},
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .run = run,
};
