/* The proof that a table never crosses P(t): that Q keeps one sign. The models are of Q times
 * exp(shift · s), over t² near the origin, which has the same sign and does not fade at either end.
 */
#include "fit/proof/proof.h"

#include "fit/proof/maximum.h"
#include "fit/proof/taylor.h"
#include "fit/proof/walk.h"

enum { FIRST_BITS = 64, RULE_PREC = 64 };

/* The work grows with log t. With the least weight, the rules below take over by t = 1e32. */
#define FARTHEST 1e45

typedef struct {
    const problem *task;
    mixture terms;
    double settled; /* if Q has its sign at a t beyond this, it keeps it; may be infinite */
    slong bits;     /* the models' absolute accuracy, raised as the margin demands */
    bool holds;
} prover;

typedef enum { SIGN_KEPT, SIGN_LOST, SIGN_UNCLEAR, SIGN_TANGLED } finding;

/* With u the exponents and G(s) = (1 − P²) e^s, which falls, and which rises when multiplied by √s:
 *
 * upper: each √s exp(−(u − 1)s) falls once s ≥ 1/(2(u − 1)), so Q ≥ 0 there lasts for ever.
 * lower: the terms with u ≤ 1, of weight W, alone give at least W, and G(s) ≤ 2/√(πs) ≤ W once
 *        s ≥ 4/(πW²).
 *
 * If the rule has nothing to work with, the table does cross in the end. */
static double settling_point(const table *subject, const mixture *terms) {
    arb_t square, weight;
    arb_init(square);
    arb_init(weight);
    if (subject->problem.side == SIDE_UPPER) {
        arb_inv(square, terms->least, RULE_PREC); /* u − 1 if that is positive, and 0 if not */
    } else {
        for (slong n = 0; n < terms->terms; n++)
            if (arf_cmp_ui(arb_midref(subject->k + n), 1) <= 0)
                arb_add(weight, weight, subject->w + n, RULE_PREC);
        arb_div(weight, terms->weight, weight, RULE_PREC);
        arb_sqr(weight, weight, RULE_PREC);
        arb_const_pi(square, RULE_PREC);
        arb_div(square, weight, square, RULE_PREC);
        arb_mul_2exp_si(square, square, 3);
    }
    double t = INFINITY;
    if (arb_is_finite(square)) {
        arb_sqrt(square, square, RULE_PREC);
        arb_get_ubound_arf(arb_midref(weight), square, RULE_PREC);
        t = arf_get_d(arb_midref(weight), ARF_RND_CEIL);
    }
    arb_clear(square);
    arb_clear(weight);
    return t;
}

/* Whether side · q ≥ 0 on the piece. */
static finding judge_sign(const arb_poly_t q, int side, const piece *where, slong prec) {
    mag_t slack, step;
    arf_t needed, ceiling;
    arb_t value;
    mag_init(slack);
    mag_init(step);
    arf_init(needed);
    arf_init(ceiling);
    arb_init(value);
    summits dips = summits_find(q, -side, where->start);
    finding found = SIGN_UNCLEAR;
    for (slong i = 0; i < dips.count; i++) {
        arb_set_d(value, dips.peaks[i].t);
        arb_poly_evaluate(value, q, value, prec);
        if (arb_sgn_nonzero(value) == -side)
            found = SIGN_LOST;
    }
    taylor_slack(slack, q);
    if (found == SIGN_UNCLEAR && mag_is_finite(slack)) {
        arf_set_mag(needed, slack);
        arf_neg(needed, needed);
        arf_set(ceiling, needed);
        taylor_bound(step, q); /* once the ceiling must rise, it may as well clear everything */
        if (!raise_ceiling(ceiling, q, -side, where->start, &dips, step, prec))
            found = SIGN_TANGLED;
        else if (arf_equal(ceiling, needed))
            found = SIGN_KEPT;
    }
    summits_clear(&dips);
    mag_clear(slack);
    mag_clear(step);
    arf_clear(needed);
    arf_clear(ceiling);
    arb_clear(value);
    return found;
}

static finding examine(const prover *self, const piece *where, slong degree, slong bits) {
    /* exp(shift · s) and the Gaussians cancel: their coefficients reach (2cr)^j / j!. */
    const double spread = 2 * ball_value(where->centre) * ball_value(where->radius);
    const double lost = fmin(spread * M_LOG2E, (double)degree * log2(2 + spread));
    const slong prec = bits + 32 + (slong)lost;
    expansion sides;
    arb_poly_t q;
    expansion_init(&sides, &self->terms, where, degree, (double)-bits, prec);
    arb_poly_init(q);
    arb_poly_sub(q, sides.truth, sides.model, prec);
    piece_deflate(q, where, 2, prec);
    const finding found = judge_sign(q, self->task->side, where, bits + 32);
    expansion_clear(&sides);
    arb_poly_clear(q);
    return found;
}

static piece_result visit(void *context, const piece *where) {
    prover *self = context;
    finding found = SIGN_UNCLEAR;
    self->holds = false;
    if (where->to > FARTHEST)
        return PIECE_LAST;
    for (; self->bits <= 4 * (self->task->precision + FIRST_BITS); self->bits += self->bits / 2) {
        const slong bits = self->bits + (slong)fmax(0, -2 * log2(where->to));
        const slong degree = expansion_degree(&self->terms, where, (double)-bits, 32 + bits / 2);
        if (degree == 0)
            return PIECE_TOO_WIDE;
        found = examine(self, where, degree, bits);
        if (found == SIGN_TANGLED)
            return PIECE_TOO_WIDE;
        if (found != SIGN_UNCLEAR)
            break;
    }
    self->holds = found == SIGN_KEPT;
    return !self->holds || where->to >= self->settled ? PIECE_LAST : PIECE_DONE;
}

erffit_status prove_side(table *subject, const monitor *watch, erffit_message *message) {
    prover self = {.task = &subject->problem, .bits = FIRST_BITS};
    subject->verdict.keeps_side = self.task->side == SIDE_BOTH;
    if (subject->verdict.keeps_side)
        return ERFFIT_OK;
    mixture_init(&self.terms, subject, true, self.task->precision + FIRST_BITS + 32);
    self.settled = settling_point(subject, &self.terms);
    erffit_status status = ERFFIT_OK;
    if (isfinite(self.settled) || isfinite(self.task->to))
        status = walk_range(self.task, visit, &self, self.settled, watch, message);
    subject->verdict.keeps_side = status == ERFFIT_OK && self.holds;
    mixture_clear(&self.terms);
    return status;
}
