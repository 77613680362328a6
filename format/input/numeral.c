#include "format/input/numeral.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/message.h"

enum { MOST_NESTING = 4 };

const char *skip_blanks(const char *at) {
    while (*at == ' ' || *at == '\t')
        at++;
    return at;
}

const char *skip_any(const char *at, const char *choices) {
    while (*choices) {
        const size_t length = strcspn(choices, "|");
        if ((*at == *choices || tolower((unsigned char)*at) == *choices) &&
            strncasecmp(at, choices, length) == 0)
            return at + length;
        choices += length + (choices[length] != '\0');
    }
    return NULL;
}

static const char *skip_optional(const char *at, const char *choices) {
    const char *end = skip_any(at, choices);
    return end ? end : at;
}

/* What does not fit is dropped, and leaves a text too long for number_read. */
static void put(numeral_t *self, const char *text, size_t length) {
    length = FLINT_MIN(length, sizeof self->text - 1 - self->length);
    memcpy(self->text + self->length, text, length);
    self->text[self->length += length] = '\0';
}

static void put_text(numeral_t *self, const char *text) {
    put(self, text, strlen(text));
}

static void take_back(numeral_t *self, size_t length) {
    self->text[self->length = length] = '\0';
}

static const char *put_digits(numeral_t *self, const char *at) {
    const size_t length = strspn(at, DIGITS);
    put(self, at, length);
    return at + length;
}

/* Decimals, which may come in groups: 025_187 and 025\,187, and in a cell 025 187. A last _8 is
 * Fortran's kind, but where a group would begin it is unclear, and gives NULL. */
static const char *put_decimals(numeral_t *self, const char *at) {
    const char *first = at;
    at = put_digits(self, at);
    const char *kind = skip_any(at, "_4|_8|_10|_16");
    if (kind && !is_digit(*kind) && *kind != '_')
        return at - first == 3 ? NULL : at;
    const char *marks =
        self->is_cell && at - first == 3 ? "_|\\,|\\allowbreak | " : "_|\\,|\\allowbreak ";
    for (const char *next;
         (next = skip_any(at, marks)) && is_digit(*next) &&
         (*at == '_' || !next[strspn(next, DIGITS)] || next[strspn(next, DIGITS)] != '.');)
        at = put_digits(self, next);
    return at;
}

/* A whole number with its sign, after `mark`. NULL if there is none. */
static const char *put_exponent(numeral_t *self, const char *at, const char *mark) {
    const bool has_sign = *at == '-' || *at == '+';
    if (!is_digit(at[has_sign]))
        return NULL;
    put_text(self, mark);
    put(self, "-", *at == '-');
    return put_digits(self, at + has_sign);
}

/* The exponent of a power: ^-3, ^{-3} or **(-3). NULL if there is none. */
static const char *put_power(numeral_t *self, const char *at, const char *mark) {
    const char *next = skip_any(at, "^|**");
    if (!next)
        return NULL;
    const bool has_bracket = *next == '{' || *next == '(';
    const size_t before = self->length;
    next = put_exponent(self, next + has_bracket, mark);
    if (next && has_bracket)
        next = skip_any(next, "}|)");
    if (!next)
        take_back(self, before);
    return next;
}

/* What scales a decimal: e-3, d-3, f-3, *^-3, \times 10^{-3}, a per cent sign, or a power. */
static const char *put_scale(numeral_t *self, const char *at) {
    if (*at == '`') /* Mathematica's precision */
        at += 1 + strspn(at + 1, "`." DIGITS);
    const char *next = skip_any(at, "f32|f64") ? NULL : skip_any(at, "e|d|q|f|*^");
    if (next && (next = put_exponent(self, next, "e")))
        return next;
    const char *times = skip_optional(skip_blanks(at), "\\,");
    const char *ten = skip_any(times, "\\times|\\cdot|×|·|⋅|*|x");
    ten = ten ? skip_any(skip_blanks(ten), "10") : NULL;
    if (ten && (next = put_power(self, ten, "e")))
        return next;
    /* Text from a PDF has its exponents on the line: 2.08 × 10-1. But × 100 may be a factor. */
    if (ten && *times != '*' && *ten != '0' && (next = put_exponent(self, ten, "e")))
        return next;
    if ((next = skip_any(self->is_cell ? skip_blanks(at) : at, "%|\\%|\\,\\%"))) {
        put_text(self, "e-2");
        return next;
    }
    next = put_power(self, at, "^");
    return next ? next : at;
}

/* The type of a literal: 1.5f, 1.5L, 1.5f64, 1.5_dp. */
static const char *skip_type(const char *at, bool has_point) {
    if (*at == '_' && (isalpha((unsigned char)at[1]) || (has_point && is_digit(at[1])))) {
        while (isalnum((unsigned char)*at) || *at == '_')
            at++;
        return at;
    }
    return skip_optional(at, has_point ? "f32|f64|lf|f|l|d" : "f32|f64|f");
}

/* Whether the comma at `at`, after digits, can only be a decimal mark. In 1,0.5 and 1,1/2 and 1,2,3
 * the commas part numbers. */
static bool is_decimal_comma(const numeral_t *self, const char *at) {
    if (*at != ',' || !is_digit(at[1]) || self->is_in_run || self->is_nested)
        return false;
    at += 1 + strspn(at + 1, DIGITS);
    if (*at == 'e' || *at == 'E')
        at += 1 + strspn(at + 1, "+-" DIGITS);
    if (*at == ',')
        return !at[1] || !strchr("+-." DIGITS, at[1]);
    return *at != '/' &&
           !(*at == '.' && (isalnum((unsigned char)at[1]) || skip_any(at + 1, ",|]|)|}")));
}

static const char *put_literal(numeral_t *self, const char *at) {
    if (skip_any(at, "0x")) {
        const size_t length = 2 + strspn(at + 2, DIGITS "abcdefABCDEF.");
        put(self, at, length);
        at = skip_any(at + length, "p") ? put_exponent(self, at + length + 1, "p") : NULL;
        return at ? skip_type(at, true) : NULL;
    }
    if (!is_digit(at[*at == '.']))
        return NULL;
    at = put_digits(self, at);
    const bool has_comma = is_decimal_comma(self, at) || skip_any(at, "{,}");
    const bool has_point = *at == '.' && at[1] != '.';
    if (has_comma || has_point) {
        at += *at == '{' ? 3 : 1;
        put(self, ".", is_digit(*at));
        self->has_comma = self->has_comma || has_comma;
        at = put_decimals(self, at);
    }
    return at ? skip_type(put_scale(self, at), has_point) : NULL;
}

static const char *put_quotient(numeral_t *self, const char *at, int depth);

/* A quotient and the mark that ends it. */
static const char *put_argument(numeral_t *self, const char *at, const char *ends, int depth) {
    self->is_nested = true;
    at = at ? put_quotient(self, skip_blanks(at), depth + 1) : NULL;
    return at ? skip_any(skip_blanks(at), ends) : NULL;
}

/* An argument of \frac: a group in braces, or one digit. */
static const char *put_group(numeral_t *self, const char *at, int depth) {
    at = skip_blanks(at);
    if (!is_digit(*at))
        return put_argument(self, skip_any(at, "{"), "}", depth);
    put(self, at, 1);
    return at + 1;
}

static const char *put_symbol(numeral_t *self, const char *at) {
    static const char *const symbols[][2] = {{"\\pi|π|pi|m_pi", "pi"},
                                             {"m_sqrt2", "sqrt2"},
                                             {"infinity|inf|\\infty|∞", "inf"},
                                             {"nan", "nan"},
                                             {"½", "1/2"},
                                             {"¼", "1/4"},
                                             {"¾", "3/4"},
                                             {"⅓", "1/3"},
                                             {"⅔", "2/3"},
                                             {"⅛", "1/8"},
                                             {"⅜", "3/8"},
                                             {"⅝", "5/8"},
                                             {"⅞", "7/8"},
                                             {"⅕", "1/5"},
                                             {"⅙", "1/6"},
                                             {"⅑", "1/9"}};
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        const char *end = skip_any(at, symbols[i][0]);
        if (end) {
            put_text(self, symbols[i][1]);
            return end;
        }
    }
    return NULL;
}

static const char *put_factor(numeral_t *self, const char *at, int depth) {
    if (is_digit(*at) || *at == '.')
        return put_literal(self, at);
    if (depth > MOST_NESTING)
        return NULL;
    at = skip_optional(at, "np.|numpy.|math.|mp.|std::");
    const char *next;
    if ((next = skip_any(at, "sqrtf|dsqrt|sqrt|\\sqrt|√"))) {
        const char *inside = skip_any(next, "(|[|{");
        put_text(self, "sqrt(");
        next =
            inside ? put_argument(self, inside, ")|]|}", depth) : put_factor(self, next, depth + 1);
        put_text(self, ")");
        return next;
    }
    if ((next = skip_any(at, "\\frac|\\tfrac|\\dfrac|\\nicefrac|\\sfrac"))) {
        next = put_group(self, next, depth);
        put_text(self, "/");
        return next ? put_group(self, next, depth) : NULL;
    }
    if ((next = skip_any(at, "fraction(|rational(|rational["))) {
        next = put_argument(self, next, ",", depth);
        put_text(self, "/");
        return put_argument(self, next, ")|]", depth);
    }
    return put_symbol(self, at);
}

static const char *put_quotient(numeral_t *self, const char *at, int depth) {
    at = put_factor(self, at, depth);
    const char *slash = at && !self->ends_at_slash ? skip_any(skip_blanks(at), "//|/") : NULL;
    if (!slash)
        return at;
    const size_t before = self->length;
    const char *divisor = skip_blanks(slash);
    self->is_nested = true;
    put_text(self, "/");
    const char *end = put_factor(self, divisor, depth);
    /* In 1.01 / 1.23 the slash may part two numbers. */
    const double value = strtod(self->text + FLINT_MIN(before + 1, self->length), NULL);
    if (end && (divisor == slash || self->is_cell || value == floor(value)))
        return end;
    take_back(self, before);
    return at;
}

const char *numeral_read(numeral_t *self, const char *at) {
    take_back(self, 0);
    self->has_comma = self->is_nested = false;
    put(self, "-", *at == '-');
    at += *at == '-' || *at == '+';
    /* A cell of LaTeX may have only its sign in math mode: $-$0.147. */
    return put_quotient(self, at + (self->is_cell && self->length > 0 && *at == '$'), 0);
}

bool is_number(const char *text) {
    double unused;
    return number_read_double(&unused, text);
}

bool is_whole(const char *text) {
    return *text && text[strspn(text, DIGITS)] == '\0';
}

bool starts_with_gap(const char *text) {
    static const char *const marks[] = {"#N/A", "n/a", "NA", "null", "None"};
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (strncasecmp(text, marks[i], strlen(marks[i])) == 0 &&
            strchr(",;\t", text[strlen(marks[i])]))
            return true;
    const size_t capitals = *text == '#' ? strspn(text + 1, CAPITALS "/0") : 0;
    return capitals > 2 && (text[1 + capitals] == '!' || text[1 + capitals] == '?');
}

bool holds_figures(const char *cell) {
    const char *digit = strpbrk(cell, DIGITS), *after = cell + strspn(cell, DIGITS);
    if (skip_any(after, "-term") ||
        (*after == ' ' && isalpha((unsigned char)after[1]))) /* "4 terms" */
        return false;
    return (digit && (digit == cell + strspn(cell, "+- ") || digit[-1] == '.')) ||
           is_number(cell) || starts_with_gap(cell);
}

bool has_digit_groups(const char *text, size_t length, bool by_spaces) {
    const char *at = text + strspn(text, " +-"), *end = text + length;
    while (end > text && end[-1] == ' ')
        end--;
    const size_t lead = strspn(at, DIGITS);
    if (lead < 1 || lead > 3 || *at == '0')
        return false;
    at += lead;
    const char mark = *at;
    if (!mark || !strchr(by_spaces ? ",.' " : ",.'", mark))
        return false;
    int groups = 0;
    for (; at < end && *at == mark && strspn(at + 1, DIGITS) == 3; at += 4)
        groups++;
    const bool has_decimals = at < end && *at != mark && (*at == '.' || *at == ',');
    if (has_decimals)
        at += 1 + strspn(at + 1, DIGITS);
    /* 1,234 and 1.234 have a decimal mark. */
    return at == end && groups > (!has_decimals && (mark == '.' || mark == ','));
}

bool holds_likely_k(const char *line) {
    for (const char *one = line; (one = strchr(one, '1')); one++) {
        if ((one > line && (is_digit(one[-1]) || one[-1] == '.' || one[-1] == 'v')) ||
            (one[1] != '.' && one[1] != ','))
            continue;
        const size_t places = strspn(one + 2, DIGITS);
        const char *end = one + 2 + places;
        const bool is_date = *end == '.' && is_digit(end[1]);
        const bool is_scaled = (*end == 'e' || *end == 'E') && strtol(end + 1, NULL, 10) != 0;
        if (places >= 2 && !is_date && !is_scaled)
            return true;
    }
    return false;
}
