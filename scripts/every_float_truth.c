#include "scripts/every_float_truth.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include <gsl/gsl_cdf.h>

#define ROOT_2 1.4142135623730951
#define ROOT_PI 1.7724538509055160
#define PI 3.141592653589793
#define TOLERANCE 1e-11

enum { NODES = 7 };

static double p(double x) {
    return erf(x / ROOT_2);
}

static double q(double x) {
    return erfc(x / ROOT_2) / 2;
}

static double cdf(double x) {
    return q(-x);
}

static double gelu(double x) {
    return x * cdf(x);
}

static double quantile(double x) {
    return 0 <= x && x <= 1 ? gsl_cdf_ugaussian_Pinv(x) : NAN;
}

static double erfinv(double x) {
    if (fabs(x) < 1e-4)
        return ROOT_PI / 2 * x * (1 + PI / 12 * x * x);
    return copysign(quantile((1 - fabs(x)) / 2) / ROOT_2, x);
}

static double erfcinv(double x) {
    return -quantile(x / 2) / ROOT_2;
}

/* From 25 on, by the asymptotic series. */
static double erfcx(double x) {
    if (x < 25)
        return exp(x * x) * erfc(x);
    const double s = 1 / (2 * x * x);
    return (1 - s * (1 - 3 * s * (1 - 5 * s * (1 - 7 * s * (1 - 9 * s))))) / (x * ROOT_PI);
}

static double logcdf(double x) {
    return x > 0 ? log1p(-q(x)) : log(erfcx(-x / ROOT_2) / 2) - x * x / 2;
}

static double pdf(double x) {
    return exp(-x * x / 2) / (ROOT_2 * ROOT_PI);
}

static double gelu_grad(double x) {
    return cdf(x) + x * pdf(x);
}

static double gelu_grad_size(double x) {
    return cdf(x) + fabs(x) * pdf(x);
}

const truth_t *truth_of(const char *name) {
    static const truth_t all[] = {
        {"p", p, NULL, 1, UNIT_ONE, false, 1},
        {"erf", erf, NULL, 1, UNIT_ONE, false, ROOT_2},
        {"cdf", cdf, NULL, 1, UNIT_ONE, false, 1},
        {"q", q, NULL, -1, UNIT_ONE, false, 1},
        {"erfc", erfc, NULL, -1, UNIT_ONE, false, ROOT_2},
        {"gelu", gelu, NULL, 0, UNIT_ARGUMENT, false, 1},
        {"quantile", quantile, NULL, 1, UNIT_VALUE, true, 1},
        {"erfinv", erfinv, NULL, 1, UNIT_VALUE, true, ROOT_2},
        {"erfcinv", erfcinv, NULL, -1, UNIT_VALUE, true, ROOT_2},
        {"logcdf", logcdf, NULL, 1, UNIT_VALUE, false, 1},
        {"erfcx", erfcx, NULL, -1, UNIT_VALUE, false, ROOT_2},
        {"pdf", pdf, NULL, 0, UNIT_VALUE, false, 1},
        {"gelu_grad", gelu_grad, gelu_grad_size, 0, UNIT_VALUE, false, 1},
    };
    for (size_t i = 0; i < sizeof all / sizeof *all; i++)
        if (strcmp(all[i].name, name) == 0)
            return all + i;
    return NULL;
}

/* Interpolates f at Chebyshev's nodes, in Newton's form. The error of that is largest at the ends,
 * where it is checked. */
static bool interpolate(double *y, double (*f)(double), const float *x, size_t n) {
    const double first = x[0], last = x[n - 1], scale = 1 / (last - first);
    double nodes[NODES], c[NODES];
    for (int j = 0; j < NODES; j++) {
        const double at = first + (last - first) * (1 - cos(PI * (j + 0.5) / NODES)) / 2;
        nodes[j] = (at - first) * scale;
        c[j] = f(at);
    }
    for (int order = 1; order < NODES; order++)
        for (int j = NODES - 1; j >= order; j--)
            c[j] = (c[j] - c[j - 1]) / (nodes[j] - nodes[j - order]);
    for (size_t i = 0; i < n; i++) {
        const double u = (x[i] - first) * scale;
        double sum = c[NODES - 1];
        for (int j = NODES - 2; j >= 0; j--)
            sum = sum * (u - nodes[j]) + c[j];
        y[i] = sum;
    }
    const double allowed = TOLERANCE * fmax(fmin(fabs(f(first)), fabs(f(last))), FLT_MIN);
    return fabs(y[0] - f(first)) <= allowed && fabs(y[n - 1] - f(last)) <= allowed;
}

/* The floats have one sign, and no function has a whole domain between two of them. */
void true_values(double *y, double (*f)(double), const float *x, size_t n) {
    const double first = f(x[0]), last = f(x[n - 1]);
    if (!isfinite(first) && (first == last || (isnan(first) && isnan(last)))) {
        for (size_t i = 0; i < n; i++)
            y[i] = first;
    } else if (n <= NODES || x[n - 1] - x[0] > fabsf(x[0] / 8) || !interpolate(y, f, x, n)) {
        for (size_t i = 0; i < n; i++)
            y[i] = f(x[i]);
    }
}
