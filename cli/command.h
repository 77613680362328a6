/* A command of the program, and its parsed arguments. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "model/request.h"

typedef struct {
    const char *name;  /* long, without the dashes; NULL ends a list */
    char letter;       /* or 0 */
    const char *value; /* what the help calls its value; NULL for a flag */
    const char *help;
    bool repeats;
} option;

/* Lists of options that several commands share. */
extern const option size_options[];      /* --terms, --weights */
extern const option tolerance_options[]; /* --tolerance */
extern const option measure_options[];   /* --error, --range */
extern const option side_options[];      /* --side */
extern const option precision_options[]; /* --precision */
extern const option method_options[];    /* --method, --nodes, --seed, --budget */
extern const option output_options[];    /* --format, --output */

typedef struct {
    const option *option;
    const char *value; /* "" for a flag */
} setting;

/* It points into the words that it was parsed from. */
typedef struct {
    setting *settings;
    size_t setting_count;
    const char **operands;
    size_t operand_count;
} arguments;

enum { MAX_OPTION_LISTS = 10 };

typedef struct {
    const char *name;
    const char *summary;     /* one line */
    const char *usage;       /* what follows the name */
    const char *description; /* lines of up to 80 columns, each ending in a newline */
    const char *example;     /* one command a line */
    const option *options[MAX_OPTION_LISTS];
    size_t least_operands, most_operands;
    /* main prints the message: as the cause after a failure, as a warning otherwise. */
    erffit_status (*run)(const arguments *given, erffit_message *message);
} command;

/* Parses the words after the command's name. A word such as -1.5 or -inf is an operand, and so is
 * every word after "--". Clear the result whatever the status. */
erffit_status arguments_parse(arguments *given, const command *which, size_t count,
                              char *const *words, erffit_message *message);
void arguments_clear(arguments *given);

/* The value of an option, or NULL if it was not given. */
const char *arguments_value(const arguments *given, const char *name);

/* Stores the first `most` values of an option that repeats. Returns how many were given. */
size_t arguments_values(const char **values, size_t most, const arguments *given, const char *name);

/* Initializes `ask`, with progress on a terminal, from those settings that are options of a
 * request and come from the shared lists above. Clear it whatever the status. */
erffit_status arguments_request(request *ask, const arguments *given, erffit_message *message);

void print_help(FILE *stream, const command *which);

#endif
