/* Exporting: round each table to the type, prove what it then achieves, and write the code. */
#ifndef API_EXPORT_H
#define API_EXPORT_H

#include "model/message.h"
#include "model/table.h"

/* NULL stands for the default throughout. */
typedef struct {
    const char *language;       /* "c" (default), "fortran", "python" or "latex" */
    const char *name;           /* "gauss"; several tables number it, or take a list with commas */
    const char *type;           /* "double" (default) or "float" */
    bool fast;                  /* C only */
    const char *const *sources; /* what to call each table in the command that remakes the file */
    const monitor *watch;
} export_options;

/* Refuses, at once, options that do not suit `count` tables. */
erffit_status export_validate(const export_options *options, size_t count, erffit_message *message);

/* The tables need no verdict. It writes nothing unless it succeeds; the caller checks the stream.
 */
erffit_status export_tables(FILE *stream, const table *const *tables, size_t count,
                            const export_options *options, erffit_message *message);

#endif
