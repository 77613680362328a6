#include "export/code/options.h"

#include <stdlib.h>

double two_digits_above(double x) {
    char text[NUMBER_TEXT_SIZE];
    return isinf(x) ? x : strtod(number_ceiling(text, x * (1 + 1e-3), 2), NULL);
}

double two_digits_below(double x) {
    char text[NUMBER_TEXT_SIZE];
    return strtod(number_floor(text, x * (1 - 1e-3), 2), NULL);
}

erffit_status report_least(const code_t *code, const code_options_t *options, double least,
                           erffit_message *message) {
    if (isinf(least))
        return give_up(message, "erffit finds no %s code for this request that it can prove",
                       type_name(code->bits));
    char text[NUMBER_TEXT_SIZE];
    const char *unit = options->is_in_ulp ? "ulp" : "";
    snprintf(text, sizeof text, options->is_in_ulp ? "%g" : "%.1e", least);
    return give_up(message,
                   "a tolerance of %g%s is below what erffit can prove for this code in %s; the "
                   "least that works is %s%s%s",
                   options->tolerance, unit, type_name(code->bits), text, unit,
                   code->bits == FLOAT_BITS && options->has_double && !options->is_in_ulp
                       ? ", and --type double goes further"
                       : "");
}
