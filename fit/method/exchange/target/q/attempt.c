/* The exchange for the target q, by continuation in the number of terms: the optimum of each n
 * without a side gives the start for n + 1. */
#include "fit/method/exchange/target/attempt.h"

#include "fit/method/exchange/remez.h"
#include "fit/method/exchange/target/q/prediction.h"

/* Errors are counted in bits here: an error of b bits is a scaled error of 2^−b. */
enum {
    /* An error this many bits below the last stored bit is a fraction of what plain rounding adds.
     */
    NEGLIGIBLE_BITS = 4,
    /* The more bits a term gains, the less further terms cost, and the more nearly dependent their
       effects are, so that rounding keeps more. Terms are added until the error without a side is
       SLOW_BITS below the last stored bit; FAIR_BITS below it if a term gains FAIR_GAIN bits; and
       QUICK_BITS below it if a term gains QUICK_GAIN bits. */
    SLOW_BITS = 6,
    FAIR_GAIN = 1,
    FAIR_BITS = 8,
    QUICK_GAIN = 4,
    QUICK_BITS = 27,
    DEEPEST_BITS = 760, /* with the gain of one more term, the tolerances are still doubles */
    WORKING_BITS = 60,  /* beyond the error's: ten more than the CLEAR_BITS that level.c requires */
    /* Where the error falls quickly, the last terms are tiny on the range, and the Jacobian loses
       up to this many bits for each term beyond the error's. With fewer, Newton's method stalls. */
    LOST_BITS_PER_TERM = 8,
    CONTACT_BITS = 40, /* more for a side, to resolve the margins of the contact points */
    ATTEMPT_BITS = 64, /* more for each further attempt */
    MOST_MOVES = 200   /* of a contact point; enough to reach FARTHEST, or a start of 1e-100 */
};

/* An upper bound on a longer finite range is fitted up to here. Its b_1 is then within 1e-77 of
 * 1/2, and is set to that. */
#define FARTHEST 1e40
/* Once v_1 is below this fraction of v_2, setting it to 0 is a change that Newton's method takes in
 * a few steps. */
#define SMALL_RATIO (1.0 / 8)

/* One move of the first contact point multiplies its t by this. A lower value takes fewer
 * levellings, each from a worse start. */
#define INWARD_RATIO (1.0 / 16)

typedef struct {
    remez_t remez;
    job_t job; /* of the present number of terms */
    expsum_t sum;
} exchange_t;

static const expsum_t *sum_of(const remez_t *remez) {
    return &((const exchange_t *)remez)->sum;
}

static slong unknowns(const remez_t *remez) {
    return expsum_unknowns(sum_of(remez));
}

static erffit_status level(remez_t *remez) {
    return expsum_level(&((exchange_t *)remez)->sum, &remez->alternant, &remez->options);
}

/* The error has no more than 2N zeros, so no contact point lies beyond the reference. */
static scan_t scan_range(const remez_t *remez) {
    return expsum_scan(sum_of(remez), &remez->scaling, &remez->alternant, remez->options.tolerance,
                       remez_last_point(remez));
}

static table_t *table(const remez_t *remez) {
    return expsum_table(sum_of(remez), &remez->job->problem);
}

/* Whether the first term alone reaches beyond the last peak, and hardly decays before it. */
static bool first_is_slow(const exchange_t *self, const extremum_t *last_peak) {
    const double next = self->sum.terms > 1 ? ball_value(self->sum.v + 1) : 1 / last_peak->point.s;
    return ball_value(self->sum.v) < SMALL_RATIO * next;
}

/* Where the last contact point goes far away, the other points fill the room that it leaves: each
 * moves toward the next by a fraction that rises from 0 to this. */
#define LAST_SHIFT 0.8

static void spread_reference(remez_t *remez) {
    extremum_t *first = remez->alternant.extrema + remez->alternant.reference_start;
    const slong gaps = remez_reference_size(remez) - 1;
    for (slong i = 1; i < gaps; i++) {
        const double shift = LAST_SHIFT * (double)i / (double)gaps, t = first[i].point.t;
        first[i].point = scaling_point(&remez->scaling, t + shift * (first[i + 1].point.t - t));
    }
}

/* An upper bound has its last contact point at the end of the range. This moves it there, by
 * doubling its distance until v_1 is small, and then at once. On an endless range the point is
 * dropped instead, and v_1 becomes 0. */
static erffit_status move_last_contact(remez_t *remez) {
    exchange_t *self = (exchange_t *)remez;
    const problem_t *problem = &self->job.problem;
    alternant_t *alternant = &remez->alternant;
    const slong last = alternant->reference_start + remez_reference_size(remez) - 1;
    extremum_t *contact = alternant->extrema + last;
    alternant->count = last + 1;
    if (2 * contact->point.t - problem->from < problem->to)
        spread_reference(remez);
    erffit_status status = ERFFIT_OK;
    for (int i = 0; i < MOST_MOVES && status == ERFFIT_OK; i++) {
        if (contact->point.t >= problem->to)
            return ERFFIT_OK;
        double t = fmin(problem->to, 2 * contact->point.t - problem->from);
        if (first_is_slow(self, contact - 1) && isinf(problem->to)) {
            arb_zero(self->sum.v);
            self->sum.is_pinned = true;
            alternant->count--;
            return remez_level(remez);
        }
        if (first_is_slow(self, contact - 1) &&
            ball_value(self->sum.a) > expsum_reference(problem->to)) {
            t = problem->to;
            arb_set_d(self->sum.v,
                      fmin(ball_value(self->sum.v),
                           2 * log(ball_value(self->sum.a) / expsum_reference(t)) / (t * t)));
        }
        contact->point = scaling_point(&remez->scaling, t);
        contact->margin = fmin(contact->margin, CONTACT_MARGIN * expsum_reference(t));
        status = remez_level(remez);
    }
    return status == ERFFIT_OK ? ERFFIT_FAILED : status;
}

/* A lower bound that is exact at zero lies above q just after 0, so it has its first contact point
 * at the start of the range. An exchange would only halve the distance to that. */
static erffit_status move_first_contact(remez_t *remez) {
    extremum_t *contact = remez->alternant.extrema + remez->alternant.reference_start;
    const double start = remez->scaling.start;
    erffit_status status = ERFFIT_OK;
    for (int i = 0; i < MOST_MOVES && status == ERFFIT_OK && contact->point.t > start; i++) {
        contact->point =
            scaling_point(&remez->scaling, fmax(start, INWARD_RATIO * contact->point.t));
        contact->margin = fmin(contact->margin, CONTACT_MARGIN * contact->point.t);
        status = remez_level(remez);
    }
    return status;
}

static erffit_status move_contacts(remez_t *remez) {
    const problem_t *problem = &remez->job->problem;
    if (problem->side == SIDE_UPPER)
        return move_last_contact(remez);
    return problem->exact_at_zero ? move_first_contact(remez) : ERFFIT_OK;
}

static const remez_form_t form = {.unknowns = unknowns,
                                  .level = level,
                                  .scan = scan_range,
                                  .table = table,
                                  .after_side = move_contacts};

/* Whether more terms are of no use at an error of that many bits, of which the last term gained
 * `gain`. */
static bool is_deep_enough(const problem_t *problem, double bits, double gain) {
    const slong beyond = gain >= QUICK_GAIN  ? QUICK_BITS
                         : gain >= FAIR_GAIN ? FAIR_BITS
                                             : SLOW_BITS;
    return bits > (double)FLINT_MIN(problem->precision + beyond, DEEPEST_BITS);
}

/* Leaves the optimum without a side, to within LOOSEST, of `terms` terms or of the fewest that are
 * enough. */
static erffit_status add_terms(exchange_t *self, slong terms, int number) {
    remez_t *remez = &self->remez;
    profile_t last = {0}, before = {0};
    double bits = 0, gain = 2 * scaling_gain(&remez->scaling, 1) + 16;
    erffit_status status = ERFFIT_OK;
    for (slong n = 1; status == ERFFIT_OK; n++) {
        self->job.problem.terms = n;
        expsum_clear(&self->sum);
        alternant_clear(&remez->alternant);
        expsum_init(&self->sum, n,
                    (slong)(bits + 1.5 * gain + fmin(gain, LOST_BITS_PER_TERM) * (double)n) +
                        WORKING_BITS + ATTEMPT_BITS * (slong)number);
        predict(&self->sum, &remez->alternant, &remez->scaling, &last, &before);
        remez->options.tolerance = LOOSEST;
        /* The work so far grows about like the cube of the number of terms. */
        remez_expect_progress(remez, GROWTH_WORK * gsl_pow_3((double)n / (double)terms));
        status = remez_level(remez);
        if (status == ERFFIT_OK)
            status = remez_converge(remez, LOOSEST);
        if (status != ERFFIT_OK)
            break;
        const double reached = -log2(remez->error);
        gain = n > 1 ? fmax(0, reached - bits) : gain;
        bits = reached;
        if (n == terms || is_deep_enough(&self->job.problem, bits, gain))
            break;
        before = last;
        profile_record(&last, &self->sum, &remez->alternant, &remez->scaling);
    }
    return status;
}

erffit_status q_exchange_attempt(solution_t *out, const job_t *job, int number, double *done) {
    exchange_t self = {.job = *job};
    problem_t *problem = &self.job.problem;
    /* A lower bound for a part of the range holds for the whole. */
    problem->to = isinf(problem->to) ? problem->to : fmin(problem->to, FARTHEST);
    self.job.cutoff = INFINITY; /* a bound for fewer terms says nothing of the job */
    self.remez = (remez_t){
        .form = &form,
        .job = &self.job,
        .prec = &self.sum.prec,
        .scaling = scaling_for(problem),
        .options = {.trust_radius = ldexp(1, -number), .monitor = job->monitor, .done = *done},
        .first_done = *done,
        .bound = NAN};
    expsum_init(&self.sum, 1, DOUBLE_BITS);
    erffit_status status =
        add_terms(&self, FLINT_MIN(job->problem.terms, MOST_PREDICTED_TERMS), number);
    const bool is_complete = problem->terms == job->problem.terms;
    self.job.cutoff = is_complete ? job->cutoff : INFINITY;
    self.sum.contact_bits = problem->side ? CONTACT_BITS : 0;
    self.sum.prec += self.sum.contact_bits;
    /* A lower bound that is exact at zero touches q at the start, where both are within t of 1/2.
     */
    if (problem->exact_at_zero && problem->side == SIDE_LOWER)
        self.sum.prec += (slong)fmax(0, -log2(problem->from));
    /* The reference has moved since it was last levelled. */
    if (status == ERFFIT_OK)
        status = remez_level(&self.remez);
    if (status == ERFFIT_OK)
        status = remez_finish(out, &self.remez,
                              ldexp(1, -(int)(problem->precision + NEGLIGIBLE_BITS)), is_complete);
    if (out->exact && problem->to < job->problem.to) {
        out->exact->problem.to = job->problem.to;
        if (problem->side == SIDE_UPPER)
            arb_set_d(out->exact->k, problem->target->pinned_rate);
    }
    *done = self.remez.options.done;
    alternant_clear(&self.remez.alternant);
    expsum_clear(&self.sum);
    return status;
}
