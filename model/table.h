/* A table: the stored coefficients, where they came from, and what is known of their error. */
#ifndef MODEL_TABLE_H
#define MODEL_TABLE_H

#include <math.h>
#include <stdint.h>

#include "base/peaks.h"
#include "model/storage.h"
#include "model/target/p.h"

/* No weight that is not part of a partition is larger in size, so each is a float too. */
#define MAX_WEIGHT 1e30

/* A table is optimal if its proved error is at most this many times the proved lower bound,
 * and its weights are free or it lies in its intervals. */
#define OPTIMAL_RATIO 1.001

typedef enum { GRADE_FEASIBLE, GRADE_PRECISION_LIMITED, GRADE_OPTIMAL } grade_t;

/* Whoever changes the coefficients or the problem must call table_forget. */
typedef struct {
    bool is_proved;   /* false until prove_table has filled the next seven fields */
    double max, at;   /* measured: the size of the largest error, and its t */
    double proved;    /* proved: no error on the range is larger */
    peak_t *peaks;    /* measured: the local extrema of the error, by rising t */
    slong peak_count; /*           (those too small to tell from 0 are left out) */
    bool
        keeps_side; /* proved: it never crosses the true function; true if both sides are allowed */
    double crosses_at;       /* proved: it is on the wrong side at or next to this t; or NaN */
    double optimum_at_least; /* proved: no table (in the intervals, if any) is better; or NaN */
    grade_t grade;
} verdict_t;

/* What the file that a table was read from says of it. None of it is trusted. NaN: not stated. */
typedef struct {
    double max, proved, optimum_at_least;
    grade_t grade;
    double
        leeway; /* the relative amount by which a spreadsheet may have rounded the three figures */
} claim_t;

#define NO_CLAIM ((claim_t){NAN, NAN, NAN, GRADE_FEASIBLE, 0})

typedef struct {
    char *command;        /* the command that makes this table, or NULL; may be text from a file */
    char method[32];      /* the method's name, or empty; may be text from a file */
    char stopped[160];    /* why the method stopped, or empty; may be text from a file */
    uint64_t evaluations; /* of the objective, by the methods that have a budget; else 0 */
    uint64_t seed;        /* meaningful only beside evaluations */
} origin_t;

typedef struct erffit_table {
    problem_t problem;
    /* The rates, rising, and their weights: k_n and w_n for the target p, b_n and a_n for q. They
     * are exact numbers of problem.precision bits. Σ w_n need not be exactly 1. */
    arb_ptr k, w;
    origin_t origin;
    verdict_t verdict;
    claim_t claim;
    char *source; /* the name that it was loaded by, or NULL; a copy has none */
} table_t;

/* A table of problem->terms zeros. */
table_t *table_new(const problem_t *problem);
table_t *table_copy(const table_t *source);
void table_free(table_t *self);

/* Builds a table from numbers that a user gave: checks them, rounds them to problem->precision, and
 * sorts the terms by k. `w` may be NULL for equal weights; `slack` is as in partition_validate.
 * Their kind is as table_name_weights leaves it. */
erffit_status table_from_terms(table_t **out, const problem_t *problem, arb_srcptr k, arb_srcptr w,
                               double slack, erffit_message *message);

/* Rounds each coefficient to the nearest number of the table's precision. */
void table_round(table_t *self);

/* Sorts the terms by rising rate. Equal rates keep their order. */
void table_sort(table_t *self);

/* Σ w, exactly. */
void table_total_weight(fmpq_t total, const table_t *self);

/* Σ w less the target's weight_sum: exactly, or for decimals to DECIMAL_GUARD_BITS more than they
 * have. */
void table_excess_weight(arf_t excess, const table_t *self);

/* The same as a double, which is 0 only if that is. */
double table_origin_error(const table_t *self);

/* Whether that is no more than the rounding of the weights explains. */
bool table_rounds_to_origin(const table_t *self);

/* False if the problem asks for a table that is exact at zero, and the weights miss that by more
 * than their rounding, or by a noticeable part of the proved error. */
bool table_meets_origin(const table_t *self);

/* Whether messages say that the table is proved to cross the true function, and where. */
static inline bool table_shows_crossing(const table_t *self) {
    return !self->problem.target->has_partition && !isnan(self->verdict.crosses_at);
}

/* Whether a good table of the target may have that rate, or weights with that sum. */
bool is_useful_rate(const target_t *target, double rate);
bool is_useful_sum(const target_t *target, double sum);

bool table_has_equal_weights(const table_t *self);

/* Calls the weights equal or listed, by their values, unless they are free, or are called binary or
 * ternary and are so. */
void table_name_weights(table_t *self);

/* Drops the verdict. */
void table_forget(table_t *self);

/* "feasible", "precision-limited" or "optimal". */
const char *grade_name(grade_t grade);
extern const name_list_t grade_names;

/* Where a k_n lies in its interval. On an edge: no number of the table's precision is nearer. */
typedef enum { PLACE_BELOW, PLACE_LOWER_EDGE, PLACE_INSIDE, PLACE_UPPER_EDGE, PLACE_ABOVE } place_t;

static inline bool place_is_outside(place_t where) {
    return where == PLACE_BELOW || where == PLACE_ABOVE;
}

typedef struct {
    double lower, upper;
    place_t place;
} interval_t;

/* One interval for each term. Release them with flint_free. */
interval_t *table_intervals(const table_t *self);
bool table_in_intervals(const table_t *self);

/* "below", "lower-edge", "inside", "upper-edge" or "above". */
const char *place_name(place_t where);

#endif
