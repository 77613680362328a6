/* What is proved of a stored table. docs/method.md has the derivations. */
#ifndef FIT_PROOF_PROOF_H
#define FIT_PROOF_PROOF_H

#include "model/message.h"
#include "model/table.h"

/* Fills max, at, proved and the peaks of an empty verdict. `proved` is within about 1e-9 of the
 * true error, as a share of it. */
erffit_status prove_error(table *subject, const monitor *watch, erffit_message *message);

/* Fills keeps_side: true only if the table is proved never to cross P(t) on its range. */
erffit_status prove_side(table *subject, const monitor *watch, erffit_message *message);

#endif
