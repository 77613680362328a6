/* A Fortran 2008 module for each item. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/buffer.h"
#include "export/language/frame.h"

extern const char embedded_fortran_f90_in[];

enum {
    NAMES_IN_A_ROW = 6,
    LINE_LENGTH = 132, /* the most that free form allows */
    USUAL_WIDTH = 88
};

/* A compiler may regroup whatever is not in parentheses, so every rounding has its own. */
static const spelling_t spelling = {
    .operations =
        {
            [OP_ADD] = "($a + $b)",
            [OP_SUBTRACT] = "($a - $b)",
            [OP_MULTIPLY] = "($a * $b)",
            [OP_FMA] = "($a * $b + $c)",
            [OP_DIVIDE] = "($a / $b)",
            [OP_ROOT] = "sqrt($a)",
            [OP_EXP] = "(exp($a))",
            [OP_SUM] = "$n_sum($a)",
            [OP_CLAMP] = "clamp($a, $b)",
            [OP_MIN] = "min($a, $b)",
            [OP_MAX] = "max($a, $b)",
            [OP_WITH_SIGN] = "sign($a, $b)",
            [OP_KEEP_NAN] = "keep_nan($a, $b)",
            [OP_IS_NEGATIVE] = "transfer($a, 0_ip) < 0",
            [OP_SELECT] = "merge($b, $c, $a)",
            [OP_WHOLE] = "real(int($a), wp)",
            [OP_HALVINGS] = "power_of_two($v - int($a))",
            [OP_HIGH_PART] = "leading_bits($a, $v)",
            [OP_EXPONENT] = "real(exponent_of($a), wp)",
            [OP_MANTISSA] = "mantissa_of($a)",
        },
    .expm1 = "expm1($a)",
    .suffix = "_wp",
    .infinity = "plus_infinity",
    .nan = "quiet_nan",
    .needs_all_parentheses = true,
    .declare = "$n = $e",
    .assign = "$n = $e",
    .result = "f_of_x = $e",
    .comment = "! $e",
    .indent = "  ",
    .branch = {.open = "if ($e) then", .otherwise = "else", .close = "end if", .takes_rare = true},
    .width = 84,
    .packs_chains = true,
};

static const char *const by_type[][3] = {
    {"width", "32", "64"},
    {"expm1", "expm1f", "expm1"},
    {"infinity_bits", "7f800000", "7ff0000000000000"},
    {"nan_bits", "7fc00000", "7ff8000000000000"},
};

/* Each bound's meaning takes a line of its own. */
static void bind_item(scope_t *values, const export_file_t *file, const code_t *item) {
    (void)file;
    for (int i = 0; i < item->bound_count; i++) {
        scope_t *inner = scope_add_inner(values, "bounds");
        scope_add(inner, "bound", "%s", item->bounds[i].name);
        scope_add(inner, "bound_value", "%s", item->bounds[i].text);
        scope_add(inner, "bound_meaning", "%s", item->bounds[i].meaning);
    }
}

/* The argument of these three may also be called t. */
static void bind_routine(scope_t *values, const code_t *item, const routine_t *routine) {
    (void)item;
    scope_flag(values, "takes_t", exporter_lists(" p cdf q ", routine->name));
}

static void bind_declarations(scope_t *routine, const char *key, const char *type) {
    const binding_t *found = scope_find(routine, key);
    const binding_t names = found ? *found : (binding_t){0};
    for (size_t i = 0; i < names.count;) {
        buffer_t row = {0};
        do
            buffer_add(&row, "%s%s", row.length ? ", " : "", names.items[i]);
        while (++i < names.count && i % NAMES_IN_A_ROW);
        scope_add(routine, "declarations", "%s :: %s", type, row.text);
        flint_free(row.text);
    }
}

/* How often the word stands in the code, in any case and outside comments. */
static int occurrences(const char *code, const char *word) {
    int count = 0;
    while (*code) {
        size_t length = 0;
        while (isalnum(code[length]) || code[length] == '_')
            length++;
        count += length == strlen(word) && strncasecmp(code, word, length) == 0;
        code += *code == '!' ? strcspn(code, "\n") : FLINT_MAX(length, 1);
    }
    return count;
}

/* The width that is left for a row of numbers in a data statement. */
static int row_width(const export_file_t *file) {
    size_t width = USUAL_WIDTH;
    for (const code_t *item = file->items; item < file->items + file->count; item++)
        width = FLINT_MIN(width,
                          LINE_LENGTH - strlen(item->name) - strlen("  data _k(65535:65536) /  /"));
    return (int)width;
}

static void write_file(FILE *stream, const export_file_t *file) {
    const frame_t frame = {.text = embedded_fortran_f90_in,
                           .spelling = &spelling,
                           .term = {"@sum@_weights(n)", "@sum@_rates(n)", "@sum@_limits(n)"},
                           .width = row_width(file),
                           .has_item_helpers = true,
                           .by_type = by_type,
                           .by_type_count = COUNT_OF(by_type),
                           .bind_item = bind_item,
                           .bind_routine = bind_routine};
    scope_t values = {0};
    frame_bind(&values, &frame, file);
    for (size_t i = 0; i < file->count; i++) {
        scope_t *item = scope_find(&values, "items")->scopes[i];
        for (int j = 0; j < file->items[i].routine_count; j++) {
            scope_t *routine = scope_find(item, "routines")->scopes[j];
            bind_declarations(routine, "variables", "real(wp)");
            bind_declarations(routine, "conditions", "logical");
        }
        /* A module cannot have the name of anything that it uses or declares. If its name stands
         * elsewhere than in its first line, it only passes on another module. */
        char *code = template_fill(frame.text, item);
        scope_flag(item, "is_passed_on", occurrences(code, file->items[i].name) > 1);
        free(code);
        template_write(stream, frame.text, item);
    }
    scope_clear(&values);
}

static erffit_status check_names(const export_file_t *file, erffit_message *message) {
    for (const code_t *item = file->items; item < file->items + file->count; item++)
        if (exporter_lists(" expm1 expm1f iso_c_binding ", item->name))
            return refuse(message, "the fortran code itself uses the name '%s'; choose another",
                          item->name);
    return ERFFIT_OK;
}

const exporter_t fortran_exporter = {
    .name = "fortran",
    .extensions = " f90 f95 f03 f08 ",
    .arithmetic = &fusing_arithmetic,
    .check_names = check_names,
    .write = write_file,
};
