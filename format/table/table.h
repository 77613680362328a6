/* Reading and writing tables. */
#ifndef FORMAT_TABLE_TABLE_H
#define FORMAT_TABLE_TABLE_H

#include "format/rows.h"
#include "model/table.h"

/* Writes a proved table. The caller checks the stream for errors. */
void table_write(FILE *stream, const table_t *self, output_format_t format);

/* Reads a table in any of its forms from `size` bytes. What the text says of the error goes into
 * the table's claim; it has no verdict yet. If `target` is NULL, the names in the text decide it.
 */
erffit_status table_parse(table_t **out, const target_t *target, const char *bytes, size_t size,
                          erffit_message *message);

/* The same from lists with commas between, such as "1.01,1.23345". For a partition, `w` may be NULL
 * or "equal". */
erffit_status table_from_lists(table_t **out, const target_t *target, const char *k, const char *w,
                               erffit_message *message);

/* The same from a TABLE argument: a file, "-" for standard input, "paper:NAME", or a list. */
erffit_status table_load(table_t **out, const target_t *target, const char *name,
                         erffit_message *message);

/* The names of the paper's tables. */
extern const name_list_t paper_names;

#endif
