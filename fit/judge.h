/* The lower bound and the grade of a table whose error is proved. */
#ifndef FIT_JUDGE_H
#define FIT_JUDGE_H

#include "model/message.h"
#include "model/table.h"

/* From a known bound, or NaN. `is_best`: only the precision can have kept it from the optimum. */
void judge_by(table *subject, double bound, bool is_best);

/* From the exchange's solution of the table's problem. */
erffit_status judge_proved(table *subject, const monitor *watch, erffit_message *message);

#endif
