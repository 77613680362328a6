#include "export/proof/measure.h"

#include "export/proof/rounding.h"

void error_divisor(mag_t divisor, error_kind_t kind, const function_t *function, const arb_t x,
                   const arb_t value, const arb_t size, int bits) {
    LOCAL(mag, floor);
    mag_one(floor);
    if (kind != ERROR_ABSOLUTE) {
        arb_get_mag_lower(divisor, size);
        mag_mul_2exp_si(floor, floor, -exponent_range(bits));
    } else if (function->family == FAMILY_GELU) {
        arb_get_mag_lower(divisor, x);
        mag_mul_2exp_si(floor, floor, 2 - exponent_range(bits));
    } else if (function_suits_tables(function)) {
        mag_one(divisor);
    } else {
        arb_get_mag_lower(divisor, value);
    }
    mag_max(divisor, divisor, floor);
    if (kind == ERROR_ULP)
        ulp_of(divisor, divisor, bits);
}
