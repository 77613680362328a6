/* The search for the shortest table that meets a tolerance in the form in which it is exported. */
#ifndef EXPORT_CODE_SHORTEST_H
#define EXPORT_CODE_SHORTEST_H

#include "fit/request/request.h"

typedef struct {
    request_t request; /* of each fit, apart from its N */
    double tolerance;
    double first_error; /* the first N is the least whose table, as fitted, is within this */
    slong most_terms;
    int most_idle; /* it ends after so many N in a row that gain less than 1% */
    /* Takes over the table, and gives the error of its exported form. It keeps that form if the
     * error is within the tolerance. */
    erffit_status (*export_table)(void *context, table_t *table, double *error);
    void *context;
} shortest_search_t;

typedef struct {
    double error;     /* the least found, or infinity; above the tolerance if no table meets that */
    slong terms;      /* of that table */
    slong last_terms; /* of the last that was tried */
    int idle;         /* how many of the last N in a row gained less than 1% */
} shortest_t;

/* Fits one N after another. A tolerance that is not met is no failure. */
erffit_status find_shortest(shortest_t *found, const shortest_search_t *search,
                            erffit_message *message);

#endif
