#include "format/input/lists.h"

#include <string.h>

#include "base/array.h"

enum { LONGEST_TYPE = 8 /* words and groups in brackets */, LONGEST_TITLE = 16 /* tokens */ };

typedef struct {
    lists_t *found;
    bool follows_words;          /* on this line */
    bool has_weights;            /* a list of weights was read */
    bool has_main;               /* a list of rates, or a bare one that may be it, was read */
    const lexeme_t *names_end;   /* of the last run of names that was looked at */
    const lexeme_t *no_value_to; /* no value with numbers starts before this token */
} parser_t;

static token_kind_t kind(const lexeme_t *at) {
    return at->token.kind;
}

static role_t role_at(const parser_t *self, const lexeme_t *word) {
    return label_of(&word->token, self->found->names).role;
}

/* Marks the numbers up to `end`, which it returns. */
static const lexeme_t *mark_read(lists_t *found, const lexeme_t *start, const lexeme_t *end) {
    for (lexeme_t *at = found->text.all + (start - found->text.all); at < end; at++)
        at->is_read = true;
    return end;
}

static const lexeme_t *keep(parser_t *self, list_t list) {
    lists_t *found = self->found;
    found->all = array_grow(found->all, found->count, sizeof list);
    found->all[found->count++] = list;
    self->has_weights =
        self->has_weights || (list.kind == LIST_LABELLED && list.label.role == ROLE_W);
    if (list.value.count > 0 && (list.kind == LIST_LABELLED || list.kind == LIST_BARE))
        self->has_main = self->has_main || list.label.role == ROLE_K ||
                         (list.kind == LIST_BARE && !is_whole_number(list.start));
    return list.value.end > list.start ? list.value.end : list.start + 1;
}

static value_t read_value(parser_t *self, const lexeme_t *at, reach_t reach) {
    return value_read(&self->found->items, at, reach, self->found->names);
}

static void set_fault(value_t *value, const lexeme_t *at, const char *cause) {
    value->fault = at;
    value->cause = cause;
}

/* Numbers without a name. */
static const lexeme_t *read_unnamed(parser_t *self, const lexeme_t *at) {
    const bool is_bare =
        !self->follows_words && !at->is_argument && !starts_title(at) && !starts_remark(at);
    if (at < self->no_value_to && kind(at) != TOKEN_FLAWED)
        return NULL;
    list_t list = {.kind = is_bare ? LIST_BARE : LIST_IN_WORDS,
                   .start = at,
                   .label = {.role = ROLE_NONE, .index = NO_INDEX},
                   .value = read_value(self, at, is_bare ? REACH_WORDS : REACH_LINE)};
    /* Mathematica prints the least error before the rules: {1e-4, {k -> 1.1}}. */
    if (list.value.count == 1 && list.value.fault && role_at(self, list.value.fault) != ROLE_NONE)
        list.kind = LIST_IN_WORDS;
    if (list.value.count > 0 || kind(at) == TOKEN_FLAWED) {
        self->follows_words = !is_bare;
        return keep(self, list);
    }
    self->no_value_to = list.value.end;
    return NULL;
}

/* Several labels before one value: "(k_1, k_2) = (1.01, 1.23)", "k1,k2" above a row, "k, w =". */
static const lexeme_t *read_tuple(parser_t *self, const lexeme_t *start) {
    size_t count = 0, indexed = 0;
    const lexeme_t *at = start;
    for (label_t label; at >= self->names_end &&
                        (label = label_of(&at->token, self->found->names)).role != ROLE_NONE;) {
        count++;
        indexed += label.index != NO_INDEX;
        at += 1 + (kind(at + 1) == TOKEN_SEPARATOR);
    }
    self->names_end = count > 0 ? at : self->names_end;
    if (count > 1 && kind(at) == TOKEN_CLOSE) /* as in {(a_n, b_n)}_{n=1}^N = */
        for (const lexeme_t *end = at + LONGEST_TYPE; at < end && kind(at) != TOKEN_END &&
                                                      kind(at) != TOKEN_EQUALS &&
                                                      kind(at) != TOKEN_COLON;)
            at++;
    at -= token_is(&at[-1].token, "\\\\");
    if (count < 2 ||
        !(kind(at) == TOKEN_EQUALS || kind(at) == TOKEN_END || token_is(&at->token, ":|\\\\")))
        return NULL;
    if (indexed < count) { /* the numbers are left bare, since they may be pairs or two lists */
        if (count == 2 && !self->has_main &&
            role_at(self, start) != role_at(self, start + 1 + (kind(start + 1) == TOKEN_SEPARATOR)))
            self->found->heading = start;
        self->follows_words = false;
        return at + (kind(at) != TOKEN_END);
    }
    value_t value = read_value(self, at + 1, REACH_WORDS);
    if (value.count == 0)
        return NULL;
    if (value.count != count && !value.fault)
        set_fault(&value, start, "starts a row of labels with more or fewer numbers than labels");
    at = start;
    for (size_t i = 0; i < FLINT_MIN(count, value.count); i++) {
        list_t list = {.kind = LIST_LABELLED,
                       .start = at,
                       .label = label_of(&at->token, self->found->names),
                       .value = value};
        list.value.first += i;
        list.value.count = 1;
        list.value.has_brackets = false;
        keep(self, list);
        at += 1 + (kind(at + 1) == TOKEN_SEPARATOR);
    }
    return value.end;
}

/* The equals sign after a type, as in "k: [f64; 3] =" and "k: NDArray[float] ="; or `at`. */
static const lexeme_t *skip_type(const parser_t *self, const lexeme_t *at) {
    const lexeme_t *end = at + (kind(at) == TOKEN_COLON);
    if (kind(at) != TOKEN_COLON && !is_constructor(&at->token))
        return at;
    for (int i = 0; i < LONGEST_TYPE && end && kind(end) != TOKEN_EQUALS; i++) {
        const bool is_word = kind(end) == TOKEN_WORD && role_at(self, end) == ROLE_NONE;
        end = is_word || token_is(&end->token, "&|::") ? end + 1 : skip_size(end);
    }
    return end && kind(end) == TOKEN_EQUALS && (!end[1].text || is_constructor(&end[-1].token))
               ? end
               : at;
}

/* Whether the name is an operand, as in 1/k and log k. */
static bool is_operand(const lexeme_t *name) {
    const lexeme_t *before = name - 1;
    return (kind(before) == TOKEN_OPERATOR && !before->token.is_first &&
            (name->token.is_joined || *before->token.start != '-')) ||
           token_is(&before->token, "log|ln|sqrt|\\log|\\ln|squared|inverse|sum|\\sum|max|min");
}

/* Whether a word of a title or a header is k², log k or the like. In a formula it is not. */
static bool is_function_of_rate(const parser_t *self, const lexeme_t *at) {
    if (kind(at) != TOKEN_WORD || self->has_main)
        return false;
    const lexeme_t *call = at - (kind(at - 1) == TOKEN_OPEN && at[-1].token.is_joined);
    const bool is_function =
        role_at(self, at) == ROLE_K && (is_operand(call) || token_is(&at[1].token, "^|**|squared"));
    if (!is_function && !token_is(&at->token, FUNCTIONS_OF_K))
        return false;
    const lexeme_t *end = at;
    while (end < at + LONGEST_TITLE && kind(end) != TOKEN_END &&
           (kind(end) != TOKEN_EQUALS || kind(end + 1) == TOKEN_END))
        end++;
    while (at > end - LONGEST_TITLE && kind(at) != TOKEN_END && kind(at) != TOKEN_EQUALS)
        at--;
    return kind(end) == TOKEN_END && kind(at) == TOKEN_END;
}

typedef struct {
    slong subscript;      /* the number in brackets after the name, or NO_INDEX */
    const lexeme_t *sign; /* the equals sign or colon, or NULL */
    const lexeme_t *rest;
} head_t;

/* What stands between a name and its value. */
static head_t read_head(const parser_t *self, const lexeme_t *name) {
    head_t head = {NO_INDEX, NULL, name + 1};
    const lexeme_t *at = name + 1, *after = *at->token.start == '/' ? NULL : skip_size(at);
    if (after && after == at + 3 && is_whole_number(at + 1))
        head.subscript = (slong)fmin(at[1].value, MAX_INDEX);
    if (!after && is_whole_number(at) &&
        (kind(at + 1) == TOKEN_EQUALS || kind(at + 1) == TOKEN_COLON)) {
        head.subscript = (slong)fmin(at->value, MAX_INDEX);
        after = at + 1;
    }
    at = skip_type(self, after ? after : at);
    if (token_is(&at->token, "values|value"))
        at++;
    at += token_is(&at->token, "&") && kind(at + 1) == TOKEN_EQUALS;
    if (kind(at) == TOKEN_EQUALS || kind(at) == TOKEN_COLON || kind(at) == TOKEN_UPDATE)
        head.sign = at++;
    else if (kind(at) == TOKEN_OPEN && token_is(&at->token, "/|{"))
        head.sign = at;
    else if (token_is(&at->token, "is|are|of|were"))
        at += 1 + (kind(at + 1) == TOKEN_COLON);
    head.rest = at + (head.sign && kind(at) == TOKEN_EQUALS); /* "k: = 1" */
    return head;
}

/* A label that is given something other than numbers. In a title, as in "k = width", and where it
 * says that the weights are equal, that does no harm. */
static const lexeme_t *keep_without_numbers(parser_t *self, list_t list, head_t head) {
    const lexeme_t *given = head.rest;
    const bool is_passed_on = role_at(self, given) == list.label.role &&
                              kind(given + 1) != TOKEN_OPERATOR && kind(given + 1) != TOKEN_OPEN;
    const bool is_statement = list.is_assigned || (head.sign && !self->follows_words);
    const bool is_title =
        list.label.role == ROLE_K && list.label.index == NO_INDEX && !self->has_main &&
        (kind(given) == TOKEN_END || (kind(given) == TOKEN_WORD && kind(given + 1) != TOKEN_OPEN));
    const bool is_empty = list.label.role == ROLE_W && kind(given) == TOKEN_OPEN &&
                          kind(given + 1) == TOKEN_CLOSE && kind(given + 2) != TOKEN_OPEN;
    if (!is_statement || is_title || is_empty || is_passed_on ||
        token_is(&given->token, "equal|uniform|none|null"))
        return NULL;
    if (!list.value.fault || kind(given) == TOKEN_END || kind(given) == TOKEN_SEPARATOR)
        set_fault(&list.value, list.start, "has no number; add it, or remove the label");
    list.value.end = given;
    return keep(self, list);
}

/* Whether a name with a role labels the numbers after it. A "k" in a sentence does not. */
static bool is_label(const parser_t *self, const list_t *list, head_t head) {
    const lexeme_t *name = list->start;
    const bool starts_line =
        name->token.is_first || (!self->follows_words && kind(name - 1) != TOKEN_WORD);
    const lexeme_t *next = list->value.end;
    const bool is_article = token_is(&name->token, "a|an|as") && kind(next) == TOKEN_WORD &&
                            next[-1].text && role_at(self, next) == ROLE_NONE;
    if ((list->label.prefix > 0 || is_article) && !head.sign)
        return false;
    if (list->is_assigned || starts_line)
        return true;
    if (list->is_heading)
        return list->label.role == ROLE_W && self->has_main;
    return head.sign || !is_whole_number(block_of(self->found, list).items->number);
}

/* In k[3] = {a, b, c} the 3 is a size, and in k[3] = a it is an index. */
static void use_subscript(list_t *list, slong subscript) {
    const size_t count = list->value.count;
    if (list->value.fault)
        return;
    if (count > 1 && list->label.index != NO_INDEX)
        set_fault(&list->value, list->start,
                  "names one term, but has several numbers; name the list without a number");
    else if (count > 1 && subscript != NO_INDEX && (size_t)subscript != count)
        set_fault(&list->value, list->start,
                  "has more or fewer numbers than its size says; correct one of them");
    else if (count == 1 && subscript != NO_INDEX)
        list->label.index = subscript;
}

static reach_t reach_of(const parser_t *self, const list_t *list, head_t head) {
    if (list->kind == LIST_LABELLED &&
        (list->label.index != NO_INDEX || head.subscript != NO_INDEX))
        return REACH_NUMBER;
    if (list->is_heading)
        return REACH_WORDS;
    if (list->kind == LIST_NAMED)
        return REACH_LINE;
    return self->follows_words ? REACH_SENTENCE : REACH_PARAGRAPH;
}

/* A name and its value. NULL if the word is only a word. */
static const lexeme_t *read_named(parser_t *self, const lexeme_t *name) {
    const head_t head = read_head(self, name);
    list_t list = {.start = name, .label = label_of(&name->token, self->found->names)};
    list.kind = list.label.role != ROLE_NONE && !is_operand(name) ? LIST_LABELLED : LIST_NAMED;
    if (list.kind == LIST_NAMED && (!head.sign || head.sign == head.rest))
        return NULL;
    if (list.kind == LIST_LABELLED && list.label.role == ROLE_W && list.label.index == NO_INDEX &&
        head.sign && kind(head.sign) == TOKEN_EQUALS && !self->has_weights &&
        skip_repetition(head.rest))
        return mark_read(self->found, name, skip_repetition(head.rest)); /* equal weights */
    list.is_assigned = head.sign && kind(head.sign) != TOKEN_COLON;
    const lexeme_t *rest = head.rest;
    while (kind(rest) == TOKEN_SEPARATOR)
        rest++;
    list.is_heading = kind(rest) == TOKEN_END;
    list.value = read_value(self, head.rest, reach_of(self, &list, head));
    if (list.kind == LIST_LABELLED && head.sign && kind(head.sign) == TOKEN_UPDATE) {
        set_fault(&list.value, head.sign, "changes the numbers; write out the results");
        return keep(self, list);
    }
    const bool is_flawed = list.value.fault && kind(list.value.fault) == TOKEN_FLAWED;
    if (list.value.count == 0 && !(is_flawed && head.sign))
        return list.kind == LIST_LABELLED ? keep_without_numbers(self, list, head) : NULL;
    if (list.kind == LIST_LABELLED && list.value.count > 0 && !is_label(self, &list, head)) {
        self->found->items.count = list.value.first;
        return NULL;
    }
    /* n_k = 3 and max_w = 0.5 are not lists of k and w. */
    if (list.label.prefix > 0 && list.value.count == 1 && !list.value.has_brackets &&
        list.label.index == NO_INDEX && head.subscript == NO_INDEX)
        list.kind = LIST_NAMED;
    if (list.kind == LIST_LABELLED)
        use_subscript(&list, head.subscript);
    self->follows_words = self->follows_words && list.kind == LIST_NAMED;
    return keep(self, list);
}

/* Reads what starts at a token, and returns the token after it. */
static const lexeme_t *read_any(parser_t *self, const lexeme_t *at) {
    const lexeme_t *next = NULL;
    if (at->token.is_first)
        self->follows_words = false;
    /* The kind in a declaration: real(8) :: and real*8. */
    if (at->token.is_first && token_is(&at->token, "real|integer") &&
        (at[2].text || skip_size(at + 1))) {
        self->follows_words = true;
        return mark_read(self->found, at, skip_size(at + 1) ? skip_size(at + 1) : at + 3);
    }
    if (is_function_of_rate(self, at))
        self->found->function = self->found->function ? self->found->function : at;
    if (kind(at) == TOKEN_WORD && !(next = read_tuple(self, at)))
        next = read_named(self, at);
    if (!next && (kind(at) == TOKEN_NUMBER || kind(at) == TOKEN_FLAWED || kind(at) == TOKEN_OPEN ||
                  is_constructor(&at->token)))
        next = read_unnamed(self, at);
    if (!next && (kind(at) == TOKEN_WORD || (kind(at) == TOKEN_OPERATOR && !at->token.is_first)))
        self->follows_words = true;
    return next ? next : at + 1;
}

erffit_status lists_read(lists_t *self, lines_t text, const names_t *names,
                         erffit_message *message) {
    *self = (lists_t){.all = array_grow(NULL, 0, sizeof(list_t)), .names = names};
    self->items.all = array_grow(NULL, 0, sizeof(item_t));
    const erffit_status status = lexemes_read(&self->text, text, message);
    const lexeme_t *at = self->text.all;
    parser_t parser = {.found = self, .names_end = at, .no_value_to = at};
    while (status == ERFFIT_OK && !at->is_last)
        at = read_any(&parser, at);
    return status;
}

void lists_clear(lists_t *self) {
    lexemes_clear(&self->text);
    flint_free(self->items.all);
    flint_free(self->all);
}

void lists_use(lists_t *self, const list_t *list) {
    /* The labels of "k_1, k_2 = ..." share one value, which is not gone through for each. */
    if (list == self->all || list[-1].value.end != list->value.end)
        mark_read(self, list->start, list->value.end);
}

void lists_pass_over(const lists_t *self, strays_t *strays) {
    const list_t *list = self->all, *last = NULL;
    stray_t *group = NULL;
    for (const lexeme_t *at = self->text.all; !at->is_last; at++) {
        /* The size in a declaration, as in k(3) or array<double, 3>, is no stray. */
        if (kind(at) == TOKEN_WORD && at[1].token.is_joined && skip_size(at + 1) &&
            (label_of(&at->token, self->names).role != ROLE_NONE ||
             token_is(&at->token, "dimension|array")))
            at = skip_size(at + 1) - 1;
        if (at->is_read || !token_has_figures(&at->token))
            continue;
        while (list + 1 < self->all + self->count && list[1].start <= at)
            list++;
        const bool is_inside = self->count > 0 && list->start <= at && at < list->value.end;
        const bool counts_terms = token_is(&at[1].token, "terms|term");
        const token_t *name = counts_terms                            ? &at[1].token
                              : is_inside && list->kind <= LIST_NAMED ? &list->start->token
                                                                      : NULL;
        if (!is_inside || list != last || counts_terms)
            group = strays_start(strays, name ? name->start : "", name ? name->length : 0);
        last = is_inside && !counts_terms ? list : NULL;
        stray_add(group, &at->token, at->line);
    }
}
