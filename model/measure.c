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

/* constant + slope · P, in a form that cancels at neither end. */
static double divisor(const measure *error, truth at) {
    return error->constant * at.tail + (error->constant + error->slope) * at.p;
}

double measure_error(const measure *error, truth at, double q) {
    if (error->is_square)
        return q;
    return q / (at.p + sqrt(fmax(0, at.p * at.p + q))) / divisor(error, at);
}

double measure_q(const measure *error, truth at, double e, double *slope) {
    if (error->is_square) {
        *slope = 1;
        return e;
    }
    const double scale = divisor(error, at);
    const double difference = scale * e;
    if (difference < -at.p) { /* P(k,t) would be negative: go on along a line */
        *slope = scale * at.p;
        return difference * at.p;
    }
    *slope = scale * fmax(2 * (at.p + difference), at.p / 4);
    return difference * (2 * at.p + difference);
}
