/* Taylor models of the two sides of the approximation, on one piece of the t axis.
 *
 * With s = t²/2, both 1 − P²(k,t) and 1 − P²(t) are averages of exp(−u s): the first over the
 * table's u = k_n², the second over u = sec²φ in [1, 2]. One remainder bound serves both. */
#ifndef FIT_PROOF_EXPANSION_H
#define FIT_PROOF_EXPANSION_H

#include "model/table.h"

/* t = centre + radius · x, and x in [start, 1] covers the piece. A piece near the origin is centred
 * on it, so that the zeros which P and Q have there can be divided out. */
typedef struct {
    double from, to, start;
    bool on_origin;
    arb_t centre, radius;
} piece;

void piece_init(piece *self, double from, double to);
void piece_clear(piece *self);

/* On a piece that is on the origin, divides by t^order a model that came from the expansions below
 * and has a zero of that order. Elsewhere it does nothing. */
void piece_deflate(arb_poly_t f, const piece *where, slong order, slong prec);

/* A table's exponents, exact. Every model below is multiplied by exp(shift · s). */
typedef struct {
    slong terms;
    arb_ptr rates; /* k_n² − shift */
    arb_srcptr w;
    arb_t weight; /* Σ w_n */
    arb_t least, greatest, shift;
} mixture;

/* The shift is 0, or if `flattened` the least of 1 and the k_n², which keeps the models of modest
 * size however large t is. */
void mixture_init(mixture *self, const table *subject, bool flattened);
void mixture_clear(mixture *self);

/* The least degree at which the remainders are about 2^log_tolerance, or 0 if it is above `most`.
 */
slong expansion_degree(const mixture *terms, const piece *where, double log_tolerance, slong most);

typedef struct {
    arb_poly_t model; /* 1 − P²(k,t) */
    arb_poly_t truth; /* 1 − P²(t) */
    arb_poly_t tail;  /* 1 − P(t); this one is never shifted */
} expansion;

void expansion_init(expansion *self, const mixture *terms, const piece *where, slong degree,
                    slong prec);
void expansion_clear(expansion *self);

#endif
