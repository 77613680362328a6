/* erffit: proved minimax approximations of the Gauss integral
 *
 *     P(t) = erf(t/sqrt 2)  ~  sqrt(1 - sum w_n exp(-k_n^2 t^2/2)).
 *
 * With the option "target" set to "q", it is the Gaussian tail instead:
 *
 *     q(t) = erfc(t/sqrt 2)/2  ~  sum a_n exp(-b_n t^2).
 *
 * Fill in a request, fit a table, then evaluate, refine, check, write or export the table.
 *
 * Ownership. What a function returns through a pointer to a pointer is the caller's, to be
 * released with the function named there; after a failure it is NULL. No argument is kept.
 *
 * Threads. The library has no global state. Any number of threads may share an object that all of
 * them take as const. An export works in threads of its own, one for each core or as many as
 * OMP_NUM_THREADS says, which have ended when it returns.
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

typedef struct erffit_problem erffit_request;
typedef struct erffit_table erffit_table;

/* Called now and then during long work, with the fraction of `stage` that is done.
 * Return nonzero to cancel. */
typedef int (*erffit_progress)(void *context, const char *stage, double done);

/* Called by erffit_refine after each of its levels, counted from 1. The table lasts for the call.
 */
typedef void (*erffit_level_done)(void *context, const erffit_table *table, int level, int levels);

typedef enum {
    ERFFIT_P,    /* erf(t/sqrt 2) */
    ERFFIT_ERF,  /* erf(t) */
    ERFFIT_CDF,  /* the standard normal distribution function */
    ERFFIT_Q,    /* its upper tail, 1 - cdf, without cancellation */
    ERFFIT_ERFC, /* 1 - erf(t), without cancellation */
    ERFFIT_GELU  /* t * cdf(t), and -0 at minus infinity */
} erffit_function;

/* The library's version, such as "1.2.0". */
ERFFIT_API const char *erffit_version(void);

/* Releases the caches that FLINT keeps for the calling thread. Call it before a thread ends; the
 * thread may also go on using the library. */
ERFFIT_API void erffit_cleanup(void);

/* Requests: the options of a command */

/* Equal weights, the absolute error on [0, inf), both sides, double, the exchange method. */
ERFFIT_API erffit_request *erffit_request_new(void);
ERFFIT_API void erffit_request_free(erffit_request *request);

/* Sets a long option of `erffit fit`, `refine` or `export`, named without its dashes, to the text
 * that the command line would give it: ("terms", "8"), ("range", "2:6"), ("lang", "python"). A flag
 * takes "yes" or "no". Each function below uses the options of its own command, and ignores the
 * rest. After a failure the request is as it was. */
ERFFIT_API erffit_status erffit_request_set(erffit_request *request, const char *option,
                                            const char *value, erffit_message *message);

/* A callback runs in the calling thread, in the "C" locale. NULL removes it. */
ERFFIT_API void erffit_request_on_progress(erffit_request *request, erffit_progress callback,
                                           void *context);
ERFFIT_API void erffit_request_on_level(erffit_request *request, erffit_level_done callback,
                                        void *context);

/* Tables. Release each with erffit_table_free. */

/* As `erffit fit`. The table has its verdict. */
ERFFIT_API erffit_status erffit_fit(erffit_table **out, const erffit_request *request,
                                    erffit_message *message);

/* As `erffit refine`: fits the problem of `start` again, after cutting its terms if "split" is set.
 * The request may be NULL. */
ERFFIT_API erffit_status erffit_refine(erffit_table **out, const erffit_table *start,
                                       const erffit_request *request, erffit_message *message);

/* Reads a table in any form that the command line reads. It has no verdict until it is checked. */
ERFFIT_API erffit_status erffit_read(erffit_table **out, const char *bytes, size_t size,
                                     erffit_message *message);

/* The same from a file, from "-" for standard input, or from a name such as "paper:4". */
ERFFIT_API erffit_status erffit_load(erffit_table **out, const char *name, erffit_message *message);

ERFFIT_API void erffit_table_free(erffit_table *table);

/* Gives the table its verdict. If `request` is not NULL, the table takes from it the error, range
 * and side that were set there, and progress is reported to it. ERFFIT_FAILED, with the verdict in
 * place, if the table stated a false error or does not keep its side. */
ERFFIT_API erffit_status erffit_check(erffit_table *table, const erffit_request *request,
                                      erffit_message *message);

/* Of the stored coefficients, with the weights divided by their sum. NaN stands for unknown.
 *
 * With fixed weights, the lower bound and the status speak only of tables with each k_n in the
 * interval that its weight gives, and a table outside its intervals is "feasible". With the option
 * ("weights", "free") they speak of every table of N terms. A "precision-limited" table need not be
 * the best of its precision. */
typedef struct {
    double max, at;          /* measured: the size of the largest error, and its t */
    double proved;           /* no error on the range is larger */
    double optimum_at_least; /* proved: no such table of the problem has a smaller error */
    const char *status;      /* "optimal", "precision-limited" or "feasible"; never to be freed */
} erffit_verdict;

ERFFIT_API erffit_verdict erffit_table_verdict(const erffit_table *table);

/* Returns N, and stores the first `capacity` of the k_n and w_n, each as the nearest double. For
 * the target q, `k` gets the b_n and `w` the a_n. Either array may be NULL. */
ERFFIT_API size_t erffit_table_terms(const erffit_table *table, double *k, double *w,
                                     size_t capacity);

/* "p" or "q", never to be freed; NULL if the table is. */
ERFFIT_API const char *erffit_table_target(const erffit_table *table);

/* The table's approximation at any t, in double arithmetic. For speed, export the table instead. */
ERFFIT_API double erffit_eval(const erffit_table *table, erffit_function function, double t);

/* Writes the table as "text", "json" or "csv", and flushes the stream. One that has no verdict is
 * written with the one that erffit_check would give it. */
ERFFIT_API erffit_status erffit_write(FILE *stream, const erffit_table *table, const char *format,
                                      erffit_message *message);

/* As `erffit export`: writes source code for `count` tables, and flushes the stream. The request
 * may be NULL. With a count of 0, the code is made for the request's "tolerance", by default
 * "4ulp", and its "error" and "range"; ERFFIT_FAILED then names the least tolerance that works. */
ERFFIT_API erffit_status erffit_export_tables(FILE *stream, const erffit_table *const *tables,
                                              size_t count, const erffit_request *request,
                                              erffit_message *message);

/* The same for one table, with --lang, --name, --type and, if `fast` is not 0, --fast. NULL stands
 * for an option's default. The file does not record the name that the table was loaded by. */
ERFFIT_API erffit_status erffit_export(FILE *stream, const erffit_table *table,
                                       const char *language, const char *name, const char *type,
                                       int fast, erffit_message *message);

/* Other names for a request and its functions, which do the same as those above. */
typedef erffit_request erffit_problem;
ERFFIT_API erffit_problem *erffit_problem_new(void);
ERFFIT_API void erffit_problem_free(erffit_problem *request);
ERFFIT_API erffit_status erffit_problem_set(erffit_problem *request, const char *option,
                                            const char *value, erffit_message *message);
ERFFIT_API void erffit_problem_on_progress(erffit_problem *request, erffit_progress callback,
                                           void *context);

#ifdef __cplusplus
}
#endif

#endif
