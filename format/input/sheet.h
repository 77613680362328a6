/* Rows of cells under a header, line by line, as spreadsheets and people write them. The header is
 * the last line before the rows that names the key column and at least one more. It also shows the
 * delimiter: a tab, a semicolon, a bar, LaTeX's &, a comma or spaces. libcsv does the splitting. */
#ifndef FORMAT_INPUT_SHEET_H
#define FORMAT_INPUT_SHEET_H

#include <csv.h>

#include "format/input/comments.h"
#include "format/input/label.h"
#include "format/input/strays.h"

enum { MAX_COLUMNS = 1024, MAX_ROW_SIZE = 1 << 20, MAX_TITLE_LINES = 1000 };

typedef struct {
    struct csv_parser parser;
    char delimiter;
    char *cells[MAX_COLUMNS];
    bool has_comma[MAX_COLUMNS]; /* the cell was a number with a decimal comma */
    size_t count;
    size_t size; /* of the text so far */
    bool is_complete, is_too_wide;
} record_t;

typedef struct {
    const names_t *names;       /* the key column is that of the rates */
    comments_t comments;        /* it also counts the lines */
    bool has_header, has_begun; /* the rows begin at the first line that follows a header */
    size_t key;
    bool is_indented; /* the header is, as pandas and R print it above row names */
    record_t header, row;
    size_t groups[MAX_COLUMNS]; /* of strays, for each column: 1 + its place, or 0 */
} sheet_t;

typedef enum {
    SHEET_OTHER, /* a title, a header, a caption, a comment or nothing */
    SHEET_PART,  /* the row goes on within a quoted cell */
    SHEET_ROW
} sheet_line_t;

sheet_t *sheet_new(const names_t *names);
void sheet_free(sheet_t *self);

/* Whether a line holds nothing: it is empty, a rule of dashes, bare delimiters or a # comment. */
bool is_idle_line(const char *line);

/* Takes the lines from the top, and says what each is. */
erffit_status sheet_feed(sheet_t *self, const char *line, sheet_line_t *kind,
                         erffit_message *message);

/* Hands over the numbers in a cell of the row, with those above it. */
void sheet_pass_over(sheet_t *self, size_t column, strays_t *strays);

/* Refuses a text that ended within quotes or a comment. */
erffit_status sheet_end(const sheet_t *self, erffit_message *message);

/* Whether a name is that of a row of totals or errors, or of means, in one of several languages. */
bool names_total(const char *name);
bool names_mean(const char *name);

bool record_has(const record_t *self, bool (*is_wanted)(const char *cell));

/* The first cell of the row that is not empty, or "". */
const char *sheet_first_cell(const sheet_t *self);

/* Whether only spaces part the cells. */
bool sheet_is_spaced(const sheet_t *self);

/* A cell of the row, with a number spelled plainly; "" where there is none. */
const char *sheet_cell(const sheet_t *self, size_t column);

#endif
