/* One final Java class. It calls no Math.fma, which is very slow on a processor without one. */
#include "base/buffer.h"
#include "export/language/family.h"
#include "export/language/frame.h"

extern const char embedded_java_java_in[];

/* A class file allows this many bytes of code to fill its arrays, and as many entries in its pool
 * of constants. The other figures are the most that javac takes for each thing. */
enum {
    CLASS_LIMIT = 65535,
    ELEMENT_BYTES = 8,
    ARRAY_BYTES = 8,
    MEMBER_ENTRIES = 5,
    OTHER_ENTRIES = 200
};

static const spelling_t spelling = {
    .base = &java_family,
    .operations =
        {
            [OP_ROOT] = "@cast@Math.sqrt($a)",
            [OP_EXP] = "@cast@Math.exp($a)",
            [OP_WITH_SIGN] = "Math.copySign($a, $b)",
            [OP_KEEP_NAN] = "@Real@.isNaN($b) ? $b : $a",
            [OP_IS_NEGATIVE] = "@to_bits@($a) < 0",
            [OP_WHOLE] = "@cast@Math.floor($a)",
        },
    .expm1 = "@cast@Math.expm1($a)",
    .float_suffix = "f",
    .infinity = "@Real@.POSITIVE_INFINITY",
    .nan = "@Real@.NaN",
    .declare = "@real@ $n = $e;",
    .declare_condition = "boolean $n = $e;",
    .branch = {.open = "@real@ $n;\nif ($e) {", .takes_rare = true},
    .width = 78,
    .packs_chains = true,
};

static const char *const by_type[][3] = {
    {"Real", "Float", "Double"},
    {"f", "f", ""},
    {"cast", "(float) ", ""},
    {"word", "int", "long"},
    {"digits", "23", "52"},
    {"to_bits", "Float.floatToRawIntBits", "Double.doubleToRawLongBits"},
    {"from_bits", "Float.intBitsToFloat", "Double.longBitsToDouble"},
};

static const frame_t frame = {
    .text = embedded_java_java_in,
    .spelling = &spelling,
    .term = {"@SUM@_WEIGHTS@number@[n]", "@SUM@_RATES@number@[n]", "@SUM@_LIMITS@number@[n]"},
    .width = 90,
    .by_type = by_type,
    .by_type_count = COUNT_OF(by_type)};

/* Keywords, and the classes that the code uses. */
static const char reserved[] =
    " _ abstract assert boolean break byte case catch char class const continue default do double "
    "else enum extends false final finally float for goto if implements import instanceof int "
    "interface long native new null package permits private protected public record return sealed "
    "short static strictfp super switch synchronized this throw throws transient true try var void "
    "volatile while yield Double Float Math IllegalArgumentException ";

/* The pool holds each number once, however many routines have it. */
static long distinct_constants(const code_t *item) {
    buffer_t seen = {0};
    long count = 0;
    for (int r = 0; r < item->routine_count; r++)
        for (int i = 0; i < item->routines[r].program.count; i++) {
            char word[NUMBER_TEXT_SIZE];
            snprintf(word, sizeof word, "%a", item->routines[r].program.steps[i].value);
            count += !exporter_lists(seen.text, word);
            buffer_add(&seen, " %s ", word);
        }
    flint_free(seen.text);
    return count;
}

static erffit_status check_size(const export_file_t *file, erffit_message *message) {
    long bytes = 1, entries = OTHER_ENTRIES;
    for (const code_t *item = file->items; item < file->items + file->count; item++) {
        long arrays = item->stored ? 2 : 0,
             elements = item->stored ? 2 * item->stored->problem.terms : 0;
        for (int i = 0; i < item->sum_count; i++) {
            const int columns = item->sums[i]->limits ? 3 : 2;
            arrays += columns;
            elements += columns * item->sums[i]->count;
        }
        bytes += elements * ELEMENT_BYTES + arrays * ARRAY_BYTES;
        entries += (elements + distinct_constants(item)) * (item->bits == FLOAT_BITS ? 1 : 2) +
                   MEMBER_ENTRIES *
                       (arrays + item->routine_count + item->sum_count + item->bound_count + 1);
    }
    if (bytes > CLASS_LIMIT || entries > CLASS_LIMIT)
        return refuse(message,
                      "this code has %.1f times as many numbers as one Java class can hold; export "
                      "fewer tables or shorter ones",
                      ceil(10.0 * (double)FLINT_MAX(bytes, entries) / CLASS_LIMIT) / 10);
    return ERFFIT_OK;
}

const exporter_t java_exporter = {
    .name = "java",
    .extensions = " java ",
    .arithmetic = &unfused_arithmetic,
    .names_module = true,
    .reserved = reserved,
    .check_size = check_size,
    .frame = &frame,
};
