/* The true value of an exportable function, for a user to hold code against. */
#ifndef EXPORT_CODE_VALUE_H
#define EXPORT_CODE_VALUE_H

#include "export/function/function.h"
#include "reference/forms.h"

/* At the double nearest to `text`, which number_read_double accepts. The proved bound holds there
 * and at the number as it is written, for the value and for any decimal that rounds to it. It is
 * infinite where the value overflows, or where the two arguments are too far apart beside an end of
 * the domain. */
bounded_value_t function_value(const function_t *function, const char *text);

#endif
