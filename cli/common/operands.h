/* The tables that a command's operands name. */
#ifndef CLI_COMMON_OPERANDS_H
#define CLI_COMMON_OPERANDS_H

#include "cli/common/command.h"

/* Start from {0}, and clear it whatever the status. */
typedef struct {
    table_t **tables;
    size_t count;
} table_list_t;

/* A folder stands for the tables in its .json files, in order of N and then of name. More than
 * `most` are refused, and so is a folder's table that an output would overwrite. */
erffit_status operands_load(table_list_t *self, const arguments_t *given, size_t most,
                            erffit_message *message);
void table_list_clear(table_list_t *self);

#endif
