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

static void try_input(worst_input_t *worst, const program_t *program, const goal_t *goal,
                      error_kind_t kind, double x) {
    const double error =
        isfinite(program_value(program, x, false)) ? fabs(error_at(program, goal, kind, x)) : 0;
    if (error > worst->error)
        *worst = (worst_input_t){x, error};
}

worst_input_t find_worst_input(const program_t *program, const goal_t *goal, error_kind_t kind,
                               const proof_t *proof) {
    worst_input_t worst = {proof->worst_from, 0};
    const double end = sampled_end(goal);
    const inputs_t sides[] = {goal_inputs(goal, -1), goal_inputs(goal, 1)};
    for (int i = 1; i < RANGE_SAMPLES; i++) {
        const double t = goal->from + (end - goal->from) * pow((double)i / RANGE_SAMPLES, 3);
        for (int sign = -1; sign <= 1; sign += 2) {
            const double x = input_at(goal, sign * t);
            const inputs_t side = sides[x > goal->function->centre.x];
            if (side.first <= x && x <= side.last)
                try_input(&worst, program, goal, kind, x);
        }
    }
    for (int i = 0; i < PEAK_SAMPLES; i++) {
        const double share = fmod(i * GOLDEN, 1);
        try_input(
            &worst, program, goal, kind,
            in_type(proof->worst_from + share * (proof->worst_to - proof->worst_from), goal->bits));
    }
    return worst;
}
