#include "format/input/value.h"

#include <string.h>

#include "base/array.h"

#define KEYWORDS "dtype|shape|kind|name|index|order|copy|device|requires_grad|nrow|ncol|byrow"

#define FILLERS "np.ones|np.full|np.repeat|ones|rep|fill|repmat|constantarray"

enum { LONGEST_SIZE = 12 /* tokens */ };

static const char not_a_number[] = "is not a number; correct it, or put # before a remark",
                  computes[] = "computes with the numbers; write out the results",
                  never_closed[] = "is never closed; is the text cut off?",
                  leaves_out[] = "stands for numbers that are left out; print all of them";

typedef struct {
    items_t *items;
    const names_t *names;
    reach_t reach;
    value_t value;
    size_t depth;
    const lexeme_t *outermost; /* the open bracket */
} reader_t;

static token_kind_t kind(const lexeme_t *at) {
    return at->token.kind;
}

bool is_whole_number(const lexeme_t *at) {
    return at->text && is_whole(at->text);
}

bool starts_title(const lexeme_t *at) {
    if (!at->token.is_first || !at->text || !(is_whole(at->text) || !strpbrk(at->text, DIGITS)))
        return false;
    const lexeme_t *next = at + 1 + (kind(at + 1) == TOKEN_CLOSE || kind(at + 1) == TOKEN_COLON);
    return kind(next) == TOKEN_WORD && !is_constructor(&next->token);
}

const lexeme_t *skip_repetition(const lexeme_t *at) {
    const bool is_call = token_is(&at->token, FILLERS) && kind(at + 1) == TOKEN_OPEN;
    const lexeme_t *open = at + is_call;
    if (kind(open) != TOKEN_OPEN)
        return NULL;
    for (at = open + 1; kind(at) != TOKEN_CLOSE; at++)
        if (at > open + LONGEST_SIZE || kind(at) == TOKEN_OPEN || kind(at) == TOKEN_END ||
            (kind(at) == TOKEN_WORD && !token_is(&at->token, "n|k")))
            return NULL;
    const bool is_scaled = token_is(&at[1].token, is_call ? "/|./" : "*") &&
                           (is_whole_number(at + 2) || token_is(&at[2].token, "n"));
    const bool is_repeated = is_scaled ? at == open + 2
                                       : at == open + 4 && token_is(&open[2].token, ";") &&
                                             is_whole_number(open + 3) && open[1].value < 1;
    at += is_scaled ? 3 : 1;
    return (is_call || is_repeated) && (kind(at) == TOKEN_END || kind(at) == TOKEN_SEPARATOR)
               ? at
               : NULL;
}

bool starts_remark(const lexeme_t *at) {
    const lexeme_t *word = at + 1 + is_whole_number(at + 1);
    return token_is(&at->token, "(") && kind(word) == TOKEN_WORD && !is_constructor(&word->token) &&
           !(kind(word + 1) == TOKEN_SEPARATOR && word[2].text);
}

const lexeme_t *skip_size(const lexeme_t *at) {
    if (kind(at) != TOKEN_OPEN && !token_is(&at->token, "<"))
        return NULL;
    int depth = 0;
    for (const lexeme_t *end = at + LONGEST_SIZE; at < end && kind(at) != TOKEN_END; at++) {
        if (at->text && !is_whole(at->text))
            return NULL;
        depth += kind(at) == TOKEN_OPEN || token_is(&at->token, "<");
        if ((kind(at) == TOKEN_CLOSE || token_is(&at->token, ">")) && --depth == 0)
            return at + 1;
    }
    return NULL;
}

/* Each step returns the next token, or NULL where the value ends. */
static const lexeme_t *fail(reader_t *self, const lexeme_t *at, const char *cause) {
    self->value.fault = at;
    self->value.cause = cause;
    return NULL;
}

/* Refuses what would change a value that has ended: an operator, a method or a range. */
static const lexeme_t *finish(reader_t *self, const lexeme_t *at) {
    self->value.end = at;
    while (kind(at) == TOKEN_CLOSE)
        at++;
    const bool is_method = at->token.is_joined && token_is(&at->token, ".") &&
                           at[1].token.is_joined &&
                           !token_is(&at[1].token, "t|astype|reshape|tolist|copy|to_vec");
    if (is_method && kind(at + 1) == TOKEN_WORD)
        return fail(self, at + 1, computes);
    const bool is_dash =
        token_is(&at->token, "-|/") && !at->token.is_joined &&
        (kind(at + 1) == TOKEN_END || (*at->token.start == '-' && kind(at + 1) == TOKEN_WORD));
    const bool is_pipe =
        token_is(&at[1].token, ">") && *at->token.start == '|' && kind(at + 2) == TOKEN_WORD;
    const bool is_index = kind(at) == TOKEN_OPEN && at->token.is_joined;
    return (kind(at) == TOKEN_OPERATOR && !is_dash) || is_pipe || is_index
               ? fail(self, at, computes)
               : NULL;
}

static const lexeme_t *read_number(reader_t *self, const lexeme_t *at) {
    if (self->depth == 0 && starts_title(at) &&
        (self->value.count > 0 || self->reach == REACH_WORDS))
        return NULL;
    items_t *items = self->items;
    items->all = array_grow(items->all, items->count, sizeof *items->all);
    items->all[items->count++] = (item_t){at, items->row, items->group};
    self->value.count++;
    const lexeme_t *next = at + 1;
    /* sqrt(4/pi) = 1.128 gives one number twice. */
    if (kind(next) == TOKEN_EQUALS && next[1].text && strpbrk(at->text, "s/") &&
        fabs(next[1].value - at->value) < 0.01)
        next += 2;
    if (self->depth > 0)
        return next;
    if (self->reach == REACH_NUMBER)
        return finish(self, next);
    if (is_whole(at->text) && self->value.count > 1 && kind(next) == TOKEN_WORD &&
        self->reach != REACH_LINE && !token_is(&next->token, "with|respectively") &&
        label_of(&next->token, self->names).role == ROLE_NONE)
        return fail(self, at, "may belong to the list or to the words after it; part them");
    return next;
}

/* Brackets around one number, as in float64(1.01), make no group. */
static bool encloses_one(const lexeme_t *number) {
    return number->text && kind(number - 1) == TOKEN_OPEN && kind(number + 1) == TOKEN_CLOSE;
}

/* Whether brackets at `at` belong to a value that has begun, as in (1.01), (1.23). */
static bool goes_on(const reader_t *self, const lexeme_t *at) {
    return self->reach == REACH_WORDS ||
           (self->value.count > 0 && encloses_one(at + 1) && !at->token.is_joined &&
            encloses_one(self->items->all[self->items->count - 1].number));
}

static const lexeme_t *read_open(reader_t *self, const lexeme_t *at) {
    const lexeme_t *after = self->value.count == 0 ? skip_size(at) : NULL;
    if (after && after->token.is_joined &&
        (kind(after) == TOKEN_OPEN || is_constructor(&after->token)))
        return after;

    if (self->depth == 0 && self->value.count > 0 && (!goes_on(self, at) || starts_remark(at)))
        return finish(self, at);
    if (self->depth++ == 0)
        self->outermost = at;
    self->value.has_brackets = true;
    self->items->group += !encloses_one(at + 1);
    return at + 1;
}

static const lexeme_t *read_close(reader_t *self, const lexeme_t *at) {
    if (self->depth == 0) /* "1)" numbers a line */
        return at[-1].token.is_first && is_whole_number(at - 1) ? at + 1 : finish(self, at);
    self->items->group += !encloses_one(at - 1);
    if (--self->depth > 0 ||
        (goes_on(self, at + 1 + (kind(at + 1) == TOKEN_SEPARATOR)) && !token_is(&at[1].token, ".")))
        return at + 1;
    return finish(self, at + 1);
}

static const lexeme_t *read_line_end(reader_t *self, const lexeme_t *at) {
    if (at->is_last)
        return self->depth > 0 ? fail(self, self->outermost, never_closed) : NULL;
    self->items->row++;
    const reach_t needed =
        self->depth > 0 || self->value.count == 0                       ? REACH_NUMBER
        : kind(at - 1) == TOKEN_SEPARATOR && *at[-1].token.start != ';' ? REACH_SENTENCE
        : at[1].line == at->line + 1 || at[-1].token.is_first || self->value.count == 1
            ? REACH_PARAGRAPH
            : REACH_WORDS;
    return self->reach >= needed ? at + 1 : NULL;
}

/* The bracket that closes the one that `at` is in, or the end of the text. */
static const lexeme_t *skip_arguments(const lexeme_t *at) {
    for (size_t depth = 1; !at->is_last; at++) {
        depth += kind(at) == TOKEN_OPEN;
        if (kind(at) == TOKEN_CLOSE && --depth == 0)
            break;
    }
    return at;
}

static const lexeme_t *read_word(reader_t *self, const lexeme_t *at) {
    const lexeme_t *next = at + 1;
    if (self->depth > 0 && self->value.count > 0 && token_is(&at->token, KEYWORDS) &&
        kind(next) == TOKEN_EQUALS)
        return skip_arguments(next);
    const bool is_applied = kind(next) == TOKEN_OPEN || token_is(&next->token, "<|::") ||
                            next->text || is_constructor(&next->token);
    const bool is_type = self->depth > 0 && kind(next) == TOKEN_CLOSE && at->token.length > 1;
    if (is_constructor(&at->token) && (is_applied || is_type))
        return token_is(&next->token, "<") && skip_size(next) ? skip_size(next) : next;
    const bool is_call = kind(next) == TOKEN_OPEN && next->token.is_joined;
    const bool is_label = label_of(&at->token, self->names).role != ROLE_NONE;
    if (self->depth > 0 && self->value.count > 0 && at->token.is_first &&
        kind(next) == TOKEN_EQUALS)
        return fail(self, self->outermost, never_closed);
    if (self->depth > 0 || self->value.count == 0)
        return fail(self, at, is_call || is_label ? computes : not_a_number);
    /* A word by itself may be a number that was mistyped. */
    const bool is_alone = kind(next) == TOKEN_END || kind(next) == TOKEN_CLOSE ||
                          (kind(next) == TOKEN_SEPARATOR && kind(next + 1) != TOKEN_WORD);
    if (is_alone && !is_label && !token_is(&at->token, "end|respectively|each"))
        return fail(self, at, not_a_number);
    return is_call && !at->token.is_first && !is_label ? fail(self, at, computes) : NULL;
}

/* A colon or an arrow makes the number before it the key of a row: {0: 1.01}, 1.01 => 0.5. */
static const lexeme_t *read_key(reader_t *self, const lexeme_t *at) {
    if (token_is(&at->token, "::"))
        return at + 1;
    const bool is_range = kind(at) == TOKEN_COLON && at->token.is_joined && at[1].token.is_joined;
    if (!at[-1].text || self->value.count == 0 || is_range ||
        !(self->depth > 0 || at[-1].token.is_first))
        return self->value.count > 0 && (self->depth > 0 || at[1].text) ? fail(self, at, computes)
                                                                        : NULL;
    self->items->all[self->items->count - 1].row = ++self->items->row;
    return at + 1;
}

/* At the end of a line, with more of the value below, it is MATLAB's continuation. */
static const lexeme_t *read_ellipsis(reader_t *self, const lexeme_t *at) {
    const lexeme_t *next = at + 1;
    while (kind(next) == TOKEN_WORD)
        next++;
    const bool continues = !at->token.is_first && token_is(&at->token, "...") &&
                           kind(next) == TOKEN_END &&
                           (next[1].text || kind(next + 1) == TOKEN_OPEN ||
                            (kind(next + 1) == TOKEN_CLOSE && kind(at - 1) != TOKEN_SEPARATOR));
    return continues ? next + 1 : fail(self, at, leaves_out);
}

static const lexeme_t *read_operator(reader_t *self, const lexeme_t *at) {
    const lexeme_t *before = at - 1;
    const bool is_bullet = token_is(&at->token, "-") && self->depth == 0 &&
                           (at->token.is_first || (before->token.is_first && !at->token.is_joined &&
                                                   (is_whole_number(before) || !before->text)));
    if (is_bullet || (self->depth == 0 && at->token.is_first && !at[1].text))
        return at + 1;
    return self->depth > 0 ? fail(self, at, computes) : finish(self, at);
}

static const lexeme_t *step(reader_t *self, const lexeme_t *at) {
    switch (kind(at)) {
    case TOKEN_NUMBER:
        return read_number(self, at);
    case TOKEN_OPEN:
        return read_open(self, at);
    case TOKEN_CLOSE:
        return read_close(self, at);
    case TOKEN_END:
        return read_line_end(self, at);
    case TOKEN_WORD:
        return read_word(self, at);
    case TOKEN_COLON:
    case TOKEN_EQUALS:
        return read_key(self, at);
    case TOKEN_ELLIPSIS:
        return read_ellipsis(self, at);
    case TOKEN_OPERATOR:
        return read_operator(self, at);
    case TOKEN_FLAWED:
        return fail(self, at, not_a_number);
    case TOKEN_SEPARATOR:
        self->items->row +=
            *at->token.start == '\\' || (*at->token.start == ';' && self->depth > 0);
        return at + 1;
    case TOKEN_PROMPT:
        return self->value.count == 0 || self->depth > 0 ? at + 1 : NULL;
    default:
        if (self->depth > 0)
            return fail(self, at, not_a_number);
        return self->value.count > 0 ? finish(self, at) : NULL;
    }
}

value_t value_read(items_t *items, const lexeme_t *at, reach_t reach, const names_t *names) {
    reader_t self = {items, names, reach, .value = {.first = items->count}};
    items->row++;
    items->group++;
    for (const lexeme_t *next = at; next; next = step(&self, at))
        self.value.end = at = next;
    return self.value;
}

bool block_has_groups(block_t self) {
    bool differs = false, agrees = false;
    for (size_t i = 1; i < self.count; i++) {
        differs = differs || self.items[i].group != self.items[i - 1].group;
        agrees = agrees || self.items[i].group == self.items[i - 1].group;
    }
    return differs && agrees;
}

static size_t width_by(block_t self, bool by_group) {
    size_t width = 0;
    for (size_t i = 1; i <= self.count; i++) {
        const item_t *at = self.items + i;
        const bool ends_row =
            i == self.count || (by_group ? at->group != at[-1].group : at->row != at[-1].row);
        if (ends_row && width == 0)
            width = i;
        if (width > 0 && ends_row != (i % width == 0))
            return 0;
    }
    return width;
}

size_t block_width(block_t self) {
    const size_t width = block_has_groups(self) ? width_by(self, true) : 0;
    return width > 0 ? width : width_by(self, false);
}

bool block_drop_row_numbers(block_t *self) {
    if (self->count < 4 || block_width(*self) != 2 || self->items[0].number->value > 1)
        return false;
    for (size_t row = 0; 2 * row < self->count; row++) {
        const lexeme_t *first = self->items[2 * row].number;
        if (!is_whole_number(first) || first->value != self->items[0].number->value + (double)row)
            return false;
    }
    self->count /= 2;
    for (size_t row = 0; row < self->count; row++)
        self->items[row] = self->items[2 * row + 1];
    return true;
}
