/* The codes that the benchmark compares. Each file of them is compiled once for each set of flags,
 * with LIST set to the name of the list that it then defines. */
#ifndef BENCH_THROUGHPUT_CONTENDERS_H
#define BENCH_THROUGHPUT_CONTENDERS_H

#include <stddef.h>

enum { IN_CACHE = 1024 };

/* Each has one of the two forms. The arrays are aligned. For any code but ours, n is a multiple of
 * 64. A list of them ends with an entry that has no name. */
typedef struct {
    const char *name;
    const char *function; /* as in --function */
    void (*on_floats)(const float *in, float *out, size_t n);
    void (*on_doubles)(const double *in, double *out, size_t n);
} contender_t;

/* Defines `name`, which calls `function` for one number at a time. The empty statement of assembly
 * keeps the compiler from vectorizing the loop. */
#define SCALAR_LOOP(name, real, function)                                                          \
    static void name(const real in[], real out[], size_t n) {                                      \
        for (size_t i = 0; i < n; i++) {                                                           \
            out[i] = (real)function(in[i]);                                                        \
            __asm__ volatile("");                                                                  \
        }                                                                                          \
    }

/* The w of the loops in loops.c: IN_CACHE ones, which their compiler cannot see. */
extern float loop_weights[IN_CACHE];

#endif
