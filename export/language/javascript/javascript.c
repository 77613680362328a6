/* An ES module with JSDoc types. Its arrays are literals and not lists of arguments, which engines
 * limit, so it holds a table of any size. */
#include "export/language/frame.h"

extern const char embedded_javascript_js_in[];

static const spelling_t spelling = {
    .operations =
        {
            [OP_ROOT] = "Math.sqrt($a)",
            [OP_EXP] = "Math.exp($a)",
            [OP_SUM] = "$nSum@number@($a)",
            [OP_CLAMP] = "clamp($a, $b)",
            [OP_MIN] = "Math.min($a, $b)",
            [OP_MAX] = "Math.max($a, $b)",
            [OP_WITH_SIGN] = "withSign($a, $b)",
            [OP_KEEP_NAN] = "Number.isNaN($b) ? $b : $a",
            [OP_IS_NEGATIVE] = "isNegative($a)",
            [OP_WHOLE] = "Math.trunc($a)",
            [OP_HALVINGS] = "powerOfTwo($v - $a)",
            [OP_HIGH_PART] = "leadingBits($a, $v)",
            [OP_EXPONENT] = "exponentOf($a)",
            [OP_MANTISSA] = "mantissaOf($a)",
        },
    .expm1 = "Math.expm1($a)",
    .infinity = "Infinity",
    .nan = "NaN",
    .declare = "let $n = $e;",
    .declare_fixed = "const $n = $e;",
    .assign = "$n = $e;",
    .result = "return $e;",
    .comment = "// $e",
    .indent = "  ",
    .branch = {.open = "let $n;\nif ($e) {",
               .otherwise = "} else {",
               .close = "}",
               .takes_rare = true},
    .width = 82,
    .packs_chains = true,
};

static void write_file(FILE *stream, const export_file_t *file) {
    const frame_t frame = {
        .text = embedded_javascript_js_in,
        .spelling = &spelling,
        .term = {"@SUM@_WEIGHTS@number@[n]", "@SUM@_RATES@number@[n]", "@SUM@_LIMITS@number@[n]"},
        .width = 94};
    frame_write(stream, &(scope_t){0}, &frame, file);
}

const exporter_t javascript_exporter = {
    .name = "javascript",
    .extensions = " js mjs ",
    .arithmetic = &unfused_arithmetic,
    .only_bits = DOUBLE_BITS,
    .write = write_file,
};
