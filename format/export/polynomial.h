/* The best polynomial of a degree for a curve, and what is proved of it as rounded. */
#ifndef FORMAT_EXPORT_POLYNOMIAL_H
#define FORMAT_EXPORT_POLYNOMIAL_H

#include "format/export/curve.h"

enum { MAX_DEGREE = 36 };

/* Both bounds are on a relative error times the curve's weight, and may be infinite. */
typedef struct {
    int degree;
    double coefficients[MAX_DEGREE + 1]; /* from the constant up */
    double error;                        /* of the polynomial */
    double rounding; /* of Horner's rule and of v = t² − centre, in units of u, to first order */
} polynomial;

/* Remez's exchange on the curve's points, with coefficients rounded to `bits` bits. It sets
 * `error` to the level before rounding, which is no bound: it only tells what is worth proving. */
polynomial polynomial_fit(const curve *target, int degree, slong bits);

/* Sets both bounds. */
void polynomial_prove(polynomial *self, const curve *target);

#endif
