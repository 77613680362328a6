#include "fit/rounding/rounding.h"

#include <string.h>

#include "fit/fit.h"
#include "fit/proof/proof.h"
#include "fit/rounding/lattice.h"
#include "model/number.h"
#include "model/partition.h"

enum {
    RUNG_BITS = 2,         /* each rung of the ladder allows moves this much longer */
    IDLE_RUNGS = 3,        /* it ends after this many without a gain */
    FIRST_NUDGE_BITS = 40, /* a nudge this far below the error costs nothing */
    MOST_AIMS = 12
};

#define WORTHWHILE 0.9 /* a rung that leaves more of the damage than this has gained nothing */
#define HARMLESS 1e-5  /* damage below this share of the error is left alone */

typedef struct {
    const table *exact;
    ruler scale;
    double error;            /* of the exact table, in the probe's unit */
    arb_ptr lowest, highest; /* the limits of each k_n; NULL if there are none */
    const monitor *watch;
    erffit_message *message;
} rounder;

double rounding_reach(const problem *task) {
    return ldexp(ruler_for(task).unit, 6 - (int)task->precision);
}

static void confine(table *subject, const rounder *self) {
    for (slong n = 0; self->lowest && n < subject->problem.terms; n++) {
        if (arb_lt(subject->k + n, self->lowest + n))
            arb_set(subject->k + n, self->lowest + n);
        else if (arb_gt(subject->k + n, self->highest + n))
            arb_set(subject->k + n, self->highest + n);
    }
}

/* Every k_n moved by `nudge` toward the side, and rounded that way. A pinned k_1 stays. */
static table *round_toward_side(const rounder *self, const table *plain, double nudge) {
    const int side = plain->problem.side;
    table *moved = table_copy(plain);
    for (slong n = self->scale.pinned && arb_is_one(plain->k); n < plain->problem.terms; n++) {
        arb_ptr k = moved->k + n;
        arb_set_d(k, side * nudge);
        arb_mul_2exp_si(k, k, -plain->problem.precision);
        arb_add_ui(k, k, 1, ARF_PREC_EXACT);
        arb_mul(k, k, self->exact->k + n, ARF_PREC_EXACT);
        number_round(k, k, plain->problem.precision, side > 0 ? ARF_RND_CEIL : ARF_RND_FLOOR);
    }
    confine(moved, self);
    return moved;
}

/* Q rises with every k_n, so a nudge that is long enough brings any table to its side. Replaces
 * *plain by the first that is proved to be there. */
static erffit_status nudge_to_side(table **plain, const rounder *self) {
    const double longest = ldexp(0.5, (int)FLINT_MIN((*plain)->problem.precision, 1023));
    erffit_status status = ERFFIT_OK;
    double nudge = 0;
    while (status == ERFFIT_OK && nudge <= longest) {
        table *moved = round_toward_side(self, *plain, nudge);
        status = prove_side(moved, self->watch, self->message);
        if (moved->verdict.keeps_side) {
            table_free(*plain);
            *plain = moved;
            break;
        }
        table_free(moved);
        nudge =
            nudge > 0 ? 2 * nudge : fmax(1, fmin(ldexp(self->error, -FIRST_NUDGE_BITS), longest));
    }
    return status;
}

static bool is_orderly(const table *subject) {
    for (slong n = 0; n < subject->problem.terms; n++)
        if (!(ball_value(subject->w + n) >= MIN_WEIGHT && ball_value(subject->k + n) >= MIN_K &&
              ball_value(subject->k + n) <= MAX_K) ||
            (n > 0 && arb_lt(subject->k + n, subject->k + n - 1)))
            return false;
    return true;
}

/* The search among the stored tables near the plainly rounded one. */
typedef struct {
    const rounder *owner;
    probe grid;
    lattice moves;
    double *base, *aim, *trial; /* changes from the exact table, at each site */
} search;

/* The table that aims at a change of `lift` times that of one ulp in every k_n, and its damage. */
static table *propose(search *self, double lift, double *damage) {
    const slong sites = self->grid.count;
    memcpy(self->aim, self->base, (size_t)sites * sizeof(double));
    memcpy(self->trial, self->base, (size_t)sites * sizeof(double));
    for (slong j = 0; j < self->moves.count; j++)
        for (slong i = 0; i < sites && !self->moves.knobs[j].is_weight; i++)
            self->aim[i] -= lift * self->moves.effects[j * sites + i];
    table *moved = lattice_cancel(&self->moves, self->aim);
    confine(moved, self->owner);
    *damage = INFINITY;
    if (is_orderly(moved)) {
        probe_add(self->trial, &self->grid, self->moves.base, moved);
        *damage = probe_greatest(&self->grid, self->trial);
    }
    return moved;
}

/* Lets the moves grow for as long as that lessens the damage, and goes back to the best length. */
static erffit_status climb(search *self) {
    double least = INFINITY;
    for (int idle = 0; idle < IDLE_RUNGS && least > HARMLESS * self->owner->error &&
                       lattice_loosen(&self->moves, RUNG_BITS);
         idle++) {
        if (monitor_cancels(self->owner->watch, "rounding", 0.5))
            return cancelled(self->owner->message);
        double damage;
        table_free(propose(self, 0, &damage));
        if (damage < least) {
            idle = damage < WORTHWHILE * least ? -1 : idle;
            least = damage;
            lattice_mark(&self->moves);
        }
    }
    lattice_return(&self->moves);
    return ERFFIT_OK;
}

/* Tries ever longer lifts until one keeps the side, or has a damage of `limit`. */
static erffit_status lift_to_side(table **found, search *self, double limit) {
    const int side = self->moves.base->problem.side;
    erffit_status status = ERFFIT_OK;
    double lift = 0, damage = 0;
    for (int aims = 0; aims < MOST_AIMS && status == ERFFIT_OK && !*found; aims++) {
        table *moved = propose(self, side * lift, &damage);
        if (damage < limit)
            status = prove_side(moved, self->owner->watch, self->owner->message);
        if (moved->verdict.keeps_side)
            *found = moved;
        else
            table_free(moved);
        lift = lift > 0 ? 2 * lift : damage / self->moves.greatest / (double)self->moves.count;
        if (!isfinite(lift))
            break;
    }
    return status;
}

static void choose_knobs(lattice *moves, const rounder *self, const table *plain) {
    bool *movable = flint_malloc((size_t)plain->problem.terms * sizeof *movable);
    for (slong n = 0; n < plain->problem.terms; n++)
        movable[n] = self->lowest ? arb_gt(plain->k + n, self->lowest + n) &&
                                        arb_lt(plain->k + n, self->highest + n)
                                  : !(n == 0 && self->scale.pinned);
    lattice_choose(moves, plain, movable);
    flint_free(movable);
}

/* *found is a table near `plain` with less damage than `fallback`, or NULL. *harm is the damage of
 * the fallback. */
static erffit_status search_lattice(table **found, double *harm, const rounder *owner,
                                    const table *plain, const table *fallback) {
    search self = {.owner = owner};
    choose_knobs(&self.moves, owner, plain);
    probe_init(&self.grid, &owner->scale, self.moves.count);
    const size_t sites = (size_t)self.grid.count;
    self.base = flint_calloc(3 * sites, sizeof(double));
    self.aim = self.base + sites;
    self.trial = self.aim + sites;
    probe_add(self.base, &self.grid, owner->exact, plain);
    memcpy(self.trial, self.base, sites * sizeof(double));
    probe_add(self.trial, &self.grid, plain, fallback);
    *harm = probe_greatest(&self.grid, self.trial);

    erffit_status status = ERFFIT_OK;
    if (*harm > HARMLESS * owner->error &&
        lattice_init(&self.moves, &self.grid, probe_greatest(&self.grid, self.base))) {
        status = climb(&self);
        if (status == ERFFIT_OK)
            status = lift_to_side(found, &self, *harm);
        lattice_clear(&self.moves);
    }
    probe_clear(&self.grid);
    flint_free(self.base);
    return status;
}

/* Proves the two and keeps the better in *chosen. The fallback is spared its proof if its damage
 * alone shows it to be the worse. */
static erffit_status choose(table **chosen, table *rival, double harm, const rounder *self) {
    erffit_status status = rival ? fit_prove(rival, self->watch, self->message) : ERFFIT_OK;
    const problem *task = &(*chosen)->problem;
    const double at_least =
        ldexp((harm - 2 * self->error) * self->scale.unit, (int)-task->precision);
    bool rival_wins = rival && task->side == SIDE_BOTH && rival->verdict.proved < at_least;
    if (status == ERFFIT_OK && !rival_wins) {
        status = fit_prove(*chosen, self->watch, self->message);
        rival_wins = rival && (rival->verdict.proved < (*chosen)->verdict.proved ||
                               !(*chosen)->verdict.keeps_side);
    }
    table_free(rival_wins ? *chosen : rival);
    *chosen = rival_wins ? rival : *chosen;
    return status;
}

erffit_status round_with_care(table **out, const table *exact, double error, bool confined,
                              const monitor *watch, erffit_message *message) {
    const problem *task = &exact->problem;
    rounder self = {exact, ruler_for(task), 0, NULL, NULL, watch, message};
    self.error = ldexp(error / self.scale.unit, (int)task->precision);
    table *plain = table_copy(exact);
    table_round(plain);
    if (confined) {
        self.lowest = _arb_vec_init(2 * task->terms);
        self.highest = self.lowest + task->terms;
        partition_bounds(self.lowest, self.highest, plain->w, task->terms, task->precision);
        confine(plain, &self);
    }
    *out = table_copy(plain);
    erffit_status status = task->side ? nudge_to_side(out, &self) : ERFFIT_OK;
    table *rival = NULL;
    double harm = 0;
    if (status == ERFFIT_OK && damage_estimate(exact, *out) > HARMLESS * self.error)
        status = search_lattice(&rival, &harm, &self, plain, *out);
    if (status == ERFFIT_OK)
        status = choose(out, rival, harm, &self);
    else
        table_free(rival);
    table_free(plain);
    if (confined)
        _arb_vec_clear(self.lowest, 2 * task->terms);
    if (status != ERFFIT_OK) {
        table_free(*out);
        *out = NULL;
    }
    return status;
}
