#include "fit/nodes/system.h"

#define TRUST 0.5
#define SMALL_STEP 1e-3 /* as a share of the gaps; it leaves an error of its square */

/* The size of the weights in a divided difference over the nodes and 0. */
double nodes_depth(const double *t, slong count) {
    double most = 0;
    for (slong i = 0; i < count; i++) {
        double bits = 0;
        for (slong j = 0; j < count; j++) {
            const double reach = 4 * (double)count + 2 * (t[i] * t[i] + t[j] * t[j]);
            bits += j == i ? 0 : log2(1 + reach / fabs((t[i] - t[j]) * (t[i] + t[j])));
        }
        most = fmax(most, bits);
    }
    return most + 8;
}

void system_init(node_system *self, slong terms, arb_srcptr w, slong count, slong prec) {
    movers_init(&self->moving, terms, w, prec);
    for (; self->moving.count < terms; self->moving.count++)
        self->moving.index[self->moving.count] = self->moving.count;
    self->count = count;
    self->s = _arb_vec_init(count);
    self->truth = _arb_vec_init(count);
}

void system_clear(node_system *self) {
    movers_clear(&self->moving);
    _arb_vec_clear(self->s, self->count);
    _arb_vec_clear(self->truth, self->count);
}

void system_set_node(node_system *self, slong j, const arb_t t) {
    arb_sqr(self->s + j, t, self->moving.prec + 16);
    arb_mul_2exp_si(self->s + j, self->s + j, -1);
    truth_shape(self->truth + j, t, self->moving.prec);
}

void system_evaluate(arb_mat_t h, arb_mat_t jacobian, const node_system *self) {
    for (slong j = 0; j < self->count; j++) {
        arb_set(arb_mat_entry(h, j, 0), self->truth + j);
        movers_add(arb_mat_entry(h, j, 0), jacobian ? arb_mat_entry(jacobian, j, 0) : NULL,
                   &self->moving, self->s + j);
    }
}

int system_newton(node_system *self, int most, double least) {
    arb_mat_t h, jacobian, step;
    arb_t share;
    arb_mat_init(h, self->count, 1);
    arb_mat_init(jacobian, self->count, self->count);
    arb_mat_init(step, self->count, 1);
    arb_init(share);
    int steps = 0;
    bool converged = self->count == 0;
    while (!converged && steps++ < most) {
        system_evaluate(h, jacobian, self);
        arb_mat_neg(h, h);
        if (!arb_mat_approx_solve(step, jacobian, h, self->moving.prec))
            break;
        arb_srcptr moves = arb_mat_entry(step, 0, 0);
        movers_damp(share, &self->moving, moves, SMALL_STEP);
        converged = ball_value(share) > 0.999;
        movers_damp(share, &self->moving, moves, TRUST);
        if (!(ball_value(share) >= least))
            break;
        movers_advance(&self->moving, moves, share);
    }
    arb_mat_clear(h);
    arb_mat_clear(jacobian);
    arb_mat_clear(step);
    arb_clear(share);
    return converged ? FLINT_MAX(steps, 1) : 0;
}
