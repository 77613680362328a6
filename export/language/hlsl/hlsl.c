/* Functions for Direct3D shaders. */
#include "export/language/family.h"
#include "export/language/frame.h"

extern const char embedded_hlsl_hlsl_in[];

/* `precise` forbids regrouping the operations that lead to a variable. */
static const spelling_t spelling = {
    .base = &shader_family,
    .operations =
        {
            [OP_IS_NEGATIVE] = "asint($a) < 0",
            [OP_HALVINGS] = "asfloat(($x - int($a)) << 23)",
            [OP_HIGH_PART] = "asfloat(asuint($a) & 0x$mu)",
        },
    .suffix = "f",
    .infinity = "asfloat(0x7f800000u)",
    .nan = "asfloat(0x7fc00000u)",
    .declare = "precise float $n = $e;",
    .declare_condition = "bool $n = $e;",
    .result = "precise float f_of_x = $e;\nreturn f_of_x;",
    .branch = {.open = "precise float $n;\nif ($e) {"},
    .width = 74,
    .packs_chains = true,
};

static const frame_t frame = {
    .text = embedded_hlsl_hlsl_in, .spelling = &spelling, .width = 94, .has_item_helpers = true};

const exporter_t hlsl_exporter = {
    .name = "hlsl",
    .extensions = " hlsl hlsli ",
    .arithmetic = &shader_arithmetic,
    .only_bits = FLOAT_BITS,
    .frame = &frame,
};
