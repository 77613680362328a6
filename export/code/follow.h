/* The programs that follow one table, and the bounds of their errors against the true functions. */
#ifndef EXPORT_CODE_FOLLOW_H
#define EXPORT_CODE_FOLLOW_H

#include "export/code/options.h"
#include "export/code/search.h"

typedef struct {
    double absolute,
        everywhere; /* proved: the table's absolute error on the range, and on [0, ∞) */
    proved_t
        programs[TABLE_FUNCTIONS]; /* of the code's routines, and of the table's own function */
    double own; /* what the code adds to the error of the table's own function, for t ≥ 0 */
    double total,
        tail; /* the greatest absolute and relative errors; the second is 0 if none is stated */
} follower_t;

/* For code that has its stored table. Sets the routines' goals and bounds, and the sums. With
 * options->is_fast it warns, and takes the formula, if no fast code is found. */
erffit_status follow_table(follower_t *self, code_t *code, const code_options_t *options,
                           erffit_message *message);
void follower_clear(follower_t *self);

/* A proved bound on the table's absolute error over its range, whatever its own measure. */
erffit_status prove_absolute(double *bound, const table_t *table, const monitor_t *monitor,
                             erffit_message *message);

/* The function's absolute error for an error of 1 in the table's own function. */
double error_factor(const function_t *function, const target_t *target);

#endif
