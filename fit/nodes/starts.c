#include "fit/nodes/starts.h"

#include <gsl/gsl_rng.h>

#include "fit/exchange/level.h"
#include "fit/nodes/roots.h"

enum { SEEDED_STARTS = 12, STARTS_PER_TERM = 4, MOST_STARTS = 40, NEWTON_STEPS = 60 };

static bool is_inside(const movers *moving, arb_srcptr bounds) {
    for (slong n = 0; n < moving->terms; n++)
        if (arf_cmp(arb_midref(moving->v + n), arb_midref(bounds + n)) < 0 ||
            arf_cmp(arb_midref(moving->v + n), arb_midref(bounds + n + 1)) > 0)
            return false;
    return true;
}

/* Of all tables in the intervals, the one whose Q alternates at the nodes with the least level. If
 * that is positive, none has Q = 0 there. If one has, Newton's path from this table to it only
 * shrinks the alternation, and stays in the intervals. */
static erffit_status start_from_level(node_system *system, const job *work, const double *t) {
    problem task = work->task;
    task.error = measure_find("square");
    task.side = SIDE_BOTH;
    task.to = INFINITY;
    const ruler scale = ruler_for(&task);
    const double reach = t[task.terms - 1] * t[task.terms - 1] / 2;
    const slong prec = system->moving.prec;
    sketch subject;
    alternant demands;
    sketch_init(&subject, &scale, work->w, task.terms - 1,
                (effort){prec, moments_needed((double)prec, INFINITY, reach), reach});
    alternant_init(&demands, &scale, task.terms, -subject.colour);
    for (slong j = 0; j < task.terms; j++)
        demands.points[j].at = ruler_site(&scale, t[j]);
    erffit_status status =
        level_solve(&subject, &demands, &(levelling){1e-3, 1, false, work->watch, 0});
    _arb_vec_set(system->moving.v, subject.moving.v, task.terms);
    if (status == ERFFIT_OK && (demands.level > 0 || !system_newton(system, NEWTON_STEPS, 1e-3)))
        status = ERFFIT_FAILED;
    alternant_clear(&demands);
    sketch_clear(&subject);
    return status;
}

/* A root outside may have its terms in any order, and k a little below 1. */
static void start_anywhere(movers *moving, gsl_rng *rng) {
    for (slong n = 0; n < moving->terms; n++) {
        const double y = gsl_rng_uniform(rng);
        arb_set_d(moving->v + n, 1.2 * y * y - 0.1);
    }
}

/* Terms of equal weight can be swapped, so they are put in order. */
static void sort_equals(movers *moving, arb_srcptr w) {
    for (slong n = 0; n < moving->terms; n++)
        for (slong m = n + 1; m < moving->terms; m++)
            if (arb_equal(w + n, w + m) && arb_gt(moving->v + n, moving->v + m))
                arb_swap(moving->v + n, moving->v + m);
}

erffit_status starts_try(nodes_outcome *outcome, node_system *system, const job *work,
                         const double *t, slong bits) {
    movers *moving = &system->moving;
    const slong terms = moving->terms;
    arb_ptr bounds = movers_bounds(work->w, terms, moving->prec);
    arb_ptr root = _arb_vec_init(terms);
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(rng, work->ask->seed);
    *outcome = NODES_NO_SOLUTION;
    erffit_status status = ERFFIT_OK;
    const slong starts = FLINT_MIN(SEEDED_STARTS + STARTS_PER_TERM * terms, MOST_STARTS);
    for (slong i = 0; i < starts && status != ERFFIT_CANCELLED; i++) {
        if (*outcome == NODES_SOLVED || (i > 1 && *outcome == NODES_OUTSIDE_INTERVALS))
            break;
        for (slong n = 0; i == 0 && n < terms; n++)
            arb_set_d(moving->v + n, (ball_value(bounds + n) + ball_value(bounds + n + 1)) / 2);
        if (i > 1)
            start_anywhere(moving, rng);
        status = i == 1 ? start_from_level(system, work, t) : ERFFIT_OK;
        if (status == ERFFIT_OK)
            status = roots_find(system, bits, work->watch);
        if (status != ERFFIT_OK)
            continue;
        sort_equals(moving, work->w);
        _arb_vec_set(root, moving->v, terms);
        *outcome = is_inside(moving, bounds) ? NODES_SOLVED : NODES_OUTSIDE_INTERVALS;
    }
    _arb_vec_set(moving->v, root, terms);
    gsl_rng_free(rng);
    _arb_vec_clear(root, terms);
    _arb_vec_clear(bounds, terms + 1);
    return status == ERFFIT_CANCELLED ? status : ERFFIT_OK;
}
