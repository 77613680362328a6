/* The node equations H(t_j) = 0, as many as the movers have unknowns. */
#ifndef FIT_NODES_SYSTEM_H
#define FIT_NODES_SYSTEM_H

#include "fit/movers.h"

typedef struct {
    movers moving; /* every term whose v is not 0 must be a mover */
    slong count;
    arb_ptr s, truth;
} node_system;

/* About how many bits the equations lose to the nearness of these rising nodes to each other. */
double nodes_depth(const double *t, slong count);

/* Every term is a mover, at v = 0. `w` is NULL for free weights. */
void system_init(node_system *self, slong terms, arb_srcptr w, slong count, slong prec);
void system_clear(node_system *self);

void system_set_node(node_system *self, slong j, const arb_t t);

/* H at each node, as a column. The Jacobian may be NULL. */
void system_evaluate(arb_mat_t h, arb_mat_t jacobian, const node_system *self);

/* At most `most` damped Newton steps, to about six digits. Gives up if a step must be cut to less
 * than the share `least` of itself. Returns the number of steps, or 0 if they did not converge. */
int system_newton(node_system *self, int most, double least);

#endif
