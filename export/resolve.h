/* The options of an export, with their defaults and what they imply of each other. */
#ifndef EXPORT_RESOLVE_H
#define EXPORT_RESOLVE_H

#include "export/code/options.h"
#include "export/language/exporter.h"
#include "fit/request/request.h"

enum { MAX_TABLES = 256 };

/* The values of --type, and the words of --function. */
extern const name_list_t type_names, function_option_names;

typedef struct {
    const table_t *const *tables;
    size_t table_count; /* 0 for a tolerance */
    const request_t *request;
    const exporter_t *language;
    int bits; /* of the type; 0 for LaTeX without --type, which prints a table as it is stored */
    bool has_float_too; /* the language serves both types, and none was chosen */
    bool chosen[FUNCTION_COUNT];
    code_options_t options;
} export_plan_t;

/* The language of --lang; without that LaTeX for --digits, and otherwise C. NULL, with a message,
 * if it is unknown. */
const exporter_t *language_of(const request_t *request, erffit_message *message);

/* Refuses what does not go together. */
erffit_status plan_export(export_plan_t *self, const table_t *const *tables, size_t count,
                          const request_t *request, erffit_message *message);

/* The command that makes the file again. Release it with flint_free. */
char *plan_command(const export_plan_t *self, const export_file_t *file);

#endif
