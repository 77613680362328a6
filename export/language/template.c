#include "export/language/template.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/arb.h"
#include "base/array.h"

static binding_t *find_own(const scope_t *self, const char *key, size_t length) {
    for (size_t i = 0; i < self->count; i++)
        if (strncmp(self->bindings[i].key, key, length) == 0 && !self->bindings[i].key[length])
            return self->bindings + i;
    return NULL;
}

static const binding_t *find(const scope_t *self, const char *key, size_t length) {
    const binding_t *found = NULL;
    for (; self && !found; self = self->parent)
        found = find_own(self, key, length);
    return found;
}

const binding_t *scope_find(const scope_t *self, const char *key) {
    return find(self, key, strlen(key));
}

static binding_t *own_binding(scope_t *self, const char *key) {
    binding_t *list = find_own(self, key, strlen(key));
    if (list)
        return list;
    self->bindings = array_grow(self->bindings, self->count, sizeof *self->bindings);
    self->bindings[self->count] = (binding_t){.key = key};
    return self->bindings + self->count++;
}

void scope_add(scope_t *self, const char *key, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *item = flint_malloc(size);
    va_start(arguments, format);
    vsnprintf(item, size, format, arguments);
    va_end(arguments);

    binding_t *list = own_binding(self, key);
    list->items = array_grow(list->items, list->count, sizeof *list->items);
    list->items[list->count++] = item;
}

scope_t *scope_add_inner(scope_t *self, const char *key) {
    scope_t *inner = flint_malloc(sizeof *inner);
    *inner = (scope_t){.parent = self};
    binding_t *list = own_binding(self, key);
    list->scopes = array_grow(list->scopes, list->count, sizeof(scope_t *));
    list->scopes[list->count++] = inner;
    return inner;
}

void scope_flag(scope_t *self, const char *key, bool condition) {
    if (condition)
        scope_add(self, key, "%s", key);
}

void scope_clear(scope_t *self) {
    for (binding_t *list = self->bindings; list && list < self->bindings + self->count; list++) {
        for (size_t i = 0; i < list->count; i++) {
            if (list->scopes)
                scope_clear(list->scopes[i]);
            flint_free(list->scopes ? (void *)list->scopes[i] : list->items[i]);
        }
        flint_free(list->items);
        flint_free(list->scopes);
    }
    flint_free(self->bindings);
    *self = (scope_t){0};
}

/* Holds spaces back until something follows them. */
static void write_piece(FILE *stream, const char *piece, size_t length, int *spaces) {
    size_t kept = length;
    while (kept > 0 && piece[kept - 1] == ' ')
        kept--;
    if (kept > 0) {
        fprintf(stream, "%*s%.*s", *spaces, "", (int)kept, piece);
        *spaces = 0;
    }
    *spaces += (int)(length - kept);
}

static bool has_unset_key(const char *line, const scope_t *values) {
    while (*(line += strcspn(line, "@\n")) == '@') {
        size_t length = 0;
        for (line++; isalnum((unsigned char)line[length]) || line[length] == '_';)
            length++;
        if (length == 0 || line[length] != '@')
            continue;
        if (!find(values, line, length))
            return true;
        line += length + 1;
    }
    return false;
}

/* Writes the line for one item of its lists, and tells whether they have another. */
static bool write_line(FILE *stream, const char *line, const scope_t *values, size_t item) {
    bool has_more = false;
    int spaces = 0;
    while (*line && *line != '\n') {
        const size_t length = strcspn(line + 1, "@\n");
        const bool is_hole = line[0] == '@' && line[length + 1] == '@';
        const binding_t *list = is_hole ? find(values, line + 1, length) : NULL;
        if (list && list->items) {
            const char *value = list->items[FLINT_MIN(item, list->count - 1)];
            write_piece(stream, value, strlen(value), &spaces);
            has_more = has_more || item + 1 < list->count;
            line++;
        } else {
            write_piece(stream, line, length + 1, &spaces);
        }
        line += length + 1;
    }
    fputc('\n', stream);
    return has_more;
}

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static bool has_any(const scope_t *values, const char *keys) {
    const size_t length = strcspn(keys, " \n");
    return find(values, keys, length) ||
           (keys[length] == ' ' && has_any(values, keys + length + 1));
}

/* Writes up to the @end that closes this block, and returns what follows it. A NULL stream skips.
 */
static const char *write_block(FILE *stream, FILE *after_else, const char *text,
                               const scope_t *values) {
    while (*text) {
        const char *line = text;
        const size_t length = strcspn(line, "\n");
        text += length + (line[length] == '\n');
        if (starts_with(line, "@end\n"))
            break;
        if (starts_with(line, "@else\n")) {
            stream = after_else;
        } else if (starts_with(line, "@if ")) {
            const bool holds = has_any(values, line + 4);
            text = write_block(holds ? stream : NULL, holds ? NULL : stream, text, values);
        } else if (starts_with(line, "@each ")) {
            const binding_t *list = stream ? find(values, line + 6, length - 6) : NULL;
            for (size_t i = 0; list && i < list->count; i++)
                write_block(stream, NULL, text, list->scopes[i]);
            text = write_block(NULL, NULL, text, values);
        } else if (stream && !has_unset_key(line, values)) {
            for (size_t item = 0; write_line(stream, line, values, item);)
                item++;
        }
    }
    return text;
}

void template_write(FILE *stream, const char *text, const scope_t *values) {
    write_block(stream, NULL, text, values);
}

char *template_fill(const char *text, const scope_t *values) {
    char *filled = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&filled, &size);
    if (!stream)
        flint_abort(); /* out of memory, as in flint_malloc */
    template_write(stream, text, values);
    fclose(stream);
    return filled;
}

void scope_add_lines(scope_t *self, const char *key, const char *text, const scope_t *values) {
    char *filled = template_fill(text, values);
    for (const char *line = filled; *line; line += strcspn(line, "\n") + 1)
        scope_add(self, key, "%.*s", (int)strcspn(line, "\n"), line);
    free(filled);
}
