/* The code of a table: its own formula, or fast code that follows it. Each bound is the table's
 * proved error plus the code's proved distance from the table. */
#ifndef EXPORT_CODE_TABLE_H
#define EXPORT_CODE_TABLE_H

#include "export/code/options.h"

/* Warn when exporting makes the error this many times the table's own. */
#define TOLERATED_GROWTH 1.25

/* Whether the weights are zero or normal numbers of the type, and the rates finite. */
bool table_fits_type(const table_t *table, int bits);

/* Each fills code that has its name, its type and the names of its routines. Clear it whatever the
 * status. */
erffit_status code_from_table(code_t *self, const table_t *source, const code_options_t *options,
                              erffit_message *message);

/* The shortest table with free weights whose code meets the tolerance. */
erffit_status code_from_shortest_table(code_t *self, const code_options_t *options,
                                       erffit_message *message);

#endif
