#include "fit/choice/shorter.h"

#include "fit/choice/partitions.h"
#include "fit/rounding/pairs.h"

/* An error near 1 may be a relative one that has saturated, and that a term less does not raise. */
#define SMALL_ERROR 0.01

/* The optimum falls by more than this factor with each term. It falls most slowly for the target q
 * on a range from 0, by 1.22 with the 64th term. */
#define LEAST_FALL 1.15

bool shorter_applies(const job_t *job) {
    return job->problem.weights == WEIGHTS_FREE && job->method->proves_optimum;
}

/* A shorter job that fails gives no candidate, and is no failure of the fit. */
static erffit_status unless_cancelled(erffit_status status, erffit_message *message) {
    return status == ERFFIT_CANCELLED ? cancelled(message) : ERFFIT_OK;
}

erffit_status shorter_offer_pairs(table_t **best, bool *is_last, const job_t *job, double bound,
                                  erffit_message *message) {
    const double goal = pairs_goal(&job->problem);
    *is_last = false;
    if (!job->problem.target->has_partition || job->problem.terms % 2 != 0 || bound > goal)
        return ERFFIT_OK;
    job_t half = *job;
    half.problem.terms /= 2;
    half.cutoff = goal;
    solution_t found;
    erffit_status status = job->method->solve(&found, &half, NULL);
    table_t *paired = NULL;
    if (status == ERFFIT_OK && found.error <= goal)
        status = round_in_pairs(&paired, found.exact, found.error, job->monitor, NULL);
    table_free(found.exact);
    *is_last = paired && paired->verdict.keeps_side && paired->verdict.proved <= goal;
    rounded_keep_better(best, paired);
    return unless_cancelled(status, message);
}

/* The same function with more terms: the heaviest is halved, which is exact, until there are
 * enough. So the verdict still holds. */
static table_t *lengthen(const table_t *source, slong terms) {
    table_t *table = table_copy(source);
    slong count = source->problem.terms;
    _arb_vec_clear(table->k, count);
    _arb_vec_clear(table->w, count);
    table->problem.terms = terms;
    table->k = _arb_vec_init(terms);
    table->w = _arb_vec_init(terms);
    _arb_vec_set(table->k, source->k, count);
    _arb_vec_set(table->w, source->w, count);
    for (; count < terms; count++) {
        slong heaviest = 0;
        for (slong n = 1; n < count; n++)
            heaviest = arb_gt(table->w + n, table->w + heaviest) ? n : heaviest;
        arb_mul_2exp_si(table->w + heaviest, table->w + heaviest, -1);
        for (slong n = count; n > heaviest; n--) {
            arb_set(table->k + n, table->k + n - 1);
            arb_set(table->w + n, table->w + n - 1);
        }
    }
    snprintf(table->origin.stopped, sizeof table->origin.stopped,
             "no longer table rounded better than that of -n %ld, so its terms were split",
             source->problem.terms);
    return table;
}

typedef struct {
    const monitor_t *monitor;
    job_t job;
} shorter_search_t;

static int report(void *context, const char *stage, double done) {
    const shorter_search_t *self = context;
    char label[64];
    snprintf(label, sizeof label, "trying N = %ld, %s", self->job.problem.terms, stage);
    return monitor_cancels(self->monitor, label, done);
}

/* Whether the table is so near the optimum of its own length that no shorter one can be better. */
static bool beats_shorter(const rounded_t *found, const job_t *job) {
    const bool ended_early = found->table && found->table->problem.terms < job->problem.terms;
    const double optimum = ended_early ? found->error : found->bound;
    return optimum > 0 && rounded_error(found->table) <= fmin(LEAST_FALL * optimum, SMALL_ERROR);
}

static erffit_status find_best(rounded_t *found, const job_t *job, erffit_message *message) {
    const slong terms = job->problem.terms;
    shorter_search_t self = {job->monitor, *job};
    const monitor_t monitor = {report, &self};
    self.job.monitor = &monitor;
    slong *length = &self.job.problem.terms;
    table_t *best = NULL;
    erffit_status status = ERFFIT_OK;
    bool is_last = false;
    for (*length = 0; *length < terms && !is_last && status == ERFFIT_OK;) {
        ++*length;
        status = shorter_offer_pairs(&best, &is_last, &self.job, found->bound, message);
    }
    if (*length == terms) {
        *length = (found->table ? found->table->problem.terms : terms) - 1;
        rounded_keep_better(&best, found->table);
    } else {
        table_free(found->table);
    }
    /* A lower bound for n terms holds for fewer too. */
    for (bool is_ruled_out = false; *length > 0 && !is_ruled_out && status == ERFFIT_OK;
         --*length) {
        self.job.cutoff = rounded_error(best);
        rounded_t shorter;
        status = unless_cancelled(partitions_round(&shorter, &self.job, NULL), message);
        is_ruled_out = shorter.bound >= self.job.cutoff;
        rounded_keep_better(&best, shorter.table);
    }
    found->table = best;
    return status;
}

erffit_status shorter_choose(rounded_t *found, const job_t *job, erffit_message *message) {
    const erffit_status status =
        beats_shorter(found, job) ? ERFFIT_OK : find_best(found, job, message);
    table_t *best = found->table;
    if (best && best->problem.terms < job->problem.terms) {
        found->table = lengthen(best, job->problem.terms);
        table_free(best);
    }
    return status;
}
