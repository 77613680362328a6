#include "format/table.h"

#include <string.h>
#include <strings.h>

#include "format/forms.h"
#include "format/text.h"
#include "model/number.h"

#define PAPER_PREFIX "paper:"

enum { MAX_LINES = 2000000 }; /* a spreadsheet may save all of its 1,048,576 rows */

extern const char embedded_paper_1_json[], embedded_paper_2_json[], embedded_paper_3_json[],
    embedded_paper_half_json[], embedded_paper_4_json[];

static const struct {
    const char *name, *text;
} paper_tables[] = {
    {"1", embedded_paper_1_json},       {"2", embedded_paper_2_json}, {"3", embedded_paper_3_json},
    {"half", embedded_paper_half_json}, {"4", embedded_paper_4_json},
};

char *coefficient_text(const arb_t x, slong bits) {
    return bits > DOUBLE_BITS ? number_digits(x, bits)
                              : number_shortest(flint_malloc(NUMBER_TEXT_SIZE), ball_value(x));
}

void table_write(FILE *stream, const table *self, output_format format) {
    static void (*const writers[])(FILE *, const table *) = {[FORMAT_TEXT] = table_write_text,
                                                             [FORMAT_JSON] = table_write_json,
                                                             [FORMAT_CSV] = table_write_csv};
    writers[format](stream, self);
}

char *lines_next(lines *self) {
    if (self->next == self->end)
        return NULL;
    char *line = self->next;
    self->next += strlen(line) + 1;
    self->number++;
    return line;
}

/* An object or a list of objects, as against a list of numbers in brackets or braces. */
static bool is_json(const char *text) {
    text += strspn(text, " \t\n[");
    if (*text++ != '{')
        return false;
    text += strspn(text, " \t\n");
    return !*text || !strchr("{.0123456789", *text);
}

/* Blanks the lines that come along when a table is copied from a page or from code. */
static void blank_wrapping(char *text) {
    while (*(text += strspn(text, " \t\n"))) {
        const size_t length = strcspn(text, "\n");
        if (strncmp(text, "```", 3) == 0 || strncmp(text, "//", 2) == 0)
            memset(text, ' ', length);
        text += length;
    }
}

static erffit_status read_form(draft *found, char *text, erffit_message *message) {
    blank_wrapping(text);
    if (is_json(text))
        return table_read_json(found, text, message);
    const lines all = {text, text + strlen(text), 0};
    for (size_t count = 0; text_cut_line(&text);)
        if (++count > MAX_LINES)
            return refuse(message, "it has more than the limit of %d lines; is it a table?",
                          MAX_LINES);
    bool has_header = false;
    erffit_status status = table_read_labels(found, all, message);
    if (status == ERFFIT_OK)
        status = table_read_csv(found, all, &has_header, message);
    return status == ERFFIT_OK && !has_header ? table_read_list(found, all, message) : status;
}

/* Reads decoded text, and releases it. */
static erffit_status read_text(table **out, char *text, erffit_message *message) {
    draft found;
    draft_init(&found);
    erffit_status status = read_form(&found, text, message);
    flint_free(text);
    if (status == ERFFIT_OK)
        status = draft_finish(out, &found, message);
    draft_clear(&found);
    return status;
}

erffit_status table_parse(table **out, const char *bytes, size_t size, erffit_message *message) {
    *out = NULL;
    char *text;
    const erffit_status status = text_decode(&text, bytes, size, message);
    return status == ERFFIT_OK ? read_text(out, text, message) : status;
}

static erffit_status add_list(draft *found, role kind, const char *text, erffit_message *message) {
    for (size_t n = 1;; n++) {
        char item[NUMBER_MAX_LENGTH + 2];
        const size_t length = strcspn(text, ",");
        snprintf(item, sizeof item, "%.*s", (int)FLINT_MIN(length, sizeof item), text);
        if (draft_add(found, kind, item, NO_INDEX, message) != ERFFIT_OK)
            return refuse(message, "term %zu: %s", n, message ? message->text : "");
        if (!text[length])
            return ERFFIT_OK;
        text += length + 1;
    }
}

erffit_status table_from_lists(table **out, const char *k, const char *w, erffit_message *message) {
    *out = NULL;
    draft found;
    draft_init(&found);
    erffit_status status = add_list(&found, ROLE_K, k, message);
    if (status == ERFFIT_OK && w && strcmp(w, weights_name(WEIGHTS_EQUAL)) != 0)
        status = add_list(&found, ROLE_W, w, message);
    if (status == ERFFIT_OK)
        status = draft_finish(out, &found, message);
    draft_clear(&found);
    return status;
}

static erffit_status load_paper(table **out, const char *name, erffit_message *message) {
    for (size_t i = 0; i < COUNT_OF(paper_tables); i++)
        if (strcasecmp(name, paper_tables[i].name) == 0)
            return table_parse(out, paper_tables[i].text, strlen(paper_tables[i].text), message);
    return refuse(message,
                  "the paper has no table '%.40s'; use paper:1, paper:2, paper:3, paper:half or "
                  "paper:4",
                  name);
}

erffit_status table_load(table **out, const char *name, erffit_message *message) {
    *out = NULL;
    if (strncasecmp(name, PAPER_PREFIX, strlen(PAPER_PREFIX)) == 0)
        return load_paper(out, name + strlen(PAPER_PREFIX), message);
    char *text;
    erffit_status status = text_load(&text, name, message);
    if (status == ERFFIT_OK)
        status = read_text(out, text, message);
    return text_in_file(status, name, message);
}
