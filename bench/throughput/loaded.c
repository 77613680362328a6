#include "bench/throughput/loaded.h"

#include <dlfcn.h>
#include <string.h>

enum { MKL_MODE_LA = 1, MKL_SEQUENTIAL = 1 };

#define MKL_FUNCTIONS(X)                                                                           \
    X(erf, Erf)                                                                                    \
    X(cdf, CdfNorm)                                                                                \
    X(erfc, Erfc)                                                                                  \
    X(quantile, CdfNormInv)                                                                        \
    X(erfinv, ErfInv)                                                                              \
    X(erfcinv, ErfcInv)                                                                            \
    X(erfcx, Erfcx)

#define DEFINE_FORM(name, real)                                                                    \
    static void (*(name))(int n, const real in[], real out[], long long mode);                     \
    static void call_##name(const real in[], real out[], size_t n) {                               \
        name((int)n, in, out, MKL_MODE_LA);                                                        \
    }
#define DEFINE_FORMS(function, Name) DEFINE_FORM(vms##Name, float) DEFINE_FORM(vmd##Name, double)
MKL_FUNCTIONS(DEFINE_FORMS)

/* C has no cast from the void * of dlsym to a pointer to a function. */
static int load(void *function, void *library, const char *name) {
    void *found = library ? dlsym(library, name) : NULL;
    memcpy(function, &found, sizeof found);
    return found != NULL;
}

const contender_t *mkl_contenders(void) {
    static contender_t list[16];
    static const char *const files[] = {"libmkl_rt.so", "libmkl_rt.so.3", "libmkl_rt.so.2"};
    void *library = NULL;
    for (size_t i = 0; i < sizeof files / sizeof *files && !library; i++)
        library = dlopen(files[i], RTLD_NOW | RTLD_GLOBAL);
    int (*set_threading)(int);
    if (!load(&set_threading, library, "MKL_Set_Threading_Layer"))
        return list;
    set_threading(MKL_SEQUENTIAL);
    contender_t *next = list;
#define ADD_FORMS(function, Name)                                                                  \
    if (load(&vms##Name, library, "vms" #Name) && load(&vmd##Name, library, "vmd" #Name)) {        \
        *next++ = (contender_t){"MKL", #function, call_vms##Name, NULL};                           \
        *next++ = (contender_t){"MKL", #function, NULL, call_vmd##Name};                           \
    }
    MKL_FUNCTIONS(ADD_FORMS)
    return list;
}

const contender_t *release_contenders(const char *library) {
    static const contender_t none[1];
    void *opened = dlopen(library, RTLD_NOW);
    const contender_t *list = opened ? dlsym(opened, "release") : NULL;
    return list ? list : none;
}
