#include "export/shape/shape.h"

#include <stdarg.h>
#include <string.h>

void candidate_describe(candidate_t *self, const char *format, ...) {
    const size_t length = strlen(self->formula);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(self->formula + length, sizeof self->formula - length, format, arguments);
    va_end(arguments);
}
