/* Export, through the public header alone. */
#include <stdlib.h>
#include <string.h>

#include "tests/unit/library_support.h"

TEST(a_table_is_exported) {
    erffit_table *found;
    assert_int_equal(erffit_load(&found, "paper:2", NULL), ERFFIT_OK);
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    assert_int_equal(erffit_export(stream, found, NULL, "2x", NULL, 0, NULL), ERFFIT_BAD_INPUT);
    assert_int_equal(erffit_export(stream, found, NULL, "bell", "float", 1, NULL), ERFFIT_OK);
    assert_non_null(strstr(text, "BELL_MAX_ERROR"));
    assert_non_null(strstr(text, "--type float --fast"));
    fclose(stream);
    free(text);
    erffit_table_free(found);
}

/* The code of the first `count` of paper:1 and paper:2. After a failure there must be none. */
static char *exported(size_t count, const erffit_request *request, erffit_status status) {
    erffit_table *first = loaded("paper:1"), *second = loaded("paper:2");
    const erffit_table *const tables[] = {first, second};
    char *text = NULL;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    assert_int_equal(erffit_export_tables(stream, tables, count, request, NULL), status);
    fclose(stream);
    assert_int_equal(size > 0, status == ERFFIT_OK);
    erffit_table_free(first);
    erffit_table_free(second);
    return text;
}

TEST(several_tables_are_exported) {
    char *text = exported(2, NULL, ERFFIT_OK);
    assert_non_null(strstr(text, "erffit export paper:1 paper:2"));
    assert_non_null(strstr(text, "double gauss_2_erf("));
    erffit_request *request = REQUEST("terms", "9", "split", "2");
    assert_same_text(exported(2, request, ERFFIT_OK), text);
    erffit_request_free(request);

    request = REQUEST("lang", "python", "name", "rough,fine", "type", "float");
    text = exported(2, request, ERFFIT_OK);
    assert_true(strstr(text, "def rough_p(") && strstr(text, "def fine_p(") &&
                strstr(text, "float32"));
    free(text);
    free(exported(1, request, ERFFIT_BAD_INPUT));

    long countdown = 0;
    erffit_request_on_progress(request, cancel_at_zero, &countdown);
    free(exported(2, request, ERFFIT_CANCELLED));
    erffit_request_free(request);
}

TEST(digits_ask_for_latex) {
    erffit_request *request = REQUEST("digits", "4");
    char *text = exported(2, request, ERFFIT_OK);
    assert_true(strstr(text, "tabular") && strstr(text, "$1.116$"));
    free(text);
    assert_int_equal(erffit_request_set(request, "lang", "c", NULL), ERFFIT_OK);
    free(exported(2, request, ERFFIT_BAD_INPUT));
    erffit_request_free(request);
}

TEST(code_is_exported_from_a_tolerance_alone) {
    erffit_request *request =
        REQUEST("tolerance", "2e-5", "type", "float", "fast", "yes", "function", "gelu");
    char *text = exported(0, request, ERFFIT_OK);
    assert_non_null(strstr(text, "gauss_gelu_array("));
    assert_null(strstr(text, "gauss_erf_array("));
    free(text);
    assert_int_equal(erffit_request_set(request, "tolerance", "1e-9", NULL), ERFFIT_OK);
    free(exported(0, request, ERFFIT_FAILED));
    erffit_request_free(request);
}

TEST(the_default_is_4_ulp_for_any_function) {
    erffit_request *request = REQUEST("type", "float", "function", "quantile", "scalar", "yes");
    char *text = exported(0, request, ERFFIT_OK);
    const char *bound = strstr(text, "#define GAUSS_MAX_ULP ");
    assert_non_null(bound);
    assert_true(strtod(bound + strlen("#define GAUSS_MAX_ULP "), NULL) <= 4);
    assert_true(strstr(text, "gauss_quantile(") && !strstr(text, "gauss_quantile_array("));
    free(text);
    free(exported(1, request, ERFFIT_BAD_INPUT));
    long countdown = 3;
    erffit_request_on_progress(request, cancel_at_zero, &countdown);
    free(exported(0, request, ERFFIT_CANCELLED));
    erffit_request_free(request);
}

TEST(a_flag_is_set_by_yes_and_cleared_by_no) {
    erffit_request *request = REQUEST("fast", "yes");
    char *fast = exported(1, request, ERFFIT_OK);
    assert_non_null(strstr(fast, "--fast"));
    assert_int_equal(erffit_request_set(request, "fast", "", NULL), ERFFIT_BAD_INPUT);
    assert_int_equal(erffit_request_set(request, "fast", "nope", NULL), ERFFIT_BAD_INPUT);
    assert_same_text(exported(1, request, ERFFIT_OK), fast);
    assert_int_equal(erffit_request_set(request, "fast", "no", NULL), ERFFIT_OK);
    assert_same_text(exported(1, request, ERFFIT_OK), exported(1, NULL, ERFFIT_OK));
    erffit_request_free(request);
}

/* Only erffit_export_tables records the name that a table was loaded by, and this one has none. */
TEST(both_export_functions_write_the_same_code) {
    erffit_request *request = REQUEST("terms", "2", "name", "bell", "type", "float", "fast", "yes");
    erffit_table *table;
    assert_int_equal(erffit_fit(&table, request, NULL), ERFFIT_OK);
    char *texts[2];
    size_t sizes[2];
    FILE *one = open_memstream(texts, sizes), *many = open_memstream(texts + 1, sizes + 1);
    const erffit_table *const tables[] = {table};
    assert_int_equal(erffit_export(one, table, NULL, "bell", "float", 1, NULL), ERFFIT_OK);
    assert_int_equal(erffit_export_tables(many, tables, 1, request, NULL), ERFFIT_OK);
    fclose(one);
    fclose(many);
    assert_same_text(texts[0], texts[1]);

    FILE *full = fopen("/dev/full", "w");
    assert_non_null(full);
    assert_int_equal(erffit_export_tables(full, tables, 1, NULL, NULL), ERFFIT_FAILED);
    fclose(full);
    erffit_table_free(table);
    erffit_request_free(request);
}

RUN_TESTS(cmocka_unit_test(a_table_is_exported), cmocka_unit_test(several_tables_are_exported),
          cmocka_unit_test(digits_ask_for_latex),
          cmocka_unit_test(code_is_exported_from_a_tolerance_alone),
          cmocka_unit_test(the_default_is_4_ulp_for_any_function),
          cmocka_unit_test(a_flag_is_set_by_yes_and_cleared_by_no),
          cmocka_unit_test(both_export_functions_write_the_same_code))
