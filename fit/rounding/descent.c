/* Each round runs a beam search toward one target curve, measures the largest error of the tables
 * that it ends with, and proves the most promising. Least squares only approximates the largest
 * error, so the rounds take different targets in turn, until none of them gains. */
#include "fit/rounding/descent.h"

#include <float.h>
#include <string.h>

#include "fit/proof/proof.h"
#include "fit/rounding/beam.h"

enum {
    /* Above this the errors that rounding leaves are too near those of the curves' doubles, and the
       lattice's linear model is good. */
    MOST_BITS = 32,
    MOST_TERMS = 64, /* a round's time grows as the square of N */
    MOST_ROUNDS = 12,
    MOST_PROOFS = 6 /* in a round; the grid may miss a peak, or a crossing of P(t) */
};

/* A table is worth its proof if its measured error is below this many times the best. The margin is
 * for the grid's inaccuracy. */
#define PROMISING_RATIO 1.002
/* The beam's `reach`, as a part of what rounding has added to the error. A smaller part lets the
 * moves grow longer. */
#define REACH 0.3
/* With a side, the sign of H counts even where the error is tiny. So the band that H · √(1 + s) is
 * steered into is at most this many times the error. A narrower band keeps more tables on their
 * side, and a wider one ranks them better. */
#define WIDEST_BAND 100.0

typedef enum {
    AIM_EXACT,   /* the exact table's curve, starting from that table */
    AIM_MIDDLE,  /* the middle of the band that the best table's error fills */
    AIM_BETWEEN, /* halfway from the exact curve to the best table's */
    AIM_COUNT
} aim_t;

typedef struct {
    scaling_t scaling;
    curves_t curves;
    const table_t *exact;
    double error, cutoff; /* of the exact table, and the greatest that is of use */
    table_t *best;
    slong *tables, *centre; /* the beam's tables, and the one that it starts from */
    double *exact_curve, *target, *scales;
    const monitor_t *monitor;
    erffit_message *message;
} descent_t;

/* The scaled error to beat. */
static double ceiling(const descent_t *self) {
    const verdict_t *found = &self->best->verdict;
    return fmin(fmin(found->keeps_side ? found->proved : INFINITY, self->cutoff) /
                    self->scaling.unit,
                FLT_MAX);
}

/* The stored k_n nearest to the table's, in their intervals. */
static void to_ulps(slong *ulps, const curves_t *curves, const table_t *table) {
    for (slong n = 0; n < curves->terms; n++) {
        const slong nearest = (slong)rint(ball_value(table->k + n) / curves->ulp);
        ulps[n] = FLINT_MAX(curves->lowest[n], FLINT_MIN(nearest, curves->highest[n]));
    }
}

static erffit_status prove_and_keep(descent_t *self, const slong *ulps) {
    table_t *table = table_copy(self->best);
    for (slong n = 0; n < self->curves.terms; n++)
        arb_set_d(table->k + n, (double)ulps[n] * self->curves.ulp);
    table_round(table); /* a decimal ulp is no double */
    const erffit_status status = prove_table(table, self->monitor, self->message);
    const bool is_better = status == ERFFIT_OK && table->verdict.keeps_side &&
                           table->verdict.proved / self->scaling.unit < ceiling(self);
    table_free(is_better ? self->best : table);
    if (is_better)
        self->best = table;
    return status;
}

static erffit_status prove_promising(descent_t *self, slong count) {
    const slong terms = self->curves.terms;
    double *errors = flint_malloc((size_t)(count + 1) * sizeof *errors);
    slong worst = 0;
    to_ulps(self->centre, &self->curves, self->best);
    for (slong i = 0; i < count; i++) {
        const slong *table = self->tables + i * terms;
        const bool is_new = memcmp(table, self->centre, (size_t)terms * sizeof *table) != 0;
        errors[i] =
            is_new ? curves_error(&self->curves, table, PROMISING_RATIO * ceiling(self), &worst)
                   : INFINITY;
    }
    erffit_status status = ERFFIT_OK;
    for (int proofs = 0; proofs < MOST_PROOFS && count > 0 && status == ERFFIT_OK; proofs++) {
        slong least = 0;
        for (slong i = 1; i < count; i++)
            least = errors[i] < errors[least] ? i : least;
        if (!(errors[least] < PROMISING_RATIO * ceiling(self)))
            break;
        errors[least] = INFINITY;
        status = prove_and_keep(self, self->tables + least * terms);
    }
    flint_free(errors);
    return status;
}

static erffit_status run_round(descent_t *self, aim_t kind) {
    const curves_t *curves = &self->curves;
    const double level = fmin(self->best->verdict.proved, self->cutoff) / self->scaling.unit;
    to_ulps(self->centre, curves, kind == AIM_EXACT ? self->exact : self->best);
    curves_residual(self->target, curves, self->centre);
    for (slong i = 0; i < curves->count; i++) {
        const grid_point_t *point = curves->points + i;
        const double width = fmin(point->map.slope, WIDEST_BAND / sqrt(1 + point->s));
        self->scales[i] = 1 / (curves->side ? width : point->map.slope);
        self->target[i] = kind == AIM_EXACT    ? self->exact_curve[i]
                          : kind == AIM_MIDDLE ? curves->side * level / 2 * width
                                               : (self->exact_curve[i] + self->target[i]) / 2;
    }
    const beam_goal_t goal = {self->target, self->scales,
                              REACH * fabs(level - self->error / self->scaling.unit), level};
    return prove_promising(self, beam_search(self->tables, curves, self->centre, &goal));
}

erffit_status descend(table_t **best, const table_t *exact, double error, double cutoff,
                      const monitor_t *monitor, erffit_message *message) {
    const problem_t *problem = &exact->problem;
    if (problem->precision > MOST_BITS || problem->terms > MOST_TERMS ||
        ((*best)->verdict.keeps_side && (*best)->verdict.proved <= OPTIMAL_RATIO * error))
        return ERFFIT_OK;
    descent_t self = {.scaling = scaling_for(problem),
                      .exact = exact,
                      .error = error,
                      .cutoff = cutoff,
                      .best = *best,
                      .monitor = monitor,
                      .message = message};
    const curves_t *curves = &self.curves;
    curves_init(&self.curves, *best, &self.scaling, (*best)->verdict.proved / self.scaling.unit);
    const slong most_tables = beam_most_tables(curves->terms);
    self.tables = flint_malloc((size_t)((most_tables + 1) * curves->terms) * sizeof(slong));
    self.centre = self.tables + most_tables * curves->terms;
    self.exact_curve = flint_malloc(3 * (size_t)curves->count * sizeof(double));
    self.target = self.exact_curve + curves->count;
    self.scales = self.target + curves->count;
    for (slong i = 0; i < curves->count; i++)
        self.exact_curve[i] = curves->reference[i];
    for (slong n = 0; n < curves->terms; n++)
        curves_add_term(self.exact_curve, curves, n, ball_value(exact->k + n) / curves->ulp);

    erffit_status status = ERFFIT_OK;
    for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < AIM_COUNT && status == ERFFIT_OK;
         round++) {
        const double before = ceiling(&self);
        if (monitor_cancels(monitor, "rounding", (double)round / MOST_ROUNDS))
            status = cancelled(message);
        else
            status = run_round(&self, (aim_t)(round % AIM_COUNT));
        idle = ceiling(&self) < before ? 0 : idle + 1;
    }
    *best = self.best;
    flint_free(self.exact_curve);
    flint_free(self.tables);
    curves_clear(&self.curves);
    return status;
}
