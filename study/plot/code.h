/* The error of exported code: each function's, as the evaluator measures it, under its proved
 * bound. */
#ifndef STUDY_PLOT_CODE_H
#define STUDY_PLOT_CODE_H

#include "export/code/code.h"

enum { MOST_CODE_PANELS = 24 };

/* Finishes a script with one panel for each routine of each item. */
erffit_status draw_code_errors(FILE *script, const code_t *items, size_t count,
                               const monitor_t *monitor, erffit_message *message);

/* The same points as CSV: function, t, x, error and bound. */
erffit_status tabulate_code_errors(FILE *csv, const code_t *items, size_t count,
                                   const monitor_t *monitor, erffit_message *message);

#endif
