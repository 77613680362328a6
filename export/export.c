#include "export/export.h"

#include <string.h>
#include <strings.h>

#include "export/kernel/target/registry.h"
#include "export/language/keys.h"
#include "export/language/registry.h"
#include "export/latex/latex.h"
#include "reference/gauss.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

enum { MAX_TABLES = 256 };

static const char *const types[] = {"double", "float"};
const name_list_t type_names = {.noun = "type", .count = COUNT_OF(types), .names = types};

static erffit_status check_name(const char *name, size_t length, erffit_message *message) {
    if (!strspn(name, LETTERS) || strspn(name, LETTERS "0123456789_") != length ||
        length > MAX_EXPORT_NAME)
        return refuse(message,
                      "the name '%.*s' is no identifier; use a letter and then letters, digits or "
                      "'_', at most %d in all",
                      (int)FLINT_MIN(length, 60), name, MAX_EXPORT_NAME);
    return ERFFIT_OK;
}

static erffit_status read_names(export_job_t *job, const char *list, erffit_message *message) {
    size_t listed = 1;
    for (const char *comma = list; (comma = strchr(comma, ',')); comma++)
        listed++;
    if (listed != 1 && listed != job->count)
        return refuse(message, "%zu names do not match %zu table%s; give one, or one for each",
                      listed, job->count, job->count > 1 ? "s" : "");
    for (size_t i = 0; i < job->count; i++) {
        char *name = job->items[i].name;
        const size_t length = strcspn(list, ",");
        if (check_name(list, length, message) != ERFFIT_OK)
            return ERFFIT_BAD_INPUT;
        if (listed < job->count) {
            snprintf(name, sizeof job->items->name, "%.*s_%zu", (int)length, list, i + 1);
        } else {
            snprintf(name, sizeof job->items->name, "%.*s", (int)length, list);
            list += length + 1;
        }
        if (job->language->reserves && job->language->reserves(name))
            return refuse(message, "%s reserves names such as '%s_erf'; choose another",
                          job->language->name, name);
        if (exporter_lists(job->language->reserved, name))
            return refuse(message, "the %s code itself uses the name '%s'; choose another",
                          job->language->name, name);
        for (size_t j = 0; j < i; j++)
            if (strcasecmp(name, job->items[j].name) == 0)
                return refuse(message, "two tables are named '%s'; give each its own name", name);
    }
    return ERFFIT_OK;
}

static erffit_status read_functions(unsigned *functions, const char *list,
                                    erffit_message *message) {
    *functions = list ? 0 : ODD_FUNCTIONS | TAIL_FUNCTIONS;
    while (list) {
        char name[NUMBER_TEXT_SIZE];
        list += strspn(list, " ");
        const size_t length = strcspn(list, ",");
        snprintf(name, sizeof name, "%.*s", (int)FLINT_MIN(length, sizeof name), list);
        const int function = names_find(&function_names, name, message);
        if (function < 0)
            return ERFFIT_BAD_INPUT;
        *functions |= FUNCTION_BIT(function);
        list = list[length] ? list + length + 1 : NULL;
    }
    return ERFFIT_OK;
}

static erffit_status read_options(export_job_t *job, const request_t *request,
                                  erffit_message *message) {
    char *const *given = request->given;
    const char *named = given[OPTION_LANG] ? given[OPTION_LANG] : request->digits ? "latex" : "c";
    const int chosen = names_find(&language_names, named, message);
    if (chosen < 0 ||
        (given[OPTION_TYPE] && names_find(&type_names, given[OPTION_TYPE], message) < 0))
        return ERFFIT_BAD_INPUT;
    const exporter_t *language = job->language = exporters[chosen];
    const bool needs_type = language->accuracy || request->tolerance > 0;
    job->type =
        given[OPTION_TYPE] || !needs_type ? given[OPTION_TYPE] : types[language->has_only_float];
    const bool is_double = job->type && strcmp(job->type, "double") == 0;
    job->options = (code_options_t){.bits = !job->type  ? 0
                                            : is_double ? DOUBLE_BITS
                                                        : FLOAT_BITS,
                                    .computes = language->accuracy != NULL,
                                    .fast = request->fast,
                                    .accuracy = language->accuracy,
                                    .fewest_pieces = language->pieces[is_double][0],
                                    .most_pieces = language->pieces[is_double][1],
                                    .monitor = &request->monitor};
    if (request->digits && language->text)
        return refuse(message,
                      "--digits is for LaTeX: %s code holds binary numbers, which --type chooses",
                      language->name);
    if (is_double && language->has_only_float)
        return refuse(message, "%s is exported in float only; leave --type out", language->name);
    if (request->fast && job->options.most_pieces == 0)
        return refuse(message, "there is no fast %s; leave --fast out or use --lang c",
                      language->name);
    return read_functions(&job->options.functions, given[OPTION_FUNCTION], message);
}

static erffit_status check_source(const request_t *request, const table_t *const *tables,
                                  size_t count, erffit_message *message) {
    const measure_t *measure = request->problem.measure;
    if (count > MAX_TABLES)
        return refuse(message, "one export holds from 1 to %d tables, not %zu", MAX_TABLES, count);
    if (count == 0 && request->tolerance == 0)
        return refuse(message, "there is nothing to export; give a TABLE, or --tolerance E");
    for (size_t i = 0; i < FLINT_MAX(count, 1); i++) {
        const problem_t *problem = count > 0 ? &tables[i]->problem : &request->problem;
        if (request->given[OPTION_TARGET] && problem->target != request->problem.target)
            return refuse(message, "a table has the target %s, and not %s; leave --target out",
                          problem->target->name, request->problem.target->name);
        if (request->fast && !plain_rules_for(problem)->has_splines)
            return refuse(message,
                          "fast code has no %s_n and %s_n, so the target %s takes no --fast; for "
                          "speed, use 'erffit export --tolerance E --fast'",
                          problem->target->weight_name, problem->target->rate_name,
                          problem->target->name);
    }
    if (count == 0 && measure != measures + MEASURE_ABS && !problem_needs_end(&request->problem) &&
        problem_formula(&request->problem))
        return refuse(message,
                      "the tolerance of exported code is for --error abs or tail; for %s, export "
                      "the table that 'erffit fit' finds",
                      measure->name);
    if (count == 0 && request->problem.side != SIDE_BOTH)
        return refuse(
            message,
            "code for a tolerance keeps no side; export the table that 'erffit fit' finds");
    return ERFFIT_OK;
}

static void write_code(FILE *stream, const export_job_t *job) {
    for (size_t i = 0; i < job->count; i++) {
        scope_t values = {0};
        bind_common(&values, job, job->items + i);
        job->language->bind(&values, job, job->items + i);
        if (job->options.computes && !job->items[i].has_splines)
            scope_add_lines(&values, "plain",
                            job->language->plain[job->items[i].problem.target->index], &values);
        template_write(stream, job->language->text, &values);
        scope_clear(&values);
    }
}

erffit_status export_tables(FILE *stream, const table_t *const *tables, size_t count,
                            const request_t *request, erffit_message *message) {
    export_job_t job = {.tolerance = count == 0 ? request->tolerance : 0,
                        .count = FLINT_MAX(count, 1)};
    erffit_status status = read_options(&job, request, message);
    if (status == ERFFIT_OK)
        status = check_source(request, tables, count, message);
    if (status != ERFFIT_OK)
        return status;
    job.items = flint_calloc(job.count, sizeof *job.items);
    status = read_names(&job, request->given[OPTION_NAME] ? request->given[OPTION_NAME] : "gauss",
                        message);
    if (status == ERFFIT_OK && !job.language->text) {
        const char *names[MAX_TABLES];
        for (size_t i = 0; i < job.count; i++)
            names[i] = job.items[i].name;
        status = latex_export(stream, tables, names, count, request, message);
        flint_free(job.items);
        return status;
    }
    problem_t problem = request->problem;
    problem.precision = job.options.bits;
    if (status == ERFFIT_OK && count == 0)
        status =
            item_from_tolerance(job.items, &problem, request->tolerance, &job.options, message);
    for (size_t i = 0; i < count && status == ERFFIT_OK; i++) {
        status = item_from_table(job.items + i, tables[i], &job.options, message);
        if (status == ERFFIT_OK &&
            monitor_cancels(&request->monitor, "exporting", (double)(i + 1) / (double)count))
            status = cancelled(message);
    }
    if (status == ERFFIT_OK)
        write_code(stream, &job);
    for (size_t i = 0; i < job.count; i++)
        item_clear(job.items + i);
    flint_free(job.items);
    return status;
}
