#include "format/table.h"

#include <string.h>
#include <strings.h>

#include "format/forms.h"
#include "format/text.h"
#include "model/number.h"

#define PAPER_PREFIX "paper:"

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

/* Reads decoded text, and releases it. */
static erffit_status read_text(table **out, char *text, erffit_message *message) {
    draft found;
    draft_init(&found);
    erffit_status status = table_read_json(&found, text, message);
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
