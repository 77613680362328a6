/* A target is a true function and the form of table that approximates it. With s = t²/2, every form
 * is built on a sum Σ weight_n · exp(−u_n s), where the exponent u_n follows from the term's rate:
 *
 *     p    P(t) ≈ √(1 − Σ w_n exp(−k_n² s) / Σ w_n)      rates k_n, weights w_n, u = k²
 *     q    q(t) ≈ Σ a_n exp(−b_n t²)                     rates b_n, weights a_n, u = 2b
 *
 * Code that serves both keeps the rates in `k` and the weights in `w`, and writes Q for the table
 * less the true function, which for p is the difference of their squares.
 *
 * A target is one name in TARGETS and one descriptor in each of three folders: this one,
 * fit/proof/target and fit/method/exchange/target. */
#ifndef MODEL_TARGET_TARGET_H
#define MODEL_TARGET_TARGET_H

#include "base/arb.h"
#include "model/measure.h"

/* The first is the default. */
#define TARGETS(X) X(p) X(q)

#define TARGET_INDEX(name) TARGET_INDEX_##name,
enum { TARGETS(TARGET_INDEX) TARGET_COUNT };

typedef struct {
    double k, w;
} term_t;

typedef struct {
    arb_srcptr k, w;
    slong count;
    const term_t *rounded; /* the same as doubles, or NULL */
} terms_t;

static inline term_t term_at(const terms_t *terms, slong n) {
    return terms->rounded ? terms->rounded[n]
                          : (term_t){ball_value(terms->k + n), ball_value(terms->w + n)};
}

typedef struct {
    int index;                 /* in TARGETS */
    const char *name;          /* as in --target */
    const char *function;      /* "P(t)" */
    const char *approximation; /* "P(k,t)" */
    const char *form;          /* the approximation as a formula, in ASCII */
    const char *rate_name, *weight_name;
    const char
        *formulas[MEASURE_COUNT]; /* of the measures, in ASCII; NULL where one does not apply */
    int table_version;            /* the first version of the file format that can hold it */
    erffit_function native;       /* the function that it approximates */

    /* The weights are a partition of an angle: they are positive and divided by their sum, they may
     * be fixed in advance, and they give each rate an interval. Otherwise they are always free, and
     * of any sign. */
    bool has_partition;
    double weight_sum; /* of a table that is exact at t = 0 */
    double least_rate, greatest_rate;
    const char *rate_hint; /* which rates are useful, for a message */
    int rate_sign; /* +1 if a table with positive weights rises with each rate, −1 if it falls */
    /* On this side of an endless range, the least exponent must be at most 1. That is pinned_rate.
     */
    int pinned_side;
    double pinned_rate;
    double p_per_error; /* the change of the table's P(t) for an absolute error of 1 */

    /* The exponent u of a rate, exactly. */
    void (*exponent)(arb_t u, const arb_t rate);

    /* The table's P(t), and if it is wanted 1 − P(t), where t² = stretch · x² and x ≥ 0. */
    p_and_tail_t (*approximate)(const terms_t *terms, double x, ulong stretch, bool wants_tail);

    /* The error at a ball t ≥ 0, in two steps: the sum over the terms, and then in place the error.
     */
    void (*enclose_sum)(arb_t sum, const terms_t *terms, const arb_t t, slong prec);
    void (*sum_to_error)(arb_t error, const measure_t *measure, const arb_t t, slong prec);

    /* Whether the measure's divisor vanishes as t → ∞, so that the range needs a finite end. */
    bool (*needs_end)(const measure_t *measure);
    error_map_t (*error_map)(const measure_t *measure, double t);

    /* The solvers work with the residual H = Q e^s, divided by s if Q always has that factor. */
    bool divides_by_s;
    /* Estimates. The relative change of the coefficients that changes H by 1 at s. */
    double (*stiffness)(double s);
    /* The bits by which the error falls with a further peak, if it has `count` peaks on a range
     * that starts at s = first and has the length `span` in s. */
    double (*gain)(double first, double span, slong count, bool needs_end);
} target_t;

/* Whether the rates are written before the weights. The two lists stand in alphabetical order. */
static inline bool target_rates_lead(const target_t *target) {
    return target->rate_name[0] < target->weight_name[0];
}

#endif
