/* A Rust module for each item. It never fuses a multiply-add, which `core` cannot, so fast code
 * gives the same bits on every target. */
#include "export/language/frame.h"

extern const char embedded_rust_rs_in[];

enum { PASS_OPERATIONS = 7 }; /* measured on Zen 2, where 5 to 7 are the fastest */

static const spelling_t spelling = {
    .operations =
        {
            [OP_ROOT] = "@real@::sqrt($a)",
            [OP_EXP] = "@real@::exp($a)",
            [OP_SUM] = "$n_sum($a)",
            [OP_CLAMP] = "clamp($a, $b)",
            [OP_MIN] = "min($a, $b)",
            [OP_MAX] = "max($a, $b)",
            [OP_WITH_SIGN] = "with_sign($a, $b)",
            [OP_KEEP_NAN] = "keep_nan($a, $b)",
            [OP_IS_NEGATIVE] = "@real@::is_sign_negative($a)",
            [OP_SELECT] = "select($a, $b, $c)",
            [OP_WHOLE] = "whole_part($a)",
            [OP_HALVINGS] = "halve($a, $v)",
            [OP_HIGH_PART] = "leading_bits($a, $v)",
            [OP_EXPONENT] = "@real@::from(exponent_of($a) as i16)",
            [OP_MANTISSA] = "mantissa_of($a)",
        },
    .expm1 = "@real@::exp_m1($a)",
    .infinity = "@real@::INFINITY",
    .nan = "@real@::NAN",
    .declare = "let $n = $e;",
    .assign = "let $n = $e;",
    .result = "$e",
    .comment = "// $e",
    .branch = {.open = "let $n = if $e {", .value = "$e", .close = "};"},
    .width = 80,
};

static const char *const by_type[][3] = {
    {"real", "f32", "f64"},
    {"width", "32", "64"},
    {"digits", "23", "52"},
    {"bias", "127", "1023"},
    {"integers", "8388608.0", "4503599627370496.0"},
};

/* LLVM vectorises a loop over the whole function, but each operation then waits for the one before,
 * and it undoes any interleaving of several values. Short passes over a block let the processor
 * overlap them, which is twice as fast. */
static void bind_routine(scope_t *values, const code_t *item, const routine_t *routine) {
    if (!item->is_fast)
        return;
    spelling_t indexed = spelling;
    indexed.variable = "$n[i]";
    indexed.declare = indexed.assign = "$n[i] = $e;";
    indexed.result = "out[i] = $e;";
    indexed.width = 70;
    print_passes(values, &indexed, &routine->program, PASS_OPERATIONS);
}

static const frame_t frame = {.text = embedded_rust_rs_in,
                              .spelling = &spelling,
                              .term = {"WEIGHTS[n]", "RATES[n]", "LIMITS[n]"},
                              .loop_assign = "$n = $e;",
                              .width = 86,
                              .has_item_helpers = true,
                              .bind_routine = bind_routine,
                              .by_type = by_type,
                              .by_type_count = COUNT_OF(by_type)};

const exporter_t rust_exporter = {
    .name = "rust",
    .extensions = " rs ",
    .arithmetic = &unfused_arithmetic,
    .frame = &frame,
};
