/* What a header, a key or the name of a list says: k, K_2, $k_n$, Subscript[k, 2], ks, gauss_k. */
#ifndef FORMAT_INPUT_LABEL_H
#define FORMAT_INPUT_LABEL_H

#include "format/input/token.h"

enum { NO_INDEX = -1, MAX_INDEX = 1000000000 };

/* The rates and the weights: k and w for the target p, b and a for q. Points are read as rates. */
typedef enum { ROLE_K, ROLE_W, ROLE_NONE } role_t;

/* The names that a reader looks for: one of a role's letters, and one of the endings. */
typedef struct {
    const char *letters[ROLE_NONE];
    const char *endings; /* as for is_named */
} names_t;

/* Whether `name` is one of `choices`, but for case, punctuation and a remark in brackets. The
 * choices are in lower case, with | between. */
bool is_named(const char *name, const char *choices);

/* The role of a header or a key: "K", "k_n", "$w_i$", "Weight (1)". */
role_t role_of(const names_t *names, const char *name);

typedef struct {
    role_t role;
    slong index;   /* the 2 of k_2, or NO_INDEX */
    size_t prefix; /* the length of gauss_ in gauss_k */
} label_t;

label_t label_of(const token_t *word, const names_t *names);

/* Whether a word only builds an array or converts a number: np.array, c, Float64, vec!. */
bool is_constructor(const token_t *word);

#endif
