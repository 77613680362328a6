/* The numbers that a reader has no use for. Each reader hands over all that it does not read, so
 * that none is lost in silence. */
#ifndef FORMAT_INPUT_STRAYS_H
#define FORMAT_INPUT_STRAYS_H

#include "base/message.h"
#include "format/input/token.h"

enum { MOST_QUOTES = 8, QUOTE_SIZE = 41, MOST_GROUPS = 4096 /* further numbers join the last */ };

typedef struct {
    char text[QUOTE_SIZE];
    double value; /* NaN if it only starts like a number */
    size_t line;
} quote_t;

/* Numbers that stand together: in a column, in a list or on a line. */
typedef struct {
    char name[QUOTE_SIZE]; /* or empty */
    bool is_column;
    bool is_accounted; /* they turned out to be an index or a known field */
    size_t count;
    quote_t quotes[MOST_QUOTES]; /* of the first numbers */
    double sum;
    bool counts_up;     /* they are 0, 1, 2, ... or 1, 2, 3, ... */
    size_t change_line; /* of the first number that differs from those before, or 0 */
} stray_t;

/* Start from {0}, and release `all` with flint_free. */
typedef struct {
    stray_t *all;
    size_t count;
} strays_t;

/* Starts a group under the first `length` bytes of a name. It stays in place until the next. */
stray_t *strays_start(strays_t *self, const char *name, size_t length);

void stray_add(stray_t *self, const token_t *number, size_t line);

/* Adds every number of a cell or a line. */
void stray_add_text(stray_t *self, const char *text, size_t line);

/* Whether they are the numbers of that many rows. */
bool stray_is_index(const stray_t *self, size_t rows);

/* Quotes the numbers that are not accounted for, as far as the message has room, and counts the
 * rest. */
void strays_warn(const strays_t *self, erffit_message *message);

#endif
