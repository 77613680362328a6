#include "export/shape/shape.h"

#define SHAPES(X) X(power_shape) X(root_shape) X(gaussian_shape) X(inverse_shape) X(pieces_shape)

#define DECLARE(shape) extern const shape_t shape;
SHAPES(DECLARE)
const shape_t *const shapes[] = {SHAPES(ADDRESS_OF)};
const size_t shape_count = COUNT_OF(shapes);
