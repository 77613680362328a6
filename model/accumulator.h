/* Kahan's compensated sum, so that millions of terms lose no more than two do. */
#ifndef MODEL_ACCUMULATOR_H
#define MODEL_ACCUMULATOR_H

typedef struct {
    double sum, lost;
} accumulator;

static inline void accumulate(accumulator *total, double term) {
    term -= total->lost;
    const double sum = total->sum + term;
    total->lost = (sum - total->sum) - term;
    total->sum = sum;
}

#endif
