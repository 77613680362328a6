#include "format/table/draft.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/number.h"
#include "model/partition.h"
#include "model/target/registry.h"

/* Programs print doubles with up to this many places; only more can ask for a wider format. */
enum { MOST_DOUBLE_PLACES = 19 };

#define WRITE_LISTS                                                                                \
    "give a table in JSON or CSV, a list such as k = [1.01, 1.23345], or lists labelled a and b"

/* Typed weights that miss 1 by less than this are kept as they are. */
#define ROUNDING_MISS 1e-14

const struct field_names field_names[FIELD_COUNT] = {
    [FIELD_TARGET] = {"target", "target", "problem_target"},
    [FIELD_VERSION] = {"table_version", "table version", "version"},
    [FIELD_EXACT_AT_ZERO] = {"exact_at_zero", "exact at zero",
                             "problem_exact_at_zero|exact_at_zero"},
    [FIELD_WEIGHTS] = {"weights_kind", "weights", "problem_weights"},
    [FIELD_ERROR] = {"error_measure", "error", "problem_error|error_measure"},
    [FIELD_FROM] = {"range_from", "range", "problem_range|range"},
    [FIELD_TO] = {"range_to", NULL, NULL},
    [FIELD_SIDE] = {"side", "side", "problem_side|side"},
    [FIELD_PRECISION] = {"precision_bits", "precision", "problem_precision|precision"},
    [FIELD_STATUS] = {"fit_status", "verdict", "status"},
    [FIELD_MAX] = {"max_error", "largest error", "error_max|max_error|error"},
    [FIELD_PROVED] = {"proved_error", "proved bound", "error_proved"},
    [FIELD_OPTIMUM] = {"optimum_at_least", "lower bound", "error_optimum_at_least"},
};

void draft_init(draft_t *self, const target_t *target) {
    /* Where k is no rate, it may number the terms: a_k. */
    const char *endings = target->has_partition ? "|n|i|j|value|values" : "|n|i|j|k|m|value|values";
    *self = (draft_t){.names = {{target->rate_name, target->weight_name}, endings},
                      .problem = problem_default(),
                      .claim = NO_CLAIM};
    problem_use_target(&self->problem, target);
    self->problem.precision = 0;
}

void draft_clear(draft_t *self) {
    for (role_t kind = ROLE_K; kind <= ROLE_W; kind++) {
        for (slong i = 0; i < self->lists[kind].count; i++)
            arb_clear(self->lists[kind].entries[i].value);
        flint_free(self->lists[kind].entries);
    }
    flint_free(self->strays.all);
    flint_free(self->origin.command);
}

bool field_applies(field_t which, const target_t *target) {
    if (which == FIELD_TARGET)
        return target != targets[0];
    return which != (target->has_partition ? FIELD_EXACT_AT_ZERO : FIELD_WEIGHTS);
}

const char *role_name(const target_t *target, role_t kind) {
    return kind == ROLE_K ? target->rate_name : target->weight_name;
}

role_t role_in_place(const target_t *target, int place) {
    return target_rates_lead(target) == (place == 0) ? ROLE_K : ROLE_W;
}

/* Among decimal points, 1,525 may be two numbers in a list, or 1525 in a cell. A dash before every
 * weight is a bullet, but before some it may be a minus sign. */
static erffit_status check_marks(draft_t *self, role_t kind, const entry_t *added,
                                 erffit_message *message) {
    const spot_t *spot = &added->spot;
    if (kind == ROLE_W && !draft_has_partition(self) &&
        spot->follows_dash != self->lists[kind].entries->spot.follows_dash)
        return refuse(message,
                      "'-' may be a minus sign or a bullet; join it to its number, or remove it");
    const double value = ball_value(added->value);
    const bool was_mixed = self->has_point && self->has_comma;
    self->has_point |= added->places > 0 && !spot->has_comma;
    self->has_comma |= spot->has_comma;
    self->may_have_thousands |= spot->has_comma && added->places == 3 && value >= 1 &&
                                kind == ROLE_K &&
                                is_useful_rate(self->problem.target, 1000 * value);
    if (self->has_point && self->has_comma &&
        (self->may_have_thousands || self->layout != LAYOUT_FIELDS))
        return refuse(message,
                      "decimal points and what may be decimal commas are mixed; use points, no "
                      "comma between thousands, and a space after one that parts two numbers");
    if (self->has_point && self->has_comma && !was_mixed)
        message_warn(message, "line %zu: decimal points and commas are mixed", spot->line);
    return ERFFIT_OK;
}

erffit_status draft_add(draft_t *self, role_t kind, const char *text, spot_t spot,
                        erffit_message *message) {
    const target_t *target = self->problem.target;
    entry_list_t *list = self->lists + kind;
    if (list->count == MAX_TERMS)
        return refuse(message, "there are more than %d terms, the most that a table may have",
                      MAX_TERMS);
    list->entries = array_grow(list->entries, (size_t)list->count, sizeof *list->entries);
    entry_t *added = list->entries + list->count++;
    const char *point = strchr(text, '.');
    *added = (entry_t){.places = point ? (slong)strspn(point + 1, "0123456789") : 0, .spot = spot};
    arb_init(added->value);
    if (!number_read(added->value, &added->unit, text) || !arb_is_finite(added->value))
        return refuse(message, "%s is '%.40s', not a finite number; write one such as %s",
                      role_name(target, kind), text, kind == ROLE_K ? "1.116" : "0.25 or 1/3");
    const double value = ball_value(added->value);
    if (kind == ROLE_K && !(value >= target->least_rate && value <= target->greatest_rate))
        return refuse(message, "%s is %.40s; it must lie between %g and %g, and is useful %s",
                      target->rate_name, text, target->least_rate, target->greatest_rate,
                      target->rate_hint);
    if (kind == ROLE_W && target->has_partition && !arb_is_positive(added->value))
        return refuse(message, "w is %.40s; every weight must be positive", text);
    return check_marks(self, kind, added, message);
}

static erffit_status check_version(const target_t *target, const char *text,
                                   erffit_message *message) {
    double version;
    if (number_read_double(&version, text) && version >= 1 && version <= target->table_version)
        return ERFFIT_OK;
    return refuse(message,
                  "this table has format version %.40s, and this erffit reads version %d for the "
                  "target %s; use a newer erffit",
                  text, target->table_version, target->name);
}

static erffit_status check_target(const target_t *known, const char *name,
                                  erffit_message *message) {
    const int i = names_find(&target_names, name, message);
    if (i >= 0 && known != targets[i])
        message_set(message, "it states the target %s, but %s and %s belong to the target %s", name,
                    known->weight_name, known->rate_name, known->name);
    return i == known->index ? ERFFIT_OK : ERFFIT_BAD_INPUT;
}

erffit_status draft_set(draft_t *self, field_t which, const char *text, erffit_message *message) {
    if (which != FIELD_TARGET && !field_applies(which, self->problem.target))
        return ERFFIT_OK;
    char word[48] = {0};
    for (size_t i = 0; text[i] && i + 1 < sizeof word; i++)
        word[i] = (char)tolower((unsigned char)text[i]);
    problem_t *problem = &self->problem;
    double *const figures[FIELD_COUNT] = {[FIELD_FROM] = &problem->from,
                                          [FIELD_TO] = &problem->to,
                                          [FIELD_MAX] = &self->claim.max,
                                          [FIELD_PROVED] = &self->claim.proved,
                                          [FIELD_OPTIMUM] = &self->claim.optimum_at_least};
    int named;
    switch (which) {
    case FIELD_TARGET:
        return check_target(problem->target, word, message);
    case FIELD_VERSION:
        return check_version(problem->target, text, message);
    case FIELD_EXACT_AT_ZERO:
        return problem_set_exact_at_zero(problem, word, message);
    case FIELD_WEIGHTS:
        named = names_find(&weights_names, word, message);
        problem->weights = (weights_kind_t)FLINT_MAX(named, 0);
        return named < 0 ? ERFFIT_BAD_INPUT : ERFFIT_OK;
    case FIELD_ERROR:
        return problem_set_error(problem, word, message);
    case FIELD_SIDE:
        return problem_set_side(problem, word, message);
    case FIELD_PRECISION:
        return problem_set_precision(problem, word, message);
    case FIELD_STATUS:
        named = names_find(&grade_names, word, message);
        self->claim.grade = (grade_t)FLINT_MAX(named, 0);
        return named < 0 ? ERFFIT_BAD_INPUT : ERFFIT_OK;
    default:
        if (number_read_double(figures[which], text) && !isnan(*figures[which]))
            return ERFFIT_OK;
        return refuse(message, "%s is '%.40s', not a number; correct it or leave it out",
                      field_names[which].column, text);
    }
}

static int by_index(const void *left, const void *right) {
    const spot_t *a = &((const entry_t *)left)->spot, *b = &((const entry_t *)right)->spot;
    return a->index != b->index ? (a->index > b->index ? 1 : -1)
                                : (a->line > b->line) - (a->line < b->line);
}

/* Sorts a list whose entries are all numbered. Returns whether they are. A column N that holds
 * the number of terms in every row numbers nothing. */
static bool sort_by_index(entry_list_t *list) {
    bool are_numbered = true, hold_count = true;
    for (slong i = 0; i < list->count; i++) {
        are_numbered = are_numbered && list->entries[i].spot.index != NO_INDEX;
        hold_count = hold_count && list->entries[i].spot.index == list->count;
    }
    if (are_numbered && !hold_count)
        qsort(list->entries, (size_t)list->count, sizeof(entry_t), by_index);
    return are_numbered && !hold_count;
}

/* Gives each k its w, and refuses where a term seems to be lost or doubled. */
static erffit_status pair_terms(draft_t *self, erffit_message *message) {
    entry_list_t *k = self->lists + ROLE_K, *w = self->lists + ROLE_W;
    const char *rate = self->problem.target->rate_name, *weight = self->problem.target->weight_name;
    const quote_t *stray = self->strays.count > 0 ? self->strays.all->quotes : NULL;
    if (k->count + w->count == 0 && stray && stray->line > 0)
        return refuse(message,
                      "line %zu: '%s' stands in a formula or has no known label, and there is no "
                      "%s; " WRITE_LISTS,
                      stray->line, stray->text, rate);
    if (k->count + w->count == 0)
        return refuse(message, "there is no %s in it; " WRITE_LISTS, rate);
    if (self->problem.terms > 0 && self->problem.terms != k->count)
        return refuse(message, "it states %ld terms but lists %ld; correct one of them",
                      self->problem.terms, k->count);
    if (w->count != k->count && !draft_has_partition(self))
        return refuse(message, "it has %ld %s and %ld %s; give one of each for every term",
                      w->count, weight, k->count, rate);
    if (w->count != k->count && (w->count > 0 || self->problem.weights != WEIGHTS_EQUAL))
        return refuse(message, "it has %ld k but %ld weights; give one weight for each k", k->count,
                      w->count);
    for (slong i = 1; i < k->count && !draft_has_checked_sum(self); i++)
        if (k->entries->spot.index != NO_INDEX && k->entries[i].spot.index == NO_INDEX)
            return refuse(
                message,
                "line %zu: it has no n, unlike the rows above; number the row, or remove it",
                k->entries[i].spot.line);
    const bool k_numbered = sort_by_index(k), w_numbered = sort_by_index(w);
    for (slong i = 0; k_numbered && i < k->count; i++) {
        const slong n = k->entries[i].spot.index,
                    before = i > 0 ? k->entries[i - 1].spot.index : n - 1;
        if (n == before)
            return refuse(message,
                          "line %zu: %s_%ld is given twice; keep one table, and number each of its "
                          "terms once",
                          k->entries[i].spot.line, rate, n);
        if (n > before + 1 && !draft_has_checked_sum(self))
            return refuse(message, "line %zu: %s_%ld is missing; add it, or renumber the terms",
                          k->entries[i].spot.line, rate, before + 1);
        if (w_numbered && w->entries[i].spot.index != n)
            return refuse(message, "%s_%ld meets %s_%ld; number the weights as the %s are numbered",
                          rate, n, weight, w->entries[i].spot.index, rate);
    }
    return ERFFIT_OK;
}

/* Double, unless some k has digits that no double has: then enough bits to keep them. */
static slong implied_precision(const entry_list_t *k) {
    slong bits = DOUBLE_BITS;
    LOCAL(arb, lost);
    for (const entry_t *at = k->entries; at < k->entries + k->count; at++) {
        arb_set_d(lost, ball_value(at->value));
        arb_sub(lost, lost, at->value, NUMBER_BITS);
        if (at->places > MOST_DOUBLE_PLACES && fabs(ball_value(lost)) > at->unit)
            bits = FLINT_MAX(bits, (slong)((double)at->places * M_LN10 / M_LN2));
    }
    return FLINT_MIN(bits, MAX_BITS);
}

/* Weights that come with their precision are stored ones if their sum misses 1 only by rounding,
 * to that precision or to float. NULL if they are not. */
static table_t *as_stored(const problem_t *problem, arb_srcptr k, arb_srcptr w) {
    const double rounding = ldexp(1, 3 - (int)FLINT_MIN(problem->precision, FLOAT_BITS));
    arb_ptr rounded = _arb_vec_init(problem->terms);
    double miss = -1;
    for (slong n = 0; n < problem->terms; n++) {
        number_round(rounded + n, w + n, problem->precision, ARF_RND_NEAR);
        miss += ball_value(rounded + n);
    }
    table_t *stored = NULL;
    if (fabs(miss) <= rounding)
        table_from_terms(&stored, problem, k, rounded, rounding, NULL);
    _arb_vec_clear(rounded, problem->terms);
    return stored;
}

/* Typed weights are divided by their sum, so that 0.333333 and 1/3 give the same table. */
static erffit_status build(table_t **out, draft_t *self, arb_ptr k, arb_ptr w,
                           erffit_message *message) {
    const entry_list_t *weights = self->lists + ROLE_W;
    const bool has_precision = self->problem.precision > 0;
    if (!has_precision)
        self->problem.precision = implied_precision(self->lists + ROLE_K);
    for (slong n = 0; n < self->problem.terms; n++) /* it is the stored k that must be in range */
        number_round(k + n, k + n, self->problem.precision, ARF_RND_NEAR);
    if (weights->count == 0)
        return table_from_terms(out, &self->problem, k, NULL, 0, message);
    if (!draft_has_partition(self))
        return table_from_terms(out, &self->problem, k, w, 0, message);
    *out = has_precision ? as_stored(&self->problem, k, w) : NULL;
    if (*out)
        return ERFFIT_OK;
    double slack = 0, miss = -1;
    for (slong n = 0; n < weights->count; n++) {
        slack += weights->entries[n].unit;
        miss += ball_value(w + n);
    }
    const erffit_status status = partition_validate(w, weights->count, slack, message);
    if (status != ERFFIT_OK)
        return status;
    if (fabs(miss) > ROUNDING_MISS)
        partition_normalize(w, w, weights->count, NUMBER_BITS);
    return table_from_terms(out, &self->problem, k, w, slack, message);
}

erffit_status draft_finish(table_t **out, draft_t *self, erffit_message *message) {
    *out = NULL;
    problem_t *problem = &self->problem;
    erffit_status status = pair_terms(self, message);
    if (status == ERFFIT_OK)
        status = problem_fold_range(problem, problem->from, problem->to, message);
    if (status == ERFFIT_OK)
        status = problem_validate(problem, message);
    if (status != ERFFIT_OK)
        return status;
    problem->terms = self->lists[ROLE_K].count;
    arb_ptr values = _arb_vec_init(2 * problem->terms);
    for (role_t kind = ROLE_K; kind <= ROLE_W; kind++)
        for (slong n = 0; n < self->lists[kind].count; n++)
            arb_set(values + kind * problem->terms + n, self->lists[kind].entries[n].value);
    status = build(out, self, values, values + problem->terms, message);
    _arb_vec_clear(values, 2 * problem->terms);
    if (status == ERFFIT_OK) {
        if (problem->weights == WEIGHTS_LISTED) /* as stated, even if the list is of equal ones */
            (*out)->problem.weights = WEIGHTS_LISTED;
        (*out)->claim = self->claim;
        (*out)->origin = self->origin;
        self->origin.command = NULL;
    }
    return status;
}
