/* The node equations Q(t_j) = 0. */
#ifndef FIT_NODES_NODES_H
#define FIT_NODES_NODES_H

#include "model/request.h"

typedef enum { NODES_SOLVED, NODES_OUTSIDE_INTERVALS, NODES_NO_SOLUTION } nodes_outcome;

/* One for each unknown: N, or 2N − 1 with free weights. */
slong nodes_needed(const problem *task);

/* The farthest node that carries information. */
double nodes_reach(const problem *task);

/* Refuses the wrong number of nodes, and nodes that repeat or carry no information. */
erffit_status nodes_validate(const problem *task, arb_srcptr nodes, slong count,
                             erffit_message *message);

/* Solves for the request's equal, listed or free weights, at nodes in any order. The request's
 * own nodes are not used. *out is the rounded table, not yet proved, or NULL if no solution was
 * found. Free weights have no intervals to leave. */
erffit_status nodes_solve(table **out, nodes_outcome *outcome, const request *ask, arb_srcptr nodes,
                          slong count, erffit_message *message);

#endif
