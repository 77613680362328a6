/* Results that come row by row, streamed as aligned text, as {"rows": [...]} or as CSV. */
#ifndef FORMAT_ROWS_H
#define FORMAT_ROWS_H

#include <stddef.h>
#include <stdio.h>

#include "base/arb.h"
#include "base/names.h"

/* The forms that rows, and tables too, are printed in. */
typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_CSV } output_format_t;
extern const name_list_t format_names;

/* JSON and CSV carry every digit; `width` and `digits` shape the text form alone. */
typedef struct {
    const char *name;
    int width;
    int digits; /* significant ones; 0 for the shortest that reads back */
} column_t;

typedef struct {
    FILE *stream;
    output_format_t format;
    const column_t *columns;
    size_t column_count;
    size_t cells; /* written so far */
    int padding;  /* owed to the text form before the next cell */
} rows_t;

rows_t rows_begin(FILE *stream, output_format_t format, const column_t *columns,
                  size_t column_count);

/* Each fills the next cell; the last cell of a row ends it.
 * JSON has no infinity or NaN: there they are the strings "inf", "-inf" and "nan". */
void rows_number(rows_t *self, double value);
void rows_bound(rows_t *self, double value); /* an upper bound: the text form rounds it up */
void rows_list(rows_t *self, const double *values, size_t count);
void rows_centres(rows_t *self, arb_srcptr values, slong count); /* missing if there are none */
void rows_text(rows_t *self, const char *text); /* a spreadsheet will not take it for a formula */
void rows_missing(rows_t *self);

void rows_end(rows_t *self);

#endif
