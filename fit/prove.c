#include "fit/fit.h"
#include "fit/proof/proof.h"

erffit_status fit_prove(table *subject, const monitor *watch, erffit_message *message) {
    table_forget(subject);
    erffit_status status = prove_error(subject, watch, message);
    if (status == ERFFIT_OK)
        status = prove_side(subject, watch, message);
    subject->verdict.is_proved = status == ERFFIT_OK;
    return status;
}
