/* The interval of a step's computed value, given those of its operands. */
#ifndef EXPORT_PROOF_COMPUTED_H
#define EXPORT_PROOF_COMPUTED_H

#include "export/proof/traced.h"

/* Sets the interval of the computed value. Returns what may go wrong in the step, or NULL. The
 * interval of an operation of the library is unbounded until it has a model. */
const char *enclose_computed(trace_t *trace, int index);

#endif
