/* The node equations by GSL's root-finder, to any precision. */
#ifndef FIT_NODES_ROOTS_H
#define FIT_NODES_ROOTS_H

#include "fit/nodes/system.h"
#include "model/message.h"

/* Moves the system from where it stands to a root with every k real, to within 2^−bits. After
 * ERFFIT_FAILED it stands anywhere. */
erffit_status roots_find(node_system *system, slong bits, const monitor *watch);

#endif
