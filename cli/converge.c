#include <string.h>

#include "cli/commands.h"
#include "cli/picture.h"
#include "cli/progress.h"
#include "format/rows.h"
#include "study/plot/pictures.h"

/* Holds the optimum of every N up to 128. */
#define OPTIMUM_PRECISION "128"

static const option converge_options[] = {
    {"base", 0, "B", "2 (default) or 3", false},
    {"levels", 0, "A:B", "N runs from base^A to base^B (default: see above)", false},
    {"rule", 0, "RULE", "upper (default), lower, midpoint or optimal; may repeat", true},
    {"at", 0, "T", "where a fixed rule is measured (default 1.0668)", false},
    {"precision", 0, "P", "what the optimum is stored in (default 128 bits)", false},
    {"plot", 0, "FILE", "also draw error against N: .svg, .png or .pdf", false},
    {0},
};

static const column columns[] = {{"rule", 8, 0},   {"level", 5, 0},    {"terms", 10, 0},
                                 {"error", 14, 7}, {"rounding", 8, 2}, {"digits", 6, 0}};

static erffit_status read_levels(ladder *steps, const char *text, erffit_message *message) {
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
    steps->first = (int)first;
    steps->last = (int)last;
    return ERFFIT_OK;
}

static erffit_status read_ladder(ladder *steps, const char *rule, const arguments *given,
                                 erffit_message *message) {
    while (steps->rule < RULE_COUNT && strcmp(rule, rule_name(steps->rule)) != 0)
        steps->rule++;
    if (steps->rule == RULE_COUNT)
        return refuse(message, "unknown rule '%.40s'; use upper, lower, midpoint or optimal", rule);
    const char *base = arguments_value(given, "base");
    if (base && number_read_count(&steps->base, base, 2, 3, "", NULL) != ERFFIT_OK)
        return refuse(message, "unknown base '%.40s'; use 2 or 3", base);
    const char *at = arguments_value(given, "at");
    if (at && !number_read_double(&steps->t, at))
        return refuse(message, "'%.40s' is not a number; write --at 1.5, 3/8 or sqrt2", at);
    static const int last_levels[2][2] = {{15, 10}, {6, 4}};
    steps->last = last_levels[steps->rule == RULE_OPTIMAL][steps->base == 3];
    const char *levels = arguments_value(given, "levels");
    const erffit_status status = levels ? read_levels(steps, levels, message) : ERFFIT_OK;
    return status == ERFFIT_OK ? ladder_validate(steps, message) : status;
}

static erffit_status read_ladders(ladder *ladders, size_t *count, const request *ask,
                                  const arguments *given, erffit_message *message) {
    const char *rules[RULE_COUNT] = {"upper"};
    *count = FLINT_MAX(1, arguments_values(rules, RULE_COUNT, given, "rule"));
    if (*count > RULE_COUNT)
        return refuse(message, "--rule is given %zu times; give each rule once", *count);
    size_t optimal = 0;
    for (size_t i = 0; i < *count; i++) {
        ladders[i] = (ladder){.base = 2, .t = PAPER_T, .ask = ask};
        const erffit_status status = read_ladder(ladders + i, rules[i], given, message);
        if (status != ERFFIT_OK)
            return status;
        optimal += ladders[i].rule == RULE_OPTIMAL;
    }
    if (optimal == *count && arguments_value(given, "at"))
        return refuse(message, "the optimum is measured by its largest error; leave --at out");
    if (optimal == 0 && arguments_value(given, "precision"))
        return refuse(message, "only --rule optimal stores a table; leave --precision out");
    return ERFFIT_OK;
}

static erffit_status climb(rows *sheet, deviation *found, const ladder *steps,
                           erffit_message *message) {
    bool is_swamped = false;
    for (int level = steps->first; level <= steps->last && !ferror(sheet->stream); level++) {
        const erffit_status status = ladder_deviation(found + level, steps, level, message);
        if (status != ERFFIT_OK)
            return status;
        const int digits = deviation_digits(found[level]);
        progress_erase();
        rows_text(sheet, rule_name(steps->rule));
        rows_number(sheet, level);
        rows_number(sheet, found[level].terms);
        rows_number(sheet, found[level].error);
        rows_bound(sheet, found[level].rounding);
        rows_number(sheet, digits);
        fflush(sheet->stream);
        if (digits == 0 && !is_swamped)
            message_warn(message, "rounding takes over the %s rule at %sN = %d^%d",
                         rule_name(steps->rule), level == steps->first ? "or before " : "",
                         (int)steps->base, level);
        is_swamped = is_swamped || digits == 0;
    }
    return ERFFIT_OK;
}

/* `script` may be NULL. */
static erffit_status report(FILE *script, const ladder *ladders, size_t count,
                            const arguments *given, erffit_message *message) {
    output out;
    erffit_status status = output_open_given(&out, given, message);
    if (status != ERFFIT_OK)
        return status;
    deviation found[RULE_COUNT][MAX_LEVEL + 1] = {0};
    rows sheet = rows_begin(out.stream, out.format, columns, COUNT_OF(columns));
    for (size_t i = 0; i < count && status == ERFFIT_OK; i++)
        status = climb(&sheet, found[i], ladders + i, message);
    rows_end(&sheet);
    if (status == ERFFIT_OK && script)
        draw_convergence(script, ladders, found, count);
    return output_close(&out, status, message);
}

static erffit_status run(const arguments *given, erffit_message *message) {
    const char *precision = arguments_value(given, "precision");
    const char *name = arguments_value(given, "plot");
    ladder ladders[RULE_COUNT];
    size_t count = 0;
    picture canvas = {0};
    request ask;
    erffit_status status = arguments_request(&ask, given, message);
    if (status == ERFFIT_OK)
        status = request_set(&ask, "precision", precision ? precision : OPTIMUM_PRECISION, message);
    if (status == ERFFIT_OK)
        status = read_ladders(ladders, &count, &ask, given, message);
    if (status == ERFFIT_OK && name)
        status = picture_open(&canvas, name, message);
    if (status == ERFFIT_OK) {
        status = report(canvas.script, ladders, count, given, message);
        status = name ? picture_close(&canvas, status, message) : status;
    }
    request_clear(&ask);
    return status;
}

const command converge_command = {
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
