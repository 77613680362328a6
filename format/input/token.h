/* The tokens of a line of typed or pasted text, whatever its language. Blank comments first.
 *
 * Quotes and the markup of Markdown and LaTeX count as blanks. So does what an interpreter prints
 * around an array, such as "Columns 1 through 7". */
#ifndef FORMAT_INPUT_TOKEN_H
#define FORMAT_INPUT_TOKEN_H

#include "format/input/numeral.h"

typedef enum {
    TOKEN_END,       /* of the line */
    TOKEN_NUMBER,    /* its plain spelling is in the lexer's numeral */
    TOKEN_WORD,      /* with its subscript and qualifiers: k_{1}, np.array; or a date */
    TOKEN_FLAWED,    /* in the place of a number, but none: 1.2x, #N/A */
    TOKEN_OPEN,      /* ( [ { (/ and the first slash of a data statement */
    TOKEN_CLOSE,     /* their counterparts */
    TOKEN_EQUALS,    /* = <- := -> => \approx */
    TOKEN_COLON,     /* : :: */
    TOKEN_SEPARATOR, /* , ; & | \\ and */
    TOKEN_OPERATOR,  /* + - * / ^ and the like */
    TOKEN_UPDATE,    /* += and the like */
    TOKEN_ELLIPSIS,  /* ... \dots etc */
    TOKEN_PROMPT,    /* what stands before a new command or result: >>>, Out[1]=, ans =, [1] */
    TOKEN_MARK       /* any other character */
} token_kind_t;

typedef struct {
    token_kind_t kind;
    const char *start;
    size_t length;
    double value;   /* of a number, else NaN */
    bool is_first;  /* on its line, prompts aside */
    bool is_joined; /* nothing stands between it and the token before */
} token_t;

/* Start from {0}. */
typedef struct {
    const char *at;
    numeral_t numeral;
    double value; /* of the numeral */
    token_t last;
    uint64_t braces; /* a bit for each open brace, the innermost lowest: 1 if it is markup */
    bool has_prompt; /* there was one, so that "... " and "+ " continue a command */
    bool is_data, is_within_slashes; /* in a Fortran data statement, and in its values */
} lexer_t;

void lexer_start_line(lexer_t *self, const char *line);
token_t lexer_next(lexer_t *self);

/* Whether the token is one of `choices`, which are as for skip_any. */
bool token_is(const token_t *self, const char *choices);

/* Whether it is a number, starts like one, or holds a decimal. */
bool token_has_figures(const token_t *self);

#endif
