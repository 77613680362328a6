/* erffit beside general optimizers, in one process: the time of each, and the proved error of the
 * table that it ends with. */
#include "bench/fits.h"
#include "bench/peers.h"
#include "bench/timing.h"

enum { MAX_REPEATS = 20 };

static peer_result_t fastest_run(const peer_t *which, int terms) {
    const double start = thread_seconds();
    peer_result_t best = peer_solve(which, terms);
    for (int i = 1; i < MAX_REPEATS && thread_seconds() - start < REPEAT_SECONDS; i++) {
        const peer_result_t again = peer_solve(which, terms);
        if (again.seconds < best.seconds)
            best = again;
    }
    return best;
}

static void compare(const char *terms) {
    const timed_fit_t ours = time_fit((const char *const[]){"terms", terms, NULL});
    print_our_row(&ours);
    for (int i = 0; i < PEER_COUNT; i++) {
        const peer_result_t result = fastest_run(peers + i, (int)ours.table->problem.terms);
        print_row(&ours, peers[i].name, result.seconds, proved_error(ours.table, result.k, NULL));
    }
    table_free(ours.table);
}

int main(void) {
    print_header();
    compare("4");
    compare("8");
    compare("16");
    compare("32");
    flint_cleanup_master();
    return 0;
}
