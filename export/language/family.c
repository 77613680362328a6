#include "export/language/family.h"

const spelling_t shader_family = {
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
            [OP_WHOLE] = "floor($a)",
            [OP_EXPONENT] = "float(@name@_exponent_of($a))",
            [OP_MANTISSA] = "@name@_mantissa_of($a)",
        },
    .comment = "// $e",
};

const spelling_t java_family = {
    .operations =
        {
            [OP_SUM] = "$nSum@number@($a)",
            [OP_CLAMP] = "clamp($a, $b)",
            [OP_MIN] = "Math.min($a, $b)",
            [OP_MAX] = "Math.max($a, $b)",
            [OP_HALVINGS] = "powerOfTwo($v - $a)",
            [OP_HIGH_PART] = "leadingBits($a, $v)",
            [OP_EXPONENT] = "exponentOf($a)",
            [OP_MANTISSA] = "mantissaOf($a)",
        },
    .comment = "// $e",
};
