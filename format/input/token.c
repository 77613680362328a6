#include "format/input/token.h"

#include <ctype.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/message.h"

enum { BLANK = TOKEN_MARK + 1, LONGEST_ARGUMENT = 200 };

/* What interpreters print at the start of a line. In a pattern, 9 stands for digits, a space for
 * any blanks or none, $ for the end of the line, and ? for a number that follows. A * stands for
 * the rest of the line, which must hold the text after the * and no decimals. */
static const char *const prompts[] = {
    ">>>",   ">>",    "julia>",       "octave:9>", "In [9]:=",    "In [9]:", "Out [9]=", "Out [9]:",
    "ans =", "[1] ?", "Name: *dtype", "dtype: *",  "9-element *", "9×9 *",   "9x9 *"};
/* These count as blanks. */
static const char *const frames[] = {"[9] ?",
                                     "[9,]",
                                     "[,9]*",
                                     "Columns 9 through 9*",
                                     "Columns 9 and 9*",
                                     "Column 9 $",
                                     "Column 9: $",
                                     "[9 rows x 9 columns]",
                                     "...:",
                                     "---$",
                                     ">"};

static const struct {
    const char *spellings;
    int kind;
} symbols[] = {
    {"...|..|…|⋮|⋯", TOKEN_ELLIPSIS},
    {"==|!=|<=|>=", TOKEN_MARK},
    {".*=|./=|.^=|**=|+=|-=|*=|/=|^=", TOKEN_UPDATE},
    {"<<-|<-|:=|->|=>|~=|=|→|←|≃|≅", TOKEN_EQUALS},
    {"::|:", TOKEN_COLON},
    {"(/|(|[|{|\\{", TOKEN_OPEN},
    {"/)|)|]|}|\\}", TOKEN_CLOSE},
    {",|;|&|\\\\|，|、", TOKEN_SEPARATOR},
    {"\\,|\\;|\\:|\\!|\\(|\\)|\\[|\\]|^t|^{t}|^\\top|^{\\top}|.'|\"|'|`|$|~|“|”|•|#define", BLANK},
    {".*|./|.^|**|+|-|*|/|^|×|·|±", TOKEN_OPERATOR},
};

/* LaTeX's commands. The first `arguments` groups in braces go with the command. */
static const struct {
    const char *names;
    int kind, arguments;
} commands[] = {
    {"approx|simeq|to|gets|coloneqq|equiv|in", TOKEN_EQUALS, 0},
    {"dots|ldots|cdots|vdots", TOKEN_ELLIPSIS, 0},
    {"times|cdot|pm", TOKEN_OPERATOR, 0},
    {"begin|multicolumn|multirow|renewcommand|setlength", BLANK, 2},
    {"end|cline|label|ref|eqref|cite|hspace|vspace|phantom", BLANK, 1},
    {"quad|qquad|hline|toprule|midrule|bottomrule|endhead|centering|left|right|big|bigl|bigr|item|"
     "displaystyle|nonumber|text|textbf|textit|texttt|emph|mbox|mathbf|mathrm|mathit|bm|"
     "boldsymbol|vec|num",
     BLANK, 0},
};

static bool is_one_of(const char *text, size_t length, const char *choices) {
    while (*choices) {
        const size_t size = strcspn(choices, "|");
        if (size == length && strncasecmp(text, choices, length) == 0)
            return true;
        choices += size + (choices[size] != '\0');
    }
    return false;
}

bool token_is(const token_t *self, const char *choices) {
    return is_one_of(self->start, self->length, choices);
}

/* Whether a decimal point and a digit stand in the text before `end`. */
static bool has_decimals(const char *at, const char *end) {
    while (at < end && *at && !(*at == '.' && is_digit(at[1])))
        at++;
    return at < end && *at;
}

bool token_has_figures(const token_t *self) {
    const char *end = self->start + self->length;
    return self->kind == TOKEN_NUMBER || has_decimals(self->start, end) ||
           (self->kind == TOKEN_FLAWED && is_digit(*self->start));
}

/* What follows the pattern, or NULL. */
static const char *skip_pattern(const char *at, const char *pattern) {
    for (; *pattern; pattern++) {
        if (*pattern == '*')
            return strstr(at, pattern + 1) && !has_decimals(at, at + strlen(at)) ? at + strlen(at)
                                                                                 : NULL;
        if (*pattern == '?')
            return at[-1] == ' ' && *at && strchr("\"+-.NI" DIGITS, *at) ? at : NULL;
        if (*pattern == '$')
            return *at ? NULL : at;
        if (*pattern == ' ')
            at = skip_blanks(at);
        else if (*pattern == '9' && is_digit(*at))
            at += strspn(at, DIGITS);
        else if (*pattern == '9' || *at++ != *pattern)
            return NULL;
    }
    return at;
}

static const char *read_printed(lexer_t *self, const char *at, int *kind) {
    const char *end = self->has_prompt && at == self->at ? skip_any(at, "... |+ ") : NULL;
    *kind = BLANK;
    for (size_t i = 0; !end && i < COUNT_OF(prompts); i++)
        *kind = (end = skip_pattern(at, prompts[i])) ? TOKEN_PROMPT : BLANK;
    for (size_t i = 0; !end && i < COUNT_OF(frames); i++)
        end = skip_pattern(at, frames[i]);
    self->has_prompt = self->has_prompt || (end && *at == '>');
    return end;
}

/* What follows a short group in braces, or `at` if there is none. */
static const char *skip_group(const char *at) {
    int depth = 0;
    for (size_t i = 0; *at == '{' && at[i] && i < LONGEST_ARGUMENT; i++)
        if ((depth += (at[i] == '{') - (at[i] == '}')) == 0)
            return at + i + 1;
    return at;
}

static const char *read_command(lexer_t *self, const char *at, int *kind) {
    const char *end = ++at;
    while (isalpha((unsigned char)*end))
        end++;
    *kind = end > at ? TOKEN_WORD : BLANK;
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (!is_one_of(at, (size_t)(end - at), commands[i].names))
            continue;
        *kind = commands[i].kind;
        for (int count = 0; count < commands[i].arguments; count++)
            end = skip_group(end);
        if (*kind == BLANK && *end == '{') {
            self->braces = self->braces << 1 | 1;
            end++;
        }
        break;
    }
    return end;
}

static const char *read_symbol(const char *at, int *kind) {
    for (size_t i = 0; i < COUNT_OF(symbols); i++) {
        const char *end = skip_any(at, symbols[i].spellings);
        if (end) {
            *kind = symbols[i].kind;
            return end;
        }
    }
    return NULL;
}

static bool is_letter(const char *at) {
    int unused;
    return isalnum((unsigned char)*at) || *at == '_' || (*at & 0x80 && !read_symbol(at, &unused));
}

static const char *skip_word(const char *at) {
    for (;;) {
        if (*at == '_' && at[1] == '{')
            at = skip_group(at + 1);
        else if (is_letter(at) || (*at == '.' && isalnum((unsigned char)at[1])))
            at++;
        else
            return at;
    }
}

/* 2022-05-17, 17.05.2022, 5/17/2022, 3-term or 2nd, but not 1.008.851, which a spreadsheet made of
 * a k. NULL for anything else. */
static const char *skip_date(const char *at) {
    const size_t first = strspn(at, DIGITS);
    const char mark = at[first], *rest = at + first + (mark != '\0');
    const size_t second = strspn(rest, DIGITS);
    const bool is_date = mark && strchr("-./", mark) && second > 0 && second <= 2 &&
                         rest[second] == mark &&
                         strspn(rest + second + 1, DIGITS) == (first == 4 ? 2 : 4);
    const bool is_word = (mark == '-' && (first == 4 || isalpha((unsigned char)*rest))) ||
                         skip_any(at + first, "st|nd|rd|th");
    return first > 0 && (is_date || is_word) ? at + strcspn(at, " \t,;") : NULL;
}

/* A number, or what starts like one. NULL if the text is something else. */
static const char *read_number(lexer_t *self, const char *at, int *kind) {
    const token_t *last = &self->last;
    if ((*at == '-' || *at == '+') && at == self->at &&
        (last->kind == TOKEN_NUMBER || last->kind == TOKEN_CLOSE))
        return NULL;
    const char *end = skip_date(at);
    *kind = TOKEN_WORD;
    if (end)
        return end;
    self->numeral.ends_at_slash = self->is_within_slashes;
    end = numeral_read(&self->numeral, at);
    const bool goes_on = end && (is_letter(end) || (*end == '.' && is_digit(end[1])));
    const bool starts_with_digit = is_digit(at[*at == '-' || *at == '+' || *at == '.']);
    if (!starts_with_digit && (!end || goes_on || *skip_blanks(end) == '='))
        return NULL;
    *kind = end && !goes_on && number_read_double(&self->value, self->numeral.text) ? TOKEN_NUMBER
                                                                                    : TOKEN_FLAWED;
    return *kind == TOKEN_NUMBER ? end : skip_word(end ? end : at + 1);
}

/* Whether the stars at `at` multiply or raise, and are not Markdown's emphasis or bullet. */
static bool are_stars_operator(const lexer_t *self, const char *at, const char *end) {
    const bool is_joined = at == self->at;
    const bool has_operand = isalnum((unsigned char)*end) || (*end && strchr("([-", *end)) ||
                             (*end == '.' && is_digit(end[1]));
    if (self->last.kind == TOKEN_WORD)
        return is_joined && has_operand;
    return (self->last.kind == TOKEN_NUMBER || self->last.kind == TOKEN_CLOSE) &&
           (!is_joined || has_operand);
}

/* The = of ="1.01", which keeps a cell as text in a spreadsheet. */
static bool is_text_mark(const lexer_t *self, const char *at) {
    const token_kind_t last = self->last.kind;
    return at[0] == '=' && at[1] == '"' &&
           (last == TOKEN_END || last == TOKEN_SEPARATOR || last == TOKEN_NUMBER);
}

/* Corrects the kind of a symbol whose meaning depends on what came before. */
static int in_context(lexer_t *self, const char *at, const char *end, int kind) {
    if (*at == '{') {
        self->braces <<= 1;
    } else if (*at == '}') {
        kind = self->braces & 1 ? BLANK : kind;
        self->braces >>= 1;
    } else if (skip_any(at, "==") && has_decimals(end, end + strnlen(end, 3))) {
        kind = TOKEN_EQUALS; /* as Mathematica prints a solution */
    } else if (is_text_mark(self, at) ||
               (*at == '*' && kind == TOKEN_OPERATOR && !are_stars_operator(self, at, end))) {
        kind = BLANK;
    } else if (*at == '/' && kind == TOKEN_OPERATOR && self->is_data) {
        const char next = *skip_blanks(end);
        if (self->is_within_slashes)
            kind = TOKEN_CLOSE;
        else if (strchr("&.+-" DIGITS, next))
            kind = TOKEN_OPEN;
        self->is_within_slashes = kind == TOKEN_OPEN;
    }
    return kind;
}

static const char *read_word(lexer_t *self, const char *at, int *kind) {
    const char *end = skip_any(at, "subscript[");
    end = end && isalpha((unsigned char)*end) ? skip_pattern(end + 1, ", 9]") : NULL;
    end = end ? end : skip_word(at);
    const size_t length = (size_t)(end - at);
    *kind = is_one_of(at, length, "and")   ? TOKEN_SEPARATOR
            : is_one_of(at, length, "etc") ? TOKEN_ELLIPSIS
                                           : TOKEN_WORD;
    self->is_data = self->is_data ||
                    (self->last.kind == TOKEN_END && is_one_of(at, length, "data") && *end == ' ');
    return end + (*end == '!' && end[1] == '[');
}

/* Reads a token or a piece of markup, and returns what follows it. */
static const char *read_any(lexer_t *self, const char *at, int *kind) {
    const bool is_first = self->last.kind == TOKEN_END || self->last.kind == TOKEN_PROMPT;
    const char *end = is_first ? read_printed(self, at, kind) : NULL;
    if (end || (end = read_number(self, at, kind)))
        return end;
    if (strchr("#nN", *at) && starts_with_gap(at)) {
        *kind = TOKEN_FLAWED;
        return at + strcspn(at, " \t,;");
    }
    *kind = BLANK;
    if ((end = skip_pattern(at, ":.9")) && *end && end[1] == '}') /* a format, as in {k:.3f} */
        return end + 1;
    if (is_letter(at))
        return read_word(self, at, kind);
    if ((end = read_symbol(at, kind))) {
        *kind = in_context(self, at, end, *kind);
        /* LaTeX's end of a row may have a gap after it, as in \\[2pt]. */
        const char *unit = skip_any(at, "\\\\[")
                               ? skip_any(end + strspn(end, "[.-" DIGITS), "pt]|ex]|em]|mm]")
                               : NULL;
        return unit ? unit : end;
    }
    if (*at == '\\')
        return read_command(self, at, kind);
    *kind = *at == '|' ? TOKEN_SEPARATOR : TOKEN_MARK;
    return at + 1;
}

void lexer_start_line(lexer_t *self, const char *line) {
    self->is_data =
        self->is_within_slashes || (self->is_data && self->last.kind == TOKEN_SEPARATOR);
    self->at = line[strspn(line, " \t|+-=:_")] ? line : line + strlen(line); /* a rule is blank */
    self->last = (token_t){.kind = TOKEN_END};
    self->numeral.is_in_run = false;
}

token_t lexer_next(lexer_t *self) {
    const char *start = self->at, *end = start;
    int kind = BLANK;
    while (kind == BLANK) {
        start = skip_blanks(end);
        if (!*start)
            return (token_t){.kind = TOKEN_END, .start = self->at = start};
        end = read_any(self, start, &kind);
    }
    if (kind != TOKEN_SEPARATOR)
        self->numeral.is_in_run = kind == TOKEN_NUMBER && is_digit(end[-1]) && *end == ',' &&
                                  end[1] && strchr("+-" DIGITS, end[1]);
    self->last = (token_t){
        .kind = (token_kind_t)kind,
        .start = start,
        .length = (size_t)(end - start),
        .value = kind == TOKEN_NUMBER ? self->value : NAN,
        .is_first = self->last.kind == TOKEN_END || self->last.kind == TOKEN_PROMPT,
        .is_joined = start == self->at && self->last.kind != TOKEN_END,
    };
    self->at = end;
    return self->last;
}
