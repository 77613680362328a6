/* A typed Python module on NumPy. */
#include <stdlib.h>
#include <string.h>

#include "export/language/frame.h"

extern const char embedded_python_py_in[];

enum { LINE_LENGTH = 79 }; /* of PEP 8 */

/* Each operation is a pass over an array, and one in place allocates nothing. */
static const spelling_t spelling = {
    .operations =
        {
            [OP_ROOT] = "np.sqrt($a)",
            [OP_EXP] = "np.exp($a)",
            [OP_SUM] = "_$n_sum@number@($a)",
            [OP_CLAMP] = "np.fmin(np.abs($a), $b)",
            [OP_MIN] = "np.minimum($a, $b)",
            [OP_MAX] = "np.maximum($a, $b)",
            [OP_WITH_SIGN] = "np.copysign($a, $b)",
            [OP_KEEP_NAN] = "_keep_nan($a, $b)",
            [OP_IS_NEGATIVE] = "np.signbit($a)",
            [OP_SELECT] = "_select($a, $b, $c)",
            [OP_WHOLE] = "np.trunc($a)",
            [OP_HALVINGS] = "_power_of_two($v - $a)",
            [OP_HIGH_PART] = "_leading_bits($a, $v)",
            [OP_EXPONENT] = "_exponent($a).astype(_Real)",
            [OP_MANTISSA] = "_mantissa($a)",
        },
    .expm1 = "np.expm1($a)",
    .infinity = "np.inf",
    .nan = "np.nan",
    .declare = "$n = $e",
    .assign = "$n = $e",
    .in_place = {[OP_ADD] = "$n += $b",
                 [OP_SUBTRACT] = "$n -= $b",
                 [OP_MULTIPLY] = "$n *= $b",
                 [OP_FMA] = "$n *= $b\n$n += $c",
                 [OP_DIVIDE] = "$n /= $b"},
    .result = "return $e",
    .comment = "# $e",
    .width = 62,
};

static const char *const by_type[][3] = {
    {"width", "32", "64"},
    {"digits", "23", "52"},
    {"bias", "127", "1023"},
    {"least_mantissa", "0x3f350000", "0x3fe6a00000000000"},
};

static void write_file(FILE *stream, const export_file_t *file) {
    spelling_t typed = spelling;
    if (file->items->bits == FLOAT_BITS) { /* NumPy 1 takes the greatest floats for doubles */
        typed.operations[OP_CLAMP] = "np.fmin(np.abs($a), $b, dtype=_Real)";
        typed.operations[OP_MIN] = "np.minimum($a, $b, dtype=_Real)";
        typed.operations[OP_MAX] = "np.maximum($a, $b, dtype=_Real)";
    }
    const frame_t frame = {.text = embedded_python_py_in,
                           .spelling = &typed,
                           .term = {"weight", "rate", "limit"},
                           .width = LINE_LENGTH - 5,
                           .by_type = by_type,
                           .by_type_count = COUNT_OF(by_type)};
    scope_t values = {0};
    frame_bind(&values, &frame, file);
    /* A command or a long name cannot be wrapped, so flake8 is told to let those lines pass. */
    char *text = template_fill(frame.text, &values);
    for (const char *line = text; *line; line += strcspn(line, "\n") + 1) {
        const int length = (int)strcspn(line, "\n");
        fprintf(stream, "%.*s%s\n", length, line, length > LINE_LENGTH ? "  # noqa: E501" : "");
    }
    free(text);
    scope_clear(&values);
}

const exporter_t python_exporter = {
    .name = "python",
    .extensions = " py ",
    .arithmetic = &unfused_arithmetic,
    .write = write_file,
};
