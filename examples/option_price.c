/* The price of a European call by Monte Carlo, with normal numbers drawn by inversion. It runs once
 * with exported code and once with GSL's quantile, on the same uniform numbers, and fails unless
 * both prices agree with the formula of Black and Scholes.
 *
 *     erffit export --function quantile,cdf -o gauss.h
 *     cc -O2 -I. examples/option_price.c $(pkg-config --cflags --libs gsl) && ./a.out
 */
#include <math.h>
#include <stdio.h>
#include <time.h>

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_rng.h>

#include "gauss.h"

enum { BATCH = 1024, BATCHES = 8192 };

static const double spot = 100, strike = 110, rate = 0.03, volatility = 0.25, years = 1;

static double black_scholes(void) {
    const double spread = volatility * sqrt(years);
    const double d = (log(spot / strike) + rate * years) / spread + spread / 2;
    return spot * gauss_cdf(d) - strike * exp(-rate * years) * gauss_cdf(d - spread);
}

static void gsl_quantile_array(const double *p, double *z, size_t n) {
    for (size_t i = 0; i < n; i++)
        z[i] = gsl_cdf_ugaussian_Pinv(p[i]);
}

typedef struct {
    double price, standard_error, seconds;
} estimate_t;

/* The share ends at spot · exp(drift + spread · z), for a standard normal z. */
static estimate_t monte_carlo(void (*quantile_array)(const double *, double *, size_t)) {
    const double spread = volatility * sqrt(years), drift = rate * years - spread * spread / 2;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_taus2);
    const clock_t start = clock();
    double sum = 0, squares = 0;
    for (int batch = 0; batch < BATCHES; batch++) {
        double z[BATCH];
        for (int i = 0; i < BATCH; i++)
            z[i] = gsl_rng_uniform_pos(random);
        quantile_array(z, z, BATCH);
        for (int i = 0; i < BATCH; i++) {
            const double gain = spot * exp(drift + spread * z[i]) - strike;
            const double payoff = (gain + fabs(gain)) / 2; /* max(gain, 0), without a branch */
            sum += payoff;
            squares += payoff * payoff;
        }
    }
    gsl_rng_free(random);
    const double paths = (double)BATCH * BATCHES, mean = sum / paths, discount = exp(-rate * years);
    return (estimate_t){discount * mean, discount * sqrt((squares / paths - mean * mean) / paths),
                        (double)(clock() - start) / CLOCKS_PER_SEC};
}

static int agrees(const char *name, estimate_t found) {
    printf("| %s | %.6f | %.6f | %.3f |\n", name, found.price, found.standard_error, found.seconds);
    return fabs(found.price - black_scholes()) < 4 * found.standard_error;
}

int main(void) {
    const estimate_t ours = monte_carlo(gauss_quantile_array);
    const estimate_t gsl = monte_carlo(gsl_quantile_array);
    puts("| method | price | standard error | seconds |\n| --- | ---: | ---: | ---: |");
    printf("| Black-Scholes | %.6f | | |\n", black_scholes());
    const int agreeing =
        agrees("gauss_quantile_array", ours) + agrees("gsl_cdf_ugaussian_Pinv", gsl);
    printf("\nThe whole simulation is %.1f times as fast as with GSL.\n",
           gsl.seconds / ours.seconds);
    return agreeing == 2 ? 0 : 1;
}
