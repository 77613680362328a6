/* Improving a table from itself, and the paper's step from one partition to a finer one. */
#ifndef FIT_REFINE_H
#define FIT_REFINE_H

#include "model/request.h"

/* Which terms to cut into `parts` equal ones. Terms count from 0, and a count of 0 means all. */
typedef struct {
    int parts; /* 2 or 3; 1 for no cut */
    const slong *at;
    slong count;
} cut;

/* Refuses, at once, to make the cut `levels` times and fit by the request's method. */
erffit_status refine_validate(const table *start, const request *ask, cut step, slong levels,
                              erffit_message *message);

/* Cuts the start and fits it again, for its own problem in the request's precision if that is
 * given. Without a cut, the result is no worse than a start that lay in its intervals. It has its
 * whole verdict, and no command. */
erffit_status refine_table(table **out, const table *start, const request *ask, cut step,
                           erffit_message *message);

#endif
