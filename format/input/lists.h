/* The lists of numbers in a typed or pasted text, each with its label. One grammar serves every
 * language:
 *
 *     text   = { label value | value | any other token }
 *     label  = name [ index or size ] [ ":" type ] [ "=" | ":" ]  |  name { "," name } "="
 *     value  = item { [ separator ] item }
 *     item   = number  |  [ constructor ] open value [ keyword arguments ] close
 *
 * A list that breaks the grammar is kept with its fault, which matters only if the caller needs
 * that list. */
#ifndef FORMAT_INPUT_LISTS_H
#define FORMAT_INPUT_LISTS_H

#include "format/input/strays.h"
#include "format/input/value.h"

#define FUNCTIONS_OF_K "u|u_n|k_sq|k_squared|log_k|ln_k|inv_k|sqrt_k"

typedef enum {
    LIST_LABELLED, /* its name has a role */
    LIST_NAMED,    /* it has some other name */
    LIST_BARE,     /* no words stand before it on its line */
    LIST_IN_WORDS  /* it stands in a sentence or a formula */
} list_kind_t;

typedef struct {
    list_kind_t kind;
    const lexeme_t *start; /* its name, or its first token */
    label_t label;
    value_t value;
    bool is_heading;  /* the numbers start on a later line than the name */
    bool is_assigned; /* with an equals sign */
} list_t;

typedef struct {
    lexemes_t text;
    items_t items;
    list_t *all;
    size_t count;
    const names_t *names;
    const lexeme_t *heading;  /* the first of two labels that stand together, as in "a, b =" */
    const lexeme_t *function; /* a word such as k² in a title or a header, or NULL */
} lists_t;

/* Takes lines without comments, which must outlast the lists. Clear them whatever the status. */
erffit_status lists_read(lists_t *self, lines_t text, const names_t *names,
                         erffit_message *message);
void lists_clear(lists_t *self);

/* Notes that the numbers of a list were read, with its size or its index. */
void lists_use(lists_t *self, const list_t *list);

/* Hands over every other number of the text. */
void lists_pass_over(const lists_t *self, strays_t *strays);

static inline block_t block_of(const lists_t *lists, const list_t *list) {
    return (block_t){lists->items.all + list->value.first, list->value.count};
}

#endif
