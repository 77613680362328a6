/* Any table that is read comes back the same from each form. */
#include "tests/fuzz/fuzz.h"

#include "format/table/table.h"
#include "model/target/registry.h"

static void require_round_trip(const table_t *source, output_format_t format) {
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    table_write(stream, source, format);
    fclose(stream);
    table_t *read;
    erffit_message message = {{0}};
    if (table_parse(&read, NULL, text, size, &message) != ERFFIT_OK)
        broken(message.text);
    const problem_t *a = &read->problem, *b = &source->problem;
    require(a->terms == b->terms && a->weights == b->weights && a->measure == b->measure);
    require(a->from == b->from && a->to == b->to && a->side == b->side);
    require(a->precision == b->precision);
    for (slong n = 0; n < a->terms; n++)
        require(arb_equal(read->k + n, source->k + n) && arb_equal(read->w + n, source->w + n));
    table_free(read);
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    table_t *read;
    erffit_message message = {{0}};
    const erffit_status status =
        table_parse(&read, size % 5 < TARGET_COUNT ? targets[size % 5] : NULL, (const char *)data,
                    size, &message);
    require_answer(status, &message);
    require((status == ERFFIT_OK) == (read != NULL));
    if (read) {
        read->verdict = (verdict_t){.max = 1, .proved = 1, .optimum_at_least = NAN};
        require_round_trip(read, (output_format_t)(size % (FORMAT_CSV + 1)));
    }
    table_free(read);
    return 0;
}
