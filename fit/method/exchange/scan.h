/* The search for the extrema of the error on the whole range. These are measurements. */
#ifndef FIT_METHOD_EXCHANGE_SCAN_H
#define FIT_METHOD_EXCHANGE_SCAN_H

#include "fit/method/exchange/alternant.h"

typedef struct {
    extremum_t
        *extrema; /* of the extrema that reach the level, the largest of each run of one sign */
    slong count;
    double excess;      /* the most by which a peak stands above the level, relative to it */
    bool keeps_margins; /* every contact point keeps at least 1/8 of its margin */
} scan_t;

/* The residual of a table. */
typedef struct {
    const scaling_t *scaling;
    /* H(t), to within `accuracy` times the greater of itself and `size`. */
    double (*residual)(const void *context, double t, double accuracy, double size);
    const void *context;
    /* Contact points are found only as accurately as the peaks, and not always to their margin.
     * That pays where a less accurate H is much cheaper. */
    bool has_loose_contacts;
} curve_t;

/* The level must be positive, and the reference levelled to `tolerance`. Contact points are looked
 * for up to t = side_end. Release the extrema with flint_free. */
scan_t scan_error(const curve_t *curve, const alternant_t *alternant, double tolerance,
                  double side_end);

#endif
