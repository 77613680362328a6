/* The proof of a program's error. It reads nothing but the program, the arithmetic and the
 * function. docs/export-bounds.md explains it. */
#ifndef EXPORT_PROOF_PROVE_H
#define EXPORT_PROOF_PROVE_H

#include "export/proof/goal.h"
#include "export/proof/outcome.h"

/* `error` is about the size of the relative error that the program is expected to have. It only
 * decides how closely the models follow. */
proof_t prove_program(const program_t *program, const goal_t *goal, double error);

/* Tries a few short intervals only. PROOF_HOLDS then proves nothing, and the bounds are about the
 * least that prove_program can find. */
proof_t probe_program(const program_t *program, const goal_t *goal, double error);

#endif
