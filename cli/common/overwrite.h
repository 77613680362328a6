/* Keeping a command from writing over its own input. */
#ifndef CLI_COMMON_OVERWRITE_H
#define CLI_COMMON_OVERWRITE_H

#include "cli/common/command.h"

/* Refuses an --output or a --plot that is the file of this table, under any name. */
erffit_status refuse_overwriting_table(const char *table, const arguments_t *given,
                                       erffit_message *message);

/* The same for each table among the operands, unless the command writes a table. Also refuses an
 * output and a picture that would go to one file. */
erffit_status refuse_overwriting(const command_t *which, const arguments_t *given,
                                 erffit_message *message);

#endif
