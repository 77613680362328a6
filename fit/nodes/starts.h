/* Fixed weights: the starts from which the root-finder sets out. */
#ifndef FIT_NODES_STARTS_H
#define FIT_NODES_STARTS_H

#include "fit/method.h"
#include "fit/nodes/nodes.h"
#include "fit/nodes/system.h"

/* Leaves the system at a root, to within 2^−bits: the one in the intervals if there is one, and
 * otherwise the first that seeded starts find. `t` are its nodes, rising. */
erffit_status starts_try(nodes_outcome *outcome, node_system *system, const job *work,
                         const double *t, slong bits);

#endif
