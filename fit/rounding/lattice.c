/* A row of the basis is one move. It holds the penalized cost for each parameter, then the effect
 * on the sum of the weights, then the effect on the error at each grid point. */
#include "fit/rounding/lattice.h"

#include <flint/fmpz_lll.h>
#include <flint/fmpz_vec.h>

/* The basis holds integers. These are their sizes, in bits. */
enum {
    EFFECT_BITS = 50, /* the greatest effect; it comes from a double, so more would be noise */
    COST_BITS = 8, /* the greatest cost, before the penalty; enough to weigh the parameters against
                      each other */
    SUM_BITS = 76  /* an ulp of 1 in the sum of the weights: so far above any effect that the sum
                      comes out exact */
};

void lattice_choose_parameters(lattice_t *self, const table_t *base, const bool *movable,
                               const bool *is_open) {
    const slong terms = base->problem.terms;
    const bool with_weights = base->problem.weights == WEIGHTS_FREE &&
                              (terms > 1 || !problem_fixes_origin(&base->problem));
    slong available = 0;
    for (slong n = 0; n < terms; n++)
        available += (!is_open || is_open[n]) && (movable[n] || with_weights);
    const slong wanted = FLINT_MIN(available, with_weights ? MAX_PARAMETERS / 2 : MAX_PARAMETERS);
    *self = (lattice_t){.base = base};
    for (slong n = 0, seen = 0; n < terms; n++) {
        if ((is_open && !is_open[n]) || !(movable[n] || with_weights))
            continue;
        /* Takes `wanted` of the `available` terms. Those of a partition have about equal effects,
         * and are taken evenly spaced. Otherwise the effects fall quickly as the rates rise. */
        seen++;
        if (base->problem.target->has_partition ? seen * wanted % available >= wanted
                                                : seen > wanted)
            continue;
        if (movable[n])
            self->parameters[self->count++] = (parameter_t){n, false};
        if (with_weights)
            self->parameters[self->count++] = (parameter_t){n, true};
    }
}

static arb_ptr coefficient(const table_t *table, parameter_t which) {
    return (which.is_weight ? table->w : table->k) + which.n;
}

static void find_ulp(arb_t ulp, const lattice_t *self, slong j) {
    storage_ulp(ulp, coefficient(self->base, self->parameters[j]), &self->base->problem);
}

static double log2_ulp(const lattice_t *self, slong j) {
    LOCAL(arb, ulp);
    find_ulp(ulp, self, j);
    const slong exponent = arf_abs_bound_lt_2exp_si(arb_midref(ulp));
    arb_mul_2exp_si(ulp, ulp, -exponent); /* the ulp itself may be below every double */
    return (double)exponent + log2(ball_value(ulp));
}

static void move_parameter(table_t *table, const lattice_t *self, slong j, const fmpz_t ulps) {
    arb_ptr value = coefficient(table, self->parameters[j]);
    LOCAL(arb, move);
    find_ulp(move, self, j);
    arb_mul_fmpz(move, move, ulps, ARF_PREC_EXACT);
    arb_add(move, move, coefficient(self->base, self->parameters[j]), ARF_PREC_EXACT);
    storage_round(value, move, &table->problem, ARF_RND_NEAR);
}

static double find_effects(lattice_t *self) {
    const slong points = self->grid->count;
    self->effects = flint_calloc((size_t)(self->count * points + 1), sizeof(double));
    table_t *moved = table_copy(self->base);
    const fmpz one = 1, none = 0;
    double greatest = 0;
    for (slong j = 0; j < self->count; j++) {
        move_parameter(moved, self, j, &one);
        error_grid_add_change(self->effects + j * points, self->grid, self->base, moved);
        move_parameter(moved, self, j, &none);
        greatest = fmax(greatest, error_grid_norm(self->grid, self->effects + j * points));
    }
    table_free(moved);
    return greatest;
}

/* The second-order terms are about w δk² and δw δk, so a move of k costs √w |δk|, and one of w
 * costs |δw|/(2√w). */
static void find_costs(lattice_t *self) {
    double logs[MAX_PARAMETERS] = {0}, greatest = -INFINITY;
    for (slong j = 0; j < self->count; j++) {
        const double root = log2(ball_value(self->base->w + self->parameters[j].n)) / 2;
        logs[j] = log2_ulp(self, j) + (self->parameters[j].is_weight ? -root - 1 : root);
        /* Rates that spread over decades count by their relative change. */
        if (!self->base->problem.target->has_partition && !self->parameters[j].is_weight)
            logs[j] -= log2(ball_value(self->base->k + self->parameters[j].n));
        greatest = fmax(greatest, logs[j]);
    }
    for (slong j = 0; j < self->count; j++)
        fmpz_set_d(self->costs + j, ceil(exp2(logs[j] - greatest + COST_BITS)));
}

static void set_effects(fmpz *row, const lattice_t *self, const double *effects) {
    for (slong i = 0; i < self->grid->count; i++)
        fmpz_set_d(row + self->count + 1 + i,
                   rint(ldexp(effects[i] / self->greatest, EFFECT_BITS)));
}

static void set_weight_ulp(fmpz_t entry, const lattice_t *self, slong j) {
    LOCAL(arb, ulp);
    find_ulp(ulp, self, j);
    arb_mul_2exp_si(ulp, ulp, SUM_BITS + self->base->problem.precision);
    arf_get_fmpz(entry, arb_midref(ulp), ARF_RND_CEIL);
}

static void reduce(fmpz_mat_t basis) {
    fmpz_lll_t settings;
    fmpz_lll_context_init_default(settings);
    fmpz_lll(basis, NULL, settings);
}

bool lattice_init(lattice_t *self, const error_grid_t *grid, double size) {
    self->grid = grid;
    self->greatest = find_effects(self);
    /* Moves of more than 2^32 ulps are beyond the linear model. */
    if (!(size < ldexp(self->greatest, 32) && isfinite(self->greatest))) {
        flint_free(self->effects);
        return false;
    }
    find_costs(self);
    self->penalty_bits = EFFECT_BITS - COST_BITS;
    fmpz_mat_init(self->basis, self->count, self->count + 1 + grid->count);
    for (slong j = 0; j < self->count; j++) {
        fmpz *row = fmpz_mat_entry(self->basis, j, 0);
        fmpz_mul_2exp(row + j, self->costs + j, (ulong)self->penalty_bits);
        if (self->parameters[j].is_weight && problem_fixes_origin(&self->base->problem))
            set_weight_ulp(row + self->count, self, j);
        set_effects(row, self, self->effects + j * grid->count);
    }
    fmpz_mat_init_set(self->saved_basis, self->basis);
    self->saved_penalty_bits = self->penalty_bits;
    return true;
}

void lattice_save(lattice_t *self) {
    fmpz_mat_set(self->saved_basis, self->basis);
    self->saved_penalty_bits = self->penalty_bits;
}

void lattice_restore(lattice_t *self) {
    fmpz_mat_set(self->basis, self->saved_basis);
    self->penalty_bits = self->saved_penalty_bits;
}

void lattice_clear(lattice_t *self) {
    flint_free(self->effects);
    fmpz_mat_clear(self->basis);
    fmpz_mat_clear(self->saved_basis);
}

bool lattice_lower_penalty(lattice_t *self, slong bits) {
    if (self->penalty_bits < bits)
        return false;
    self->penalty_bits -= bits;
    for (slong i = 0; i < self->count; i++)
        for (fmpz *cost = fmpz_mat_entry(self->basis, i, 0);
             cost < fmpz_mat_entry(self->basis, i, self->count); cost++)
            fmpz_tdiv_q_2exp(cost, cost, (ulong)bits);
    reduce(self->basis);
    return true;
}

static void set_excess_weight(fmpz_t excess, const table_t *base) {
    LOCAL(arf, sum);
    table_excess_weight(sum, base);
    arf_get_fmpz_fixed_si(excess, sum, -SUM_BITS - base->problem.precision);
}

/* Kannan's embedding: a last row that is too long to change places is only size-reduced, and that
 * is Babai's nearest plane. */
table_t *lattice_nearest(const lattice_t *self, const double *change) {
    const slong count = self->count, width = self->basis->c;
    fmpz_mat_t embedding;
    fmpz_mat_init(embedding, count + 1, width + 1);
    for (slong i = 0; i < count; i++)
        _fmpz_vec_set(fmpz_mat_entry(embedding, i, 0), fmpz_mat_entry(self->basis, i, 0), width);
    fmpz *last = fmpz_mat_entry(embedding, count, 0);
    if (self->base->problem.weights == WEIGHTS_FREE && problem_fixes_origin(&self->base->problem))
        set_excess_weight(last + count, self->base);
    set_effects(last, self, change);
    fmpz_setbit(last + width, SUM_BITS + 16); /* longer than any row of the basis */
    reduce(embedding);

    table_t *moved = table_copy(self->base);
    last = fmpz_mat_entry(embedding, count, 0);
    for (slong j = 0; j < count; j++) {
        fmpz_tdiv_q_2exp(last + j, last + j, (ulong)self->penalty_bits);
        fmpz_tdiv_q(last + j, last + j, self->costs + j);
        move_parameter(moved, self, j, last + j);
    }
    fmpz_mat_clear(embedding);
    return moved;
}
