#include "fit/method/exchange/remez.h"

/* An exchange converges quadratically, so the cap only ends a run that does not converge. */
enum { MAX_EXCHANGES = 100 };

/* A last point whose t grows by more than this factor in one exchange is still moving outward. */
#define OUTWARD_RATIO 1.002
/* The fraction of the remaining work that any levelling counts as. */
#define LEAST_PROGRESS 0.01

void remez_expect_progress(remez_t *self, double fraction) {
    level_options_t *options = &self->options;
    const double expected = fmax(self->first_done + (1 - self->first_done) * fraction,
                                 options->done + LEAST_PROGRESS * (1 - options->done));
    options->done_after = fmax(options->done_after, expected);
}

erffit_status remez_level(remez_t *self) {
    remez_expect_progress(self, 0);
    return self->form->level(self);
}

double remez_last_point(const remez_t *self) {
    return self->alternant.extrema[self->alternant.reference_start + remez_reference_size(self) - 1]
        .point.t;
}

bool remez_exchange(remez_t *self, scan_t *scan) {
    *scan = self->form->scan(self);
    self->error = self->alternant.level * (1 + scan->excess);
    if (alternant_exchange(&self->alternant, scan->extrema, scan->count,
                           remez_reference_size(self)))
        return true;
    flint_free(scan->extrema);
    return false;
}

/* The proved lower bound from the present reference for the job with that side, or NaN. At its
 * contact points the table must lie on the forbidden side. */
static double certify(const remez_t *self, side_kind_t side) {
    const slong size = remez_reference_size(self);
    table_t *exact = self->form->table(self);
    double *t = flint_malloc((size_t)size * sizeof *t);
    for (slong i = 0; i < size; i++)
        t[i] = self->alternant.extrema[self->alternant.reference_start + i].point.t;
    problem_t problem = self->job->problem;
    problem.side = side;
    const witness_t witness = {&problem, exact->w, self->edges, exact->k};
    /* exp(−s) loses about log₂ s bits. */
    const slong prec = *self->prec + 16 + (slong)(2 * log2(1 + t[size - 1]));
    const double bound = certificate_bound(&witness, t, size, prec);
    flint_free(t);
    table_free(exact);
    return bound;
}

/* Whether the optimum is proved to be above the job's cutoff. The certificate is tried only if the
 * level exceeds the cutoff by 5%, since it costs more than an exchange and the level is known only
 * to LOOSEST. */
static bool is_cut_off(remez_t *self) {
    const double cutoff = self->job->cutoff;
    if (self->options.size_is_frozen || self->alternant.level * self->scaling.unit <= 1.05 * cutoff)
        return false;
    const side_kind_t side = self->job->problem.side;
    self->bound = self->alternant.side ? NAN : certify(self, side);
    /* A side may pin a rate that is not yet pinned here. A bound without the side holds with it. */
    if (side && !self->alternant.side && isnan(self->bound))
        self->bound = certify(self, SIDE_BOTH);
    return self->bound > cutoff;
}

erffit_status remez_converge(remez_t *self, double goal) {
    double farthest = remez_last_point(self);
    for (int round = 0; round < MAX_EXCHANGES && self->alternant.level > 0; round++) {
        if (is_cut_off(self))
            return ERFFIT_OK;
        scan_t scan;
        if (!remez_exchange(self, &scan))
            break;
        /* Rounds in which the last point still moves outward do not count. They are finitely many,
         * as the point stops at scaling_side_end. */
        round -= remez_last_point(self) > OUTWARD_RATIO * farthest;
        farthest = fmax(farthest, remez_last_point(self));
        if (scan.excess <= goal &&
            (scan.keeps_margins ||
             (self->form->is_nearly_pinned && self->form->is_nearly_pinned(self))) &&
            self->options.tolerance <= goal)
            return ERFFIT_OK;
        /* The next exchange will about square the excess, so the levelling must be closer than
         * that. */
        const double tolerance = 0.01 * scan.excess * scan.excess;
        self->options.tolerance = fmax(TIGHTEST, fmin(tolerance, self->options.tolerance));
        if (self->options.tolerance < LOOSEST)
            self->options.prec = 0;
        const double digits = log(self->options.tolerance) / log(TIGHTEST);
        if (goal == CONVERGED)
            remez_expect_progress(self, GROWTH_WORK + (1 - GROWTH_WORK) * digits);
        const erffit_status status = remez_level(self);
        if (status != ERFFIT_OK)
            return status;
    }
    return ERFFIT_FAILED;
}

/* The peaks on the forbidden side become contact points. */
static erffit_status impose_side(remez_t *self) {
    alternant_t *alternant = &self->alternant;
    alternant->side = self->job->problem.side;
    for (extremum_t *extremum = alternant->extrema;
         extremum < alternant->extrema + alternant->count; extremum++)
        extremum->margin = CONTACT_MARGIN * alternant->level * extremum->point.map.slope;
    self->options.tolerance = LOOSEST;
    self->options.prec = 0;
    const erffit_status status = remez_level(self);
    return status == ERFFIT_OK && self->form->after_side ? self->form->after_side(self) : status;
}

/* The certificate needs the contact points just across the true function, so this levels again with
 * their margins reversed. That spoils the table, which the caller must have taken before. */
static erffit_status find_bound(remez_t *self) {
    alternant_t *alternant = &self->alternant;
    erffit_status status = ERFFIT_OK;
    if (alternant->side) {
        for (extremum_t *extremum = alternant->extrema;
             extremum < alternant->extrema + alternant->count; extremum++)
            extremum->margin = -extremum->margin;
        status = remez_level(self);
    }
    self->bound = status == ERFFIT_OK ? certify(self, self->job->problem.side) : NAN;
    return status == ERFFIT_CANCELLED ? status : ERFFIT_OK;
}

erffit_status remez_finish(solution_t *out, remez_t *self, double negligible, bool is_certified) {
    const bool has_side = self->job->problem.side != SIDE_BOTH;
    erffit_status status =
        remez_converge(self, has_side || self->options.size_is_frozen ? LOOSEST : CONVERGED);
    if (status == ERFFIT_OK && has_side && !(self->bound > self->job->cutoff)) {
        status = impose_side(self);
        if (status == ERFFIT_OK)
            status = remez_converge(self, CONVERGED);
    }
    if (status != ERFFIT_OK)
        return status;
    if (!(self->bound > self->job->cutoff)) {
        out->exact = self->form->table(self);
        out->error = self->error * self->scaling.unit;
        self->bound = NAN;
        if (is_certified)
            status = find_bound(self);
        out->is_best = self->error <= negligible ||
                       (self->bound > 0 && out->error <= OPTIMAL_RATIO * self->bound);
        if (!out->is_best)
            snprintf(out->exact->origin.stopped, sizeof out->exact->origin.stopped, "%s",
                     out->error < 1e-200 ? "the error is too small to follow further"
                                         : "the certificate did not hold");
    }
    out->bound = self->bound;
    return status;
}
