#include "export/resolve.h"

#include <string.h>

#include "base/shell.h"
#include "export/language/registry.h"

#define DEFAULT_ULP 4

static const char *const types[] = {"double", "float"};
const name_list_t type_names = {.noun = "type", .count = COUNT_OF(types), .names = types};

enum { WORD_ALL = FUNCTION_COUNT, WORD_NONE, WORD_COUNT };

static const char *function_word(size_t i) {
    return i == WORD_ALL ? "all" : i == WORD_NONE ? "none" : functions[i].name;
}

const name_list_t function_option_names = {
    .noun = "function", .count = WORD_COUNT, .name_at = function_word};

const exporter_t *language_of(const request_t *request, erffit_message *message) {
    const char *name = request->given[OPTION_LANG];
    const int chosen = names_find(&language_names,
                                  name              ? name
                                  : request->digits ? "latex"
                                                    : "c",
                                  message);
    return chosen < 0 ? NULL : exporters[chosen];
}

static erffit_status read_functions(bool *chosen, const char *list, erffit_message *message) {
    const bool is_list = list && strchr(list, ',');
    for (int i = 0; i < FUNCTION_COUNT; i++)
        chosen[i] = !list && i < TABLE_FUNCTIONS;
    while (list) {
        char name[NUMBER_TEXT_SIZE];
        list += strspn(list, " ");
        const size_t length = strcspn(list, ",");
        snprintf(name, sizeof name, "%.*s", (int)FLINT_MIN(length, sizeof name), list);
        const int word = names_find(&function_option_names, name, message);
        if (word < 0)
            return ERFFIT_BAD_INPUT;
        if (word == WORD_NONE && is_list)
            return refuse(message, "--function none stands alone; leave it out, or the others");
        for (int i = 0; i < FUNCTION_COUNT; i++)
            chosen[i] = chosen[i] || word == i || word == WORD_ALL;
        list = list[length] ? list + length + 1 : NULL;
    }
    return ERFFIT_OK;
}

/* The first chosen function from that index on, or NULL. */
static const char *first_chosen(const export_plan_t *self, int from) {
    for (int i = from; i < FUNCTION_COUNT; i++)
        if (self->chosen[i])
            return functions[i].name;
    return NULL;
}

static erffit_status read_type(export_plan_t *self, erffit_message *message) {
    const char *name = self->request->given[OPTION_TYPE];
    const int type = name ? names_find(&type_names, name, message) : 0,
              only = self->language->only_bits;
    if (type < 0)
        return ERFFIT_BAD_INPUT;
    self->bits = !name && only ? only : type == 0 ? DOUBLE_BITS : FLOAT_BITS;
    if (!name && !self->language->arithmetic)
        self->bits = 0;
    self->has_float_too = !name && self->language->serves_both_types;
    if (only && self->bits != only)
        return refuse(message, "%s is exported in %s only; leave --type out", self->language->name,
                      type_name(only));
    return ERFFIT_OK;
}

/* Refuses the options that the language has no use for. */
static erffit_status check_language(const export_plan_t *self, erffit_message *message) {
    const request_t *request = self->request;
    const exporter_t *language = self->language;
    if (request->digits && language->arithmetic)
        return refuse(message,
                      "--digits is for LaTeX: %s code holds binary numbers, which --type chooses",
                      language->name);
    if (request->digits && request->given[OPTION_FUNCTION] && first_chosen(self, 0))
        return refuse(message, "--digits is for LaTeX, which prints a table and no functions; "
                               "leave out either it or --function");
    if (request->fast && !language->arithmetic)
        return refuse(message, "there is no fast latex; leave --fast out or use --lang c");
    if (request->scalar && (!language->arithmetic || language->needs_arrays))
        return refuse(message, "%s has no scalar form; leave --scalar out", language->name);
    if (request->given[OPTION_MODULE] && !language->names_module)
        return refuse(message, "%s takes no --module; leave it out, or use --name", language->name);
    return ERFFIT_OK;
}

static erffit_status check_fast(const export_plan_t *self, const target_t *target,
                                erffit_message *message) {
    if (self->request->fast && !target->has_partition)
        return refuse(message,
                      "fast code has no %s_n and %s_n, so the target %s takes no --fast; for "
                      "speed, use 'erffit export --tolerance E --fast'",
                      target->weight_name, target->rate_name, target->name);
    return ERFFIT_OK;
}

static erffit_status check_tables(const export_plan_t *self, erffit_message *message) {
    const request_t *request = self->request;
    const char *beyond = first_chosen(self, TABLE_FUNCTIONS);
    if (self->table_count > MAX_TABLES)
        return refuse(message, "one export holds from 1 to %d tables, not %zu", MAX_TABLES,
                      self->table_count);
    if (beyond)
        return refuse(
            message,
            "a table gives only p, erf, cdf, q, erfc and gelu, and its bound says nothing of %s; "
            "leave the table out to get that",
            beyond);
    for (size_t i = 0; i < self->table_count; i++) {
        const target_t *target = self->tables[i]->problem.target;
        if (request->given[OPTION_TARGET] && target != request->problem.target)
            return refuse(message, "a table has the target %s, and not %s; leave --target out",
                          target->name, request->problem.target->name);
        if (check_fast(self, target, message) != ERFFIT_OK)
            return ERFFIT_BAD_INPUT;
    }
    return ERFFIT_OK;
}

/* Why no table can meet the request, or NULL. */
static const char *needs_fast_code(const export_plan_t *self) {
    const problem_t *problem = &self->request->problem;
    const char *beyond = first_chosen(self, TABLE_FUNCTIONS);
    if (beyond)
        return beyond;
    if (self->options.is_in_ulp)
        return "an error in ulp";
    return problem->measure == measures + MEASURE_REL && problem->target->has_partition
               ? "--error rel"
               : NULL;
}

static erffit_status plan_tolerance(export_plan_t *self, erffit_message *message) {
    const request_t *request = self->request;
    const problem_t *problem = &request->problem;
    code_options_t *options = &self->options;
    const bool has_code = self->language->arithmetic && first_chosen(self, 0);
    options->is_default = request->tolerance == 0;
    options->tolerance = options->is_default ? DEFAULT_ULP : request->tolerance;
    options->is_in_ulp = options->is_default || request->is_in_ulp;
    if (options->is_default && (!has_code || !problem->target->has_partition))
        return refuse(message, "there is nothing to export; give a TABLE, or --tolerance E");
    if (options->is_in_ulp && request->given[OPTION_ERROR])
        return refuse(message, options->is_default
                                   ? "--error needs a --tolerance, such as 1e-6"
                                   : "an error in ulp is a measure of its own; leave --error out");
    if (problem->side != SIDE_BOTH)
        return refuse(
            message,
            "code for a tolerance keeps no side; export the table that 'erffit fit' finds");
    if (problem->measure->is_square && problem_formula(problem))
        return refuse(
            message,
            "the tolerance of exported code is for --error abs, rel or tail; for %s, export the "
            "table that 'erffit fit' finds",
            problem->measure->name);
    const char *cause = needs_fast_code(self);
    if (cause && !problem->target->has_partition)
        return refuse(message, "a sum of exponentials cannot give %s; leave --target out", cause);
    if (cause && !has_code)
        return refuse(
            message,
            "%s takes fast code, which has no table to show; export a table from 'erffit fit'",
            cause);
    options->is_fast = options->is_fast || cause;
    if (check_fast(self, problem->target, message) != ERFFIT_OK)
        return ERFFIT_BAD_INPUT;
    if (!options->is_in_ulp && problem->measure == measures + MEASURE_ABS &&
        problem_check_start(problem, message) != ERFFIT_OK)
        return ERFFIT_BAD_INPUT;
    return options->is_fast ? problem_suits_target(problem, message) : ERFFIT_OK;
}

erffit_status plan_export(export_plan_t *self, const table_t *const *tables, size_t count,
                          const request_t *request, erffit_message *message) {
    *self = (export_plan_t){tables, count, request, .language = language_of(request, message)};
    if (!self->language || read_type(self, message) != ERFFIT_OK ||
        read_functions(self->chosen, request->given[OPTION_FUNCTION], message) != ERFFIT_OK ||
        check_language(self, message) != ERFFIT_OK)
        return ERFFIT_BAD_INPUT;
    self->options = (code_options_t){.arithmetic = self->language->arithmetic,
                                     .is_fast = request->fast,
                                     .has_double = self->language->only_bits != FLOAT_BITS,
                                     .monitor = &request->monitor,
                                     .problem = request->problem};
    if (request->fast && !first_chosen(self, 0))
        return refuse(message, "--function none writes no code to be fast; leave --fast out");
    return count > 0 ? check_tables(self, message) : plan_tolerance(self, message);
}

static void add_tolerance(buffer_t *command, const export_plan_t *self) {
    const problem_t *problem = &self->options.problem;
    char first[NUMBER_TEXT_SIZE], second[NUMBER_TEXT_SIZE];
    if (problem->target->index > 0)
        buffer_add(command, " --target %s%s", problem->target->name,
                   problem->exact_at_zero ? " --exact-at-zero" : "");
    if (!self->options.is_default)
        buffer_add(command, " --tolerance %s%s", number_shortest(first, self->options.tolerance),
                   self->options.is_in_ulp ? "ulp" : "");
    if (problem->measure != measures + MEASURE_ABS)
        buffer_add(command, " --error %s", problem->measure->name);
    if (problem->from > 0 || isfinite(problem->to))
        buffer_add(command, " --range %s:%s", number_shortest(first, problem->from),
                   number_shortest(second, problem->to));
}

static void add_functions(buffer_t *command, const export_plan_t *self) {
    int count = 0, leading = 0;
    for (int i = 0; i < FUNCTION_COUNT; i++) {
        count += self->chosen[i];
        leading += self->chosen[i] && i < TABLE_FUNCTIONS;
    }
    if (count == 0 || count == FUNCTION_COUNT) {
        buffer_add(command, " --function %s", function_word(count == 0 ? WORD_NONE : WORD_ALL));
        return;
    }
    for (int i = 0, listed = 0;
         i < FUNCTION_COUNT && (count != leading || leading != TABLE_FUNCTIONS); i++)
        if (self->chosen[i])
            buffer_add(command, "%s%s", listed++ ? "," : " --function ", functions[i].name);
}

/* --target says what a table with unlabelled columns is. */
static void add_tables(buffer_t *command, const export_plan_t *self) {
    for (size_t i = 0; i < self->table_count; i++)
        shell_quote(command, self->tables[i]->source ? self->tables[i]->source : "TABLE",
                    SHELL_FILE_IN_COMMENT);
    if (self->request->given[OPTION_TARGET])
        buffer_add(command, " --target %s", self->request->problem.target->name);
}

/* Where {n} gave the two types different names, it stays in the command. */
static void add_names(buffer_t *command, const export_plan_t *self, const export_file_t *file) {
    if (file->float_items && strcmp(file->float_items->name, file->items->name) != 0)
        buffer_add(command, " --name %s", self->request->given[OPTION_NAME]);
    else if (file->count > 1 || strcmp(file->items->name, "gauss") != 0)
        for (size_t i = 0; i < file->count; i++)
            buffer_add(command, "%s%s", i ? "," : " --name ", file->items[i].name);
    if (file->language->names_module)
        buffer_add(command, " --module %s", file->module);
}

char *plan_command(const export_plan_t *self, const export_file_t *file) {
    buffer_t command = {0};
    buffer_add(&command, "erffit export");
    (self->table_count > 0 ? add_tables : add_tolerance)(&command, self);
    add_names(&command, self, file);
    add_functions(&command, self);
    buffer_add(&command, " --lang %s", self->language->name);
    if (self->bits && !self->has_float_too)
        buffer_add(&command, " --type %s", type_name(self->bits));
    if (self->request->digits)
        buffer_add(&command, " --digits %ld", (long)self->request->digits);
    buffer_add(&command, "%s%s", self->request->fast ? " --fast" : "",
               file->is_scalar ? " --scalar" : "");
    return command.text;
}
