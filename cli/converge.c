#include <string.h>

#include "cli/common/picture.h"
#include "cli/common/progress.h"
#include "format/rows.h"
#include "study/plot/convergence.h"

/* Holds the optimum of every N up to 128. */
#define OPTIMUM_PRECISION "128"

static const option_t converge_options[] = {
    {"base", 0, "B", .help = "2 (default) or 3"},
    {"levels", 0, "A:B", .help = "N runs from base^A to base^B (default: see above)",
     .is_local = true},
    {"rule", 0, "RULE", .help = "; may repeat", .choices = &rule_names, .repeats = true},
    {"at", 0, "T", .help = "where a fixed rule is measured (default 1.0668)", .is_local = true},
    {"precision", 0, "P", .help = "what the optimum is stored in (default 128 bits)"},
    {"plot", 0, "FILE", .help = "also draw error against N: .svg, .png, .pdf or .csv"},
    {0},
};

static const column_t columns[] = {{"rule", 8, 0},   {"level", 5, 0},    {"terms", 10, 0},
                                   {"error", 14, 7}, {"rounding", 8, 2}, {"digits", 6, 0}};

static erffit_status read_levels(level_range_t *range, const char *text, erffit_message *message) {
    const char *colon = strchr(text, ':');
    char start[NUMBER_MAX_LENGTH + 2];
    snprintf(start, sizeof start, "%.*s", (int)strcspn(text, ":"), text);
    uint64_t first, last;
    if (number_read_count(&first, start, 0, INT16_MAX, "", NULL) != ERFFIT_OK ||
        number_read_count(&last, colon ? colon + 1 : text, first, INT16_MAX, "", NULL) != ERFFIT_OK)
        return refuse(message,
                      "'%.40s' is not a run of levels; write A:B with whole numbers "
                      "0 <= A <= B, such as 11:15",
                      text);
    range->first = (int)first;
    range->last = (int)last;
    return ERFFIT_OK;
}

static erffit_status read_range(level_range_t *range, const char *rule, const arguments_t *given,
                                erffit_message *message) {
    const int chosen = names_find(&rule_names, rule, message);
    if (chosen < 0)
        return ERFFIT_BAD_INPUT;
    range->rule = (rule_kind_t)chosen;
    const char *base = arguments_value(given, "base");
    if (base && number_read_count(&range->base, base, 2, 3, "", NULL) != ERFFIT_OK)
        return refuse(message, "unknown base '%.40s'; use 2 or 3", base);
    const char *at = arguments_value(given, "at");
    if (at && !number_read_double(&range->t, at))
        return refuse(message, "'%.40s' is not a number; write --at 1.5, 3/8 or sqrt2", at);
    static const int last_levels[2][2] = {{15, 10}, {6, 4}};
    range->last = last_levels[range->rule == RULE_OPTIMAL][range->base == 3];
    const char *levels = arguments_value(given, "levels");
    const erffit_status status = levels ? read_levels(range, levels, message) : ERFFIT_OK;
    return status == ERFFIT_OK ? level_range_validate(range, message) : status;
}

static erffit_status read_ranges(level_range_t *ranges, size_t *count, const request_t *request,
                                 const arguments_t *given, erffit_message *message) {
    const char *rules[RULE_COUNT] = {"upper"};
    *count = FLINT_MAX(1, arguments_values(rules, RULE_COUNT, given, "rule"));
    if (*count > RULE_COUNT)
        return refuse(message, "--rule is given %zu times; give each rule once", *count);
    size_t optimal = 0;
    for (size_t i = 0; i < *count; i++) {
        ranges[i] = (level_range_t){.base = 2, .t = PAPER_T, .request = request};
        const erffit_status status = read_range(ranges + i, rules[i], given, message);
        if (status != ERFFIT_OK)
            return status;
        optimal += ranges[i].rule == RULE_OPTIMAL;
    }
    if (optimal == *count && arguments_value(given, "at"))
        return refuse(message, "the optimum is measured by its largest error; leave --at out");
    if (optimal == 0 && arguments_value(given, "precision"))
        return refuse(message, "only --rule optimal stores a table; leave --precision out");
    return ERFFIT_OK;
}

static erffit_status print_levels(rows_t *rows, deviation_t *found, const level_range_t *range,
                                  erffit_message *message) {
    bool is_swamped = false;
    for (int level = range->first; level <= range->last && !ferror(rows->stream); level++) {
        const erffit_status status = level_deviation(found + level, range, level, message);
        if (status != ERFFIT_OK)
            return status;
        const int digits = deviation_digits(found[level]);
        progress_make_room(rows->stream);
        rows_text(rows, rule_name(range->rule));
        rows_number(rows, level);
        rows_number(rows, found[level].terms);
        rows_number(rows, found[level].error);
        rows_bound(rows, found[level].rounding);
        rows_number(rows, digits);
        fflush(rows->stream);
        if (digits == 0 && !is_swamped)
            message_warn(message, "rounding takes over the %s rule at %sN = %d^%d",
                         rule_name(range->rule), level == range->first ? "or before " : "",
                         (int)range->base, level);
        is_swamped = is_swamped || digits == 0;
    }
    return ERFFIT_OK;
}

/* The picture may be zeroed. */
static erffit_status report(const picture_t *picture, const level_range_t *ranges, size_t count,
                            const arguments_t *given, erffit_message *message) {
    output_t out;
    erffit_status status = output_open_given(&out, given, message);
    if (status != ERFFIT_OK)
        return status;
    deviation_t found[RULE_COUNT][MAX_LEVEL + 1] = {0};
    rows_t rows = rows_begin(out.stream, out.format, columns, COUNT_OF(columns));
    for (size_t i = 0; i < count && status == ERFFIT_OK; i++)
        status = print_levels(&rows, found[i], ranges + i, message);
    progress_make_room(out.stream);
    rows_end(&rows);
    if (status == ERFFIT_OK && picture->script)
        draw_convergence(picture->script, ranges, found, count);
    if (status == ERFFIT_OK && picture->csv)
        tabulate_convergence(picture->csv, ranges, found, count);
    return output_close(&out, status, message);
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    const char *name = arguments_value(given, "plot");
    level_range_t ranges[RULE_COUNT];
    size_t count = 0;
    picture_t picture = {0};
    request_t request;
    erffit_status status = arguments_request(&request, given, message);
    if (status == ERFFIT_OK && !request.given[OPTION_PRECISION])
        status = request_set(&request, "precision", OPTIMUM_PRECISION, message);
    if (status == ERFFIT_OK)
        status = read_ranges(ranges, &count, &request, given, message);
    if (status == ERFFIT_OK && name)
        status = picture_open_or_csv(&picture, name, message);
    if (status == ERFFIT_OK) {
        status = report(&picture, ranges, count, given, message);
        status = name ? picture_close(&picture, status, message) : status;
    }
    request_clear(&request);
    return status;
}

const command_t converge_command = {
    .name = "converge",
    .summary = "the error against the number of terms",
    .usage = "[OPTIONS]",
    .description =
        "For N equal weights, prints P(k,t) - P(t) at one t with every k_n at the upper\n"
        "edge, the lower edge or the middle angle of its interval; or the largest error\n"
        "of the optimum. 'digits' counts the digits that rounding leaves alone.\n"
        "Without --levels it ends at 2^15 or 3^10, and for the optimum at 2^6 or 3^4.\n",
    .example = "erffit converge --levels 11:26\n"
               "erffit converge --base 3 --rule midpoint --rule optimal --plot levels.svg\n",
    .options = {converge_options, output_options},
    .run = run,
};
