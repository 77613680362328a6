/* The error of a program as measured: the evaluator against the true function. */
#ifndef EXPORT_CODE_SAMPLE_H
#define EXPORT_CODE_SAMPLE_H

#include "export/proof/prove.h"

/* At an x inside the function's finite domain, in that measure, with the greater error of the fused
 * and the unfused arithmetic. It has the sign of the code's value less the true one. */
double error_at(const program_t *program, const goal_t *goal, error_kind_t kind, double x);

typedef struct {
    double x, error;
} worst_input_t;

/* The worst of a sample: over the whole range, and where the proof's bound is greatest. Its x
 * is NaN if the sample has no input in the range. */
worst_input_t find_worst_input(const program_t *program, const goal_t *goal, error_kind_t kind,
                               const proof_t *proof);

#endif
