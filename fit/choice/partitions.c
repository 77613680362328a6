/* Branch and bound over the partitions. A node is a partition into fewer terms, some of which may
 * be split further. Its children each split one of those terms and close the ones before it, so
 * every partition is reached once. */
#include "fit/choice/partitions.h"

#include "fit/choice/refinements.h"
#include "model/partition.h"

enum {
    MOST_PARTS = 16, /* more terms than method_most_terms allows for these weights */
    /* Of the partitions whose unrounded error is below the best rounded one, at most this many are
       rounded, the best first. That is all of them up to 9 binary or 13 ternary terms. Each costs
       about ten times as much as ruling one out. */
    MOST_ROUNDED = 1430,
    /* A node's own bound costs about as much as ruling out this many partitions one by one. */
    NODE_COST = 8
};

typedef struct {
    slong terms;
    ulong denominators[MOST_PARTS]; /* of the weights */
    bool may_split[MOST_PARTS];
} node_t;

typedef struct {
    job_t job; /* of one partition; its cutoff falls as better tables are found */
    const monitor_t *monitor;
    erffit_message *message;
    erffit_status status;
    slong parts;
    arb_ptr w;
    const char *stage;
    double total, done; /* partitions */
    double bound;       /* the least of the partitions passed so far; NaN if one has none */
    uint64_t evaluations;
    solution_t *shortlist; /* the best solutions so far, by rising error */
    bool *is_rounded;      /* for each of them */
    slong count, capacity;
    bool rounds;
    table_t *best; /* the best rounded table so far */
} partition_search_t;

/* The partitions of the job's length that the node leads to. With u terms that may be split and r
 * splits to go, it is the Fuss–Catalan number u/(u + pr) · C(u + pr, r). */
static double count_partitions(const partition_search_t *self, const node_t *node) {
    const slong splits = (self->job.problem.terms - node->terms) / (self->parts - 1);
    slong open = 0;
    for (slong n = 0; n < node->terms; n++)
        open += node->may_split[n];
    const slong size = open + self->parts * splits;
    double count = splits == 0 ? 1 : (double)open / (double)size;
    for (slong i = 0; i < splits; i++)
        count *= (double)(size - i) / (double)(i + 1);
    return round(count);
}

static int report(void *context, const char *stage, double done) {
    (void)stage, (void)done;
    const partition_search_t *self = context;
    return monitor_cancels(self->monitor, self->stage, self->done / self->total);
}

static void pass(partition_search_t *self, double partitions, double bound) {
    self->done += partitions;
    self->bound = isnan(bound) || isnan(self->bound) ? NAN : fmin(bound, self->bound);
}

static void round_listed(partition_search_t *self, slong i) {
    self->status =
        rounded_offer(&self->best, self->shortlist + i, self->job.monitor, self->message);
    self->is_rounded[i] = true;
    self->job.cutoff = fmin(self->job.cutoff, rounded_error(self->best));
}

/* Takes over the solution. The best so far is rounded at once, since that lowers the cutoff. */
static void add_to_shortlist(partition_search_t *self, solution_t found) {
    slong i = self->count++;
    for (; i > 0 && found.error < self->shortlist[i - 1].error; i--) {
        self->shortlist[i] = self->shortlist[i - 1];
        self->is_rounded[i] = self->is_rounded[i - 1];
    }
    self->shortlist[i] = found;
    self->is_rounded[i] = false;
    if (self->count > self->capacity)
        table_free(self->shortlist[--self->count].exact);
    if (self->count == self->capacity)
        self->job.cutoff = fmin(self->job.cutoff, self->shortlist[self->count - 1].error);
    if (i == 0 && self->rounds)
        round_listed(self, 0);
}

static void solve_partition(partition_search_t *self) {
    solution_t found = NO_SOLUTION;
    const erffit_status status = self->job.method->solve(&found, &self->job, self->message);
    /* The node equations often have no solution; any other failure leaves the answer open. */
    if (status != ERFFIT_OK && !(status == ERFFIT_FAILED && self->job.method->validate_nodes))
        self->status = status;
    pass(self, 1, found.bound);
    if (found.exact) {
        self->evaluations += found.exact->origin.evaluations;
        add_to_shortlist(self, found);
    }
}

/* The witness is the node's own optimum without the side, whose bound holds for a side too. */
static void find_witness(refinements_t *witness, partition_search_t *self, const node_t *node) {
    job_t job = self->job;
    job.problem.terms = node->terms;
    job.problem.side = SIDE_BOTH;
    job.cutoff = INFINITY;
    solution_t found;
    erffit_status status = job.method->solve(&found, &job, NULL);
    if (status == ERFFIT_OK && found.bound > 0)
        status = refinements_init(witness, found.exact, job.monitor);
    if (status == ERFFIT_CANCELLED)
        self->status = cancelled(self->message);
    table_free(found.exact);
}

/* The term to split next: the first whose split alone escapes the witness's bound, or else the
 * first that may be split; or −1. */
static slong next_split(const node_t *node, const refinements_t *witness) {
    slong first = -1;
    for (slong n = 0; n < node->terms; n++) {
        if (!node->may_split[n])
            continue;
        bool alone[MOST_PARTS] = {false};
        alone[n] = true;
        if (isnan(refinements_bound(witness, alone)))
            return n;
        first = first < 0 ? n : first;
    }
    return first;
}

static node_t split_term(const node_t *node, slong which, slong parts) {
    node_t child = {0};
    for (slong n = 0; n < node->terms; n++) {
        const slong copies = n == which ? parts : 1;
        for (slong i = 0; i < copies; i++, child.terms++) {
            child.denominators[child.terms] = node->denominators[n] * (ulong)copies;
            child.may_split[child.terms] = node->may_split[n];
        }
    }
    return child;
}

static void explore(partition_search_t *self, node_t node) {
    const problem_t *problem = &self->job.problem;
    if (report(self, "", 0)) {
        self->status = cancelled(self->message);
        return;
    }
    for (slong n = 0; n < node.terms; n++)
        partition_unit_fraction(self->w + n, node.denominators[n], problem->precision);
    /* Binary weights are stored exactly, so the intervals of a split term lie inside its own.
     * Ternary weights are rounded, and theirs need not. */
    const bool is_whole = node.terms == problem->terms, is_nested = self->parts == 2;
    if ((is_whole || is_nested) &&
        partition_first_empty(self->w, node.terms, problem->precision) >= 0) {
        pass(self, count_partitions(self, &node), INFINITY);
        return;
    }
    if (is_whole) {
        solve_partition(self);
        return;
    }
    refinements_t witness = {.level = NAN};
    if (is_nested && self->job.method->proves_optimum && count_partitions(self, &node) > NODE_COST)
        find_witness(&witness, self, &node);
    for (slong n; self->status == ERFFIT_OK && (n = next_split(&node, &witness)) >= 0;) {
        const double bound = refinements_bound(&witness, node.may_split);
        if (bound > self->job.cutoff) {
            pass(self, count_partitions(self, &node), bound);
            break;
        }
        explore(self, split_term(&node, n, self->parts));
        node.may_split[n] = false;
    }
    refinements_clear(&witness);
}

/* No stored table is below the unrounded optimum of its partition. */
static void round_shortlist(partition_search_t *self) {
    self->stage = "rounding partitions";
    self->total = (double)self->count;
    for (slong i = 1; i < self->count && self->status == ERFFIT_OK &&
                      self->shortlist[i].error < rounded_error(self->best);
         i++) {
        self->done = (double)i;
        if (!self->is_rounded[i])
            round_listed(self, i);
    }
}

static erffit_status explain_no_solution(const partition_search_t *self) {
    if (self->job.method->validate_nodes)
        return give_up(self->message, "no partition has a solution of the node equations in its "
                                      "intervals; try other nodes");
    if (isinf(self->bound))
        return give_up(self->message,
                       "%ld bits are too few for the intervals of any partition; raise --precision",
                       self->job.problem.precision);
    return ERFFIT_OK;
}

/* *out is the best unrounded solution. *rounded is the best rounded table; if `rounded` is NULL,
 * none is rounded. */
static erffit_status search(solution_t *out, table_t **rounded, const job_t *job,
                            erffit_message *message) {
    const slong capacity = rounded ? MOST_ROUNDED : 1;
    partition_search_t self = {.job = *job,
                               .monitor = job->monitor,
                               .message = message,
                               .parts = split_parts(job->problem.weights),
                               .w = _arb_vec_init(job->problem.terms),
                               .stage = "partitions",
                               .bound = INFINITY,
                               .shortlist = flint_calloc((size_t)capacity + 1, sizeof(solution_t)),
                               .is_rounded = flint_calloc((size_t)capacity + 1, sizeof(bool)),
                               .capacity = capacity,
                               .rounds = rounded != NULL};
    const erffit_message warnings = message ? *message : (erffit_message){{0}};
    const monitor_t monitor = {report, &self};
    const node_t root = {1, {1}, {true}};
    self.total = count_partitions(&self, &root);
    self.job.w = self.w;
    self.job.monitor = &monitor;
    self.job.budget = FLINT_MAX(1, job->budget / (uint64_t)self.total);
    explore(&self, root);
    round_shortlist(&self);
    if (self.status == ERFFIT_OK && self.count == 0)
        self.status = explain_no_solution(&self);

    const bool has_solution = self.status == ERFFIT_OK && self.count > 0;
    *out = has_solution ? self.shortlist[0] : NO_SOLUTION;
    if (self.status == ERFFIT_OK) {
        out->bound = self.bound;
        message_set(message, "%s", warnings.text);
    }
    if (has_solution && rounded && self.best) {
        self.best->origin.evaluations = self.evaluations;
        *rounded = self.best;
    } else {
        table_free(self.best);
    }
    for (slong i = has_solution; i < self.count; i++)
        table_free(self.shortlist[i].exact);
    flint_free(self.shortlist);
    flint_free(self.is_rounded);
    _arb_vec_clear(self.w, job->problem.terms);
    return self.status;
}

static bool has_choice(const job_t *job) {
    return !job->w && split_parts(job->problem.weights) > 0;
}

erffit_status partitions_solve(solution_t *out, const job_t *job, erffit_message *message) {
    return has_choice(job) ? search(out, NULL, job, message)
                           : job->method->solve(out, job, message);
}

/* Which partitions are rounded, and how long each is searched, depends on the cutoff. So that the
 * table does not, the job's cutoff only decides whether there is one to look for. */
static erffit_status round_partitions(solution_t *found, table_t **rounded, const job_t *job,
                                      erffit_message *message) {
    if (isfinite(job->cutoff) && job->method->proves_optimum) {
        const erffit_status status = search(found, NULL, job, message);
        if (status != ERFFIT_OK || !found->exact)
            return status;
        table_free(found->exact);
    }
    job_t whole = *job;
    whole.cutoff = INFINITY;
    return search(found, rounded, &whole, message);
}

erffit_status partitions_round(rounded_t *out, const job_t *job, erffit_message *message) {
    *out = NOT_ROUNDED;
    solution_t found = NO_SOLUTION;
    erffit_status status = has_choice(job) ? round_partitions(&found, &out->table, job, message)
                                           : job->method->solve(&found, job, message);
    if (status == ERFFIT_OK && found.exact && !has_choice(job))
        status = rounded_offer(&out->table, &found, job->monitor, message);
    if (status == ERFFIT_OK && found.exact && !out->table)
        status = give_up(message,
                         "no table near the one found stays on its side in %ld bits; raise "
                         "--precision",
                         job->problem.precision);
    out->error = found.error;
    out->bound = found.bound;
    out->is_best = found.is_best;
    table_free(found.exact);
    return status;
}
