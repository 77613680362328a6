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

/* The error that a given Q means. */
double measure_error(const measure *error, truth at, double q);

/* The inverse: the Q that gives the error e, and in `slope` its derivative in e. It stays
 * monotone for errors too large for any table. */
double measure_q(const measure *error, truth at, double e, double *slope);

#endif
