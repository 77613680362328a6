/* The vector code of a C file: each program once more, in a macro whose parameters are the
 * operations, and their spellings for AVX2, AVX-512 and NEON. */
#ifndef EXPORT_LANGUAGE_C_UNITS_H
#define EXPORT_LANGUAGE_C_UNITS_H

#include "export/language/frame.h"

/* The most columns of a line of C, where the names leave a choice. */
enum { C_COLUMNS = 120 };

/* Whether the item's functions get vector code. */
static inline bool has_vector_code(const export_file_t *file, const code_t *item) {
    return !file->is_scalar && item->is_fast && item->routine_count > 0;
}

/* Adds to a routine's keys the statements for a group of vectors, and their declarations. */
void bind_vector_steps(scope_t *values, const program_t *program);

/* Adds the lines of all the vector code to the key `units`. `values` are the file's keys, with
 * those of its routines. */
void bind_units(scope_t *values, const export_file_t *file);

#endif
