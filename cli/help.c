/* A command's --help, made from its descriptor. */
#include "cli/command.h"

#include <string.h>

enum { HELP_COLUMN = 25 };

static void print_option(FILE *stream, const option *known) {
    int width =
        known->letter ? fprintf(stream, "  -%c, ", known->letter) : fprintf(stream, "      ");
    width += fprintf(stream, "--%s %s", known->name, known->value ? known->value : "");
    fprintf(stream, "%*s%s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 1, "", known->help);
}

void print_help(FILE *stream, const command *which) {
    fprintf(stream, "Usage: erffit %s %s\n\n%s\nOptions:\n", which->name, which->usage,
            which->description);
    for (const option *const *list = which->options; *list; list++)
        for (const option *known = *list; known->name; known++)
            print_option(stream, known);
    print_option(stream, &(option){"help", 'h', NULL, "show this help", false});
    fputs("\nExamples:\n", stream);
    for (const char *line = which->example; *line;) {
        const size_t length = strcspn(line, "\n");
        fprintf(stream, "  %.*s\n", (int)length, line);
        line += length + (line[length] == '\n');
    }
}
