/* The inputs at which a program must be exact: NaN, the infinities, and the ends and the centre of
 * the function's domain.
 *
 * The evaluator checks them, with every multiply-add fused and with none, with correctly rounded
 * quotients and roots, and with this machine's exp. That is less than the error bounds allow for:
 * where only some multiply-adds are fused, or a shader's 1/1 is not 1, a limit may be inexact. */
#ifndef EXPORT_PROOF_SPECIAL_H
#define EXPORT_PROOF_SPECIAL_H

#include "export/proof/goal.h"

/* What may go wrong at one of them, as a static text, with that input in *x; or NULL. The program
 * must have passed form_fault. */
const char *special_fault(double *x, const program_t *program, const goal_t *goal);

#endif
