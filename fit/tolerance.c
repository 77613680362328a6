/* The fewest terms that reach a tolerance. The optimum does not always fall as N grows, so every N
 * is tried up to SCANNED_TERMS, most of them only until their certificate rules them out. Beyond
 * that the number is doubled and then bisected. */
#include "fit/fit.h"
#include "fit/ruler.h"
#include "fit/solve.h"

enum {
    SCANNED_TERMS = 64,
    MOST_MISSES = 4, /* tables that fail although their optimum is far below the tolerance */
    FREE_PATIENCE =
        20, /* up to here, each further free term gives the rounding more to work with */
    /* An error this many bits below the last stored one is not looked for. */
    FIXED_GAIN_BITS = 24,
    FREE_GAIN_BITS = 40,
    SPARE_BITS = 8
};

#define LEAST_TOLERANCE 1e-240

typedef struct {
    const request *ask;
    const method *way;
    slong terms; /* now being tried */
    table *best; /* the shortest that reaches the tolerance */
    int misses;
    bool is_too_narrow; /* the precision has no table of that many terms */
    double closest;     /* the least error of those that did not */
} hunt;

static int report(void *context, const char *stage, double done) {
    const hunt *self = context;
    char label[64];
    snprintf(label, sizeof label, "N = %ld, %s", self->terms, stage);
    return monitor_cancels(&self->ask->monitor, label, done);
}

static erffit_status try_terms(hunt *self, slong terms, bool *reached, erffit_message *message) {
    problem task = self->ask->problem;
    task.terms = terms;
    arb_ptr w = stored_weights(self->ask, terms);
    job work = job_for(self->ask, &task, w);
    const monitor watch = {report, self};
    work.watch = &watch;
    work.cutoff = self->ask->tolerance;
    table *found = NULL;
    erffit_status status = ERFFIT_OK;
    self->is_too_narrow = fit_validate_size(self->ask, &task, w, NULL) != ERFFIT_OK;
    if (!self->is_too_narrow) {
        self->terms = terms;
        status = solve_and_finish(&found, &work, message);
    }
    stored_weights_free(w, terms);
    *reached = found && found->verdict.proved <= work.cutoff;
    if (*reached) {
        table_free(self->best);
        self->best = found;
    } else if (found) {
        self->misses += !(found->verdict.optimum_at_least > work.cutoff / 4);
        self->closest = fmin(self->closest, found->verdict.proved);
        table_free(found);
    }
    return status;
}

/* At this precision, rounding costs a small share of the tolerance. */
static slong bits_for(const request *ask) {
    const double bits = log2(ruler_for(&ask->problem).unit) - log2(ask->tolerance);
    return (slong)ceil(bits) + SPARE_BITS;
}

/* `hunted` says what was tried, and may be empty. */
static erffit_status blame_precision(const request *ask, const char *hunted,
                                     erffit_message *message) {
    const slong bits = FLINT_MAX(bits_for(ask), ask->problem.precision + SPARE_BITS);
    char enough[NUMBER_TEXT_SIZE] = "double";
    if (bits > DOUBLE_BITS)
        snprintf(enough, sizeof enough, "%ld", FLINT_MIN((bits + 31) / 32 * 32, MAX_BITS));
    return give_up(message,
                   "a precision of %ld bits cannot hold an error of %g%s; --precision %s can hold "
                   "it, if enough terms reach it%s",
                   ask->problem.precision, ask->tolerance, hunted, enough,
                   ask->problem.weights == WEIGHTS_FREE ? ""
                                                        : " (--weights free needs the fewest)");
}

static erffit_status explain(const hunt *self, erffit_message *message) {
    const request *ask = self->ask;
    const bool is_exchange = self->way == &exchange_method;
    char hunted[96];
    snprintf(hunted, sizeof hunted, " in any table tried (up to %ld terms; the best had %.3g)",
             self->terms, self->closest);
    if ((self->misses > 0 || self->is_too_narrow) &&
        (is_exchange || bits_for(ask) > ask->problem.precision + SPARE_BITS))
        return blame_precision(ask, isfinite(self->closest) ? hunted : "", message);
    if (!is_exchange)
        return give_up(message,
                       "the %s method got no nearer to %g than %.3g, with up to %ld terms; use "
                       "--method exchange",
                       self->way->name, ask->tolerance, self->closest, self->terms);
    return give_up(message, "no table of up to %ld terms with %s weights reaches %g; %s",
                   self->terms, weights_name(ask->problem.weights), ask->tolerance,
                   ask->problem.weights == WEIGHTS_FREE ? "ask for less" : "try --weights free");
}

/* What rounding leaves of the error falls as 1/N with equal weights, so their hunt goes on. */
static bool is_hopeless(const hunt *self) {
    const weights_kind weights = self->ask->problem.weights;
    const bool goes_on =
        self->way == &exchange_method &&
        (weights == WEIGHTS_EQUAL || (weights == WEIGHTS_FREE && self->terms < FREE_PATIENCE));
    return !self->best && (self->is_too_narrow || (self->misses >= MOST_MISSES && !goes_on));
}

erffit_status solve_tolerance(table **out, const request *ask, erffit_message *message) {
    *out = NULL;
    if (ask->tolerance < LEAST_TOLERANCE)
        return give_up(message, "no precision holds an error below %g here; ask for less",
                       LEAST_TOLERANCE);
    const slong gain = ask->problem.weights == WEIGHTS_FREE ? FREE_GAIN_BITS : FIXED_GAIN_BITS;
    if (bits_for(ask) - SPARE_BITS > ask->problem.precision + gain)
        return blame_precision(ask, "", message);
    hunt self = {.ask = ask, .way = method_find(request_method(ask)), .closest = INFINITY};
    const slong most = most_terms(self.way, &ask->problem);
    const slong stride = ask->problem.weights == WEIGHTS_TERNARY ? 2 : 1;
    erffit_status status = ERFFIT_OK;
    slong low = 1 - stride; /* too few */
    while (status == ERFFIT_OK && low < most && !is_hopeless(&self)) {
        const slong high = self.best ? self.best->problem.terms : 0;
        if (high == low + stride)
            break;
        const slong terms = high                  ? (low + high) / 2
                            : low < SCANNED_TERMS ? low + stride
                                                  : FLINT_MIN(2 * low, most);
        bool reached;
        status = try_terms(&self, terms, &reached, message);
        low = reached ? low : terms;
    }
    if (status == ERFFIT_OK && !self.best)
        status = explain(&self, message);
    if (status == ERFFIT_OK)
        *out = self.best;
    else
        table_free(self.best);
    return status;
}
