/* The Gauss integral as an integral over the angle:
 *
 *     P²(t) = (4/π) ∫₀^{π/4} (1 − exp(−s sec²φ)) dφ,        s = t²/2. */
#ifndef REFERENCE_INTEGRAL_H
#define REFERENCE_INTEGRAL_H

/* P(t) by GSL's quadrature, for every double. */
double integral_p(double t);

/* The integral of a smooth f(x, &parameter) from `from` to `to`, by one 61-point Gauss–Kronrod
 * rule. Unlike GSL's adaptive drivers, it cannot call the error handler. */
double integral_of(double (*f)(double, void *), double parameter, double from, double to);

#endif
