#include "bench/throughput/measure.h"

#include <stdlib.h>
#include <string.h>

#include <gsl/gsl_rng.h>

#include "bench/timing.h"

enum {
    ERROR_SAMPLE = 16 * IN_CACHE,
    ROUNDS = 200,
    ROUNDS_OUT_OF_CACHE = 2,
    TIMING_NS = 100000, /* so long that reading the clock costs next to nothing */
    /* The results start this far into a page, or each load would seem to wait for the last store.
     */
    GAP = 2048,
    PREC = 128
};

float loop_weights[IN_CACHE];

typedef struct {
    double *uniform; /* on (0, 1) */
    void *in, *out;
} arrays_t;

/* The inputs are uniform between these. The tails reach as far as their values are normal numbers.
 */
static const struct {
    const char *function;
    double from[2], to[2]; /* for float and for double */
} spans[] = {
    {"p", {-4, -4}, {4, 4}},
    {"erf", {-4, -4}, {4, 4}},
    {"cdf", {-12, -37}, {12, 37}},
    {"q", {-12, -37}, {12, 37}},
    {"erfc", {-9, -26}, {9, 26}},
    {"gelu", {-12, -37}, {12, 37}},
    {"quantile", {0, 0}, {1, 1}},
    {"erfinv", {-1, -1}, {1, 1}},
    {"erfcinv", {0, 0}, {2, 2}},
    {"logcdf", {-12, -37}, {8, 8}},
    {"erfcx", {-4, -4}, {9, 26}},
    {"pdf", {-12, -37}, {12, 37}},
    {"gelu_grad", {-12, -37}, {12, 37}},
};

static void fill_inputs(const arrays_t *data, const contender_t *who, size_t length) {
    size_t row = 0;
    while (strcmp(spans[row].function, who->function) != 0)
        row++;
    const double from = spans[row].from[!who->on_floats], to = spans[row].to[!who->on_floats];
    for (size_t i = 0; i < length; i++) {
        const double x = from + (to - from) * data->uniform[i];
        if (who->on_floats)
            ((float *)data->in)[i] = (float)x;
        else
            ((double *)data->in)[i] = x;
    }
}

static void call(const contender_t *who, const arrays_t *data, size_t first, size_t length) {
    if (who->on_floats)
        who->on_floats((float *)data->in + first, (float *)data->out + first, length);
    else
        who->on_doubles((double *)data->in + first, (double *)data->out + first, length);
}

static double entry(const void *array, const contender_t *who, size_t i) {
    return who->on_floats ? ((const float *)array)[i] : ((const double *)array)[i];
}

/* The first of the timings brings the code into the cache. */
static void take_turn(run_t *run, const arrays_t *data) {
    fill_inputs(data, run->who, run->length);
    for (int timing = 0; timing < 3; timing++) {
        const long calls = 1 + (long)(TIMING_NS / (run->time * (double)run->length));
        const double start = thread_seconds();
        for (long i = 0; i < calls; i++)
            call(run->who, data, 0, run->length);
        const double time = 1e9 * (thread_seconds() - start) / (double)calls / (double)run->length;
        run->time = fmin(run->time, time);
    }
}

typedef struct {
    arb_ptr values;
    mag_ptr divisors; /* ERROR_KINDS for each value */
} truth_t;

static void find_truth(const truth_t *truth, const contender_t *who, const arrays_t *data) {
    const function_t *function = functions;
    while (strcmp(function->name, who->function) != 0)
        function++;
    LOCAL(arb, x, size);
    for (size_t i = 0; i < ERROR_SAMPLE; i++) {
        arb_set_d(x, entry(data->in, who, i));
        function_ball(truth->values + i, size, function, &true_law, entry(data->in, who, i), 0);
        for (error_kind_t kind = 0; kind < ERROR_KINDS; kind++)
            error_divisor(truth->divisors + i * ERROR_KINDS + kind, kind, function, x,
                          truth->values + i, size, who->on_floats ? FLOAT_BITS : DOUBLE_BITS);
    }
}

static void find_errors(run_t *run, const truth_t *truth, const arrays_t *data) {
    LOCAL(arb, error);
    LOCAL(mag, ratio);
    for (size_t first = 0; first < ERROR_SAMPLE; first += IN_CACHE)
        call(run->who, data, first, IN_CACHE);
    for (size_t i = 0; i < ERROR_SAMPLE; i++) {
        arb_set_d(error, entry(data->out, run->who, i));
        arb_sub(error, error, truth->values + i, PREC);
        for (error_kind_t kind = 0; kind < ERROR_KINDS; kind++) {
            arb_get_mag(ratio, error);
            mag_div(ratio, ratio, truth->divisors + i * ERROR_KINDS + kind);
            run->errors[kind] = fmax(run->errors[kind], mag_get_d(ratio));
        }
    }
}

/* The runs of one function and type share their true values. */
static void measure_errors(results_t *all, const arrays_t *data) {
    const truth_t truth = {_arb_vec_init(ERROR_SAMPLE),
                           _mag_vec_init((slong)ERROR_SAMPLE * ERROR_KINDS)};
    for (size_t row = 0; row < 2 * COUNT_OF(spans); row++) {
        bool has_truth = false;
        for (run_t *run = all->runs; run < all->runs + all->count; run++) {
            if (run->build != AVX2 || run->length != IN_CACHE ||
                (run->who->on_doubles != NULL) != (row % 2 == 1) ||
                strcmp(run->who->function, spans[row / 2].function) != 0)
                continue;
            if (!has_truth) {
                fill_inputs(data, run->who, ERROR_SAMPLE);
                find_truth(&truth, run->who, data);
                has_truth = true;
            }
            find_errors(run, &truth, data);
        }
    }
    _arb_vec_clear(truth.values, ERROR_SAMPLE);
    _mag_vec_clear(truth.divisors, (slong)ERROR_SAMPLE * ERROR_KINDS);
}

/* Everyone takes a turn in each round, so that a busy spell of the machine favours nobody. */
void measure_runs(results_t *all) {
    const size_t size = OUT_OF_CACHE * sizeof(double);
    char *memory = aligned_alloc(GAP, 3 * size + GAP);
    if (!memory)
        abort();
    const arrays_t data = {(double *)memory, memory + size, memory + 2 * size + GAP};
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    for (size_t i = 0; i < OUT_OF_CACHE; i++)
        data.uniform[i] = gsl_rng_uniform_pos(random) + 0x1p-33 * gsl_rng_uniform(random);
    gsl_rng_free(random);
    for (size_t i = 0; i < IN_CACHE; i++)
        loop_weights[i] = 1;

    for (int round = 0; round < ROUNDS; round++)
        for (run_t *run = all->runs; run < all->runs + all->count; run++)
            if (run->length < OUT_OF_CACHE || round < ROUNDS_OUT_OF_CACHE)
                take_turn(run, &data);
    measure_errors(all, &data);
    free(memory);
}
