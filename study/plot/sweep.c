#include "study/plot/sweep.h"

#include <math.h>

#include "base/number.h"
#include "study/plot/script.h"

enum {
    MOST_DOTS = 60,   /* along a side of the heat map */
    MOST_SHARP = 2500 /* cells drawn one by one; more become an image, which viewers smooth */
};

erffit_status draw_sweep_validate(const experiment_t *study, erffit_message *message) {
    slong entries[2];
    const slong swept = study->spec_count == 1 ? node_sets_swept(entries, study->specs) : 0;
    if (swept < 1 || swept > 2)
        return refuse(message, "a picture shows one sweep of one or two nodes; give --nodes once, "
                               "as in 0.5:1:0.05,sqrt2,2:3:0.1");
    return ERFFIT_OK;
}

/* A line of data: x, y, the error and the outcome. A blank line ends each run of y. */
void draw_sweep_point(FILE *script, const experiment_t *study, const trial_t *point, slong index) {
    slong entries[2];
    const slong swept = node_sets_swept(entries, study->specs);
    const slong last = entries[swept - 1];
    if (index == 0)
        fputs("$sets << END\n", script);
    else if (swept == 2 && index % study->specs->sizes[last] == 0)
        fputc('\n', script);
    fprintf(script, "%.17g %.17g %.6g %d\n", point->nodes[entries[0]], point->nodes[last],
            point->solution ? point->solution->verdict.max : NAN, (int)point->outcome);
}

void tabulate_sweep_point(FILE *csv, const experiment_t *study, const trial_t *point, slong index) {
    slong entries[2];
    const slong swept = node_sets_swept(entries, study->specs);
    char text[NUMBER_TEXT_SIZE];
    if (index == 0) {
        for (slong i = 0; i < swept; i++)
            fprintf(csv, "node_%ld,", entries[i] + 1);
        fputs("max_error,status\n", csv);
    }
    for (slong i = 0; i < swept; i++)
        fprintf(csv, "%s,", number_shortest(text, point->nodes[entries[i]]));
    fprintf(csv, "%s,%s\n",
            point->solution ? number_shortest(text, point->solution->verdict.max) : "",
            outcome_name(point->outcome));
}

/* Shows the values of an entry, with half a step to spare at each end. */
static void write_axis(FILE *script, const char *axis, const node_sets_t *sets, slong entry) {
    const double step = ball_value(sets->step + entry);
    const double from = ball_value(sets->from + entry) - step / 2;
    const double to = from + step * (double)sets->sizes[entry];
    char label[32];
    snprintf(label, sizeof label, "node %ld", entry + 1);
    script_axis(script, axis, label, false);
    fprintf(script, "set %srange [%.17g:%.17g]\n", axis, fmin(from, to), fmax(from, to));
}

/* Linear unless the errors span so much that a logarithmic axis has several labels. */
static void write_error_axis(FILE *script, const char *axis) {
    script_axis(script, axis, "largest error", false);
    fprintf(script,
            "set format %s (MOST > 3 * LEAST ? '%%.1e' : '%%g')\nif (MOST > 50 * LEAST) {\n", axis);
    script_axis(script, axis, "largest error", true);
    fputs("}\n", script);
}

static void write_curve(FILE *script, const experiment_t *study) {
    const double optimum = study->optimum->verdict.max;
    fprintf(script, "OPTIMUM = %.6e\nLEAST = LEAST < OPTIMUM ? LEAST : OPTIMUM\n", optimum);
    write_error_axis(script, "y");
    fprintf(
        script,
        "set yrange [(MOST > 50 * LEAST ? LEAST / 2 : 0):1.1 * (MOST > OPTIMUM ? MOST : OPTIMUM)]\n"
        "plot $sets using 1:($4 == %d ? $3 : NaN) with linespoints linetype 1 pointtype 7 "
        "pointsize 0.4 title 'solved', "
        "$sets using 1:($4 == %d ? $3 : NaN) with linespoints linetype 2 pointtype 6 "
        "pointsize 0.4 title 'outside the intervals', "
        "OPTIMUM linetype 3 dashtype 2 title 'optimum, %.2e'\n",
        NODES_SOLVED, NODES_OUTSIDE_INTERVALS, optimum);
}

static void write_map(FILE *script, const experiment_t *study, const slong entries[2]) {
    const node_sets_t *sets = study->specs;
    write_axis(script, "y", sets, entries[1]);
    write_error_axis(script, "cb");
    fputs("set cbrange [0.999 * LEAST:1.001 * MOST]\n", script);
    if (!study->best.solution)
        fputs("unset colorbox\n", script);
    fprintf(
        script,
        "unset grid\nset rmargin at screen 0.8\n"
        "set palette defined (0 '#fde725', 1 '#5ec962', 2 '#21918c', 3 '#3b528b', 4 '#440154')\n"
        "plot $sets using 1:2:3 with image %s notitle, "
        "$sets every %ld:%ld using 1:($4 == %d ? $2 : NaN) with points linecolor '#d55e00' "
        "pointtype 7 pointsize 0.3 title 'outside the intervals', "
        "NaN with points linecolor 'white' title 'white: no solution'",
        sets->total <= MOST_SHARP ? "pixels" : "", 1 + sets->sizes[entries[1]] / MOST_DOTS,
        1 + sets->sizes[entries[0]] / MOST_DOTS, NODES_OUTSIDE_INTERVALS);
    if (study->best.solution)
        fprintf(script,
                ", '+' every ::0::0 using (%.17g):(%.17g) with points linecolor 'black' "
                "pointtype 1 pointsize 1.5 linewidth 2 title 'best, %.2e'",
                study->best.nodes[entries[0]], study->best.nodes[entries[1]],
                study->best.solution->verdict.max);
    fputc('\n', script);
}

void draw_sweep(FILE *script, const experiment_t *study) {
    slong entries[2];
    const slong swept = node_sets_swept(entries, study->specs);
    fputs("END\n", script);
    if (study->best.solution)
        fputs("stats $sets using 3 nooutput\nLEAST = STATS_min\nMOST = STATS_max\n", script);
    else
        fprintf(script, "LEAST = %.6e\nMOST = LEAST\n", study->optimum->verdict.max);
    write_axis(script, "x", study->specs, entries[0]);
    if (swept == 1)
        write_curve(script, study);
    else
        write_map(script, study, entries);
}
