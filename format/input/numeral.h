/* One number as a program, a spreadsheet or a paper spells it, rewritten for number_read:
 * 1,25  25%  ½  1.5d-3  1.5_dp  0.5f  1.5`20*^-3  1//2  \frac{1}{2}  1.5 \times 10^{-3}. */
#ifndef FORMAT_INPUT_NUMERAL_H
#define FORMAT_INPUT_NUMERAL_H

#include "base/number.h"

#define DIGITS "0123456789"
#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

typedef struct {
    /* Set by the caller. */
    bool is_in_run;     /* only a comma parts it from the number before, as in 1,2,3 */
    bool ends_at_slash; /* as in Fortran's data statement */
    bool is_cell;       /* it is alone in a cell, so blanks may stand before % and around / */

    char text[NUMBER_MAX_LENGTH + 2];
    size_t length;
    bool has_comma; /* it was written like 1,25, and is now 1.25 */
    bool is_nested; /* it has an argument or a divisor, where a comma is no decimal mark */
} numeral_t;

/* Reads the longest number at `at`, and returns what follows it. NULL if there is none. */
const char *numeral_read(numeral_t *self, const char *at);

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

const char *skip_blanks(const char *at);

/* What follows the first of `choices` that the text starts with, in any case; or NULL. The choices
 * are in lower case, with | between. */
const char *skip_any(const char *at, const char *choices);

bool is_number(const char *text);
bool is_whole(const char *text); /* nothing but digits */

/* Whether `text` starts with what programs write for a lost value: #DIV/0!, #N/A, n/a, null. */
bool starts_with_gap(const char *text);

/* Whether a cell is a number, or was meant for one: 1.2x, l.2, #N/A. */
bool holds_figures(const char *cell);

/* Whether the first `length` bytes are one number with its digits in groups, such as 1,234.5 or
 * 1.234,5. With `by_spaces`, so is 1 234. */
bool has_digit_groups(const char *text, size_t length, bool by_spaces);

/* Whether a line holds a number such as 1.01 or 1,23345, and so must not pass for a remark. */
bool holds_likely_k(const char *line);

#endif
