/* Arb's headers, wherever this installation keeps them, and the same standard headers with every
 * version of FLINT. */
#ifndef BASE_ARB_H
#define BASE_ARB_H

/* Arb 2 includes these, and FLINT 3 does not. */
#include <math.h>
#include <stdlib.h>

/* FLINT declares what needs these only if they come first. */
#include <stdio.h>

#include <mpfr.h>

#include <flint/fmpz.h>
#include <flint/ulong_extras.h>

#ifdef ERFFIT_ARB_IN_FLINT
#include <flint/arb.h>
#include <flint/arb_hypgeom.h>
#include <flint/arb_mat.h>
#include <flint/arb_poly.h>
#else
#include <arb.h>
#include <arb_hypgeom.h>
#include <arb_mat.h>
#include <arb_poly.h>
#endif

/* LOCAL(arb, x, y) declares and initializes up to six variables of type arb_t, which are cleared at
 * the end of their block. It also serves arf, mag, arb_poly and fmpz. */
#define LOCAL(type, ...)                                                                           \
    LOCAL_PICK(__VA_ARGS__, LOCAL_6, LOCAL_5, LOCAL_4, LOCAL_3, LOCAL_2, LOCAL_1, )                \
    (type, __VA_ARGS__)
#define LOCAL_PICK(a, b, c, d, e, f, macro, ...) macro
#define LOCAL_1(type, x)                                                                           \
    __attribute__((cleanup(type##_clear_local))) type##_t x;                                       \
    type##_init(x)
/* clang-format off */
#define LOCAL_2(type, x, ...) LOCAL_1(type, x); LOCAL_1(type, __VA_ARGS__)
#define LOCAL_3(type, x, ...) LOCAL_1(type, x); LOCAL_2(type, __VA_ARGS__)
#define LOCAL_4(type, x, ...) LOCAL_1(type, x); LOCAL_3(type, __VA_ARGS__)
#define LOCAL_5(type, x, ...) LOCAL_1(type, x); LOCAL_4(type, __VA_ARGS__)
#define LOCAL_6(type, x, ...) LOCAL_1(type, x); LOCAL_5(type, __VA_ARGS__)
/* clang-format on */

#define DEFINE_CLEAR_LOCAL(type)                                                                   \
    static inline void type##_clear_local(type##_t *x) {                                           \
        type##_clear(*x);                                                                          \
    }
DEFINE_CLEAR_LOCAL(arb)
DEFINE_CLEAR_LOCAL(arf)
DEFINE_CLEAR_LOCAL(mag)
DEFINE_CLEAR_LOCAL(arb_poly)
DEFINE_CLEAR_LOCAL(fmpz)

/* The double nearest to the centre of x. */
static inline double ball_value(const arb_t x) {
    return arf_get_d(arb_midref(x), ARF_RND_NEAR);
}

#endif
