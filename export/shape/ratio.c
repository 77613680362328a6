#include "export/shape/ratio.h"

/* A polynomial of so few coefficients rounds little without a centre, which saves a subtraction. */
enum { MOST_WITHOUT_CENTRE = 6 };
#define LEAST_LEVEL_WITHOUT_CENTRE 0x1p-20

static bool fit(ratio_t *self, const design_t *design, ratio_problem_t problem, bool has_centre) {
    const double c = problem.c, level = design_level(design);
    const double start = problem.from / (problem.from + c), end = problem.to / (problem.to + c);
    grid_t grid = grid_on(start, end, level);
    for (int i = 0; i < grid.count; i++)
        grid.a[i] = i == 0 ? problem.from : i == 1 ? problem.to : c * grid.a[i] / (1 - grid.a[i]);
    grid_add_range(&grid, design);
    self->centre = has_centre ? round(8 * (start + end)) / 16 : 0;

    LOCAL(arb, first, value, u, z);
    problem.curve.at(first, 0, problem.curve.context);
    self->first = in_type(ball_value(first), design->goal.bits);
    band_t band = {0};
    for (int i = 0; i < grid.count; i++) {
        const double allowed = problem.curve.at(value, grid.a[i], problem.curve.context);
        arb_sub(value, value, first, FIT_PREC);
        arb_set_d(u, grid.a[i]);
        arb_set_d(z, c);
        arb_add(z, z, u, FIT_PREC);
        arb_div(u, u, z, FIT_PREC);
        arb_set_d(z, self->centre);
        arb_sub(z, u, z, FIT_PREC);
        band_add(&band, z, u, value, allowed, allowed);
    }
    return band_fit(&self->q, &band, design->goal.bits);
}

bool ratio_fit(ratio_t *self, const design_t *design, ratio_problem_t problem) {
    return (design_level(design) >= LEAST_LEVEL_WITHOUT_CENTRE &&
            fit(self, design, problem, false) && self->q.count <= MOST_WITHOUT_CENTRE) ||
           fit(self, design, problem, true);
}

int op_fraction(program_t *p, int a, double c) {
    return named(p, "u", op_binary(p, OP_DIVIDE, a, op_with(p, OP_ADD, a, c)));
}

int op_ratio_rest(program_t *p, const ratio_t *self, int u) {
    const int z = self->centre == 0 ? u : named(p, "z", op_with(p, OP_SUBTRACT, u, self->centre));
    return op_fitted(p, "g", z, &self->q);
}

int op_ratio(program_t *p, const ratio_t *self, int u) {
    const int rest = op_ratio_rest(p, self, u);
    return named(p, "g", op_fma(p, u, rest, op_constant(p, self->first)));
}
