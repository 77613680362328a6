/* A table as it is printed: its decimals, and what is proved of exactly those. */
#ifndef EXPORT_LATEX_PRINTED_H
#define EXPORT_LATEX_PRINTED_H

#include "base/number.h"
#include "fit/request/request.h"

typedef struct {
    slong bits;   /* the table is first converted to this precision; 0 leaves it as stored */
    slong digits; /* 0 for decimals that read back as the stored numbers */
    const monitor_t *monitor;
} print_options_t;

typedef struct {
    table_t *table;                                    /* of decimals, and proved */
    char from[NUMBER_TEXT_SIZE], to[NUMBER_TEXT_SIZE]; /* within the range of that proof */
    char bound[NUMBER_TEXT_SIZE];                      /* the proved error, rounded up */
} printed_t;

/* Both fill a zeroed `self`. The caller frees its table, whatever the status. The first warns,
 * under that name, of what the decimals have lost. */
erffit_status printed_from_table(printed_t *self, const table_t *source, const char *name,
                                 const print_options_t *options, erffit_message *message);
erffit_status printed_from_tolerance(printed_t *self, const problem_t *problem, double tolerance,
                                     const print_options_t *options, erffit_message *message);

#endif
