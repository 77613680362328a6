/* A trial: one set of nodes, solved and measured. */
#ifndef STUDY_NODES_TRIAL_H
#define STUDY_NODES_TRIAL_H

#include "fit/nodes/nodes.h"

enum { NODE_DIGITS = 7 }; /* significant ones, in the text form */

typedef struct {
    slong count;
    double *nodes;
    nodes_outcome outcome;
    table *solution; /* proved; NULL if there is none */
} trial;

/* "solved", "outside-intervals" or "no-solution". */
const char *outcome_name(nodes_outcome outcome);

/* Nodes that repeat or carry no information have no solution. Clear the trial whatever the status;
 * one that is all zeros may be cleared too. */
erffit_status trial_run(trial *self, const request *ask, arb_srcptr nodes, slong count,
                        erffit_message *message);
void trial_clear(trial *self);

/* Lower is better. Every solution inside the intervals ranks before every one outside, and then
 * the largest error decides. It is finite. */
double trial_rank(const trial *self);

/* Leaves the better of the two in `best`, which may be all zeros, and clears the other. */
void trial_keep_better(trial *best, trial *rival);

/* The first `most` zeros between the peaks of a proved table's error. `zeros` may be NULL. Returns
 * their number. */
slong error_zeros(double *zeros, slong most, const table *subject);

/* Improves `best`, which may be all zeros, by moving its nodes. `optimum` is the best table of the
 * request's problem, proved. */
erffit_status trial_optimize(trial *best, const request *ask, const table *optimum,
                             erffit_message *message);

#endif
