/* The formula, its error and the coefficients, for \input in a LaTeX document. */
#include "format/export/keys.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

extern const char embedded_latex_tex_in[];

enum { ROWS_ON_A_PAGE = 40 };

static void bind(scope *values, const export_job *job, const export_item *item) {
    (void)job;
    const problem *task = &item->stored->problem;
    scope_flag(values, task->error->name, true);
    scope_flag(values, "endless", isinf(task->to));
    scope_flag(values, "long", task->terms > ROWS_ON_A_PAGE);
    scope_add(values, "environment", "%s", task->terms > ROWS_ON_A_PAGE ? "longtable" : "tabular");

    static const char *const numbers[][2] = {
        {"k", "k_tex"},   {"w", "w_tex"},           {"from", "from_tex"},
        {"to", "to_tex"}, {"proved", "proved_tex"},
    };
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        const binding list = *scope_find(values, numbers[i][0]);
        for (size_t n = 0; n < list.count; n++) {
            const char *number = list.items[n];
            const int length = (int)strcspn(number, "e");
            if (number[length])
                scope_add(values, numbers[i][1], "%.*s \\times 10^{%ld}", length, number,
                          strtol(number + length + 1, NULL, 10));
            else
                scope_add(values, numbers[i][1], "%s", number);
        }
    }
}

const exporter latex_exporter = {
    .name = "latex",
    .extensions = " tex ",
    .text = embedded_latex_tex_in,
    .bind = bind,
};
