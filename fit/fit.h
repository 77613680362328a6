/* Finding and judging tables. */
#ifndef FIT_FIT_H
#define FIT_FIT_H

#include "model/request.h"

/* Refuses, at once, a request that is incomplete, contradicts itself or is past a limit. */
erffit_status fit_validate(const request *ask, erffit_message *message);

/* The table that the request asks for, with its whole verdict and its command. */
erffit_status fit_table(table **out, const request *ask, erffit_message *message);

/* Measures and proves the error of any table, and its side if it has one. It leaves
 * optimum_at_least unknown and the grade `feasible`. */
erffit_status fit_prove(table *subject, const monitor *watch, erffit_message *message);

/* fit_prove, then the lower bound for the table's problem, and the grade that follows. */
erffit_status fit_judge(table *subject, const monitor *watch, erffit_message *message);

/* The table rounded with care to `bits` bits, and proved. A table that already fits keeps its
 * coefficients. One with a side keeps that side if it can: see verdict.keeps_side. */
erffit_status fit_convert(table **out, const table *source, slong bits, const monitor *watch,
                          erffit_message *message);

#endif
