#include "cli/common/overwrite.h"

#include <string.h>
#include <unistd.h>

#include "cli/common/destination.h"
#include "format/table/table.h"

/* Whether the name is that of a plain file. NULL and "-" stand for the descriptor `standard`. */
static bool find_file(struct stat *file, const char *name, int standard) {
    const bool is_standard = !name || strcmp(name, "-") == 0;
    return (is_standard ? fstat(standard, file) : stat(name, file)) == 0 && S_ISREG(file->st_mode);
}

static bool are_one_file(const char *name, int standard, const char *output) {
    struct stat first, second;
    return find_file(&first, name, standard) && find_file(&second, output, STDOUT_FILENO) &&
           is_same_file(&first, &second);
}

erffit_status refuse_overwriting_table(const char *table, const arguments_t *given,
                                       erffit_message *message) {
    const char *output = arguments_value(given, "output"), *plot = arguments_value(given, "plot");
    const bool is_plot = plot && are_one_file(table, STDIN_FILENO, plot);
    if (!is_plot && !are_one_file(table, STDIN_FILENO, output))
        return ERFFIT_OK;
    const char *written = is_plot ? plot : output;
    return refuse(message,
                  "'%.200s' is the name of a table that this command reads, and the %s would "
                  "overwrite it; name another file",
                  strcmp(table, "-") == 0 && written ? written : table,
                  is_plot ? "picture" : "output");
}

erffit_status refuse_overwriting(const command_t *which, const arguments_t *given,
                                 erffit_message *message) {
    const char *output = arguments_value(given, "output"), *plot = arguments_value(given, "plot");
    if (plot &&
        ((output && strcmp(plot, output) == 0) || are_one_file(plot, STDOUT_FILENO, output)))
        return refuse(message,
                      "the output and the picture would both go to '%.200s'; name two files", plot);
    for (size_t i = 0; i < given->table_count && !which->writes_table; i++)
        if (names_find(&paper_names, given->operands[i], NULL) < 0 &&
            refuse_overwriting_table(given->operands[i], given, message) != ERFFIT_OK)
            return ERFFIT_BAD_INPUT;
    return ERFFIT_OK;
}
