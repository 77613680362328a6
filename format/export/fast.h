/* The fast code's polynomials: the lowest degrees that the table's error leaves room for. */
#ifndef FORMAT_EXPORT_FAST_H
#define FORMAT_EXPORT_FAST_H

#include "format/export/kernel.h"

/* Takes a kernel whose `rounding` is that of the sum of terms, less the polynomial's share. */
void fast_choose(kernel *code, const table *stored, double absolute);

#endif
