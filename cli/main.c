/* The program: pick the command, run it, report how it ended. */
#include <math.h>
#include <string.h>

#include <gsl/gsl_errno.h>

#include "cli/common/help.h"
#include "cli/common/output.h"
#include "cli/common/overwrite.h"
#include "cli/common/progress.h"

#define COMMANDS(X)                                                                                \
    X(fit_command)                                                                                 \
    X(refine_command)                                                                              \
    X(check_command)                                                                               \
    X(eval_command)                                                                                \
    X(reference_command)                                                                           \
    X(nodes_command)                                                                               \
    X(batch_command)                                                                               \
    X(export_command)                                                                              \
    X(plot_command)                                                                                \
    X(converge_command)                                                                            \
    X(paper_command)

#define DECLARE(command) extern const command_t command;
COMMANDS(DECLARE)
static const command_t *const commands[] = {COMMANDS(ADDRESS_OF) NULL};

static void print_overview(FILE *stream) {
    fputs("Usage: erffit COMMAND [OPTIONS]\n\n"
          "Proved minimax approximations of the Gauss integral P(t) = erf(t/sqrt 2) by\n"
          "sqrt(1 - sum w_n exp(-k_n^2 t^2/2)).\n\nCommands:\n",
          stream);
    for (const command_t *const *known = commands; *known; known++)
        fprintf(stream, "  %-10s %s\n", (*known)->name, (*known)->summary);
    fputs("\n'erffit COMMAND --help' tells more, and 'erffit --version' gives the version.\n\n"
          "Example:\n  erffit fit -n 8\n",
          stream);
}

static bool is_help(const char *word) {
    return strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0;
}

static erffit_status run(const char *name, size_t count, char *const *words, bool wants_help,
                         erffit_message *message) {
    const command_t *const *known = commands;
    while (*known && strcmp((*known)->name, name) != 0)
        known++;
    if (!*known)
        return refuse(message, "unknown command '%.40s'; 'erffit --help' lists the commands", name);
    for (size_t i = 0; i < count && strcmp(words[i], "--") != 0; i++)
        wants_help = wants_help || is_help(words[i]);
    if (wants_help) {
        print_help(stdout, *known);
        return ERFFIT_OK;
    }
    arguments_t given;
    erffit_status status = arguments_parse(&given, *known, count, words, message);
    if (status == ERFFIT_OK)
        status = refuse_overwriting(*known, &given, message);
    if (status == ERFFIT_OK && given.table_count > 0)
        progress_report("reading", NAN);
    if (status == ERFFIT_OK)
        status = (*known)->run(&given, message);
    arguments_clear(&given);
    return status;
}

static erffit_status dispatch(size_t count, char *const *words, erffit_message *message) {
    if (count == 0)
        return refuse(message, "no command; try 'erffit fit -n 8' or 'erffit --help'");
    const bool wants_help = is_help(words[0]) || strcmp(words[0], "help") == 0;
    if (strcmp(words[0], "--version") == 0)
        printf("erffit %s\n", erffit_version());
    else if (wants_help && count == 1)
        print_overview(stdout);
    else
        return run(words[wants_help], count - 1, words + 1, wants_help, message);
    return ERFFIT_OK;
}

int main(int argc, char **argv) {
    gsl_set_error_handler_off();
    reserve_standard_descriptors();
    signals_catch();

    erffit_message message = {{0}};
    erffit_status status = dispatch(argc > 0 ? (size_t)argc - 1 : 0, argv + 1, &message);
    if (status == ERFFIT_OK)
        status = output_close(&(output_t){.stream = stdout}, status, &message);
    if (status != ERFFIT_OK && interrupted())
        status = cancelled(&message);
    progress_erase();
    if (status != ERFFIT_BAD_INPUT)
        print_held_warning();
    if (status == ERFFIT_OK)
        print_warning(&message);
    else
        fprintf(stderr, "erffit: %s\n", message.text);
    flint_cleanup_master();
    fflush(stdout);
    signals_obey();
    return (int)status;
}
