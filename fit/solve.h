/* From a request to a method's solution, and from that to a finished table. */
#ifndef FIT_SOLVE_H
#define FIT_SOLVE_H

#include "fit/method.h"

/* The request's equal or listed weights, as they will be stored; NULL for any other kind. */
arb_ptr stored_weights(const request *ask, slong terms);
void stored_weights_free(arb_ptr w, slong terms);

/* The request's job for these weights. It keeps the pointers. */
job job_for(const request *ask, const problem *task, arb_srcptr w);

/* The most terms that the method takes for a problem of that kind. */
slong most_terms(const method *way, const problem *task);

/* The two parts of fit_validate: the method and its options, and then the size of one problem. */
erffit_status fit_validate_options(const request *ask, const problem *task,
                                   erffit_message *message);
erffit_status fit_validate_size(const request *ask, const problem *task, arb_srcptr w,
                                erffit_message *message);

/* A seed or a budget does no harm where it has no use, so it is not refused. */
void warn_of_unused(const request *ask, erffit_message *message);

/* Runs the method: on every partition, if the job's are binary or ternary and it names none. */
erffit_status solve_job(solution *out, const method *way, const job *work, erffit_message *message);

/* Runs the request's method, and rounds, proves and grades what it finds. *out is NULL, with
 * ERFFIT_OK, if no table can have an error below the job's cutoff. */
erffit_status solve_and_finish(table **out, const job *work, erffit_message *message);

/* The same for the fewest terms that reach the request's tolerance. */
erffit_status solve_tolerance(table **out, const request *ask, erffit_message *message);

#endif
