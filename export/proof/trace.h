/* Making the trace of a program, step by step. traced.h says what it holds. */
#ifndef EXPORT_PROOF_TRACE_H
#define EXPORT_PROOF_TRACE_H

#include "export/proof/traced.h"

typedef enum {
    TRACE_DONE,
    TRACE_EMPTY,     /* no input of the interval has the assumed outcomes */
    TRACE_UNDECIDED, /* a decision has several outcomes */
    TRACE_UNSAFE     /* a step may overflow, or its operands may break its conditions */
} trace_status_t;

void trace_init(trace_t *self, const program_t *program, const arithmetic_t *arithmetic,
                slong bits);
void trace_clear(trace_t *self);

/* Traces the numbers of the type with from ≤ |x| ≤ to and that sign. After TRACE_DONE the result
 * has a model, unless it is an infinity or a NaN. */
trace_status_t trace_run(trace_t *self, double from, double to, bool is_negative);

/* After TRACE_DONE: lets the steps that mattered little have shorter models on the next interval.
 * That changes only the time that it takes and how close its bounds are. */
void trace_adapt(trace_t *self);

#endif
