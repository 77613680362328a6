#include "format/rows.h"

#include <math.h>
#include <string.h>

#include <csv.h>
#include <jansson.h>

#include "base/decimal.h"
#include "base/number.h"

enum { COLUMN_GAP = 2 };

static const char *const names[] = {"text", "json", "csv"};
const name_list_t format_names = {
    .noun = "format", .count = COUNT_OF(names), .names = names, .ignores_case = true};

/* Returns the length. */
static int put(FILE *stream, const char *text) {
    return (int)fwrite(text, 1, strlen(text), stream);
}

static void put_spaces(FILE *stream, int count) {
    static const char spaces[] = "                                ";
    for (const int most = sizeof spaces - 1; count > 0; count -= most)
        fwrite(spaces, 1, (size_t)FLINT_MIN(count, most), stream);
}

static const column_t *open_cell(rows_t *self) {
    const size_t index = self->cells % self->column_count;
    if (self->format == FORMAT_JSON) {
        put(self->stream, index > 0 ? ", \"" : self->cells > 0 ? ",\n  {\"" : "\n  {\"");
        put(self->stream, self->columns[index].name);
        put(self->stream, "\": ");
    } else if (index > 0 && self->format == FORMAT_CSV) {
        fputc(',', self->stream);
    } else if (index > 0) {
        put_spaces(self->stream, self->padding);
    }
    return self->columns + index;
}

static void close_cell(rows_t *self, int width) {
    const int spare = self->columns[self->cells % self->column_count].width - width;
    self->padding = COLUMN_GAP + (spare > 0 ? spare : 0);
    if (++self->cells % self->column_count == 0)
        fputc(self->format == FORMAT_JSON ? '}' : '\n', self->stream);
}

rows_t rows_begin(FILE *stream, output_format_t format, const column_t *columns,
                  size_t column_count) {
    rows_t self = {stream, format, columns, column_count, 0, 0};
    if (format == FORMAT_JSON)
        fputs("{\"rows\": [", stream);
    else
        for (size_t i = 0; i < column_count; i++)
            rows_text(&self, columns[i].name);
    return self;
}

static int print_number(const rows_t *self, const column_t *shape, double value) {
    char text[NUMBER_TEXT_SIZE];
    if (self->format == FORMAT_TEXT && shape->digits > 0 && isfinite(value))
        return put(self->stream, decimal_rounded(text, value, shape->digits));
    number_shortest(text, value);
    if (self->format == FORMAT_JSON && !isfinite(value))
        return fprintf(self->stream, "\"%s\"", text);
    /* As the integer -0, most JSON readers would lose the sign. */
    const bool negative_zero = self->format == FORMAT_JSON && strcmp(text, "-0") == 0;
    return put(self->stream, negative_zero ? "-0.0" : text);
}

void rows_number(rows_t *self, double value) {
    const column_t *shape = open_cell(self);
    close_cell(self, print_number(self, shape, value));
}

void rows_bound(rows_t *self, double value) {
    const int digits = self->columns[self->cells % self->column_count].digits;
    char text[NUMBER_TEXT_SIZE];
    if (self->format == FORMAT_TEXT && digits > 0 && isfinite(value))
        rows_text(self, number_ceiling(text, value, digits));
    else
        rows_number(self, value);
}

void rows_list(rows_t *self, const double *values, size_t count) {
    static const char *const marks[][3] = {
        [FORMAT_TEXT] = {"", ",", ""},
        [FORMAT_JSON] = {"[", ", ", "]"},
        [FORMAT_CSV] = {"\"", ",", "\""},
    };
    const char *const *mark = marks[self->format];
    const column_t *shape = open_cell(self);
    int width = put(self->stream, mark[0]);
    for (size_t i = 0; i < count; i++) {
        width += put(self->stream, i > 0 ? mark[1] : "");
        width += print_number(self, shape, values[i]);
    }
    fputs(mark[2], self->stream);
    close_cell(self, width);
}

void rows_centres(rows_t *self, arb_srcptr values, slong count) {
    if (count == 0) {
        rows_missing(self);
        return;
    }
    double *centres = flint_malloc((size_t)count * sizeof *centres);
    for (slong n = 0; n < count; n++)
        centres[n] = ball_value(values + n);
    rows_list(self, centres, (size_t)count);
    flint_free(centres);
}

static void print_json_text(FILE *stream, const char *text) {
    json_t *string = json_string(text);
    if (string)
        json_dumpf(string, stream, JSON_ENCODE_ANY);
    else /* it is not UTF-8 */
        fputs("null", stream);
    json_decref(string);
}

static void print_csv_text(FILE *stream, const char *text) {
    const size_t length = strlen(text);
    if (length > 0 && strchr("=+-@\t\r", text[0])) {
        /* Spreadsheets run such a cell, but not after an apostrophe. */
        char *guarded = flint_malloc(length + 2);
        snprintf(guarded, length + 2, "'%s", text);
        csv_fwrite(stream, guarded, length + 1);
        flint_free(guarded);
    } else if (strpbrk(text, ",;\"\t\r\n")) {
        csv_fwrite(stream, text, length);
    } else {
        fputs(text, stream);
    }
}

/* Control characters become spaces. Returns the width in characters. */
static int print_plain_text(FILE *stream, const char *text) {
    int width = 0;
    for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
        fputc(*at < 0x20 || *at == 0x7f ? ' ' : *at, stream);
        width += (*at & 0xc0) != 0x80;
    }
    return width;
}

void rows_text(rows_t *self, const char *text) {
    int width = 0;
    open_cell(self);
    if (self->format == FORMAT_JSON)
        print_json_text(self->stream, text);
    else if (self->format == FORMAT_CSV)
        print_csv_text(self->stream, text);
    else
        width = print_plain_text(self->stream, text);
    close_cell(self, width);
}

void rows_missing(rows_t *self) {
    static const char *const marks[] = {
        [FORMAT_TEXT] = "-", [FORMAT_JSON] = "null", [FORMAT_CSV] = ""};
    open_cell(self);
    close_cell(self, put(self->stream, marks[self->format]));
}

void rows_end(rows_t *self) {
    if (self->format == FORMAT_JSON)
        fputs("\n]}\n", self->stream);
}
