/* The array forms of all thirteen functions at the default accuracy. */
#include "bench/throughput/contenders.h"

#include "double_all.h"
#include "float_all.h"

#define BOTH(f)                                                                                    \
    {"float `" #f "`", #f, float_all_##f##_array, NULL}, {                                         \
        "double `" #f "`", #f, NULL, double_all_##f##_array                                        \
    }

/* All of them are slow to compile, so a few stand for them in the builds other than AVX2's. */
const contender_t LIST[] = {
#ifdef FEW
    BOTH(erf), BOTH(cdf), BOTH(gelu), BOTH(quantile),
#else
    BOTH(p),     BOTH(erf),      BOTH(cdf),       BOTH(q),       BOTH(erfc),
    BOTH(gelu),  BOTH(quantile), BOTH(erfinv),    BOTH(erfcinv), BOTH(logcdf),
    BOTH(erfcx), BOTH(pdf),      BOTH(gelu_grad),
#endif
    {0},
};
