#include "export/code/options.h"

#include <stdlib.h>

erffit_status report_least(const code_t *code, const code_options_t *options, double least,
                           erffit_message *message) {
    if (isinf(least))
        return give_up(message, "erffit finds no %s code for this request that it can prove",
                       type_name(code->bits));
    char text[NUMBER_TEXT_SIZE];
    number_ceiling(text, least * (1 + 1e-3), 2);
    const char *unit = options->is_in_ulp ? "ulp" : "";
    if (options->is_in_ulp)
        snprintf(text, sizeof text, "%g", strtod(text, NULL));
    return give_up(message,
                   "a tolerance of %g%s is below what erffit can prove for this code in %s; the "
                   "least that works is %s%s%s",
                   options->tolerance, unit, type_name(code->bits), text, unit,
                   code->bits == FLOAT_BITS && options->has_double && !options->is_in_ulp
                       ? ", and --type double goes further"
                       : "");
}
