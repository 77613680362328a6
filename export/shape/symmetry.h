/* The first and the last steps of a program, which take it from x to a = |x| and back. */
#ifndef EXPORT_SHAPE_SYMMETRY_H
#define EXPORT_SHAPE_SYMMETRY_H

#include "export/shape/shape.h"

/* Whether the function may be taken from P(|t|), which keeps no relative accuracy in a tail. */
bool follows_from_p(const design_t *design);

/* The function, given the steps of a = min(|x|, limit) and of P there, which is 1 at the limit. */
int from_p(candidate_t *candidate, const function_t *function, int a, int p);

/* The step of a = min(|x|, limit), where the limit depends on the sign of x. */
int clamp_by_sign(program_t *program, int is_negative, double if_negative, double if_positive);

/* The same, named a, with one limit on the side of the function's tail and one on the other. */
int clamp_by_side(program_t *program, const function_t *function, int is_negative, double of_tail,
                  double other);

/* The condition that x has its sign bit set. */
int sign_of_input(program_t *program);

/* The size of a function on the side of its tail, as a product whose factors do not underflow. */
typedef struct {
    int value;
    int factor; /* a step, or −1 for the constant `scale` */
    double scale;
} tail_t;

/* The function, given its tail at a = |x|; that of gelu has the factor a in it. NaN is not kept. */
int from_tail(program_t *program, const function_t *function, int is_negative, tail_t tail);

/* How a formula writes the tail at a, such as "cdf(-a)". */
const char *tail_name(const function_t *function);

#endif
