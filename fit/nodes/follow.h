/* Free weights: the one table whose error vanishes at given nodes, to about six digits. */
#ifndef FIT_NODES_FOLLOW_H
#define FIT_NODES_FOLLOW_H

#include "fit/movers.h"
#include "model/message.h"

/* The nodes rise. There are 2N − 1, or 2N − 2 to hold the first term at v = 0. */
erffit_status follow_nodes(movers *self, const double *t, slong count, const monitor *watch);

#endif
