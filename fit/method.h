/* A way to find the k_n for one set of weights, or the weights too. A new method is one file that
 * defines a `method`, and one line in method.c. */
#ifndef FIT_METHOD_H
#define FIT_METHOD_H

#include "model/request.h"

typedef struct {
    const request *ask; /* for the nodes and the seed */
    const monitor *watch;
    problem task;
    arb_srcptr w;       /* the weights as they will be stored; NULL if they are free */
    const table *start; /* a table to set out from, or NULL */
    double cutoff;      /* only an error below this is of use; may be infinite */
    uint64_t budget;    /* of evaluations, for the methods that have one */
} job;

typedef struct {
    table *exact; /* not yet rounded; NULL if the bound is above the cutoff */
    double error; /* measured, of the exact table */
    double bound; /* proved: no table of the job has a smaller error; or NaN */
    bool is_best; /* no table is better by anything that the precision could keep */
} solution;

#define NO_SOLUTION ((solution){NULL, INFINITY, NAN, false})

typedef struct {
    const char *name;
    slong most_terms, most_free_terms;
    bool takes_nodes;
    uint64_t budget; /* the default up to four terms; 0 if it has none */
    erffit_status (*solve)(solution *out, const job *work, erffit_message *message);
} method;

extern const method exchange_method, nodes_method, random_method, nelder_mead_method;

/* NULL if there is none of that name. */
const method *method_find(const char *name);

#endif
