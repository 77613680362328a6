#include "cli/common/operands.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "base/array.h"
#include "cli/common/output.h"
#include "cli/common/overwrite.h"

static erffit_status load_table(table_list_t *self, const char *name, const arguments_t *given,
                                size_t most, erffit_message *message) {
    if (self->count == most)
        return refuse(message, "one export holds from 1 to %zu tables, and '%.200s' is one more",
                      most, name);
    self->tables = array_grow(self->tables, self->count, sizeof(table_t *));
    const erffit_status status =
        arguments_load(self->tables + self->count, given, name,
                       name != given->operands[0] || given->operand_count > 1, message);
    self->count += status == ERFFIT_OK;
    return status;
}

static int is_table_file(const struct dirent *entry) {
    return entry->d_name[0] != '.' && strcasecmp(file_extension(entry->d_name), "json") == 0;
}

static int by_terms(const void *a, const void *b) {
    const table_t *first = *(table_t *const *)a, *second = *(table_t *const *)b;
    const slong difference = first->problem.terms - second->problem.terms;
    return difference ? (difference > 0) - (difference < 0) : strcmp(first->source, second->source);
}

static erffit_status load_folder(table_list_t *self, const char *folder, const arguments_t *given,
                                 size_t most, erffit_message *message) {
    struct dirent **entries;
    const int count = scandir(folder, &entries, is_table_file, alphasort);
    if (count < 0)
        return refuse(message, "cannot read the folder '%.200s': %s", folder, strerror(errno));
    const size_t first = self->count;
    erffit_status status =
        count > 0 ? ERFFIT_OK
                  : refuse(message,
                           "the folder '%.200s' has no table; a batch writes them as .json files",
                           folder);
    for (int i = 0; i < count; i++) {
        buffer_t path = {0};
        buffer_add(&path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
                   entries[i]->d_name);
        if (status == ERFFIT_OK)
            status = refuse_overwriting_table(path.text, given, message);
        if (status == ERFFIT_OK)
            status = load_table(self, path.text, given, most, message);
        flint_free(path.text);
        free(entries[i]);
    }
    free(entries);
    if (status == ERFFIT_OK)
        qsort(self->tables + first, self->count - first, sizeof(table_t *), by_terms);
    return status;
}

erffit_status operands_load(table_list_t *self, const arguments_t *given, size_t most,
                            erffit_message *message) {
    erffit_status status = ERFFIT_OK;
    for (size_t i = 0; i < given->operand_count && status == ERFFIT_OK; i++) {
        struct stat file;
        const bool is_folder = stat(given->operands[i], &file) == 0 && S_ISDIR(file.st_mode);
        status =
            (is_folder ? load_folder : load_table)(self, given->operands[i], given, most, message);
    }
    return status;
}

void table_list_clear(table_list_t *self) {
    for (size_t i = 0; i < self->count; i++)
        table_free(self->tables[i]);
    flint_free(self->tables);
    *self = (table_list_t){0};
}
