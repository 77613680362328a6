#include "export/language/c/units.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "export/language/c/intrinsics.h"

extern const char embedded_c_units_h_in[];

/* What the macros take besides the operations. */
#define UNIT_PARAMETERS "unit, TARGET, V, LANES, LOAD, STORE, SET"

static const spelling_t vector_spelling = {
    .operations =
        {
            [OP_NEGATE] = "NEGATE($a)",
            [OP_ADD] = "ADD($a, $b)",
            [OP_SUBTRACT] = "SUB($a, $b)",
            [OP_MULTIPLY] = "MUL($a, $b)",
            [OP_FMA] = "FMA($a, $b, $c)",
            [OP_DIVIDE] = "DIV($a, $b)",
            [OP_CLAMP] = "CLAMP($a, $b)",
            [OP_MIN] = "LEAST($a, $b)",
            [OP_MAX] = "MOST($a, $b)",
            [OP_WITH_SIGN] = "WITH_SIGN($a, $b)",
            [OP_KEEP_NAN] = "KEEP_NAN($a, $b)",
            [OP_LESS] = "LESS($a, $b)",
            [OP_IS_NEGATIVE] = "IS_NEGATIVE($a)",
            [OP_SELECT] = "SELECT($a, $b, $c)",
            [OP_WHOLE] = "WHOLE($a)",
            [OP_HALVINGS] = "HALVINGS($a, $v)",
            [OP_HIGH_PART] = "HIGH_PART($a, $v)",
            [OP_EXPONENT] = "EXPONENT($a)",
            [OP_MANTISSA] = "MANTISSA($a)",
        },
    .infinity = "@our@_real(@infinity@)",
    .nan = "@our@_real(@nan@)",
    .constant = "SET($n)",
    .variable = "$n[i]",
    .declare = "EACH($n[i] = $e)",
    .assign = "EACH($n[i] = $e)",
    .result = "EACH(STORE(out + i * LANES, $e))",
    .indent = "    ",
    .branch = {.close = "}"},
    .if_any = "is_needed = 0;\nEACH(is_needed |= ANY($e))\nif (is_needed) {",
    .width = C_COLUMNS - 19,
    .packs_chains = true,
};

/* Adds `text` to `key` in lines, of which all but the first are indented. Releases the text. */
static void add_flowing(scope_t *values, const char *key, buffer_t text, int width) {
    scope_t wrapped = {0};
    const char *rest = text.text;
    for (int indent = 0; *rest; indent = 4) {
        add_wrapped(&wrapped, "lines", rest, width - indent);
        const char *line = wrapped.bindings->items[0];
        scope_add(values, key, "%*s%s", indent, "", line);
        rest += strlen(line);
        rest += strspn(rest, " \n");
        scope_clear(&wrapped);
    }
    flint_free(text.text);
}

static void declare_arrays(scope_t *values, const char *start, const binding_t *names) {
    buffer_t text = {0};
    buffer_add(&text, "%s", start);
    for (size_t i = 0; names && i < names->count; i++)
        buffer_add(&text, "%s %s[6]", i > 0 || strchr(start, ' ') ? "," : "", names->items[i]);
    buffer_add(&text, ";");
    add_flowing(values, "declarations", text, C_COLUMNS - 6);
}

void bind_vector_steps(scope_t *values, const program_t *program) {
    scope_t steps = {.parent = values}, uses = {0};
    spelling_t spelling = vector_spelling;
    spelling.suffix = program->bits == FLOAT_BITS ? "f" : "";
    print_program(&steps, "body", &spelling, program);
    flag_operations(&uses, program);
    steps.parent = NULL;
    declare_arrays(values, "V x[6]", scope_find(&steps, "variables"));
    if (scope_find(&steps, "conditions"))
        declare_arrays(values, "MASK", scope_find(&steps, "conditions"));
    if (scope_find(&uses, "uses_rare"))
        scope_add(values, "declarations", "int is_needed;");
    const binding_t *body = scope_find(&steps, "body");
    for (size_t i = 0; i < body->count; i++)
        scope_add(values, "vector_body", "%s", body->items[i]);
    scope_clear(&steps);
    scope_clear(&uses);
}

/* Which operations the vector code of a file has. */
typedef struct {
    bool has[INTRINSIC_COUNT];
    bool has_masks;
} needs_t;

static needs_t needs_of(const export_file_t *file) {
    needs_t needs = {0};
    for (const code_t *item = file->items; item < file->items + file->count; item++) {
        for (int r = 0; has_vector_code(file, item) && r < item->routine_count; r++) {
            const program_t *program = &item->routines[r].program;
            for (const step_t *step = program->steps; step < program->steps + program->count;
                 step++) {
                needs.has[step->operation] = intrinsics[step->operation].name != NULL;
                needs.has[ANY_LANE] = needs.has[ANY_LANE] || step->kind == SELECT_RARE;
                needs.has_masks = needs.has_masks || is_condition(step->operation);
            }
        }
    }
    return needs;
}

/* The heads of the two macros, the functions that the outer one defines, and its call of the inner.
 */
static void bind_macros(scope_t *values, const needs_t *needs) {
    const char *mask = needs->has_masks ? ", MASK" : "";
    buffer_t steps = {0}, unit = {0}, call = {0};
    buffer_add(&steps, "#define ERFFIT_STEPS(" UNIT_PARAMETERS "%s, EACH", mask);
    buffer_add(&unit, "#define ERFFIT_UNIT(" UNIT_PARAMETERS "%s", mask);
    buffer_add(&call, "ERFFIT_STEPS(" UNIT_PARAMETERS "%s, ERFFIT_EACH", mask);
    for (int i = 0; i < INTRINSIC_COUNT; i++) {
        if (!needs->has[i])
            continue;
        char *name = text_copy(intrinsics[i].name);
        for (char *letter = name; *letter; letter++)
            *letter = (char)tolower((unsigned char)*letter);
        scope_add(values, "operation", "%s", name);
        scope_add(values, "OPERATION", "%s", intrinsics[i].name);
        scope_add(values, "result", "%s", intrinsics[i].result);
        scope_add(values, "parameters", "%s", intrinsics[i].parameters);
        buffer_add(&steps, ", %s", intrinsics[i].name);
        buffer_add(&unit, ", %s", intrinsics[i].name);
        buffer_add(&call, ", %s_%s_##unit", scope_find(values, "our")->items[0], name);
        flint_free(name);
    }
    buffer_add(&steps, ")");
    buffer_add(&unit, ")");
    buffer_add(&call, ")");
    add_flowing(values, "steps_head", steps, C_COLUMNS - 2);
    add_flowing(values, "unit_head", unit, C_COLUMNS - 2);
    add_flowing(values, "steps_call", call, C_COLUMNS - 2);
    for (size_t i = scope_find(values, "steps_call")->count; i > 0; i--)
        scope_add(values, "call_continued", "%s", i > 1 ? " \\" : "");
}

/* A short spelling shares a line with the one before it. */
static void bind_unit(scope_t *values, unit_t unit, const needs_t *needs, int bits) {
    scope_t own = {.parent = values};
    scope_add(&own, "lanes", "%d", units[unit].bytes / (bits == FLOAT_BITS ? 4 : 8));
    buffer_t text = {0};
    char *head = template_fill(units[unit].head, &own);
    char *mask = template_fill(units[unit].mask, &own);
    buffer_add(&text, "ERFFIT_UNIT(%s, %.*s", units[unit].name, (int)strlen(head) - 1, head);
    if (needs->has_masks)
        buffer_add(&text, ", %.*s", (int)strlen(mask) - 1, mask);
    size_t column = C_COLUMNS;
    for (int i = 0; i < INTRINSIC_COUNT; i++) {
        if (!needs->has[i])
            continue;
        const char *const *spellings = intrinsics[i].spellings[unit];
        char *spelling = template_fill(spellings[bits != FLOAT_BITS && spellings[1]], &own);
        spelling[strlen(spelling) - 1] = '\0';
        buffer_t entry = {0};
        if (intrinsics[i].with_operator && scope_find(values, "regroups"))
            buffer_add(&entry, "/* %s */ ERFFIT_STRICT(%s, %s)", intrinsics[i].name,
                       intrinsics[i].with_operator, spelling);
        else
            buffer_add(&entry, "/* %s */ %s", intrinsics[i].name, spelling);
        const bool fits = column + entry.length + 3 <= C_COLUMNS;
        buffer_add(&text, ",%s%s", fits ? " " : "\n", entry.text);
        column = (fits ? column + 2 : 4) + entry.length;
        flint_free(entry.text);
        free(spelling);
    }
    buffer_add(&text, ")");
    add_flowing(values, units[unit].name, text, C_COLUMNS);
    free(head);
    free(mask);
    scope_clear(&own);
}

void bind_units(scope_t *values, const export_file_t *file) {
    const needs_t needs = needs_of(file);
    bind_macros(values, &needs);
    for (unit_t unit = 0; unit < UNIT_COUNT; unit++)
        bind_unit(values, unit, &needs, file->items->bits);
    scope_add_lines(values, "units", embedded_c_units_h_in, values);
}
