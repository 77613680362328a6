/* The tokens of a whole text, with the value of each number, for a parser that looks ahead. */
#ifndef FORMAT_INPUT_LEXEMES_H
#define FORMAT_INPUT_LEXEMES_H

#include "base/message.h"
#include "format/input/label.h"
#include "format/input/text.h"

enum { MAX_TOKENS = 1 << 22 };

typedef struct {
    token_t token;
    char *text; /* a number, spelled plainly; NULL for other tokens */
    double value;
    uint32_t line;
    bool has_comma;
    bool is_argument; /* it stands in the brackets of a function that is no constructor */
    bool is_read;     /* a reader has made use of it */
    bool is_last;     /* of the text */
} lexeme_t;

/* A TOKEN_END stands before the first line and after each line that has tokens. A few more follow
 * the last, so that a parser may look three tokens ahead of any. */
typedef struct {
    lexeme_t *all;
    size_t count;
    const lexeme_t *unclosed; /* a square bracket or a brace, or NULL */
} lexemes_t;

/* Clear them whatever the status. */
erffit_status lexemes_read(lexemes_t *self, lines_t text, erffit_message *message);
void lexemes_clear(lexemes_t *self);

/* Refuses with "line N: 'TOKEN' " and the cause. */
erffit_status refuse_token(const lexeme_t *token, const char *cause, erffit_message *message);

#endif
