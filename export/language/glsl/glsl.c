/* Functions for OpenGL, WebGL and Vulkan shaders. Sums are unrolled, since some drivers reject
 * array constructors. */
#include <string.h>

#include "export/language/family.h"
#include "export/language/frame.h"

extern const char embedded_glsl_glsl_in[];

static const spelling_t spelling = {
    .base = &shader_family,
    .operations =
        {
            [OP_IS_NEGATIVE] = "floatBitsToInt($a) < 0",
            [OP_SELECT] = "mix($c, $b, $a)",
            [OP_HALVINGS] = "intBitsToFloat(($x - int($a)) << 23)",
            [OP_HIGH_PART] = "uintBitsToFloat(floatBitsToUint($a) & 0x$mu)",
        },
    .infinity = "uintBitsToFloat(0x7f800000u)",
    .nan = "uintBitsToFloat(0x7fc00000u)",
    .declare = "highp float $n = $e;",
    .declare_condition = "bool $n = $e;",
    .branch = {.open = "highp float $n;\nif ($e) {"},
    .width = 76,
    .packs_chains = true,
};

static const frame_t frame = {
    .text = embedded_glsl_glsl_in, .spelling = &spelling, .width = 94, .has_item_helpers = true};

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
    .frame = &frame,
};
