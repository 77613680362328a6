/* A header for C, C++ and CUDA. Each function stands first as plain C. In fast code its
 * selections are bit masks, so that compilers vectorise a loop that calls it. The first and the
 * last steps work on integers, which leaves the floating-point unit room for the next call. units.c
 * adds the vector code. */
#include "export/language/c/c.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "export/language/c/units.h"

extern const char embedded_c_h_in[], embedded_c_code_h_in[], embedded_c_preamble_h_in[];

/* mantissa_gap takes the bits of LEAST_MANTISSA to those of 1. From `whole` on, the last bit of a
 * number is worth 1. */
static const char *const by_type[][3] = {
    /* key, float, double */
    {"f", "f", ""},
    {"F", "F", ""},
    {"d", "", "d"},
    {"x", "", "x"},
    {"ps", "ps", "pd"},
    {"int", "int32_t", "int64_t"},
    {"width", "32", "64"},
    {"LL", "", "LL"},
    {"digits", "23", "52"},
    {"bias", "127", "1023"},
    {"full", "0xffff", "0xff"},
    {"whole", "8388608.0f", "4503599627370496.0"},
    {"infinity", "0x7f800000", "0x7ff0000000000000"},
    {"nan", "0x7fc00000", "0x7ff8000000000000"},
    {"fraction", "0x007fffff", "0x000fffffffffffff"},
    {"least_mantissa", "0x3f350000", "0x3fe6a00000000000"},
    {"mantissa_gap", "0x004b0000", "0x0009600000000000"},
};

static const spelling_t scalar_spelling = {
    .operations =
        {
            [OP_FMA] = "@our@_fma($a, $b, $c)",
            [OP_ROOT] = "sqrt@f@($a)",
            [OP_EXP] = "exp@f@($a)",
            [OP_SUM] = "@name@_sum_$n($a)",
            [OP_CLAMP] = "@our@_clamp($a, $b)",
            [OP_MIN] = "@our@_min($a, $b)",
            [OP_MAX] = "@our@_max($a, $b)",
            [OP_WITH_SIGN] = "@our@_real(@our@_bits($a) | (@our@_bits($b) & INT@width@_MIN))",
            [OP_KEEP_NAN] = "@our@_select(@our@_size($b) > @infinity@, $b, $a)",
            [OP_IS_NEGATIVE] = "@our@_bits($a) < 0",
            [OP_SELECT] = "@our@_select($a, $b, $c)",
            [OP_WHOLE] = "@our@_whole($a)",
            [OP_HALVINGS] = "@our@_halvings($a, $v)",
            [OP_HIGH_PART] = "@our@_high_part($a, $v)",
            [OP_EXPONENT] = "@our@_exponent($a)",
            [OP_MANTISSA] = "@our@_mantissa($a)",
        },
    .float_suffix = "f",
    .expm1 = "expm1@f@($a)",
    .infinity = "@our@_real(@infinity@)",
    .nan = "@our@_real(@nan@)",
    .declare = "@real@ $n = $e;",
    .declare_fixed = "const @real@ $n = $e;",
    .declare_condition = "const @int@ $n = $e;",
    .comment = "// $e",
    .branch = {.open = "@real@ $n;\nif ($e) {"},
    .width = C_COLUMNS - 12,
    .packs_chains = true,
};

/* Whether fast math could change how the step rounds, if each multiply-add is a call of fma. */
static bool can_regroup(const step_t *steps, const step_t *step) {
    const operation_t a = steps[step->operands[0]].operation,
                      b = steps[step->operands[1]].operation;
    const bool has_product = a == OP_MULTIPLY || b == OP_MULTIPLY;
    switch (step->operation) {
    case OP_MULTIPLY:
        return has_product;
    case OP_FMA:
        return (a == OP_CONSTANT || b == OP_CONSTANT) &&
               (has_product || steps[step->operands[2]].operation != OP_CONSTANT);
    default:
        return step->operation >= OP_ADD && step->operation <= OP_SUM;
    }
}

static bool item_can_regroup(const code_t *item) {
    for (int r = 0; r < item->routine_count; r++) {
        const program_t *program = &item->routines[r].program;
        for (int i = 0; i < program->count; i++)
            if (can_regroup(program->steps, program->steps + i))
                return true;
    }
    return false;
}

/* Adds the lines of `lines` to `key` as one comment. */
static void bind_comment(scope_t *values, const char *key, const char *lines) {
    const size_t count = scope_find(values, lines) ? scope_find(values, lines)->count : 0;
    for (size_t i = 0; i < count; i++)
        scope_add(values, key, "%s %s%s", i == 0 ? "/*" : " *", scope_find(values, lines)->items[i],
                  i + 1 == count ? " */" : "");
}

static void bind_item(scope_t *values, const export_file_t *file, const code_t *item) {
    bind_comment(values, "about_comment", "about");
    scope_flag(values, "in_vectors", has_vector_code(file, item));
    const binding_t *arrays = scope_find(values, "arrays");
    for (size_t i = 0; arrays && i < arrays->count; i++) {
        const char *row = scope_find(arrays->scopes[i], "row")->items[0];
        scope_flag(arrays->scopes[i], "one_row", strlen(row) + 2 * strlen(item->name) < 66);
    }
}

static void bind_routine(scope_t *values, const code_t *item, const routine_t *routine) {
    bind_comment(values, "doc_comment", "doc");
    scope_flag(values, "spaced", item->routine_count > 1 || item->stored);
    if (scope_find(values, "in_vectors"))
        bind_vector_steps(values, &routine->program);
}

/* The lines of the macro with the vector code continue, up to those of its last routine. */
static void bind_continuations(scope_t *values) {
    const binding_t *items = scope_find(values, "items");
    bool is_last = true;
    for (size_t i = items->count; i-- > 0;) {
        const binding_t *routines = scope_find(items->scopes[i], "routines");
        for (size_t r = scope_find(items->scopes[i], "in_vectors") ? routines->count : 0; r-- > 0;
             is_last = false)
            scope_add(routines->scopes[r], "continued", "%s", is_last ? "" : " \\");
    }
}

/* The helpers, which all items share, are named after the first. A brief file has one macro for
 * helpers and functions alike, which leaves inlining to the compiler. */
static void bind_file(scope_t *values, const export_file_t *file) {
    static const char *const of_units[] = {"EACH",  "IN_ORDER", "UNIT",
                                           "FORMS", "SCALAR",   "VECTORS_OR"};
    bool computes = false, regroups = false, has_units = false, has_table = false;
    bool has_fast = false;
    for (const code_t *item = file->items; item < file->items + file->count; item++) {
        computes = computes || item->routine_count > 0;
        regroups = regroups || item_can_regroup(item);
        has_units = has_units || has_vector_code(file, item);
        has_table = has_table || item->stored;
        has_fast = has_fast || item->is_fast;
    }
    const bool is_brief = file->is_scalar && !regroups;
    bind_by_type(values, by_type, COUNT_OF(by_type), file->items->bits);
    scope_add(values, "our", "%s", file->items->name);
    bind_capitals(values, "OUR", file->items->name);
    const char *capitals = scope_find(values, "OUR")->items[0];
    scope_add(values, "public", "%s_LINKAGE%s", capitals, is_brief ? " inline" : "");
    scope_add(values, "helper", "%s",
              is_brief ? scope_find(values, "public")->items[0] : "ERFFIT_STATIC(always_inline)");
    scope_add(values, "scalar_form", "%s",
              regroups ? "ERFFIT_SCALAR_FORM" : scope_find(values, "public")->items[0]);
    scope_add(values, "register_form", "%s", regroups ? "ERFFIT_REGISTER_FORM" : "always_inline");
    scope_flag(values, "brief", is_brief);
    scope_flag(values, "regroups", regroups);
    scope_flag(values, "has_units", has_units);
    scope_flag(values, "unbranched", has_fast);
    scope_flag(values, "has_arrays", computes && !file->is_scalar);
    if (has_table)
        scope_add(values, "private_macro", "ERFFIT_TABLE");
    if (computes && !is_brief)
        scope_add(values, "private_macro", "ERFFIT_STATIC");
    for (size_t i = 0; has_units && i < COUNT_OF(of_units); i++)
        scope_add(values, "private_macro", "ERFFIT_%s", of_units[i]);
    if (regroups)
        scope_add(values, "private_macro", "ERFFIT_SCALAR_FORM");
    if (has_units && regroups) {
        scope_add(values, "private_macro", "ERFFIT_REGISTER_FORM");
        scope_add(values, "private_macro", "ERFFIT_STRICT");
    }
}

static void bind_code(scope_t *values, const export_file_t *file) {
    const frame_t frame = {.spelling = &scalar_spelling,
                           .term = {"weights[n]", "rates[n]", "limits[n]"},
                           .width = C_COLUMNS - 8,
                           .bind_item = bind_item,
                           .bind_routine = bind_routine};
    bind_file(values, file);
    frame_bind(values, &frame, file);
    scope_flag(values, "calls_library",
               scope_find(values, "uses_exp") || scope_find(values, "uses_expm1"));
    scope_add_lines(values, "preamble", embedded_c_preamble_h_in, values);
    if (scope_find(values, "has_units")) {
        bind_continuations(values);
        bind_units(values, file);
    }
}

static char *code_text(const scope_t *values) {
    char *code = template_fill(embedded_c_code_h_in, values);
    code[strlen(code) - 1] = '\0';
    return code;
}

char *c_code(const export_file_t *file) {
    scope_t values = {0};
    bind_code(&values, file);
    char *code = code_text(&values);
    scope_clear(&values);
    return code;
}

/* The guard is the FNV-1a hash of the code, so that two different headers of one name clash at
 * compile time and the second is not silently left out. */
static void write_header(FILE *stream, const export_file_t *file) {
    scope_t values = {0};
    bind_code(&values, file);
    char *code = code_text(&values);
    uint32_t hash = 2166136261U;
    for (const char *at = code; *at; at++)
        hash = (hash ^ (unsigned char)*at) * 16777619U;
    scope_add(&values, "fingerprint", "%08" PRIX32, hash);
    scope_add(&values, "code", "%s", code);
    template_write(stream, embedded_c_h_in, &values);
    free(code);
    scope_clear(&values);
}

const exporter_t c_exporter = {
    .name = "c",
    .extensions = " h hh hpp hxx cuh c cc cpp cxx cu inl ",
    .arithmetic = &fusing_arithmetic,
    .write = write_header,
};
