#include "fit/method.h"

#include <string.h>

static const method *const methods[] = {
    &exchange_method, &nodes_method, &random_method, &nelder_mead_method, NULL,
};

const method *method_find(const char *name) {
    const method *const *known = methods;
    while (*known && strcmp((*known)->name, name) != 0)
        known++;
    return *known;
}
