/* A shape is a kind of formula for fast code. It fits its polynomials to a design, each of the
 * least degree that will do, and builds the program. A new one is a file that defines a shape_t,
 * and a line in registry.c. */
#ifndef EXPORT_SHAPE_SHAPE_H
#define EXPORT_SHAPE_SHAPE_H

#include "export/shape/design.h"

typedef struct {
    program_t program;
    char formula[400]; /* in ASCII, for the function's comment */
} candidate_t;

typedef struct {
    /* The variants differ in a way that the search tries out, such as a number of squarings. */
    int variants;
    bool (*suits)(const design_t *design, int variant);
    /* Adds steps to candidate->program, and returns the result's; or −1 if it finds no fit. */
    int (*build)(candidate_t *candidate, const design_t *design, int variant);
    /* It is dearer than the others whatever the error, and is built as accurate as it can be. */
    bool is_last_resort;
} shape_t;

extern const shape_t *const shapes[];
extern const size_t shape_count;

/* Adds to the candidate's formula. */
void candidate_describe(candidate_t *self, const char *format, ...) PRINTF_LIKE(2);

static inline int op_fitted(program_t *program, const char *name, int x, const polynomial_t *fit) {
    return op_polynomial(program, name, x, fit->c, fit->count);
}

#endif
