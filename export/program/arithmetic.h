/* The number formats, and what a language promises of its operations on them. */
#ifndef EXPORT_PROGRAM_ARITHMETIC_H
#define EXPORT_PROGRAM_ARITHMETIC_H

#include <float.h>
#include <math.h>

#include "model/problem.h"

/* Sums, differences and products are always those of IEEE 754, rounded to nearest. An error is in
 * units of the last place of the true result, and 0 stands for correct rounding. */
typedef struct {
    bool may_fuse;  /* each multiply-add may be fused or not; otherwise none is */
    bool flushes;   /* a subnormal operand or result may become 0 */
    bool is_shader; /* it has no expm1, and its compilers simplify (a + b) − a to b, so no shape
                       may recover a rounding error */
    double quotient, root;
    double exp, exp_slope; /* exp(x) and expm1(x) are within exp + exp_slope · |x| */
} arithmetic_t;

/* IEEE arithmetic with exp and expm1 within 4 ulp: with and without a choice of fusing. */
extern const arithmetic_t fusing_arithmetic, unfused_arithmetic;

/* The accuracy that GLSL ES 3.00, WGSL and Vulkan specify. */
extern const arithmetic_t shader_arithmetic;

/* The unit roundoff u of float or double. An ulp of 1 is 2u. */
static inline double unit_roundoff(int bits) {
    return ldexp(1, -bits);
}

/* The least normal number is 2^−exponent_range. */
static inline int exponent_range(int bits) {
    return 1 - (bits == FLOAT_BITS ? FLT_MIN_EXP : DBL_MIN_EXP);
}

static inline double least_normal(int bits) {
    return bits == FLOAT_BITS ? FLT_MIN : DBL_MIN;
}

static inline double least_subnormal(int bits) {
    return bits == FLOAT_BITS ? FLT_TRUE_MIN : DBL_TRUE_MIN;
}

static inline double greatest_number(int bits) {
    return bits == FLOAT_BITS ? FLT_MAX : DBL_MAX;
}

/* The nearest number of the type. */
static inline double in_type(double x, int bits) {
    return bits == FLOAT_BITS ? (double)(float)x : x;
}

/* The number of the type that follows x, a number of the type, in the direction of `toward`. */
static inline double next_in_type(double x, double toward, int bits) {
    return bits == FLOAT_BITS ? (double)nextafterf((float)x, (float)toward) : nextafter(x, toward);
}

/* The least number of the type that is not below x. */
static inline double number_from(double x, int bits) {
    const double nearest = in_type(x, bits);
    return nearest < x ? next_in_type(nearest, INFINITY, bits) : nearest;
}

static inline const char *type_name(int bits) {
    return bits == FLOAT_BITS ? "float" : "double";
}

#endif
