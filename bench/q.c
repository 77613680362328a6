/* Fits of the target q beside SLSQP, in one process: the time of each, and the proved error of the
 * table that it ends with. */
#include <gsl/gsl_sort.h>

#include "bench/fits.h"
#include "bench/q_peer.h"

static void compare(const char *terms) {
    const timed_fit_t ours = time_fit((const char *const[]){"target", "q", "terms", terms, NULL});
    const slong count = ours.table->problem.terms;
    print_our_row(&ours);
    if (count <= Q_PEER_MAX_TERMS) {
        q_peer_result_t result = q_peer_solve((int)count);
        gsl_sort2(result.b, 1, result.a, 1, (size_t)count);
        print_row(&ours, "NLopt SLSQP, tuned in hindsight", result.seconds,
                  proved_error(ours.table, result.b, result.a));
    }
    table_free(ours.table);
}

int main(void) {
    print_header();
    compare("4");
    compare("8");
    compare("16");
    compare("25");
    compare("64");
    flint_cleanup_master();
    return 0;
}
