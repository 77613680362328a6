#include "format/input/strays.h"

#include <string.h>

#include "base/array.h"
#include "base/buffer.h"

enum { ROOM_FOR_COUNT = 40 };

static void copy_quote(char quote[QUOTE_SIZE], const char *text, size_t length) {
    snprintf(quote, QUOTE_SIZE, "%.*s", (int)FLINT_MIN(length, QUOTE_SIZE), text);
}

stray_t *strays_start(strays_t *self, const char *name, size_t length) {
    const stray_t *last = self->count > 0 ? self->all + self->count - 1 : NULL;
    if (self->count == MOST_GROUPS)
        return self->all + self->count - 1;
    if (!last || last->count > 0 || last->is_column) {
        self->all = array_grow(self->all, self->count, sizeof *self->all);
        self->count++;
    }
    stray_t *group = self->all + self->count - 1;
    *group = (stray_t){0};
    copy_quote(group->name, name, length);
    return group;
}

void stray_add(stray_t *self, const token_t *number, size_t line) {
    const double value = number->value;
    if (self->count < MOST_QUOTES) {
        self->quotes[self->count] = (quote_t){.value = value, .line = line};
        copy_quote(self->quotes[self->count].text, number->start, number->length);
    }
    const double first = self->quotes[0].value;
    self->counts_up = self->count == 0 ? value == 0 || value == 1
                                       : self->counts_up && value == first + (double)self->count;
    if (value != first && self->change_line == 0)
        self->change_line = line;
    self->sum += value;
    self->count++;
}

void stray_add_text(stray_t *self, const char *text, size_t line) {
    token_t whole = {.start = text, .length = strspn(text, DIGITS ".e-")};
    if (!text[whole.length] && number_read_double(&whole.value, text)) { /* as most cells are */
        stray_add(self, &whole, line);
        return;
    }
    lexer_t lexer = {0};
    lexer_start_line(&lexer, text);
    for (token_t token; (token = lexer_next(&lexer)).kind != TOKEN_END;)
        if (token_has_figures(&token))
            stray_add(self, &token, line);
}

bool stray_is_index(const stray_t *self, size_t rows) {
    return self->counts_up && self->count == rows && (self->is_column || rows > 1);
}

/* Quotes up to `most` numbers of each group. Returns how many numbers that leaves. */
static size_t quote_groups(buffer_t *text, const strays_t *self, size_t most, size_t room) {
    size_t left = 0, line = 0;
    for (const stray_t *group = self->all; group < self->all + self->count; group++) {
        left += group->is_accounted ? 0 : group->count;
        for (size_t i = 0; !group->is_accounted && i < FLINT_MIN(group->count, most) &&
                           (text->length < room || line == 0);
             i++, left--) {
            const quote_t *number = group->quotes + i;
            buffer_add(text, "%s", line > 0 ? ", " : "");
            if (number->line != line)
                buffer_add(text, "line %zu: ", line = number->line);
            buffer_add(text, "'%s'", number->text);
            if (i == 0 && group->name[0])
                buffer_add(text, " (%s)", group->name);
        }
    }
    return left;
}

void strays_warn(const strays_t *self, erffit_message *message) {
    if (!message || self->count == 0)
        return;
    const size_t used = strlen(message->text) + 3 * (size_t)QUOTE_SIZE + ROOM_FOR_COUNT;
    const size_t room = sizeof message->text - FLINT_MIN(used, sizeof message->text);
    /* A long column must not crowd out the groups after it. */
    buffer_t text = {0};
    size_t left = 0;
    for (size_t most = MOST_QUOTES; most == MOST_QUOTES || (most > 0 && text.length >= room);
         most /= 2) {
        text.length = 0;
        left = quote_groups(&text, self, most, room);
    }
    if (left > 0)
        buffer_add(&text, " and %zu more", left);
    if (text.length > 0)
        message_warn(message, "not read: %s", text.text);
    flint_free(text.text);
}
