/* The best of all partitions that the paper's binary or ternary splits reach. */
#ifndef FIT_SPLITS_H
#define FIT_SPLITS_H

#include "fit/method.h"

/* The number of partitions grows fourfold with each binary term: 58,786 at this limit. */
enum { MOST_BINARY_TERMS = 12, MOST_TERNARY_TERMS = 15 };

/* Runs the method on each partition, with an even share of the budget. The bound covers them all.
 */
erffit_status splits_solve(solution *out, const method *way, const job *work,
                           erffit_message *message);

#endif
