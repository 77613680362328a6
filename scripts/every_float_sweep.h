/* Runs one exported function on the floats, and keeps the worst that it sees. */
#ifndef SCRIPTS_EVERY_FLOAT_SWEEP_H
#define SCRIPTS_EVERY_FLOAT_SWEEP_H

#include <stdint.h>

#include "scripts/every_float_forms.h"

typedef enum { ABSOLUTE, RELATIVE, ULP, MEASURES } measure_t;

/* In one arithmetic. */
typedef struct {
    double errors[MEASURES]; /* a wrong infinity or NaN counts as an infinite error */
    /* Steps back, from the farthest value so far, so that a slow drift counts: in units of the
     * greater of 1 and the value, and relative to a normal value. */
    double step, relative_step, farthest;
} worst_t;

typedef struct {
    const forms_t *forms[2]; /* fused and unfused */
    uint32_t stride;
    double range[2]; /* of the normal variable, where the errors count */
    worst_t worst[2];
    bool forms_differ; /* the scalar and the array form, with fused multiply-add */
} sweep_t;

/* Fills in the last two members, from every stride-th finite float. */
void sweep(sweep_t *self);

#endif
