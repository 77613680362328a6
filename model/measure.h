/* The error measures. Each is Q(t) = P²(k,t) − P²(t) itself, or
 *
 *     (P(k,t) − P(t)) / (constant + slope · P(t)),
 *
 * so each is a monotone function of Q at a fixed t, which is all that the certificate needs. */
#ifndef MODEL_MEASURE_H
#define MODEL_MEASURE_H

#include <stdbool.h>

typedef struct {
    const char *name;    /* as in --error */
    const char *formula; /* in ASCII, for people */
    bool is_square;
    int constant, slope;
} measure;

/* The first is the default, and the last has no name. */
extern const measure measures[];

/* NULL if there is none of that name. */
const measure *measure_find(const char *name);

/* +1 if the error rises with Q, −1 if it falls. */
int measure_orientation(const measure *error);

/* Whether the divisor vanishes as t → ∞, so that the range needs a finite end. */
bool measure_needs_end(const measure *error);

/* P(t) and 1 − P(t) at some t > 0. */
typedef struct {
    double p, tail;
} truth;

truth truth_at(double t);

/* At one t, the error e and Q are tied by Q = slope · e · (1 + bend · e). */
typedef struct {
    double slope, bend;
} gauge;

gauge measure_gauge(const measure *error, double t);

/* The Q that gives the error e, and its derivative in e. Both this and its inverse stay monotone
 * for errors too large for any table. */
double gauge_q(gauge at, double e, double *derivative);
double gauge_error(gauge at, double q);

#endif
