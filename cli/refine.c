#include "fit/refine.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "format/table.h"

enum { MAX_LEVELS = 64 };

static const option refine_options[] = {
    {"split", 0, "2|3", "first cut terms in two or three of equal weight", false},
    {"at", 0, "LIST", "cut only these terms, counted from 1 (default all)", false},
    {"levels", 0, "P", "cut and refit P times (default 1)", false},
    {0},
};

typedef struct {
    cut step;
    slong *at;
    uint64_t levels;
} recipe;

static erffit_status read_places(recipe *self, const char *text, erffit_message *message) {
    number_list list;
    erffit_status status = number_list_read(&list, text, MAX_TERMS, "--at", message);
    if (status != ERFFIT_OK)
        return status;
    self->step.at = self->at = flint_malloc((size_t)list.count * sizeof(slong));
    for (slong i = 0; i < list.count && status == ERFFIT_OK; i++) {
        const double n = ball_value(list.values + i);
        if (n >= 1 && n <= MAX_TERMS && n == floor(n))
            self->at[self->step.count++] = (slong)n - 1;
        else
            status = refuse(message, "--at takes the numbers of terms, from 1 on, not %g", n);
    }
    number_list_clear(&list);
    return status;
}

static erffit_status read_recipe(recipe *self, const arguments *given, erffit_message *message) {
    const char *split = arguments_value(given, "split"), *at = arguments_value(given, "at");
    const char *levels = arguments_value(given, "levels");
    if (!split && (at || levels))
        return refuse(message, "--%s is about splitting; add --split 2 or --split 3",
                      at ? "at" : "levels");
    uint64_t parts = 1;
    erffit_status status =
        split ? number_read_count(&parts, split, 2, 3, "--split", message) : ERFFIT_OK;
    self->step.parts = (int)parts;
    if (status == ERFFIT_OK && levels)
        status = number_read_count(&self->levels, levels, 1, MAX_LEVELS, "--levels", message);
    return status == ERFFIT_OK && at ? read_places(self, at, message) : status;
}

static void put_shell_word(FILE *stream, const char *name) {
    bool is_plain = true;
    for (const char *c = name; *c; c++)
        is_plain = is_plain && (isalnum((unsigned char)*c) || strchr("_-.:/", *c));
    fputs(is_plain ? "" : "'", stream);
    fputs(name[0] == '-' && name[1] ? "./" : "", stream);
    for (const char *c = name; *c; c++)
        fprintf(stream, *c == '\'' ? "'\\%c'" : "%c", *c);
    fputs(is_plain ? "" : "'", stream);
}

static void put_command(table *result, const recipe *self, const request *ask, const char *name) {
    char *head = NULL;
    size_t size;
    FILE *stream = open_memstream(&head, &size);
    if (!stream)
        return;
    fputs("erffit refine ", stream);
    put_shell_word(stream, name);
    if (self->step.parts > 1)
        fprintf(stream, " --split %d", self->step.parts);
    for (slong i = 0; i < self->step.count; i++)
        fprintf(stream, "%s%ld", i ? "," : " --at ", self->step.at[i] + 1);
    if (self->levels > 1)
        fprintf(stream, " --levels %d", (int)self->levels);
    if (fclose(stream) == 0)
        result->origin.command = request_command(ask, head);
    free(head);
}

/* Replaces *current by its refinement. The levels are shown beside the table if it is for people to
 * read, and otherwise as messages. */
static erffit_status run_levels(table **current, const recipe *self, const request *ask,
                                const output *out, erffit_message *message) {
    FILE *stream = out->format == FORMAT_TEXT && out->stream == stdout ? stdout : stderr;
    for (uint64_t level = 1; level <= self->levels; level++) {
        table *next;
        const erffit_status status = refine_table(&next, *current, ask, self->step, message);
        progress_erase();
        if (status != ERFFIT_OK)
            return status;
        table_free(*current);
        *current = next;
        if (self->levels > 1)
            fprintf(stream, "# level %d: N = %ld, error %.5e, %s\n%s", (int)level,
                    next->problem.terms, next->verdict.max, grade_name(next->verdict.grade),
                    level == self->levels && stream == stdout ? "\n" : "");
    }
    return ERFFIT_OK;
}

static erffit_status run(const arguments *given, erffit_message *message) {
    request ask;
    recipe steps = {.levels = 1};
    table *current = NULL;
    output out;
    erffit_status status = arguments_request(&ask, given, message);
    if (status == ERFFIT_OK)
        status = read_recipe(&steps, given, message);
    if (status == ERFFIT_OK)
        status = table_load(&current, given->operands[0], message);
    if (status == ERFFIT_OK)
        status = request_apply(&ask, current, message);
    if (status == ERFFIT_OK)
        status = refine_validate(current, &ask, steps.step, (slong)steps.levels, message);
    if (status == ERFFIT_OK)
        status = output_open_given(&out, given, message);
    if (status == ERFFIT_OK) {
        print_warning(message);
        status = run_levels(&current, &steps, &ask, &out, message);
        if (status == ERFFIT_OK) {
            put_command(current, &steps, &ask, given->operands[0]);
            table_write(out.stream, current, out.format);
        }
        status = output_close(&out, status, message);
    }
    table_free(current);
    flint_free(steps.at);
    request_clear(&ask);
    return status;
}

const command refine_command = {
    .name = "refine",
    .summary = "improve a table from itself, or split its terms and refit",
    .usage = "TABLE [--split 2|3 [--at LIST] [--levels P]] [OPTIONS]",
    .description =
        "Fits the table's problem again, setting out from the table, and never returns a\n"
        "worse one than a start that lay in its intervals. With --split it first takes\n"
        "the paper's binary or ternary step. The table's own measure, range, side and\n"
        "precision hold unless an option changes them.\n",
    .example = "erffit refine paper:4\n"
               "erffit refine paper:2 --split 2 --at 2\n"
               "erffit refine paper:1 --split 2 --levels 4\n",
    .options = {refine_options, measure_options, side_options, precision_options, method_options,
                output_options},
    .least_operands = 1,
    .most_operands = 1,
    .run = run,
};
