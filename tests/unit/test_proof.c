/* The proved bound against the direct sum, which shares no code with the Taylor models. */
#include <gsl/gsl_rng.h>

#include "fit/fit.h"
#include "fit/proof/proof.h"
#include "format/table/table.h"
#include "model/evaluate.h"
#include "tests/unit/support.h"

/* Asserts that the bound covers a dense sample, and that the error comes up to it. */
static void assert_bound_is_tight(table_t *table) {
    assert_int_equal(prove_table(table, NULL, NULL), ERFFIT_OK);
    const problem_t *problem = &table->problem;
    const verdict_t *found = &table->verdict;
    const double span = fmin(problem->to - problem->from, 12);
    for (int i = 0; i <= 200; i++) {
        assert_true(fabs(model_error(table, problem->from + span * i / 200)) <= found->proved);
        const double t = fmin(problem->to, problem->from + pow(10, (i - 100) / 12.5));
        assert_true(fabs(model_error(table, t)) <= found->proved);
    }
    assert_true(found->at >= problem->from && found->at <= problem->to);
    assert_true(found->max <= found->proved);
    assert_close(fabs(model_error(table, found->at)), found->proved, 1e-8);
    for (slong i = 0; i < found->peak_count; i++)
        assert_true(fabs(model_error(table, found->peaks[i].t) - found->peaks[i].error) <=
                    1e-8 * found->max);
}

TEST(the_papers_tables_have_their_known_errors) {
    const struct {
        const char *name;
        double error, at;
    } cases[] = {{"paper:1", 3.3531938e-3, 0.60657},
                 {"paper:2", 2.3577150e-4, 0.47639},
                 {"paper:3", 3.1526825e-5, 0.42131},
                 {"paper:half", 1.5858810e-5, 0.53229},
                 {"paper:4", 1.0335699e-5, 0.40107}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        table_t *table;
        assert_int_equal(table_load(&table, NULL, cases[i].name, NULL), ERFFIT_OK);
        assert_bound_is_tight(table);
        assert_close(table->verdict.proved, cases[i].error, 1e-7);
        assert_close(table->verdict.at, cases[i].at, 2e-5);
        table_free(table);
    }
}

static const char *const problems[] = {"",
                                       "error=square",
                                       "error=rel",
                                       "error=tail range=0:4",
                                       "range=0:2",
                                       "error=tail range=2:6",
                                       "range=0.01:0.02",
                                       "error=rel range=1e-7:1e-3",
                                       "range=5:9",
                                       "range=30:inf",
                                       "range=1:1.000000002",
                                       "error=tail range=20:30",
                                       "error=tail range=0:37.5",
                                       "error=tail range=5:8"};

TEST(poor_tables_are_bounded_tightly) {
    const char *const tables[] = {"1",   "1.5",    "0.5,3", "1e-6",     "1e6",
                                  "2,3", "1e-3,1", "1,1,1", "1e-6,1e6", "0.75,1.2"};
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (size_t j = 0; j < COUNT_OF(problems); j++) {
            table_t *table = table_from(tables[i], NULL, problems[j]);
            assert_bound_is_tight(table);
            table_free(table);
        }
    }
}

TEST(random_tables_are_bounded_tightly) {
    gsl_rng *rng = gsl_rng_alloc(gsl_rng_mt19937);
    for (size_t i = 0; i < 3 * COUNT_OF(problems); i++) {
        table_t *table =
            table_from("1.02,1.12,1.31", "1/2,1/4,1/4", problems[i % COUNT_OF(problems)]);
        const double spread = pow(10, -4 * gsl_rng_uniform(rng));
        for (slong n = 0; n < 3; n++)
            arb_set_d(table->k + n,
                      ball_value(table->k + n) + spread * (gsl_rng_uniform(rng) - 0.5));
        assert_bound_is_tight(table);
        table_free(table);
    }
    gsl_rng_free(rng);
}

static bool keeps_side(const char *k, const char *options) {
    table_t *table = table_from(k, NULL, options);
    assert_int_equal(prove_table(table, NULL, NULL), ERFFIT_OK);
    const bool kept = table->verdict.keeps_side;
    table_free(table);
    return kept;
}

TEST(a_side_is_proved_to_the_last_bit_and_at_both_ends) {
    /* √(4/π) lies between these two doubles, and the lesser crosses only below t = 1e-7. */
    assert_true(keeps_side("1.1283791670955128", "side=upper"));
    assert_false(keeps_side("1.1283791670955126", "side=upper"));
    assert_true(keeps_side("1.1283791670955126", "side=upper range=0.001:inf"));
    /* The double after 1 crosses only beyond t = 1e8. */
    assert_true(keeps_side("1", "side=lower"));
    assert_false(keeps_side("1.0000000000000002", "side=lower"));
    assert_true(keeps_side("1.0000000000000002", "side=lower range=0:1000"));
    assert_false(keeps_side("1,2", "side=upper"));
    char k[128];
    snprintf(k, sizeof k, "1.%0100d", 1);
    assert_false(keeps_side(k, "side=lower range=0:1e300 precision=1024"));
    assert_false(keeps_side("1.01,1.23345", "side=lower range=0:5"));
    assert_true(keeps_side("0.5,1.1", "side=lower"));
    assert_true(keeps_side("1.01,3", "side=upper range=0:1"));
}

RUN_TESTS(cmocka_unit_test(the_papers_tables_have_their_known_errors),
          cmocka_unit_test(poor_tables_are_bounded_tightly),
          cmocka_unit_test(random_tables_are_bounded_tightly),
          cmocka_unit_test(a_side_is_proved_to_the_last_bit_and_at_both_ends))
