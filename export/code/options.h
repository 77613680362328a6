/* What the code of a table or a tolerance is asked to be, in any language. */
#ifndef EXPORT_CODE_OPTIONS_H
#define EXPORT_CODE_OPTIONS_H

#include "export/code/code.h"

typedef struct {
    const arithmetic_t *arithmetic;
    bool is_fast;
    bool has_double; /* the language has that type too */
    const monitor_t *monitor;

    /* Without a table: */
    problem_t problem; /* the target, the measure and the range */
    double tolerance;
    bool is_in_ulp;
    bool is_default; /* nobody asked for it, so a function that cannot meet it gets its least */
} code_options_t;

/* The function of a routine that has its name. */
static inline const function_t *function_of(const routine_t *routine) {
    return functions + names_find(&exported_function_names, routine->name, NULL);
}

/* The nearest numbers of two significant digits that are not within 0.1% of x. */
double two_digits_above(double x);
double two_digits_below(double x);

/* ERFFIT_FAILED, with a message that names the least tolerance that works. That has two digits, or
 * is infinite. */
erffit_status report_least(const code_t *code, const code_options_t *options, double least,
                           erffit_message *message);

#endif
