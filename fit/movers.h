/* The terms of a table that a Newton step moves, and their part of H.
 *
 * The unknowns are the v of the movers and, with free weights, then every weight but the first,
 * which makes up the sum. Nothing here is a ball: only the centres count. */
#ifndef FIT_MOVERS_H
#define FIT_MOVERS_H

#include "fit/ruler.h"
#include "model/table.h"

typedef struct {
    slong terms, prec;
    arb_ptr w, v; /* of all terms; the weights sum to 1 */
    slong *index; /* of the movers, rising */
    slong count;
    bool weights_move; /* then every term whose v is not 0 is a mover */
} movers;

/* Every v is 0, and no term moves yet. `w` is NULL for free weights. */
void movers_init(movers *self, slong terms, arb_srcptr w, slong prec);
void movers_clear(movers *self);

/* The terms + 1 edges of the intervals, as values of v. Release them with _arb_vec_clear. */
arb_ptr movers_bounds(arb_srcptr w, slong terms, slong prec);

slong movers_unknowns(const movers *self);

/* Adds the movers' part to h. `row`, unless NULL, gets the derivatives of H in the unknowns. */
void movers_add(arb_t h, arb_ptr row, const movers *self, const arb_t s);

/* Adds `share` times `step` to the unknowns. */
void movers_advance(movers *self, arb_srcptr step, const arb_t share);

/* The greatest share of `step`, up to 1, that changes no weight, no k², and no gap between two v by
 * more than the share `trust` of itself. With free weights every v also stays above 0. */
void movers_damp(arb_t share, const movers *self, arb_srcptr step, double trust);

/* Lowers `share` to room/|move|, if that is less. True if it did. */
bool share_limit(arb_t share, const arb_t room, const arb_t move);

/* The terms as a table of `task`, unrounded. `w` are the weights to give it, unless they move. */
table *movers_table(const movers *self, const problem *task, arb_srcptr w);

#endif
