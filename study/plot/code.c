#include "study/plot/code.h"

#include "export/code/sample.h"
#include "export/code/statement.h"
#include "format/rows.h"
#include "study/plot/script.h"

enum { POINTS = 1200, NAME_SIZE = 96 };

typedef struct {
    double t, x, error;
} error_point_t;

/* Points of both signs, closer together near the start of the range. Returns their number. */
static size_t measure_routine(error_point_t points[POINTS], const routine_t *routine) {
    const goal_t *goal = &routine->goal;
    const inputs_t sides[] = {goal_inputs(goal, -1), goal_inputs(goal, 1)};
    /* An absolute error is of interest only while the function still moves. */
    const double moves = sqrt(goal->bits * M_LN2 * 2.5);
    const double end = routine->kind == ERROR_ABSOLUTE && goal->function->family != FAMILY_INVERSE
                           ? fmin(goal->to, fmax(moves, 2 * goal->from))
                           : sampled_end(goal);
    size_t count = 0;
    for (int i = 0; i < POINTS; i++) {
        const double share = (2 * i + 1.0) / POINTS - 1;
        const double t = copysign(
            goal->from + (end - goal->from) * fabs(share) * (fabs(share) + 0.5) / 1.5, share);
        const double x = input_at(goal, t);
        const inputs_t side = sides[x > goal->function->centre.x];
        if (side.first <= x && x <= side.last && (count == 0 || x != points[count - 1].x))
            points[count++] =
                (error_point_t){t, x, error_at(&routine->program, goal, routine->kind, x)};
    }
    return count;
}

static size_t count_routines(const code_t *items, size_t count) {
    return count * (size_t)items->routine_count;
}

/* Measures the routine of that index among all, unless the monitor cancels. */
static const routine_t *measure_next(error_point_t points[POINTS], size_t *found,
                                     char name[NAME_SIZE], const code_t *items, size_t count,
                                     size_t index, const monitor_t *monitor) {
    if (monitor_cancels(monitor, "measuring", (double)index / (double)count_routines(items, count)))
        return NULL;
    const code_t *item = items + index / (size_t)items->routine_count;
    const routine_t *routine = item->routines + index % (size_t)items->routine_count;
    snprintf(name, NAME_SIZE, "%s%s%s", count > 1 ? item->name : "", count > 1 ? "_" : "",
             routine->name);
    *found = measure_routine(points, routine);
    return routine;
}

erffit_status draw_code_errors(FILE *script, const code_t *items, size_t count,
                               const monitor_t *monitor, erffit_message *message) {
    static const char *const units[] = {"absolute", "relative", "ulp"};
    const size_t panels = count_routines(items, count),
                 columns = (size_t)ceil(sqrt((double)panels));
    if (panels > MOST_CODE_PANELS)
        return refuse(message,
                      "%zu functions are too many for one picture; plot at most %d, or to CSV",
                      panels, MOST_CODE_PANELS);
    fprintf(script, "set multiplot layout %zu,%zu\nunset key\n", (panels + columns - 1) / columns,
            columns);
    if (panels > 4)
        fputs("set tics font ',7'\nset title font ',8' offset 0,-0.9\n", script);
    fputs(panels > 4 ? "" : "set xlabel 'the normal variable t'\n", script);
    for (size_t i = 0; i < panels; i++) {
        error_point_t points[POINTS];
        char name[NAME_SIZE], title[2 * NAME_SIZE], bound[NUMBER_TEXT_SIZE];
        size_t found;
        const routine_t *routine = measure_next(points, &found, name, items, count, i, monitor);
        if (!routine)
            return cancelled(message);
        fputs("$errors << END\n", script);
        for (size_t j = 0; j < found; j++)
            fprintf(script, "%.9g %.6g\n", points[j].t, fabs(points[j].error));
        fputs(found < 2 ? "0 NaN\n1 0\nEND\nset title " : "END\nset title ", script);
        bound_text(bound, routine->bound, routine->kind);
        snprintf(title, sizeof title, "%s: %s %s", name, bound, units[routine->kind]);
        script_string(script, title);
        fprintf(script,
                "\nset ytics %.1g\nplot [] [0:%.6g] $errors with points pointtype DOT pointsize "
                "0.15 linetype 1, "
                "%s with lines linetype 2\n",
                routine->bound / 3, 1.1 * routine->bound, bound);
    }
    fputs("unset multiplot\n", script);
    return ERFFIT_OK;
}

erffit_status tabulate_code_errors(FILE *csv, const code_t *items, size_t count,
                                   const monitor_t *monitor, erffit_message *message) {
    static const column_t columns[] = {
        {.name = "function"}, {.name = "t"}, {.name = "x"}, {.name = "error"}, {.name = "bound"}};
    rows_t rows = rows_begin(csv, FORMAT_CSV, columns, COUNT_OF(columns));
    for (size_t i = 0; i < count_routines(items, count); i++) {
        error_point_t points[POINTS];
        char name[NAME_SIZE];
        size_t found;
        const routine_t *routine = measure_next(points, &found, name, items, count, i, monitor);
        if (!routine)
            return cancelled(message);
        for (size_t j = 0; j < found; j++) {
            rows_text(&rows, name);
            rows_number(&rows, points[j].t);
            rows_number(&rows, points[j].x);
            rows_number(&rows, points[j].error);
            rows_bound(&rows, routine->bound);
        }
    }
    rows_end(&rows);
    return ERFFIT_OK;
}
