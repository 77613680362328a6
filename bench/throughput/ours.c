/* The headers of exports.txt, used as anyone would use them. It also compiles with those that
 * release 6f1e61d exports. */
#include "bench/throughput/contenders.h"

#include "double_coarse.h"
#include "double_fine.h"
#include "double_tail.h"
#include "float_coarse.h"
#include "float_fine.h"
#include "float_tail.h"
#include "paper_fast.h"
#include "paper_plain.h"

SCALAR_LOOP(erf_loop, float, float_fine_erf)

const contender_t LIST[] = {
    {"float `erf_array`, 2e-7", "erf", float_fine_erf_array, NULL},
    {"float `erf_array`, 2e-5", "erf", float_coarse_erf_array, NULL},
    {"float `erf`, 2e-7, one at a time", "erf", erf_loop, NULL},
    {"float `gelu_array`, tail 1e-4 on 0:12", "gelu", float_tail_gelu_array, NULL},
    {"double `erf_array`, 1e-7", "erf", NULL, double_coarse_erf_array},
    {"double `erf_array`, 1e-10", "erf", NULL, double_fine_erf_array},
    {"double `cdf_array`, tail 1e-13 on 0:37", "cdf", NULL, double_tail_cdf_array},
    {"double `paper:1`, without `--fast`", "p", NULL, paper_plain_p_array},
    {"float `paper:1`, `p_array`", "p", paper_fast_p_array, NULL},
    {0},
};
