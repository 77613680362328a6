/* The contenders that need not be there. Each function returns an empty list if they are not. */
#ifndef BENCH_THROUGHPUT_LOADED_H
#define BENCH_THROUGHPUT_LOADED_H

#include "bench/throughput/contenders.h"

/* Intel's MKL in its mode LA, which promises 4 ulp, on one thread. The dynamic linker must find it.
 */
const contender_t *mkl_contenders(void);

/* The list of ours.c with the headers of release 6f1e61d, from a library that release.sh has made.
 */
const contender_t *release_contenders(const char *library);

#endif
