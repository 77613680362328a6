/* The search for the shortest table that reaches a tolerance. */
#ifndef FIT_CHOICE_TERMS_H
#define FIT_CHOICE_TERMS_H

#include "fit/choice/rounded.h"
#include "fit/request/request.h"

/* ERFFIT_FAILED if no table tried reaches it. The message then says which N were tried, the least
 * error that a fit of any of them gives, and up to which N it is proved that no table does. */
erffit_status terms_search(rounded_t *out, const request_t *request, erffit_message *message);

#endif
