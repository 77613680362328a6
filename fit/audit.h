/* Holding a table to what its file says of it. */
#ifndef FIT_AUDIT_H
#define FIT_AUDIT_H

#include "model/message.h"
#include "model/table.h"

/* ERFFIT_FAILED, with the reason, if the stated error, lower bound or status of a table that
 * fit_judge has judged is shown to be false, or if it does not keep its side. A claim that is true
 * passes, whether it is tighter or looser than ours; one that can be neither confirmed nor refuted
 * gets a warning. */
erffit_status fit_audit(const table *subject, const monitor *watch, erffit_message *message);

#endif
