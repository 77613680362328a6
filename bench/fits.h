/* Fits and proofs that a benchmark times in its own process. Each exits if it fails. */
#ifndef BENCH_FITS_H
#define BENCH_FITS_H

#include "fit/fit.h"

typedef struct {
    table_t *table;
    double seconds, proof_seconds; /* of the whole fit, and of its last proof alone */
} timed_fit_t;

/* `options` has the name and then the value of each option, and ends with NULL. Free the table. */
timed_fit_t time_fit(const char *const *options);

/* The proved error of the same problem with other rates and, unless `w` is NULL, other weights. */
double proved_error(const table_t *ours, const double *k, const double *w);

/* The header of a comparison, the row of our fit, and the row of another optimizer. */
void print_header(void);
void print_our_row(const timed_fit_t *ours);
void print_row(const timed_fit_t *ours, const char *name, double seconds, double error);

#endif
