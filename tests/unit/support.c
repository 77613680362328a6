#include "tests/unit/support.h"

#include <stdlib.h>
#include <string.h>

#include "fit/fit.h"

void check_close(double actual, double expected, double relative, const char *file, int line) {
    if (fabs(actual - expected) <= relative * fabs(expected))
        return;
    print_error("%.17g is not within %g of %.17g\n", actual, relative, expected);
    _fail(file, line);
}

void request_from(request *ask, const char *options) {
    request_init(ask);
    char *text = strdup(options);
    char *rest = NULL;
    for (char *name = strtok_r(text, "= ", &rest); name; name = strtok_r(NULL, "= ", &rest)) {
        erffit_message message = {{0}};
        if (request_set(ask, name, strtok_r(NULL, " ", &rest), &message) != ERFFIT_OK)
            fail_msg("%s: %s", options, message.text);
    }
    free(text);
}

table *table_from(const char *k, const char *w, const char *options) {
    request ask;
    request_from(&ask, options);
    number_list ks, ws = {0};
    assert_int_equal(number_list_read(&ks, k, MAX_TERMS, "k", NULL), ERFFIT_OK);
    if (w)
        assert_int_equal(number_list_read(&ws, w, MAX_TERMS, "w", NULL), ERFFIT_OK);
    ask.problem.terms = ks.count;
    table *made;
    assert_int_equal(table_from_terms(&made, &ask.problem, ks.values, ws.values, ws.slack, NULL),
                     ERFFIT_OK);
    number_list_clear(&ks);
    number_list_clear(&ws);
    request_clear(&ask);
    return made;
}

table *table_fitted(const char *options) {
    request ask;
    request_from(&ask, options);
    table *made;
    erffit_message message = {{0}};
    if (fit_table(&made, &ask, &message) != ERFFIT_OK)
        fail_msg("%s: %s", options, message.text);
    request_clear(&ask);
    return made;
}
