/* A table while it is being read. The reader of each form hands over the numbers and the fields
 * that it finds, as text; what they mean and whether they fit together is decided here, once. */
#ifndef FORMAT_TABLE_DRAFT_H
#define FORMAT_TABLE_DRAFT_H

#include "base/message.h"
#include "format/input/label.h"
#include "format/input/strays.h"
#include "format/input/text.h"
#include "model/table.h"

/* What a table may state besides its terms. */
typedef enum {
    FIELD_TARGET, /* first, since the version is judged by it */
    FIELD_VERSION,
    FIELD_EXACT_AT_ZERO,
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
} field_t;

/* Its column in CSV, its label in the text form, and its paths in JSON as for is_named. */
extern const struct field_names { const char *column, *label, *paths; } field_names[FIELD_COUNT];

/* Where and how a coefficient stands in the text. */
typedef struct {
    size_t line;
    slong index; /* the n that the text gives it, or NO_INDEX */
    bool has_comma, follows_dash;
} spot_t;

typedef struct {
    arb_t value;
    double unit;  /* of its last printed digit, as in number_read */
    slong places; /* digits after its decimal point */
    spot_t spot;
} entry_t;

typedef struct {
    entry_t *entries;
    slong count;
} entry_list_t;

/* How clearly the text marks the end of the rates. */
typedef enum {
    LAYOUT_OPEN,   /* they are bare, or labelled one by one */
    LAYOUT_CLOSED, /* they stand in brackets or under a heading */
    LAYOUT_FIELDS  /* they are a column of CSV or a member of JSON */
} layout_t;

typedef struct {
    names_t names;
    entry_list_t lists[ROLE_NONE];
    bool is_named[ROLE_NONE]; /* the text has a column or a list by that name, sound or not */
    bool has_label;           /* the rates follow their name on its line */
    bool is_exported;
    bool has_point, has_comma, may_have_thousands; /* among the coefficients so far */
    layout_t layout;
    strays_t strays;
    problem_t problem; /* terms and precision are 0 unless stated */
    claim_t claim;
    origin_t origin;
} draft_t;

void draft_init(draft_t *self, const target_t *target);
void draft_clear(draft_t *self);

/* Whether the heuristics for k and w apply: k is near 1, and the weights sum to 1. */
static inline bool draft_has_partition(const draft_t *self) {
    return self->problem.target->has_partition;
}

/* The weights of a partition sum to 1, which shows a term too many or too few. */
static inline bool draft_has_checked_sum(const draft_t *self) {
    return draft_has_partition(self) && self->lists[ROLE_W].count > 0;
}

/* Whether tables of that target state the field. */
bool field_applies(field_t which, const target_t *target);

const char *role_name(const target_t *target, role_t kind);

/* The role of the first or the second list that is written. They stand in alphabetical order. */
role_t role_in_place(const target_t *target, int place);

/* Appends a rate or a weight. */
erffit_status draft_add(draft_t *self, role_t kind, const char *text, spot_t spot,
                        erffit_message *message);

erffit_status draft_set(draft_t *self, field_t which, const char *text, erffit_message *message);

erffit_status draft_finish(table_t **out, draft_t *self, erffit_message *message);

#endif
