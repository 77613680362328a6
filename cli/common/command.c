#include "cli/common/command.h"

#include <ctype.h>
#include <string.h>

#include "cli/common/progress.h"
#include "fit/method/registry.h"
#include "format/table/table.h"
#include "model/target/registry.h"

const option_t target_options[] = {
    {"target", 0, "NAME", .help = "; q is the tail, as sum a exp(-b t^2)",
     .choices = &target_names},
    {"exact-at-zero", 0, NULL, .help = "for the target q: the a_n sum to 1/2"},
    {0},
};
const option_t kind_options[] = {
    {"target", 0, "NAME", .help = "; what a TABLE is, if its names do not say",
     .choices = &target_names},
    {0},
};
const option_t size_options[] = {
    {"terms", 'n', "N", .help = "the number of terms; a list of weights implies it"},
    {"weights", 0, "W", .help = "", .choices = &weights_option_names},
    {0},
};
const option_t tolerance_options[] = {
    {"tolerance", 0, "E", .help = "take the first N whose table has a proved error of at most E"},
    {0},
};
const option_t measure_options[] = {
    {"error", 0, "MEASURE", .help = "", .choices = &measure_names},
    {"range", 0, "A:B", .help = "where the error counts (default 0:inf)"},
    {0},
};
const option_t side_options[] = {
    {"side", 0, "SIDE", .help = "; those never cross P(t)", .choices = &side_names},
    {0},
};
const option_t precision_options[] = {
    {"precision", 0, "P", .help = "store as double (default), float, or 8 to 1024 bits"},
    {0},
};
const option_t method_options[] = {
    {"method", 0, "NAME", .help = "", .choices = &method_names},
    {"nodes", 0, "LIST", .help = "where Q(t) = 0, for --method nodes: 1,sqrt2,2"},
    {"seed", 0, "S", .help = "the seed of the random numbers (default 1; 0 stands for 4357)"},
    {"budget", 0, "B", .help = "how many evaluations the method may spend"},
    {0},
};
const option_t output_options[] = {
    {"format", 0, "FORM", .help = "", .choices = &format_names},
    {"output", 'o', "FILE", .help = "write to FILE; its extension picks the format"},
    {0},
};

static bool is_option(const char *word) {
    double number;
    return word[0] == '-' && word[1] != '\0' && word[1] != '.' &&
           !isdigit((unsigned char)word[1]) && !number_read_double(&number, word);
}

/* Finds the option that `word` names, and in *attached the value of --name=value or -nVALUE. */
static const option_t *find_option(const command_t *which, const char *word,
                                   const char **attached) {
    const bool is_long = word[1] == '-';
    const size_t length = strcspn(word + 2, "=");
    for (const option_t *const *list = which->options; *list; list++) {
        for (const option_t *known = *list; known->name; known++) {
            if (!is_long && known->letter == word[1]) {
                *attached = word[2] ? word + 2 + (word[2] == '=') : NULL;
                return known;
            }
            if (is_long && strlen(known->name) == length &&
                strncmp(known->name, word + 2, length) == 0) {
                *attached = word[2 + length] ? word + 3 + length : NULL;
                return known;
            }
        }
    }
    return NULL;
}

/* Takes the option at words[*at], and moves *at to its last word. */
static erffit_status take_option(arguments_t *given, const command_t *which, size_t count,
                                 char *const *words, size_t *at, erffit_message *message) {
    const char *word = words[*at];
    const char *value;
    const option_t *known = find_option(which, word, &value);
    if (!known)
        return refuse(message, "unknown option '%.40s'; 'erffit %s --help' lists the options", word,
                      which->name);
    if (!known->value && value)
        return refuse(message, "--%s takes no value; leave '%.40s' out", known->name, value);
    if (known->value && !value) {
        if (*at + 1 == count || strncmp(words[*at + 1], "--", 2) == 0)
            return refuse(message, "%s needs a value; write %s %s", word, word, known->value);
        value = words[++*at];
    }
    if (!known->repeats && arguments_value(given, known->name))
        return refuse(message, "--%s is given twice; keep one", known->name);
    given->settings[given->setting_count++] = (setting_t){known, value ? value : "yes"};
    return ERFFIT_OK;
}

/* The usage of a command that takes tables has TABLE or TABLE.... */
static size_t command_table_count(const command_t *which, const arguments_t *given) {
    if (strstr(which->usage, "TABLE..."))
        return given->operand_count;
    return strstr(which->usage, "TABLE") && given->operand_count > 0;
}

erffit_status arguments_parse(arguments_t *given, const command_t *which, size_t count,
                              char *const *words, erffit_message *message) {
    *given = (arguments_t){.settings = flint_calloc(count + 1, sizeof(setting_t)),
                           .operands = flint_calloc(count + 1, sizeof(const char *))};
    bool options_ended = false;
    for (size_t at = 0; at < count; at++) {
        if (options_ended || !is_option(words[at])) {
            given->operands[given->operand_count++] = words[at];
        } else if (strcmp(words[at], "--") == 0) {
            options_ended = true;
        } else {
            const erffit_status status = take_option(given, which, count, words, &at, message);
            if (status != ERFFIT_OK)
                return status;
        }
    }
    given->table_count = command_table_count(which, given);
    if (given->operand_count < which->least_operands)
        return refuse(message, "an argument is missing; write erffit %s %s", which->name,
                      which->usage);
    if (given->operand_count > which->most_operands)
        return refuse(message, "unexpected argument '%.40s'; write erffit %s %s",
                      given->operands[which->most_operands], which->name, which->usage);
    return ERFFIT_OK;
}

void arguments_clear(arguments_t *given) {
    flint_free(given->settings);
    flint_free((void *)given->operands);
}

size_t arguments_values(const char **values, size_t most, const arguments_t *given,
                        const char *name) {
    size_t count = 0;
    for (size_t i = 0; i < given->setting_count; i++)
        if (strcmp(given->settings[i].option->name, name) == 0 && count++ < most)
            values[count - 1] = given->settings[i].value;
    return count;
}

const char *arguments_value(const arguments_t *given, const char *name) {
    const char *value = NULL;
    arguments_values(&value, 1, given, name);
    return value;
}

int arguments_choice(const arguments_t *given, const char *name, erffit_message *message) {
    for (const setting_t *at = given->settings; at < given->settings + given->setting_count; at++)
        if (strcmp(at->option->name, name) == 0)
            return names_find(at->option->choices, at->value, message);
    return 0;
}

/* 32 and 64 are valid, but are more often meant as the sizes of float and double. */
static void hint_at_precision(slong bits) {
    if (bits != 32 && bits != 64)
        return;
    erffit_message hint;
    message_set(&hint,
                "--precision %ld counts bits of the significand, of which float has %d and double "
                "%d; for a %ld-bit number write --precision %s",
                bits, FLOAT_BITS, DOUBLE_BITS, bits, bits == 32 ? "float" : "double");
    hold_warning(&hint);
}

erffit_status arguments_request(request_t *request, const arguments_t *given,
                                erffit_message *message) {
    *request = request_default();
    request->monitor = terminal_monitor;
    erffit_status status = ERFFIT_OK;
    for (const setting_t *at = given->settings;
         at < given->settings + given->setting_count && status == ERFFIT_OK; at++)
        if (!at->option->is_local && request_option(at->option->name) < OPTION_COUNT)
            status = request_set(request, at->option->name, at->value, message);
    hint_at_precision(request->problem.precision);
    return status;
}

erffit_status arguments_table(table_t **table, const arguments_t *given, size_t which,
                              erffit_message *message) {
    return arguments_load(table, given, given->operands[which], given->table_count > 1, message);
}

erffit_status arguments_load(table_t **table, const arguments_t *given, const char *name,
                             bool is_one_of_many, erffit_message *message) {
    const int target = arguments_choice(given, "target", message);
    if (target < 0)
        return ERFFIT_BAD_INPUT;
    hold_warning(message);
    const erffit_status status =
        table_load(table, arguments_value(given, "target") ? targets[target] : NULL, name, message);
    if (status == ERFFIT_OK)
        hold_warning_about(is_one_of_many ? name : NULL, message);
    return status;
}
