#include "tests/unit/mutants.h"

#include "export/export.h"
#include "export/program/evaluate.h"
#include "export/proof/prove.h"
#include "export/proof/sum_error.h"
#include "tests/unit/prover_support.h"
#include "tests/unit/support.h"

enum { SPREAD = 400, NEAR_WORST = 200, NEIGHBOURS = 3, MOST_POINTS = 20000 };

/* A proof may ask its monitor so often; a mutant that needs more is left undecided. */
enum { MOST_CALLS = 24 };

/* Mutation */

typedef enum { SLIGHTLY, MUCH, THRESHOLD, OPERATION, OPERAND, TERM, CHANGES } change_t;

static double changed(double x, change_t change, int bits, flint_rand_t random) {
    const int digits =
        change == SLIGHTLY ? bits - 2 - random_below(random, 10) : random_below(random, 8);
    const double y =
        in_type(x + ldexp(x == 0 ? 1 : x, -digits) * (2 * random_share(random) - 1), bits);
    return y != x ? y : next_in_type(x, 0, bits);
}

static bool compares(operation_t operation) {
    return operation == OP_LESS || (operation >= OP_CLAMP && operation <= OP_MAX);
}

static sum_t *changed_sum(const sum_t *source, int bits, flint_rand_t random) {
    sum_t *sum = flint_malloc(sizeof *sum);
    *sum = *source;
    sum->weights = copy_of(source->weights, sum->count);
    sum->rates = copy_of(source->rates, sum->count);
    sum->limits = copy_of(source->limits, sum->count);
    double *lists[] = {sum->weights, sum->rates, sum->limits};
    double *number =
        lists[random_below(random, sum->limits ? 3 : 2)] + random_below(random, (int)sum->count);
    *number = changed(*number, random_below(random, 2) ? SLIGHTLY : MUCH, bits, random);
    sum_prepare(sum);
    return sum;
}

/* Tries to make that change in a random step. A changed sum is left in *sum. */
static bool mutate(program_t *program, sum_t **sum, change_t change, flint_rand_t random) {
    const int index = 1 + random_below(random, program->count - 1);
    step_t *step = program->steps + index;
    const int count = operand_count(step->operation);
    if (count == 0 || (change == TERM && step->operation != OP_SUM))
        return false;
    int *operand = step->operands + random_below(random, count);
    step_t *constant = program->steps + *operand;
    if (change == TERM) {
        step->sum = *sum = changed_sum(step->sum, program->bits, random);
    } else if (change == OPERAND) {
        const int other =
            index - 1 - random_below(random, random_below(random, 2) ? FLINT_MIN(index, 6) : index);
        if (other == *operand)
            return false;
        *operand = other;
    } else if (change == OPERATION) {
        const operation_t other = (operation_t)random_below(random, OPERATION_COUNT);
        if (other == step->operation || other == OP_SUM || operand_count(other) == 0 ||
            operand_count(other) > count)
            return false;
        step->operation = other;
    } else {
        if (constant->operation != OP_CONSTANT || !isfinite(constant->value) ||
            compares(step->operation) != (change == THRESHOLD))
            return false;
        const change_t size = change != THRESHOLD       ? change
                              : random_below(random, 3) ? MUCH
                                                        : SLIGHTLY;
        constant->value = changed(constant->value, size, program->bits, random);
    }
    return true;
}

/* Sampling */

typedef struct {
    double x;
    arb_t value, size;
    bool is_in_range;
} point_t;

/* Inputs in the domain, with their true values. */
typedef struct {
    goal_t goal;
    inputs_t domain, sides[2];
    point_t *points;
    int count;
} sample_t;

static void add_point(sample_t *self, double near) {
    const goal_t *goal = &self->goal;
    const double x = in_type(near, goal->bits);
    /* A table may jump at 0. */
    if (!(self->domain.first <= x && x <= self->domain.last) || (goal->law->table && x == 0))
        return;
    assert_true(self->count < MOST_POINTS);
    point_t *point = self->points + self->count++;
    const inputs_t side = self->sides[x > goal->function->centre.x];
    *point = (point_t){.x = x, .is_in_range = side.first <= x && x <= side.last};
    arb_init(point->value);
    arb_init(point->size);
    LOCAL(arb, ball);
    arb_set_d(ball, x);
    true_value(point->value, point->size, goal->function, goal->law->table, ball);
}

static void keep_points(sample_t *self, int count) {
    for (; self->count > count; self->count--) {
        arb_clear(self->points[self->count - 1].value);
        arb_clear(self->points[self->count - 1].size);
    }
}

static void add_neighbours(sample_t *self, double x) {
    for (int i = 0; i < NEIGHBOURS; i++)
        x = next_in_type(x, -INFINITY, self->goal.bits);
    for (int i = 0; i <= 2 * NEIGHBOURS; i++) {
        add_point(self, x);
        x = next_in_type(x, INFINITY, self->goal.bits);
    }
}

static int by_input(const void *a, const void *b) {
    const double x = ((const point_t *)a)->x, y = ((const point_t *)b)->x;
    return (x > y) - (x < y);
}

/* In rising order: inputs over the normal variable and over all exponents, and the ends. */
static sample_t sample_new(const goal_t *goal, flint_rand_t random) {
    sample_t self = {.goal = *goal,
                     .domain = goal_domain(goal),
                     .sides = {goal_inputs(goal, -1), goal_inputs(goal, 1)},
                     .points = flint_malloc(MOST_POINTS * sizeof(point_t))};
    const int range = exponent_range(goal->bits);
    for (int i = 0; i < 2 * SPREAD; i++) {
        const double sign = i % 2 ? -1 : 1, share = random_share(random);
        add_point(&self, input_at(goal, sign * sqrt(1.7 * range) * share * share));
        if (i < SPREAD / 2)
            add_point(&self, ldexp(sign * (1 + share),
                                   range - random_below(random, 2 * range + goal->bits)));
    }
    const double ends[] = {self.domain.first,   self.sides[0].first, self.sides[0].last,
                           self.sides[1].first, self.sides[1].last,  self.domain.last};
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        add_neighbours(&self, ends[i]);
    qsort(self.points, (size_t)self.count, sizeof *self.points, by_input);
    return self;
}

/* A hash of how all the comparisons fall at x. */
static uint64_t path_at(const program_t *program, double x) {
    double *values = flint_malloc((size_t)program->count * sizeof *values);
    uint64_t path = 0;
    values[INPUT] = x;
    for (int i = 1; i < program->count; i++) {
        const step_t *step = program->steps + i;
        const double a = values[step->operands[0]], b = values[step->operands[1]];
        values[i] = step_value(step, program->bits, false, a, b, values[step->operands[2]]);
        if (compares(step->operation))
            path = 3 * path + ((step->operation == OP_CLAMP ? fabs(a) : a) < b);
    }
    flint_free(values);
    return path;
}

/* Finds by bisection each input between `low` and `high` at which the path changes. */
static void add_thresholds(sample_t *self, const program_t *program, double low, double high) {
    if (path_at(program, low) == path_at(program, high))
        return;
    const double middle = in_type(low / 2 + high / 2, program->bits);
    if (low < middle && middle < high) {
        add_thresholds(self, program, low, middle);
        add_thresholds(self, program, middle, high);
    } else {
        add_neighbours(self, low);
    }
}

/* Fails unless the proof covers each point. Returns the greatest error in the range. */
static double check_points(const sample_t *self, const program_t *program, const proof_t *proof,
                           error_kind_t main, const char *label) {
    const goal_t *goal = &self->goal;
    double worst = 0;
    for (const point_t *point = self->points; point < self->points + self->count; point++)
        for (int is_fused = 0; is_fused <= goal->arithmetic->may_fuse; is_fused++) {
            const double y = program_value(program, point->x, is_fused);
            for (error_kind_t kind = 0; kind < ERROR_KINDS; kind++) {
                if (point->is_in_range ? goal->wanted[kind] == 0 : kind != ERROR_ABSOLUTE)
                    continue;
                const double bound = point->is_in_range ? proof->bounds[kind] : proof->outside;
                const double error =
                    measured_error(goal, kind, point->x, y, point->value, point->size);
                if (!(error <= bound))
                    fail_msg("%s: the error at %a in measure %d is %.9g, but %.9g is proved", label,
                             point->x, (int)kind, error, bound);
                worst = kind == main && point->is_in_range ? fmax(worst, error) : worst;
            }
        }
    return worst;
}

/* The same, with the program's thresholds and the inputs that the proof found worst. */
static double check_proof(sample_t *self, const program_t *program, const proof_t *proof,
                          error_kind_t main, const char *label, flint_rand_t random) {
    const int shared = self->count;
    for (int i = 1; i < shared; i++)
        add_thresholds(self, program, self->points[i - 1].x, self->points[i].x);
    for (int i = 0; i < NEAR_WORST; i++)
        add_point(self,
                  proof->worst_from + random_share(random) * (proof->worst_to - proof->worst_from));
    const double worst = check_points(self, program, proof, main, label);
    keep_points(self, shared);
    return worst;
}

/* The mutants of exports */

static int is_too_long(void *calls, const char *stage __attribute__((unused)),
                       double done __attribute__((unused))) {
    return ++*(int *)calls > MOST_CALLS;
}

static void try_mutants(tally_t *tally, const routine_t *routine, const law_t *law, int count,
                        flint_rand_t random) {
    int calls;
    const monitor_t monitor = {is_too_long, &calls};
    goal_t goal = routine->goal;
    goal.law = law;
    goal.monitor = &monitor;
    goal.wanted[ERROR_ABSOLUTE] = goal.wanted[routine->kind] = INFINITY;
    sample_t sample = sample_new(&goal, random);
    for (int i = 0; i < count; i++) {
        program_t program = program_copy(&routine->program);
        sum_t *sum = NULL;
        change_t change = (change_t)random_below(random, CHANGES);
        for (int tries = 1; !mutate(&program, &sum, change, random); tries++)
            change = tries % 1000 ? change : SLIGHTLY;
        calls = 0;
        const proof_t proof = prove_program(&program, &goal, unit_roundoff(goal.bits));
        tally->made++;
        if (proof.status == PROOF_HOLDS) {
            char label[64];
            snprintf(label, sizeof label, "%s, mutant %d, change %d", routine->name, i, change);
            const double worst =
                check_proof(&sample, &program, &proof, routine->kind, label, random);
            tally->proved++;
            tally->close += proof.bounds[routine->kind] <= 4 * worst;
        }
        sum_free(sum);
        program_clear(&program);
    }
    keep_points(&sample, 0);
    flint_free(sample.points);
}

void check_mutants(tally_t *tally, const char *options, const char *table_options, int count) {
    const char *rounds = getenv("PROVER_ROUNDS");
    request_t request;
    request_from(&request, options);
    table_t *table = table_options ? table_fitted(table_options) : NULL;
    export_file_t file;
    erffit_message message = {""};
    if (export_prepare(&file, (const table_t *const *)&table, table != NULL, &request, &message) !=
        ERFFIT_OK)
        fail_msg("%s: %s", options, message.text);
    const code_t *code = file.items;
    law_t law = code->stored ? law_of_table(code->stored) : true_law;
    flint_rand_t random;
    flint_rand_init(random);
    for (int i = 0; i < code->routine_count; i++)
        try_mutants(tally, code->routines + i, &law,
                    count * (rounds ? (int)strtol(rounds, NULL, 10) : 1), random);
    flint_rand_clear(random);
    law_clear(&law);
    export_clear(&file);
    table_free(table);
    request_clear(&request);
}
