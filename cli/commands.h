/* The commands, each defined in the file of its name. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "cli/command.h"

extern const command fit_command;
extern const command refine_command;
extern const command check_command;
extern const command eval_command;
extern const command export_command;
extern const command reference_command;
extern const command batch_command;
extern const command nodes_command;
extern const command plot_command;
extern const command converge_command;
extern const command paper_command;

#endif
