/* What a table is for: its size, its kind of weights, and how its error is measured. */
#ifndef MODEL_PROBLEM_H
#define MODEL_PROBLEM_H

#include "base/arb.h"
#include "erffit.h"
#include "model/target/target.h"

enum {
    MAX_TERMS = 65536,
    FLOAT_BITS = 24,
    DOUBLE_BITS = 53,
    MIN_BITS = 8,
    MAX_BITS = 1024,
    /* Errors are reported as doubles, and an absolute error is far below 1 − P(t), which is 1e-197
       here. */
    MAX_RANGE_START = 30
};

/* 1 − P(t) is 9e-308 here, and is no normal double from t = 37.54 on. */
#define MAX_TAIL_END 37.5

/* A range A:B must have B − A ≥ MIN_RANGE_WIDTH · max(1, A), so that doubles can tell its peaks
 * apart. */
#define MIN_RANGE_WIDTH 1e-9

typedef enum {
    WEIGHTS_EQUAL,
    WEIGHTS_BINARY,
    WEIGHTS_TERNARY,
    WEIGHTS_FREE,
    WEIGHTS_LISTED
} weights_kind_t;

/* The value is the sign that P(k,t) − P(t) must keep. */
typedef enum { SIDE_LOWER = -1, SIDE_BOTH = 0, SIDE_UPPER = 1 } side_kind_t;

typedef struct {
    const target_t *target;
    slong terms;
    weights_kind_t weights; /* always free if the target has no partition */
    bool exact_at_zero;     /* the weights must sum to the target's weight_sum; a partition needs no
                               such condition */
    const measure_t *measure;
    double from, to; /* 0 ≤ from < to ≤ ∞ */
    side_kind_t side;
    slong precision; /* the bits that k_n and w_n are stored in */
    slong digits;    /* 0, unless they are decimals of this many digits: see storage.h */
} problem_t;

/* The target p, equal weights, the absolute error on [0, ∞), both sides, double; no terms yet. */
problem_t problem_default(void);

/* The kinds of weights as a table states them, and as --weights takes them. */
extern const name_list_t weights_names, weights_option_names;
const char *weights_name(weights_kind_t weights);

/* Into how many parts a split of that kind cuts a term: 2 or 3, or 0 for other weights. */
int split_parts(weights_kind_t weights);

extern const name_list_t side_names;
const char *side_name(side_kind_t side);

/* Each reads the value of the option of its name. */
erffit_status problem_set_target(problem_t *problem, const char *text, erffit_message *message);
erffit_status problem_set_exact_at_zero(problem_t *problem, const char *text,
                                        erffit_message *message);
erffit_status problem_set_error(problem_t *problem, const char *text, erffit_message *message);
erffit_status problem_set_range(problem_t *problem, const char *text, erffit_message *message);
erffit_status problem_set_side(problem_t *problem, const char *text, erffit_message *message);
erffit_status problem_set_precision(problem_t *problem, const char *text, erffit_message *message);

/* Sets the range, folded onto t ≥ 0 by symmetry. */
erffit_status problem_fold_range(problem_t *problem, double from, double to,
                                 erffit_message *message);

/* Refuses a range that starts beyond MAX_RANGE_START. problem_validate includes it. */
erffit_status problem_check_start(const problem_t *problem, erffit_message *message);

/* Sets the target, and frees the weights if it has no partition. */
void problem_use_target(problem_t *problem, const target_t *target);

/* The formula of the error, in ASCII. */
const char *problem_formula(const problem_t *problem);

/* Whether the measure's divisor vanishes as t → ∞, so that the range needs a finite end. */
bool problem_needs_end(const problem_t *problem);

/* Whether every table of the problem is exact at t = 0. */
bool problem_fixes_origin(const problem_t *problem);

/* The greatest rate that a table of the problem may have. */
double problem_greatest_rate(const problem_t *problem);

/* As t → ∞ the least exponent decides the side. So on an endless range a table stays below P(t)
 * only with k_1 ≤ 1, and above q(t) only with b_1 ≤ 1/2. The optimum has equality there: its first
 * term is pinned. */
bool first_is_pinned(const problem_t *problem);

/* Refuses a measure, weights or a condition at zero that the target does not take. */
erffit_status problem_suits_target(const problem_t *problem, erffit_message *message);

/* Refuses a target, a measure, a range and a side that do not go together. */
erffit_status problem_validate(const problem_t *problem, erffit_message *message);

#endif
