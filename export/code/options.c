#include "export/code/options.h"

#include <stdlib.h>

static int pass_on(void *context, const char *stage, double done) {
    (void)stage, (void)done;
    const part_monitor_t *self = context;
    return monitor_cancels(self->outer, self->stage, self->done);
}

void part_monitor_init(part_monitor_t *self, const monitor_t *outer, const char *stage, int part,
                       int parts) {
    *self = (part_monitor_t){{pass_on, self}, outer, stage, (double)part / parts};
}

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
