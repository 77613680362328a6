/* What an attempt to prove a program's error comes to. */
#ifndef EXPORT_PROOF_OUTCOME_H
#define EXPORT_PROOF_OUTCOME_H

#include "export/proof/measure.h"

typedef enum {
    PROOF_HOLDS,
    PROOF_EXCEEDS, /* no bound as small as the wanted one was found */
    PROOF_REFUSED, /* a step may go wrong, a special value is wrong, or the work ran out */
    PROOF_CANCELLED
} proof_status_t;

typedef struct {
    proof_status_t status;
    /* After PROOF_HOLDS, each is proved for every input of the type on the range. */
    double bounds[ERROR_KINDS]; /* in the measures that were wanted */
    double positive; /* the absolute error for x ≥ 0 alone, if that measure was wanted */
    /* Flushing subnormal numbers may add this much: absolutely, or for the functions that no table
     * has, over max(1, |value|). */
    double flush;
    double outside; /* the absolute error outside the range; 0 if there is no outside */
    double worst_from, worst_to; /* the inputs with the greatest bound in the last wanted measure */

    double excess; /* after PROOF_EXCEEDS: the bound where it failed, over the wanted one */
    double rounding_excess; /* and the same for the part of that bound which is from rounding */
    const char *fault;      /* after PROOF_REFUSED */
    double fault_at;
} proof_t;

#endif
