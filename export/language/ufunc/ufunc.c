/* One C file that builds into a Python module of NumPy ufuncs. It holds the C code once for each
 * type, under names that end with _f32 or _f64, and a loop over each array form. */
#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "export/language/c/c.h"
#include "export/language/frame.h"

extern const char embedded_ufunc_c_in[];

enum { DOC_WIDTH = 96 };

/* The items of one type. NumPy takes the first loop that fits, so float comes first. */
typedef struct {
    const code_t *items;
    int width;
} typed_t;

/* Python's keywords, and the module that this one imports. */
static const char reserved[] =
    " False None True and as assert async await break class continue def del elif else except "
    "finally for from global if import in is lambda nonlocal not or pass raise return try "
    "while with yield numpy ";

static void bind_type(scope_t *values, const export_file_t *file, typed_t type) {
    export_file_t renamed = *file;
    renamed.items = flint_malloc(file->count * sizeof *renamed.items);
    for (size_t i = 0; i < file->count; i++) {
        renamed.items[i] = type.items[i];
        char *name = renamed.items[i].name;
        snprintf(name + strlen(name), sizeof renamed.items->name - strlen(name), "_f%d",
                 type.width);
    }
    char *code = c_code(&renamed);
    scope_add(values, "code", "%s", code);
    scope_add(values, "real", "%s", type_name(type.items->bits));
    scope_add(values, "dtype", "float%d", type.width);
    free(code);
    flint_free(renamed.items);
}

/* Adds a paragraph to the lines of a C string. */
static void add_doc(scope_t *values, int width, const char *description) {
    scope_t wrapped = {0};
    scope_add(values, "doc", "%sFor float%d:\\n", scope_find(values, "doc") ? "\\n" : "", width);
    add_wrapped(&wrapped, "lines", description, DOC_WIDTH);
    for (size_t i = 0; wrapped.count && i < wrapped.bindings->count; i++) {
        buffer_t line = {0};
        buffer_add(&line, "%s", "");
        for (const char *at = wrapped.bindings->items[i]; *at; at++)
            buffer_add(&line, "%s%c", strchr("\"\\?", *at) ? "\\" : "", *at);
        scope_add(values, "doc", "%s\\n", line.text);
        flint_free(line.text);
    }
    scope_clear(&wrapped);
}

static void bind_ufunc(scope_t *values, const typed_t *types, int count, size_t item, int routine) {
    buffer_t loops = {0};
    for (const typed_t *type = types; type < types + count; type++) {
        const code_t *code = type->items + item;
        const routine_t *own = code->routines + routine;
        scope_add(values, "loop", "%s_f%d_%s", code->name, type->width, own->name);
        scope_add(values, "loop_type", "float%d", type->width);
        buffer_add(&loops, "%s%s_f%d_%s_loop", type > types ? ", " : "", code->name, type->width,
                   own->name);
        add_doc(values, type->width, own->description);
    }
    scope_add(values, "loops", "%s", loops.text);
    for (size_t i = scope_find(values, "doc")->count; i > 0; i--)
        scope_add(values, "doc_end", "%s", i > 1 ? "" : "},");
    flint_free(loops.text);
}

/* The bounds and the table of the item in one type. `suffix` ends the name of each. */
static void bind_constants(scope_t *values, const code_t *item, int width, bool is_named,
                           const char *suffix) {
    scope_t own = {0};
    bind_capitals(&own, "NAME", item->name);
    const char *capitals = own.bindings->items[0];
    const char *prefix = is_named ? capitals : "", *joint = is_named ? "_" : "";
    for (int i = 0; i < item->bound_count; i++) {
        scope_add(values, "constant", "%s%s%s%s", prefix, joint, item->bounds[i].name, suffix);
        scope_add(values, "constant_value", "PyFloat_FromDouble(%s)", item->bounds[i].text);
    }
    if (item->stored) {
        const target_t *target = item->stored->problem.target;
        const char *const letters[] = {target->rate_name, target->weight_name};
        scope_flag(values, "tables", true);
        scope_add(values, "constant", "%s%sTERMS%s", prefix, joint, suffix);
        scope_add(values, "constant_value", "PyLong_FromLong(%s_F%d_TERMS)", capitals, width);
        for (size_t i = 0; i < COUNT_OF(letters); i++) {
            scope_add(values, "constant", "%s%s%s%s", is_named ? item->name : "", joint, letters[i],
                      suffix);
            scope_add(values, "constant_value", "tuple_of_float%d(%s_f%d_%s, %s_F%d_TERMS)", width,
                      item->name, width, letters[i], capitals, width);
        }
    }
    scope_clear(&own);
}

static void write_module(FILE *stream, const export_file_t *file) {
    const typed_t both[] = {{file->float_items, 32},
                            {file->items, file->items->bits == FLOAT_BITS ? 32 : 64}};
    const int count = file->float_items ? 2 : 1;
    const typed_t *types = both + 2 - count;
    scope_t values = {0};
    scope_add(&values, "version", "%s", ERFFIT_VERSION_TEXT);
    scope_add(&values, "command", "%s", file->command);
    scope_add(&values, "module", "%s", file->module);
    scope_add(&values, "type_count", "%d", count);
    scope_add(&values, "type_codes", "%s%s", count == 2 ? "NPY_FLOAT, NPY_FLOAT, " : "",
              both[1].width == 32 ? "NPY_FLOAT, NPY_FLOAT" : "NPY_DOUBLE, NPY_DOUBLE");
    for (int t = 0; t < count; t++)
        bind_type(scope_add_inner(&values, "types"), file, types[t]);
    const bool is_named = file->count > 1;
    for (size_t i = 0; i < file->count; i++) {
        const code_t *item = file->items + i;
        for (int r = 0; r < item->routine_count; r++) {
            scope_flag(&values, "computes", true);
            scope_t *ufunc = scope_add_inner(&values, "ufuncs");
            scope_add(ufunc, "ufunc", "%s%s%s", is_named ? item->name : "", is_named ? "_" : "",
                      item->routines[r].name);
            bind_ufunc(ufunc, types, count, i, r);
        }
        bind_constants(&values, item, both[1].width, is_named, "");
        if (file->float_items)
            bind_constants(&values, file->float_items + i, 32, is_named, "_FLOAT32");
    }
    template_write(stream, embedded_ufunc_c_in, &values);
    scope_clear(&values);
}

const exporter_t ufunc_exporter = {
    .name = "ufunc",
    .arithmetic = &fusing_arithmetic,
    .serves_both_types = true,
    .names_module = true,
    .needs_arrays = true,
    .reserved = reserved,
    .write = write_module,
};
