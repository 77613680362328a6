#include "format/export/exporter.h"

#include <string.h>
#include <strings.h>

#include "format/export/keys.h"

static const exporter *const exporters[] = {
    &c_exporter, &fortran_exporter, &python_exporter, &latex_exporter, NULL,
};

static bool lists(const char *words, const char *word) {
    const size_t length = strlen(word);
    for (const char *space = words; space; space = strchr(space + 1, ' '))
        if (strncasecmp(space + 1, word, length) == 0 && space[length + 1] == ' ')
            return true;
    return false;
}

const exporter *exporter_named(const char *name) {
    for (size_t i = 0; exporters[i]; i++)
        if (strcasecmp(exporters[i]->name, name) == 0)
            return exporters[i];
    return NULL;
}

const exporter *exporter_of_extension(const char *extension) {
    for (size_t i = 0; exporters[i]; i++)
        if (lists(exporters[i]->extensions, extension))
            return exporters[i];
    return NULL;
}

bool exporter_reserves(const exporter *self, const char *name) {
    return self->reserved && lists(self->reserved, name);
}

void export_write(FILE *stream, const export_job *job) {
    for (size_t i = 0; i < job->count; i++) {
        scope values = {0};
        bind_common(&values, job, job->items + i);
        job->language->bind(&values, job, job->items + i);
        template_write(stream, job->language->text, &values);
        scope_clear(&values);
    }
}
