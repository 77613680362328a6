/* The inner problem of the exchange: the least level at which a table meets the demands of all the
 * points of an alternant.
 *
 * Newton steps make the demands of the window hold exactly. Where a step is cut short by an edge,
 * the switch passes on and the step goes on, as in the dual simplex method. A switch that leaves
 * the table takes a point out of the window, and a point beside the window whose demand is missed
 * brings a switch in. */
#ifndef FIT_EXCHANGE_LEVEL_H
#define FIT_EXCHANGE_LEVEL_H

#include "fit/exchange/alternant.h"
#include "fit/exchange/sketch.h"
#include "model/message.h"

typedef struct {
    double tolerance; /* of the errors at the peaks, as a share of the level */
    double trust;     /* below 1, it shortens the steps */
    bool is_rigid;    /* the window may neither grow nor shrink */
    const monitor *watch;
    double done; /* the progress to report */
} levelling;

/* ERFFIT_FAILED if the steps do not converge, for want of precision or of caution. */
erffit_status level_solve(sketch *subject, alternant *demands, const levelling *how);

#endif
