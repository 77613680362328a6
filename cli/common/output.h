/* Where results go. A file appears whole or not at all. A descriptor, a device or a pipe is written
 * where it stands. */
#ifndef CLI_COMMON_OUTPUT_H
#define CLI_COMMON_OUTPUT_H

#include "cli/common/command.h"
#include "cli/common/replace.h"
#include "format/rows.h"

typedef struct {
    FILE *stream;
    output_format_t format;
    const char *name;           /* as the user gave it; NULL for standard output */
    replacement_t *replacement; /* NULL when written in place */
    FILE *terminal; /* if not NULL, `stream` writes to `kept`, which is shown here at the end */
    char *kept;
    size_t kept_size;
} output_t;

/* Fills the closed ones among descriptors 0 to 2, so that no file takes their place and receives
 * the messages. */
void reserve_standard_descriptors(void);

/* Opens `name`, which must outlive the output; NULL and "-" mean standard output. Open before
 * long work, so that a bad name fails at once. Close it only after success, and do not move it.
 * A terminal gets the text when it is closed, so that it does not mix with the progress. */
erffit_status output_open(output_t *self, const char *name, erffit_message *message);

/* The same by the options --output and --format. A terminal gets the text as it is written: call
 * progress_make_room first. */
erffit_status output_open_given(output_t *self, const arguments_t *given, erffit_message *message);

/* If `status` is ERFFIT_OK, puts the file in place and reports any error in writing it. If not,
 * leaves an existing file as it was and returns `status`. */
erffit_status output_close(output_t *self, erffit_status status, erffit_message *message);

/* Writes the table if `status` is ERFFIT_OK, and then does the same. */
erffit_status output_table(output_t *self, const table_t *table, erffit_status status,
                           erffit_message *message);

/* What follows the last dot of the file's name, or "". */
const char *file_extension(const char *name);

#endif
