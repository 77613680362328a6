/* A table for people: the problem, the terms, and what is known of the error. Each line outside
 * the terms is a label and then its value, so the text reads back as the same table. */
#include "format/table/forms.h"

#include <inttypes.h>
#include <string.h>

#include "base/number.h"

#define LABEL "%-15s"

enum { ERROR_DIGITS = 6, BOUND_DIGITS = 7, MOST_NAMED = 6 };

static const char command_label[] = "made by", method_label[] = "method", note_label[] = "note";

static const char *const verdicts[] = {
    [GRADE_FEASIBLE] = "feasible",
    [GRADE_PRECISION_LIMITED] = "precision-limited",
    [GRADE_OPTIMAL] = "proved optimal",
};

/* Text from a file must not break the line or steer the terminal. */
static void put_foreign(FILE *stream, const char *text) {
    erffit_message clean;
    message_set(&clean, "%s", text);
    fprintf(stream, "%s%s", clean.text, strlen(text) >= sizeof clean.text ? "..." : "");
}

static void put_origin(FILE *stream, const origin_t *source) {
    if (source->command) {
        fprintf(stream, LABEL, command_label);
        put_foreign(stream, source->command);
        fputc('\n', stream);
    }
    if (!source->stopped[0] && source->evaluations == 0)
        return;
    fprintf(stream, LABEL, method_label);
    put_foreign(stream, source->method);
    if (source->evaluations > 0)
        fprintf(stream, ", %" PRIu64 " evaluations from seed %" PRIu64, source->evaluations,
                source->seed);
    fputs(source->stopped[0] ? ": " : "", stream);
    put_foreign(stream, source->stopped);
    fputc('\n', stream);
}

static void put_exactness(FILE *stream, const table_t *self) {
    const target_t *target = self->problem.target;
    const double miss = fabs(table_origin_error(self));
    char text[NUMBER_TEXT_SIZE];
    fprintf(stream, LABEL "yes: ", field_names[FIELD_EXACT_AT_ZERO].label);
    if (!table_meets_origin(self))
        fprintf(stream, "required, but the %s_n miss %g by %.3g\n", target->weight_name,
                target->weight_sum, miss);
    else
        fprintf(stream, "the %s_n sum to %g%s%s\n", target->weight_name, target->weight_sum,
                miss > 0 ? ", within " : "", miss > 0 ? number_ceiling(text, miss, 2) : "");
}

static void put_problem(FILE *stream, const table_t *self) {
    const problem_t *problem = &self->problem;
    char from[NUMBER_TEXT_SIZE], to[NUMBER_TEXT_SIZE];
    const target_t *target = problem->target;
    fprintf(stream, "%s with %ld term%s\n\n", target->form, problem->terms,
            problem->terms == 1 ? "" : "s");
    put_origin(stream, &self->origin);
    if (field_applies(FIELD_TARGET, target))
        fprintf(stream, LABEL "%s\n" LABEL "%d\n", field_names[FIELD_TARGET].label, target->name,
                field_names[FIELD_VERSION].label, target->table_version);
    if (field_applies(FIELD_WEIGHTS, target))
        fprintf(stream, LABEL "%s%s\n", field_names[FIELD_WEIGHTS].label,
                weights_name(problem->weights),
                table_origin_error(self) != 0 ? ": divided by their sum" : "");
    else /* Release 1.0 refuses this kind of weights. It would pass over the version, and might take
            b for k. */
        fprintf(stream, LABEL "%s_n: fitted, and not divided by their sum\n",
                field_names[FIELD_WEIGHTS].label, target->weight_name);
    if (problem->exact_at_zero)
        put_exactness(stream, self);
    fprintf(stream, LABEL "%s: %s\n", field_names[FIELD_ERROR].label, problem->measure->name,
            problem_formula(problem));
    fprintf(stream, LABEL "%s to %s\n", field_names[FIELD_FROM].label,
            number_shortest(from, problem->from), number_shortest(to, problem->to));
    if (problem->side != SIDE_BOTH)
        fprintf(stream, LABEL "%s: %s %s %s on the range\n", field_names[FIELD_SIDE].label,
                side_name(problem->side),
                self->verdict.keeps_side ? "proved never to be" : "NOT KEPT; it must never be",
                problem->side == SIDE_UPPER ? "below" : "above", target->function);
    fprintf(stream, LABEL, field_names[FIELD_PRECISION].label);
    if (problem->precision == DOUBLE_BITS || problem->precision == FLOAT_BITS)
        fputs(problem->precision == DOUBLE_BITS ? "double" : "float", stream);
    else
        fprintf(stream, "%ld bits", problem->precision);
    fputs(": each claim is for the binary numbers nearest to those printed\n", stream);
}

/* "1/3" for the stored number nearest to a third. Release it with flint_free. */
static char *weight_text(const arb_t w, slong bits) {
    const double parts = round(1 / ball_value(w));
    LOCAL(arb, reciprocal);
    arb_set_d(reciprocal, parts);
    arb_inv(reciprocal, reciprocal, NUMBER_BITS);
    number_round(reciprocal, reciprocal, bits, ARF_RND_NEAR);
    const bool is_fraction = parts > 1 && parts <= MAX_TERMS && arb_equal(reciprocal, w);
    if (!is_fraction)
        return coefficient_text(w, bits);
    char *text = flint_malloc(NUMBER_TEXT_SIZE);
    snprintf(text, NUMBER_TEXT_SIZE, "1/%.0f", parts);
    return text;
}

/* The intervals are NULL unless the target has a partition. */
static void put_terms(FILE *stream, const table_t *self, const interval_t *intervals) {
    static const char *const places[] = {[PLACE_BELOW] = "BELOW its interval",
                                         [PLACE_LOWER_EDGE] = "on the lower edge",
                                         [PLACE_INSIDE] = "inside",
                                         [PLACE_UPPER_EDGE] = "on the upper edge",
                                         [PLACE_ABOVE] = "ABOVE its interval"};
    const target_t *target = self->problem.target;
    const role_t left = role_in_place(target, 0), right = role_in_place(target, 1);
    const slong terms = self->problem.terms;
    char *(*texts)[2] = flint_malloc((size_t)terms * sizeof *texts);
    int left_width = 1, right_width = 1;
    double narrowest = 1;
    for (slong n = 0; n < terms; n++) {
        texts[n][ROLE_K] = coefficient_text(self->k + n, self->problem.precision);
        texts[n][ROLE_W] = weight_text(self->w + n, self->problem.precision);
        left_width = FLINT_MAX(left_width, (int)strlen(texts[n][left]));
        if (intervals) {
            right_width = FLINT_MAX(right_width, (int)strlen(texts[n][right]));
            narrowest = fmin(narrowest, intervals[n].upper - intervals[n].lower);
        }
    }
    /* Enough decimals to tell the edges of the narrowest interval apart. */
    const int decimals = (int)fmin(16, fmax(6, 3 - log10(narrowest)));
    const int n_width = snprintf(NULL, 0, "%ld", terms);
    fprintf(stream, "\n  %*s  %-*s  %-*s", n_width, "n", left_width, role_name(target, left),
            right_width, role_name(target, right));
    if (intervals)
        fprintf(stream, "  %-*s  place", 2 * decimals + (int)strlen("[1., 1.]"), "interval");
    for (slong n = 0; n < terms; n++) {
        fprintf(stream, "\n  %*ld  %-*s  %-*s", n_width, n + 1, left_width, texts[n][left],
                right_width, texts[n][right]);
        if (intervals)
            fprintf(stream, "  [%.*f, %.*f]  %s", decimals, intervals[n].lower, decimals,
                    intervals[n].upper, places[intervals[n].place]);
        flint_free(texts[n][ROLE_K]);
        flint_free(texts[n][ROLE_W]);
    }
    fputc('\n', stream);
    flint_free((void *)texts);
}

static void put_figures(FILE *stream, const table_t *self) {
    const verdict_t *known = &self->verdict;
    char text[NUMBER_TEXT_SIZE];
    fprintf(stream, "\n" LABEL "%.*e   measured, at t = %.6g\n", field_names[FIELD_MAX].label,
            ERROR_DIGITS - 1, known->max, known->at);
    fprintf(stream, LABEL "%s  no error on the range is larger\n", field_names[FIELD_PROVED].label,
            number_ceiling(text, known->proved, BOUND_DIGITS));
    if (known->optimum_at_least > 0)
        fprintf(stream, LABEL "%s  proved: no table of this problem%s does better\n",
                field_names[FIELD_OPTIMUM].label,
                number_floor(text, known->optimum_at_least, BOUND_DIGITS),
                self->problem.weights == WEIGHTS_FREE ? "" : " in the intervals");
}

static void put_outsiders(FILE *stream, const table_t *self, const interval_t *intervals) {
    slong count = 0;
    for (slong n = 0; n < self->problem.terms; n++) {
        if (!place_is_outside(intervals[n].place) || ++count > MOST_NAMED)
            continue;
        if (count == 1)
            fprintf(stream, LABEL, note_label);
        fprintf(stream, "%sk_%ld", count > 1 ? ", " : "", n + 1);
    }
    if (count > MOST_NAMED)
        fprintf(stream, " and %ld more", count - MOST_NAMED);
    if (count > 0)
        fputs(count == 1 ? " lies outside the interval that its weight gives\n"
                         : " lie outside the intervals that their weights give\n",
              stream);
}

static void put_verdict(FILE *stream, const table_t *self) {
    const verdict_t *known = &self->verdict;
    const double ratio = known->proved / known->optimum_at_least;
    fprintf(stream, LABEL, field_names[FIELD_STATUS].label);
    if (!known->keeps_side) {
        fprintf(stream, "not a proved %s bound: it crosses %s%s\n", side_name(self->problem.side),
                self->problem.target->function,
                table_shows_crossing(self) ? "" : ", or comes too close to tell");
        return;
    }
    const bool is_free = self->problem.weights == WEIGHTS_FREE;
    const char *const optimum = is_free ? "the optimum" : "the optimum in the intervals";
    fputs(verdicts[known->grade], stream);
    if (known->grade == GRADE_OPTIMAL)
        fputs(is_free ? "" : " in the intervals; for a fit without them, use --weights free",
              stream);
    else if (known->grade == GRADE_PRECISION_LIMITED)
        fprintf(stream, ": rounding keeps it above %s; a better table of %ld bits may exist",
                optimum, self->problem.precision);
    else if (!is_free && !table_in_intervals(self))
        fputs(": its error is proved; outside the intervals only --weights free has a lower bound",
              stream);
    else if (ratio > 1 && ratio < 1.5)
        fprintf(stream, ": its error is at most %g%% above %s", ceil(1000 * (ratio - 1)) / 10,
                optimum);
    else if (ratio > 1 && ratio < 1e4)
        fprintf(stream, ": its error is at most %g times %s", ceil(100 * ratio) / 100, optimum);
    else
        fprintf(stream, ": its error is proved, but not how far it is from %s", optimum);
    fputc('\n', stream);
}

void table_write_text(FILE *stream, const table_t *self) {
    interval_t *intervals = self->problem.target->has_partition ? table_intervals(self) : NULL;
    put_problem(stream, self);
    put_terms(stream, self, intervals);
    put_figures(stream, self);
    if (intervals)
        put_outsiders(stream, self, intervals);
    put_verdict(stream, self);
    flint_free(intervals);
}

/* What follows `label` and a gap at the start of a line, or NULL. */
static char *value_after(char *line, const char *label) {
    line += strspn(line, " \t");
    if (!label || strncmp(line, label, strlen(label)) != 0)
        return NULL;
    line += strlen(label);
    const size_t gap = strspn(line, " \t");
    return gap > 1 || *line == '\t' ? line + gap : NULL;
}

static bool has_label(lines_t text, const char *label) {
    for (char *line; (line = lines_next(&text));)
        if (value_after(line, label))
            return true;
    return false;
}

static erffit_status read_value(draft_t *found, field_t which, const char *value,
                                erffit_message *message) {
    if (which == FIELD_STATUS) {
        for (grade_t grade = GRADE_FEASIBLE; grade <= GRADE_OPTIMAL; grade++)
            if (strncmp(value, verdicts[grade], strlen(verdicts[grade])) == 0)
                found->claim.grade = grade;
        return ERFFIT_OK;
    }
    char word[2 * NUMBER_TEXT_SIZE] = "", end[sizeof word] = "";
    sscanf(value, "%63[^: \t] to %63s", word, end);
    const erffit_status status = draft_set(found, which, word, message);
    return which == FIELD_FROM && status == ERFFIT_OK ? draft_set(found, FIELD_TO, end, message)
                                                      : status;
}

/* Blanks a labelled line, but for a last number that does not belong to the value. */
static void blank_value(char *line, field_t which, const char *value) {
    const char *last = strrchr(line, ' ');
    const bool is_stray = last && last > value && which != FIELD_EXACT_AT_ZERO && is_number(last) &&
                          !skip_any(last - 2, "to | = | - ");
    memset(line, ' ', is_stray ? (size_t)(last - line) : strlen(line));
}

erffit_status table_read_labels(draft_t *found, lines_t text, erffit_message *message) {
    if (!has_label(text, field_names[FIELD_FROM].label) ||
        !has_label(text, field_names[FIELD_PRECISION].label))
        return ERFFIT_OK;
    for (char *line; (line = lines_next(&text));) {
        char *form = strstr(line, found->problem.target->form);
        if (form) /* "with N terms" is left */
            memset(form, ' ', strlen(found->problem.target->form));
        const char *command = value_after(line, command_label);
        if (command && !found->origin.command)
            found->origin.command = text_copy(command);
        if (command || value_after(line, method_label) || value_after(line, note_label))
            memset(line, ' ', strlen(line));
        for (field_t which = 0; which < FIELD_COUNT; which++) {
            const char *value = value_after(line, field_names[which].label);
            if (value && read_value(found, which, value, message) != ERFFIT_OK)
                return text_at_line(ERFFIT_BAD_INPUT, text.number, message);
            if (value)
                blank_value(line, which, value);
        }
    }
    return ERFFIT_OK;
}
