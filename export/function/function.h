/* The thirteen functions that can be exported: their true values, domains and symmetries. */
#ifndef EXPORT_FUNCTION_FUNCTION_H
#define EXPORT_FUNCTION_FUNCTION_H

#include "export/function/law.h"

/* The functions of a family have the same formulas, apart from the constants of function_t. */
typedef enum {
    FAMILY_ODD, /* ±P */
    FAMILY_TAIL, /* total · (1 − P)/2 on the side of the tail, and `total` less that on the other */
    FAMILY_GELU, /* x times that */
    FAMILY_PDF,
    FAMILY_GRADIENT, /* gelu's derivative */
    FAMILY_ERFCX,
    FAMILY_LOGCDF,
    FAMILY_INVERSE
} family_t;

/* The arguments on one side of 0 at which a function is modelled: x = ±a. */
typedef struct {
    bounded_series_t a;
    bool is_negative;
} argument_t;

/* A limit, or another value that code must give exactly. */
typedef struct {
    double x, y;
} exact_value_t;

typedef struct function {
    const char *name;
    const char *meaning; /* a phrase in ASCII */
    family_t family;
    int stretch;           /* t² = stretch · x², or for an inverse stretch · y² */
    bool tail_is_negative; /* it tends to 0 as x → −∞, and not as x → ∞ */
    double total;          /* f(x) + f(−x), in the family of the tail */
    int direction;         /* +1 if it rises, −1 if it falls, 0 if it does both */
    /* The ends of the domain, beyond which it is NaN; and its centre of symmetry or seam, where y
     * is NaN if it is not a number of the type. */
    exact_value_t first, centre, last;
    const struct function *mirror; /* this one is mirror(−x); or NULL */
} function_t;

/* The first TABLE_FUNCTIONS are those of erffit_function, in its order. Only they can follow a
 * table. */
enum { TABLE_FUNCTIONS = ERFFIT_GELU + 1, FUNCTION_COUNT = 13 };
extern const function_t functions[FUNCTION_COUNT];
extern const name_list_t exported_function_names;

static inline bool function_suits_tables(const function_t *self) {
    return self < functions + TABLE_FUNCTIONS;
}

/* A model of the function under that law. On entry `value` is a guess, or 0. `size` becomes a model
 * of what a relative error is taken against, with any sign: the value itself, or for gelu_grad
 * cdf(x) + |x| pdf(x). False if the interval is too wide. */
bool function_model(arb_poly_t value, arb_poly_t size, const function_t *self, const law_t *law,
                    argument_t x, slong bits);

/* The same at one x inside the domain, as balls of about 80 bits. */
void function_ball(arb_t value, arb_t size, const function_t *self, const law_t *law, double x,
                   double guess);

/* The x at which the normal variable is t, or for an inverse at which the result stands for t. */
void function_argument(arb_t x, const function_t *self, double t);

/* The least and the greatest x of the type at which the true value rounds to a finite number. */
void function_finite_domain(double *least, double *greatest, const function_t *self, int bits);

/* The value beyond those, or at NaN: a limit, an overflow or NaN. */
double function_beyond(const function_t *self, double x);

#endif
