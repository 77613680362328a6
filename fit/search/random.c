/* Random search, as in the paper: draw tables evenly from the intervals and keep the best. From a
 * given table, it draws around the best so far instead, at every scale. */
#include "fit/search/space.h"

#define FINEST_SCALE 1e-6

static erffit_status solve(solution *out, const job *work, erffit_message *message) {
    space cube;
    space_init(&cube, work);
    double x[2 * SEARCH_MOST_TERMS];
    while (!space_is_spent(&cube)) {
        const double scale = work->start ? pow(FINEST_SCALE, gsl_rng_uniform(cube.rng)) : 0;
        for (size_t i = 0; i < cube.dimension; i++) {
            const double draw = gsl_rng_uniform(cube.rng);
            x[i] = work->start ? fmin(fmax(cube.best[i] + scale * (2 * draw - 1), 0), 1) : draw;
        }
        space_value(&cube, x, cube.least);
    }
    return space_finish(out, &cube, "", message);
}

const method random_method = {"random", SEARCH_MOST_TERMS, SEARCH_MOST_TERMS,
                              false,    10000000,          solve};
