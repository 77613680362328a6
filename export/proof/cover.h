/* Covering an interval of inputs with cells on which the error is bounded, by branch and bound. */
#ifndef EXPORT_PROOF_COVER_H
#define EXPORT_PROOF_COVER_H

#include "export/proof/cell.h"
#include "export/proof/goal.h"
#include "export/proof/outcome.h"

typedef struct {
    goal_t goal;
    trace_t trace;
    comparison_t comparison;
    proof_t proof; /* so far: its bounds hold on all that was covered */

    /* The greatest bound on a cell that was too short to be worth halving. No proof will end far
     * below it, so no cell is halved whose bound is near it. */
    double attained[ERROR_KINDS];

    bool expects_constant; /* the result must be `constant`, and there is no error to bound */
    double constant;
    int crossing_work; /* the short cells at a power of two that may still be halved */
    long work;         /* the intervals that may still be traced */
} cover_t;

void cover_init(cover_t *self, const program_t *program, const goal_t *goal, slong bits);
void cover_clear(cover_t *self);

/* Covers the numbers of the type from `first` to `last`, which have one sign. It does nothing once
 * the proof has failed. */
void cover_inputs(cover_t *self, double first, double last);

#endif
