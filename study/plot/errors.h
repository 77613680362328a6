/* The picture of error curves. */
#ifndef STUDY_PLOT_ERRORS_H
#define STUDY_PLOT_ERRORS_H

#include "model/table.h"

/* Adds the error curves of proved tables to a script that has been begun, with their peaks marked;
 * their sizes if `logarithmic`. It refuses tables whose measures differ. */
erffit_status draw_errors(FILE *script, table_t *const *tables, const char *const *labels,
                          size_t count, bool logarithmic, const monitor_t *monitor,
                          erffit_message *message);

/* The same curves as CSV: t, and under each label the table's error, which is empty outside its
 * range. The rows include every peak. */
erffit_status tabulate_errors(FILE *csv, table_t *const *tables, const char *const *labels,
                              size_t count, bool logarithmic, const monitor_t *monitor,
                              erffit_message *message);

#endif
