/* What the fuzz targets share. Besides not crashing, each checks what its parser promises. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "erffit.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define require(condition) ((condition) ? (void)0 : broken(#condition))

static inline _Noreturn void broken(const char *promise) {
    fprintf(stderr, "broken: %s\n", promise);
    abort();
}

/* A parser accepts, or refuses with one line. */
static inline void require_answer(erffit_status status, const erffit_message *message) {
    require(status == ERFFIT_OK || (status == ERFFIT_BAD_INPUT && message->text[0]));
    require(!strpbrk(message->text, "\n\r\033"));
}

#endif
