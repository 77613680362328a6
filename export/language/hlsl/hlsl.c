/* Functions for Direct3D shaders. */
#include "export/language/frame.h"

extern const char embedded_hlsl_hlsl_in[];

/* `precise` forbids regrouping the operations that lead to a variable. */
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
            [OP_IS_NEGATIVE] = "asint($a) < 0",
            [OP_WHOLE] = "floor($a)",
            [OP_HALVINGS] = "asfloat(($x - int($a)) << 23)",
            [OP_HIGH_PART] = "asfloat(asuint($a) & 0x$mu)",
            [OP_EXPONENT] = "float(@name@_exponent_of($a))",
            [OP_MANTISSA] = "@name@_mantissa_of($a)",
        },
    .suffix = "f",
    .infinity = "asfloat(0x7f800000u)",
    .nan = "asfloat(0x7fc00000u)",
    .declare = "precise float $n = $e;",
    .declare_condition = "bool $n = $e;",
    .assign = "$n = $e;",
    .result = "precise float f_of_x = $e;\nreturn f_of_x;",
    .comment = "// $e",
    .indent = "    ",
    .branch = {.open = "precise float $n;\nif ($e) {", .otherwise = "} else {", .close = "}"},
    .width = 74,
    .packs_chains = true,
};

static void write_file(FILE *stream, const export_file_t *file) {
    const frame_t frame = {.text = embedded_hlsl_hlsl_in,
                           .spelling = &spelling,
                           .width = 94,
                           .has_item_helpers = true};
    frame_write(stream, &(scope_t){0}, &frame, file);
}

const exporter_t hlsl_exporter = {
    .name = "hlsl",
    .extensions = " hlsl hlsli ",
    .arithmetic = &shader_arithmetic,
    .only_bits = FLOAT_BITS,
    .write = write_file,
};
