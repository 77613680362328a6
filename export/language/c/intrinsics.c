/* No spelling raises a flag for a quiet NaN, or depends on the rounding mode where the operation is
 * exact. AVX-512 has only its foundation. Its intrinsics take a full mask where GCC would otherwise
 * warn of their insides. */
#include "export/language/c/intrinsics.h"

const vector_unit_t units[UNIT_COUNT] = {
    [AVX2] = {"avx2", 32,
              "target(\"avx2,fma\"), __m256@d@, @lanes@, _mm256_loadu_@ps@, _mm256_storeu_@ps@, "
              "_mm256_set1_@ps@",
              "__m256@d@"},
    [AVX512] = {"avx512", 64,
                "target(\"avx512f\"), __m512@d@, @lanes@, _mm512_loadu_@ps@, _mm512_storeu_@ps@, "
                "_mm512_set1_@ps@",
                "__mmask@lanes@"},
    [NEON] = {"neon", 16,
              "unused, float@width@x@lanes@_t, @lanes@, vld1q_f@width@, vst1q_f@width@, "
              "vdupq_n_f@width@",
              "uint@width@x@lanes@_t"},
};

/* A vector as integers, the other way round, and a constant of integers. */
#define BITS_256(a) "_mm256_cast@ps@_si256(" a ")"
#define REAL_256(a) "_mm256_castsi256_@ps@(" a ")"
#define ALL_256(n) "_mm256_set1_epi@width@@x@(" n ")"
#define BITS_512(a) "_mm512_cast@ps@_si512(" a ")"
#define REAL_512(a) "_mm512_castsi512_@ps@(" a ")"
#define ALL_512(n) "_mm512_set1_epi@width@(" n ")"
#define BITS_NEON(a) "vreinterpretq_s@width@_f@width@(" a ")"
#define REAL_NEON(a) "vreinterpretq_f@width@_s@width@(" a ")"
#define ALL_NEON(n) "vdupq_n_s@width@(" n ")"

#define SIGN_256 "_mm256_set1_@ps@(@our@_real(INT@width@_MIN))"
#define SIZE_256 "_mm256_andnot_@ps@(" SIGN_256 ", a)"
#define HIGH_BITS "~(@fraction@@LL@ >> (n - 1))"

/* The bits of a, with an exponent that rises at 181/256 and not at 1. */
#define SHIFTED_256 "_mm256_add_epi@width@(" BITS_256("a") ", " ALL_256("@mantissa_gap@") ")"
#define SHIFTED_512 "_mm512_add_epi@width@(" BITS_512("a") ", " ALL_512("@mantissa_gap@") ")"
#define SHIFTED_NEON "vaddq_s@width@(" BITS_NEON("a") ", " ALL_NEON("@mantissa_gap@") ")"

#define BINARY(x86, neon)                                                                          \
    {                                                                                              \
        {"_mm256_" x86 "_@ps@(a, b)"}, {"_mm512_" x86 "_@ps@(a, b)"}, {                            \
            neon "q_f@width@(a, b)"                                                                \
        }                                                                                          \
    }

/* clang-format off */
const intrinsic_t intrinsics[INTRINSIC_COUNT] = {
    [OP_NEGATE] = {"NEGATE", "V", "V a", {
        {"_mm256_xor_@ps@(a, " SIGN_256 ")"},
        {REAL_512("_mm512_xor_si512(" BITS_512("a") ", " ALL_512("INT@width@_MIN") ")")},
        {"vnegq_f@width@(a)"}}, NULL},
    [OP_ADD] = {"ADD", "V", "V a, V b", BINARY("add", "vadd"), "a + b"},
    [OP_SUBTRACT] = {"SUB", "V", "V a, V b", BINARY("sub", "vsub"), "a - b"},
    [OP_MULTIPLY] = {"MUL", "V", "V a, V b", BINARY("mul", "vmul"), "a * b"},
    [OP_FMA] = {"FMA", "V", "V a, V b, V c", {
        {"_mm256_fmadd_@ps@(a, b, c)"},
        {"_mm512_fmadd_@ps@(a, b, c)"},
        {"vfmaq_f@width@(c, a, b)"}}, "a * b + c"},
    [OP_DIVIDE] = {"DIV", "V", "V a, V b", BINARY("div", "vdiv"), "a / b"},
    [OP_CLAMP] = {"CLAMP", "V", "V a, V b", {
        {REAL_256("_mm256_min_epi32(" BITS_256("b") ", " BITS_256(SIZE_256) ")"),
         "_mm256_blendv_pd(b, " SIZE_256 ", "
         REAL_256("_mm256_sub_epi64(" BITS_256(SIZE_256) ", " BITS_256("b") ")") ")"},
        {REAL_512("_mm512_maskz_min_epi@width@(@full@, " BITS_512("b") ", "
                  BITS_512("_mm512_abs_@ps@(a)") ")")},
        {"vminnmq_f@width@(vabsq_f@width@(a), b)"}}, NULL},
    [OP_MIN] = {"LEAST", "V", "V a, V b", {
        {"_mm256_min_@ps@(b, a)"},
        {"_mm512_maskz_min_@ps@(@full@, b, a)"},
        {"vbslq_f@width@(vcltq_f@width@(b, a), b, a)"}}, NULL},
    [OP_MAX] = {"MOST", "V", "V a, V b", {
        {"_mm256_max_@ps@(b, a)"},
        {"_mm512_maskz_max_@ps@(@full@, b, a)"},
        {"vbslq_f@width@(vcgtq_f@width@(b, a), b, a)"}}, NULL},
    [OP_WITH_SIGN] = {"WITH_SIGN", "V", "V a, V b", {
        {"_mm256_or_@ps@(a, _mm256_and_@ps@(b, " SIGN_256 "))"},
        {REAL_512("_mm512_or_si512(" BITS_512("a") ", _mm512_and_si512(" BITS_512("b") ", "
                  ALL_512("INT@width@_MIN") "))")},
        {"vbslq_f@width@(vdupq_n_u@width@(INT@width@_MAX), a, b)"}}, NULL},
    [OP_KEEP_NAN] = {"KEEP_NAN", "V", "V a, V b", {
        {"_mm256_blendv_@ps@(a, b, _mm256_cmp_@ps@(b, b, _CMP_UNORD_Q))"},
        {"_mm512_mask_blend_@ps@(_mm512_cmp_@ps@_mask(b, b, _CMP_UNORD_Q), a, b)"},
        {"vbslq_f@width@(vceqq_f@width@(b, b), a, b)"}}, NULL},
    [OP_LESS] = {"LESS", "MASK", "V a, V b", {
        {"_mm256_cmp_@ps@(a, b, _CMP_LT_OQ)"},
        {"_mm512_cmp_@ps@_mask(a, b, _CMP_LT_OQ)"},
        {"vcltq_f@width@(a, b)"}}, NULL},
    [OP_IS_NEGATIVE] = {"IS_NEGATIVE", "MASK", "V a", {
        {"a"},
        {"_mm512_test_epi@width@_mask(" BITS_512("a") ", " ALL_512("INT@width@_MIN") ")"},
        {"vcltzq_s@width@(" BITS_NEON("a") ")"}}, NULL},
    [OP_SELECT] = {"SELECT", "V", "MASK a, V b, V c", {
        {"_mm256_blendv_@ps@(c, b, a)"},
        {"_mm512_mask_blend_@ps@(a, c, b)"},
        {"vbslq_f@width@(a, b, c)"}}, NULL},
    [OP_WHOLE] = {"WHOLE", "V", "V a", {
        {"_mm256_floor_@ps@(a)"},
        {"_mm512_floor_@ps@(a)"},
        {"vrndq_f@width@(a)"}}, NULL},
    /* The difference is exact, and its last bits are the biased exponent. */
    [OP_HALVINGS] = {"HALVINGS", "V", "V a, int n", {
        {REAL_256("_mm256_slli_epi@width@(" BITS_256(
            "_mm256_sub_@ps@(_mm256_set1_@ps@(@whole@ + (@real@)(n + @bias@)), a)") ", @digits@)")},
        {REAL_512("_mm512_maskz_slli_epi@width@(@full@, " BITS_512(
            "_mm512_sub_@ps@(_mm512_set1_@ps@(@whole@ + (@real@)(n + @bias@)), a)") ", @digits@)")},
        {REAL_NEON("vshlq_n_s@width@(vsubq_s@width@(" ALL_NEON("n + @bias@") ", "
                   "vcvtq_s@width@_f@width@(a)), @digits@)")}}, NULL},
    [OP_HIGH_PART] = {"HIGH_PART", "V", "V a, int n", {
        {"_mm256_and_@ps@(a, " REAL_256(ALL_256(HIGH_BITS)) ")"},
        {REAL_512("_mm512_and_si512(" BITS_512("a") ", " ALL_512(HIGH_BITS) ")")},
        {REAL_NEON("vandq_s@width@(" BITS_NEON("a") ", " ALL_NEON(HIGH_BITS) ")")}}, NULL},
    [OP_EXPONENT] = {"EXPONENT", "V", "V a", {
        {"_mm256_cvtepi32_ps(_mm256_sub_epi32(_mm256_srli_epi32(" SHIFTED_256 ", 23), "
         ALL_256("127") "))",
         "_mm256_cvtepi32_pd(_mm_sub_epi32(_mm256_castsi256_si128(_mm256_permutevar8x32_epi32("
         "_mm256_srli_epi64(" SHIFTED_256 ", 52), _mm256_set_epi32(6, 4, 2, 0, 6, 4, 2, 0))), "
         "_mm_set1_epi32(1023)))"},
        {"_mm512_maskz_cvtepi32_ps(@full@, _mm512_sub_epi32(_mm512_maskz_srli_epi32(@full@, "
         SHIFTED_512 ", 23), " ALL_512("127") "))",
         "_mm512_maskz_cvtepi32_pd(@full@, _mm512_maskz_cvtepi64_epi32(@full@, _mm512_sub_epi64("
         "_mm512_maskz_srli_epi64(@full@, " SHIFTED_512 ", 52), " ALL_512("1023") ")))"},
        {"vcvtq_f@width@_s@width@(vsubq_s@width@(vshrq_n_s@width@(" SHIFTED_NEON ", @digits@), "
         ALL_NEON("@bias@") "))"}}, NULL},
    [OP_MANTISSA] = {"MANTISSA", "V", "V a", {
        {REAL_256("_mm256_add_epi@width@(_mm256_and_si256(" SHIFTED_256 ", " ALL_256("@fraction@")
                  "), " ALL_256("@least_mantissa@") ")")},
        {REAL_512("_mm512_add_epi@width@(_mm512_and_si512(" SHIFTED_512 ", " ALL_512("@fraction@")
                  "), " ALL_512("@least_mantissa@") ")")},
        {REAL_NEON("vaddq_s@width@(vandq_s@width@(" SHIFTED_NEON ", " ALL_NEON("@fraction@") "), "
                   ALL_NEON("@least_mantissa@") ")")}}, NULL},
    [ANY_LANE] = {"ANY", "int", "MASK a", {
        {"_mm256_movemask_@ps@(a)"},
        {"a"},
        {"vmaxvq_u32(a) != 0", "vmaxvq_u32(vreinterpretq_u32_u64(a)) != 0"}}, NULL},
};
/* clang-format on */
