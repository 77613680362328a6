/* The forms of a table, each written and read in the file of its name. A reader takes decoded
 * text. */
#ifndef FORMAT_FORMS_H
#define FORMAT_FORMS_H

#include "format/draft.h"

/* The lines of a text, each ending in a zero byte. A copy reads them again from where it is. */
typedef struct {
    char *next, *end;
    size_t number; /* of the line that was given last */
} lines;

/* NULL at the end. */
char *lines_next(lines *self);

void table_write_json(FILE *stream, const table *self);
erffit_status table_read_json(draft *found, const char *text, erffit_message *message);

void table_write_csv(FILE *stream, const table *self);

/* Reads nothing, and leaves `has_header` false, unless a header names the column k. */
erffit_status table_read_csv(draft *found, lines text, bool *has_header, erffit_message *message);

void table_write_text(FILE *stream, const table *self);

/* Reads and blanks the labelled lines of the text form, if that is what this is. The terms that
 * remain are a sheet like any other. */
erffit_status table_read_labels(draft *found, lines text, erffit_message *message);

erffit_status table_read_list(draft *found, lines text, erffit_message *message);

/* A coefficient as a decimal that reads back exactly. Release it with flint_free. */
char *coefficient_text(const arb_t x, slong bits);

#endif
