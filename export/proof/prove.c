#include "export/proof/prove.h"

#include "export/proof/cover.h"
#include "export/proof/form.h"
#include "export/proof/special.h"

enum {
    PROBES = 20,         /* on each side */
    MODEL_BITS = 8,      /* beyond those of the type */
    AMPLIFIED_BITS = 12, /* a step's error may grow by so many bits on its way to the result */
};

#define PROBE_WIDTH 0x1p-14
/* The error outside the range is only bounded roughly. */
#define OUTSIDE_LENIENCY 1.5

static slong model_bits(const goal_t *goal, double error) {
    return (slong)fmin(goal->bits, AMPLIFIED_BITS - log2(fmin(error, 0x1p-4))) + MODEL_BITS;
}

static void cover_all(cover_t *cover, inputs_t inputs) {
    if (inputs.first <= inputs.last)
        cover_inputs(cover, inputs.first, inputs.last);
}

/* The probes crowd towards the start of the range, where most is going on. */
static void probe_side(cover_t *cover, inputs_t inputs, int side) {
    const goal_t *goal = &cover->goal;
    const function_t *function = goal->function;
    const int sign = function->family == FAMILY_INVERSE ? side * function->direction : side;
    const double end = sampled_end(goal);
    for (int i = 1; i <= PROBES && inputs.first <= inputs.last; i++) {
        const double t = goal->from + (end - goal->from) * pow((double)i / PROBES, 3);
        const double x = fmin(fmax(input_at(goal, sign * t), inputs.first), inputs.last);
        const double width = PROBE_WIDTH * fmin(fabs(x - function->centre.x) / (1 + t * t),
                                                fmin(x - function->first.x, function->last.x - x));
        /* A failure is followed to the last probe, so that the search learns how great it is. */
        const bool has_failed = cover->proof.status == PROOF_EXCEEDS;
        if (has_failed)
            cover->proof.status = PROOF_HOLDS;
        cover_all(cover, (inputs_t){fmax(in_type(x - width, goal->bits), inputs.first), x});
        if (has_failed && cover->proof.status == PROOF_HOLDS)
            cover->proof.status = PROOF_EXCEEDS;
    }
}

/* Starts a proof, with the checks that are quick. */
static void begin(cover_t *cover, const program_t *program, const goal_t *goal, double error) {
    cover_init(cover, program, goal, model_bits(goal, error));
    proof_t *proof = &cover->proof;
    proof->fault_at = NAN;
    proof->fault = form_fault(program, goal->arithmetic);
    if (!proof->fault)
        proof->fault = special_fault(&proof->fault_at, program, goal);
    if (proof->fault)
        proof->status = PROOF_REFUSED;
}

proof_t probe_program(const program_t *program, const goal_t *goal, double error) {
    cover_t cover;
    begin(&cover, program, goal, error);
    for (int side = 1; side >= -1; side -= 2)
        probe_side(&cover, goal_inputs(goal, side), side);
    const proof_t proof = cover.proof;
    cover_clear(&cover);
    return proof;
}

/* The inputs at which the function is infinite or NaN. */
static void cover_beyond(cover_t *cover, inputs_t domain) {
    const function_t *function = cover->goal.function;
    const int bits = cover->goal.bits;
    const double greatest = greatest_number(bits);
    const bool overflows = !isfinite(function->first.x);
    cover->expects_constant = true;
    cover->constant = overflows ? function->first.y : NAN;
    cover_all(cover,
              (inputs_t){-greatest, next_in_type(overflows ? domain.first : function->first.x,
                                                 -INFINITY, bits)});
    cover->constant = NAN;
    if (isfinite(function->last.x))
        cover_all(cover, (inputs_t){next_in_type(function->last.x, INFINITY, bits), greatest});
    cover->expects_constant = false;
}

/* The inputs of one side that are not in the range. */
static void cover_outside(cover_t *cover, inputs_t domain, inputs_t range, int side) {
    const int bits = cover->goal.bits;
    const double centre = cover->goal.function->centre.x, near = centre == 0 ? side * 0.0 : centre;
    const inputs_t all = side > 0 ? (inputs_t){near, domain.last} : (inputs_t){domain.first, near};
    if (range.first > range.last) {
        cover_all(cover, all);
        return;
    }
    if (range.first != all.first)
        cover_all(cover, (inputs_t){all.first, next_in_type(range.first, -INFINITY, bits)});
    if (range.last != all.last)
        cover_all(cover, (inputs_t){next_in_type(range.last, INFINITY, bits), all.last});
}

proof_t prove_program(const program_t *program, const goal_t *goal, double error) {
    cover_t cover;
    begin(&cover, program, goal, error);
    const inputs_t domain = goal_domain(goal);
    const inputs_t above = goal_inputs(goal, 1), below = goal_inputs(goal, -1);
    /* A table's error for x ≥ 0 is stated on its own, so the other side must not loosen it. */
    if (!goal->law->table)
        probe_side(&cover, below, -1);
    probe_side(&cover, above, 1);
    cover_all(&cover, above);
    cover.proof.positive = cover.proof.bounds[ERROR_ABSOLUTE];
    if (goal->law->table)
        probe_side(&cover, below, -1);
    cover_all(&cover, below);
    cover_beyond(&cover, domain);
    proof_t proof = cover.proof;

    if (proof.status == PROOF_HOLDS) {
        for (error_kind_t kind = 0; kind < ERROR_KINDS; kind++)
            cover.goal.wanted[kind] = kind == ERROR_ABSOLUTE ? INFINITY : 0;
        cover.attained[ERROR_ABSOLUTE] =
            fmax(cover.attained[ERROR_ABSOLUTE], unit_roundoff(goal->bits));
        cover.goal.leniency = OUTSIDE_LENIENCY;
        cover.proof.bounds[ERROR_ABSOLUTE] = 0;
        cover_outside(&cover, domain, above, 1);
        cover_outside(&cover, domain, below, -1);
        proof.outside = cover.proof.bounds[ERROR_ABSOLUTE];
        proof.flush = cover.proof.flush;
        proof = cover.proof.status == PROOF_HOLDS ? proof : cover.proof;
    }
    cover_clear(&cover);
    return proof;
}
