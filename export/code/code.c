#include "export/code/code.h"

#include "export/proof/sum_error.h"

void code_clear(code_t *self) {
    for (routine_t *routine = self->routines; routine < self->routines + self->routine_count;
         routine++) {
        program_clear(&routine->program);
        flint_free(routine->description);
        routine->description = NULL;
    }
    for (int i = 0; i < self->sum_count; i++)
        sum_free(self->sums[i]);
    table_free(self->stored);
    flint_free(self->description);
    self->stored = NULL;
    self->description = NULL;
    self->sum_count = self->bound_count = 0;
}
