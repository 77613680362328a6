/* Which inputs of an interval can give each outcome of a decision. */
#ifndef EXPORT_PROOF_DECISION_H
#define EXPORT_PROOF_DECISION_H

#include "export/proof/trace.h"

/* The open decision of a trace. It outlives the next run of the trace. */
typedef struct {
    int step, bits;
    operation_t operation;
    double first, last; /* the outcomes */
    double from, to;    /* of |x| */
    arb_poly_t a;       /* |x| */
    arb_poly_t value;   /* an ordinary polynomial in y, whose size decides */
    mag_t margin;       /* the computed value is within this of it */
    int direction;      /* +1 or −1 if it is proved to be monotone; otherwise 0 */
} decision_t;

/* After TRACE_UNDECIDED. */
void decision_init(decision_t *self, const trace_t *trace);
void decision_clear(decision_t *self);

/* Whether a shorter interval would hardly have fewer outcomes, since rounding decides among them.
 */
bool decision_is_blurred(const decision_t *self);

/* An interval of |x| that holds every input with that outcome. It may be empty: *from > *to. */
void decision_inputs(double *from, double *to, const decision_t *self, double outcome);

#endif
