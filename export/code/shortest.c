#include "export/code/shortest.h"

#include "fit/choice/terms.h"
#include "fit/fit.h"

/* *terms is the least N whose table is within first_error, or most_terms if there is none. */
static erffit_status first_terms(slong *terms, const shortest_search_t *search,
                                 erffit_message *message) {
    request_t request = search->request;
    request.tolerance = search->first_error;
    rounded_t found;
    const erffit_status status = terms_search(&found, &request, NULL);
    *terms = found.table ? FLINT_MIN(found.table->problem.terms, search->most_terms)
                         : search->most_terms;
    table_free(found.table);
    return status == ERFFIT_CANCELLED ? cancelled(message) : ERFFIT_OK;
}

static erffit_status try_terms(double *error, const shortest_search_t *search, slong terms,
                               erffit_message *message) {
    request_t request = search->request;
    request.problem.terms = terms;
    const job_t job = request_job(&request, &request.problem, NULL);
    table_t *table = NULL;
    const erffit_status status = fit_job(&table, &job, message);
    if (status == ERFFIT_OK)
        return search->export_table(search->context, table, error);
    table_free(table);
    return status;
}

erffit_status find_shortest(shortest_t *found, const shortest_search_t *search,
                            erffit_message *message) {
    *found = (shortest_t){.error = INFINITY};
    slong terms;
    erffit_status status = first_terms(&terms, search, message);
    for (; status == ERFFIT_OK && found->error > search->tolerance && terms <= search->most_terms &&
           found->idle < search->most_idle;
         terms++) {
        double error = INFINITY;
        status = try_terms(&error, search, terms, message);
        found->idle = error < 0.99 * found->error ? 0 : found->idle + 1;
        found->last_terms = terms;
        if (error < found->error) {
            found->error = error;
            found->terms = terms;
        }
    }
    return status;
}
