/* Where a sketch misses the demands of its alternant, on the whole range. These are measurements.
 */
#ifndef FIT_EXCHANGE_SCAN_H
#define FIT_EXCHANGE_SCAN_H

#include "fit/exchange/alternant.h"
#include "fit/exchange/sketch.h"

typedef struct {
    point *points; /* the worst of each run of one sign, of those that miss or nearly miss */
    slong count;
    double excess;    /* the most by which a peak stands above the level, as a share of it */
    bool keeps_clear; /* every touch keeps a fair part of its margin */
} survey;

/* The level must be positive, and the alternant's window of `size` points solved to `tolerance`.
 * Touches are looked for up to t = horizon. Release the points with flint_free. */
survey scan_sketch(const sketch *subject, const alternant *demands, double tolerance,
                   double horizon);

#endif
