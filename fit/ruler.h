/* A problem's error in the terms that the fitters work in.
 *
 * They work with H for Q and v for k (see model/shape.h). They count the error in a unit near the
 * most that moving every v by 1 could change it, and with the sign of Q. One set of tolerances then
 * serves every measure and range. */
#ifndef FIT_RULER_H
#define FIT_RULER_H

#include "model/problem.h"
#include "model/shape.h"

typedef struct {
    const problem *task;
    double first;  /* the start of the range, or a t that stands in for 0 */
    double unit;   /* the true size of an error of 1 */
    double factor; /* brings the gauges to that unit */
    bool pinned;   /* k_1 must be 1 for the table to stay below P(t) */
} ruler;

ruler ruler_for(const problem *task);

typedef struct {
    double t, s;
    gauge gauge; /* between H and the error; its slope is positive, and may be infinite */
} site;

site ruler_site(const ruler *self, double t);

/* Beyond this t, no table with every k ≥ 1 has an error of `level`. */
double ruler_end(const ruler *self, double level);

/* If a table in its intervals keeps its side up to this t, it keeps it on the whole range. */
double ruler_horizon(const ruler *self, double first_weight);

/* On an endless range, that many peaks fill about this span of s. */
double natural_span(slong count);

/* About where the error peaks if it does so `count` times: the t of peak i. */
double ruler_peak(const ruler *self, double i, slong count);

/* About how many bits the error falls with each further peak, at `count` peaks. */
double ruler_gain(const ruler *self, slong count);

/* `count` sites up to the end for `level`, dense at both ends, and if the problem has a side some
 * more up to the horizon. Their number goes into *count. Release them with flint_free. */
site *ruler_grid(const ruler *self, slong *count, double level, double first_weight);

#endif
