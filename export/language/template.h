/* Templates: the text of an export, with holes.
 *
 *     @key@                       the value of that key, which is never itself expanded
 *     @if key ..., @else, @end    on lines of their own: keeps what follows if any key is set
 *     @each key, @end             likewise: repeats what follows for each inner scope of that key
 *
 * A key that was set several times is a list, and a line with lists is written once for each
 * item. A line with a key that is not set is left out. Spaces at the end of a line are dropped. */
#ifndef EXPORT_LANGUAGE_TEMPLATE_H
#define EXPORT_LANGUAGE_TEMPLATE_H

#include <stdio.h>

#include "base/message.h"

typedef struct {
    const char *key;
    char **items;
    struct scope **scopes; /* in place of the items, for @each */
    size_t count;
} binding_t;

/* Start from {0}, or from a parent, whose keys serve where the scope has none of its own. */
typedef struct scope {
    const struct scope *parent;
    binding_t *bindings;
    size_t count;
} scope_t;

/* Adds an item to `key`, which must outlive the scope. */
void scope_add(scope_t *self, const char *key, const char *format, ...) PRINTF_LIKE(3);

/* Adds an inner scope to `key`. Its parent is `self`, which owns it and must not move. */
scope_t *scope_add_inner(scope_t *self, const char *key);

/* Sets `key` if the condition holds. */
void scope_flag(scope_t *self, const char *key, bool condition);

/* Adds to `key` each line of a template, as `values` fill it. They may be `self`. */
void scope_add_lines(scope_t *self, const char *key, const char *text, const scope_t *values);

/* NULL if the key is not set. Good until the next new key. */
const binding_t *scope_find(const scope_t *self, const char *key);

void scope_clear(scope_t *self);

void template_write(FILE *stream, const char *text, const scope_t *values);

/* The same as a text. Release it with free. */
char *template_fill(const char *text, const scope_t *values);

#endif
