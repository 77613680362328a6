/* Running gnuplot. No shell is involved, and gnuplot never learns the name of the file: it reads
 * the script from standard input and draws into an output that is already open. */
#ifndef CLI_COMMON_PICTURE_H
#define CLI_COMMON_PICTURE_H

#include "cli/common/output.h"

typedef struct {
    FILE *script; /* begun, for a draw_ function to finish; or NULL */
    FILE *csv;    /* in its place: empty, for a tabulate_ function to fill with the numbers */
    output_t out;
} picture_t;

/* Opens a picture of the kind that the extension of `name` gives, or one in characters on standard
 * output if `name` is NULL. It fails at once if gnuplot cannot draw that kind. A name that ends in
 * .csv asks for the picture's numbers, which need no gnuplot. Close it only after success. */
erffit_status picture_open_or_csv(picture_t *self, const char *name, erffit_message *message);

/* Draws it if `status` is ERFFIT_OK; otherwise like output_close. */
erffit_status picture_close(picture_t *self, erffit_status status, erffit_message *message);

#endif
