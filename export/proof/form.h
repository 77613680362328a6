/* What the proof assumes of a program whatever its input. */
#ifndef EXPORT_PROOF_FORM_H
#define EXPORT_PROOF_FORM_H

#include "export/program/program.h"

/* The first assumption that the program breaks, as a static text; or NULL. */
const char *form_fault(const program_t *program, const arithmetic_t *arithmetic);

#endif
