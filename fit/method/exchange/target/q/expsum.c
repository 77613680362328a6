#include "fit/method/exchange/target/q/expsum.h"

#include <float.h>

#include "reference/enclosure.h"
#include "reference/gauss.h"

/* One step changes the logarithm of a weight, or of a gap between two v, by at most this. A larger
 * value saves steps from a poor start, and leaves Newton's path more often. */
#define STEP_RADIUS 0.5
/* Below this t, q(t) and e^s are both doubles. */
#define DOUBLES_BELOW 37.0

enum {
    GUARD_BITS = 80,   /* a term this far below the working precision of the first is left out */
    MOST_HALVINGS = 60 /* of a step that would take the dependent weight to 0 */
};

void expsum_init(expsum_t *self, slong terms, slong prec) {
    *self = (expsum_t){terms, prec, 0, _arb_vec_init(terms), _arb_vec_init(terms), false, -1};
}

void expsum_clear(expsum_t *self) {
    _arb_vec_clear(self->a, self->terms);
    _arb_vec_clear(self->v, self->terms);
}

slong expsum_unknowns(const expsum_t *self) {
    return 2 * self->terms - self->is_pinned - (self->dependent >= 0);
}

/* The places of log v_n and log a_n among the unknowns. */
static slong rate_column(const expsum_t *self, slong n) {
    return n - self->is_pinned;
}

static slong weight_column(const expsum_t *self, slong n) {
    return self->terms - self->is_pinned + n - (self->dependent >= 0 && n > self->dependent);
}

/* 1/2 less the weights but a[skipped], exactly. */
static void remaining_weight(arb_t rest, arb_srcptr a, slong terms, slong skipped) {
    arb_set_d(rest, 0.5);
    for (slong n = 0; n < terms; n++)
        if (n != skipped)
            arf_sub(arb_midref(rest), arb_midref(rest), arb_midref(a + n), ARF_PREC_EXACT,
                    ARF_RND_DOWN);
}

/* The largest weight is the dependent one, since it takes up the changes of the others best. All
 * are scaled first if it cannot make up the sum alone. */
void expsum_fix_origin(expsum_t *self) {
    double total = 0;
    slong largest = 0;
    for (slong n = 0; n < self->terms; n++) {
        total += ball_value(self->a + n);
        largest = arb_gt(self->a + n, self->a + largest) ? n : largest;
    }
    if (ball_value(self->a + largest) < total / 2 || total - ball_value(self->a + largest) > 0.4)
        for (slong n = 0; n < self->terms; n++)
            arb_set_d(self->a + n, ball_value(self->a + n) * 0.5 / total);
    self->dependent = largest;
    remaining_weight(self->a + largest, self->a, self->terms, largest);
}

/* s and q(t) e^s, with the bits that e^s costs for large s. */
static void reference_at(arb_t s, arb_t g, double t, slong prec) {
    prec += 8 + (slong)(2 * log2(1 + t));
    LOCAL(arb, point, p);
    arb_set_d(point, t);
    arb_sqr(s, point, ARF_PREC_EXACT);
    arb_mul_2exp_si(s, s, -1);
    gauss_enclose(p, g, point, prec);
    arb_exp(p, s, prec);
    arb_mul(g, g, p, prec);
    arb_mul_2exp_si(g, g, -1);
}

double expsum_reference(double t) {
    LOCAL(arb, s, g);
    reference_at(s, g, t, DOUBLE_BITS);
    return ball_value(g);
}

/* The sum over the terms less g, and unless `row` is NULL its derivatives in the unknowns. The row
 * must be 0 at first. */
static void residual_at(arb_t h, arb_ptr row, const expsum_t *self, const arb_t s, const arb_t g) {
    const slong prec = self->prec;
    const double farthest =
        ball_value(self->v) + M_LN2 * (double)(prec + GUARD_BITS) / ball_value(s);
    LOCAL(arb, exponent, decay, dependent_decay);
    arb_neg(h, g);
    for (slong n = 0; n < self->terms && ball_value(self->v + n) <= farthest; n++) {
        arf_mul(arb_midref(exponent), arb_midref(self->v + n), arb_midref(s), prec + 16,
                ARF_RND_DOWN);
        arb_neg(exponent, exponent);
        arb_exp(decay, exponent, prec);
        arf_ptr term = arb_midref(decay);
        if (n == self->dependent)
            arb_set(dependent_decay, decay);
        arf_mul(term, term, arb_midref(self->a + n), prec, ARF_RND_DOWN);
        arf_add(arb_midref(h), arb_midref(h), term, prec, ARF_RND_DOWN);
        if (row && n >= self->is_pinned)
            arf_mul(arb_midref(row + rate_column(self, n)), term, arb_midref(exponent), prec,
                    ARF_RND_DOWN);
        if (row && n != self->dependent)
            arf_set(arb_midref(row + weight_column(self, n)), term);
    }
    for (slong n = 0; row && self->dependent >= 0 && n < self->terms; n++)
        if (n != self->dependent)
            arf_submul(arb_midref(row + weight_column(self, n)), arb_midref(self->a + n),
                       arb_midref(dependent_decay), prec, ARF_RND_DOWN);
}

typedef struct {
    expsum_t *sum;
    double radius;
    arb_ptr s, g; /* of every point */
} levelling_t;

static slong unknowns(const void *context) {
    return expsum_unknowns(((const levelling_t *)context)->sum);
}

static void residual(arb_t h, arb_ptr row, const void *context, slong i) {
    const levelling_t *self = context;
    residual_at(h, row, self->sum, self->s + i, self->g + i);
}

/* value · exp(length · change). */
static void move(arb_t moved, const arb_t value, const arb_t change, const arb_t length,
                 slong prec) {
    LOCAL(arb, factor);
    arb_mul(factor, change, length, prec);
    arb_get_mid_arb(factor, factor);
    arb_exp(factor, factor, prec);
    arb_mul(moved, value, factor, prec);
    arb_get_mid_arb(moved, moved);
}

/* Moves the weights. False, with nothing changed, if the dependent one would lose more than half.
 */
static bool move_weights(expsum_t *self, arb_srcptr step, const arb_t length) {
    arb_ptr a = _arb_vec_init(self->terms);
    for (slong n = 0; n < self->terms; n++)
        if (n != self->dependent)
            move(a + n, self->a + n, step + weight_column(self, n), length, self->prec);
    bool is_kept = true;
    if (self->dependent >= 0) {
        remaining_weight(a + self->dependent, a, self->terms, self->dependent);
        is_kept = ball_value(a + self->dependent) > ball_value(self->a + self->dependent) / 2;
    }
    if (is_kept)
        _arb_vec_swap(self->a, a, self->terms);
    _arb_vec_clear(a, self->terms);
    return is_kept;
}

/* The step is applied to the logarithms of the gaps v_n − v_{n−1}, which keeps the order. */
static bool advance(void *context, arb_t length, arb_srcptr step) {
    const levelling_t *levelling = context;
    expsum_t *self = levelling->sum;
    const slong terms = self->terms, prec = self->prec;
    arb_ptr gaps = _arb_vec_init(2 * terms), changes = gaps + terms;
    double greatest = 0;
    for (slong n = self->is_pinned; n < terms; n++) {
        arb_set(gaps + n, self->v + n);
        arb_mul(changes + n, self->v + n, step + rate_column(self, n), prec);
        if (n > self->is_pinned) {
            arb_sub(gaps + n, gaps + n, self->v + n - 1, prec);
            arb_submul(changes + n, self->v + n - 1, step + rate_column(self, n - 1), prec);
        }
        arb_div(changes + n, changes + n, gaps + n, prec);
        greatest =
            fmax(greatest, arb_is_finite(changes + n) ? fabs(ball_value(changes + n)) : INFINITY);
    }
    for (slong j = terms - self->is_pinned; j < expsum_unknowns(self); j++)
        greatest = fmax(greatest, fabs(ball_value(step + j)));
    bool has_moved = false;
    for (int i = 0; i < MOST_HALVINGS && isfinite(greatest) && !has_moved; i++) {
        arb_set_d(length, ldexp(fmin(1, levelling->radius / greatest), -i));
        has_moved = move_weights(self, step, length);
    }
    for (slong n = self->is_pinned; n < terms && has_moved; n++) {
        move(self->v + n, gaps + n, changes + n, length, prec);
        if (n > 0)
            arf_add(arb_midref(self->v + n), arb_midref(self->v + n), arb_midref(self->v + n - 1),
                    prec, ARF_RND_NEAR);
    }
    _arb_vec_clear(gaps, 2 * terms);
    return has_moved && isfinite(ball_value(self->v + terms - 1));
}

erffit_status expsum_level(expsum_t *self, alternant_t *alternant, level_options_t *options) {
    const slong count = alternant->count;
    levelling_t levelling = {self, STEP_RADIUS * options->trust_radius, _arb_vec_init(count),
                             _arb_vec_init(count)};
    for (slong i = 0; i < count; i++)
        reference_at(levelling.s + i, levelling.g + i, alternant->extrema[i].point.t, self->prec);
    const equations_t equations = {.context = &levelling,
                                   .unknowns = unknowns,
                                   .residual = residual,
                                   .advance = advance,
                                   .prec = self->prec - self->contact_bits,
                                   .table_prec = self->prec,
                                   .sum_prec = self->prec};
    const erffit_status status = level_solve(&equations, alternant, options);
    _arb_vec_clear(levelling.s, count);
    _arb_vec_clear(levelling.g, count);
    return status;
}

typedef struct {
    const expsum_t *sum;
    term_t *rounded; /* v and a */
} evaluator_t;

/* In doubles where they are accurate enough. The terms are positive, so their rounding errors are a
 * few ulps of the sum, and 1 + s times that in q e^s. */
static double evaluate_h(const void *context, double t, double accuracy, double size) {
    const evaluator_t *self = context;
    if (t < DOUBLES_BELOW) {
        const double s = t * t / 2, g = gauss_tail(t) / 2 * exp(s);
        double sum = 0;
        for (slong n = self->sum->terms; n-- > 0;)
            sum += self->rounded[n].w * exp(-self->rounded[n].k * s);
        if (4 * DBL_EPSILON * (2 + s) * fmax(sum, g) <= accuracy * fmax(fabs(sum - g), size))
            return sum - g;
    }
    LOCAL(arb, s, g, h);
    reference_at(s, g, t, self->sum->prec);
    residual_at(h, NULL, self->sum, s, g);
    return ball_value(h);
}

scan_t expsum_scan(const expsum_t *self, const scaling_t *scaling, const alternant_t *alternant,
                   double tolerance, double side_end) {
    const evaluator_t evaluator = {self, flint_malloc((size_t)self->terms * sizeof(term_t))};
    for (slong n = 0; n < self->terms; n++)
        evaluator.rounded[n] = (term_t){ball_value(self->v + n), ball_value(self->a + n)};
    const scan_t scan = scan_error(&(curve_t){scaling, evaluate_h, &evaluator, true}, alternant,
                                   tolerance, side_end);
    flint_free(evaluator.rounded);
    return scan;
}

table_t *expsum_table(const expsum_t *self, const problem_t *problem) {
    table_t *table = table_new(problem);
    _arb_vec_set(table->w, self->a, self->terms);
    for (slong n = 0; n < self->terms; n++) {
        arb_add_ui(table->k + n, self->v + n, 1, ARF_PREC_EXACT);
        arb_mul_2exp_si(table->k + n, table->k + n, -1);
    }
    return table;
}
