#include "format/export/keys.h"

#include <ctype.h>
#include <float.h>
#include <stdlib.h>
#include <string.h>

#include "model/number.h"

extern const char embedded_about_txt_in[];

enum { BOUND_DIGITS = 4, MAX_QUOTED = 1000 };

#define WORD_CHARACTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.,:/=+-"

/* Text that grows. Start from {0}, and release the bytes with flint_free. */
typedef struct {
    char *bytes;
    size_t length;
} line;

static void append(line *self, const char *text) {
    const size_t added = strlen(text);
    self->bytes = flint_realloc(self->bytes, self->length + added + 1);
    memcpy(self->bytes + self->length, text, added + 1);
    self->length += added;
}

/* Whatever is neither part of a word nor `allowed` becomes an octal escape. So no language finds
 * the end of a comment, a new line, a trigraph or a directive in it, and no shell a command. */
static void append_escaped(line *self, const char *text, const char *allowed) {
    for (size_t i = 0; text[i] && i < MAX_QUOTED; i++) {
        char piece[8];
        const bool is_safe = strchr(WORD_CHARACTERS, text[i]) || strchr(allowed, text[i]);
        snprintf(piece, sizeof piece, is_safe ? "%c" : "\\%03o", (unsigned char)text[i]);
        append(self, piece);
    }
    if (strlen(text) > MAX_QUOTED)
        append(self, "...");
}

/* A file's name, as a shell reads it back. */
static void append_operand(line *self, const char *name) {
    const bool is_word = !name[strspn(name, WORD_CHARACTERS)];
    const bool needs_escapes = name[strspn(name, WORD_CHARACTERS " ()")];
    append(self, is_word ? " " : needs_escapes ? " $'" : " '");
    append(self, name[0] == '-' && name[1] ? "./" : "");
    append_escaped(self, name, " ()");
    append(self, is_word ? "" : "'");
}

static void bind_commands(scope *values, const export_job *job, const export_item *item) {
    line remake = {0}, made_by = {0};
    append(&remake, "erffit export");
    for (size_t i = 0; i < job->count; i++)
        append_operand(&remake, job->items[i].source ? job->items[i].source : "TABLE");
    for (size_t i = 0; i < job->count; i++) {
        append(&remake, i ? "," : " --name ");
        append(&remake, job->items[i].name);
    }
    scope_add(values, "remake", "%s --lang %s%s%s%s", remake.bytes, job->language->name,
              job->type ? " --type " : "", job->type ? job->type : "", job->fast ? " --fast" : "");
    if (item->made_by && item->made_by[0]) {
        append_escaped(&made_by, item->made_by, " ()'");
        scope_add(values, "made_by", "%s", made_by.bytes);
    }
    flint_free(remake.bytes);
    flint_free(made_by.bytes);
}

void bind_number(scope *values, const char *key, double x, slong bits) {
    char text[NUMBER_TEXT_SIZE];
    number_shortest(text, x);
    for (int digits = 6; bits == FLOAT_BITS && digits <= FLT_DECIMAL_DIG; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, x);
        if ((double)strtof(text, NULL) == x)
            break;
    }
    scope_add(values, key, "%s%s", text, strpbrk(text, ".e") ? "" : ".0");
}

void bind_capitals(scope *values, const char *key, const char *name) {
    line capitals = {0};
    append(&capitals, name);
    for (char *letter = capitals.bytes; *letter; letter++)
        *letter = (char)toupper((unsigned char)*letter);
    scope_add(values, key, "%s", capitals.bytes);
    flint_free(capitals.bytes);
}

static void bind_bound(scope *values, const char *key, double bound) {
    char text[NUMBER_TEXT_SIZE];
    scope_add(values, key, "%s", number_ceiling(text, bound, BOUND_DIGITS));
}

char *max_error_text(char *text, const export_item *item) {
    return number_ceiling(text, kernel_total(&item->code, item->absolute), BOUND_DIGITS);
}

static void bind_stored(scope *values, const char *key, const arb_t x, slong bits) {
    if (bits <= DOUBLE_BITS) {
        bind_number(values, key, ball_value(x), bits);
        return;
    }
    char *digits = number_digits(x, bits);
    scope_add(values, key, "%s", digits);
    flint_free(digits);
}

static void bind_table(scope *values, const export_item *item) {
    const table *stored = item->stored;
    const problem *task = &stored->problem;
    char text[NUMBER_TEXT_SIZE];
    scope_add(values, "name", "%s", item->name);
    bind_capitals(values, "NAME", item->name);
    scope_add(values, "terms", "%ld", task->terms);
    scope_add(values, "measure", "%s", task->error->name);
    scope_add(values, "formula", "%s", task->error->formula);
    scope_add(values, "from", "%s", number_shortest(text, task->from));
    scope_add(values, "to", "%s", number_shortest(text, task->to));
    bind_bound(values, "proved", stored->verdict.proved);
    bind_bound(values, "absolute", item->absolute);
    if (task->side != SIDE_BOTH)
        scope_add(values, "side", "%s", task->side == SIDE_UPPER ? "below" : "above");
    scope_flag(values, "upper", task->side == SIDE_UPPER);
    scope_flag(values, "keeps_side", task->side != SIDE_BOTH && stored->verdict.keeps_side);
    for (slong n = 0; n < task->terms; n++) {
        scope_add(values, "n", "%ld", n + 1);
        bind_stored(values, "k", stored->k + n, task->precision);
        bind_stored(values, "w", stored->w + n, task->precision);
    }
}

static void bind_kernel(scope *values, const export_item *item) {
    const kernel *code = &item->code;
    const slong bits = item->stored->problem.precision;
    for (slong n = 0; n < item->stored->problem.terms; n++) {
        bind_number(values, "rate", code->rates[n], bits);
        bind_number(values, "share", code->shares[n], bits);
    }
    bind_number(values, "slope", code->slope, bits);
    bind_number(values, "erf_slope", code->erf_slope, bits);
    bind_number(values, "tiny", code->tiny, bits);
    bind_number(values, "flat", code->flat, bits);
    bind_number(values, "vanish", code->vanish, bits);
    scope_flag(values, "compensated", code->is_compensated);
    scope_flag(values, "folded", code->is_folded);
    scope_flag(values, "guards_root", code->guards_root);

    char text[NUMBER_TEXT_SIZE];
    scope_add(values, "max_error", "%s", max_error_text(text, item));
    bind_bound(values, "rounding", code->rounding);
    bind_bound(values, "approximation", code->approximation);
    bind_bound(values, "max_crossing",
               kernel_total(code, item->stored->verdict.keeps_side ? 0 : item->absolute));
}

void bind_common(scope *values, const export_job *job, const export_item *item) {
    scope_add(values, "version", "%s", ERFFIT_VERSION_TEXT);
    scope_flag(values, "first", item == job->items);
    scope_flag(values, "last", item == job->items + job->count - 1);
    scope_flag(values, "single", item->stored->problem.precision == FLOAT_BITS);
    scope_flag(values, "fast", job->fast);
    bind_commands(values, job, item);
    bind_table(values, item);
    if (job->language->computes) {
        bind_kernel(values, item);
        scope_add_lines(values, "about", embedded_about_txt_in);
    }
}
