#include "export/code/sample.h"

#include "export/program/evaluate.h"

enum { RANGE_SAMPLES = 200, PEAK_SAMPLES = 300, PREC = 128 };

/* Multiples of this fill [0, 1) evenly, and share no period with a binary grid. */
#define GOLDEN 0.6180339887498949

double error_at(const program_t *program, const goal_t *goal, error_kind_t kind, double x) {
    const double unfused = program_value(program, x, false);
    const double fused = goal->arithmetic->may_fuse ? program_value(program, x, true) : unfused;
    LOCAL(arb, point, value, size, error, scale);
    LOCAL(mag, divisor);
    function_ball(value, size, goal->function, &true_law, x, unfused);
    arb_set_d(point, x);
    error_divisor(divisor, kind, goal->function, point, value, size, goal->bits);
    arf_set_mag(arb_midref(scale), divisor);
    double worst = 0;
    for (int i = 0; i < 2; i++) {
        arb_set_d(error, i ? fused : unfused);
        arb_sub(error, error, value, PREC);
        arb_div(error, error, scale, PREC);
        worst = fabs(ball_value(error)) > fabs(worst) ? ball_value(error) : worst;
    }
    return worst;
}

typedef struct {
    const program_t *program;
    const goal_t *goal;
    error_kind_t kind;
    inputs_t sides[2];
    worst_input_t worst;
} sampler_t;

static void try_input(sampler_t *self, double x) {
    const inputs_t side = self->sides[x > self->goal->function->centre.x];
    if (!(side.first <= x && x <= side.last) || !isfinite(program_value(self->program, x, false)))
        return;
    const double error = fabs(error_at(self->program, self->goal, self->kind, x));
    if (error > self->worst.error)
        self->worst = (worst_input_t){x, error};
}

worst_input_t find_worst_input(const program_t *program, const goal_t *goal, error_kind_t kind,
                               const proof_t *proof) {
    sampler_t self = {
        program, goal, kind, {goal_inputs(goal, -1), goal_inputs(goal, 1)}, {NAN, -1}};
    const double end = sampled_end(goal);
    for (int i = 1; i < RANGE_SAMPLES; i++) {
        const double t = goal->from + (end - goal->from) * pow((double)i / RANGE_SAMPLES, 3);
        for (int sign = -1; sign <= 1; sign += 2)
            try_input(&self, input_at(goal, sign * t));
    }
    for (int i = 0; i < PEAK_SAMPLES; i++) {
        const double share = fmod(i * GOLDEN, 1);
        try_input(&self, in_type(proof->worst_from + share * (proof->worst_to - proof->worst_from),
                                 goal->bits));
    }
    return self.worst;
}
