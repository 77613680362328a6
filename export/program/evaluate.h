/* Running a program in its own number format. Printed code gives the same bits wherever its
 * arithmetic is fixed, which ties the proof to the file. */
#ifndef EXPORT_PROGRAM_EVALUATE_H
#define EXPORT_PROGRAM_EVALUATE_H

#include "export/program/program.h"

/* One step with the operands a, b and c. A condition is 0 or 1. OP_EXP and OP_SUM use this
 * machine's libm. */
double step_value(const step_t *step, int bits, bool is_fused, double a, double b, double c);

/* The result at x, a number of the type, with every multiply-add fused or with none. */
double program_value(const program_t *self, double x, bool is_fused);

#endif
