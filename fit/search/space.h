/* What the paper's searches see: a cube of tables, and the error of each, in double arithmetic.
 *
 * The first coordinates say how far up its interval each term lies. With free weights, N more give
 * the weights, up to a common factor. */
#ifndef FIT_SEARCH_SPACE_H
#define FIT_SEARCH_SPACE_H

#include <gsl/gsl_rng.h>

#include "fit/method.h"
#include "fit/ruler.h"

/* The searches find their limit far below this. */
enum { SEARCH_MOST_TERMS = 64 };

typedef struct {
    const job *work;
    ruler scale;
    size_t dimension;
    gsl_rng *rng;
    double *best, least; /* the best point so far, and its value */
    uint64_t evaluations;
    bool is_cancelled;

    site *sites;
    slong site_count;
    slong telling;                      /* the site that last showed a table to be poor */
    double *truth, *errors, *penalties; /* at each site */
    double *w, *bounds, *v;             /* of the table last looked at */
} space;

/* The best point is the job's start, or else a random one. */
void space_init(space *self, const job *work);

/* The greatest error of the table at x, in the ruler's unit, plus a penalty for crossing a side.
 * Once it is sure to be above `ceiling` it may return any value above that. Keeps the best. */
double space_value(space *self, const double *x, double ceiling);

/* Whether the budget is spent or the search was cancelled. */
bool space_is_spent(const space *self);

/* Hands over the best table, and clears the space. `stopped` says why, if budget is left. */
erffit_status space_finish(solution *out, space *self, const char *stopped,
                           erffit_message *message);

#endif
