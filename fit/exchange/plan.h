/* What one attempt of the exchange sets out with: estimates, none of which a result relies on. */
#ifndef FIT_EXCHANGE_PLAN_H
#define FIT_EXCHANGE_PLAN_H

#include "fit/exchange/sketch.h"
#include "fit/method.h"

typedef struct {
    problem task;      /* the job's, or the same on a wider range */
    bool is_widened;   /* since the optimum of the job's own is too small for a double */
    double negligible; /* rounding hides an error below this, in the ruler's unit */
    double floor;      /* below this error, no switch is added */
    slong switches;
    effort means;
    slong certificate_prec;
    double trust;
} plan;

/* Each further attempt, from 0 on, gets more precision, fewer switches to start with and shorter
 * steps. The ruler points into the plan. */
void plan_make(plan *self, ruler *scale, const job *work, int attempt);

#endif
