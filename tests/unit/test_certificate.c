/* The certificate must accept the optimum and nothing that would prove too much. */
#include <gsl/gsl_rng.h>

#include "fit/fit.h"
#include "fit/proof/certificate.h"
#include "fit/verdict/verdict.h"
#include "format/table/table.h"
#include "model/evaluate.h"
#include "tests/unit/support.h"

enum { MOST = 32, PREC = 128 };

/* The certificate of a table at the points t, with its edges as in "L..U". */
static double bound_at(const table_t *table, const char *pattern, const double *t, slong count,
                       slong prec) {
    edge_t edges[MOST];
    for (slong n = 0; n < table->problem.terms; n++)
        edges[n] = pattern[n] == 'L' ? EDGE_LOWER : pattern[n] == 'U' ? EDGE_UPPER : EDGE_NONE;
    const witness_t witness = {&table->problem, table->w, edges, table->k};
    return certificate_bound(&witness, t, count, prec);
}

/* The same at `count` of the peaks of a proved table. */
static double bound_at_peaks(const table_t *table, const char *pattern, slong first, slong count) {
    double t[MOST];
    assert_true(first + count <= table->verdict.peak_count);
    for (slong i = 0; i < count; i++)
        t[i] = table->verdict.peaks[first + i].t;
    return bound_at(table, pattern, t, count, PREC);
}

/* The same for the table_from of k, w and options. */
static double bound_of(const char *k, const char *w, const char *options, const char *pattern,
                       const double *t, slong count) {
    table_t *table = table_from(k, w, options);
    const double bound = bound_at(table, pattern, t, count, PREC);
    table_free(table);
    return bound;
}

/* The paper's two terms, which lie inside their intervals, and points where their error has the
 * signs −, +, −. It changes sign near 0.96 and 2.08. */
#define TWO_TERMS "1.01,1.23345"
static const double three_points[] = {0.5, 1.5, 3};

TEST(it_needs_every_peak_and_every_edge) {
    table_t *best = table_fitted("terms=4");
    assert_close(bound_at_peaks(best, "L...", 0, 4), 4.750596316e-06, 1e-9);
    assert_true(isnan(bound_at_peaks(best, "L...", 1, 3)));
    assert_true(isnan(bound_at_peaks(best, "L...", 0, 3)));
    assert_true(isnan(bound_at_peaks(best, "....", 0, 4)));
    assert_true(isnan(bound_at_peaks(best, "U...", 0, 4)));
    table_free(best);

    best = table_fitted("terms=3 weights=free");
    assert_close(bound_at_peaks(best, "...", 0, 6), 9.931523389e-08, 1e-8);
    assert_true(isnan(bound_at_peaks(best, "...", 1, 5)));
    assert_true(isnan(bound_at_peaks(best, "...", 0, 5)));
    table_free(best);
}

TEST(it_refuses_a_table_that_is_not_optimal) {
    table_t *table;
    assert_int_equal(table_load(&table, NULL, "paper:4", NULL), ERFFIT_OK);
    assert_int_equal(verdict_find(table, NULL, NULL), ERFFIT_OK);
    assert_int_equal(table->verdict.grade, GRADE_FEASIBLE);
    assert_close(table->verdict.optimum_at_least, 4.750596316e-06, 1e-9);
    assert_true(isnan(bound_at_peaks(table, "....", 0, table->verdict.peak_count)));
    table_free(table);
}

/* In the tests below, a witness that is refused has one fault, and its twin without it passes. */

/* The best two free terms lie inside the intervals of their weights, and alternate four times,
 * which is enough for three terms. Cutting a term in two leaves the error as it is, but one part
 * then lies beyond the new edge: a thin first part above it, a thin last part below it. */
TEST(it_refuses_a_witness_outside_its_intervals) {
    table_t *two = table_fitted("terms=2 weights=free");
    two->problem.weights = WEIGHTS_LISTED;
    assert_close(bound_at_peaks(two, "..", 0, 4), two->verdict.max, 1e-6);

    const struct {
        slong source[3];
        double factor[3];
        place_t places[3];
    } cuts[] = {
        {{0, 0, 1}, {0.0625, 0.9375, 1}, {PLACE_ABOVE, PLACE_INSIDE, PLACE_INSIDE}},
        {{0, 0, 1}, {0.9375, 0.0625, 1}, {PLACE_INSIDE, PLACE_BELOW, PLACE_INSIDE}},
        {{0, 1, 1}, {1, 0.0625, 0.9375}, {PLACE_INSIDE, PLACE_ABOVE, PLACE_INSIDE}},
        {{0, 1, 1}, {1, 0.9375, 0.0625}, {PLACE_INSIDE, PLACE_INSIDE, PLACE_BELOW}},
    };
    problem_t problem = two->problem;
    problem.terms = 3;
    double t[4];
    for (slong i = 0; i < 4; i++)
        t[i] = two->verdict.peaks[i].t;
    for (size_t i = 0; i < COUNT_OF(cuts); i++) {
        table_t *three = table_new(&problem);
        for (slong n = 0; n < 3; n++) {
            arb_set(three->k + n, two->k + cuts[i].source[n]);
            arb_set_d(three->w + n, cuts[i].factor[n] * ball_value(two->w + cuts[i].source[n]));
        }
        interval_t *intervals = table_intervals(three);
        for (slong n = 0; n < 3; n++)
            assert_int_equal(intervals[n].place, cuts[i].places[n]);
        for (slong j = 0; j < 4; j++)
            assert_close(model_error(three, t[j]), model_error(two, t[j]), 1e-9);
        assert_true(isnan(bound_at(three, "...", t, 4, PREC)));
        flint_free(intervals);
        table_free(three);
    }
    table_free(two);

    /* The same with k_1 pinned. */
    const double points[] = {0.4, 1.6, 3.5};
    assert_true(bound_of("1,1.2", "0.4,0.6", "side=lower", "L.", points, 3) > 0);
    assert_true(isnan(bound_of("1,1.2,1.2001", "0.4,0.59,0.01", "side=lower", "L..", points, 3)));
}

TEST(a_term_on_an_edge_has_that_edges_value_and_sign) {
    table_t *best = table_fitted("terms=8");
    const double bound = bound_at_peaks(best, "L.U..U..", 0, 6);
    assert_close(bound, best->verdict.max, 1e-6);
    assert_true(isnan(bound_at_peaks(best, "L.U..U..", 0, 5)));
    assert_true(isnan(bound_at_peaks(best, "L.U..U..", 1, 5)));
    arb_set_d(best->k, 7);
    arb_set_d(best->k + 2, 7);
    assert_true(bound_at_peaks(best, "L.U..U..", 0, 6) == bound);
    table_free(best);

    /* The error has the signs +, −. A better table has a larger k_1, which that edge allows. */
    assert_true(isnan(bound_of("1,1.25", NULL, "", "L.", (double[]){1, 3}, 2)));
}

/* A lower bound on an endless range pins k_1 to 1. */
TEST(a_pinned_first_term_must_be_1) {
    assert_true(bound_of(TWO_TERMS, NULL, "side=lower range=0:50", "..", three_points, 3) > 0);
    assert_true(isnan(bound_of(TWO_TERMS, NULL, "side=lower", "..", three_points, 3)));

    table_t *best = table_fitted("terms=2 weights=free");
    assert_true(bound_at_peaks(best, "..", 0, 4) > 0);
    best->problem.side = SIDE_LOWER;
    assert_true(isnan(bound_at_peaks(best, "..", 0, 4)));
    table_free(best);
}

TEST(a_pinned_first_term_saves_one_point) {
    const double t[] = {1, 3};
    assert_true(bound_of("1,1.25", NULL, "side=lower", "L.", t, 2) > 0);
    assert_true(isnan(bound_of("1,1.25", NULL, "side=lower", "L.", t + 1, 1)));
    assert_true(isnan(bound_of("1,1.25", NULL, "side=lower range=0:50", "L.", t, 2)));
}

TEST(pinned_free_weights_need_2n_minus_1_points_and_k_1_least) {
    const double t[] = {0.4, 1.6, 3.5}; /* the signs are −, +, − */
    table_t *table = table_from("1,1.2", "0.4,0.6", "weights=free side=lower");
    assert_true(bound_at(table, "..", t, 3, PREC) > 0);
    assert_true(isnan(bound_at(table, "..", t, 2, PREC)));
    assert_true(isnan(bound_at(table, "..", t + 1, 2, PREC)));
    table->problem.to = 50;
    assert_true(isnan(bound_at(table, "..", t, 3, PREC)));
    table->problem.to = INFINITY;

    /* No witness with 0 < k_2 < k_1 = 1 alternates so often, but −k_2 has the error of k_2. */
    arb_neg(table->k + 1, table->k + 1);
    assert_true(isnan(bound_at(table, "..", t, 3, PREC)));
    table_free(table);
}

TEST(the_points_must_rise_and_lie_in_the_range) {
    assert_true(bound_of(TWO_TERMS, NULL, "range=0.5:3", "..", three_points, 3) > 0);
    assert_true(isnan(bound_of(TWO_TERMS, NULL, "range=0.51:3", "..", three_points, 3)));
    assert_true(isnan(bound_of(TWO_TERMS, NULL, "range=0.5:2.99", "..", three_points, 3)));
    assert_true(isnan(bound_of(TWO_TERMS, NULL, "", "..", (double[]){0.5, 1.5, 0.6}, 3)));
    assert_true(isnan(bound_of(TWO_TERMS, NULL, "", "..", (double[]){3, 1.5, 3}, 3)));
}

TEST(the_signs_must_alternate_at_every_point) {
    assert_true(bound_of(TWO_TERMS, NULL, "", "..", three_points, 3) > 0);
    assert_true(isnan(bound_of(TWO_TERMS, NULL, "", "..", (double[]){0.4, 0.5, 1.5}, 3)));
    assert_true(isnan(bound_of(TWO_TERMS, NULL, "", "..", (double[]){0.5, 1.5, 1.6}, 3)));
    assert_true(isnan(bound_of(TWO_TERMS, NULL, "", "..", three_points, 0)));
}

/* Next to a zero of the error, 128 bits tell its sign and 48 or fewer do not. */
TEST(a_sign_that_is_not_proved_does_not_count) {
    table_t *table = table_from(TWO_TERMS, NULL, "");
    double below = 0.5, above = 1.5;
    for (int i = 0; i < 60; i++) {
        const double middle = (below + above) / 2;
        *(model_error(table, middle) < 0 ? &below : &above) = middle;
    }
    const double t[] = {0.5, above, 3};
    assert_true(bound_at(table, "..", t, 3, PREC) > 0);
    for (slong prec = 32; prec <= 48; prec++) {
        assert_true(bound_at(table, "..", three_points, 3, prec) > 0);
        assert_true(isnan(bound_at(table, "..", t, 3, prec)));
    }
    table_free(table);
}

TEST(a_size_counts_unless_it_is_on_the_forbidden_side) {
    table_t *table = table_from("1.116", NULL, "");
    const double pairs[][2] = {{1.1, 2}, {0.6, 1.3}}; /* the smaller error is first −, then + */
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        const double *t = pairs[i];
        const double below = -model_error(table, t[0]), above = model_error(table, t[1]);
        table->problem.to = 50;
        table->problem.side = SIDE_BOTH;
        assert_close(bound_at(table, ".", t, 2, PREC), i == 0 ? below : above, 1e-12);
        table->problem.side = SIDE_UPPER;
        assert_close(bound_at(table, ".", t, 2, PREC), above, 1e-12);
        table->problem.side = SIDE_LOWER;
        assert_close(bound_at(table, ".", t, 2, PREC), below, 1e-12);
    }
    table_free(table);
}

/* The tail's error falls as Q rises, and the edges and sides speak of Q. */
TEST(the_signs_are_those_of_q_in_every_measure) {
    table_t *best = table_fitted("terms=4");
    best->problem.to = 10;
    for (size_t i = 0; i < measure_names.count; i++) {
        best->problem.measure = measures + i;
        assert_true(bound_at_peaks(best, "L...", 0, 4) > 0);
    }
    table_free(best);
    const double t[] = {1, 3};
    assert_true(isnan(bound_of("1,1.25", NULL, "error=tail range=0:10", "L.", t, 2)));
}

/* With a side, one of the two points gives the bound: the second for upper, the first for lower. */
TEST(the_bound_is_rounded_down) {
    table_t *table = table_from("1.116", NULL, "range=0:50");
    LOCAL(arb, exact, ball);
    for (int i = 0; i < 32; i++) {
        const double t[] = {0.3 + i / 40.0, 1.5 + i / 16.0};
        table->problem.side = i % 2 ? SIDE_UPPER : SIDE_LOWER;
        model_error_to_bits(exact, table, t[i % 2], 200);
        arb_abs(exact, exact);
        for (slong prec = 32; prec <= PREC; prec *= 4) {
            const double bound = bound_at(table, ".", t, 2, prec);
            assert_close(bound, ball_value(exact), prec == PREC ? 1e-15 : 1e-4);
            arb_set_d(ball, bound);
            assert_true(arb_le(ball, exact));
        }
    }
    table_free(table);
}

/* Any witness at any points: what it proves must be true. */
static int try_witnesses(const char *options, gsl_rng *rng) {
    table_t *best = table_fitted(options);
    const slong terms = best->problem.terms;
    table_t *near = table_copy(best);
    interval_t *intervals = table_intervals(best);
    int accepted = 0;
    for (int round = 0; round < 1500; round++) {
        edge_t edges[MOST];
        double t[MOST];
        const double spread = pow(10, -6 * gsl_rng_uniform(rng));
        for (slong n = 0; n < terms; n++) {
            const place_t now = intervals[n].place;
            edges[n] = best->problem.weights == WEIGHTS_FREE ? EDGE_NONE
                       : gsl_rng_uniform(rng) < 0.2 ? (edge_t)((int)gsl_rng_uniform_int(rng, 3) - 1)
                                                    : (edge_t)((int)now - PLACE_INSIDE);
            const double move = ball_value(best->k + n) == 1 ? 0 : gsl_rng_uniform(rng) - 0.5;
            arb_set_d(near->k + n, ball_value(best->k + n) + 0.1 * spread * move);
        }
        const slong count = 1 + (slong)gsl_rng_uniform_int(rng, 2 * (ulong)terms);
        for (slong i = 0; i < count; i++)
            t[i] = (i ? t[i - 1] : best->problem.from) + 6 * gsl_rng_uniform(rng) / (double)count;
        const double bound = certificate_bound(
            &(witness_t){&best->problem, best->w, edges, near->k}, t, count, PREC);
        assert_false(bound > best->verdict.proved);
        accepted += bound > 0;
    }
    flint_free(intervals);
    table_free(near);
    table_free(best);
    return accepted;
}

TEST(no_witness_proves_more_than_a_table_achieves) {
    const char *const problems[] = {"terms=1",
                                    "terms=2",
                                    "terms=3",
                                    "terms=3 error=rel",
                                    "terms=2 error=tail range=1:5",
                                    "terms=2 side=upper",
                                    "terms=2 side=lower",
                                    "terms=2 side=lower range=0:5",
                                    "terms=2 weights=free",
                                    "terms=2 weights=free side=lower"};
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    for (size_t i = 0; i < COUNT_OF(problems); i++)
        if (try_witnesses(problems[i], rng) == 0)
            fail_msg("%s: no witness was accepted, so nothing was tested", problems[i]);
    gsl_rng_free(rng);
}

TEST(for_the_tail_it_needs_one_point_more_unless_the_origin_is_fixed) {
    table_t *best = table_fitted("target=q terms=2");
    assert_close(bound_at_peaks(best, "..", 0, 5), 9.5458503e-3, 1e-7);
    assert_true(isnan(bound_at_peaks(best, "..", 1, 4)));
    assert_true(isnan(bound_at_peaks(best, "..", 0, 4)));
    /* Its weights do not sum to 1/2, so it is no witness for that problem. */
    best->problem.exact_at_zero = true;
    assert_true(isnan(bound_at_peaks(best, "..", 1, 4)));
    table_free(best);

    best = table_fitted("target=q terms=2 exact-at-zero=yes");
    assert_close(bound_at_peaks(best, "..", 0, 4), 1.2640475e-2, 1e-7);
    assert_true(isnan(bound_at_peaks(best, "..", 1, 3)));
    best->problem.exact_at_zero = false;
    assert_true(isnan(bound_at_peaks(best, "..", 0, 4)));
    table_free(best);
}

TEST(an_upper_bound_of_the_tail_saves_a_point_only_if_it_is_pinned) {
    /* Just below q at 0, and above it at 1. */
    const double t[] = {0, 1};
    table_t *table = table_fitted("target=q terms=1 side=upper");
    arb_set_d(table->w, 0.499);
    assert_close(bound_at(table, ".", t, 2, PREC), 0.499 * exp(-0.5) - erfc(M_SQRT1_2) / 2, 1e-14);
    table->problem.to = 100;
    assert_true(isnan(bound_at(table, ".", t, 2, PREC)));
    table->problem.to = INFINITY;
    arb_set_d(table->k, 0.501);
    assert_true(isnan(bound_at(table, ".", t, 2, PREC)));
    table_free(table);
}

RUN_TESTS(cmocka_unit_test(for_the_tail_it_needs_one_point_more_unless_the_origin_is_fixed),
          cmocka_unit_test(an_upper_bound_of_the_tail_saves_a_point_only_if_it_is_pinned),
          cmocka_unit_test(it_needs_every_peak_and_every_edge),
          cmocka_unit_test(it_refuses_a_table_that_is_not_optimal),
          cmocka_unit_test(it_refuses_a_witness_outside_its_intervals),
          cmocka_unit_test(a_term_on_an_edge_has_that_edges_value_and_sign),
          cmocka_unit_test(a_pinned_first_term_must_be_1),
          cmocka_unit_test(a_pinned_first_term_saves_one_point),
          cmocka_unit_test(pinned_free_weights_need_2n_minus_1_points_and_k_1_least),
          cmocka_unit_test(the_points_must_rise_and_lie_in_the_range),
          cmocka_unit_test(the_signs_must_alternate_at_every_point),
          cmocka_unit_test(a_sign_that_is_not_proved_does_not_count),
          cmocka_unit_test(a_size_counts_unless_it_is_on_the_forbidden_side),
          cmocka_unit_test(the_signs_are_those_of_q_in_every_measure),
          cmocka_unit_test(the_bound_is_rounded_down),
          cmocka_unit_test(no_witness_proves_more_than_a_table_achieves))
