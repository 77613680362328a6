/* erffit: optimal, proved approximations of the Gauss integral
 *
 *     P(t) = erf(t/sqrt 2)  ~  sqrt(1 - sum w_n exp(-k_n^2 t^2/2)).
 *
 * Describe a problem, fit a table to it, then evaluate, check, write or export the table.
 *
 * Ownership. What a function returns through a pointer to a pointer is the caller's, to be
 * released with the function named there; after a failure it is NULL. No argument is kept.
 *
 * Threads. The library has no global state. Any number of threads may share an object that all of
 * them take as const.
 *
 * Locale. Numbers are read and written with a decimal point whatever the locale, and the
 * program's locale is left as it was.
 *
 * GSL. The library neither sets nor needs GSL's error handler, since it keeps every call inside
 * GSL's domain. Running out of memory is the one exception: there the default handlers of GSL,
 * FLINT and GMP end the process.
 */
#ifndef ERFFIT_H
#define ERFFIT_H

#include <stddef.h>
#include <stdio.h>

#ifdef __GNUC__
#define ERFFIT_API __attribute__((visibility("default")))
#else
#define ERFFIT_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    ERFFIT_OK = 0,
    ERFFIT_FAILED = 1,    /* the question was sound, but the answer is no */
    ERFFIT_BAD_INPUT = 2, /* the question was not sound */
    ERFFIT_CANCELLED = 3  /* the progress callback asked to stop */
} erffit_status;

/* One line for the user: the cause after a failure; a warning, or empty, after ERFFIT_OK.
 * Every function accepts NULL in its place. */
typedef struct {
    char text[512];
} erffit_message;

typedef struct erffit_problem erffit_problem;
typedef struct erffit_table erffit_table;

/* Called now and then during long work, with the share of `stage` that is done, from 0 to 1.
 * Return nonzero to cancel. */
typedef int (*erffit_progress)(void *context, const char *stage, double done);

typedef enum {
    ERFFIT_P,   /* erf(t/sqrt 2) */
    ERFFIT_ERF, /* erf(t) */
    ERFFIT_CDF, /* the standard normal distribution function */
    ERFFIT_Q    /* its upper tail, 1 - cdf, without cancellation */
} erffit_function;

/* The library's version, such as "1.0.0". */
ERFFIT_API const char *erffit_version(void);

#ifdef __cplusplus
}
#endif

#endif
