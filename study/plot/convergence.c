#include "study/plot/convergence.h"

#include <math.h>

#include "format/rows.h"
#include "study/plot/script.h"

void draw_convergence(FILE *script, const level_range_t *ranges,
                      deviation_t (*found)[MAX_LEVEL + 1], size_t count) {
    bool is_swamped = false;
    int last = 0;
    double least = 1;
    for (size_t i = 0; i < count; i++) {
        last = FLINT_MAX(last, ranges[i].last);
        fprintf(script, "$rule%zu << END\n", i);
        for (int level = ranges[i].first; level <= ranges[i].last; level++) {
            const deviation_t point = found[i][level];
            const int digits = deviation_digits(point);
            fprintf(script, "%d %.9g %d\n", level, fabs(point.error), digits);
            least = point.error != 0 ? fmin(least, fabs(point.error)) : least;
            is_swamped = is_swamped || digits == 0;
        }
        fputs("END\n", script);
    }
    script_axis(script, "x", "N", false);
    fprintf(script, "set format x '%d^%%g'\n", (int)ranges->base);
    script_axis(script, "y", "size of the error", true);
    fprintf(script, "set xtics %d\nplot [%g:%g] [%.9g:] ", 1 + (last - ranges->first) / 12,
            ranges->first - 0.5, last + 0.5, least / 20);
    /* The two edge rules soon lie on top of each other, so one is dashed. */
    for (size_t i = 0; i < count; i++) {
        fprintf(script,
                "%s$rule%zu with linespoints linetype %zu dashtype %d pointtype %d pointsize 0.7 ",
                i > 0 ? ", " : "", i, i + 1, ranges[i].rule == RULE_LOWER ? 2 : 1, 5 + 2 * (int)i);
        if (ranges[i].rule == RULE_OPTIMAL)
            fputs("title 'optimal, largest'", script);
        else
            fprintf(script, "title '%s, t = %g'", rule_name(ranges[i].rule), ranges[i].t);
    }
    for (size_t i = 0; i < count && is_swamped; i++)
        fprintf(script,
                ", $rule%zu using 1:($3 == 0 ? $2 : NaN) with points linecolor 'black' "
                "linewidth 1 pointtype 6 pointsize 1.3 title '%s'",
                i, i == 0 ? "lost in rounding" : "");
    fputc('\n', script);
}

void tabulate_convergence(FILE *csv, const level_range_t *ranges,
                          deviation_t (*found)[MAX_LEVEL + 1], size_t count) {
    column_t columns[RULE_COUNT + 1] = {{.name = "terms"}};
    size_t longest = 0;
    for (size_t i = 0; i < count; i++) {
        columns[i + 1].name = rule_name(ranges[i].rule);
        longest = ranges[i].last > ranges[longest].last ? i : longest;
    }
    rows_t rows = rows_begin(csv, FORMAT_CSV, columns, count + 1);
    for (int level = ranges[longest].first; level <= ranges[longest].last; level++) {
        rows_number(&rows, found[longest][level].terms);
        for (size_t i = 0; i < count; i++) {
            if (level >= ranges[i].first && level <= ranges[i].last)
                rows_number(&rows, fabs(found[i][level].error));
            else
                rows_missing(&rows);
        }
    }
    rows_end(&rows);
}
