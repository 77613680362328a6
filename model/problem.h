/* What a table is for: its size, its kind of weights, and how its error is measured. */
#ifndef MODEL_PROBLEM_H
#define MODEL_PROBLEM_H

#include "erffit.h"
#include "model/measure.h"
#include "reference/arb.h"

enum {
    MAX_TERMS = 65536,
    FLOAT_BITS = 24,
    DOUBLE_BITS = 53,
    MIN_BITS = 8,
    MAX_BITS = 1024,
    /* Errors are reported as doubles, and 1 − P(t) leaves their range near t = 38. */
    MAX_RANGE_START = 30,
    MAX_TAIL_END = 30
};

/* The narrowest range, as a share of its end, and the smallest end. */
#define MIN_RANGE_WIDTH 1e-9

typedef enum {
    WEIGHTS_EQUAL,
    WEIGHTS_LISTED,
    WEIGHTS_BINARY,
    WEIGHTS_TERNARY,
    WEIGHTS_FREE
} weights_kind;

/* The value is the sign that P(k,t) − P(t) must keep. */
typedef enum { SIDE_LOWER = -1, SIDE_BOTH = 0, SIDE_UPPER = 1 } side_kind;

typedef struct {
    slong terms;
    weights_kind weights;
    const measure *error;
    double from, to; /* 0 ≤ from < to ≤ ∞ */
    side_kind side;
    slong precision; /* the bits that k_n and w_n are stored in */
} problem;

/* Equal weights, the absolute error on [0, ∞), both sides, double; no terms yet. */
problem problem_default(void);

/* "equal", "listed", "binary", "ternary" or "free". */
const char *weights_name(weights_kind weights);
bool weights_find(weights_kind *weights, const char *name);

/* Into how many parts a split of that kind cuts a term: 2 or 3, or 0 for other weights. */
int split_parts(weights_kind weights);

/* "lower", "both" or "upper". */
const char *side_name(side_kind side);

/* Each reads the value of the option of its name. */
erffit_status problem_set_error(problem *task, const char *text, erffit_message *message);
erffit_status problem_set_range(problem *task, const char *text, erffit_message *message);
erffit_status problem_set_side(problem *task, const char *text, erffit_message *message);
erffit_status problem_set_precision(problem *task, const char *text, erffit_message *message);

/* Sets the range, folded onto t ≥ 0 by symmetry. */
erffit_status problem_fold_range(problem *task, double from, double to, erffit_message *message);

/* A lower bound on an endless range must have k_1 ≤ 1, or it ends above P(t). */
bool first_is_pinned(const problem *task);

/* Refuses a measure and a range that do not go together. */
erffit_status problem_validate(const problem *task, erffit_message *message);

#endif
