/* Refinement, through the public header alone. */
#include <stdlib.h>
#include <string.h>

#include "tests/unit/library_support.h"

TEST(a_table_is_refined_without_a_request_and_is_itself_kept) {
    erffit_table *start = loaded("paper:4"), *table;
    erffit_message message = {"stale"};
    assert_int_equal(erffit_refine(&table, start, NULL, &message), ERFFIT_OK);
    assert_string_equal(message.text, "");
    assert_string_equal(erffit_table_verdict(table).status, "optimal");
    assert_close(erffit_table_verdict(table).max, 4.750596316e-06, 1e-9);

    erffit_request *request = erffit_request_new();
    erffit_table *again;
    assert_int_equal(erffit_refine(&again, start, request, NULL), ERFFIT_OK);
    assert_same_text(json_of(again), json_of(table));
    assert_same_text(json_of(start), json_of(loaded("paper:4")));
    erffit_request_free(request);
}

typedef struct {
    int calls, levels;
    size_t terms[4];
    double proved[4];
} levels_t;

static void record_level(void *context, const erffit_table *table, int level, int levels) {
    levels_t *seen = context;
    assert_int_equal(level, ++seen->calls);
    assert_int_in_range(level, 1, COUNT_OF(seen->terms));
    seen->levels = levels;
    seen->terms[level - 1] = erffit_table_terms(table, NULL, NULL, 0);
    seen->proved[level - 1] = erffit_table_verdict(table).proved;
}

TEST(each_level_of_a_refinement_is_reported) {
    const struct {
        const char *options[7];
        int levels;
        size_t terms[4];
    } cases[] = {
        {{NULL}, 1, {2}},
        {{"split", "3"}, 1, {6}},
        {{"split", "2", "levels", "3"}, 3, {4, 8, 16}},
        {{"split", "2", "at", "2", "levels", "2"}, 2, {3, 4}},
    };
    erffit_table *start = loaded("paper:2"), *table;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        erffit_request *request = request_of(cases[i].options);
        levels_t seen = {0};
        erffit_request_on_level(request, record_level, &seen);
        assert_int_equal(erffit_refine(&table, start, request, NULL), ERFFIT_OK);
        assert_int_equal(seen.calls, cases[i].levels);
        assert_int_equal(seen.levels, cases[i].levels);
        assert_memory_equal(seen.terms, cases[i].terms, sizeof seen.terms);
        assert_true(erffit_table_verdict(table).proved == seen.proved[seen.calls - 1]);
        char *reported = json_of(table);

        erffit_request_on_level(request, NULL, NULL);
        assert_int_equal(erffit_refine(&table, start, request, NULL), ERFFIT_OK);
        assert_int_equal(seen.calls, cases[i].levels);
        assert_same_text(json_of(table), reported);
        erffit_request_free(request);
    }
    erffit_table_free(start);
}

TEST(an_unsound_refinement_is_refused_before_any_level) {
    const struct {
        const char *options[5], *cause;
    } cases[] = {
        {{"levels", "2"}, "--split"},
        {{"split", "2", "at", "3"}, "no term 3"},
        {{"split", "3", "levels", "20"}, "level"},
    };
    erffit_table *start = loaded("paper:2");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        erffit_request *request = request_of(cases[i].options);
        erffit_table *table = start;
        erffit_message message;
        levels_t seen = {0};
        erffit_request_on_level(request, record_level, &seen);
        assert_int_equal(erffit_refine(&table, start, request, &message), ERFFIT_BAD_INPUT);
        assert_non_null(strstr(message.text, cases[i].cause));
        assert_null(table);
        assert_int_equal(seen.calls, 0);
        erffit_request_free(request);
    }
    erffit_table_free(start);
}

TEST(a_refinement_can_be_cancelled_at_any_report) {
    erffit_request *requests[] = {erffit_request_new(), REQUEST("split", "2", "levels", "2")};
    erffit_table *start = loaded("paper:2");
    for (size_t i = 0; i < COUNT_OF(requests); i++) {
        erffit_table *table = NULL;
        long countdown, reports = 0;
        erffit_request_on_progress(requests[i], cancel_at_zero, &countdown);
        for (; !table; reports += 1 + reports / 8) {
            countdown = reports;
            const erffit_status status = erffit_refine(&table, start, requests[i], NULL);
            assert_int_equal(status, countdown < 0 ? ERFFIT_CANCELLED : ERFFIT_OK);
            assert_int_equal(table == NULL, countdown < 0);
        }
        assert_true(reports > 3);
        erffit_table_free(table);

        countdown = 0;
        erffit_request_on_progress(requests[i], NULL, NULL);
        assert_int_equal(erffit_refine(&table, start, requests[i], NULL), ERFFIT_OK);
        erffit_table_free(table);
        erffit_request_free(requests[i]);
    }
    erffit_table_free(start);
}

RUN_TESTS(cmocka_unit_test(a_table_is_refined_without_a_request_and_is_itself_kept),
          cmocka_unit_test(each_level_of_a_refinement_is_reported),
          cmocka_unit_test(an_unsound_refinement_is_refused_before_any_level),
          cmocka_unit_test(a_refinement_can_be_cancelled_at_any_report))
