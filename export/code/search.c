/* Each variant of each shape gives a sequence of programs of rising cost, one for each level of a
 * fixed scale of errors. The levels do not depend on the goal, which only says where to start. The
 * cheapest program that has not failed is tried next, and the programs for the whole line beside
 * those for the range. So neither a looser tolerance nor a range gives dearer code, unless a level
 * that is skipped after a failure would have held; tests/export/test_search.py looks for that. */
#include "export/code/search.h"

#include "base/array.h"
#include "export/program/evaluate.h"

enum { FINEST = -1, LEVELS_PER_HALVING = 6, DIRECTION_SAMPLES = 1500 };

/* A variant is given up once rounding alone is this many times what is wanted. */
#define HOPELESS 1.25
#define COARSE_TOP 256
/* A variant is proved in the search for the least bound only if its probes are below this share of
 * the best so far. */
#define PROMISING 0.9
/* A bound in ulp is reached in every binade, so a close one would take long. */
#define ULP_LENIENCY 1.1

/* In units of u. Above 1, each level and the 2u that rounding takes anyway add up to a fixed factor
 * times the last. */
static double level_at(int index) {
    return index >= 1 ? 2 * expm1(index * M_LN2 / LEVELS_PER_HALVING)
                      : ldexp(level_at(1), index - 1);
}

static int index_above(double level) {
    return (int)fmax(ceil(LEVELS_PER_HALVING * log2(1 + level / 2) - 0x1p-20), FINEST);
}

typedef struct {
    const shape_t *shape;
    int variant;
    bool ignores_range;
    int index; /* of its level; below FINEST once the sequence has ended */
    bool is_built;
    candidate_t candidate;
    double cost;
} sequence_t;

typedef struct {
    const design_t *design;
    double top; /* its least allowance, in units of u */
    sequence_t *sequences;
    size_t count;
} search_t;

static double scaled(double allowed, double factor, double u) {
    return fmax(allowed * factor, level_at(FINEST) * u);
}

/* An allowance for which no bound is wanted is not lowered. */
static design_t design_of(const search_t *self, const sequence_t *sequence) {
    design_t design = *self->design;
    const double u = unit_roundoff(design.goal.bits),
                 factor = level_at(sequence->index) / self->top;
    const double *wanted = design.goal.wanted;
    design.allowed.absolute = scaled(design.allowed.absolute, factor, u);
    if (wanted[ERROR_RELATIVE] > 0 || wanted[ERROR_ULP] > 0)
        design.allowed.relative = scaled(design.allowed.relative, factor, u);
    if (sequence->ignores_range) {
        design.goal.from = 0;
        design.goal.to = INFINITY;
    }
    return design;
}

/* Whether the program goes the function's way at a sample of points, but for rounding. */
static bool keeps_direction(const program_t *program, const goal_t *goal) {
    const function_t *function = goal->function;
    if (function->direction == 0 || function->family == FAMILY_INVERSE)
        return true;
    goal_t whole = *goal;
    whole.from = 0;
    whole.to = INFINITY;
    const double end = sampled_end(&whole), u = unit_roundoff(goal->bits);
    const bool is_relative = goal->wanted[ERROR_RELATIVE] > 0 || goal->wanted[ERROR_ULP] > 0;
    double highest = -INFINITY;
    for (int i = -DIRECTION_SAMPLES; i <= DIRECTION_SAMPLES; i++) {
        const double share = (double)i / DIRECTION_SAMPLES;
        const double x = in_type(end * share * (fabs(share) + 0.25) / 1.25, goal->bits);
        const double y = function->direction * program_value(program, x, false);
        const double size = fmax(fabs(y), is_relative ? least_normal(goal->bits) : 1);
        if (highest - y > 6 * u * size)
            return false;
        highest = isfinite(y) ? fmax(highest, y) : highest;
    }
    return true;
}

static void discard(sequence_t *self) {
    program_clear(&self->candidate.program);
    self->is_built = false;
}

static bool build_at_level(sequence_t *self, const design_t *design) {
    self->candidate = (candidate_t){.program = program_new(design->goal.bits)};
    const int result = self->shape->suits(design, self->variant)
                           ? self->shape->build(&self->candidate, design, self->variant)
                           : -1;
    self->is_built = result >= 0;
    if (!self->is_built) {
        discard(self);
        return false;
    }
    program_finish(&self->candidate.program, result);
    self->cost = program_cost(&self->candidate.program);
    return true;
}

static void search_init(search_t *self, const design_t *design, bool is_last_resort) {
    const goal_t *goal = &design->goal;
    const double top = fmin(design->allowed.absolute, design->allowed.relative);
    *self = (search_t){design, top / unit_roundoff(goal->bits), NULL, 0};
    const int index = index_above(fmin(top, COARSEST_RELATIVE) / unit_roundoff(goal->bits));
    const bool has_range =
        (goal->from > 0 || isfinite(goal->to)) && !goal->law->table && !is_last_resort;
    for (size_t i = 0; i < shape_count; i++)
        for (int j = 0; j < (has_range ? 2 : 1) * shapes[i]->variants; j++) {
            if (shapes[i]->is_last_resort != is_last_resort)
                continue;
            self->sequences = array_grow(self->sequences, self->count, sizeof *self->sequences);
            self->sequences[self->count++] = (sequence_t){.shape = shapes[i],
                                                          .variant = j % shapes[i]->variants,
                                                          .ignores_range = j >= shapes[i]->variants,
                                                          .index = is_last_resort ? FINEST : index};
        }
}

static void search_clear(search_t *self) {
    for (size_t i = 0; i < self->count; i++)
        discard(self->sequences + i);
    flint_free(self->sequences);
}

/* The sequence whose next program costs the least, or NULL. One that is not built yet costs at
 * least what its last did. */
static sequence_t *cheapest(search_t *self) {
    sequence_t *best = NULL;
    for (sequence_t *one = self->sequences; one < self->sequences + self->count; one++)
        if (one->index >= FINEST && (!best || one->cost < best->cost))
            best = one;
    return best;
}

static proof_t try_program(const program_t *program, const goal_t *goal, double level) {
    proof_t proof = probe_program(program, goal, level);
    if (proof.status == PROOF_HOLDS && !keeps_direction(program, goal))
        proof = (proof_t){.status = PROOF_REFUSED, .fault = "it steps back"};
    return proof.status == PROOF_HOLDS ? prove_program(program, goal, level) : proof;
}

/* After a failure, the next level is one that leaves room for the rounding that was seen. If the
 * miss is more than the level can explain, only the finest is still worth a trial. */
static void advance(sequence_t *self, const search_t *search, const proof_t *proof) {
    discard(self);
    const bool is_unexplained = proof->excess - 1 > 2 * level_at(self->index) / search->top;
    const int next = proof->rounding_excess > 1 || is_unexplained
                         ? FINEST
                         : index_above(search->top * (1 - proof->rounding_excess));
    /* Far above the unit roundoff, the finest level is of no use either. */
    const bool has_ended =
        proof->rounding_excess > HOPELESS || (next == FINEST && search->top > COARSE_TOP);
    self->index = has_ended ? FINEST - 1 : FLINT_MIN(self->index - 1, next);
}

static erffit_status search_among(proved_t *found, const design_t *design, bool is_last_resort) {
    search_t self;
    search_init(&self, design, is_last_resort);
    erffit_status status = ERFFIT_FAILED;
    for (sequence_t *next; status == ERFFIT_FAILED && (next = cheapest(&self));) {
        const design_t level = design_of(&self, next);
        if (monitor_cancels(design->goal.monitor, "fitting", 0)) {
            status = ERFFIT_CANCELLED;
        } else if (!next->is_built) {
            if (!build_at_level(next, &level))
                next->index = FINEST - 1;
        } else {
            found->proof =
                try_program(&next->candidate.program, &design->goal, design_level(&level));
            if (found->proof.status == PROOF_CANCELLED) {
                status = ERFFIT_CANCELLED;
            } else if (found->proof.status == PROOF_HOLDS) {
                found->candidate = next->candidate;
                next->candidate.program = (program_t){0};
                status = ERFFIT_OK;
            }
            advance(next, &self, &found->proof);
        }
    }
    search_clear(&self);
    return status;
}

erffit_status search_cheapest(proved_t *found, const design_t *design) {
    const erffit_status status = search_among(found, design, false);
    return status == ERFFIT_FAILED ? search_among(found, design, true) : status;
}

/* Builds each variant at its finest level. Its cost becomes the bound that its probes leave
 * possible. */
static void probe_finest(search_t *self, error_kind_t kind) {
    for (sequence_t *one = self->sequences; one < self->sequences + self->count; one++) {
        one->index = FINEST;
        const design_t level = design_of(self, one);
        proof_t proof = {.status = PROOF_REFUSED};
        if (!one->ignores_range && build_at_level(one, &level))
            proof =
                probe_program(&one->candidate.program, &self->design->goal, design_level(&level));
        one->cost = proof.bounds[kind];
        one->index = proof.status == PROOF_HOLDS ? FINEST : FINEST - 1;
    }
}

static erffit_status least_among(proved_t *best, const design_t *design, error_kind_t kind,
                                 bool is_last_resort) {
    search_t self;
    search_init(&self, design, is_last_resort);
    probe_finest(&self, kind);
    erffit_status status = ERFFIT_OK;
    for (sequence_t *next; status == ERFFIT_OK && (next = cheapest(&self)) &&
                           next->cost < PROMISING * best->proof.bounds[kind];) {
        const design_t level = design_of(&self, next);
        const proof_t proof =
            try_program(&next->candidate.program, &design->goal, design_level(&level));
        if (proof.status == PROOF_CANCELLED) {
            status = ERFFIT_CANCELLED;
        } else if (proof.status == PROOF_HOLDS && proof.bounds[kind] < best->proof.bounds[kind]) {
            program_clear(&best->candidate.program);
            *best = (proved_t){next->candidate, proof};
            next->candidate.program = (program_t){0};
        }
        next->index--;
    }
    search_clear(&self);
    return status;
}

erffit_status search_least(proved_t *found, const design_t *design, error_kind_t kind) {
    design_t trial = *design;
    trial.goal.wanted[kind] = INFINITY;
    trial.goal.leniency = kind == ERROR_ULP ? ULP_LENIENCY : CLOSE_LENIENCY;
    design_allow(&trial, kind, fmin(trial.allowed.absolute, unit_roundoff(design->goal.bits)));
    *found = (proved_t){0};
    found->proof.bounds[kind] = INFINITY;
    erffit_status status = least_among(found, &trial, kind, false);
    if (status == ERFFIT_OK)
        status = least_among(found, &trial, kind, true);
    if (status != ERFFIT_OK)
        program_clear(&found->candidate.program);
    return status == ERFFIT_OK && found->candidate.program.count == 0 ? ERFFIT_FAILED : status;
}
