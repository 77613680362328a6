/* What scripts/every-float passes from an exported header to its judge. The header is compiled
 * twice: as it is, and without fused multiply-add. */
#ifndef SCRIPTS_EVERY_FLOAT_FORMS_H
#define SCRIPTS_EVERY_FLOAT_FORMS_H

#include <stdbool.h>
#include <stddef.h>

typedef void array_function_t(const float *in, float *out, size_t n);

/* A list of them ends with an entry that has no name. */
typedef struct {
    const char *name;
    array_function_t *array, *scalar_loop;
} forms_t;

extern const forms_t fused_forms[], unfused_forms[];

/* Whether the header was compiled with -ffast-math. */
extern const bool is_fast_math;
#if defined(DEFINES_FLAGS) && defined(__FAST_MATH__)
const bool is_fast_math = true;
#elif defined(DEFINES_FLAGS)
const bool is_fast_math = false;
#endif

/* Four calls side by side keep the processor busy. Both arrays have room for a multiple of four. */
#define SCALAR_LOOP(name)                                                                          \
    static void name##_loop(const float *restrict in, float *restrict out, size_t n) {             \
        const size_t m = (n + 3) / 4;                                                              \
        _Pragma("GCC ivdep") for (size_t i = 0; i < m; i++) {                                      \
            const float a = gauss_##name(in[i]), b = gauss_##name(in[m + i]);                      \
            const float c = gauss_##name(in[2 * m + i]), d = gauss_##name(in[3 * m + i]);          \
            out[i] = a, out[m + i] = b, out[2 * m + i] = c, out[3 * m + i] = d;                    \
        }                                                                                          \
    }
#define FORMS(name) {#name, gauss_##name##_array, name##_loop},

#endif
