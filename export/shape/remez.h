/* The polynomial of the least degree that stays within a band, by Remez's exchange on a set of
 * points. Nothing here is rigorous: the prover judges the result. */
#ifndef EXPORT_SHAPE_REMEZ_H
#define EXPORT_SHAPE_REMEZ_H

#include <stdbool.h>

#include "base/arb.h"
#include "base/double_double.h"

enum { FIT_PREC = 128, MOST_FIT_COEFFICIENTS = 48 };

typedef struct {
    double_double_t z, middle;
    double half_width;
} band_point_t;

/* Start from {0}. */
typedef struct {
    band_point_t *points;
    int count;
    int most; /* coefficients that a fit may have, if that is not 0 */
} band_t;

/* At z, the polynomial times `factor` is to be between value − below and value + above. The factor
 * may be NULL for 1; where it is 0, the point is left out. */
void band_add(band_t *self, const arb_t z, const arb_t factor, const arb_t value, double below,
              double above);

typedef struct {
    double c[MOST_FIT_COEFFICIENTS]; /* numbers of the type, from the constant term up */
    int count;
    double used; /* the greatest share of the band's half width that it takes */
} polynomial_t;

/* False if no degree is enough. It releases the band. */
bool band_fit(polynomial_t *fit, band_t *band, int bits);

#endif
