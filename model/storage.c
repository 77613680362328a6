#include "model/storage.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "model/partition.h"

void storage_use_digits(problem_t *problem, slong digits) {
    problem->digits = digits;
    problem->precision = (slong)((double)digits * M_LN10 / M_LN2);
}

static void init_exactly(mpfr_t copy, const arb_t x) {
    mpfr_init2(copy, FLINT_MAX(arb_bits(x), 2));
    arf_get_mpfr(copy, arb_midref(x), MPFR_RNDN);
}

/* Rounds the centre of x to mantissa · 10^e, with a mantissa of that many digits, and returns e. */
static slong to_decimal(fmpz_t mantissa, const arb_t x, slong digits, arf_rnd_t direction) {
    mpfr_t exact;
    init_exactly(exact, x);
    mpfr_exp_t point;
    char *text = mpfr_get_str(NULL, &point, 10, (size_t)digits, exact, arf_rnd_to_mpfr(direction));
    fmpz_set_str(mantissa, text, 10);
    mpfr_free_str(text);
    mpfr_clear(exact);
    return point - digits;
}

/* value = mantissa · 10^exponent */
static void set_decimal(fmpq_t value, const fmpz_t mantissa, slong exponent) {
    fmpq_set_si(value, 10, 1);
    fmpq_pow_si(value, value, exponent);
    fmpq_mul_fmpz(value, value, mantissa);
}

static void round_to_decimal(fmpq_t value, const arb_t x, slong digits, arf_rnd_t direction) {
    LOCAL(fmpz, mantissa);
    const slong exponent = to_decimal(mantissa, x, digits, direction);
    set_decimal(value, mantissa, exponent);
}

static void hold_decimal(arb_t x, const fmpq_t value, const problem_t *problem) {
    arf_set_fmpq(arb_midref(x), value, problem->precision + DECIMAL_GUARD_BITS, ARF_RND_NEAR);
    mag_zero(arb_radref(x));
}

void storage_round(arb_t rounded, const arb_t x, const problem_t *problem, arf_rnd_t direction) {
    if (!problem->digits || !arf_is_normal(arb_midref(x))) {
        number_round(rounded, x, problem->precision, direction);
        return;
    }
    LOCAL(fmpq, value);
    round_to_decimal(value, x, problem->digits, direction);
    hold_decimal(rounded, value, problem);
}

void storage_ulp(arb_t ulp, const arb_t x, const problem_t *problem) {
    if (!problem->digits) {
        arb_one(ulp);
        arb_mul_2exp_si(ulp, ulp, arf_abs_bound_lt_2exp_si(arb_midref(x)) - problem->precision);
        return;
    }
    LOCAL(fmpz, mantissa);
    LOCAL(fmpq, value);
    const slong exponent = to_decimal(mantissa, x, problem->digits, ARF_RND_NEAR);
    fmpz_one(mantissa);
    set_decimal(value, mantissa, exponent);
    hold_decimal(ulp, value, problem);
}

void storage_value(fmpq_t value, const arb_t x, const problem_t *problem) {
    if (problem->digits) {
        LOCAL(arb, held);
        round_to_decimal(value, x, problem->digits, ARF_RND_NEAR);
        hold_decimal(held, value, problem);
        if (arb_equal(held, x))
            return;
    }
    arf_get_fmpq(value, arb_midref(x));
}

void storage_limits(arb_ptr lowest, arb_ptr highest, arb_srcptr w, const problem_t *problem) {
    partition_bounds(lowest, highest, w, problem->terms,
                     problem->precision + (problem->digits ? DECIMAL_GUARD_BITS : 0));
    for (slong n = 0; n < problem->terms && problem->digits; n++) {
        storage_round(lowest + n, lowest + n, problem, ARF_RND_FLOOR);
        storage_round(highest + n, highest + n, problem, ARF_RND_CEIL);
    }
}

char *storage_text(const arb_t x, const problem_t *problem, bool keeps_zeros) {
    const size_t size = (size_t)problem->digits + NUMBER_TEXT_SIZE;
    char *text = flint_malloc(size);
    mpfr_t exact;
    init_exactly(exact, x);
    mpfr_snprintf(text, size, keeps_zeros ? "%#.*Rg" : "%.*Rg", (int)problem->digits, exact);
    mpfr_clear(exact);
    char *point = strchr(text, '.');
    if (point && (point[1] == 'e' || point[1] == '\0'))
        memmove(point, point + 1, strlen(point));
    return text;
}
