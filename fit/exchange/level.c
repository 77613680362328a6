#include "fit/exchange/level.h"

#include "fit/exchange/switches.h"

/* The level must stand this many bits above the arithmetic's noise. */
enum { CLEAR_BITS = 50, BASE_STEPS = 1000, STEPS_PER_UNKNOWN = 200 };

/* A change of the level below this share is left out. It is a double, and its rounding would
 * otherwise keep shaking equations that must be solved far more closely. */
#define LEVEL_GRAIN 1e-14
/* With free weights, the share of a gap or a weight that one step may use. */
#define FREE_TRUST 0.5
#define LEAST_TRUST (1.0 / 64)

typedef struct {
    sketch *subject;
    alternant *demands;
    const levelling *how;
    double trust;
    bool has_dropped; /* a point has left the window since the last one came in */
    arb_ptr t, s;     /* of every point */
    arb_ptr kernels;  /* of every point within the moments' reach, one after another */
} leveller;

static slong window_size(const leveller *self) {
    return movers_unknowns(&self->subject->moving) + 1;
}

static void leveller_init(leveller *self) {
    const moments *settled = &self->subject->settled;
    const slong count = self->demands->count;
    self->t = _arb_vec_init(count);
    self->s = _arb_vec_init(count);
    self->kernels = _arb_vec_init(count * settled->count);
    for (slong i = 0; i < count; i++) {
        const site *at = &self->demands->points[i].at;
        arb_set_d(self->t + i, at->t);
        arb_sqr(self->s + i, self->t + i, ARF_PREC_EXACT);
        arb_mul_2exp_si(self->s + i, self->s + i, -1);
        if (at->s <= self->subject->reach)
            moments_kernel(self->kernels + i * settled->count, settled, self->s + i);
    }
}

static void leveller_clear(leveller *self) {
    const slong count = self->demands->count;
    _arb_vec_clear(self->t, count);
    _arb_vec_clear(self->s, count);
    _arb_vec_clear(self->kernels, count * self->subject->settled.count);
}

/* What H lacks at point i for its demand to hold exactly. `row`, unless NULL, gets the derivatives
 * of the equation, the level's last. Returns by how many tolerances the demand is missed. */
static double equation(arb_t lack, arb_ptr row, const leveller *self, slong i) {
    const sketch *subject = self->subject;
    const moments *settled = &subject->settled;
    const point *where = self->demands->points + i;
    if (where->at.s <= subject->reach)
        arb_approx_dot(lack, NULL, 0, settled->values, 1, self->kernels + i * settled->count, 1,
                       settled->count, settled->prec);
    else
        sketch_settled_far(lack, subject, self->t + i, self->s + i);
    movers_add(lack, row, &subject->moving, self->s + i);

    double target = -where->sign * where->margin, slope = 0, tolerance = fabs(where->margin) / 8;
    if (!is_touch(self->demands, where)) {
        target = gauge_q(where->at.gauge, where->sign * self->demands->level, &slope);
        tolerance = self->how->tolerance * fabs(self->demands->level) * slope;
    }
    if (row)
        arb_set_d(row + window_size(self) - 1, -where->sign * slope);
    arf_t wanted;
    arf_init(wanted);
    arf_set_d(wanted, target);
    arf_sub(arb_midref(lack), wanted, arb_midref(lack), settled->prec, ARF_RND_DOWN);
    arf_clear(wanted);
    return -where->sign * ball_value(lack) / tolerance;
}

/* Brings a point beside the window into it, if its demand is missed. */
static bool admit(leveller *self) {
    alternant *demands = self->demands;
    const slong before = demands->first - 1, after = demands->first + window_size(self);
    arb_t lack;
    arb_init(lack);
    const double early = before >= 0 ? equation(lack, NULL, self, before) : 0;
    const double late = after < demands->count ? equation(lack, NULL, self, after) : 0;
    arb_clear(lack);
    if (fmax(early, late) <= 2)
        return false;
    /* A point that comes back may have been thrown out by a step that was too long. */
    if (self->has_dropped)
        self->trust = fmax(self->trust / 2, LEAST_TRUST);
    self->has_dropped = false;
    const bool added = switches_add(self->subject, early > late ? END_LAST : END_FIRST);
    demands->first += early > late ? -1 : !added;
    return true;
}

/* False if the step ends the hope of converging. */
static bool take_step(leveller *self, arb_srcptr step) {
    sketch *subject = self->subject;
    alternant *demands = self->demands;
    arb_srcptr rise = step + window_size(self) - 1;
    arb_t share;
    arb_init(share);
    table_end left_at = END_NONE;
    if (subject->moving.weights_move) {
        movers_damp(share, &subject->moving, step, FREE_TRUST * self->trust);
        movers_advance(&subject->moving, step, share);
    } else {
        left_at =
            switches_advance(subject, step, share, demands->points + demands->first, self->trust);
    }
    const bool is_whole = ball_value(share) > 0.999;
    arb_mul(share, share, rise, DOUBLE_BITS);
    const double change = ball_value(share);
    arb_clear(share);
    if (fabs(change) > LEVEL_GRAIN * fabs(demands->level))
        demands->level += change;
    demands->first += left_at == END_LAST;
    self->has_dropped = self->has_dropped || left_at != END_NONE;
    const bool drowns =
        is_whole && log2(fabs(demands->level)) < (double)(CLEAR_BITS - subject->moving.prec);
    return isfinite(demands->level) && !drowns && !(self->how->is_rigid && left_at != END_NONE);
}

typedef enum { STEP_TAKEN, STEP_NOT_NEEDED, STEP_FAILED } step_result;

static step_result newton_step(leveller *self) {
    const slong size = window_size(self);
    arb_mat_t jacobian, lack;
    arb_mat_init(jacobian, size, size);
    arb_mat_init(lack, size, 1);
    bool holds = true;
    for (slong i = 0; i < size; i++) {
        const double miss = equation(arb_mat_entry(lack, i, 0), arb_mat_entry(jacobian, i, 0), self,
                                     self->demands->first + i);
        holds = holds && fabs(miss) <= 1;
    }
    step_result result = STEP_NOT_NEEDED;
    if (!holds) {
        arb_mat_t step;
        arb_mat_init(step, size, 1);
        result = arb_mat_approx_solve(step, jacobian, lack, self->subject->moving.prec) &&
                         take_step(self, arb_mat_entry(step, 0, 0))
                     ? STEP_TAKEN
                     : STEP_FAILED;
        arb_mat_clear(step);
    }
    arb_mat_clear(jacobian);
    arb_mat_clear(lack);
    return result;
}

erffit_status level_solve(sketch *subject, alternant *demands, const levelling *how) {
    leveller self = {.subject = subject, .demands = demands, .how = how, .trust = how->trust};
    leveller_init(&self);
    const bool may_admit = !how->is_rigid && !subject->moving.weights_move;
    const double most = (double)(BASE_STEPS + STEPS_PER_UNKNOWN * demands->count) / how->trust;
    erffit_status status = ERFFIT_FAILED;
    for (slong steps = 0; steps < (slong)most && status == ERFFIT_FAILED; steps++) {
        const step_result result = newton_step(&self);
        if (result == STEP_FAILED)
            break;
        if (monitor_cancels(how->watch, "fitting", how->done))
            status = ERFFIT_CANCELLED;
        else if (result == STEP_NOT_NEEDED && !(may_admit && admit(&self)))
            status = ERFFIT_OK;
    }
    leveller_clear(&self);
    return status;
}
