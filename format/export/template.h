/* Templates: the text of an export, with holes.
 *
 *     @key@                       the value of that key, which is never itself expanded
 *     @if key, @else, @end        on lines of their own: keeps what follows if the key is set
 *
 * A key that was set several times is a list, and a line with lists is written once for each
 * item. */
#ifndef FORMAT_EXPORT_TEMPLATE_H
#define FORMAT_EXPORT_TEMPLATE_H

#include <stdio.h>

#include "model/message.h"

typedef struct {
    const char *key;
    char **items;
    size_t count;
} binding;

/* Start from {0}. */
typedef struct {
    binding *bindings;
    size_t count;
} scope;

/* Adds an item to `key`, which must outlive the scope. */
void scope_add(scope *self, const char *key, const char *format, ...) PRINTF_LIKE(3);

/* Sets `key` if the condition holds. */
void scope_flag(scope *self, const char *key, bool condition);

/* Adds each line of a template, as the keys so far fill it, to `key`. */
void scope_add_lines(scope *self, const char *key, const char *text);

/* NULL if the key is not set. Good until the next new key. */
const binding *scope_find(const scope *self, const char *key);

void scope_clear(scope *self);

void template_write(FILE *stream, const char *text, const scope *values);

#endif
