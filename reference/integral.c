#include "reference/integral.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_math.h>

/* Below this t, P is a straight line to double precision; further down, t² underflows. */
#define LINEAR_BELOW 0x1p-80

double integral_of(double (*f)(double, void *), double parameter, double from, double to) {
    const gsl_function integrand = {f, &parameter};
    double result, estimate, absolute, spread;
    gsl_integration_qk61(&integrand, from, to, &result, &estimate, &absolute, &spread);
    return result;
}

static double sector(double angle, void *s) {
    return -expm1(-*(const double *)s / gsl_pow_2(cos(angle)));
}

double integral_p(double t) {
    if (isnan(t))
        return t;
    const double x = fmax(fabs(t), LINEAR_BELOW);
    const double p = fmin(1, sqrt(integral_of(sector, x * x / 2, 0, M_PI_4) / M_PI_4));
    return fabs(t) < x ? p / x * t : copysign(p, t);
}
