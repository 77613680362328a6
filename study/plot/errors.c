#include "study/plot/errors.h"

#include <float.h>
#include <math.h>

#include <gsl/gsl_sort_double.h>

#include "base/array.h"
#include "format/rows.h"
#include "model/evaluate.h"
#include "study/plot/script.h"

enum { SAMPLES = 400, LEAST_SAMPLES_PER_ARC = 12, MAX_STRETCHES = 400 };

#define CROWDED                                                                                    \
    0.03            /* of the axis; two peaks within it are about a character apart in a terminal */
#define FADED 0.004 /* an error this far below the largest is lost in the axis */
#define LOG_DEPTH 0.001 /* a logarithmic axis ends this far below the smallest table's error */

#define FAR_END 30.0 /* an error that decays is long at rest by this t */

static bool is_drawn_whole(const problem_t *problem) {
    return problem->to <= FAR_END || measure_needs_end(problem->measure);
}

/* The end of a table's range or, if that is far, the t by which its curve has come to rest. */
static double curve_end(const table_t *table, evaluator_t *curve) {
    const verdict_t *found = &table->verdict;
    const double to = table->problem.to;
    if (is_drawn_whole(&table->problem))
        return to;
    double t = fmax(table->problem.from, 1);
    for (slong i = 0; i < found->peak_count; i++)
        if (fabs(found->peaks[i].error) > FADED * found->max)
            t = fmax(t, found->peaks[i].t);
    for (int i = 0; i < MAX_STRETCHES; i++) {
        t *= 1.02;
        if (fabs(evaluator_error(curve, t)) <= FADED * found->max &&
            fabs(evaluator_error(curve, 1.1 * t)) <= FADED * found->max)
            break;
    }
    return fmin(to, t);
}

/* The t at which a logarithmic axis starts, or 0 for a linear one. It is logarithmic if some table
 * has two peaks that a linear one would crowd against its start. */
static double log_axis_start(table_t *const *tables, size_t count, double start, double end) {
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        const verdict_t *found = &tables[i]->verdict;
        const slong first = found->peak_count > 0 && found->peaks[0].t == 0;
        if (!tables[i]->problem.target->has_partition && found->peak_count > first + 1 &&
            found->peaks[first + 1].t < CROWDED * end)
            least = fmin(least, found->peaks[first].t);
    }
    return isfinite(least) ? fmax(start, least / 30) : 0;
}

/* The tables' curves and the t axis that they share. */
typedef struct {
    evaluator_t **curves;
    size_t count;
    double start, end;
    bool is_log_t;
} chart_t;

/* Clear it only after success. */
static erffit_status chart_init(chart_t *self, table_t *const *tables, size_t count,
                                erffit_message *message) {
    for (size_t i = 0; i < count; i++)
        if (tables[i]->problem.target != tables[0]->problem.target)
            return refuse(
                message,
                "the tables approximate %s and %s; draw each target in a picture of its own",
                tables[0]->problem.target->function, tables[i]->problem.target->function);
    for (size_t i = 0; i < count; i++)
        if (tables[i]->problem.measure != tables[0]->problem.measure)
            return refuse(message, "the tables measure the %s and the %s error; pick with --error",
                          tables[0]->problem.measure->name, tables[i]->problem.measure->name);
    *self = (chart_t){flint_calloc(count, sizeof(evaluator_t *)), count, INFINITY, 0, false};
    for (size_t i = 0; i < count; i++) {
        self->curves[i] = evaluator_new(tables[i], ERFFIT_P);
        self->start = fmin(self->start, tables[i]->problem.from);
        self->end = fmax(self->end, curve_end(tables[i], self->curves[i]));
    }
    const double log_start = log_axis_start(tables, count, self->start, self->end);
    self->is_log_t = log_start > 0;
    self->start = self->is_log_t ? log_start : self->start;
    return ERFFIT_OK;
}

static void chart_clear(chart_t *self) {
    for (size_t i = 0; i < self->count; i++)
        evaluator_free(self->curves[i]);
    flint_free((void *)self->curves);
}

typedef struct {
    double *t;
    size_t count;
} samples_t;

static void add_sample(samples_t *self, double t) {
    self->t = array_grow(self->t, self->count, sizeof *self->t);
    self->t[self->count++] = t;
}

/* Samples each arc between two peaks by itself, so that the curve goes through all of them. */
static void sample_arcs(samples_t *samples, const table_t *table, const chart_t *chart) {
    const verdict_t *found = &table->verdict;
    const double stop = fmin(chart->end, table->problem.to);
    double from = fmax(table->problem.from, chart->start);
    add_sample(samples, from);
    for (slong i = 0; i <= found->peak_count; i++) {
        const double to = i < found->peak_count ? fmin(found->peaks[i].t, stop) : stop;
        if (to <= from)
            continue;
        const double part = chart->is_log_t ? log(to / from) / log(chart->end / chart->start)
                                            : (to - from) / (chart->end - chart->start);
        const int steps = (int)fmax(LEAST_SAMPLES_PER_ARC, SAMPLES * part);
        for (int j = 1; j < steps; j++)
            add_sample(samples, chart->is_log_t ? from * pow(to / from, (double)j / steps)
                                                : from + (to - from) * j / steps);
        add_sample(samples, to);
        from = to;
    }
}

static erffit_status write_curve(FILE *script, const table_t *table, evaluator_t *curve,
                                 const chart_t *chart, const monitor_t *monitor,
                                 erffit_message *message) {
    samples_t samples = {0};
    sample_arcs(&samples, table, chart);
    size_t i = 0;
    for (; i < samples.count &&
           !monitor_cancels(monitor, "sampling", (double)i / (double)samples.count);
         i++)
        fprintf(script, "%.17g %.9g\n", samples.t[i], evaluator_error(curve, samples.t[i]));
    flint_free(samples.t);
    return i < samples.count ? cancelled(message) : ERFFIT_OK;
}

/* A peak before the start of the axis, at t = 0, is shown at that start. */
static void write_peaks(FILE *script, const table_t *table, evaluator_t *curve, double start) {
    const verdict_t *found = &table->verdict;
    /* The largest first, so that the block is never empty. */
    fprintf(script, "%.17g %.9g\n", fmax(found->at, start), evaluator_error(curve, found->at));
    for (slong i = 0; i < found->peak_count; i++)
        if (found->peaks[i].t != found->at)
            fprintf(script, "%.17g %.9g\n", fmax(found->peaks[i].t, start), found->peaks[i].error);
}

/* Low enough for every peak, and for a curve that falls to the end of its range. */
static double log_floor(table_t *const *tables, size_t count) {
    double least = INFINITY;
    for (size_t i = 0; i < count; i++) {
        const table_t *table = tables[i];
        least = fmin(least, LOG_DEPTH * table->verdict.max);
        if (is_drawn_whole(&table->problem) && table->problem.side == SIDE_BOTH)
            least = fmin(least, fabs(model_error(table, table->problem.to)));
    }
    return fmax(least, DBL_MIN);
}

static void write_plot(FILE *script, table_t *const *tables, const char *const *labels,
                       size_t count, bool logarithmic, bool is_log_t) {
    char label[80];
    snprintf(label, sizeof label, logarithmic ? "|%s|" : "%s",
             problem_formula(&tables[0]->problem));
    script_axis(script, "x", "t", is_log_t);
    script_axis(script, "y", label, logarithmic);
    if (logarithmic)
        fprintf(script, "set yrange [%.9g:]\n", log_floor(tables, count));
    const char *columns = logarithmic ? "1:(abs($2))" : "1:2";
    for (size_t i = 0; i < count; i++) {
        fprintf(script, "%s $curve%zu using %s with lines linetype %zu dashtype %zu title ",
                i ? "," : "plot", i, columns, i % SCRIPT_COLOURS + 1, i / SCRIPT_COLOURS + 1);
        script_string(script, labels[i]);
        fprintf(script,
                ".' (max %.2e)', $peaks%zu using %s with points linetype %zu pointtype DOT "
                "pointsize 0.7 notitle",
                tables[i]->verdict.max, i, columns, i % SCRIPT_COLOURS + 1);
    }
    fputc('\n', script);
}

erffit_status draw_errors(FILE *script, table_t *const *tables, const char *const *labels,
                          size_t count, bool logarithmic, const monitor_t *monitor,
                          erffit_message *message) {
    chart_t chart;
    erffit_status status = chart_init(&chart, tables, count, message);
    if (status != ERFFIT_OK)
        return status;
    for (size_t i = 0; i < count && status == ERFFIT_OK; i++) {
        fprintf(script, "$curve%zu << END\n", i);
        status = write_curve(script, tables[i], chart.curves[i], &chart, monitor, message);
        fprintf(script, "END\n$peaks%zu << END\n", i);
        write_peaks(script, tables[i], chart.curves[i], chart.start);
        fputs("END\n", script);
    }
    if (status == ERFFIT_OK) {
        fprintf(script, "set xrange [%.17g:%.17g]\n", chart.start, chart.end);
        write_plot(script, tables, labels, count, logarithmic, chart.is_log_t);
    }
    chart_clear(&chart);
    return status;
}

static void write_row(rows_t *rows, table_t *const *tables, const chart_t *chart, double t,
                      bool logarithmic) {
    rows_number(rows, t);
    for (size_t i = 0; i < chart->count; i++) {
        if (t < tables[i]->problem.from || t > tables[i]->problem.to) {
            rows_missing(rows);
            continue;
        }
        const double error = evaluator_error(chart->curves[i], t);
        rows_number(rows, logarithmic ? fabs(error) : error);
    }
}

erffit_status tabulate_errors(FILE *csv, table_t *const *tables, const char *const *labels,
                              size_t count, bool logarithmic, const monitor_t *monitor,
                              erffit_message *message) {
    chart_t chart;
    erffit_status status = chart_init(&chart, tables, count, message);
    if (status != ERFFIT_OK)
        return status;
    column_t *columns = flint_calloc(count + 1, sizeof *columns);
    columns->name = "t";
    samples_t samples = {0};
    for (size_t i = 0; i < count; i++) {
        columns[i + 1].name = labels[i];
        add_sample(&samples, tables[i]->problem.from); /* a logarithmic axis starts after it */
        sample_arcs(&samples, tables[i], &chart);
    }
    gsl_sort(samples.t, 1, samples.count);
    rows_t rows = rows_begin(csv, FORMAT_CSV, columns, count + 1);
    for (size_t i = 0; i < samples.count && status == ERFFIT_OK; i++) {
        if (monitor_cancels(monitor, "sampling", (double)i / (double)samples.count))
            status = cancelled(message);
        else if (i == 0 || samples.t[i] > samples.t[i - 1])
            write_row(&rows, tables, &chart, samples.t[i], logarithmic);
    }
    rows_end(&rows);
    flint_free(samples.t);
    flint_free(columns);
    chart_clear(&chart);
    return status;
}
