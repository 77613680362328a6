/* The prover must be sound for any program. These tests change real programs at random, and hand it
 * programs that are wrong on purpose. */
#include "tests/unit/support.h"

#include <string.h>

#include "export/proof/prove.h"
#include "export/proof/rounding.h"
#include "export/proof/sum_error.h"
#include "export/proof/trace.h"
#include "tests/unit/mutants.h"
#include "tests/unit/prover_support.h"

/* Real programs with one change */

/* Many mutants are rightly refused, since most changes also spoil a limit. */
static void check_tally(tally_t tally, double close_share) {
    print_message("# %d mutants, %d proved, %d closely\n", tally.made, tally.proved, tally.close);
    assert_int_in_range(tally.proved, tally.made / 4, tally.made - 1);
    assert_int_in_range(tally.close, (int)(close_share * tally.proved), tally.proved);
}

TEST(bounds_cover_mutants_of_fast_code) {
    tally_t tally = {0};
    check_mutants(&tally, "type=float function=all tolerance=4ulp", NULL, 2);
    check_mutants(&tally, "type=double function=erf tolerance=4ulp", NULL, 3);
    check_mutants(&tally, "type=float function=erf,cdf,gelu tolerance=2e-5 fast=yes", NULL, 8);
    check_mutants(&tally, "type=double function=erfc tolerance=1e-6 error=tail range=0:6", NULL, 2);
    check_mutants(&tally, "lang=glsl function=erf,gelu,erfinv tolerance=1e-5 error=rel", NULL, 4);
    check_tally(tally, 0.8);
}

/* These bounds allow for a worse exp than this machine's, so fewer are close. */
TEST(bounds_cover_mutants_of_formulas) {
    tally_t tally = {0};
    check_mutants(&tally, "type=float function=erf,cdf", "terms=3", 10);
    check_mutants(&tally, "type=double function=q", "terms=3 target=q error=rel range=0:5", 8);
    check_mutants(&tally, "lang=glsl function=erfc", "terms=2", 8);
    check_mutants(&tally, "type=float function=p", "terms=10", 8); /* with Kahan's sum */
    check_tally(tally, 0.4);
}

/* Programs that are wrong on purpose */

static goal_t goal_of(int function, int bits) {
    return (goal_t){.function = functions + function,
                    .law = &true_law,
                    .arithmetic = &fusing_arithmetic,
                    .bits = bits,
                    .to = INFINITY,
                    .wanted = {[ERROR_ABSOLUTE] = INFINITY},
                    .leniency = USUAL_LENIENCY};
}

/* Steps after a = min(|x|, 4). */
typedef int (*arm_t)(program_t *p, int a);

/* A crude erf: min(|x|, limit) with the sign of x. The arm is computed, and never chosen. */
static proof_t prove_crude_erf(arm_t arm, double limit, int bits) {
    program_t program = program_new(bits), *p = &program;
    const int a = op_with(p, OP_CLAMP, INPUT, 4), unused = arm(p, a);
    const int y = op_select(p, op_with(p, OP_LESS, a, 0), unused, op_with(p, OP_MIN, a, limit));
    op_binary(p, OP_KEEP_NAN, op_binary(p, OP_WITH_SIGN, y, INPUT), INPUT);
    const goal_t goal = goal_of(ERFFIT_ERF, bits);
    const proof_t proof = prove_program(p, &goal, 0.1);
    program_clear(p);
    return proof;
}

static void assert_refused(proof_t proof, const char *cause) {
    assert_int_equal(proof.status, PROOF_REFUSED);
    if (!strstr(proof.fault, cause))
        fail_msg("refused because %s, and not for \"%s\"", proof.fault, cause);
}

static int square(program_t *p, int a) {
    return op_binary(p, OP_MULTIPLY, a, a);
}

TEST(a_crude_program_gets_its_true_error) {
    const proof_t proof = prove_crude_erf(square, 1, FLOAT_BITS);
    assert_int_equal(proof.status, PROOF_HOLDS);
    assert_true(erfc(1) <= proof.bounds[ERROR_ABSOLUTE]);
    assert_close(proof.bounds[ERROR_ABSOLUTE], erfc(1), USUAL_LENIENCY - 1 + 0.02);
}

TEST(a_wrong_limit_is_refused) {
    assert_refused(prove_crude_erf(square, 1 - 0x1p-24, FLOAT_BITS), "limit");
    assert_refused(prove_crude_erf(square, 1 + 0x1p-52, DOUBLE_BITS), "limit");
}

static int overflowing(program_t *p, int a) {
    return op_with(p, OP_MULTIPLY, a, greatest_number(p->bits) / 3);
}

static int dividing_by_zero(program_t *p, int a) {
    return op_binary(p, OP_DIVIDE, a, op_with(p, OP_SUBTRACT, a, 1.2345));
}

static int root_of_a_negative(program_t *p, int a) {
    return op_unary(
        p, OP_ROOT,
        op_with(p, OP_ADD, op_fma(p, a, op_with(p, OP_SUBTRACT, a, 3), op_constant(p, 2)), 0.2));
}

static int fusable(program_t *p, int a) {
    return op_binary(p, OP_ADD, a, op_unary(p, OP_NEGATE, square(p, a)));
}

static int adding_a_condition(program_t *p, int a) {
    return op_binary(p, OP_ADD, a, op_with(p, OP_LESS, a, 1));
}

/* Only at a NaN does this differ between languages. */
static int minimum_of_the_input(program_t *p, int a) {
    return op_binary(p, OP_MIN, INPUT, a);
}

static int clamping_a_nan(program_t *p, int a __attribute__((unused))) {
    return op_with(p, OP_CLAMP, op_constant(p, NAN), 1);
}

TEST(a_fault_in_a_discarded_arm_is_refused) {
    const struct {
        arm_t arm;
        const char *cause;
    } cases[] = {{overflowing, "overflow"},
                 {dividing_by_zero, "divisor"},
                 {root_of_a_negative, "root"},
                 {fusable, "fuse"},
                 {adding_a_condition, "condition"},
                 {minimum_of_the_input, "special input"},
                 {clamping_a_nan, "NaN"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_refused(prove_crude_erf(cases[i].arm, 1, FLOAT_BITS), cases[i].cause);
        assert_refused(prove_crude_erf(cases[i].arm, 1, DOUBLE_BITS), cases[i].cause);
    }
}

TEST(a_sum_that_overflows_is_refused) {
    const double weights[] = {FLT_MAX, FLT_MAX, -FLT_MAX}, rates[] = {-1, -1, -1};
    sum_t *sum = flint_malloc(sizeof *sum);
    *sum = (sum_t){.count = 3, .weights = copy_of(weights, 3), .rates = copy_of(rates, 3)};
    sum_prepare(sum);
    LOCAL(mag, error);
    LOCAL(arb, slope);
    assert_false(sum_error(error, slope, sum, 0.125, 0.25, &fusing_arithmetic, FLOAT_BITS));
    assert_true(sum_error(error, slope, sum, 8, 9, &fusing_arithmetic, FLOAT_BITS));
    sum_free(sum);
}

/* 1 + x rounds to 1, and is then off by x, which is up to half an ulp of 1. */
TEST(rounding_down_to_a_power_of_two_is_counted_in_full) {
    for (int bits = FLOAT_BITS; bits <= DOUBLE_BITS; bits += DOUBLE_BITS - FLOAT_BITS) {
        const double u = unit_roundoff(bits);
        program_t program = program_new(bits);
        const int sum = op_with(&program, OP_ADD, INPUT, 1);
        trace_t trace;
        trace_init(&trace, &program, &fusing_arithmetic, bits);
        assert_int_equal(trace_run(&trace, 0.5 * u, 0.875 * u, false), TRACE_DONE);
        LOCAL(mag, size, error, flush);
        mag_set_ui(size, 2);
        rounding_error(error, flush, &trace, sum, (sizes_t){size, size, size});
        assert_true(mag_get_d(error) >= 0.875 * u);
        trace_clear(&trace);
        program_clear(&program);
    }
}

/* Taylor models */

enum { MODEL_POINTS = 5 };

/* Sets the model of an interval, whose ends it has exactly. */
static bounded_series_t interval(arb_poly_t a, double from, double to) {
    LOCAL(arb, end);
    arb_set_d(end, to);
    arb_poly_zero(a);
    arb_poly_set_coeff_arb(a, 0, end);
    arb_poly_set_coeff_arb(a, 1, end);
    arb_set_d(end, from);
    arb_add(a->coeffs, a->coeffs, end, ARF_PREC_EXACT);
    arb_sub(a->coeffs + 1, a->coeffs + 1, end, ARF_PREC_EXACT);
    arb_poly_scalar_mul_2exp_si(a, a, -1);
    return (bounded_series_t){a, from, to};
}

/* Fails unless the model holds the value at y. Returns whether it has about `bits` bits there. */
static bool check_model(const arb_poly_t f, const arb_t y, const arb_t value, const arb_t size,
                        slong bits) {
    LOCAL(arb, ball);
    LOCAL(mag, limit);
    arb_poly_evaluate(ball, f, y, TRUE_PREC);
    if (!arb_overlaps(ball, value))
        fail_msg("the model gives %.17g +- %g for %.17g", ball_value(ball),
                 mag_get_d(arb_radref(ball)), ball_value(value));
    arb_get_mag(limit, size);
    mag_mul_2exp_si(limit, limit, 10 - bits);
    return mag_cmp(arb_radref(ball), limit) <= 0;
}

/* The number of points at which the model on a random interval is close. */
static int check_function(const function_t *function, slong bits, flint_rand_t random) {
    const goal_t goal = goal_of((int)(function - functions), DOUBLE_BITS);
    const bool is_inverse = function->family == FAMILY_INVERSE;
    const double t =
        (random_below(random, 2) ? 1 : -1) * (is_inverse ? 8 : 36) * pow(random_share(random), 3);
    const double first = input_at(&goal, t);
    const double last =
        input_at(&goal, t * (1 + ldexp(1, -random_below(random, 16)) / (1 + t * t)));
    if (first == last)
        return 0;
    LOCAL(arb_poly, a, f, g);
    const argument_t argument = {
        interval(a, fmin(fabs(first), fabs(last)), fmax(fabs(first), fabs(last))), first < 0};
    if (!function_model(f, g, function, &true_law, argument, bits))
        return 0;
    LOCAL(arb, y, x, value, size);
    int close = 0;
    for (int i = 0; i < MODEL_POINTS; i++) {
        arb_set_d(y, 2.0 * i / (MODEL_POINTS - 1) - 1);
        arb_poly_evaluate(x, a, y, TRUE_PREC);
        arb_mul_si(x, x, first < 0 ? -1 : 1, TRUE_PREC);
        true_value(value, size, function, NULL, x);
        close += check_model(f, y, value, size, bits);
        check_model(g, y, function->family == FAMILY_GRADIENT ? size : value, size, bits);
    }
    return close;
}

TEST(models_hold_the_thirteen_functions) {
    enum { INTERVALS = 120 };
    flint_rand_t random;
    flint_rand_init(random);
    for (const function_t *function = functions; function < functions + FUNCTION_COUNT;
         function++) {
        int close = 0;
        for (int i = 0; i < INTERVALS; i++)
            close += check_function(function, 16 + random_below(random, 50), random);
        assert_int_in_range(close, INTERVALS * MODEL_POINTS / 2, INTERVALS * MODEL_POINTS);
    }
    flint_rand_clear(random);
}

static int check_sum(const exponentials_t *sum, arb_srcptr weights, arb_srcptr rates, slong count,
                     flint_rand_t random) {
    const double from = ldexp(1 + random_share(random), 7 - random_below(random, 20));
    const bool minus_one = random_below(random, 2);
    const slong bits = 16 + random_below(random, 50);
    LOCAL(arb_poly, s, f);
    exponentials_model(f, sum,
                       interval(s, from, from * (1 + ldexp(1, 1 - random_below(random, 16)))),
                       minus_one, bits);
    LOCAL(arb, y, x, term, value, size);
    int close = 0;
    for (int i = 0; i < MODEL_POINTS; i++) {
        arb_set_d(y, 2.0 * i / (MODEL_POINTS - 1) - 1);
        arb_poly_evaluate(x, s, y, TRUE_PREC);
        arb_zero(value);
        arb_zero(size);
        for (slong n = 0; n < count; n++) {
            arb_mul(term, rates + n, x, TRUE_PREC);
            (minus_one ? arb_expm1 : arb_exp)(term, term, TRUE_PREC);
            arb_mul(term, term, weights + n, TRUE_PREC);
            arb_add(value, value, term, TRUE_PREC);
            arb_abs(term, term);
            arb_add(size, size, term, TRUE_PREC);
        }
        close += check_model(f, y, value, size, bits);
    }
    return close;
}

TEST(models_hold_short_and_long_sums) {
    enum { INTERVALS = 40 };
    const slong counts[] = {1, 5, 64, 65, 500};
    flint_rand_t random;
    flint_rand_init(random);
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        const slong count = counts[i];
        arb_ptr weights = _arb_vec_init(2 * count), rates = weights + count;
        for (slong n = 0; n < count; n++) {
            arb_set_d(weights + n, random_share(random) - 0.25);
            arb_set_d(rates + n, -0.5 * pow(100, pow((double)n / (double)count, 3)));
        }
        exponentials_t *sum = exponentials_new(weights, rates, count);
        int close = 0;
        for (int j = 0; j < INTERVALS; j++)
            close += check_sum(sum, weights, rates, count, random);
        assert_int_in_range(close, INTERVALS * MODEL_POINTS / 2, INTERVALS * MODEL_POINTS);
        exponentials_free(sum);
        _arb_vec_clear(weights, 2 * count);
    }
    flint_rand_clear(random);
}

RUN_TESTS(cmocka_unit_test(a_crude_program_gets_its_true_error),
          cmocka_unit_test(a_wrong_limit_is_refused),
          cmocka_unit_test(a_fault_in_a_discarded_arm_is_refused),
          cmocka_unit_test(a_sum_that_overflows_is_refused),
          cmocka_unit_test(rounding_down_to_a_power_of_two_is_counted_in_full),
          cmocka_unit_test(models_hold_the_thirteen_functions),
          cmocka_unit_test(models_hold_short_and_long_sums),
          cmocka_unit_test(bounds_cover_mutants_of_fast_code),
          cmocka_unit_test(bounds_cover_mutants_of_formulas))
