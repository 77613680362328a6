#include "cli/command.h"

#include <ctype.h>
#include <string.h>

#include "cli/progress.h"

const option size_options[] = {
    {"terms", 'n', "N", "the number of terms; a list of weights implies it", false},
    {"weights", 0, "W", "equal (default), free, binary, ternary, or 1/2,1/4,1/4", false},
    {0},
};
const option tolerance_options[] = {
    {"tolerance", 0, "E", "find the fewest terms whose proved error is at most E", false},
    {0},
};
const option measure_options[] = {
    {"error", 0, "MEASURE", "abs (default), square, rel or tail", false},
    {"range", 0, "A:B", "where the error counts (default 0:inf)", false},
    {0},
};
const option side_options[] = {
    {"side", 0, "SIDE", "both (default); upper and lower never cross P(t)", false},
    {0},
};
const option precision_options[] = {
    {"precision", 0, "P", "store as double (default), float, or 8 to 1024 bits", false},
    {0},
};
const option method_options[] = {
    {"method", 0, "NAME", "exchange (default), nodes, random or nelder-mead", false},
    {"nodes", 0, "LIST", "where Q(t) = 0, for --method nodes: 1,sqrt2,2", false},
    {"seed", 0, "S", "the seed of the random numbers (default 1)", false},
    {"budget", 0, "B", "how many evaluations the method may spend", false},
    {0},
};
const option output_options[] = {
    {"format", 0, "FORM", "text (default), json or csv", false},
    {"output", 'o', "FILE", "write to FILE; its extension picks the format", false},
    {0},
};

static bool is_option(const char *word) {
    double number;
    return word[0] == '-' && word[1] != '\0' && word[1] != '.' &&
           !isdigit((unsigned char)word[1]) && !number_read_double(&number, word);
}

/* Finds the option that `word` names, and in *attached the value of --name=value or -nVALUE. */
static const option *find_option(const command *which, const char *word, const char **attached) {
    const bool is_long = word[1] == '-';
    const size_t length = strcspn(word + 2, "=");
    for (const option *const *list = which->options; *list; list++) {
        for (const option *known = *list; known->name; known++) {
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
static erffit_status take_option(arguments *given, const command *which, size_t count,
                                 char *const *words, size_t *at, erffit_message *message) {
    const char *word = words[*at];
    const char *value;
    const option *known = find_option(which, word, &value);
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
    given->settings[given->setting_count++] = (setting){known, value ? value : ""};
    return ERFFIT_OK;
}

erffit_status arguments_parse(arguments *given, const command *which, size_t count,
                              char *const *words, erffit_message *message) {
    *given = (arguments){.settings = flint_calloc(count + 1, sizeof(setting)),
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
    if (given->operand_count < which->least_operands)
        return refuse(message, "an argument is missing; write erffit %s %s", which->name,
                      which->usage);
    if (given->operand_count > which->most_operands)
        return refuse(message, "unexpected argument '%.40s'; write erffit %s %s",
                      given->operands[which->most_operands], which->name, which->usage);
    return ERFFIT_OK;
}

void arguments_clear(arguments *given) {
    flint_free(given->settings);
    flint_free((void *)given->operands);
}

size_t arguments_values(const char **values, size_t most, const arguments *given,
                        const char *name) {
    size_t count = 0;
    for (size_t i = 0; i < given->setting_count; i++)
        if (strcmp(given->settings[i].option->name, name) == 0 && count++ < most)
            values[count - 1] = given->settings[i].value;
    return count;
}

const char *arguments_value(const arguments *given, const char *name) {
    const char *value = NULL;
    arguments_values(&value, 1, given, name);
    return value;
}

/* A command may give one of these names a meaning of its own, in a list of its own. */
static bool shapes_request(const option *used) {
    static const option *const lists[] = {size_options, tolerance_options, measure_options,
                                          side_options, precision_options, method_options,
                                          NULL};
    for (size_t i = 0; lists[i]; i++)
        for (const option *known = lists[i]; known->name; known++)
            if (known == used)
                return true;
    return false;
}

erffit_status arguments_request(request *ask, const arguments *given, erffit_message *message) {
    request_init(ask);
    ask->monitor = terminal_monitor;
    erffit_status status = ERFFIT_OK;
    for (size_t i = 0; i < given->setting_count && status == ERFFIT_OK; i++)
        if (shapes_request(given->settings[i].option))
            status = request_set(ask, given->settings[i].option->name, given->settings[i].value,
                                 message);
    return status;
}
