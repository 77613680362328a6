/* A line of progress on a terminal, and the warnings that share standard error with it.
 *
 * A thread redraws the line with the time so far, so it moves between two reports too. It is shown
 * only while the program computes, not while it waits for input or for a pager. */
#ifndef CLI_COMMON_PROGRESS_H
#define CLI_COMMON_PROGRESS_H

#include "base/message.h"
#include "cli/common/signals.h"

/* A clock that never runs backwards. */
double clock_seconds(void);

/* Says what is being done, and the fraction that is done, or NaN. For one thread only. */
void progress_report(const char *stage, double done);

/* Takes the line away until the next report. */
void progress_erase(void);

/* The same if `stream` is a terminal. Call it before writing there. */
void progress_make_room(FILE *stream);

/* Reports the progress, and cancels after an interrupt. */
extern const monitor_t terminal_monitor;

/* Prints the message's warning, if it has one, and empties it. */
void print_warning(erffit_message *message);

/* Takes the warning out of the message, since the next public function will overwrite it. It is
 * printed when the work starts or the program ends, but not if the input is refused. */
void hold_warning(erffit_message *message);
void hold_warning_about(const char *name, erffit_message *message); /* the name may be NULL */
void print_held_warning(void);

#endif
