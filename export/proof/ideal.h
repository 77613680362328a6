/* The Taylor model of a step's ideal value, and its distance from the computed one. */
#ifndef EXPORT_PROOF_IDEAL_H
#define EXPORT_PROOF_IDEAL_H

#include "export/proof/traced.h"

/* Gives the step, and those that it depends on, their models, and narrows their intervals. False if
 * an interval becomes empty. */
bool enclose_ideal(trace_t *trace, int index);

/* Moves the slack of a step's model to its truncation error. */
void separate_truncation(traced_t *step);

/* The step's model, with what depends on η as slack. */
void model_without_eta(arb_poly_t f, const traced_t *step);

#endif
