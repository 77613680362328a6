/* The error against N, for equal weights. A fixed rule puts k_n = sec φ_n at the upper edge, the
 * lower edge or the middle of the n-th of N equal parts of the angle π/4. */
#ifndef STUDY_CONVERGENCE_H
#define STUDY_CONVERGENCE_H

#include "model/request.h"

typedef enum { RULE_UPPER, RULE_LOWER, RULE_MIDPOINT, RULE_OPTIMAL, RULE_COUNT } rule_kind;

/* Between these, t² and 1 − P(t) keep their digits as doubles. */
#define MIN_RULE_T 1e-100
#define MAX_RULE_T 30.0

/* Where the paper's bracket is widest, and its tables are taken. */
#define PAPER_T 1.0668

enum { MAX_LEVEL = 32 }; /* in base 2; no base goes past 2^MAX_LEVEL terms */

/* "upper", "lower", "midpoint" or "optimal". */
const char *rule_name(rule_kind rule);

typedef struct {
    double terms;
    double error; /* a fixed rule's P(k,t) − P(t), or the size of the optimum's largest error */
    double rounding; /* how far that may lie from what exact coefficients and arithmetic give */
} deviation;

/* How many leading digits of the error the rounding leaves alone; 0 where it has taken over. */
int deviation_digits(deviation found);

/* A fixed rule, by the direct sum in constant memory. */
erffit_status rule_deviation(deviation *out, rule_kind rule, uint64_t terms, double t,
                             const monitor *watch, erffit_message *message);

/* One rule at N = base^first … base^last. */
typedef struct {
    rule_kind rule;
    uint64_t base;
    int first, last;
    double t;           /* for a fixed rule */
    const request *ask; /* its monitor, and for the optimum its precision */
} ladder;

/* Refuses, at once, what any of its levels would. */
erffit_status ladder_validate(const ladder *self, erffit_message *message);

erffit_status ladder_deviation(deviation *out, const ladder *self, int level,
                               erffit_message *message);

#endif
