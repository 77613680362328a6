/* The times and errors of the contenders. */
#ifndef BENCH_THROUGHPUT_MEASURE_H
#define BENCH_THROUGHPUT_MEASURE_H

#include "bench/throughput/contenders.h"
#include "export/proof/measure.h"

enum { OUT_OF_CACHE = 1 << 24, MAX_RUNS = 512 };

/* The flags that a contender was compiled with, and for the last two also whose headers. */
typedef enum { AVX2, AVX512, NATIVE, PLAIN, RELEASE_AVX2, RELEASE_AVX512 } build_t;

/* One contender on arrays of one length. */
typedef struct {
    const contender_t *who;
    build_t build;
    size_t length;
    double time;                /* in ns for one value */
    double errors[ERROR_KINDS]; /* the largest on a sample; only with AVX2 and IN_CACHE values */
} run_t;

typedef struct {
    run_t runs[MAX_RUNS];
    size_t count;
} results_t;

/* Fills in the times and the errors. */
void measure_runs(results_t *all);

#endif
