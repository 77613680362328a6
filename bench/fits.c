#include "bench/fits.h"

#include <stdlib.h>

#include "bench/timing.h"
#include "fit/proof/proof.h"

static void insist(erffit_status status, const erffit_message *message) {
    if (status != ERFFIT_OK) {
        fprintf(stderr, "bench: %s\n", message->text);
        exit(1);
    }
}

typedef struct {
    request_t request;
    table_t *result;
} fit_call_t;

static void run_fit(void *context) {
    fit_call_t *fit = context;
    erffit_message message = {{0}};
    table_free(fit->result);
    insist(fit_table(&fit->result, &fit->request, &message), &message);
}

static void prove(void *table) {
    erffit_message message = {{0}};
    insist(prove_table(table, NULL, &message), &message);
}

timed_fit_t time_fit(const char *const *options) {
    fit_call_t fit = {.request = request_default()};
    erffit_message message = {{0}};
    for (; *options; options += 2)
        insist(request_set(&fit.request, options[0], options[1], &message), &message);
    timed_fit_t timed = {.seconds = best_seconds(run_fit, &fit, REPEAT_SECONDS)};
    timed.table = fit.result;
    table_t *copy = table_copy(fit.result);
    timed.proof_seconds = best_seconds(prove, copy, REPEAT_SECONDS);
    table_free(copy);
    request_clear(&fit.request);
    return timed;
}

double proved_error(const table_t *ours, const double *k, const double *w) {
    table_t *theirs = table_copy(ours);
    table_forget(theirs);
    for (slong n = 0; n < theirs->problem.terms; n++) {
        arb_set_d(theirs->k + n, k[n]);
        if (w)
            arb_set_d(theirs->w + n, w[n]);
    }
    prove(theirs);
    const double error = theirs->verdict.proved;
    table_free(theirs);
    return error;
}

void print_header(void) {
    puts("| N | optimizer | ms | time / erffit's | proved error | error / optimum |\n"
         "| ---: | --- | ---: | ---: | ---: | ---: |");
}

void print_our_row(const timed_fit_t *ours) {
    char name[80];
    snprintf(name, sizeof name, "**erffit** (solve %.2f, proof %.2f)",
             1e3 * (ours->seconds - ours->proof_seconds), 1e3 * ours->proof_seconds);
    print_row(ours, name, ours->seconds, ours->table->verdict.proved);
}

void print_row(const timed_fit_t *ours, const char *name, double seconds, double error) {
    char bound[NUMBER_TEXT_SIZE];
    const double ratio = error / ours->table->verdict.optimum_at_least;
    printf("| %ld | %s | %.2f | %.1f | %s | %#.*g |\n", ours->table->problem.terms, name,
           1e3 * seconds, seconds / ours->seconds, number_ceiling(bound, error, 4),
           ratio < 1e3 ? 4 : 2, ratio);
}
