/* A request: a problem and the way to solve it, as the options of `erffit fit` give them. The
 * command line, job files and the public interface all fill it through request_set. */
#ifndef MODEL_REQUEST_H
#define MODEL_REQUEST_H

#include "model/message.h"
#include "model/number.h"
#include "model/table.h"

typedef enum {
    OPTION_TERMS,
    OPTION_TOLERANCE,
    OPTION_WEIGHTS,
    OPTION_ERROR,
    OPTION_RANGE,
    OPTION_SIDE,
    OPTION_PRECISION,
    OPTION_METHOD,
    OPTION_NODES,
    OPTION_SEED,
    OPTION_BUDGET,
    OPTION_COUNT
} request_option;

typedef struct erffit_problem {
    problem problem;     /* terms is 0 until it is given, or implied by a list of weights */
    number_list weights; /* as listed, not yet divided by their sum */
    number_list nodes;
    double tolerance; /* 0 if there is none */
    uint64_t seed;
    uint64_t budget;           /* 0 for the method's own */
    char *given[OPTION_COUNT]; /* each option's text, without spaces; NULL if not given */
    monitor monitor;
} request;

void request_init(request *self);
void request_clear(request *self);

/* Initializes `self` as a copy. */
void request_init_copy(request *self, const request *source);

/* Sets an option by its long name, without the dashes. After a refusal nothing has changed. */
erffit_status request_set(request *self, const char *name, const char *text,
                          erffit_message *message);

/* Whether request_set knows that name. */
bool request_has_option(const char *name);

const char *request_method(const request *self);

/* `head` followed by the options that were given, in a fixed order and quoted for a shell.
 * Release it with flint_free. */
char *request_command(const request *self, const char *head);

/* Measures `subject` by the error, range and side that the request gives, where it gives them.
 * If that changes its problem, the table loses its verdict and its claims. */
erffit_status request_apply(const request *self, table *subject, erffit_message *message);

#endif
