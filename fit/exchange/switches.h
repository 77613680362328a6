/* How the switches of a sketch move, appear and vanish, always leaving its blocks in order. */
#ifndef FIT_EXCHANGE_SWITCHES_H
#define FIT_EXCHANGE_SWITCHES_H

#include "fit/exchange/alternant.h"
#include "fit/exchange/sketch.h"

/* The ends of the table. Its first terms answer for the largest t, and its last for the least. */
typedef enum { END_FIRST = -1, END_NONE = 0, END_LAST = 1 } table_end;

/* Takes as much of the Newton step for the points of `window` as the intervals and the curvature
 * allow, and puts that share into `share`. A `trust` below 1 shortens it further. A switch that
 * meets an edge passes to the next term. Returns the end at which a switch has left the table, if
 * one has. */
table_end switches_advance(sketch *self, arb_srcptr step, arb_t share, const point *window,
                           double trust);

/* A new switch comes in at that end, without changing the table. If every term is a switch already,
 * one leaves at the other end, and the result is false. */
bool switches_add(sketch *self, table_end end);

#endif
