/* A request: the options of a command, each read once into the value that it stands for. The
 * command line, job files and the public functions all fill it through request_set. */
#ifndef FIT_REQUEST_REQUEST_H
#define FIT_REQUEST_REQUEST_H

#include "base/buffer.h"
#include "fit/method/method.h"

typedef enum {
    /* Of a fit, in the order in which its command lists them. */
    OPTION_TARGET,
    OPTION_TERMS,
    OPTION_TOLERANCE,
    OPTION_WEIGHTS,
    OPTION_ERROR,
    OPTION_RANGE,
    OPTION_SIDE,
    OPTION_EXACT_AT_ZERO,
    OPTION_PRECISION,
    OPTION_METHOD,
    OPTION_NODES,
    OPTION_SEED,
    OPTION_BUDGET,
    /* Of refine. */
    OPTION_SPLIT,
    OPTION_AT,
    OPTION_LEVELS,
    /* Of export, which reads their text itself. */
    OPTION_LANG,
    OPTION_NAME,
    OPTION_TYPE,
    OPTION_FUNCTION,
    OPTION_MODULE,
    OPTION_FAST,
    OPTION_SCALAR,
    OPTION_DIGITS,
    OPTION_COUNT,
    FIT_OPTION_COUNT = OPTION_SPLIT
} request_option_t;

/* Programs may name the public type by this tag, so it must stay. */
typedef struct erffit_problem {
    problem_t problem;     /* terms is 0 until it is given, or implied by a list of weights */
    number_list_t weights; /* as listed, not yet divided by their sum */
    double tolerance;      /* 0 if there is none */
    bool is_in_ulp;        /* the unit of the tolerance, which only exported code takes */
    const method_t *method;
    number_list_t nodes;
    uint64_t seed;
    uint64_t budget; /* 0 for the method's own */
    uint64_t parts,
        levels;       /* refine cuts terms into `parts`, which is 1 for no cut, `levels` times */
    number_list_t at; /* the terms to cut, counted from 1; none stands for all */
    bool fast, scalar;
    uint64_t digits;           /* of a table for print; 0 if not given */
    char *given[OPTION_COUNT]; /* each option's text; NULL if not given */
    monitor_t monitor;
    erffit_level_done on_level;
    void *level_context;
} request_t;

/* It owns nothing until an option is set. */
request_t request_default(void);
void request_clear(request_t *self);

/* Initializes `self` as a copy. */
void request_init_copy(request_t *self, const request_t *source);

/* The option of that long name, without the dashes; OPTION_COUNT if there is none. */
request_option_t request_option(const char *name);

/* Sets an option by that name. After a refusal nothing has changed. */
erffit_status request_set(request_t *self, const char *name, const char *text,
                          erffit_message *message);

/* `head` followed by the options of a fit that were given, in a fixed order and quoted for a shell.
 * Release it with flint_free. */
char *request_command(const request_t *self, const char *head);

/* Warns if a side is asked for on a range with negative t, which is folded over. */
void request_warn_of_fold(const request_t *self, side_kind_t side, erffit_message *message);

/* Gives the table the measure, range, side and condition at zero that the request sets, where it
 * sets them. It refuses another target. If that changes its problem, the table loses its verdict
 * and its claims. */
erffit_status request_apply(const request_t *self, table_t *table, erffit_message *message);

/* The request's equal or listed weights, as they will be stored; NULL for any other kind. */
arb_ptr request_weights(const request_t *request, slong terms);
void weights_free(arb_ptr w, slong terms);

/* The request's job for this problem and these weights. */
job_t request_job(const request_t *request, const problem_t *problem, arb_srcptr w);

#endif
