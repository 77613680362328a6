/* The forms of a table, each written and read in the file of its name. A reader takes decoded
 * text, which it may change. */
#ifndef FORMAT_FORMS_H
#define FORMAT_FORMS_H

#include "format/draft.h"

void table_write_json(FILE *stream, const table *self);
erffit_status table_read_json(draft *found, const char *text, erffit_message *message);

void table_write_csv(FILE *stream, const table *self);

void table_write_text(FILE *stream, const table *self);

/* A coefficient as a decimal that reads back exactly. Release it with flint_free. */
char *coefficient_text(const arb_t x, slong bits);

#endif
