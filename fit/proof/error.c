/* The proved bound on a table's error: a Taylor model of the error on each piece, its maximum by
 * branch and bound, and the tails of the two sides for all t beyond the last piece. */
#include "fit/proof/error.h"

#include <stdlib.h>

#include "fit/proof/envelope.h"
#include "fit/proof/maximum.h"
#include "fit/proof/target/registry.h"
#include "fit/proof/taylor.h"
#include "fit/proof/walk.h"
#include "model/evaluate.h"

/* Peaks and dips below this fraction of the maximum are the models' noise. */
#define LEAST_PEAK 1e-8

typedef struct {
    const problem_t *problem;
    const proof_rules_t *rules;
    mixture_t terms; /* for the present piece */
    const table_t *table;
    slong bits;       /* that the models are expected to need */
    double flat_from; /* pieces from this t on get flattened terms */
    bool is_flat;     /* the terms are flattened */
    arf_t ceiling; /* the greatest error seen, and a bound for the centres of all models so far */
    arf_t bound;   /* proved for the pieces so far */
    peak_t *peaks;
    slong peak_count;
} prover_t;

static double log_size(const arf_t x) {
    return (double)arf_abs_bound_lt_2exp_si(x) - 1;
}

/* log₂ of how closely Q must be known on the piece. It only steers: the slack is checked after. */
static double log_tolerance(const prover_t *self, const piece_t *piece) {
    const measure_t *measure = self->problem->measure;
    const target_t *target = self->problem->target;
    const double start = piece->on_origin ? piece->to : piece->from;
    const double shift = ball_value(self->terms.shift);
    const double log_slope = fmin(log2(fabs(target->error_map(measure, start).slope)) +
                                      shift * start * start / 2 * M_LOG2E,
                                  log2(fabs(target->error_map(measure, piece->to).slope)) +
                                      shift * piece->to * piece->to / 2 * M_LOG2E);
    const double flatness = fmin(1, ball_value(self->terms.least) + shift);
    return fmin(0, log_size(self->ceiling)) - PART_BITS + log_slope + log2(flatness);
}

/* Whether the model's slack is small beside the greatest error, here or on an earlier piece. It is
 * not if the error swings so often on the piece that the coefficients cancel. */
static bool is_tight(const prover_t *self, const arb_poly_t e, const maxima_t found[2]) {
    double highest = 0;
    for (int i = 0; i < 2; i++)
        for (slong j = 0; j < found[i].count; j++)
            highest = fmax(highest, fabs(found[i].peaks[j].error));
    LOCAL(mag, slack, size, seen);
    taylor_slack(slack, e);
    mag_mul_2exp_si(slack, slack, TIGHT_BITS);
    mag_set_d(size, highest);
    mag_mul_2exp_si(size, size, found->exponent);
    arf_get_mag(seen, self->ceiling);
    return mag_is_finite(slack) && (mag_cmp(slack, seen) <= 0 || mag_cmp(slack, size) <= 0);
}

/* Keeps the local maxima as peaks, and lifts the ceiling just above them. */
static void record(prover_t *self, const maxima_t *found, const piece_t *piece) {
    self->peaks =
        flint_realloc(self->peaks, (size_t)(self->peak_count + found->count + 1) * sizeof(peak_t));
    LOCAL(arf, height);
    for (const peak_t *top = found->peaks; top < found->peaks + found->count; top++) {
        arf_set_d(height, top->error);
        arf_mul_2exp_si(height, height, found->exponent);
        const double inner = ball_value(piece->centre) + ball_value(piece->radius) * top->t;
        const double t = top->t == piece->start ? piece->from : top->t == 1 ? piece->to : inner;
        self->peaks[self->peak_count++] = (peak_t){t, arf_get_d(height, ARF_RND_UP)};
        arf_set_d(height, fabs(top->error) * (1 + ldexp(1, -TIGHT_BITS - 2)));
        arf_mul_2exp_si(height, height, found->exponent);
        arf_max(self->ceiling, self->ceiling, height);
    }
}

/* Raises the proved bound to `part` + `slack`. */
static void cover(arf_t bound, const arf_t part, const mag_t slack) {
    LOCAL(arf, sum);
    arf_set_mag(sum, slack);
    arf_add(sum, sum, part, SHORT_PREC, ARF_RND_CEIL);
    arf_max(bound, bound, sum);
}

/* False if the model is too loose to be of use. */
static bool bound_piece(prover_t *self, const arb_poly_t e, const piece_t *piece) {
    maxima_t found[2] = {maxima_find(e, -1, piece->start), maxima_find(e, 1, piece->start)};
    bool tight = is_tight(self, e, found);
    if (tight) {
        record(self, found, piece);
        record(self, found + 1, piece);
        LOCAL(mag, margin);
        arf_get_mag(margin, self->ceiling);
        mag_mul_2exp_si(margin, margin, -TIGHT_BITS - 2);
        for (int i = 0; i < 2 && tight; i++)
            tight = raise_ceiling(self->ceiling, e, 2 * i - 1, piece->start, found + i, margin,
                                  SHORT_PREC);
        taylor_slack(margin, e);
        cover(self->bound, self->ceiling, margin);
    }
    maxima_clear(found);
    maxima_clear(found + 1);
    return tight;
}

static piece_result_t visit(void *context, const piece_t *piece) {
    prover_t *self = context;
    if (!self->is_flat && piece->from >= self->flat_from) {
        self->is_flat = true;
        mixture_clear(&self->terms);
        mixture_init(&self->terms, self->table, SHIFT_COMMON, self->bits);
    }
    const double tolerance = log_tolerance(self, piece);
    if (!isfinite(tolerance))
        return PIECE_TOO_WIDE;
    /* Neither side is above exp(−u s) at the start of the piece, for its least u. */
    const double near = piece->on_origin ? 0 : piece->from;
    const double slowest = fmin(1 - ball_value(self->terms.shift), ball_value(self->terms.least));
    const double log_side = -slowest * near * near / 2 * M_LOG2E;
    const double lost = log2((double)self->terms.terms + 64) + 6 + self->terms.log_mass;
    const slong prec = FLINT_MAX(SHORT_PREC, (slong)(fmax(log_side, tolerance) - tolerance + lost));
    const slong degree = expansion_degree(&self->terms, piece, tolerance, 32 + prec / 2);
    if (degree == 0)
        return PIECE_TOO_WIDE;

    expansion_t sides;
    LOCAL(arb_poly, e);
    LOCAL(mag, allowance);
    expansion_init(&sides, &self->terms, piece, degree, tolerance, prec);
    mag_set_ui_2exp_si(allowance, 1, (slong)floor(tolerance));
    piece_result_t result = PIECE_TOO_WIDE;
    if (self->rules->model_of_error(e, self->problem->measure, &sides, piece, self->is_flat,
                                    allowance, prec) &&
        bound_piece(self, e, piece))
        result = !problem_needs_end(self->problem) &&
                         self->rules->covers_the_rest(self->bound, self->table, &sides, piece)
                     ? PIECE_LAST
                     : PIECE_DONE;
    expansion_clear(&sides);
    return result;
}

/* The size of the error at a few points says how much precision the models need. */
static void sample(prover_t *self, const table_t *table) {
    const problem_t *problem = self->problem;
    const double span = fmin(problem->to - problem->from, 1 / (1 + problem->from));
    const double fractions[] = {0.17, 0.71};
    LOCAL(arb, value);
    for (size_t i = 0; i < COUNT_OF(fractions); i++) {
        model_error_to_bits(value, table, problem->from + fractions[i] * span, 8);
        arb_abs(value, value);
        arb_mul_2exp_si(value, value, -1);
        arf_max(self->ceiling, self->ceiling, arb_midref(value));
    }
}

/* The ends of the pieces were kept as peaks too. Leaves the range's ends, and the points where the
 * error turns back by more than noise. */
static slong keep_turning_points(peak_t *peaks, slong count, const problem_t *problem,
                                 double noise) {
    slong kept = 1;
    int heading = 0;
    for (slong i = 1; i < count; i++) {
        const double change = peaks[i].error - peaks[kept - 1].error;
        if (heading * change > 0) {
            peaks[kept - 1] = peaks[i];
        } else if (fabs(change) > noise) {
            peaks[kept++] = peaks[i];
            heading = change > 0 ? 1 : -1;
        }
    }
    if (kept > 1 && peaks[kept - 1].t == peaks[count - 1].t && peaks[kept - 1].t < problem->to)
        kept--;
    slong total = 0;
    for (slong i = 0; i < kept; i++)
        if (fabs(peaks[i].error) > noise)
            peaks[total++] = peaks[i];
    return total;
}

static void report(verdict_t *result, prover_t *self) {
    qsort(self->peaks, (size_t)self->peak_count, sizeof(peak_t), peaks_by_t);
    peak_t highest = self->peaks[0];
    for (slong i = 1; i < self->peak_count; i++)
        if (fabs(self->peaks[i].error) > fabs(highest.error))
            highest = self->peaks[i];
    result->max = fabs(highest.error);
    result->at = highest.t;
    result->proved = arf_get_d(self->bound, ARF_RND_CEIL);
    result->peak_count =
        keep_turning_points(self->peaks, self->peak_count, self->problem, LEAST_PEAK * result->max);
    result->peaks = self->peaks;
    self->peaks = NULL;
}

static erffit_status prove_binary(table_t *table, const monitor_t *monitor,
                                  erffit_message *message) {
    prover_t self = {
        .problem = &table->problem, .rules = proof_rules_for(&table->problem), .table = table};
    arf_init(self.ceiling);
    arf_init(self.bound);
    sample(&self, table);
    /* The error is at most about exp(−s) where the range starts, and that costs no bits. */
    const double start = self.problem->from * self.problem->from / 2 * M_LOG2E;
    const double depth = -log_size(self.ceiling) - (problem_needs_end(self.problem) ? 0 : start);
    self.bits = (slong)fmin(fmax(depth, 0), 2 * MAX_BITS) + PART_BITS + 8;
    self.flat_from = self.rules->flat_from(table);
    self.is_flat = self.problem->from >= self.flat_from;
    mixture_init(&self.terms, table, self.is_flat ? SHIFT_COMMON : SHIFT_NONE, self.bits);
    const double expected_end = problem_needs_end(self.problem)
                                    ? self.problem->to
                                    : sqrt(2 * M_LN2 * fmax(1, -log_size(self.ceiling)));
    const erffit_status status =
        walk_range(self.problem, visit, &self, expected_end, monitor, message);
    if (status == ERFFIT_OK)
        report(&table->verdict, &self);
    mixture_clear(&self.terms);
    arf_clear(self.ceiling);
    arf_clear(self.bound);
    flint_free(self.peaks);
    return status;
}

/* At each t the error is monotone in the table's value, so that of decimals lies between those of
 * their two envelopes. */
erffit_status prove_error(table_t *table, const monitor_t *monitor, erffit_message *message) {
    if (!table->problem.digits)
        return prove_binary(table, monitor, message);
    table_t *lower = envelope(table, SIDE_LOWER), *upper = envelope(table, SIDE_UPPER);
    erffit_status status = prove_binary(lower, monitor, message);
    if (status == ERFFIT_OK)
        status = prove_binary(upper, monitor, message);
    if (status == ERFFIT_OK) {
        table->verdict = upper->verdict;
        table->verdict.proved = fmax(lower->verdict.proved, upper->verdict.proved);
        upper->verdict.peaks = NULL;
    }
    table_free(lower);
    table_free(upper);
    return status;
}
