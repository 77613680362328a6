/* Work that is shared among threads. */
#ifndef BASE_THREADS_H
#define BASE_THREADS_H

#include <stddef.h>

#include "base/message.h"

enum { MAX_THREADS = 1024 };

/* OMP_NUM_THREADS, or else the number of cores that the process may use. */
size_t threads_default(void);

typedef struct {
    size_t count;
    /* Does part i. It passes `monitor` on to whatever can be cancelled. */
    erffit_status (*work)(void *context, size_t i, const monitor_t *monitor);
    void *context;
    /* It hears of the stage and of the share of the parts that is done, in the calling thread. It
     * may be NULL. */
    const monitor_t *monitor;
    const char *stage;
} parts_t;

/* Does the parts, in the order of their indices, on up to *threads threads, of which the caller's
 * is one. *threads becomes the number that were used, which is less if the limits on memory, files
 * or processes allow no more. The first status other than ERFFIT_OK cancels the other parts, and is
 * returned. */
erffit_status threads_share(const parts_t *parts, size_t *threads);

#endif
