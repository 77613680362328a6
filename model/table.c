#include "model/table.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "base/message.h"
#include "base/number.h"
#include "model/partition.h"

/* A table that is exact at zero may miss there by this fraction of its largest error. */
#define NEGLIGIBLE_PART 1e-3

table_t *table_new(const problem_t *problem) {
    table_t *self = flint_calloc(1, sizeof *self);
    self->problem = *problem;
    self->k = _arb_vec_init(problem->terms);
    self->w = _arb_vec_init(problem->terms);
    self->claim = NO_CLAIM;
    table_forget(self);
    return self;
}

table_t *table_copy(const table_t *source) {
    table_t *self = table_new(&source->problem);
    _arb_vec_set(self->k, source->k, source->problem.terms);
    _arb_vec_set(self->w, source->w, source->problem.terms);
    self->origin = source->origin;
    self->origin.command = text_copy(source->origin.command);
    self->verdict = source->verdict;
    const size_t size = (size_t)source->verdict.peak_count * sizeof(peak_t);
    self->verdict.peaks = size ? memcpy(flint_malloc(size), source->verdict.peaks, size) : NULL;
    self->claim = source->claim;
    return self;
}

void table_free(table_t *self) {
    if (!self)
        return;
    _arb_vec_clear(self->k, self->problem.terms);
    _arb_vec_clear(self->w, self->problem.terms);
    flint_free(self->origin.command);
    flint_free(self->source);
    flint_free(self->verdict.peaks);
    flint_free(self);
}

void table_round(table_t *self) {
    for (slong n = 0; n < self->problem.terms; n++) {
        storage_round(self->k + n, self->k + n, &self->problem, ARF_RND_NEAR);
        storage_round(self->w + n, self->w + n, &self->problem, ARF_RND_NEAR);
    }
    table_forget(self);
}

void table_total_weight(fmpq_t total, const table_t *self) {
    LOCAL(fmpq, weight);
    fmpq_zero(total);
    for (slong n = 0; n < self->problem.terms; n++) {
        storage_value(weight, self->w + n, &self->problem);
        fmpq_add(total, total, weight);
    }
}

void table_excess_weight(arf_t excess, const table_t *self) {
    arf_set_d(excess, -self->problem.target->weight_sum);
    if (self->problem.digits) {
        LOCAL(fmpq, sum, total);
        arf_get_fmpq(sum, excess);
        table_total_weight(total, self);
        fmpq_add(sum, sum, total);
        arf_set_fmpq(excess, sum, self->problem.precision + DECIMAL_GUARD_BITS, ARF_RND_NEAR);
        return;
    }
    for (slong n = 0; n < self->problem.terms; n++)
        arf_add(excess, excess, arb_midref(self->w + n), ARF_PREC_EXACT, ARF_RND_DOWN);
}

/* Decimals of 15 digits, as papers and spreadsheets have them, are good to 2^−47. */
bool table_rounds_to_origin(const table_t *self) {
    double size = 0;
    for (slong n = 0; n < self->problem.terms; n++)
        size += fabs(ball_value(self->w + n));
    const slong bits = self->problem.precision == DOUBLE_BITS ? 47 : self->problem.precision - 1;
    return fabs(table_origin_error(self)) <= ldexp(size, (int)-bits);
}

bool table_meets_origin(const table_t *self) {
    return !self->problem.exact_at_zero ||
           (table_rounds_to_origin(self) &&
            !(fabs(table_origin_error(self)) > NEGLIGIBLE_PART * self->verdict.proved));
}

double table_origin_error(const table_t *self) {
    LOCAL(arf, excess);
    table_excess_weight(excess, self);
    return arf_get_d(excess, ARF_RND_UP);
}

/* The best rates lie above the pinned one, and for a partition below √2 times it. */
bool is_useful_rate(const target_t *target, double rate) {
    return rate >= 0.9 * target->pinned_rate && (!target->has_partition || rate < 1.5);
}

/* Unless they are a partition, the weights may sum to much less on a range away from 0. */
bool is_useful_sum(const target_t *target, double sum) {
    return target->has_partition ? fabs(sum - 1) <= GREATEST_MISS : sum <= 1.2 * target->weight_sum;
}

bool table_has_equal_weights(const table_t *self) {
    for (slong n = 1; n < self->problem.terms; n++)
        if (!arb_equal(self->w + n, self->w))
            return false;
    return true;
}

void table_name_weights(table_t *self) {
    problem_t *problem = &self->problem;
    const int parts = split_parts(problem->weights);
    if (problem->weights != WEIGHTS_FREE &&
        !(parts && partition_is_split(self->w, problem->terms, (ulong)parts, problem->precision)))
        problem->weights = table_has_equal_weights(self) ? WEIGHTS_EQUAL : WEIGHTS_LISTED;
}

void table_forget(table_t *self) {
    flint_free(self->verdict.peaks);
    self->verdict = (verdict_t){
        .max = NAN, .at = NAN, .proved = NAN, .crosses_at = NAN, .optimum_at_least = NAN};
}

/* Equal k keep their order: two neighbours may share the edge between their intervals. */
static int by_value(const void *left, const void *right) {
    arb_srcptr a = *(const arb_srcptr *)left;
    arb_srcptr b = *(const arb_srcptr *)right;
    const int order = arf_cmp(arb_midref(a), arb_midref(b));
    return order ? order : (a > b) - (a < b);
}

void table_sort(table_t *self) {
    const slong terms = self->problem.terms;
    arb_srcptr *order = flint_malloc((size_t)terms * sizeof(arb_srcptr));
    arb_ptr k = _arb_vec_init(2 * terms), w = k + terms;
    _arb_vec_swap(k, self->k, terms);
    _arb_vec_swap(w, self->w, terms);
    for (slong n = 0; n < terms; n++)
        order[n] = k + n;
    qsort(order, (size_t)terms, sizeof(arb_srcptr), by_value);
    for (slong n = 0; n < terms; n++) {
        arb_swap(self->k + n, k + (order[n] - k));
        arb_swap(self->w + n, w + (order[n] - k));
    }
    _arb_vec_clear(k, 2 * terms);
    flint_free(order);
}

static void store_sorted(table_t *self, arb_srcptr k, arb_srcptr w) {
    const slong terms = self->problem.terms;
    _arb_vec_set(self->k, k, terms);
    for (slong n = 0; n < terms; n++) {
        if (w)
            arb_set(self->w + n, w + n);
        else
            partition_unit_fraction(self->w + n, (ulong)terms, self->problem.precision);
    }
    table_sort(self);
    table_round(self);
}

erffit_status table_from_terms(table_t **out, const problem_t *problem, arb_srcptr k, arb_srcptr w,
                               double slack, erffit_message *message) {
    *out = NULL;
    if (problem->terms < 1 || problem->terms > MAX_TERMS)
        return refuse(message, "a table has from 1 to %d terms, not %ld", MAX_TERMS,
                      problem->terms);
    const target_t *target = problem->target;
    for (slong n = 0; n < problem->terms; n++) {
        const double value = ball_value(k + n);
        if (!(value >= target->least_rate && value <= problem_greatest_rate(problem)))
            return refuse(message, "%s_%ld is %g; it must lie between %g and %g, and is useful %s",
                          target->rate_name, n + 1, value, target->least_rate,
                          problem_greatest_rate(problem), target->rate_hint);
        if (!target->has_partition && !arb_is_zero(w + n) &&
            !(fabs(ball_value(w + n)) <= MAX_WEIGHT && fabs(ball_value(w + n)) >= DBL_MIN))
            return refuse(
                message,
                "%s_%ld is too large or too small; its size must be 0, or between %g and %g",
                target->weight_name, n + 1, DBL_MIN, MAX_WEIGHT);
    }
    const erffit_status status = target->has_partition && w
                                     ? partition_validate(w, problem->terms, slack, message)
                                     : ERFFIT_OK;
    if (status != ERFFIT_OK)
        return status;
    table_t *self = table_new(problem);
    store_sorted(self, k, w);
    table_name_weights(self);
    if (split_parts(problem->weights) && self->problem.weights != problem->weights)
        message_warn(message, "the weights are no %s partition, so they are taken as they stand",
                     weights_name(problem->weights));
    *out = self;
    return ERFFIT_OK;
}

static const char *const grades[] = {"feasible", "precision-limited", "optimal"};
const name_list_t grade_names = {.noun = "status", .count = COUNT_OF(grades), .names = grades};

const char *grade_name(grade_t grade) {
    return grades[grade];
}

const char *place_name(place_t where) {
    static const char *const names[] = {"below", "lower-edge", "inside", "upper-edge", "above"};
    return names[where];
}

interval_t *table_intervals(const table_t *self) {
    const slong terms = self->problem.terms;
    arb_ptr edges = _arb_vec_init(terms + 1);
    arb_ptr lowest = _arb_vec_init(terms);
    arb_ptr highest = _arb_vec_init(terms);
    partition_edges(edges, self->w, terms, 64);
    partition_bounds(lowest, highest, self->w, terms, self->problem.precision);
    interval_t *intervals = flint_malloc((size_t)terms * sizeof *intervals);
    for (slong n = 0; n < terms; n++) {
        const int low = arf_cmp(arb_midref(self->k + n), arb_midref(lowest + n));
        const int high = arf_cmp(arb_midref(self->k + n), arb_midref(highest + n));
        const place_t where = low < 0     ? PLACE_BELOW
                              : high > 0  ? PLACE_ABOVE
                              : low == 0  ? PLACE_LOWER_EDGE
                              : high == 0 ? PLACE_UPPER_EDGE
                                          : PLACE_INSIDE;
        intervals[n] = (interval_t){ball_value(edges + n), ball_value(edges + n + 1), where};
    }
    _arb_vec_clear(edges, terms + 1);
    _arb_vec_clear(lowest, terms);
    _arb_vec_clear(highest, terms);
    return intervals;
}

bool table_in_intervals(const table_t *self) {
    interval_t *intervals = table_intervals(self);
    bool inside = true;
    for (slong n = 0; n < self->problem.terms; n++)
        inside = inside && !place_is_outside(intervals[n].place);
    flint_free(intervals);
    return inside;
}
