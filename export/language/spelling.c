#include "export/language/spelling.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/number.h"

static const spelling_t usual = {
    .operations =
        {
            [OP_NEGATE] = "-$a",
            [OP_ADD] = "$a + $b",
            [OP_SUBTRACT] = "$a - $b",
            [OP_MULTIPLY] = "$a * $b",
            [OP_FMA] = "$a * $b + $c",
            [OP_DIVIDE] = "$a / $b",
            [OP_LESS] = "$a < $b",
            [OP_SELECT] = "$a ? $b : $c",
        },
    .assign = "$n = $e;",
    .result = "return $e;",
    .indent = "    ",
    .branch = {.otherwise = "} else {", .close = "}"},
};

static void fill(const char **pattern, const char *inherited) {
    if (!*pattern)
        *pattern = inherited;
}

static void inherit(spelling_t *self, const spelling_t *base) {
    for (int i = 0; i < OPERATION_COUNT; i++)
        fill(self->operations + i, base->operations[i]);
    fill(&self->assign, base->assign);
    fill(&self->result, base->result);
    fill(&self->comment, base->comment);
    fill(&self->indent, base->indent);
    fill(&self->branch.otherwise, base->branch.otherwise);
    fill(&self->branch.close, base->branch.close);
}

spelling_t spelling_completed(const spelling_t *self) {
    spelling_t completed = *self;
    if (self->base)
        inherit(&completed, self->base);
    inherit(&completed, &usual);
    return completed;
}

/* How tightly an expression holds together, from the weakest. */
typedef enum { CHOICE, COMPARISON, SUM, PRODUCT, SIGN, ATOM } precedence_t;

/* Of the operator that starts or ends with this character. */
static precedence_t operator_precedence(char symbol) {
    return strchr("*/", symbol)     ? PRODUCT
           : strchr("+-", symbol)   ? SUM
           : strchr("<>=!", symbol) ? COMPARISON
                                    : CHOICE;
}

static precedence_t text_precedence(const char *text) {
    precedence_t weakest = strchr("-!~", text[0]) ? SIGN : ATOM;
    int depth = 0;
    for (const char *at = text; *at; at++) {
        depth += (strchr("([{", *at) != NULL) - (strchr(")]}", *at) != NULL);
        if (*at != ' ' || depth > 0)
            continue;
        const size_t length = strspn(at + 1, "*/+-<>=!");
        const bool is_operator = length > 0 && at[length + 1] == ' ';
        const precedence_t found = is_operator ? operator_precedence(at[1]) : CHOICE;
        weakest = FLINT_MIN(weakest, found);
        at += is_operator ? length + 1 : 0;
    }
    return weakest;
}

/* What an operand needs beside the character `next`, and `beyond` it if that is a space. Operators
 * group from the left. */
static precedence_t side_needs(char next, char beyond, bool is_right_operand) {
    if (strchr("([,)]\n", next))
        return CHOICE;
    if (next != ' ' || strchr("&|^", beyond))
        return ATOM;
    if (strchr("?:", beyond))
        return COMPARISON;
    const precedence_t precedence = operator_precedence(beyond);
    return precedence == CHOICE ? CHOICE
                                : precedence + (is_right_operand || precedence == COMPARISON);
}

static void add_operand(buffer_t *text, const spelling_t *self, const char *operand,
                        const char *after) {
    char *const end = text->text + text->length;
    /* a + -b is a - b, and a - -b is a + b; likewise with += and -=. */
    char *sign = text->length < 3 || end[-1] != ' ' ? NULL : end - (end[-2] == '=' ? 3 : 2);
    if (sign && strchr("+-", *sign) && operand[0] == '-' && text_precedence(operand) == SIGN) {
        *sign = *sign == '+' ? '-' : '+';
        operand++;
    }
    const precedence_t left =
        text->length ? side_needs(end[-1], end[text->length > 1 ? -2 : -1], true) : CHOICE;
    const precedence_t right = after[0] ? side_needs(after[0], after[1], false) : CHOICE;
    precedence_t needed = FLINT_MAX(left, right);
    if (self->needs_all_parentheses && needed > CHOICE)
        needed = ATOM;
    buffer_add(text, text_precedence(operand) < needed ? "(%s)" : "%s", operand);
}

char *spell(const spelling_t *self, const char *pattern, holes_t holes) {
    buffer_t text = {0};
    for (;; pattern += 2) {
        const size_t length = strcspn(pattern, "$");
        buffer_add(&text, "%.*s", (int)length, pattern);
        pattern += length;
        if (!*pattern)
            return text.text;
        const char hole = pattern[1];
        if (hole == 'n' || hole == 'e') {
            buffer_add(&text, "%s", hole == 'n' ? holes.name : holes.expression);
        } else if (hole == 'v' || hole == 'x') {
            buffer_add(&text, "%d",
                       (int)holes.value + (hole == 'x' ? exponent_range(holes.bits) + 1 : 0));
        } else if (hole == 'm') {
            const uint64_t all = holes.bits == FLOAT_BITS ? UINT32_MAX : UINT64_MAX;
            buffer_add(&text, "%" PRIx64, all & (all << (holes.bits - (int)holes.value)));
        } else {
            add_operand(&text, self, holes.operands[hole - 'a'], pattern + 2);
        }
    }
}

char *spell_number(const spelling_t *self, double x, int bits) {
    buffer_t text = {0};
    if (!isfinite(x)) {
        buffer_add(&text, "%s%s", x < 0 ? "-" : "", isnan(x) ? self->nan : self->infinity);
        return text.text;
    }
    char digits[NUMBER_TEXT_SIZE];
    number_shortest(digits, x);
    for (int count = FLT_DIG; bits == FLOAT_BITS && count <= FLT_DECIMAL_DIG; count++) {
        snprintf(digits, sizeof digits, "%.*g", count, x);
        /* Some compilers refuse a decimal above the greatest float, though it rounds to that. */
        const double read = strtod(digits, NULL);
        if (fabs(read) <= FLT_MAX && (float)read == (float)x && strtof(digits, NULL) == (float)x)
            break;
        number_shortest(digits, x);
    }
    const char *suffix =
        bits == FLOAT_BITS && self->float_suffix ? self->float_suffix : self->suffix;
    buffer_add(&text, "%s%s%s", digits, strpbrk(digits, ".e") ? "" : ".0", suffix ? suffix : "");
    return text.text;
}

char *spell_constant(const spelling_t *self, double x, int bits) {
    char *number = spell_number(self, x, bits);
    char *text = spell(self, self->constant ? self->constant : "$n", (holes_t){.name = number});
    flint_free(number);
    return text;
}
