/* Making the programs of several functions, each in a thread of its own if there are the cores. */
#ifndef EXPORT_CODE_MAKER_H
#define EXPORT_CODE_MAKER_H

#include "export/code/search.h"

typedef struct {
    bool is_needed[FUNCTION_COUNT];
    /* Several calls may run at once, for different functions. */
    erffit_status (*make)(proved_t *found, const function_t *function, void *context,
                          const monitor_t *monitor);
    void *context;
    bool takes_mirrors; /* q is not made, but taken from the program of cdf */
} maker_t;

/* `programs` has a zeroed place for each function up to the last that is needed. The caller clears
 * them all, whatever the status. They do not depend on the number of threads. */
erffit_status make_programs(proved_t *programs, const maker_t *maker, const monitor_t *monitor);

#endif
