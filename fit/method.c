#include "fit/method.h"

#include <string.h>

static const method *const methods[] = {
    &exchange_method,
    &nodes_method,
    &random_method,
    &nelder_mead_method,
};

const method *method_find(const char *name) {
    for (size_t i = 0; i < COUNT_OF(methods); i++)
        if (strcmp(methods[i]->name, name) == 0)
            return methods[i];
    return NULL;
}
