#include "format/points.h"

#include <ctype.h>
#include <string.h>

#include "base/array.h"
#include "format/input/lists.h"
#include "format/input/sheet.h"

/* A total or a mean may be printed to three digits. */
#define SUMMARY_MISS 0.005

typedef enum { AT_TOP, IN_LIST, IN_SHEET, IN_ARRAY, AT_END } stage_t;

#define HINT "write t such as 1.5, -3/8, sqrt2 or inf"

static const names_t point_names = {{"tx", ""}, ""};

struct point_reader {
    text_reader_t *text;
    comments_t comments;
    size_t line;
    stage_t stage;
    size_t title_count, title_line; /* of the lines at the top that were passed over; the first */
    bool is_column;                 /* the last of them was a lone "t" */
    sheet_t *cells;
    bool has_point;  /* some t of the sheet has a decimal point */
    size_t sum_line; /* of its last row, if that t is the sum of those above; or 0 */
    lexer_t list;
    buffer_t array; /* the lines of a pasted array, which is read at the end */
    size_t array_line;
    double last_row_start; /* the first of the two numbers of the row before, or NaN */
    double sum;            /* of the points so far */
    size_t total;          /* how many those are */
    double *waiting;       /* the points of the last line, or of an array */
    size_t waiting_count, given;
    strays_t strays;
};

point_reader_t *points_new(FILE *stream) {
    point_reader_t *self = flint_calloc(1, sizeof *self);
    self->text = text_reader_new(stream);
    self->cells = sheet_new(&point_names);
    return self;
}

void points_free(point_reader_t *self) {
    text_reader_free(self->text);
    sheet_free(self->cells);
    flint_free(self->array.text);
    flint_free(self->waiting);
    flint_free(self->strays.all);
    flint_free(self);
}

erffit_status point_read(double *t, const char *text, erffit_message *message) {
    return number_read_double(t, text) ? ERFFIT_OK
                                       : refuse(message, "'%.40s' is not a number; " HINT, text);
}

static bool is_near(double t, double figure) {
    return isfinite(figure) && fabs(t - figure) <= SUMMARY_MISS * fabs(figure);
}

/* Notes a t of a column that may be its total, unless it is the 3 after 1 and 2. */
static void add_point(point_reader_t *self, double t) {
    self->waiting = array_grow(self->waiting, self->waiting_count, sizeof t);
    self->waiting[self->waiting_count++] = t;
    const bool is_sum = self->total > 1 && t != 0 && is_near(t, self->sum) && t != 3;
    self->sum_line = is_sum && (self->is_column || self->stage == IN_SHEET) ? self->line : 0;
    self->sum += t;
    self->total++;
}

/* Hands over the numbers of a line that holds no point. */
static void pass_over(point_reader_t *self, const char *line) {
    stray_add_text(strays_start(&self->strays, "", 0), line, self->line);
}

/* The next token that is not a separator or a bracket. Round brackets are tokens: in accounts,
 * (1.5) is negative. */
static token_t next_word(lexer_t *lexer) {
    token_t token;
    do
        token = lexer_next(lexer);
    while (token.kind == TOKEN_SEPARATOR ||
           ((token.kind == TOKEN_OPEN || token.kind == TOKEN_CLOSE) && !token_is(&token, "(|)")));
    return token;
}

/* Whether a line without comments starts an array that was pasted from a program. */
static bool starts_array(const char *line) {
    lexer_t lexer = {0};
    lexer_start_line(&lexer, line);
    token_t last = lexer_next(&lexer);
    const bool may_be_series = skip_any(line, "0    ") && is_number(line + 1); /* of pandas */
    if (last.kind == TOKEN_PROMPT || may_be_series ||
        (token_is(&last, "(") && strchr(line, ',') && strchr(line, '.')))
        return true;
    bool has_label = false, has_sign = false;
    for (token_t next; last.kind != TOKEN_END; last = next) {
        next = lexer_next(&lexer);
        has_label = has_label || label_of(&last, &point_names).role != ROLE_NONE;
        has_sign =
            has_sign || (has_label && (last.kind == TOKEN_EQUALS || last.kind == TOKEN_COLON));
        if ((last.kind == TOKEN_EQUALS || (last.kind == TOKEN_COLON && *line == '{')) &&
            next.kind == TOKEN_OPEN && !isalpha((unsigned char)next.start[1]))
            return true;
        /* Words after a number make the line a title: "t = 0 to 3". */
        if (has_sign && last.kind == TOKEN_NUMBER)
            return next.kind != TOKEN_WORD;
        if (is_constructor(&last) && next.kind == TOKEN_OPEN && next.is_joined)
            return true;
        if (has_sign && (next.kind == TOKEN_OPEN || next.kind == TOKEN_END) &&
            last.kind != TOKEN_WORD && last.kind != TOKEN_CLOSE)
            return true;
    }
    return false;
}

/* Takes the list labelled t, or else the only one. Single numbers under other names are settings.
 */
static erffit_status take_points(point_reader_t *self, lists_t *lists, erffit_message *message) {
    if (lists->count == 0)
        return refuse(message, "there are no points in it; " HINT);
    const list_t *best = lists->all, *end = lists->all + lists->count;
    for (const list_t *list = best + 1; list < end; list++)
        if (list->kind < best->kind ||
            (best->kind == LIST_NAMED && best->value.count < 2 && list->kind <= LIST_BARE))
            best = list;
    if (best->value.fault)
        return refuse_token(best->value.fault, best->value.cause, message);
    if (best->kind == LIST_IN_WORDS)
        return refuse_token(best->start, "stands among words; write out the points", message);
    for (const list_t *list = lists->all; list < end; list++)
        if (list != best &&
            (list->kind == LIST_BARE ||
             (list->kind == best->kind && (list->kind == LIST_LABELLED || list->value.count > 1))))
            return refuse_token(list->start, "starts a second list; keep one list of points",
                                message);
    lists_use(lists, best);
    block_t block = block_of(lists, best);
    const bool has_keys = block.items[0].number[1].token.kind == TOKEN_COLON;
    const bool is_series = skip_any(best->value.end->token.start, "dtype|name");
    if ((has_keys || !best->value.has_brackets) && block_drop_row_numbers(&block) && !has_keys &&
        !is_series)
        return refuse_token(
            best->start,
            "may be a row number or a point; add a header such as n,t, or give each point a line",
            message);
    if ((has_keys || is_series) && block.count == best->value.count)
        return refuse_token(best->start,
                            "starts rows that are not numbered 0, 1, 2; give the points alone",
                            message);
    if (block_has_groups(block))
        return refuse_token(best->start, "starts several lists; keep one list of points", message);
    for (size_t i = 0; i < block.count; i++) {
        if (block.items[i].number->has_comma)
            return refuse_token(
                block.items[i].number,
                "may be one number or two; write a decimal point, or a space after the comma",
                message);
        add_point(self, block.items[i].number->value);
    }
    return ERFFIT_OK;
}

/* Reads the lines that were kept as one array or, if a sheet has followed, as its title. */
static erffit_status read_array(point_reader_t *self, erffit_message *message) {
    const lines_t text = {self->array.text, self->array.text + self->array.length,
                          self->array_line - 1};
    lists_t lists;
    erffit_status status = lists_read(&lists, text, &point_names, message);
    if (status == ERFFIT_OK && self->stage == IN_ARRAY)
        status = take_points(self, &lists, message);
    if (status == ERFFIT_OK)
        lists_pass_over(&lists, &self->strays);
    lists_clear(&lists);
    return status;
}

/* Looks at a line at the top, without its comments, and moves on to the list where the points
 * begin. */
static void read_top(point_reader_t *self, const char *line, erffit_message *message) {
    lexer_t lexer = {0};
    lexer_start_line(&lexer, line);
    const token_t first = next_word(&lexer);
    if (is_idle_line(line) || first.kind == TOKEN_END)
        return;
    if (self->is_column || strchr("(+-." DIGITS, *first.start) || first.kind == TOKEN_NUMBER ||
        first.kind == TOKEN_FLAWED) {
        self->stage = IN_LIST;
        if (self->title_count > 0)
            message_warn(message,
                         "line %zu of the input is not a number, and was taken for a title",
                         self->title_line);
    } else {
        pass_over(self, line);
        self->is_column = token_is(&first, "t|x") && next_word(&lexer).kind == TOKEN_END;
        if (self->title_count == 0)
            self->title_line = self->line;
        self->title_count = self->is_column ? 0 : self->title_count + 1;
    }
}

/* Refuses 1,234.5, which would be read as two points. */
static erffit_status check_groups(const point_reader_t *self, const char *line,
                                  erffit_message *message) {
    for (const char *cell = line; *cell;) {
        const size_t length = strcspn(cell, ";\t\"");
        if (has_digit_groups(cell, length,
                             self->is_column || cell[length] == '"' || memchr(cell, ',', length)))
            return refuse(message,
                          "'%.*s' may be one number or several; write no comma or other mark "
                          "between thousands, "
                          "or give each a line",
                          (int)FLINT_MIN(length, 40), cell);
        cell += length + (cell[length] != '\0');
    }
    return ERFFIT_OK;
}

static erffit_status read_list_line(point_reader_t *self, const char *line,
                                    erffit_message *message) {
    lexer_start_line(&self->list, line);
    token_t word = next_word(&self->list);
    char text[QUOTE_SIZE];
    snprintf(text, sizeof text, "%.*s", (int)FLINT_MIN(word.length, sizeof text), word.start);
    if (word.kind == TOKEN_END || is_idle_line(line) ||
        (word.kind == TOKEN_WORD && self->total > 0 && names_total(text))) {
        pass_over(self, line);
        return ERFFIT_OK;
    }
    if (check_groups(self, line, message) != ERFFIT_OK)
        return ERFFIT_BAD_INPUT;
    const double start = is_whole(text) ? word.value : NAN;
    const bool takes_commas = self->is_column || strpbrk(line, ";\t");
    for (; word.kind != TOKEN_END; word = next_word(&self->list)) {
        if (word.kind != TOKEN_NUMBER)
            return refuse(message, "'%.*s' is not a number; " HINT,
                          (int)FLINT_MIN(FLINT_MAX(word.length, strcspn(word.start, " \t,;")), 40),
                          word.start);
        const bool is_digit_group = word.is_joined && word.start[-1] == ',' && *word.start == '0' &&
                                    strspn(word.start, DIGITS) > 1;
        if (is_digit_group ||
            (self->list.numeral.has_comma && !takes_commas && word.start[word.length] != '"'))
            return refuse(message,
                          "a comma between digits may be a decimal mark or part two numbers; "
                          "write a point, or a space after the comma, or t as the first line");
        add_point(self, word.value);
    }
    if (self->title_count > 0 && self->waiting_count > 1)
        return refuse(
            message,
            "it is not clear which numbers are t; name their column t, or put # before the title");
    const bool is_pair = self->waiting_count == 2;
    if (is_pair && self->total > 2 && self->total <= 6 && start <= 2 &&
        start == self->last_row_start + 1)
        return refuse(message,
                      "the rows start with %g and %g, which may be row numbers or points; add a "
                      "header such as n,t, or give each point a line",
                      start - 1, start);
    self->last_row_start = is_pair ? start : NAN;
    return ERFFIT_OK;
}

/* Takes the point of a sheet's row, unless the row is a total or a mean of those above. */
static erffit_status read_row(point_reader_t *self, erffit_message *message) {
    sheet_t *cells = self->cells;
    const char *cell = sheet_cell(cells, cells->key), *point = strchr(cell, '.');
    double t;
    if (self->total > 0 && names_total(sheet_first_cell(cells)))
        return ERFFIT_OK;
    if (point_read(&t, cell, message) != ERFFIT_OK)
        return ERFFIT_BAD_INPUT;
    const bool has_comma = cells->row.has_comma[cells->key];
    if (has_comma && self->has_point && *cell != '0' && point && strlen(point) == 4)
        return refuse(message, "t may have a comma between its thousands; write it without");
    self->has_point |= point && !has_comma;
    const bool is_sum = self->total > 1 && is_near(t, self->sum);
    const bool is_mean = self->total > 1 && is_near(t, self->sum / (double)self->total);
    if ((is_sum && record_has(&cells->row, names_total)) ||
        (is_mean && record_has(&cells->row, names_mean)))
        return ERFFIT_OK;
    add_point(self, t);
    for (size_t i = 0; i < cells->row.count; i++) {
        const char *name = i < cells->header.count ? cells->header.cells[i] : "";
        if (i != cells->key && role_of(&point_names, name) == ROLE_K)
            return refuse(message, "the header has both '%.40s' and '%.40s'; rename one of them",
                          cells->header.cells[cells->key], name);
        if (i != cells->key && !is_named(name, "value|reference|error")) /* as eval writes them */
            sheet_pass_over(cells, i, &self->strays);
    }
    return ERFFIT_OK;
}

static erffit_status read_line(point_reader_t *self, char *line, erffit_message *message) {
    erffit_status status = ERFFIT_OK;
    sheet_line_t kind = SHEET_OTHER;
    sheet_t *cells = self->cells;
    if (self->stage != IN_LIST)
        status = sheet_feed(cells, line, &kind, message);
    /* Code after an array may pass for a header, but has no number under it. */
    if (self->stage == IN_ARRAY &&
        (status != ERFFIT_OK || kind != SHEET_ROW || !is_number(sheet_cell(cells, cells->key)))) {
        cells->has_header &= !cells->has_begun;
        cells->has_begun = false;
        status = ERFFIT_OK;
        kind = SHEET_OTHER;
    }
    self->stage = cells->has_begun ? IN_SHEET : self->stage;
    if (status == ERFFIT_OK && kind == SHEET_ROW)
        status = read_row(self, message);
    if (status != ERFFIT_OK || self->waiting_count > 0 || kind == SHEET_PART)
        return text_at_line(status, self->line, message);
    comments_blank(&self->comments, line);
    if (self->stage == AT_TOP && starts_array(line)) {
        self->stage = IN_ARRAY;
        self->array_line = self->line;
    }
    if (self->stage == IN_ARRAY)
        buffer_add(&self->array, "%s%c", line, '\0');
    if (self->array.length > MAX_TEXT_SIZE)
        return refuse(message, "the array is larger than the limit of %d MiB", MAX_TEXT_MIB);
    if (self->stage == IN_SHEET)
        pass_over(self, line);
    if (self->stage == AT_TOP)
        read_top(self, line, message);
    return self->stage == IN_LIST
               ? text_at_line(read_list_line(self, line, message), self->line, message)
               : ERFFIT_OK;
}

static erffit_status finish(point_reader_t *self, erffit_message *message) {
    const sheet_t *cells = self->cells;
    const bool is_empty_sheet = cells->has_header && !sheet_is_spaced(cells) &&
                                !strpbrk(cells->header.cells[cells->key], DIGITS);
    if (self->stage == AT_TOP && self->title_count > 0 && !is_empty_sheet)
        return refuse(message, "line %zu: it is not a number, and none follows; " HINT,
                      self->title_line);
    if (self->array.text && read_array(self, message) != ERFFIT_OK)
        return ERFFIT_BAD_INPUT;
    self->stage = AT_END;
    if (self->sum_line > 0)
        message_warn(message,
                     "the last t, on line %zu, is the sum of the others, and was taken for a point",
                     self->sum_line);
    for (size_t i = 0; i < self->strays.count; i++)
        self->strays.all[i].is_accounted =
            self->strays.all[i].is_column && self->strays.all[i].counts_up;
    strays_warn(&self->strays, message);
    return cells->has_begun ? sheet_end(cells, message) : comments_end(&self->comments, message);
}

erffit_status points_read(point_reader_t *self, double *points, size_t *count,
                          erffit_message *message) {
    const size_t room = *count;
    erffit_status status = ERFFIT_OK;
    for (*count = 0; *count < room && status == ERFFIT_OK;) {
        if (self->given < self->waiting_count) {
            points[(*count)++] = self->waiting[self->given++];
            continue;
        }
        if (self->stage == AT_END)
            break;
        self->given = self->waiting_count = 0;
        char *line;
        if ((status = text_reader_next(self->text, &line, message)) != ERFFIT_OK)
            break;
        self->line++;
        status = line && self->title_count <= MAX_TITLE_LINES ? read_line(self, line, message)
                                                              : finish(self, message);
    }
    return status;
}
