#include "export/language/frame.h"

#include <ctype.h>
#include <string.h>

#include "base/buffer.h"

static const char opening[] = "SPDX-License-Identifier: CC0-1.0\n"
                              "Written by erffit @version@. To make it again:\n"
                              "\n"
                              "    @command@\n";

void bind_by_type(scope_t *values, const char *const (*rows)[3], size_t count, int bits) {
    for (size_t i = 0; i < count; i++)
        scope_add(values, rows[i][0], "%s", rows[i][bits == FLOAT_BITS ? 1 : 2]);
}

void bind_capitals(scope_t *values, const char *key, const char *name) {
    char *capitals = text_copy(name);
    for (char *letter = capitals; *letter; letter++)
        *letter = (char)toupper((unsigned char)*letter);
    scope_add(values, key, "%s", capitals);
    flint_free(capitals);
}

/* After the prefix, gelu_grad becomes GeluGrad or geluGrad. */
static void bind_joined(scope_t *values, const char *key, const char *prefix, const char *name,
                        bool starts_high) {
    buffer_t joined = {0};
    buffer_add(&joined, "%s", prefix);
    for (const char *at = name; *at; at++)
        if (*at != '_')
            buffer_add(&joined, "%c",
                       (at == name ? starts_high : at[-1] == '_') ? toupper(*at) : *at);
    scope_add(values, key, "%s", joined.text);
    flint_free(joined.text);
}

/* Adds row, comma, from and to for these numbers. */
static void bind_rows(scope_t *values, const frame_t *frame, const double *numbers, long count,
                      int bits) {
    for (long n = 0; n < count;) {
        buffer_t row = {0};
        scope_add(values, "from", "%ld", n + 1);
        for (bool fits = true; fits && n < count; n += fits) {
            char *number = spell_number(frame->spelling, numbers[n], bits);
            fits = !row.length || row.length + 2 + strlen(number) <= (size_t)frame->width;
            if (fits)
                buffer_add(&row, "%s%s", row.length ? ", " : "", number);
            flint_free(number);
        }
        scope_add(values, "to", "%ld", n);
        scope_add(values, "row", "%s", row.text);
        scope_add(values, "comma", "%s", n < count ? "," : "");
        flint_free(row.text);
    }
}

static void bind_table(scope_t *values, const frame_t *frame, const code_t *item) {
    const target_t *target = item->stored->problem.target;
    const long terms = item->stored->problem.terms;
    double *numbers = flint_malloc((size_t)terms * sizeof *numbers);
    scope_add(values, "terms", "%ld", terms);
    for (int i = 0; i < 2; i++) {
        const bool is_rates = (i == 0) == target_rates_lead(target);
        const char *letter = is_rates ? target->rate_name : target->weight_name;
        scope_t *array = scope_add_inner(values, "arrays");
        scope_add(array, "letter", "%s", letter);
        bind_capitals(array, "LETTER", letter);
        for (long n = 0; n < terms; n++)
            numbers[n] = ball_value((is_rates ? item->stored->k : item->stored->w) + n);
        bind_rows(array, frame, numbers, terms, item->bits);
    }
    flint_free(numbers);
}

static void bind_sum(scope_t *values, const frame_t *frame, const sum_t *sum, int bits) {
    static const char *const names[] = {"weight", "rate", "limit"};
    const double *const columns[] = {sum->weights, sum->rates, sum->limits};
    scope_add(values, "sum", "%s", sum->name);
    bind_joined(values, "Sum", "", sum->name, true);
    bind_capitals(values, "SUM", sum->name);
    scope_add(values, "count", "%ld", sum->count);
    scope_flag(values, "compensated", sum->is_compensated);
    if (!frame->term[0]) {
        print_unrolled(values, "body", frame->spelling, sum, bits);
        return;
    }
    for (size_t i = 0; i < COUNT_OF(columns) && columns[i]; i++) {
        scope_t *column = scope_add_inner(values, "columns");
        scope_add(column, "column", "%s", names[i]);
        bind_capitals(column, "COLUMN", names[i]);
        bind_rows(column, frame, columns[i], sum->count, bits);
    }
    spelling_t spelling = *frame->spelling;
    if (frame->loop_assign)
        spelling.assign = frame->loop_assign;
    print_term(values, "body", &spelling, sum, frame->term);
}

static void bind_about(scope_t *values, const code_t *item, int width) {
    if (!item->description || !item->description[0])
        return;
    buffer_t about = {0};
    buffer_add(&about, "%s: %s", item->name, item->description);
    add_wrapped(values, "about", about.text, width);
    flint_free(about.text);
}

static void bind_item(scope_t *values, const frame_t *frame, const export_file_t *file,
                      const code_t *item) {
    scope_add(values, "name", "%s", item->name);
    bind_capitals(values, "NAME", item->name);
    const bool is_alone = file->count == 1;
    scope_add(values, "PREFIX", is_alone ? "" : "%s_", scope_find(values, "NAME")->items[0]);
    scope_add(values, "number", is_alone ? "" : "%td", item - file->items + 1);
    for (int i = 0; frame->has_item_helpers && i < item->routine_count; i++)
        flag_operations(values, &item->routines[i].program);
    scope_flag(values, "first", item == file->items);
    scope_flag(values, "fast", item->is_fast);
    bind_about(values, item, frame->width);
    for (int i = 0; i < item->bound_count; i++) {
        scope_add(values, "bound", "%s", item->bounds[i].name);
        scope_add(values, "bound_value", "%s", item->bounds[i].text);
        scope_add(values, "bound_meaning", "%s", item->bounds[i].meaning);
    }
    if (item->stored)
        bind_table(values, frame, item);
    if (frame->bind_item)
        frame->bind_item(values, file, item);
    for (int i = 0; i < item->sum_count; i++)
        bind_sum(scope_add_inner(values, "sums"), frame, item->sums[i], item->bits);
    for (int i = 0; i < item->routine_count; i++) {
        const routine_t *routine = item->routines + i;
        scope_t *inner = scope_add_inner(values, "routines");
        scope_add(inner, "function", "%s", routine->name);
        bind_joined(inner, "member", is_alone ? "" : item->name, routine->name, !is_alone);
        add_wrapped(inner, "doc", routine->description, frame->width);
        if (frame->bind_routine)
            frame->bind_routine(inner, item, routine);
        print_program(inner, "body", frame->spelling, &routine->program);
    }
}

void frame_bind(scope_t *values, const frame_t *frame, const export_file_t *file) {
    const code_t *const end = file->items + file->count;
    scope_add(values, "version", "%s", ERFFIT_VERSION_TEXT);
    scope_add(values, "command", "%s", file->command);
    scope_add(values, "module", "%s", file->module);
    scope_add_lines(values, "opening", opening, values);
    bind_by_type(values, frame->by_type, frame->by_type_count, file->items->bits);
    if (!scope_find(values, "real"))
        scope_add(values, "real", "%s", type_name(file->items->bits));
    scope_flag(values, "single", file->items->bits == FLOAT_BITS);
    scope_flag(values, "vectors", !file->is_scalar);
    for (const code_t *item = file->items; item < end; item++) {
        scope_flag(values, "computes", item->routine_count > 0);
        scope_flag(values, "has_table", item->stored);
        for (int i = 0; !frame->has_item_helpers && i < item->routine_count; i++)
            flag_operations(values, &item->routines[i].program);
    }
    for (const code_t *item = file->items; item < end; item++)
        bind_item(scope_add_inner(values, "items"), frame, file, item);
}

void write_export(FILE *stream, const export_file_t *file) {
    const exporter_t *language = file->language;
    if (language->write) {
        language->write(stream, file);
        return;
    }
    scope_t values = {0};
    frame_bind(&values, language->frame, file);
    template_write(stream, language->frame->text, &values);
    scope_clear(&values);
}
