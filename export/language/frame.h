/* The keys that the frames of all languages share. A frame is the template of a whole file.
 *
 *     version, command, module    as in export_file_t
 *     opening                     the lines that give the licence, the version and the command
 *     real                        "float" or "double", unless the language has set it
 *     single, vectors             the type is float; there is no --scalar
 *     computes                    some item has routines
 *     has_table, uses_clamp, …    some item has a table; and as flag_operations says, of the file
 *     @each items
 *       name, NAME, first
 *       PREFIX, number            "NAME_" and the item's number, or nothing for a single item
 *       about                     the lines of its name and description, if it has the latter
 *       bound, bound_value, bound_meaning    lists, if it has bounds; the value has no suffix
 *       fast                      no routine calls the library
 *       terms                     with a table, their number
 *       @each arrays              the table's two, in alphabetical order
 *         letter, LETTER          k and w, or a and b
 *         row                     rows of numbers, with commas between the numbers
 *         comma                   for each row "," but for the last, which has ""
 *         from, to                for each row its first and last index, from 1
 *       @each sums
 *         sum, Sum, SUM, count    its name, and the number of its terms
 *         compensated
 *         @each columns           the weights, the rates and any limits
 *           column, COLUMN        "weight", "rate" or "limit"
 *           row, comma, from, to
 *         body                    of its loop; or all its terms, for a frame without `term`
 *       @each routines
 *         function                gelu_grad
 *         member                  geluGrad, or nameGeluGrad if there are several items
 *         doc                     the lines of its description
 *         body, variables, conditions    from print_program
 */
#ifndef EXPORT_LANGUAGE_FRAME_H
#define EXPORT_LANGUAGE_FRAME_H

#include "export/language/exporter.h"
#include "export/language/printer.h"

typedef struct frame {
    const char *text;
    const spelling_t *spelling;
    const char *term[3];     /* the weight, the rate and the limit inside the loop of a sum */
    const char *loop_assign; /* in that loop, in place of the spelling's `assign`; or NULL */
    int width;               /* of the text of a description, and of a row of numbers */
    bool has_item_helpers;   /* uses_clamp and the like tell of each item, and not of the file */
    const char *const (*by_type)[3]; /* the language's own keys, as for bind_by_type; or NULL */
    size_t by_type_count;
    /* Each adds the language's own keys, before any statement is printed. Either may be NULL. */
    void (*bind_item)(scope_t *values, const export_file_t *file, const code_t *item);
    void (*bind_routine)(scope_t *values, const code_t *item, const routine_t *routine);
} frame_t;

/* Adds those keys to `values`, which may have the language's own. */
void frame_bind(scope_t *values, const frame_t *frame, const export_file_t *file);

/* Writes the file by its language's `write`, or else by filling its language's frame. */
void write_export(FILE *stream, const export_file_t *file);

/* Adds to each key, in the first column, the text for float or for double in the other two. */
void bind_by_type(scope_t *values, const char *const (*rows)[3], size_t count, int bits);

void bind_capitals(scope_t *values, const char *key, const char *name);

#endif
