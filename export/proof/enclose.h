/* The two enclosures of one step of a trace, given those of its operands. */
#ifndef EXPORT_PROOF_ENCLOSE_H
#define EXPORT_PROOF_ENCLOSE_H

#include "export/proof/trace.h"

/* Sets the interval of the computed value. Returns what may go wrong in the step, or NULL. The
 * interval of an operation of the library is unbounded until it has a model. */
const char *enclose_computed(trace_t *trace, int index);

/* Gives the step, and those that it depends on, their models, and narrows their intervals. False if
 * an interval becomes empty. */
bool enclose_ideal(trace_t *trace, int index);

/* Moves the slack of a step's model to its truncation error. */
void separate_truncation(traced_t *step);

/* The step's model, with what depends on η as slack. */
void model_without_eta(arb_poly_t f, const traced_t *step);

#endif
