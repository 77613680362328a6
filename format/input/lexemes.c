#include "format/input/lexemes.h"

#include "base/array.h"

enum { PADDING = 4, TRACKED_DEPTH = 64 };

static lexeme_t *append(lexemes_t *self, token_t token, const numeral_t *numeral, size_t line) {
    self->all = array_grow(self->all, self->count, sizeof *self->all);
    self->all[self->count] =
        (lexeme_t){.token = token, .value = token.value, .line = (uint32_t)line};
    lexeme_t *added = self->all + self->count++;
    if (token.kind == TOKEN_NUMBER) {
        added->text = text_copy(numeral->text);
        added->has_comma = numeral->has_comma;
    }
    return added;
}

/* Marks the arguments of functions, and finds a bracket that is never closed. */
static void match_brackets(lexemes_t *self) {
    const lexeme_t *open[TRACKED_DEPTH];
    size_t depth = 0, call_depth = 0; /* of the outermost call, or 0 */
    for (lexeme_t *at = self->all + 1; at < self->all + self->count; at++) {
        const token_t *token = &at->token, *before = &at[-1].token;
        if (token->kind == TOKEN_OPEN) {
            if (depth < TRACKED_DEPTH)
                open[depth] = at;
            depth++;
            if (call_depth == 0 && token->is_joined && before->kind == TOKEN_WORD &&
                !is_constructor(before))
                call_depth = depth;
        }
        at->is_argument = call_depth > 0;
        if (token->kind == TOKEN_CLOSE && depth > 0 && depth-- == call_depth)
            call_depth = 0;
    }
    for (size_t i = 0; i < FLINT_MIN(depth, TRACKED_DEPTH); i++)
        if (token_is(&open[i]->token, "[|{"))
            self->unclosed = open[i];
}

erffit_status lexemes_read(lexemes_t *self, lines_t text, erffit_message *message) {
    const token_t end = {.kind = TOKEN_END, .start = ""};
    *self = (lexemes_t){0};
    lexer_t lexer = {0};
    append(self, end, NULL, text.number);
    for (const char *line; (line = lines_next(&text));) {
        lexer_start_line(&lexer, line);
        for (token_t token; (token = lexer_next(&lexer)).kind != TOKEN_END;) {
            if (self->count >= MAX_TOKENS)
                return refuse(message, "it has more than the limit of %d words and signs",
                              MAX_TOKENS);
            append(self, token, &lexer.numeral, text.number);
        }
        if (self->all[self->count - 1].token.kind != TOKEN_END)
            append(self, end, NULL, text.number);
    }
    for (int i = 0; i < PADDING; i++)
        append(self, end, NULL, text.number)->is_last = true;
    match_brackets(self);
    return ERFFIT_OK;
}

void lexemes_clear(lexemes_t *self) {
    for (size_t i = 0; i < self->count; i++)
        flint_free(self->all[i].text);
    flint_free(self->all);
}

erffit_status refuse_token(const lexeme_t *token, const char *cause, erffit_message *message) {
    return refuse(message, "line %u: '%.*s' %s", (unsigned)token->line,
                  (int)FLINT_MIN(token->token.length, 40), token->token.start, cause);
}
