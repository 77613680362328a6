/* One job, solved and rounded: what the loops over N and over partitions compare. */
#ifndef FIT_CHOICE_ROUNDED_H
#define FIT_CHOICE_ROUNDED_H

#include "fit/method/method.h"

typedef struct {
    table_t *table; /* proved, on its side, and not yet graded; or NULL */
    double error;   /* as in solution_t */
    double bound;   /* as in solution_t */
    bool is_best;   /* as in solution_t */
} rounded_t;

#define NOT_ROUNDED ((rounded_t){NULL, INFINITY, NAN, false})

/* Keeps in *best the table with the smaller proved error, and frees the other. Either may be NULL.
 * A table that does not keep its side counts as none, and *best wins a tie. */
void rounded_keep_better(table_t **best, table_t *other);

/* The proved error; infinite for NULL. */
double rounded_error(const table_t *table);

/* Rounds the solution, and puts the result in the place of *best if it is better. */
erffit_status rounded_offer(table_t **best, const solution_t *solution, const monitor_t *monitor,
                            erffit_message *message);

#endif
