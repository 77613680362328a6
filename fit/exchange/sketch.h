/* The table that the exchange works on.
 *
 * With fixed weights, a few terms are switches, which move inside their intervals. The others are
 * settled on an edge, in blocks: all of one block on the same edge, and the next block, after one
 * switch, on the other. A block may be empty. Every such table passes the certificate if its error
 * alternates once more often than it has switches, and ends with the sign opposite to `colour`.
 *
 * With free weights every term moves, and the error ends with that sign too. */
#ifndef FIT_EXCHANGE_SKETCH_H
#define FIT_EXCHANGE_SKETCH_H

#include "fit/exchange/moments.h"
#include "fit/movers.h"
#include "fit/proof/certificate.h"

typedef struct {
    const ruler *scale;
    movers moving;
    edge *edges;
    arb_ptr bounds;  /* fixed weights: term n has its v between bounds[n] and bounds[n + 1] */
    int colour;      /* the edge of the first block */
    moments settled; /* with the movers at v = 0 */
    double reach;    /* the moments serve up to this s */
} sketch;

/* How much arithmetic a sketch is given. */
typedef struct {
    slong prec, moments;
    double reach;
} effort;

/* A first guess with that many switches. `w` is NULL for free weights, which have no switches;
 * their first guess is the caller's to make. */
void sketch_init(sketch *self, const ruler *scale, arb_srcptr w, slong switches, effort means);
void sketch_clear(sketch *self);

/* Makes term n a mover, or settles it on an edge. The list of movers is the caller's to keep. */
void sketch_place(sketch *self, slong n, edge on);

/* H without the movers, by the direct sum: for t beyond the moments' reach. */
void sketch_settled_far(arb_t h, const sketch *self, const arb_t t, const arb_t s);

#endif
