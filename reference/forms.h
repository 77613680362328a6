/* P(t) in each of its three forms, with a proved bound on the error of the double returned. */
#ifndef REFERENCE_FORMS_H
#define REFERENCE_FORMS_H

#include <stdbool.h>

#include "reference/arb.h"

typedef enum { FORM_ERF, FORM_INTEGRAL, FORM_SERIES } gauss_form;

/* "erf", "integral" or "series". */
bool form_find(gauss_form *form, const char *name);

typedef struct {
    double value;
    double bound; /* it still holds when t and the value are the decimals that round to them */
    slong terms;  /* of the series; 0 if none was summed */
} bounded_value;

/* For every double t. `terms` cuts the series short; with 0 it runs to double precision. */
bounded_value form_evaluate(gauss_form form, double t, slong terms);

#endif
