/* Functions for WebGPU shaders. */
#include "export/language/frame.h"

extern const char embedded_wgsl_wgsl_in[];

static const spelling_t spelling = {
    .operations =
        {
            [OP_ROOT] = "sqrt($a)",
            [OP_EXP] = "exp($a)",
            [OP_SUM] = "@name@_$n_sum($a)",
            [OP_CLAMP] = "min(abs($a), $b)",
            [OP_MIN] = "min($a, $b)",
            [OP_MAX] = "max($a, $b)",
            [OP_WITH_SIGN] = "@name@_with_sign($a, $b)",
            [OP_KEEP_NAN] = "@name@_keep_nan($a, $b)",
            [OP_IS_NEGATIVE] = "bitcast<i32>($a) < 0",
            [OP_SELECT] = "select($c, $b, $a)",
            [OP_WHOLE] = "floor($a)",
            [OP_HALVINGS] = "bitcast<f32>(($x - i32($a)) << 23u)",
            [OP_HIGH_PART] = "bitcast<f32>(bitcast<u32>($a) & 0x$mu)",
            [OP_EXPONENT] = "f32(@name@_exponent_of($a))",
            [OP_MANTISSA] = "@name@_mantissa_of($a)",
        },
    .suffix = "f",
    .infinity = "@name@_from_bits(0x7f800000u)",
    .nan = "@name@_from_bits(0x7fc00000u)",
    .declare = "var $n = $e;",
    .declare_fixed = "let $n = $e;",
    .assign = "$n = $e;",
    .result = "return $e;",
    .comment = "// $e",
    .indent = "    ",
    .branch = {.open = "var $n: f32;\nif $e {", .otherwise = "} else {", .close = "}"},
    .width = 82,
    .packs_chains = true,
};

static void write_file(FILE *stream, const export_file_t *file) {
    const frame_t frame = {.text = embedded_wgsl_wgsl_in,
                           .spelling = &spelling,
                           .width = 94,
                           .has_item_helpers = true};
    frame_write(stream, &(scope_t){0}, &frame, file);
}

const exporter_t wgsl_exporter = {
    .name = "wgsl",
    .extensions = " wgsl ",
    .arithmetic = &shader_arithmetic,
    .only_bits = FLOAT_BITS,
    .write = write_file,
};
