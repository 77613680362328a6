#include "export/language/registry.h"

#define EXPORTERS(X)                                                                               \
    X(c_exporter)                                                                                  \
    X(fortran_exporter)                                                                            \
    X(python_exporter)                                                                             \
    X(ufunc_exporter)                                                                              \
    X(rust_exporter)                                                                               \
    X(glsl_exporter)                                                                               \
    X(wgsl_exporter)                                                                               \
    X(hlsl_exporter)                                                                               \
    X(javascript_exporter)                                                                         \
    X(java_exporter)                                                                               \
    X(latex_exporter)

/* It has no code, so export_tables hands it to latex_export. */
const exporter_t latex_exporter = {.name = "latex", .extensions = " tex "};

#define DECLARE(exporter) extern const exporter_t exporter;
EXPORTERS(DECLARE)
const exporter_t *const exporters[] = {EXPORTERS(ADDRESS_OF)};

static const char *name_at(size_t i) {
    return exporters[i]->name;
}

const name_list_t language_names = {
    .noun = "language", .count = COUNT_OF(exporters), .name_at = name_at, .ignores_case = true};

const exporter_t *exporter_of_extension(const char *extension) {
    for (size_t i = 0; i < COUNT_OF(exporters); i++)
        if (exporter_lists(exporters[i]->extensions, extension))
            return exporters[i];
    return NULL;
}
