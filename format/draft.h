/* A table while it is being read. The reader of each form hands over the numbers and the fields
 * that it finds, as text; what they mean and whether they fit together is decided here, once. */
#ifndef FORMAT_DRAFT_H
#define FORMAT_DRAFT_H

#include "model/message.h"
#include "model/table.h"

enum { TABLE_VERSION = 1, NO_INDEX = -1, MAX_INDEX = 1000000000 };

/* What a table may state besides its terms. */
typedef enum {
    FIELD_VERSION,
    FIELD_WEIGHTS,
    FIELD_ERROR,
    FIELD_FROM,
    FIELD_TO,
    FIELD_SIDE,
    FIELD_PRECISION,
    FIELD_STATUS,
    FIELD_MAX,
    FIELD_PROVED,
    FIELD_OPTIMUM,
    FIELD_COUNT
} field;

typedef enum { ROLE_K, ROLE_W, ROLE_NONE } role;

typedef struct {
    arb_t value;
    double unit;    /* of its last printed digit, as in number_read */
    slong places;   /* digits after its decimal point */
    slong index;    /* the n that the text gives it, or NO_INDEX */
    slong position; /* among the entries, as they were read */
} entry;

typedef struct {
    entry *entries;
    slong count, room;
} entry_list;

typedef struct {
    entry_list lists[ROLE_NONE];
    problem problem; /* terms and precision are 0 unless stated */
    claim claim;
    origin origin;
} draft;

void draft_init(draft *self);
void draft_clear(draft *self);

/* Whether a header, key or label stands for k or w: "K", "k_n", "$w_i$", "Weight (1)". */
role role_of(const char *name);

/* Whether `name` is `known`, but for case, punctuation and a remark in brackets. */
bool is_named(const char *name, const char *known);

/* Appends a k or a w. */
erffit_status draft_add(draft *self, role kind, const char *text, slong index,
                        erffit_message *message);

erffit_status draft_set(draft *self, field which, const char *text, erffit_message *message);
void draft_set_command(draft *self, const char *command);

erffit_status draft_finish(table **out, draft *self, erffit_message *message);

#endif
