#include "model/table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "model/message.h"
#include "model/number.h"
#include "model/partition.h"

static void *duplicate(const void *source, size_t size) {
    return source && size ? memcpy(flint_malloc(size), source, size) : NULL;
}

table *table_new(const problem *task) {
    table *self = flint_calloc(1, sizeof *self);
    self->problem = *task;
    self->k = _arb_vec_init(task->terms);
    self->w = _arb_vec_init(task->terms);
    self->claim = NO_CLAIM;
    table_forget(self);
    return self;
}

table *table_copy(const table *source) {
    table *self = table_new(&source->problem);
    _arb_vec_set(self->k, source->k, source->problem.terms);
    _arb_vec_set(self->w, source->w, source->problem.terms);
    self->origin = source->origin;
    self->origin.command = NULL;
    table_set_command(self, source->origin.command);
    self->verdict = source->verdict;
    self->verdict.peaks =
        duplicate(source->verdict.peaks, (size_t)source->verdict.peak_count * sizeof(peak));
    self->claim = source->claim;
    return self;
}

void table_free(table *self) {
    if (!self)
        return;
    _arb_vec_clear(self->k, self->problem.terms);
    _arb_vec_clear(self->w, self->problem.terms);
    flint_free(self->origin.command);
    flint_free(self->verdict.peaks);
    flint_free(self);
}

void table_round(table *self) {
    for (slong n = 0; n < self->problem.terms; n++) {
        number_round(self->k + n, self->k + n, self->problem.precision, ARF_RND_NEAR);
        number_round(self->w + n, self->w + n, self->problem.precision, ARF_RND_NEAR);
    }
    table_forget(self);
}

bool table_has_equal_weights(const table *self) {
    for (slong n = 1; n < self->problem.terms; n++)
        if (!arb_equal(self->w + n, self->w))
            return false;
    return true;
}

void table_name_weights(table *self) {
    problem *task = &self->problem;
    const int parts = split_parts(task->weights);
    if (task->weights != WEIGHTS_FREE &&
        !(parts && partition_is_split(self->w, task->terms, (ulong)parts, task->precision)))
        task->weights = table_has_equal_weights(self) ? WEIGHTS_EQUAL : WEIGHTS_LISTED;
}

void table_forget(table *self) {
    flint_free(self->verdict.peaks);
    self->verdict = (verdict){.max = NAN, .at = NAN, .proved = NAN, .optimum_at_least = NAN};
}

void table_set_command(table *self, const char *command) {
    char *copy = duplicate(command, command ? strlen(command) + 1 : 0);
    flint_free(self->origin.command);
    self->origin.command = copy;
}

/* Equal k keep their order: two neighbours may share the edge between their intervals. */
static int by_value(const void *left, const void *right) {
    arb_srcptr a = *(const arb_srcptr *)left;
    arb_srcptr b = *(const arb_srcptr *)right;
    const int order = arf_cmp(arb_midref(a), arb_midref(b));
    return order ? order : (a > b) - (a < b);
}

static void store_sorted(table *self, arb_srcptr k, arb_srcptr w) {
    const slong terms = self->problem.terms;
    arb_srcptr *order = flint_malloc((size_t)terms * sizeof(arb_srcptr));
    for (slong n = 0; n < terms; n++)
        order[n] = k + n;
    qsort(order, (size_t)terms, sizeof(arb_srcptr), by_value);
    for (slong n = 0; n < terms; n++) {
        arb_set(self->k + n, order[n]);
        if (w)
            arb_set(self->w + n, w + (order[n] - k));
        else
            partition_share(self->w + n, (ulong)terms, self->problem.precision);
    }
    table_round(self);
    flint_free(order);
}

erffit_status table_from_terms(table **out, const problem *task, arb_srcptr k, arb_srcptr w,
                               double slack, erffit_message *message) {
    *out = NULL;
    if (task->terms < 1 || task->terms > MAX_TERMS)
        return refuse(message, "a table has from 1 to %d terms, not %ld", MAX_TERMS, task->terms);
    for (slong n = 0; n < task->terms; n++) {
        const double value = ball_value(k + n);
        if (!(value >= MIN_K && value <= MAX_K))
            return refuse(message,
                          "k_%ld is %g; it must lie between %g and %g, and is useful between 1 "
                          "and 1.42",
                          n + 1, value, MIN_K, MAX_K);
    }
    const erffit_status status = w ? partition_validate(w, task->terms, slack, message) : ERFFIT_OK;
    if (status != ERFFIT_OK)
        return status;
    table *self = table_new(task);
    store_sorted(self, k, w);
    table_name_weights(self);
    if (split_parts(task->weights) && self->problem.weights != task->weights)
        message_warn(message, "the weights are no %s partition, so they are taken as they stand",
                     weights_name(task->weights));
    *out = self;
    return ERFFIT_OK;
}

const char *grade_name(table_grade grade) {
    static const char *const names[] = {"feasible", "precision-limited", "optimal"};
    return names[grade];
}

const char *place_name(place where) {
    static const char *const names[] = {"below", "lower-edge", "inside", "upper-edge", "above"};
    return names[where];
}

interval *table_intervals(const table *self) {
    const slong terms = self->problem.terms;
    arb_ptr edges = _arb_vec_init(terms + 1);
    arb_ptr lowest = _arb_vec_init(terms);
    arb_ptr highest = _arb_vec_init(terms);
    partition_edges(edges, self->w, terms, 64);
    partition_bounds(lowest, highest, self->w, terms, self->problem.precision);
    interval *intervals = flint_malloc((size_t)terms * sizeof *intervals);
    for (slong n = 0; n < terms; n++) {
        const int low = arf_cmp(arb_midref(self->k + n), arb_midref(lowest + n));
        const int high = arf_cmp(arb_midref(self->k + n), arb_midref(highest + n));
        const place where = low < 0     ? PLACE_BELOW
                            : high > 0  ? PLACE_ABOVE
                            : low == 0  ? PLACE_LOWER_EDGE
                            : high == 0 ? PLACE_UPPER_EDGE
                                        : PLACE_INSIDE;
        intervals[n] = (interval){ball_value(edges + n), ball_value(edges + n + 1), where};
    }
    _arb_vec_clear(edges, terms + 1);
    _arb_vec_clear(lowest, terms);
    _arb_vec_clear(highest, terms);
    return intervals;
}

bool table_in_intervals(const table *self) {
    interval *intervals = table_intervals(self);
    bool inside = true;
    for (slong n = 0; n < self->problem.terms; n++)
        inside = inside && !place_is_outside(intervals[n].place);
    flint_free(intervals);
    return inside;
}
