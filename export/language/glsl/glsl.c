/* Functions for OpenGL, WebGL and Vulkan shaders. Sums are unrolled, since some drivers reject
 * array constructors. */
#include <string.h>

#include "export/language/frame.h"

extern const char embedded_glsl_glsl_in[];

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
            [OP_IS_NEGATIVE] = "floatBitsToInt($a) < 0",
            [OP_SELECT] = "mix($c, $b, $a)",
            [OP_WHOLE] = "floor($a)",
            [OP_HALVINGS] = "intBitsToFloat(($x - int($a)) << 23)",
            [OP_HIGH_PART] = "uintBitsToFloat(floatBitsToUint($a) & 0x$mu)",
            [OP_EXPONENT] = "float(@name@_exponent_of($a))",
            [OP_MANTISSA] = "@name@_mantissa_of($a)",
        },
    .infinity = "uintBitsToFloat(0x7f800000u)",
    .nan = "uintBitsToFloat(0x7fc00000u)",
    .declare = "highp float $n = $e;",
    .declare_condition = "bool $n = $e;",
    .assign = "$n = $e;",
    .result = "return $e;",
    .comment = "// $e",
    .indent = "    ",
    .branch = {.open = "highp float $n;\nif ($e) {", .otherwise = "} else {", .close = "}"},
    .width = 76,
    .packs_chains = true,
};

static void write_file(FILE *stream, const export_file_t *file) {
    const frame_t frame = {.text = embedded_glsl_glsl_in,
                           .spelling = &spelling,
                           .width = 94,
                           .has_item_helpers = true};
    frame_write(stream, &(scope_t){0}, &frame, file);
}

/* No identifier may start with gl_, or in a browser with webgl_, or hold two underscores in a row.
 */
static erffit_status check_names(const export_file_t *file, erffit_message *message) {
    for (const code_t *item = file->items; item < file->items + file->count; item++) {
        char start[sizeof item->name + 1];
        snprintf(start, sizeof start, "%s_", item->name);
        if (strstr(start, "gl_") == start || strstr(start, "webgl_") == start ||
            strstr(start, "__"))
            return refuse(message, "glsl reserves names such as '%serf'; choose another", start);
    }
    return ERFFIT_OK;
}

const exporter_t glsl_exporter = {
    .name = "glsl",
    .extensions = " glsl vert frag comp ",
    .arithmetic = &shader_arithmetic,
    .only_bits = FLOAT_BITS,
    .check_names = check_names,
    .write = write_file,
};
