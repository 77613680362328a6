/* Fast code for a tolerance, fitted to the true functions. */
#ifndef EXPORT_CODE_TOLERANCE_H
#define EXPORT_CODE_TOLERANCE_H

#include "export/code/options.h"

/* Fills code that has its name, its type and the names of its routines. Clear it whatever the
 * status. */
erffit_status code_from_tolerance(code_t *self, const code_options_t *options,
                                  erffit_message *message);

#endif
