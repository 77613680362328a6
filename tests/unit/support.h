/* What the unit tests share. They run under GSL's default error handler, which aborts, and so show
 * that the library does not rely on its being turned off. */
#ifndef TESTS_UNIT_SUPPORT_H
#define TESTS_UNIT_SUPPORT_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "fit/request/request.h"

/* cmocka 2 and FLINT 3.2 have the names on the left, and deprecate those on the right. */
#ifndef assert_int_in_range
#define assert_int_in_range assert_in_range
#endif
#if __FLINT_RELEASE < 30200
#define flint_rand_init flint_randinit
#define flint_rand_clear flint_randclear
#endif

#define TEST(name) static void name(void **state __attribute__((unused)))

/* The main function of a test program, from a list of cmocka_unit_test(name). */
#define RUN_TESTS(...)                                                                             \
    int main(void) {                                                                               \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        const int failures = cmocka_run_group_tests(tests, NULL, NULL);                            \
        flint_cleanup_master();                                                                    \
        return failures;                                                                           \
    }

#define assert_close(actual, expected, relative)                                                   \
    check_close(actual, expected, relative, __FILE__, __LINE__)
void check_close(double actual, double expected, double relative, const char *file, int line);

/* Initializes `request` from text such as "terms=4 error=tail range=2:6", which must be valid. */
void request_from(request_t *request, const char *options);

/* A table from lists such as "1.01,1.23345"; `w` may be NULL. It has no verdict yet. */
table_t *table_from(const char *k, const char *w, const char *options);

/* The table that fit_table makes of such options, which must succeed. */
table_t *table_fitted(const char *options);

#endif
