/* Every method against every kind of problem, and the node equations against known solutions. */
#include <string.h>

#include <gsl/gsl_rng.h>

#include "fit/fit.h"
#include "fit/method/nodes/nodes.h"
#include "fit/proof/proof.h"
#include "model/evaluate.h"
#include "tests/unit/support.h"

static void assert_sound(const table_t *found, const table_t *best) {
    assert_true(found->verdict.is_proved && found->verdict.keeps_side);
    assert_true(found->problem.weights == WEIGHTS_FREE || table_in_intervals(found));
    assert_close(found->verdict.optimum_at_least, best->verdict.optimum_at_least, 1e-9);
    assert_true(found->verdict.proved >= best->verdict.optimum_at_least);
    assert_int_equal(found->verdict.grade == GRADE_OPTIMAL,
                     found->verdict.proved <= 1.001 * best->verdict.optimum_at_least);
}

TEST(the_searches_come_near_the_optimum_of_every_kind_of_problem) {
    const char *const problems[] = {"terms=2",
                                    "terms=2 error=square",
                                    "terms=2 error=rel range=0:3",
                                    "terms=2 error=tail range=2:6",
                                    "terms=2 range=10:inf",
                                    "terms=2 side=upper",
                                    "terms=2 side=lower",
                                    "terms=1 side=lower",
                                    "terms=2 side=lower error=tail range=0:4",
                                    "terms=2 precision=float",
                                    "terms=2 precision=200",
                                    "weights=2/5,3/5",
                                    "terms=1 weights=free",
                                    "terms=2 weights=binary"};
    for (size_t i = 0; i < COUNT_OF(problems); i++) {
        table_t *best = table_fitted(problems[i]);
        assert_int_equal(best->verdict.grade, GRADE_OPTIMAL);
        for (int is_random = 0; is_random < 2; is_random++) {
            char options[128];
            snprintf(options, sizeof options, "%s method=%s", problems[i],
                     is_random ? "random budget=300000" : "nelder-mead budget=20000");
            table_t *found = table_fitted(options);
            assert_sound(found, best);
            if (found->verdict.proved > (is_random ? 1.3 : 1.02) * best->verdict.proved)
                fail_msg("%s: %g against %g", options, found->verdict.proved, best->verdict.proved);
            table_free(found);
        }
        table_free(best);
    }
}

TEST(any_listed_weights_end_optimal) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    for (int draw = 0; draw < 200; draw++) {
        const int terms = 1 + draw % 10;
        ulong parts[10], sum = 0;
        for (int n = 0; n < terms; n++)
            sum += parts[n] = 1 + (ulong)(1000 * pow(gsl_rng_uniform(rng), 1 + draw % 3));
        char options[256] = "weights=";
        for (int n = 0, length = 8; n < terms; n++)
            length += snprintf(options + length, sizeof options - (size_t)length, "%s%lu/%lu",
                               n ? "," : "", parts[n], sum);
        table_t *found = table_fitted(options);
        if (!(found->verdict.proved <= 1.001 * found->verdict.optimum_at_least + 3e-17))
            fail_msg("%s: %g", options, found->verdict.proved);
        assert_true(table_in_intervals(found));
        table_free(found);
    }
    gsl_rng_free(rng);
}

/* What the progress callback has seen of one stage. */
typedef struct {
    const char *stage;
    long calls;
    double last;
    bool fell;
    long in_tenth[11];
} stage_record_t;

static int record_progress(void *context, const char *stage, double done) {
    stage_record_t *record = context;
    if (strcmp(stage, record->stage) == 0) {
        assert_true(done >= 0 && done <= 1);
        record->calls++;
        record->fell = record->fell || done < record->last;
        record->last = done;
        record->in_tenth[(int)(10 * done)]++;
    }
    return 0;
}

static int tenths_seen(const stage_record_t *record) {
    int count = 0;
    for (size_t i = 0; i < COUNT_OF(record->in_tenth); i++)
        count += record->in_tenth[i] > 0;
    return count;
}

/* The exchange reports once in each Newton step, so the calls count its work. Adding the switches
 * singly takes over 1,500 steps for each of these. */
TEST(many_switches_take_few_steps_and_show_progress) {
    const struct {
        const char *options;
        double error;
    } cases[] = {{"terms=100 error=tail range=2:30", 1e-18},
                 {"terms=2048 error=tail range=2:30", 1e-18},
                 {"terms=64 range=25:29 precision=300", 1e-235}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        request_t request;
        request_from(&request, cases[i].options);
        stage_record_t fitting = {.stage = "fitting"}, proving = {.stage = "proving"};
        request.monitor = (monitor_t){record_progress, &fitting};
        table_t *found;
        assert_int_equal(fit_table(&found, &request, NULL), ERFFIT_OK);
        assert_true(found->verdict.proved < cases[i].error && table_in_intervals(found));
        assert_int_in_range(fitting.calls, 1, 500);
        assert_int_in_range(tenths_seen(&fitting), 5, 11);
        assert_false(fitting.fell);

        assert_int_equal(prove_table(found, &(monitor_t){record_progress, &proving}, NULL),
                         ERFFIT_OK);
        assert_int_in_range(proving.calls, 1, 100);
        assert_int_in_range(tenths_seen(&proving), 5, 10);
        assert_false(proving.fell);
        table_free(found);
        request_clear(&request);
    }
}

/* The certificate shows that the continuation ends at the optimum: after a stride that goes too
 * far, with switches in neighbouring terms, with a pinned term, and with unequal weights. */
TEST(predicted_switches_end_optimal) {
    const char *const problems[] = {
        "terms=50 error=tail range=28:37.5 precision=120", "terms=40 range=12:20 precision=300",
        "terms=30 range=10:inf side=lower precision=200",
        "weights=1/60,1/30,1/60,1/30,1/60,1/30,1/20,1/20,1/30,1/60,1/10,1/20,1/20,1/30,1/15,1/10,1/"
        "20,1/20,1/10,1/10 error=tail range=0:37"};
    for (size_t i = 0; i < COUNT_OF(problems); i++) {
        table_t *found = table_fitted(problems[i]);
        if (found->verdict.grade != GRADE_OPTIMAL)
            fail_msg("%s: %g", problems[i], found->verdict.proved);
        table_free(found);
    }
}

static table_t *solve_at(nodes_outcome_t *outcome, const request_t *request, const double *t,
                         slong count) {
    arb_ptr nodes = _arb_vec_init(count);
    for (slong j = 0; j < count; j++)
        arb_set_d(nodes + j, t[j]);
    table_t *found;
    arb_ptr w = request_weights(request, request->problem.terms);
    job_t job = request_job(request, &request->problem, w);
    job.nodes = (number_list_t){nodes, count, 0};
    assert_int_equal(nodes_solve(&found, outcome, &job, NULL), ERFFIT_OK);
    if (found)
        table_round(found);
    weights_free(w, request->problem.terms);
    _arb_vec_clear(nodes, count);
    return found;
}

/* The free solution for 2N − 1 nodes lies in the intervals of its own weights. So those weights
 * with any N of the nodes have a solution in the intervals, and it is that one. */
TEST(nodes_find_the_solution_inside_whenever_there_is_one) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    for (int draw = 0; draw < 120; draw++) {
        const slong terms = 1 + draw % 12;
        const double span = 0.5 + 7 * gsl_rng_uniform(rng);
        double t[24], some[12];
        for (slong j = 0; j < 2 * terms - 1; j++)
            t[j] = span * ((double)j + 0.1 + 0.8 * gsl_rng_uniform(rng)) / (double)(2 * terms - 1);
        request_t request;
        request_from(&request, "weights=free precision=400");
        request.problem.terms = terms;
        nodes_outcome_t outcome;
        table_t *known = solve_at(&outcome, &request, t, 2 * terms - 1);
        assert_int_equal(outcome, NODES_SOLVED);
        assert_true(table_in_intervals(known));
        for (slong j = 0; j < 2 * terms - 1; j++)
            assert_true(fabs(model_error(known, t[j])) < 1e-115);

        const slong first = draw % 3 == 0 ? 0 : terms - 1;
        for (slong j = 0; j < terms; j++)
            some[j] = draw % 3 == 1 ? t[2 * j] : t[first + j];
        request.problem.weights = WEIGHTS_LISTED;
        request.weights = (number_list_t){_arb_vec_init(terms), terms, 0};
        _arb_vec_set(request.weights.values, known->w, terms);
        table_t *found = solve_at(&outcome, &request, some, terms);
        if (outcome != NODES_SOLVED)
            fail_msg("draw %d has the outcome %d", draw, outcome);
        for (slong n = 0; n < terms; n++)
            assert_close(ball_value(found->k + n), ball_value(known->k + n), 1e-15);
        table_free(found);
        table_free(known);
        request_clear(&request);
    }
    gsl_rng_free(rng);
}

TEST(nodes_tell_outside_from_none) {
    request_t request;
    nodes_outcome_t outcome;
    request_from(&request, "terms=3");
    assert_null(solve_at(&outcome, &request, (double[]){1, M_SQRT2, 2}, 3));
    assert_int_equal(outcome, NODES_NO_SOLUTION);
    request_clear(&request);

    request_from(&request, "weights=1/2,1/4,1/4");
    table_t *found = solve_at(&outcome, &request, (double[]){2.8, 0.8, 1.6}, 3);
    assert_int_equal(outcome, NODES_SOLVED);
    assert_close(ball_value(found->k), 1.0235959, 1e-7);
    table_free(found);
    found = solve_at(&outcome, &request, (double[]){3, 4, 5}, 3);
    assert_int_equal(outcome, NODES_OUTSIDE_INTERVALS);
    assert_false(table_in_intervals(found));
    for (int t = 3; t <= 5; t++)
        assert_true(fabs(model_error(found, t)) < 1e-17);
    table_free(found);
    request_clear(&request);
}

RUN_TESTS(cmocka_unit_test(the_searches_come_near_the_optimum_of_every_kind_of_problem),
          cmocka_unit_test(any_listed_weights_end_optimal),
          cmocka_unit_test(many_switches_take_few_steps_and_show_progress),
          cmocka_unit_test(predicted_switches_end_optimal),
          cmocka_unit_test(nodes_find_the_solution_inside_whenever_there_is_one),
          cmocka_unit_test(nodes_tell_outside_from_none))
