#include "model/measure.h"

#include <math.h>
#include <string.h>

#include "reference/gauss.h"

const measure measures[] = {
    {"abs", "P(k,t) - P(t)", false, 1, 0},
    {"square", "P(k,t)^2 - P(t)^2", true, 1, 0},
    {"rel", "P(k,t)/P(t) - 1", false, 0, 1},
    {"tail", "(1 - P(k,t))/(1 - P(t)) - 1", false, -1, 1},
    {NULL, NULL, false, 0, 0},
};

const measure *measure_find(const char *name) {
    for (const measure *error = measures; error->name; error++)
        if (strcmp(error->name, name) == 0)
            return error;
    return NULL;
}

int measure_orientation(const measure *error) {
    return 2 * error->constant + error->slope > 0 ? 1 : -1;
}

bool measure_needs_end(const measure *error) {
    return error->constant + error->slope == 0;
}

truth truth_at(double t) {
    if (t < 1) {
        const double p = gauss_p(t);
        return (truth){p, 1 - p};
    }
    const double tail = gauss_tail(t);
    return (truth){1 - tail, tail};
}

/* With d the divisor, P(k,t) = P + d·e, so Q = 2P·d·e + d²e². */
gauge measure_gauge(const measure *error, double t) {
    if (error->is_square)
        return (gauge){1, 0};
    const truth at = truth_at(t);
    const double divisor = error->constant * at.tail + (error->constant + error->slope) * at.p;
    return (gauge){2 * at.p * divisor, divisor / (2 * at.p)};
}

/* The parabola turns back at bend · e = −1/2, where P(k,t) is 0. A little before that, at
 * P(k,t) = P/64, both functions leave it for its tangent. */
#define KNEE (-63.0 / 128)

double gauge_q(gauge at, double e, double *derivative) {
    const double x = at.bend * e;
    *derivative = at.slope * (1 + 2 * fmax(x, KNEE));
    return x >= KNEE ? at.slope * e * (1 + x) : *derivative * e - at.slope * KNEE * KNEE / at.bend;
}

double gauge_error(gauge at, double q) {
    const double linear = q / at.slope;
    const double y = at.bend * linear;
    if (y < KNEE * (1 + KNEE))
        return (linear + KNEE * KNEE / at.bend) / (1 + 2 * KNEE);
    return 2 * linear / (1 + sqrt(1 + 4 * y));
}
