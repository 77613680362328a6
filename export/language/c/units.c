#include "export/language/c/units.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "export/language/c/intrinsics.h"

extern const char embedded_c_units_h_in[];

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
    .float_suffix = "f",
    .infinity = "@our@_real(@infinity@)",
    .nan = "@our@_real(@nan@)",
    .constant = "SET($n)",
    .variable = "$n[i]",
    .input = "LOAD(x[i])", /* reading it again is cheaper than keeping it */
    .declare = "ERFFIT_EACH($n[i] = $e)",
    .assign = "ERFFIT_EACH($n[i] = $e)",
    .result = "ERFFIT_EACH(STORE(out + i * LANES, $e))",
    .if_any = "is_needed = 0;\nERFFIT_EACH(is_needed |= ANY($e))\nif (is_needed) {",
    .width = C_COLUMNS - 26,
    .packs_chains = true,
};

/* Adds `text` to `key` in lines, all but the first with that indentation. Releases the text. */
static void add_flowing(scope_t *values, const char *key, buffer_t text, int width, int hanging) {
    scope_t wrapped = {0};
    const char *rest = text.text;
    for (int indent = 0; *rest; indent = hanging) {
        add_wrapped(&wrapped, "lines", rest, width - indent);
        const char *line = wrapped.bindings->items[0];
        scope_add(values, key, "%*s%s", indent, "", line);
        rest += strlen(line);
        rest += strspn(rest, " \n");
        scope_clear(&wrapped);
    }
    flint_free(text.text);
}

static void add_arrays(buffer_t *text, const binding_t *names, int group) {
    for (size_t i = 0; names && i < names->count; i++)
        buffer_add(text, "%s[%d]%s ", names->items[i], group, i + 1 < names->count ? "," : ";");
}

/* How many vectors take turns. Two multiply-adds can start in each cycle, and each takes four or
 * five. A program that divides has so many values at once that more vectors only move them to
 * memory. */
static int group_of(const scope_t *uses) {
    return scope_find(uses, "uses_divide") || scope_find(uses, "uses_rare") ? 8 : 12;
}

void bind_vector_steps(scope_t *values, const program_t *program) {
    scope_t steps = {.parent = values}, uses = {0};
    print_program(&steps, "body", &vector_spelling, program);
    flag_operations(&uses, program);
    steps.parent = NULL;

    const int group = group_of(&uses);
    const char *type = type_name(program->bits);
    buffer_t text = {0};
    buffer_add(&text, "const %s (*x)[LANES] = (const %s (*)[LANES])in;%s", type, type,
               !scope_find(&steps, "variables")             ? ""
               : scope_find(&steps, "variables")->count > 4 ? "\nV "
                                                            : " V ");
    add_arrays(&text, scope_find(&steps, "variables"), group);
    buffer_add(&text, "%s", scope_find(&steps, "conditions") ? "\nMASK " : "");
    add_arrays(&text, scope_find(&steps, "conditions"), group);
    buffer_add(&text, "%s", scope_find(&uses, "uses_rare") ? "int is_needed; " : "");
    add_flowing(values, "declarations", text, C_COLUMNS - 6, 0);
    scope_add(values, "group", "%d", group);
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
    bool is_strict; /* fast math could regroup the steps */
} needs_t;

static needs_t needs_of(const export_file_t *file, bool is_strict) {
    needs_t needs = {.is_strict = is_strict};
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

/* Whether the parameter is the intrinsic itself. Otherwise the macro defines a function. */
static bool is_direct(const needs_t *needs, int operation) {
    return operation == OP_MULTIPLY && !needs->is_strict;
}

/* The head of the macro, and the functions that it defines for the operations. */
static void bind_macro(scope_t *values, const needs_t *needs) {
    buffer_t head = {0};
    buffer_add(&head, "#define ERFFIT_UNIT(unit, TARGET, V, LANES, LOAD, STORE, SET%s",
               needs->has_masks ? ", MASK" : "");
    for (int i = 0; i < INTRINSIC_COUNT; i++) {
        const char *name = intrinsics[i].name;
        if (needs->has[i])
            buffer_add(&head, ", %s", name);
        if (!needs->has[i] || is_direct(needs, i))
            continue;
        buffer_add(&head, ", %s_AS", name);
        scope_add(values, "OPERATION", "%s", name);
        scope_add(values, "result", "%s", intrinsics[i].result);
        scope_add(values, "parameters", "%s", intrinsics[i].parameters);
        scope_add(values, "statements",
                  i == OP_FMA ? "a = %s_AS; ERFFIT_IN_ORDER(a); return a;" : "return %s_AS;", name);
    }
    buffer_add(&head, ") /* F_AS is how the vector unit computes F(a, b, c) */");
    add_flowing(values, "unit_head", head, C_COLUMNS - 2, 4);
}

/* The arguments for one operation. Release them with flint_free. */
static buffer_t arguments_of(const scope_t *values, unit_t unit, const needs_t *needs, int i) {
    const intrinsic_t *own = intrinsics + i;
    const bool is_second = !scope_find(values, "single") && own->spellings[unit][1];
    char *spelling = template_fill(own->spellings[unit][is_second], values);
    buffer_t text = {0};
    if (is_direct(needs, i)) {
        buffer_add(&text, "%.*s", (int)strcspn(spelling, "("), spelling);
    } else {
        buffer_add(&text, "%s_", scope_find(values, "our")->items[0]);
        for (const char *letter = own->name; *letter; letter++)
            buffer_add(&text, "%c", tolower((unsigned char)*letter));
        buffer_add(&text, "_%s, ", units[unit].name);
        if (own->with_operator && needs->is_strict)
            buffer_add(&text, "ERFFIT_STRICT(%s, %.*s)", own->with_operator,
                       (int)strcspn(spelling, "\n"), spelling);
        else
            buffer_add(&text, "%.*s", (int)strcspn(spelling, "\n"), spelling);
    }
    free(spelling);
    return text;
}

/* The call of the macro. A short operation shares a line with the one before it. */
static void bind_unit(scope_t *values, unit_t unit, const needs_t *needs, int bits) {
    scope_t own = {.parent = values};
    scope_add(&own, "lanes", "%d", units[unit].bytes / (bits == FLOAT_BITS ? 4 : 8));
    buffer_t text = {0};
    char *head = template_fill(units[unit].head, &own);
    char *mask = template_fill(units[unit].mask, &own);
    buffer_add(&text, "ERFFIT_UNIT(%s, %.*s", units[unit].name, (int)strcspn(head, "\n"), head);
    if (needs->has_masks)
        buffer_add(&text, ", %.*s", (int)strcspn(mask, "\n"), mask);
    size_t column = text.length;
    for (int i = 0; i < INTRINSIC_COUNT; i++) {
        if (!needs->has[i])
            continue;
        const buffer_t entry = arguments_of(&own, unit, needs, i);
        const bool fits = column + entry.length + 3 <= C_COLUMNS;
        buffer_add(&text, ",%s%s", fits ? " " : "\n", entry.text);
        column = (fits ? column + 2 : 4) + entry.length;
        flint_free(entry.text);
    }
    buffer_add(&text, ")");
    add_flowing(values, units[unit].name, text, C_COLUMNS, 4);
    free(head);
    free(mask);
    scope_clear(&own);
}

void bind_units(scope_t *values, const export_file_t *file) {
    const needs_t needs = needs_of(file, scope_find(values, "regroups"));
    bind_macro(values, &needs);
    for (unit_t unit = 0; unit < UNIT_COUNT; unit++)
        bind_unit(values, unit, &needs, file->items->bits);
    scope_add_lines(values, "units", embedded_c_units_h_in, values);
}
