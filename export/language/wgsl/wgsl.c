/* Functions for WebGPU shaders. */
#include "export/language/family.h"
#include "export/language/frame.h"

extern const char embedded_wgsl_wgsl_in[];

static const spelling_t spelling = {
    .base = &shader_family,
    .operations =
        {
            [OP_IS_NEGATIVE] = "bitcast<i32>($a) < 0",
            [OP_SELECT] = "select($c, $b, $a)",
            [OP_HALVINGS] = "bitcast<f32>(($x - i32($a)) << 23u)",
            [OP_HIGH_PART] = "bitcast<f32>(bitcast<u32>($a) & 0x$mu)",
            [OP_EXPONENT] = "f32(@name@_exponent_of($a))",
        },
    .suffix = "f",
    .infinity = "@name@_from_bits(0x7f800000u)",
    .nan = "@name@_from_bits(0x7fc00000u)",
    .declare = "var $n = $e;",
    .declare_fixed = "let $n = $e;",
    .branch = {.open = "var $n: f32;\nif $e {"},
    .width = 82,
    .packs_chains = true,
};

static const frame_t frame = {
    .text = embedded_wgsl_wgsl_in, .spelling = &spelling, .width = 94, .has_item_helpers = true};

const exporter_t wgsl_exporter = {
    .name = "wgsl",
    .extensions = " wgsl ",
    .arithmetic = &shader_arithmetic,
    .only_bits = FLOAT_BITS,
    .frame = &frame,
};
