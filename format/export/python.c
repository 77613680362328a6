/* A typed Python module on NumPy. */
#include "format/export/keys.h"

extern const char embedded_python_py_in[];

static void bind(scope *values, const export_job *job, const export_item *item) {
    (void)job;
    scope_add(values, "dtype", "float%d", item->stored->problem.precision == FLOAT_BITS ? 32 : 64);
}

const exporter python_exporter = {
    .name = "python",
    .extensions = " py ",
    .computes = true,
    .text = embedded_python_py_in,
    .bind = bind,
};
