/* Neither the optimum nor the rounding need improve with every term, and a fit may fail at one N
 * and not at the next. So every N is tried up to SCANNED_TERMS, most of them only until their
 * certificate rules them out. Beyond that the number is doubled and then bisected. */
#include "fit/choice/terms.h"

#include "base/array.h"
#include "fit/choice/partitions.h"
#include "fit/choice/shorter.h"
#include "fit/request/validate.h"
#include "model/scaling.h"

enum {
    SCANNED_TERMS = 64,
    /* What rounding leaves of the error falls about as 1/N, so the longest tables gain 16 bits.
       They take seconds, and are not tried for an error this many bits below the last stored bit.
     */
    LONG_GAIN_BITS = 24,
    SPARE_BITS = 8 /* with so many more bits, plain rounding costs under 1% of the tolerance */
};

/* A free term adds two peaks. Counting it as more makes a leap fall short of the N that reaches the
 * tolerance; one that does not fall short is wasted. */
#define PEAKS_PER_TERM 2.5

/* A length that its lower bound ruled out before it had a table. */
typedef struct {
    slong terms;
    double bound;
} unfinished_t;

typedef struct {
    const request_t *request;
    erffit_message *message;
    erffit_status status; /* ERFFIT_OK or ERFFIT_CANCELLED */
    monitor_t monitor;
    slong terms;       /* now being tried */
    rounded_t answer;  /* the shortest that reaches the tolerance */
    table_t *closest;  /* the best of those that do not */
    slong longest;     /* the greatest N that was tried, and that the precision can store */
    slong most_useful; /* beyond this N the method adds no terms, and gives no bound */
    slong failures;    /* N at which the fit failed */
    slong ruled_out;   /* proved: no table of up to this many terms reaches the tolerance, */
    double bound;      /* or has an error below this at that N */
    bool is_last;      /* with free weights: a longer table would only split the terms of these */
    unfinished_t *unfinished; /* in the order in which they were tried */
    size_t unfinished_count;
} term_search_t;

static int report(void *context, const char *stage, double done) {
    const term_search_t *self = context;
    char label[64];
    snprintf(label, sizeof label, "N = %ld, %s", self->terms, stage);
    return monitor_cancels(&self->request->monitor, label, done);
}

static slong stride(const term_search_t *self) {
    return self->request->problem.weights == WEIGHTS_TERNARY ? 2 : 1;
}

/* The job of that length, but for its weights. */
static job_t job_for(term_search_t *self, slong terms) {
    problem_t problem = self->request->problem;
    problem.terms = self->terms = terms;
    job_t job = request_job(self->request, &problem, NULL);
    job.monitor = &self->monitor;
    job.cutoff = self->request->tolerance;
    return job;
}

/* The rounded solution of that length. It has no table if the precision cannot store one, if the
 * fit fails, or if the bound is above the cutoff. */
static rounded_t fit_terms(term_search_t *self, slong terms, double cutoff) {
    job_t job = job_for(self, terms);
    arb_ptr w = request_weights(self->request, terms);
    job.w = w;
    job.cutoff = cutoff;
    rounded_t found = NOT_ROUNDED;
    if (request_validate_size(self->request, &job.problem, w, NULL) == ERFFIT_OK) {
        const erffit_status status = partitions_round(&found, &job, NULL);
        self->failures += status == ERFFIT_FAILED;
        self->longest = FLINT_MAX(self->longest, terms);
        if (status == ERFFIT_CANCELLED)
            self->status = cancelled(self->message);
    }
    weights_free(w, terms);
    /* With free weights, a lower bound holds for shorter tables too. */
    const bool covers_shorter =
        job.problem.weights == WEIGHTS_FREE || terms <= self->ruled_out + stride(self);
    if (found.bound > self->request->tolerance && covers_shorter && terms > self->ruled_out) {
        self->ruled_out = terms;
        self->bound = found.bound;
    }
    return found;
}

/* With free weights, rules out several N at once where the bound is still far above the tolerance.
 */
static void leap(term_search_t *self) {
    const slong terms = self->ruled_out;
    const scaling_t scaling = scaling_for(&self->request->problem);
    const double bits = log2(self->bound) - log2(self->request->tolerance);
    const double needed = bits / (PEAKS_PER_TERM * scaling_gain(&scaling, 2 * terms));
    const slong ahead =
        FLINT_MIN(terms + (slong)fmin(needed, (double)terms / 2), self->most_useful);
    if (ahead <= terms + 1)
        return;
    table_t *table = fit_terms(self, ahead, self->request->tolerance).table;
    if (table && table->problem.terms < ahead)
        self->most_useful = table->problem.terms;
    table_free(table);
}

/* Whether the table of `-n terms` reaches the tolerance, given that no shorter one does. */
static bool try_terms(term_search_t *self, slong terms) {
    const job_t job = job_for(self, terms);
    const bool is_free = shorter_applies(&job);
    if (is_free && terms > 1 && terms == self->ruled_out + 1)
        leap(self);
    rounded_t found = {NULL, INFINITY, self->bound, false};
    if (terms > self->ruled_out && self->status == ERFFIT_OK)
        found = fit_terms(self, terms, job.cutoff);
    if (!found.table && found.bound > job.cutoff) {
        self->unfinished =
            array_grow(self->unfinished, self->unfinished_count, sizeof(unfinished_t));
        self->unfinished[self->unfinished_count++] = (unfinished_t){terms, found.bound};
    }
    if (is_free && self->status == ERFFIT_OK)
        self->status =
            shorter_offer_pairs(&found.table, &self->is_last, &job, found.bound, self->message);
    self->is_last = self->is_last || (found.table && found.table->problem.terms < terms);
    if (rounded_error(found.table) > job.cutoff) {
        rounded_keep_better(&self->closest, found.table);
        return false;
    }
    table_free(self->answer.table);
    self->answer = found;
    return true;
}

/* The bits of the tolerance, counted from the scale of the problem. */
static slong tolerance_bits(const request_t *request) {
    return (slong)ceil(log2(scaling_for(&request->problem).unit) - log2(request->tolerance));
}

static void add_advice(buffer_t *text, const term_search_t *self, slong most) {
    const request_t *request = self->request;
    const problem_t *problem = &request->problem;
    const slong bits = FLINT_MAX(tolerance_bits(request), problem->precision) + SPARE_BITS;
    const bool is_free = problem->weights == WEIGHTS_FREE;
    const bool needs_bits =
        self->ruled_out < most && bits <= MAX_BITS &&
        (request->method->proves_optimum || tolerance_bits(request) > problem->precision);
    if (!needs_bits && is_free && request->method->proves_optimum) {
        buffer_add(text, "; ask for less");
        return;
    }
    buffer_add(text, "; try");
    if (!request->method->proves_optimum)
        buffer_add(text, " --method exchange");
    if (needs_bits && bits <= DOUBLE_BITS)
        buffer_add(text, " --precision double");
    else if (needs_bits)
        buffer_add(text, " --precision %ld", (bits + 31) / 32 * 32);
    if (!is_free && request->method->proves_optimum)
        buffer_add(text, "%s --weights free, which needs far fewer terms",
                   needs_bits ? ", and" : "");
}

static erffit_status explain(const term_search_t *self, slong scanned, slong most) {
    const request_t *request = self->request;
    const problem_t *problem = &request->problem;
    buffer_t text = {0};
    buffer_add(&text, "no table found reaches %g", request->tolerance);
    if (problem->target->has_partition)
        buffer_add(&text, " with %s weights", weights_name(problem->weights));
    buffer_add(&text, " in %ld bits: tried every N up to %ld", problem->precision, scanned);
    if (self->is_last)
        buffer_add(&text, " (a larger N only splits their terms)");
    else if (self->longest > scanned)
        buffer_add(&text, " and its doublings up to %ld", self->longest);
    if (self->failures > 0)
        buffer_add(&text, ", of which %ld gave no table", self->failures);
    char error[NUMBER_TEXT_SIZE];
    if (self->closest)
        buffer_add(&text, "; the best found has %s, with N = %ld",
                   number_ceiling(error, self->closest->verdict.proved, 3),
                   self->closest->problem.terms);
    if (self->ruled_out > 0)
        buffer_add(&text, "; it is proved that no table%s reaches it with N up to %ld",
                   problem->weights == WEIGHTS_FREE ? "" : " in the intervals", self->ruled_out);
    add_advice(&text, self, most);
    message_set(self->message, "%s", text.text);
    flint_free(text.text);
    return ERFFIT_FAILED;
}

/* Doubles N from `low`, which is too few, until it is enough or cannot be stored; then bisects. */
static void search_long_tables(term_search_t *self, slong low, slong most) {
    while (self->status == ERFFIT_OK && low < most && low <= self->longest) {
        const slong high = self->answer.table ? self->answer.table->problem.terms : 0;
        if (high == low + 1)
            break;
        const slong terms = high ? (low + high) / 2 : FLINT_MIN(2 * low, most);
        if (!try_terms(self, terms))
            low = terms;
    }
}

/* A length that misses the tolerance may still have the best table, which the refusal names. */
static void finish_ruled_out(term_search_t *self) {
    const slong failures = self->failures;
    for (size_t i = self->unfinished_count; i-- > 0 && self->status == ERFFIT_OK;) {
        const double least = rounded_error(self->closest);
        if (self->unfinished[i].bound >= least)
            continue;
        const rounded_t found = fit_terms(self, self->unfinished[i].terms, least);
        rounded_keep_better(&self->closest, found.table);
        if (self->request->problem.weights == WEIGHTS_FREE && found.bound >= least)
            break;
    }
    self->failures = failures;
}

erffit_status terms_search(rounded_t *out, const request_t *request, erffit_message *message) {
    term_search_t self = {
        .request = request, .message = message, .answer = NOT_ROUNDED, .bound = NAN};
    self.monitor = (monitor_t){report, &self};
    const slong most = method_most_terms(request->method, &request->problem);
    self.most_useful = most;
    slong terms = 1;
    while (!try_terms(&self, terms) && self.status == ERFFIT_OK && !self.is_last &&
           terms + stride(&self) <= FLINT_MIN(most, SCANNED_TERMS))
        terms += stride(&self);
    if (!self.answer.table && terms == SCANNED_TERMS &&
        tolerance_bits(request) <= request->problem.precision + LONG_GAIN_BITS)
        search_long_tables(&self, terms, most);
    if (!self.answer.table)
        finish_ruled_out(&self);
    if (self.status == ERFFIT_OK && !self.answer.table)
        self.status = explain(&self, FLINT_MIN(terms, self.longest), most);
    table_free(self.closest);
    flint_free(self.unfinished);
    *out = self.answer;
    return self.status;
}
