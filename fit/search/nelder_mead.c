/* GSL's simplex, with restarts. It moves angles θ, and the point of the cube is sin²θ, so it cannot
 * leave the intervals and an optimum on an edge is an ordinary minimum. */
#include <gsl/gsl_math.h>
#include <gsl/gsl_multimin.h>

#include "fit/search/space.h"

enum {
    STEPS_PER_DIMENSION = 150,
    FRESH_EVERY = 3, /* every third run starts anywhere; the others, from the best point */
    PATIENCE = 60    /* runs in a row that gain nothing */
};

#define COLLAPSED 1e-8 /* the size of a simplex that has stopped */
#define WORTHWHILE 1e-6

static double objective(const gsl_vector *angles, void *cube) {
    double x[2 * SEARCH_MOST_TERMS];
    for (size_t i = 0; i < angles->size; i++)
        x[i] = gsl_pow_2(sin(gsl_vector_get(angles, i)));
    return space_value(cube, x, INFINITY);
}

static void run_simplex(gsl_multimin_fminimizer *simplex, space *cube, bool is_fresh) {
    gsl_vector *angles = gsl_vector_alloc(cube->dimension);
    gsl_vector *steps = gsl_vector_alloc(cube->dimension);
    const double size = is_fresh ? 0.5 : pow(1e-3, gsl_rng_uniform(cube->rng));
    for (size_t i = 0; i < cube->dimension; i++) {
        gsl_vector_set(angles, i,
                       asin(sqrt(is_fresh ? gsl_rng_uniform(cube->rng) : cube->best[i])));
        const double draw = gsl_rng_uniform(cube->rng) - 0.5;
        gsl_vector_set(steps, i, size * (draw + copysign(0.1, draw)));
    }
    gsl_multimin_function function = {objective, cube->dimension, cube};
    int status = gsl_multimin_fminimizer_set(simplex, &function, angles, steps);
    for (size_t step = 0; step < STEPS_PER_DIMENSION * cube->dimension && status == GSL_SUCCESS &&
                          simplex->size > COLLAPSED && !space_is_spent(cube);
         step++)
        status = gsl_multimin_fminimizer_iterate(simplex);
    gsl_vector_free(angles);
    gsl_vector_free(steps);
}

static erffit_status solve(solution *out, const job *work, erffit_message *message) {
    space cube;
    space_init(&cube, work);
    gsl_multimin_fminimizer *simplex =
        gsl_multimin_fminimizer_alloc(gsl_multimin_fminimizer_nmsimplex2, cube.dimension);
    for (uint64_t run = 1, idle = 0; idle < PATIENCE && !space_is_spent(&cube); run++) {
        const double before = cube.least;
        run_simplex(simplex, &cube, run % FRESH_EVERY == 0);
        idle = cube.least < before * (1 - WORTHWHILE) ? 0 : idle + 1;
    }
    gsl_multimin_fminimizer_free(simplex);
    return space_finish(out, &cube, "restarts no longer improved it", message);
}

const method nelder_mead_method = {
    "nelder-mead", SEARCH_MOST_TERMS, SEARCH_MOST_TERMS, false, 200000, solve};
