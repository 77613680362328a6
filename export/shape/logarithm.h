/* The steps of a natural logarithm: ln v = exponent · ln 2 + rest. */
#ifndef EXPORT_SHAPE_LOGARITHM_H
#define EXPORT_SHAPE_LOGARITHM_H

#include "export/shape/shape.h"

typedef struct {
    int exponent;
    int rest;   /* −1 if no fit was found */
    double ln2; /* the constant to multiply the exponent by */
} logarithm_t;

/* For a normal v > 0, with an absolute error of at most `allowed`. If it is to be accurate, `ln2`
 * is so short that its product with the exponent is exact, and `rest` has what that leaves out. No
 * result steps back where the exponent changes. */
logarithm_t op_logarithm(program_t *program, int v, double allowed, bool is_accurate);

#endif
