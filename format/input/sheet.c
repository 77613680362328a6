#include "format/input/sheet.h"

#include <string.h>

#include "base/buffer.h"

#define BLANKS " \t"

/* As delimiters: any run of blanks, and a run so wide that single spaces may stand in a cell. */
enum { SPACES = ' ', WIDE_SPACES = '\v' };

static void drop_cells(record_t *self) {
    while (self->count > 0)
        flint_free(self->cells[--self->count]);
    self->size = 0;
    self->is_complete = self->is_too_wide = false;
}

static void record_start(record_t *self, char delimiter) {
    drop_cells(self);
    csv_free(&self->parser);
    csv_init(&self->parser, CSV_REPALL_NL);
    csv_set_delim(&self->parser, (unsigned char)delimiter);
    csv_set_realloc_func(&self->parser, flint_realloc);
    csv_set_free_func(&self->parser, flint_free);
    csv_set_blk_size(&self->parser, 4096);
    self->delimiter = delimiter;
}

/* The only token of a cell, as in $k_n$ and \textbf{0.5}; or one of kind TOKEN_END. A comment or
 * LaTeX's end of a row may follow it. */
static token_t only_token(lexer_t *lexer, char *cell) {
    comments_blank(&(comments_t){0}, cell);
    lexer_start_line(lexer, cell);
    const token_t first = lexer_next(lexer);
    lexer_t ahead = *lexer;
    token_t next = lexer_next(&ahead);
    if (skip_any(next.start, "\\\\"))
        next = lexer_next(&ahead);
    return next.kind == TOKEN_END ? first : (token_t){.kind = TOKEN_END};
}

/* Replaces a cell by its number, spelled plainly, or by its word without LaTeX's markup. */
static char *spell_plainly(char *cell, bool *has_comma) {
    *has_comma = false;
    if (!cell[strspn(cell, DIGITS ".e-")] || strlen(cell) > 2 * (size_t)NUMBER_MAX_LENGTH ||
        skip_any(cell, "0x"))
        return cell;
    char *copy = text_copy(cell), *plain = NULL;
    lexer_t lexer = {.numeral.is_cell = true};
    const token_t token = only_token(&lexer, copy);
    if (token.kind == TOKEN_NUMBER) {
        plain = text_copy(lexer.numeral.text);
        *has_comma = lexer.numeral.has_comma;
    } else if (token.kind == TOKEN_WORD && strchr(cell, '\\')) {
        plain = text_copy(token.start);
        plain[token.length] = '\0';
    }
    flint_free(copy);
    flint_free(plain ? cell : NULL);
    return plain ? plain : cell;
}

/* A copy without the spaces around it, and without the marks that keep a cell as text in a
 * spreadsheet: '1.01 and ="1.01". A number is spelled plainly. */
static char *clean_cell(const char *text, size_t length, bool *has_comma) {
    while (length > 0 && strchr(BLANKS "\n\"'", text[length - 1]))
        length--;
    for (; length > 0 && strchr(BLANKS "\n\"'=", *text); length--)
        text++;
    char *cell = flint_calloc(length + 1, 1);
    if (length > 0)
        memcpy(cell, text, length);
    return spell_plainly(cell, has_comma);
}

static void add_cell(void *text, size_t length, void *context) {
    record_t *self = context;
    self->is_too_wide = self->is_too_wide || (self->count == MAX_COLUMNS && length > 0);
    if (self->count == MAX_COLUMNS)
        return;
    self->cells[self->count] = clean_cell(text, length, self->has_comma + self->count);
    self->count++;
}

static void end_record(int terminator, void *context) {
    (void)terminator;
    ((record_t *)context)->is_complete = true;
}

static void parse(record_t *self, const char *text, size_t length) {
    csv_parse(&self->parser, text, length, add_cell, end_record, self);
}

static bool is_spaced(char delimiter) {
    return delimiter == SPACES || delimiter == WIDE_SPACES;
}

/* libcsv takes one character as its delimiter, so each run of blanks is given to it as one.
 * Those within a number, as in 2.08 × 10^-1, part no cells. */
static void parse_spaced(record_t *self, const char *line) {
    for (line += strspn(line, BLANKS); *line;) {
        numeral_t number;
        number.is_in_run = number.ends_at_slash = number.is_cell = false;
        const char *end = numeral_read(&number, line);
        const size_t start = end ? (size_t)(end - line) : 0;
        const size_t length = start + strcspn(line + start, BLANKS);
        const size_t gap = strspn(line + length, BLANKS);
        parse(self, line, length);
        if (line[length + gap])
            parse(self, gap > 1 || line[length] == '\t' ? &self->delimiter : " ", 1);
        line += length + gap;
    }
}

/* False if the record grows too large. */
static bool record_feed(record_t *self, const char *line) {
    if (self->is_complete)
        drop_cells(self);
    const size_t length = strlen(line);
    self->size += length + 1;
    if (self->size > MAX_ROW_SIZE)
        return false;
    if (is_spaced(self->delimiter) || self->delimiter == '&') {
        char *copy = text_copy(line);
        comments_blank(&(comments_t){0}, copy);
        if (self->delimiter == '&')
            parse(self, copy, length);
        else
            parse_spaced(self, copy);
        flint_free(copy);
    } else {
        parse(self, line, length);
    }
    parse(self, "\n", 1);
    return !self->is_too_wide;
}

/* Whether the line, by itself, is a whole record. */
static bool record_read(record_t *self, char delimiter, const char *line) {
    record_start(self, delimiter);
    return record_feed(self, line) && self->is_complete;
}

sheet_t *sheet_new(const names_t *names) {
    sheet_t *self = flint_calloc(1, sizeof *self);
    self->names = names;
    return self;
}

void sheet_free(sheet_t *self) {
    drop_cells(&self->header);
    drop_cells(&self->row);
    csv_free(&self->header.parser);
    csv_free(&self->row.parser);
    flint_free(self);
}

bool is_idle_line(const char *line) {
    return line[strspn(line, BLANKS "\",;|+-=:_`")] == '\0' ||
           starts_comment(line + strspn(line, BLANKS));
}

/* Whether a cell opens more brackets than it closes, as a piece of a line of code does. */
static bool is_unbalanced(const char *cell) {
    int depth = 0;
    for (; *cell; cell++)
        depth += (strchr("([{", *cell) != NULL) - (strchr(")]}", *cell) != NULL);
    return depth > 0;
}

/* The key's column, or MAX_COLUMNS if these cells are no header. */
static size_t key_column(const sheet_t *self, const record_t *names) {
    size_t key = MAX_COLUMNS;
    /* Beyond an empty cell a spreadsheet may have notes. */
    for (size_t i = 0; i < names->count && (key == MAX_COLUMNS || *names->cells[i]); i++) {
        if (is_number(names->cells[i]) || strcmp(names->cells[i], "and") == 0 ||
            (names->delimiter == ',' && is_unbalanced(names->cells[i])))
            return MAX_COLUMNS;
        if (key == MAX_COLUMNS && role_of(self->names, names->cells[i]) == ROLE_K &&
            !strchr(names->cells[i], '='))
            key = i;
    }
    return key;
}

static bool take_header(sheet_t *self, const char *line) {
    static const char delimiters[] = {'\t', ';', '|', ',', '&', WIDE_SPACES, SPACES};
    /* "# k w" is a header in a comment, and "#,k,w" one whose first column is named "#". */
    if (*line == '#' && !strchr(",;\t|", line[1]))
        line += 1 + (line[1] == ' ');
    /* One name is a header only above the row names of pandas or R. */
    const bool leaves_room = *line == ' ' || *line == '"';
    for (size_t i = 0; i < sizeof delimiters; i++) {
        if (record_read(&self->row, delimiters[i], line) &&
            key_column(self, &self->row) < MAX_COLUMNS &&
            (self->row.count > 1 || (leaves_room && delimiters[i] == SPACES))) {
            record_read(&self->header, delimiters[i], line);
            self->key = key_column(self, &self->header);
            self->is_indented = *line == ' ';
            return true;
        }
    }
    return false;
}

bool sheet_is_spaced(const sheet_t *self) {
    return is_spaced(self->header.delimiter);
}

/* Blanks a comment that starts the line. But where the first column holds text, a line with a
 * number in the key's column may be a row. "% changed,0.2,0.9" and "#2,0.2,0.9" are taken for rows.
 */
static void drop_comment(sheet_t *self, char *line, erffit_message *message) {
    const record_t *header = &self->header;
    char *start = line + strspn(line, BLANKS);
    const char mark = *start, *rest = skip_any(start, "#|%|!|//|/*|(*|<!--");
    if (rest && !self->comments.open && self->has_header && header->delimiter != '&' &&
        role_of(self->names, header->cells[0]) == ROLE_NONE &&
        !is_named(header->cells[0], "n|i|index")) {
        *start = '_';
        const bool fits = record_read(&self->row, header->delimiter, line) &&
                          is_number(sheet_cell(self, self->key));
        const bool is_row = fits && !sheet_is_spaced(self) && (mark == '#') == is_digit(*rest);
        record_start(&self->row, header->delimiter);
        *start = mark;
        if (fits)
            message_warn(message,
                         "line %zu: '%.40s' may be a row or a comment, and was taken for a %s",
                         self->comments.line + 1, line, is_row ? "row" : "comment");
        if (is_row)
            *start = '_';
    }
    comments_blank_row(&self->comments, line);
}

/* Between the rows of a LaTeX table stand rules and other commands. */
static bool is_markup(const sheet_t *self, const char *line) {
    return self->header.delimiter == '&' && !strchr(line, '&') &&
           !strchr(DIGITS, line[strspn(line, BLANKS "$")]);
}

/* Whether the line has a cell for each name of the header. pandas and R put a row name first, for
 * which the header has no cell; it is then given an empty one. */
static bool fits_header(sheet_t *self, char delimiter, const char *line) {
    record_t *header = &self->header;
    if (!record_read(&self->row, delimiter, line))
        return false;
    const bool has_row_name =
        !(header->count == 1 && strpbrk(line, ",;")) && self->row.count == header->count + 1 &&
        ((self->is_indented && is_spaced(delimiter)) || skip_any(line, "\"1\""));
    if (self->row.count != header->count + has_row_name || self->row.count == 1 ||
        !is_number(sheet_cell(self, self->key + has_row_name)))
        return false;
    if (has_row_name) {
        memmove((void *)(header->cells + 1), (void *)header->cells,
                header->count++ * sizeof(char *));
        header->cells[0] = text_copy("");
        self->key++;
    }
    header->delimiter = delimiter;
    return true;
}

bool record_has(const record_t *self, bool (*is_wanted)(const char *cell)) {
    for (size_t i = 0; i < self->count; i++)
        if (is_wanted(self->cells[i]))
            return true;
    return false;
}

static bool has_space(const char *cell) {
    return strchr(cell, ' ');
}

static bool begins_rows(sheet_t *self, const char *line) {
    const bool is_comment = starts_comment(line + strspn(line, BLANKS));
    if (is_idle_line(line) && (!is_comment || (self->has_header && !sheet_is_spaced(self))))
        return false;
    const char *sign = strrchr(line, '='); /* "t =" labels what is under it */
    if (!(sign && !*skip_blanks(sign + 1)) && take_header(self, line)) {
        self->has_header = true;
        return false;
    }
    if (is_comment || !self->has_header || is_markup(self, line))
        return false;
    /* Any title has words with spaces between, so here the first row must bear the header out. */
    if (sheet_is_spaced(self))
        self->has_header =
            fits_header(self, self->header.delimiter, line) ||
            (!record_has(&self->header, has_space) && fits_header(self, SPACES, line));
    else if (skip_any(line, "\"1\"") && !strchr(line + 3, '"') && strchr(line, '.'))
        fits_header(self, self->header.delimiter, line);
    record_start(&self->row, self->header.delimiter);
    return self->has_header;
}

static bool is_within_quotes(const record_t *row) {
    return row->size > 0 && !row->is_complete;
}

bool names_total(const char *name) {
    return is_named(name, "max error|largest error|grand "
                          "total|totals|totale|totaal|total|summe|summa|suma|sum|somme|soma|"
                          "gesamt|razem|Итого|Всего|合計|合计|总计|Σ");
}

bool names_mean(const char *name) {
    return is_named(name, "mean|average|avg|mittelwert|moyenne|media|promedio");
}

const char *sheet_first_cell(const sheet_t *self) {
    size_t first = 0;
    while (first < self->row.count && !self->row.cells[first][0])
        first++;
    return sheet_cell(self, first);
}

static erffit_status read_row(sheet_t *self, const char *line, sheet_line_t *kind,
                              erffit_message *message) {
    record_t *row = &self->row;
    if (!record_feed(row, line))
        return refuse(message, "the row is past the limit of %d columns or %d MiB; shorten it",
                      MAX_COLUMNS, MAX_ROW_SIZE >> 20);
    *kind = row->is_complete ? SHEET_ROW : SHEET_PART;
    if (!row->is_complete)
        return ERFFIT_OK;
    size_t filled = row->count;
    while (filled > 0 && !row->cells[filled - 1][0])
        filled--;
    const size_t named = self->header.count;
    const bool is_loose = sheet_is_spaced(self) || row->delimiter == '&';
    /* Words under a first column of numbers are a caption or a total. */
    if (is_loose && row->count != named && !holds_figures(sheet_first_cell(self)) &&
        (row->count == 1 || self->key == 0 ||
         role_of(self->names, self->header.cells[0]) == ROLE_W ||
         is_named(self->header.cells[0], "|n|i|j|k|m") || names_total(sheet_first_cell(self)))) {
        *kind = SHEET_OTHER;
        return ERFFIT_OK;
    }
    /* A remark to the right does no harm, unless a decimal comma may have split the key. */
    if (is_loose ? row->count != named && filled > 0
                 : filled > named && !strchr(sheet_cell(self, self->key), '.'))
        return refuse(message, "the row has %zu cells and the header %zu; %s", row->count, named,
                      row->delimiter == ',' ? "write decimal points, or quote a decimal comma"
                                            : "give each column one name and one value");
    /* In "1,23" the comma may be a decimal mark, unless the second column is one of whole numbers.
     */
    const char *key = sheet_cell(self, self->key), *next = sheet_cell(self, self->key + 1);
    const char *name = self->key + 1 < named ? self->header.cells[self->key + 1] : "n";
    if (row->delimiter == ',' && is_whole(key + (*key == '-')) && is_whole(next) &&
        (!*name ||
         (*self->names->letters[ROLE_K] == 'k' && next[1] && !is_named(name, "n|precision_bits"))))
        return refuse(message,
                      "'%.20s,%.20s' may be one number or two cells; write a decimal point, or "
                      "quote a decimal comma",
                      key, next);
    return ERFFIT_OK;
}

erffit_status sheet_feed(sheet_t *self, const char *line, sheet_line_t *kind,
                         erffit_message *message) {
    *kind = SHEET_OTHER;
    if (self->has_begun && is_within_quotes(&self->row)) {
        self->comments.line++;
        return read_row(self, line, kind, message);
    }
    char *text = text_copy(line);
    erffit_status status = ERFFIT_OK;
    drop_comment(self, text, message);
    self->has_begun = self->has_begun || begins_rows(self, text);
    if (self->has_begun && !is_idle_line(text) && !is_markup(self, text) &&
        !(sheet_is_spaced(self) && strstr(text, " rows x ")))
        status = read_row(self, text, kind, message);
    flint_free(text);
    return status;
}

void sheet_pass_over(sheet_t *self, size_t column, strays_t *strays) {
    const char *name = column < self->header.count ? self->header.cells[column] : "";
    const char *cell = self->row.cells[column];
    /* pandas and R put the names of the rows in a first column without a header. */
    if (!strpbrk(cell, DIGITS) || (column == 0 && !*name && is_whole(cell)))
        return;
    if (self->groups[column] == 0) {
        strays_start(strays, name, strlen(name))->is_column = true;
        self->groups[column] = strays->count;
    }
    stray_add_text(strays->all + self->groups[column] - 1, cell, self->comments.line);
}

erffit_status sheet_end(const sheet_t *self, erffit_message *message) {
    if (is_within_quotes(&self->row))
        return refuse(message, "the text ends within a quoted cell; close the quotes");
    return comments_end(&self->comments, message);
}

const char *sheet_cell(const sheet_t *self, size_t column) {
    return column < self->row.count ? self->row.cells[column] : "";
}
