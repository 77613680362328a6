/* Arithmetic and elementary functions on the Taylor models of fit/proof/taylor.h.
 *
 * Each result is a true model. `bits` only says how good a one is wanted: its slack is about
 * 2^−bits of its size, unless that would take more than most_coefficients(bits). A result may alias
 * an argument. A function that returns false has found no model. */
#ifndef EXPORT_FUNCTION_ELEMENTARY_H
#define EXPORT_FUNCTION_ELEMENTARY_H

#include "fit/proof/taylor.h"

/* The precision of the coefficients. */
static inline slong working_precision(slong bits) {
    return bits <= 40 ? 64 : 128;
}

static inline slong most_coefficients(slong bits) {
    return bits / 3 + 3;
}

void series_set_d(arb_poly_t f, double x);
void series_set_arb(arb_poly_t f, const arb_t x);

/* A ball around all its values. */
void series_range(arb_t range, const arb_poly_t f);

/* Adds `error` to the slack. */
void series_widen(arb_poly_t f, const mag_t error);

/* Drops the slack, which leaves an ordinary polynomial. */
void series_centres(arb_poly_t f);

/* Drops the coefficients that are too small to matter. A quadratic stays as it is, so that the
 * terms of an argument reduction cancel exactly. */
void series_trim(arb_poly_t f, slong bits);

void series_multiply(arb_poly_t f, const arb_poly_t a, const arb_poly_t b, slong bits);

/* The same two, where only `needed` of the bits matter. */
void series_shorten(arb_poly_t f, slong bits, slong needed);
void series_multiply_roughly(arb_poly_t f, const arb_poly_t a, const arb_poly_t b, slong bits,
                             slong needed);

bool series_divide(arb_poly_t f, const arb_poly_t a, const arb_poly_t b, slong bits);
bool series_root(arb_poly_t f, const arb_poly_t a, slong bits);

/* scale · a + offset. */
void series_affine(arb_poly_t f, const arb_poly_t a, double scale, double offset, slong bits);

/* Σ c_j g^j for j < count. */
void series_compose(arb_poly_t f, arb_srcptr c, slong count, const arb_poly_t g, slong bits);

/* Writes a as centre + g, with an exact centre, and bounds |g|. */
void series_split(arb_t centre, arb_poly_t g, mag_t size, const arb_poly_t a);

/* exp(a), or with `minus_one` exp(a) − 1 without cancellation. */
bool series_exp(arb_poly_t f, const arb_poly_t a, bool minus_one, slong bits);

/* ln(a), or with `plus_one` ln(1 + a) without cancellation. */
bool series_log(arb_poly_t f, const arb_poly_t a, bool plus_one, slong bits);

#endif
