/* What a file says of its code: bounds as they are printed, and the comments. */
#ifndef EXPORT_CODE_STATEMENT_H
#define EXPORT_CODE_STATEMENT_H

#include "export/code/code.h"
#include "export/code/search.h"

/* A decimal that is not below the bound, also when it is read as a float. Returns `text`. */
char *bound_text(char text[NUMBER_TEXT_SIZE], double bound, error_kind_t kind);

/* The greatest number that this text can be read as. */
double bound_as_printed(double bound, error_kind_t kind);

/* The greatest bound whose text is within the tolerance. */
double bound_within(double tolerance, error_kind_t kind);

/* `meaning` is a format. */
void state_bound(code_t *code, const char *name, double bound, error_kind_t kind,
                 const char *meaning, ...) PRINTF_LIKE(5);

/* Gives the routine the program, and describes it. The routine has its goal, measure and bound. */
void routine_take(routine_t *self, proved_t *proved);

#endif
