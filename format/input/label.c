#include "format/input/label.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 160 };

#define PUNCTUATION " _-.:${}*`'\"\\"

bool is_named(const char *name, const char *choices) {
    for (const char *known = choices, *at = name;; known++) {
        at += strspn(at, PUNCTUATION);
        known += strspn(known, "_ ");
        const bool is_whole_choice = !*known || *known == '|';
        if (is_whole_choice && (!*at || *at == '(' || *at == '['))
            return true;
        if (!is_whole_choice && tolower((unsigned char)*at) == (unsigned char)*known)
            at++;
        else if ((known = strchr(known, '|')))
            at = name;
        else
            return false;
    }
}

static role_t role_of_letter(const names_t *names, char letter) {
    role_t role = letter ? ROLE_K : ROLE_NONE;
    while (role < ROLE_NONE && !strchr(names->letters[role], tolower((unsigned char)letter)))
        role++;
    return role;
}

role_t role_of(const names_t *names, const char *name) {
    name += strspn(name, PUNCTUATION);
    const role_t role = role_of_letter(names, *name);
    return role != ROLE_NONE &&
                   (is_named(name + 1, names->endings) || is_named(name, "weight|weights"))
               ? role
               : ROLE_NONE;
}

/* The names of variables take more endings than headers do: ks, k_opt. */
static role_t role_of_stem(const names_t *names, const char *name) {
    const bool has_ending =
        name[0] && is_named(name + 1, "s|j|val|vals|list|arr|array|vec|tab|table|opt|best|fit|coef|"
                                      "coefs|coeff|coeffs");
    return has_ending ? role_of_letter(names, name[0]) : role_of(names, name);
}

label_t label_of(const token_t *word, const names_t *names) {
    label_t found = {.role = ROLE_NONE, .index = NO_INDEX};
    if (word->kind != TOKEN_WORD || word->length >= LONGEST_NAME)
        return found;
    char text[LONGEST_NAME];
    const char *inside = skip_any(word->start, "subscript[");
    const size_t skipped = inside ? (size_t)(inside - word->start) : 0;
    size_t end = word->length - FLINT_MIN(skipped, word->length);
    memcpy(text, word->start + skipped, end);
    text[end] = '\0';
    while (end > 0 && strchr("}]_", text[end - 1]))
        end--;
    size_t digits = end;
    while (digits > 0 && isdigit((unsigned char)text[digits - 1]))
        digits--;
    if (digits < end)
        found.index = FLINT_MIN(strtol(text + digits, NULL, 10), MAX_INDEX);
    while (digits > 0 && strchr("_{, ", text[digits - 1]))
        digits--;
    text[digits] = '\0';
    found.role = role_of_stem(names, text);
    for (size_t i = digits; found.role == ROLE_NONE && found.prefix == 0 && i-- > 1;) {
        if (text[i] == '_' || text[i] == '.') {
            found.prefix = i + 1;
            found.role = role_of_stem(names, text + found.prefix);
        }
    }
    return found;
}

bool is_constructor(const token_t *word) {
    token_t last = *word;
    for (size_t i = 0; i < word->length; i++)
        if (word->start[i] == '.')
            last = (token_t){.start = word->start + i + 1, .length = word->length - i - 1};
    while (last.length > 1 && strchr(DIGITS "!", last.start[last.length - 1]))
        last.length--;
    return word->kind == TOKEN_WORD &&
           token_is(&last,
                    "array|asarray|c|list|tuple|vec|vector|svector|sa|matrix|tensor|series|new|std|"
                    "of|aslist|arrayof|listof|doublearrayof|floatarrayof|zip|cbind|rbind|vstack|"
                    "column_stack|transpose|float|f|double|longdouble|real|dble|single|dp|wp|"
                    "numeric|decimal|mpf|big|bigfloat|rational|int|float64array|float32array|"
                    "freeze|from|deal");
}
