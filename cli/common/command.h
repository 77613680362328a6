/* A command of the program, and its parsed arguments. */
#ifndef CLI_COMMON_COMMAND_H
#define CLI_COMMON_COMMAND_H

#include "fit/request/request.h"

typedef struct {
    const char *name;           /* long, without the dashes; NULL ends a list */
    char letter;                /* or 0 */
    const char *value;          /* what the help calls its value; NULL for a flag */
    const char *help;           /* it follows the choices, if there are any */
    const name_list_t *choices; /* the names that the value may be, or NULL */
    bool is_list;               /* the value lists some of the choices, and the default is all */
    bool repeats;
    bool is_local; /* the command reads it itself, although a request has an option of its name */
} option_t;

/* Lists of options that several commands share. */
extern const option_t target_options[];    /* --target, --exact-at-zero */
extern const option_t kind_options[];      /* --target, where it only says what a TABLE is */
extern const option_t size_options[];      /* --terms, --weights */
extern const option_t tolerance_options[]; /* --tolerance */
extern const option_t measure_options[];   /* --error, --range */
extern const option_t side_options[];      /* --side */
extern const option_t precision_options[]; /* --precision */
extern const option_t method_options[];    /* --method, --nodes, --seed, --budget */
extern const option_t output_options[];    /* --format, --output */

typedef struct {
    const option_t *option;
    const char *value; /* "yes" for a flag */
} setting_t;

/* It points into the words that it was parsed from. */
typedef struct {
    setting_t *settings;
    size_t setting_count;
    const char **operands;
    size_t operand_count;
    size_t table_count; /* how many of the first operands are tables */
} arguments_t;

enum { MAX_OPTION_LISTS = 12 };

typedef struct {
    const char *name;
    const char *summary;     /* one line */
    const char *usage;       /* what follows the name */
    const char *description; /* lines of up to 80 columns, each ending in a newline */
    const char *example;     /* one command a line */
    const option_t *options[MAX_OPTION_LISTS];
    size_t least_operands, most_operands;
    bool writes_table; /* so its output may replace the table that it reads */
    /* main prints the message: as the cause after a failure, as a warning otherwise. */
    erffit_status (*run)(const arguments_t *given, erffit_message *message);
} command_t;

/* Parses the words after the command's name. A word such as -1.5 or -inf is an operand, and so is
 * every word after "--". Clear the result whatever the status. */
erffit_status arguments_parse(arguments_t *given, const command_t *which, size_t count,
                              char *const *words, erffit_message *message);
void arguments_clear(arguments_t *given);

/* The value of an option, or NULL if it was not given. */
const char *arguments_value(const arguments_t *given, const char *name);

/* The index of an option's value among its choices: 0 if it was not given, and −1, with the
 * message, if it is none of them. */
int arguments_choice(const arguments_t *given, const char *name, erffit_message *message);

/* Stores the first `most` values of an option that repeats. Returns how many were given. */
size_t arguments_values(const char **values, size_t most, const arguments_t *given,
                        const char *name);

/* Initializes the request from those settings that are its options, with progress on a terminal.
 * Clear it whatever the status. */
erffit_status arguments_request(request_t *request, const arguments_t *given,
                                erffit_message *message);

/* Loads the TABLE that is operand `which`, as one of the target of --target if that was given. Its
 * warnings are held, with the name of the table if there are several. */
erffit_status arguments_table(table_t **table, const arguments_t *given, size_t which,
                              erffit_message *message);

/* The same for a table of that name. */
erffit_status arguments_load(table_t **table, const arguments_t *given, const char *name,
                             bool is_one_of_many, erffit_message *message);

#endif
