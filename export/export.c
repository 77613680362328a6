#include "export/export.h"

#include <string.h>

#include "base/threads.h"
#include "export/code/table.h"
#include "export/code/tolerance.h"
#include "export/latex/latex.h"
#include "export/names.h"
#include "export/resolve.h"

static code_t *new_items(const export_plan_t *plan, size_t count, int bits) {
    code_t *items = flint_calloc(count, sizeof *items);
    for (size_t i = 0; i < count; i++) {
        items[i].bits = bits;
        for (int j = 0; j < FUNCTION_COUNT; j++)
            if (plan->chosen[j])
                items[i].routines[items[i].routine_count++].name = functions[j].name;
    }
    return items;
}

static void free_items(code_t *items, size_t count) {
    for (size_t i = 0; items && i < count; i++)
        code_clear(items + i);
    flint_free(items);
}

/* The length of the table for a tolerance counts as 0 until it has been found. */
static erffit_status name_file(export_file_t *file, const export_plan_t *plan,
                               erffit_message *message) {
    char *const *given = plan->request->given;
    const char *list = given[OPTION_NAME] ? given[OPTION_NAME] : "gauss";
    if (plan->table_count == 0 && strstr(list, TERMS_MARK) &&
        (plan->options.is_fast || !plan->language->arithmetic))
        return refuse(message,
                      "%s stands for the terms of a table, and this export has none to count",
                      TERMS_MARK);
    slong terms[MAX_TABLES];
    for (size_t i = 0; i < file->count; i++) {
        const table_t *table = plan->table_count > 0 ? plan->tables[i] : file->items->stored;
        terms[i] = table ? table->problem.terms : 0;
    }
    erffit_status status = name_items(file, list, terms, message);
    if (status == ERFFIT_OK)
        status = name_module(file, given[OPTION_MODULE], message);
    if (status == ERFFIT_OK && file->language->check_names)
        status = file->language->check_names(file, message);
    return status;
}

static erffit_status begin_file(export_file_t *file, export_plan_t *plan,
                                const table_t *const *tables, size_t count,
                                const request_t *request, erffit_message *message) {
    *file = (export_file_t){0};
    const erffit_status status = plan_export(plan, tables, count, request, message);
    if (status != ERFFIT_OK)
        return status;
    *file = (export_file_t){
        .language = plan->language, .count = FLINT_MAX(count, 1), .is_scalar = request->scalar};
    file->items = new_items(plan, file->count, plan->bits);
    return name_file(file, plan, message);
}

typedef struct {
    code_t *items;
    const export_plan_t *plan;
    erffit_message *message;
} task_t;

static erffit_status make_item(void *context, size_t i, const monitor_t *monitor) {
    const task_t *self = context;
    code_options_t options = self->plan->options;
    options.monitor = monitor;
    return code_from_table(self->items + i, self->plan->tables[i], &options, self->message);
}

static erffit_status make_items(code_t *items, const export_plan_t *plan, erffit_message *message) {
    if (plan->table_count == 0)
        return (plan->options.is_fast ? code_from_tolerance
                                      : code_from_shortest_table)(items, &plan->options, message);
    /* One table at a time, so that the warnings keep their order. */
    size_t threads = 1;
    task_t task = {items, plan, message};
    const parts_t parts = {plan->table_count, make_item, &task, plan->options.monitor, "exporting"};
    const erffit_status status = threads_share(&parts, &threads);
    if (status == ERFFIT_CANCELLED)
        return cancelled(message);
    return status;
}

/* A tolerance may need more terms in float than in double, so {n} is filled again. */
static erffit_status name_float_items(const export_file_t *file, const export_plan_t *plan,
                                      erffit_message *message) {
    export_file_t in_float = *file;
    in_float.items = file->float_items;
    return name_file(&in_float, plan, message);
}

/* Where float cannot meet the request, the file serves float through double. */
static erffit_status add_float_items(export_file_t *file, const export_plan_t *plan,
                                     erffit_message *message) {
    file->float_items = new_items(plan, file->count, FLOAT_BITS);
    for (size_t i = 0; i < file->count; i++)
        memcpy(file->float_items[i].name, file->items[i].name, sizeof file->items->name);
    erffit_message cause = {""};
    erffit_status status = make_items(file->float_items, plan, &cause);
    if (status == ERFFIT_OK)
        status = name_float_items(file, plan, &cause);
    if (status == ERFFIT_CANCELLED)
        return cancelled(message);
    if (status != ERFFIT_OK) {
        free_items(file->float_items, file->count);
        file->float_items = NULL;
        message_warn(message, "there is no code for float, so it is computed in double: %s",
                     cause.text);
    } else if (cause.text[0]) {
        message_warn(message, "%s", cause.text);
    }
    return ERFFIT_OK;
}

erffit_status export_prepare(export_file_t *file, const table_t *const *tables, size_t count,
                             const request_t *request, erffit_message *message) {
    export_plan_t plan;
    erffit_status status = begin_file(file, &plan, tables, count, request, message);
    if (status == ERFFIT_OK && !file->language->arithmetic)
        status = refuse(message, "%s shows a table, and has no code", file->language->name);
    if (status == ERFFIT_OK)
        status = make_items(file->items, &plan, message);
    if (status == ERFFIT_OK && count == 0) /* the table is now known, and with it {n} */
        status = name_file(file, &plan, message);
    if (status == ERFFIT_OK && plan.has_float_too)
        status = add_float_items(file, &plan, message);
    if (status == ERFFIT_OK && file->language->check_size)
        status = file->language->check_size(file, message);
    if (status == ERFFIT_OK)
        file->command = plan_command(&plan, file);
    return status;
}

void export_clear(export_file_t *file) {
    free_items(file->items, file->count);
    free_items(file->float_items, file->count);
    flint_free(file->command);
    *file = (export_file_t){0};
}

static erffit_status export_latex(FILE *stream, const table_t *const *tables, size_t count,
                                  const request_t *request, erffit_message *message) {
    export_file_t file;
    export_plan_t plan;
    erffit_status status = begin_file(&file, &plan, tables, count, request, message);
    if (status == ERFFIT_OK) {
        file.command = plan_command(&plan, &file);
        status = latex_export(stream, &file, &plan, message);
    }
    export_clear(&file);
    return status;
}

erffit_status export_tables(FILE *stream, const table_t *const *tables, size_t count,
                            const request_t *request, erffit_message *message) {
    const exporter_t *language = language_of(request, message);
    if (!language)
        return ERFFIT_BAD_INPUT;
    if (!language->arithmetic)
        return export_latex(stream, tables, count, request, message);
    export_file_t file;
    const erffit_status status = export_prepare(&file, tables, count, request, message);
    if (status == ERFFIT_OK)
        write_export(stream, &file);
    export_clear(&file);
    return status;
}
