/* Exports code, and runs the evaluator of its programs.
 *
 *     evaluator FILE [OPTION=VALUE]... [TABLE]...  < inputs  > values
 *
 * It writes the code to FILE. The inputs and the values are raw numbers of the code's type. For
 * each item and each of its routines come the values at all inputs unfused, and then those fused.
 */
#include <stdlib.h>
#include <string.h>

#include "export/export.h"
#include "export/program/evaluate.h"

enum { MOST_TABLES = 256, MOST_INPUTS = 1 << 20 };

static size_t read_inputs(double *inputs, int bits) {
    size_t count = 0;
    for (float single;
         bits == FLOAT_BITS && count < MOST_INPUTS && fread(&single, sizeof single, 1, stdin) == 1;)
        inputs[count++] = (double)single;
    return bits == FLOAT_BITS ? count : fread(inputs, sizeof *inputs, MOST_INPUTS, stdin);
}

static void write_values(const program_t *program, const double *inputs, size_t count) {
    for (int is_fused = 0; is_fused < 2; is_fused++)
        for (size_t i = 0; i < count; i++) {
            const double value = program_value(program, inputs[i], is_fused);
            const float single = (float)value;
            if (program->bits == FLOAT_BITS)
                fwrite(&single, sizeof single, 1, stdout);
            else
                fwrite(&value, sizeof value, 1, stdout);
        }
}

static erffit_status write_all(const char *name, const export_file_t *file,
                               erffit_message *message) {
    FILE *stream = fopen(name, "w");
    if (!stream)
        return give_up(message, "cannot write %s", name);
    write_export(stream, file);
    fclose(stream);
    double *inputs = flint_malloc(MOST_INPUTS * sizeof *inputs);
    const size_t count = read_inputs(inputs, file->items->bits);
    for (const code_t *item = file->items; item < file->items + file->count; item++)
        for (int i = 0; i < item->routine_count; i++)
            write_values(&item->routines[i].program, inputs, count);
    flint_free(inputs);
    return ERFFIT_OK;
}

int main(int argc, char **argv) {
    erffit_message message = {"give a FILE"};
    erffit_status status = argc > 1 ? ERFFIT_OK : ERFFIT_BAD_INPUT;
    request_t request = request_default();
    table_t *tables[MOST_TABLES] = {0};
    size_t count = 0;
    for (int i = 2; i < argc && count < MOST_TABLES && status == ERFFIT_OK; i++) {
        char *equals = strchr(argv[i], '=');
        if (equals)
            *equals = '\0';
        status = equals ? erffit_request_set(&request, argv[i], equals + 1, &message)
                        : erffit_load(tables + count++, argv[i], &message);
    }
    export_file_t file = {0};
    if (status == ERFFIT_OK)
        status = export_prepare(&file, (const table_t *const *)tables, count, &request, &message);
    if (status == ERFFIT_OK)
        status = write_all(argv[1], &file, &message);
    if (status != ERFFIT_OK)
        fprintf(stderr, "evaluator: %s\n", message.text);
    export_clear(&file);
    for (size_t i = 0; i < count; i++)
        table_free(tables[i]);
    request_clear(&request);
    flint_cleanup();
    return (int)status;
}
