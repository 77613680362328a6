/* The `value` of the grammar in lists.h: numbers, with the brackets and constructors around them.
 */
#ifndef FORMAT_INPUT_VALUE_H
#define FORMAT_INPUT_VALUE_H

#include "format/input/lexemes.h"

typedef struct {
    const lexeme_t *number;
    size_t row;   /* changes with each line, at a semicolon in brackets, and with each key */
    size_t group; /* changes at each bracket, and with each value */
} item_t;

typedef struct {
    item_t *all;
    size_t count, row, group;
} items_t;

/* How far a value goes outside brackets. Each but the last ends with its first closing bracket. */
typedef enum {
    REACH_NUMBER,    /* one number */
    REACH_LINE,      /* to the end of the line */
    REACH_SENTENCE,  /* and beyond, while a line ends with a separator */
    REACH_PARAGRAPH, /* and up to an empty line */
    REACH_WORDS      /* up to the next words */
} reach_t;

typedef struct {
    size_t first, count; /* its items */
    bool has_brackets;
    const lexeme_t *end;   /* the first token after it */
    const lexeme_t *fault; /* where it breaks the grammar, or NULL */
    const char *cause;     /* what is wrong with that token, and the mend */
} value_t;

/* Appends the numbers of the value at `at` to the items. There may be none. */
value_t value_read(items_t *items, const lexeme_t *at, reach_t reach, const names_t *names);

/* What follows a size or a type in brackets, such as [3], (1:n), [f64; 3] or <double>; or NULL. */
const lexeme_t *skip_size(const lexeme_t *at);

/* What follows one number repeated, as in [1/3] * 3, [0.25; 4], rep(1/3, 3) or ones(3)/3; or NULL.
 */
const lexeme_t *skip_repetition(const lexeme_t *at);

bool is_whole_number(const lexeme_t *at);

/* Whether a whole number starts a title or numbers a line of words: "4 terms", "2. k = 1.2". */
bool starts_title(const lexeme_t *at);

/* Whether a bracket opens words: "(rounded)", "(2 terms)". */
bool starts_remark(const lexeme_t *at);

/* Numbers as rows of equal length. */
typedef struct {
    item_t *items;
    size_t count;
} block_t;

/* Whether the numbers stand in several brackets or lists, and not each in its own. */
bool block_has_groups(block_t self);

/* How many numbers each group has or, failing that, each row. 0 if that differs. */
size_t block_width(block_t self);

/* Removes the first of two columns if it counts the rows from 0 or 1. Returns whether it did. */
bool block_drop_row_numbers(block_t *self);

#endif
