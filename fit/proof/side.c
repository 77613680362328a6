/* The proof that a table never crosses the true function: that Q keeps one sign. The models are of
 * Q times exp(shift · s), less its zero at the origin, which has the same sign and does not fade at
 * either end. */
#include "fit/proof/side.h"

#include "fit/proof/envelope.h"
#include "fit/proof/maximum.h"
#include "fit/proof/target/registry.h"
#include "fit/proof/taylor.h"
#include "fit/proof/walk.h"

/* The models start at FIRST_BITS, which decides most pieces, and get more where Q is nearer to 0.
 */
enum { FIRST_BITS = 64 };

typedef struct {
    const table_t *table;
    const problem_t *problem;
    const proof_rules_t *rules;
    mixture_t terms;
    bool is_flat;      /* the terms are shifted */
    double settles_at; /* if Q has its sign at a t beyond this, it keeps it; may be infinite */
    slong bits;        /* the models' absolute accuracy, raised as the margin demands */
    bool holds;
    double crosses_at;
} prover_t;

typedef enum { SIGN_KEPT, SIGN_CROSSED, SIGN_UNCLEAR, SIGN_NEEDS_NARROWER } sign_result_t;

/* Whether side · q ≥ 0 on the piece. */
static sign_result_t prove_sign(double *crosses_at, const arb_poly_t q, int side,
                                const piece_t *piece, slong prec) {
    LOCAL(mag, slack, step);
    LOCAL(arf, needed, ceiling);
    LOCAL(arb, value);
    maxima_t minima = maxima_find(q, -side, piece->start);
    sign_result_t found = SIGN_UNCLEAR;
    for (slong i = 0; i < minima.count; i++) {
        arb_set_d(value, minima.peaks[i].t);
        arb_poly_evaluate(value, q, value, prec);
        if (arb_sgn_nonzero(value) == -side) {
            found = SIGN_CROSSED;
            *crosses_at = fmax(piece->from, ball_value(piece->centre) +
                                                ball_value(piece->radius) * minima.peaks[i].t);
        }
    }
    taylor_slack(slack, q);
    if (found == SIGN_UNCLEAR && mag_is_finite(slack)) {
        arf_set_mag(needed, slack);
        arf_neg(needed, needed);
        arf_set(ceiling, needed);
        taylor_bound(step, q); /* once the ceiling must rise, it may as well clear everything */
        if (!raise_ceiling(ceiling, q, -side, piece->start, &minima, step, prec))
            found = SIGN_NEEDS_NARROWER;
        else if (arf_equal(ceiling, needed))
            found = SIGN_KEPT;
    }
    maxima_clear(&minima);
    return found;
}

static sign_result_t examine(prover_t *self, const piece_t *piece, slong degree, slong bits) {
    const slong prec = bits + 32 + (slong)self->terms.log_mass;
    expansion_t sides;
    LOCAL(arb_poly, q);
    expansion_init(&sides, &self->terms, piece, degree, (double)-bits, prec);
    self->rules->model_of_sign(q, self->table, &sides, piece, prec);
    const sign_result_t found = prove_sign(&self->crosses_at, q, self->problem->side, piece, prec);
    expansion_clear(&sides);
    return found;
}

static void init_terms(prover_t *self, double from) {
    self->is_flat = from >= self->rules->side_flat_from;
    mixture_init(&self->terms, self->table, self->is_flat ? SHIFT_COMMON : SHIFT_NONE,
                 self->problem->precision + FIRST_BITS + 32);
}

static piece_result_t visit(void *context, const piece_t *piece) {
    prover_t *self = context;
    if (!self->is_flat && piece->from >= self->rules->side_flat_from) {
        mixture_clear(&self->terms);
        init_terms(self, piece->from);
    }
    sign_result_t found = SIGN_UNCLEAR;
    self->holds = false;
    if (piece->to > FARTHEST_PIECE)
        return PIECE_LAST;
    for (; self->bits <= 4 * (self->problem->precision + FIRST_BITS);
         self->bits += self->bits / 2) {
        const slong bits = self->bits + (slong)fmax(0, -2 * log2(piece->to));
        const slong degree = expansion_degree(&self->terms, piece, (double)-bits, 32 + bits / 2);
        if (degree == 0)
            return PIECE_TOO_WIDE;
        found = examine(self, piece, degree, bits);
        if (found == SIGN_NEEDS_NARROWER)
            return PIECE_TOO_WIDE;
        if (found != SIGN_UNCLEAR)
            break;
    }
    self->holds = found == SIGN_KEPT;
    return !self->holds || piece->to >= self->settles_at ? PIECE_LAST : PIECE_DONE;
}

static erffit_status prove_binary(table_t *table, const monitor_t *monitor,
                                  erffit_message *message) {
    prover_t self = {.table = table,
                     .problem = &table->problem,
                     .rules = proof_rules_for(&table->problem),
                     .bits = FIRST_BITS,
                     .crosses_at = NAN};
    table->verdict.keeps_side = self.problem->side == SIDE_BOTH;
    if (table->verdict.keeps_side)
        return ERFFIT_OK;
    init_terms(&self, self.problem->from);
    self.settles_at = self.rules->settling_point(table, &self.terms);
    erffit_status status = ERFFIT_OK;
    if (isfinite(self.settles_at) || isfinite(self.problem->to))
        status = walk_range(self.problem, visit, &self, self.settles_at, monitor, message);
    table->verdict.keeps_side = status == ERFFIT_OK && self.holds;
    table->verdict.crosses_at = self.crosses_at;
    mixture_clear(&self.terms);
    return status;
}

/* Decimals keep their side if their envelope on the other side does. */
erffit_status prove_side(table_t *table, const monitor_t *monitor, erffit_message *message) {
    if (!table->problem.digits || table->problem.side == SIDE_BOTH)
        return prove_binary(table, monitor, message);
    table_t *nearer = envelope(table, (side_kind_t)-table->problem.side);
    const erffit_status status = prove_binary(nearer, monitor, message);
    table->verdict.keeps_side = nearer->verdict.keeps_side;
    table->verdict.crosses_at = nearer->verdict.crosses_at;
    table_free(nearer);
    return status;
}
