/* An ES module with JSDoc types. Its arrays are literals and not lists of arguments, which engines
 * limit, so it holds a table of any size. */
#include "export/language/family.h"
#include "export/language/frame.h"

extern const char embedded_javascript_js_in[];

static const spelling_t spelling = {
    .base = &java_family,
    .operations =
        {
            [OP_ROOT] = "Math.sqrt($a)",
            [OP_EXP] = "Math.exp($a)",
            [OP_WITH_SIGN] = "withSign($a, $b)",
            [OP_KEEP_NAN] = "Number.isNaN($b) ? $b : $a",
            [OP_IS_NEGATIVE] = "isNegative($a)",
            [OP_WHOLE] = "Math.trunc($a)",
        },
    .expm1 = "Math.expm1($a)",
    .infinity = "Infinity",
    .nan = "NaN",
    .declare = "let $n = $e;",
    .declare_fixed = "const $n = $e;",
    .indent = "  ",
    .branch = {.open = "let $n;\nif ($e) {", .takes_rare = true},
    .width = 82,
    .packs_chains = true,
};

static const frame_t frame = {
    .text = embedded_javascript_js_in,
    .spelling = &spelling,
    .term = {"@SUM@_WEIGHTS@number@[n]", "@SUM@_RATES@number@[n]", "@SUM@_LIMITS@number@[n]"},
    .width = 94};

const exporter_t javascript_exporter = {
    .name = "javascript",
    .extensions = " js mjs ",
    .arithmetic = &unfused_arithmetic,
    .only_bits = DOUBLE_BITS,
    .frame = &frame,
};
