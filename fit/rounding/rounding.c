#include "fit/rounding/rounding.h"

#include <string.h>

#include "fit/proof/error.h"
#include "fit/proof/proof.h"
#include "fit/proof/side.h"
#include "fit/rounding/bias.h"
#include "fit/rounding/descent.h"
#include "fit/rounding/origin.h"
#include "model/partition.h"

/* The rounding error of a stored table is the largest difference between its error curve and that
 * of the exact table; for a problem with a side, between their curves H · √(1 + s). It is scaled as
 * in model/scaling.h, and counted in units of 2^−precision. */

enum {
    /* Each step divides the penalty on long moves by 2 to this power, and costs one lattice
       reduction. */
    PENALTY_STEP_BITS = 2,
    /* The rounding error does not fall at every step, so the search ends only after this many
       without a gain. */
    IDLE_STEPS = 3,
    /* If directed rounding does not keep the side, the perturbation starts at 2^−precision, or at
       2^−40 of the error if that is more. The latter is far below what the proof resolves. */
    FIRST_PERTURBATION_BITS = 40,
    MOST_BIASES = 12, /* each doubles the last, and costs a proof of the side */
    /* The biases below the first that keeps the side, down to a quarter of it. Each gives another
       table of the lattice, and most fail their proof at once. */
    SMALLER_BIASES = 24
};

#define GAIN_RATIO 0.9 /* a step gains if it lowers the rounding error by at least a tenth */
/* A rounding error below this fraction of the error is left alone. It is a hundredth of the margin
 * of `optimal`. */
#define NEGLIGIBLE 1e-5
/* If a uniform bias leaves an error this many times the exact table's, the other is tried too. */
#define SECOND_BIAS_RATIO 1.5

typedef struct {
    const table_t *exact;
    scaling_t scaling;
    double error;            /* of the exact table, in the unit of the rounding error */
    arb_ptr lowest, highest; /* the limits of each k_n; NULL if there are none */
    bias_shape_t bias_shape;
    const monitor_t *monitor;
    erffit_message *message;
    const bool
        *is_open; /* the terms that may move, and pass others; NULL: all may move, in order */
} rounding_t;

/* One ulp in every coefficient changes the scaled error by a few times 2^−precision; 2^6 is a
 * generous margin. */
double rounding_error_limit(const problem_t *problem) {
    return ldexp(scaling_for(problem).unit, 6 - (int)problem->precision);
}

static void clamp_to_intervals(table_t *table, const rounding_t *self) {
    for (slong n = 0; self->lowest && n < table->problem.terms; n++) {
        if (arb_lt(table->k + n, self->lowest + n))
            arb_set(table->k + n, self->lowest + n);
        else if (arb_gt(table->k + n, self->highest + n))
            arb_set(table->k + n, self->highest + n);
    }
}

static void sort_terms(table_t *table) {
    for (slong n = 1; n < table->problem.terms; n++) {
        for (slong i = n; i > 0 && arb_lt(table->k + i, table->k + i - 1); i--) {
            arb_swap(table->k + i, table->k + i - 1);
            arb_swap(table->w + i, table->w + i - 1);
        }
    }
}

/* `exact`, changed in that direction by the relative amount perturbation · 2^−precision and rounded
 * that way. */
static void round_directed(arb_t rounded, const arb_t exact, int direction, double perturbation,
                           const problem_t *problem) {
    arb_set_d(rounded, direction * arf_sgn(arb_midref(exact)) * perturbation);
    arb_mul_2exp_si(rounded, rounded, -problem->precision);
    arb_add_ui(rounded, rounded, 1, ARF_PREC_EXACT);
    arb_mul(rounded, rounded, exact, ARF_PREC_EXACT);
    storage_round(rounded, rounded, problem, direction > 0 ? ARF_RND_CEIL : ARF_RND_FLOOR);
}

/* Every rate moved toward the side, and every weight too unless their sum is fixed. A pinned rate
 * stays. */
static table_t *round_toward_side(const rounding_t *self, const table_t *plain,
                                  double perturbation) {
    const problem_t *problem = &plain->problem;
    const bool keeps_first = self->scaling.is_pinned &&
                             arf_cmp_d(arb_midref(plain->k), problem->target->pinned_rate) == 0;
    table_t *moved = table_copy(plain);
    for (slong n = 0; n < problem->terms; n++) {
        const int rise = arb_is_negative(plain->w + n) ? -problem->target->rate_sign
                                                       : problem->target->rate_sign;
        if (n > 0 || !keeps_first)
            round_directed(moved->k + n, self->exact->k + n, problem->side * rise, perturbation,
                           problem);
        if (!problem_fixes_origin(problem))
            round_directed(moved->w + n, self->exact->w + n, problem->side, perturbation, problem);
    }
    clamp_to_intervals(moved, self);
    if (!problem->target->has_partition)
        sort_terms(moved);
    return moved;
}

/* Q is monotone in every coefficient, so a large enough perturbation brings any table to its side.
 * Doubles it until the side is proved, and replaces *plain by that table. */
static erffit_status perturb_to_side(table_t **plain, const rounding_t *self) {
    const double longest = ldexp(0.5, (int)FLINT_MIN((*plain)->problem.precision, 1023));
    erffit_status status = ERFFIT_OK;
    double perturbation = 0;
    while (status == ERFFIT_OK && perturbation <= longest) {
        table_t *moved = round_toward_side(self, *plain, perturbation);
        status = prove_side(moved, self->monitor, self->message);
        if (moved->verdict.keeps_side) {
            table_free(*plain);
            *plain = moved;
            break;
        }
        table_free(moved);
        perturbation = perturbation > 0
                           ? 2 * perturbation
                           : fmax(1, fmin(ldexp(self->error, -FIRST_PERTURBATION_BITS), longest));
    }
    return status;
}

static bool is_valid_table(const table_t *table, bool in_order) {
    for (slong n = 0; n < table->problem.terms; n++)
        if (!(ball_value(table->w + n) >= MIN_WEIGHT &&
              ball_value(table->k + n) >= table->problem.target->least_rate &&
              ball_value(table->k + n) <= problem_greatest_rate(&table->problem)) ||
            (in_order && n > 0 && arb_lt(table->k + n, table->k + n - 1)))
            return false;
    return true;
}

/* The search among the stored tables near the plainly rounded one. */
typedef struct {
    const rounding_t *rounding;
    error_grid_t grid;
    lattice_t lattice;
    double *plain_change, *target,
        *trial_change; /* changes from the exact table, at each grid point */
} lattice_search_t;

/* The lattice's table whose error curve is nearest to the exact table's with that bias; and its
 * rounding error, which is infinite if it is no valid table. */
static table_t *nearest_table(lattice_search_t *self, double bias, double *rounding_error) {
    const slong points = self->grid.count;
    memcpy(self->target, self->plain_change, (size_t)points * sizeof(double));
    memcpy(self->trial_change, self->plain_change, (size_t)points * sizeof(double));
    const problem_t *problem = &self->lattice.base->problem;
    bias_subtract(self->target, &self->lattice, self->rounding->bias_shape, bias);
    table_t *moved = lattice_nearest(&self->lattice, self->target);
    if (problem->exact_at_zero)
        round_weights_to_sum(moved);
    clamp_to_intervals(moved, self->rounding);
    *rounding_error = INFINITY;
    if (is_valid_table(moved, !self->rounding->is_open)) {
        error_grid_add_change(self->trial_change, &self->grid, self->lattice.base, moved);
        *rounding_error = error_grid_norm(&self->grid, self->trial_change);
    }
    return moved;
}

/* Lowers the penalty for as long as that lessens the rounding error, and goes back to the best
 * penalty. */
static erffit_status choose_penalty(lattice_search_t *self) {
    double least = INFINITY;
    for (int idle = 0; idle < IDLE_STEPS && least > NEGLIGIBLE * self->rounding->error &&
                       lattice_lower_penalty(&self->lattice, PENALTY_STEP_BITS);
         idle++) {
        if (monitor_cancels(self->rounding->monitor, "rounding", 0.5))
            return cancelled(self->rounding->message);
        double rounding_error;
        table_free(nearest_table(self, 0, &rounding_error));
        if (rounding_error < least) {
            idle = rounding_error < GAIN_RATIO * least ? -1 : idle;
            least = rounding_error;
            lattice_save(&self->lattice);
        }
    }
    lattice_restore(&self->lattice);
    return ERFFIT_OK;
}

/* *found is the table for that bias, if it keeps the side and has a rounding error below `limit`.
 */
static erffit_status try_bias(table_t **found, double *rounding_error, lattice_search_t *self,
                              double bias, double limit) {
    table_t *moved = nearest_table(self, self->lattice.base->problem.side * bias, rounding_error);
    if (self->rounding->is_open)
        sort_terms(moved);
    const erffit_status status =
        *rounding_error < limit
            ? prove_side(moved, self->rounding->monitor, self->rounding->message)
            : ERFFIT_OK;
    if (moved->verdict.keeps_side)
        *found = moved;
    else
        table_free(moved);
    return status;
}

/* Replaces *found by the table of the least smaller bias that keeps the side too, if that is proved
 * to be better. */
static erffit_status lessen_bias(table_t **found, lattice_search_t *self, double bias,
                                 double limit) {
    erffit_status status = ERFFIT_OK;
    table_t *other = NULL;
    double rounding_error;
    for (int i = SMALLER_BIASES; i > 0 && status == ERFFIT_OK && !other; i--)
        status = try_bias(&other, &rounding_error, self,
                          bias * pow(0.25, (double)i / SMALLER_BIASES), limit);
    if (other)
        status = prove_error(other, self->rounding->monitor, self->rounding->message);
    if (other && status == ERFFIT_OK)
        status = prove_error(*found, self->rounding->monitor, self->rounding->message);
    const bool is_better = other && other->verdict.proved < (*found)->verdict.proved;
    table_free(is_better ? *found : other);
    *found = is_better ? other : *found;
    return status;
}

/* *found is a table that keeps the side and has a rounding error below `limit`. The first is tried
 * without a bias, and is the only one needed if the problem has no side. Each of the others has
 * twice the bias of the last. */
static erffit_status bias_to_side(table_t **found, lattice_search_t *self, double limit) {
    erffit_status status = ERFFIT_OK;
    double bias = 0, rounding_error = 0;
    for (int tries = 0; tries < MOST_BIASES && status == ERFFIT_OK && isfinite(bias); tries++) {
        status = try_bias(found, &rounding_error, self, bias, limit);
        if (*found)
            return bias > 0 && rounding_error > self->rounding->error
                       ? lessen_bias(found, self, bias, rounding_error)
                       : status;
        bias = bias > 0
                   ? 2 * bias
                   : bias_first_amount(&self->lattice, self->rounding->bias_shape, rounding_error);
    }
    return status;
}

static void choose_parameters(lattice_t *lattice, const rounding_t *self, const table_t *plain) {
    bool *movable = flint_malloc((size_t)plain->problem.terms * sizeof *movable);
    for (slong n = 0; n < plain->problem.terms; n++)
        movable[n] = self->lowest ? arb_gt(plain->k + n, self->lowest + n) &&
                                        arb_lt(plain->k + n, self->highest + n)
                                  : !(self->scaling.is_pinned &&
                                      (n == 0 || (self->is_open && arb_is_one(plain->k + n))));
    lattice_choose_parameters(lattice, plain, movable, self->is_open);
    flint_free(movable);
}

/* *found is a table near `plain` with a smaller rounding error than `fallback`, or NULL.
 * *fallback_error is the rounding error of the fallback, and infinite for round_from, which has
 * none. */
static erffit_status search_lattice(table_t **found, double *fallback_error,
                                    const rounding_t *rounding, const table_t *plain,
                                    const table_t *fallback) {
    lattice_search_t self = {.rounding = rounding};
    choose_parameters(&self.lattice, rounding, plain);
    error_grid_init(&self.grid, &rounding->scaling, plain, self.lattice.count);
    if (rounding->bias_shape == BIAS_UNIFORM && !problem_needs_end(&plain->problem))
        error_grid_discount_tail(&self.grid);
    const size_t points = (size_t)self.grid.count;
    self.plain_change = flint_calloc(3 * points, sizeof(double));
    self.target = self.plain_change + points;
    self.trial_change = self.target + points;
    error_grid_add_change(self.plain_change, &self.grid, rounding->exact, plain);
    *fallback_error = INFINITY;
    if (!rounding->is_open) {
        memcpy(self.trial_change, self.plain_change, points * sizeof(double));
        error_grid_add_change(self.trial_change, &self.grid, plain, fallback);
        *fallback_error = error_grid_norm(&self.grid, self.trial_change);
    }

    erffit_status status = ERFFIT_OK;
    if (*fallback_error > NEGLIGIBLE * rounding->error &&
        lattice_init(&self.lattice, &self.grid, error_grid_norm(&self.grid, self.plain_change))) {
        status = choose_penalty(&self);
        if (status == ERFFIT_OK)
            status = bias_to_side(found, &self, *fallback_error);
        lattice_clear(&self.lattice);
    }
    error_grid_clear(&self.grid);
    flint_free(self.plain_change);
    return status;
}

/* Proves *chosen, the fallback, and the candidate, and keeps the better in *chosen. The fallback's
 * error is at least its rounding error less the exact table's error, so it needs no proof if the
 * candidate is below that. Both figures are only measured, so the second is subtracted twice. */
static erffit_status keep_better(table_t **chosen, table_t *candidate, double fallback_error,
                                 const rounding_t *self) {
    erffit_status status =
        candidate ? prove_table(candidate, self->monitor, self->message) : ERFFIT_OK;
    const problem_t *problem = &self->exact->problem;
    const double at_least =
        ldexp((fallback_error - 2 * self->error) * self->scaling.unit, (int)-problem->precision);
    bool candidate_wins =
        candidate && problem->side == SIDE_BOTH && candidate->verdict.proved < at_least;
    if (status == ERFFIT_OK && !candidate_wins) {
        status = prove_table(*chosen, self->monitor, self->message);
        candidate_wins = candidate && (candidate->verdict.proved < (*chosen)->verdict.proved ||
                                       !(*chosen)->verdict.keeps_side);
    }
    table_free(candidate_wins ? *chosen : candidate);
    *chosen = candidate_wins ? candidate : *chosen;
    return status;
}

static rounding_t rounding_for(const table_t *exact, double error, const monitor_t *monitor,
                               erffit_message *message) {
    rounding_t self = {.exact = exact,
                       .scaling = scaling_for(&exact->problem),
                       .monitor = monitor,
                       .message = message};
    self.error = ldexp(error / self.scaling.unit, (int)exact->problem.precision);
    return self;
}

/* Drops *table after a failure. */
static erffit_status finish(table_t **table, erffit_status status) {
    if (status != ERFFIT_OK) {
        table_free(*table);
        *table = NULL;
    }
    return status;
}

static erffit_status try_lattice(table_t **chosen, const rounding_t *self, const table_t *plain,
                                 const table_t *fallback) {
    table_t *candidate = NULL;
    double fallback_error;
    const erffit_status status = search_lattice(&candidate, &fallback_error, self, plain, fallback);
    if (status == ERFFIT_OK)
        return keep_better(chosen, candidate, fallback_error, self);
    table_free(candidate);
    return status;
}

/* Replaces *chosen, the fallback, by a table of the lattice around `plain` if that is better, and
 * proves it. */
static erffit_status choose_from_lattice(table_t **chosen, rounding_t self, table_t *plain) {
    const problem_t *problem = &plain->problem;
    /* With Σ a fixed, the terms that the search moves have no effect near 0, so it cannot bring the
     * faster terms to the side. They get the fallback's rates. */
    for (slong n = MAX_PARAMETERS / 2; problem->exact_at_zero && n < problem->terms; n++)
        arb_set(plain->k + n, (*chosen)->k + n);
    const double poor =
        ldexp(SECOND_BIAS_RATIO * self.error * self.scaling.unit, (int)-problem->precision);
    table_t *fallback = table_copy(*chosen);
    self.bias_shape = problem->side && !problem->target->has_partition ? BIAS_UNIFORM : BIAS_ULPS;
    erffit_status status = try_lattice(chosen, &self, plain, fallback);
    if (status == ERFFIT_OK && self.bias_shape == BIAS_UNIFORM &&
        !((*chosen)->verdict.keeps_side && (*chosen)->verdict.proved <= poor)) {
        self.bias_shape = BIAS_ULPS;
        status = try_lattice(chosen, &self, plain, fallback);
    }
    table_free(fallback);
    return status;
}

static erffit_status round_near(table_t **out, rounding_t self, bool in_intervals, bool searches) {
    const problem_t *problem = &self.exact->problem;
    table_t *plain = table_copy(self.exact);
    if (problem->exact_at_zero)
        round_weights_to_sum(plain);
    table_round(plain);
    if (in_intervals) {
        self.lowest = _arb_vec_init(2 * problem->terms);
        self.highest = self.lowest + problem->terms;
        storage_limits(self.lowest, self.highest, plain->w, problem);
        clamp_to_intervals(plain, &self);
    }
    *out = table_copy(plain);
    erffit_status status = problem->side ? perturb_to_side(out, &self) : ERFFIT_OK;
    if (status == ERFFIT_OK && searches &&
        (problem->target->has_partition || is_valid_table(plain, false)) &&
        rounding_error_estimate(self.exact, *out) > NEGLIGIBLE * self.error)
        status = choose_from_lattice(out, self, plain);
    else if (status == ERFFIT_OK)
        status = prove_table(*out, self.monitor, self.message);
    table_free(plain);
    if (in_intervals)
        _arb_vec_clear(self.lowest, 2 * problem->terms);
    return status;
}

erffit_status round_plainly(table_t **out, const table_t *exact, double error, bool in_intervals,
                            const monitor_t *monitor, erffit_message *message) {
    const rounding_t self = rounding_for(exact, error, monitor, message);
    return finish(out, round_near(out, self, in_intervals, false));
}

erffit_status round_table(table_t **out, const table_t *exact, double error, double cutoff,
                          bool in_intervals, const monitor_t *monitor, erffit_message *message) {
    *out = NULL;
    const problem_t *problem = &exact->problem;
    const double fastest = ball_value(exact->k + problem->terms - 1);
    if (!problem->target->has_partition && fastest > problem_greatest_rate(problem))
        return refuse(message,
                      "%s_%ld is %.3g, and this precision holds no rate above %.3g; use a "
                      "wider one, or fewer terms",
                      problem->target->rate_name, problem->terms, fastest,
                      problem_greatest_rate(problem));
    const rounding_t self = rounding_for(exact, error, monitor, message);
    erffit_status status = round_near(out, self, in_intervals, true);
    if (status == ERFFIT_OK && in_intervals)
        status = descend(out, exact, error, cutoff, monitor, message);
    return finish(out, status);
}

erffit_status round_from(table_t **out, const table_t *exact, double error, const table_t *start,
                         const bool *is_open, const monitor_t *monitor, erffit_message *message) {
    rounding_t self = rounding_for(exact, error, monitor, message);
    self.is_open = is_open;
    *out = NULL;
    double no_fallback;
    erffit_status status = search_lattice(out, &no_fallback, &self, start, NULL);
    if (status == ERFFIT_OK && *out)
        status = prove_table(*out, monitor, message);
    return finish(out, status);
}
