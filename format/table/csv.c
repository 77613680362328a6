/* A table in CSV.
 *
 * Every row repeats the problem and the stated error, so that sorting the rows loses nothing.
 * Spreadsheets cut numbers to 15 digits or fewer but leave text alone, so each coefficient is
 * there a second time, in hexadecimal. */
#include "format/table/forms.h"

#include <ctype.h>
#include <float.h>
#include <string.h>
#include <strings.h>

#include <mpfr.h>

#include "base/buffer.h"
#include "format/input/sheet.h"

static void put_decimal(FILE *stream, const arb_t x, slong bits) {
    char *text = coefficient_text(x, bits);
    fprintf(stream, ",%s", text);
    flint_free(text);
}

static void put_exact(FILE *stream, const arb_t x) {
    char text[MAX_BITS / 4 + NUMBER_TEXT_SIZE];
    mpfr_t exact;
    mpfr_init2(exact, MAX_BITS);
    arf_get_mpfr(exact, arb_midref(x), MPFR_RNDN);
    mpfr_snprintf(text, sizeof text, "%Ra", exact);
    fprintf(stream, ",%s", text);
    mpfr_clear(exact);
}

static void put_header(FILE *stream, const target_t *target) {
    const char *first = role_name(target, role_in_place(target, 0)),
               *second = role_name(target, role_in_place(target, 1));
    fprintf(stream, "n,%s,%s%s", first, second, target->has_partition ? ",lower,upper,place" : "");
    for (field_t which = 0; which < FIELD_COUNT; which++)
        if (field_applies(which, target))
            fprintf(stream, ",%s", field_names[which].column);
    fprintf(stream, ",%s_exact,%s_exact\n", first, second);
}

/* The cells that every row repeats, each after a comma. Release the text with flint_free. */
static char *field_cells(const table_t *self) {
    const problem_t *problem = &self->problem;
    const verdict_t *known = &self->verdict;
    char text[7][NUMBER_TEXT_SIZE];
    const char *const cells[FIELD_COUNT] = {
        [FIELD_TARGET] = problem->target->name,
        [FIELD_VERSION] = number_shortest(text[0], problem->target->table_version),
        [FIELD_EXACT_AT_ZERO] = problem->exact_at_zero ? "yes" : "no",
        [FIELD_WEIGHTS] = weights_name(problem->weights),
        [FIELD_ERROR] = problem->measure->name,
        [FIELD_FROM] = number_shortest(text[1], problem->from),
        [FIELD_TO] = number_shortest(text[2], problem->to),
        [FIELD_SIDE] = side_name(problem->side),
        [FIELD_PRECISION] = number_shortest(text[3], (double)problem->precision),
        [FIELD_STATUS] = grade_name(known->grade),
        [FIELD_MAX] = number_shortest(text[4], known->max),
        [FIELD_PROVED] = number_above(text[5], known->proved),
        [FIELD_OPTIMUM] =
            isnan(known->optimum_at_least) ? "" : number_below(text[6], known->optimum_at_least),
    };
    buffer_t all = {0};
    for (field_t which = 0; which < FIELD_COUNT; which++)
        if (field_applies(which, problem->target))
            buffer_add(&all, ",%s", cells[which]);
    return all.text;
}

void table_write_csv(FILE *stream, const table_t *self) {
    const problem_t *problem = &self->problem;
    const bool rates_first = target_rates_lead(problem->target);
    arb_srcptr first = rates_first ? self->k : self->w, second = rates_first ? self->w : self->k;
    char text[2][NUMBER_TEXT_SIZE], *fields = field_cells(self);
    put_header(stream, problem->target);
    interval_t *intervals = problem->target->has_partition ? table_intervals(self) : NULL;
    for (slong n = 0; n < problem->terms; n++) {
        fprintf(stream, "%ld", n + 1);
        put_decimal(stream, first + n, problem->precision);
        put_decimal(stream, second + n, problem->precision);
        if (intervals)
            fprintf(stream, ",%s,%s,%s", number_shortest(text[0], intervals[n].lower),
                    number_shortest(text[1], intervals[n].upper), place_name(intervals[n].place));
        fputs(fields, stream);
        put_exact(stream, first + n);
        put_exact(stream, second + n);
        fputc('\n', stream);
    }
    flint_free(intervals);
    flint_free(fields);
}

/* How far a spreadsheet moves a number when it saves what it shows: a k keeps 8 decimals, and a
 * small weight or an error 3 digits. */
static const double most_cut[] = {[ROLE_K] = 5e-9, [ROLE_W] = 1e-7};
/* Coefficients of any size keep 5 digits at least. */
#define MOST_RELATIVE_CUT 1e-4
#define MOST_LEEWAY 0.005

/* The columns that are read: the fields of a draft, the two lists, their twins and n. */
enum {
    TERMS = FIELD_COUNT,
    TWINS = TERMS + ROLE_NONE,
    INDEX = TWINS + ROLE_NONE,
    USE_COUNT,
    ABSENT = MAX_COLUMNS
};

typedef struct {
    draft_t *found;
    sheet_t *cells;
    size_t columns[USE_COUNT];
    bool is_known[MAX_COLUMNS];
    char *stated[FIELD_COUNT]; /* as the first row that has them gives them */
    double weight;             /* of the terms so far */
} reader_t;

static const target_t *target_of(const reader_t *self) {
    return self->found->problem.target;
}

static const char *cell_for(const reader_t *self, size_t use) {
    return sheet_cell(self->cells, self->columns[use]);
}

/* What a column of that name holds, or USE_COUNT. */
static size_t use_of(const reader_t *self, const char *name) {
    for (role_t kind = ROLE_K; kind <= ROLE_W; kind++) {
        if (role_of(&self->found->names, name) == kind)
            return TERMS + kind;
        if (tolower((unsigned char)*name) == *role_name(target_of(self), kind) &&
            is_named(name + 1, "exact"))
            return TWINS + kind;
    }
    for (field_t which = 0; which < FIELD_COUNT; which++)
        if (field_applies(which, target_of(self)) && is_named(name, field_names[which].column))
            return which;
    return USE_COUNT;
}

/* The column n, or a first one named i, j, k or m. Where there is an N or M too, that counts the
 * terms. */
static size_t find_index(const reader_t *self) {
    const record_t *header = &self->cells->header;
    size_t index = ABSENT;
    for (size_t i = 0; i < header->count; i++)
        if (!self->is_known[i] &&
            is_named(header->cells[i], i == 0 || index == 0 ? "n|i|j|k|m" : "n") &&
            (index == ABSENT ||
             (strpbrk(header->cells[index], "NMK") && !strpbrk(header->cells[i], CAPITALS))))
            index = i;
    return index;
}

/* Whether a name has a factor in brackets after it, as in "a (×10^-3)" and "b [1e3]". */
static bool has_scale(const char *name) {
    for (const char *at = strpbrk(name, "(["); at && *at; at++)
        if (skip_any(at, "10^|1e|1000|\\times|×|x1|x 1|*1|%"))
            return true;
    return false;
}

static erffit_status find_columns(reader_t *self, erffit_message *message) {
    char *const *names = self->cells->header.cells;
    for (size_t use = 0; use < USE_COUNT; use++)
        self->columns[use] = ABSENT;
    erffit_status status = ERFFIT_OK;
    for (size_t i = 0; i < self->cells->header.count; i++) {
        const size_t use = use_of(self, names[i]);
        self->is_known[i] = use < USE_COUNT || is_named(names[i], "lower|upper|interval");
        if (use == USE_COUNT)
            continue;
        if (self->columns[use] != ABSENT)
            status = refuse(message, "the header has both '%.40s' and '%.40s'; rename one of them",
                            names[self->columns[use]], names[i]);
        /* The sum of a partition shows whether its weights are scaled. */
        if ((use == TERMS + ROLE_K ||
             (use == TERMS + ROLE_W && !draft_has_partition(self->found))) &&
            has_scale(names[i]))
            status = refuse(message, "the header '%.40s' scales its column; write out the numbers",
                            names[i]);
        self->columns[use] = i;
    }
    self->columns[INDEX] = find_index(self);
    self->found->is_named[ROLE_K] = true;
    self->found->is_named[ROLE_W] = self->columns[TERMS + ROLE_W] != ABSENT;
    /* "k values" is a title, though it splits like a header. */
    if (status != ERFFIT_OK || self->cells->header.delimiter != ' ' ||
        self->columns[INDEX] != ABSENT || self->found->is_named[ROLE_W] ||
        (self->cells->header.count == 2 && self->is_known[0] && self->is_known[1]))
        self->found->layout = LAYOUT_FIELDS;
    return status;
}

static erffit_status read_field(reader_t *self, field_t which, erffit_message *message) {
    const char *cell = cell_for(self, which), *first = self->stated[which];
    double here, there;
    if (!*cell || (first && (strcasecmp(cell, first) == 0 ||
                             (number_read_double(&here, cell) &&
                              number_read_double(&there, first) && here == there))))
        return ERFFIT_OK;
    if (first)
        return refuse(message, "%s is '%.40s' here but '%.40s' above; keep one table in a file",
                      field_names[which].column, cell, first);
    self->stated[which] = text_copy(cell);
    LOCAL(arb, figure);
    double unit;
    if (which >= FIELD_MAX && number_read(figure, &unit, cell)) {
        const double leeway = unit / 2 / ball_value(figure);
        if (leeway <= 1.001 * MOST_LEEWAY)
            self->found->claim.leeway = fmax(self->found->claim.leeway, leeway);
    }
    return draft_set(self->found, which, cell, message);
}

/* Takes the hexadecimal twin of the entry just read, if the entry is that number or what a
 * spreadsheet leaves of it. Any other change is the user's, and stands. */
static void restore(reader_t *self, role_t kind, erffit_message *message) {
    const char *cell = cell_for(self, TWINS + kind);
    entry_t *last = self->found->lists[kind].entries + self->found->lists[kind].count - 1;
    LOCAL(arb, exact, gap);
    if (!skip_any(cell, "0x|-0x") || !number_read(exact, NULL, cell)) {
        if (*cell)
            sheet_pass_over(self->cells, self->columns[TWINS + kind], &self->found->strays);
        return;
    }
    arb_sub(gap, exact, last->value, NUMBER_BITS);
    /* The last term allows for a program that held the number as a double. */
    const double size = fabs(ball_value(last->value));
    const double cut = draft_has_partition(self->found) ? most_cut[kind] : MOST_RELATIVE_CUT * size;
    const double allowed = (last->unit > 0 ? fmin(last->unit, cut) : cut) + 4 * DBL_EPSILON * size;
    const bool is_near = fabs(ball_value(gap)) <= allowed;
    const slong bits = self->found->problem.precision;
    number_round(gap, last->value, bits > 0 ? bits : DOUBLE_BITS, ARF_RND_NEAR);
    const char *name = role_name(target_of(self), kind);
    if (!arb_equal(gap, exact) && is_near && bits > 0)
        message_warn(message,
                     "%s had lost digits, as in a spreadsheet, and the column %s_exact restored "
                     "them; remove it to use the short numbers",
                     name, name);
    if (!arb_equal(gap, exact) && !is_near)
        message_warn(message, "some %s differs from its %s_exact, and was taken as edited", name,
                     name);
    if (is_near)
        arb_swap(last->value, exact);
}

/* Whether a row holds no term, but units, a total or a source. A row with a number n never does. */
static bool is_remark(const reader_t *self) {
    const draft_t *found = self->found;
    const char *k = cell_for(self, TERMS + ROLE_K), *w = cell_for(self, TERMS + ROLE_W);
    const char *first = sheet_first_cell(self->cells);
    if (is_whole(cell_for(self, INDEX)) || role_of(&found->names, k) == ROLE_K)
        return false;
    if (!holds_figures(k) && !holds_figures(w))
        return (found->is_named[ROLE_W] || !*k) && !is_number(first);
    if (found->lists[ROLE_K].count == 0)
        return false;
    double rate, weight;
    const bool has_rate = number_read_double(&rate, k), has_weight = number_read_double(&weight, w);
    const bool may_be_rate = has_rate ? is_useful_rate(target_of(self), rate) : holds_figures(k);
    if (names_total(first) || names_mean(first) ||
        (!may_be_rate && record_has(&self->cells->row, names_total)))
        return true;
    /* Once the weights of a partition sum to 1, no term is left. */
    if (draft_has_partition(found))
        return !may_be_rate && (is_useful_sum(target_of(self), self->weight) || !*k) &&
               (!has_rate || !has_weight || is_useful_sum(target_of(self), weight));
    /* Otherwise half a term is a remark if it lacks the n of the others, or starts with words. */
    return !(has_rate && has_weight) && (found->lists[ROLE_K].entries->spot.index != NO_INDEX ||
                                         ((first == k || first == w) && !holds_figures(first)));
}

static erffit_status read_row(reader_t *self, erffit_message *message) {
    draft_t *found = self->found;
    const record_t *row = &self->cells->row;
    if (role_of(&found->names, cell_for(self, TERMS + ROLE_K)) == ROLE_K)
        return refuse(message, "a second header starts here; of several tables, keep one");
    double n;
    const bool is_numbered =
        number_read_double(&n, cell_for(self, INDEX)) && n >= 0 && n < MAX_INDEX && n == floor(n);
    erffit_status status = ERFFIT_OK;
    for (field_t which = 0; which < FIELD_COUNT && status == ERFFIT_OK; which++)
        status = read_field(self, which, message);
    for (role_t kind = ROLE_K; kind <= ROLE_W && status == ERFFIT_OK; kind++) {
        const char *cell = cell_for(self, TERMS + kind);
        if (kind == ROLE_W && !*cell && found->lists[kind].count == 0 && draft_has_partition(found))
            continue; /* no weights at all mean equal ones */
        const spot_t spot = {.line = self->cells->comments.line,
                             .index = is_numbered ? (slong)n : NO_INDEX,
                             .has_comma = *cell && row->has_comma[self->columns[TERMS + kind]]};
        status = draft_add(found, kind, cell, spot, message);
        if (status == ERFFIT_OK)
            restore(self, kind, message);
    }
    const slong weights = found->lists[ROLE_W].count;
    if (status == ERFFIT_OK && weights > 0 && weights < found->lists[ROLE_K].count)
        return refuse(message, "this row has a weight, but the first has none; give all or none");
    if (status == ERFFIT_OK && weights > 0)
        self->weight += ball_value(found->lists[ROLE_W].entries[weights - 1].value);
    for (size_t i = 0; i < row->count; i++)
        if (!self->is_known[i] && !(i == self->columns[INDEX] && is_numbered))
            sheet_pass_over(self->cells, i, &found->strays);
    return status;
}

static erffit_status read_lines(reader_t *self, lines_t text, erffit_message *message) {
    draft_t *found = self->found;
    int titles = 0;
    for (char *line; (line = lines_next(&text));) {
        sheet_line_t kind;
        erffit_status status = sheet_feed(self->cells, line, &kind, message);
        if (!self->cells->has_begun) {
            titles += !is_idle_line(line) || strchr(line, '#');
            if (titles > MAX_TITLE_LINES ||
                (isdigit((unsigned char)line[strspn(line, " \t\"")]) && holds_likely_k(line)))
                return ERFFIT_OK;
            continue;
        }
        if (found->layout != LAYOUT_FIELDS && find_columns(self, message) != ERFFIT_OK)
            return ERFFIT_BAD_INPUT;
        if (found->layout != LAYOUT_FIELDS)
            return ERFFIT_OK;
        const bool is_term = kind == SHEET_ROW && status == ERFFIT_OK && !is_remark(self);
        if (is_term)
            status = read_row(self, message);
        if (status != ERFFIT_OK)
            return text_at_line(status, text.number, message);
        if (is_term || kind == SHEET_PART)
            memset(line, ' ', strlen(line));
    }
    return self->cells->has_begun ? sheet_end(self->cells, message) : ERFFIT_OK;
}

erffit_status table_read_csv(draft_t *found, lines_t text, erffit_message *message) {
    reader_t self = {.found = found, .cells = sheet_new(&found->names)};
    const erffit_status status = read_lines(&self, text, message);
    for (field_t which = 0; which < FIELD_COUNT; which++)
        flint_free(self.stated[which]);
    sheet_free(self.cells);
    return status;
}
