#include "api/export.h"

#include <string.h>
#include <strings.h>

#include "fit/fit.h"
#include "format/export/keys.h"
#include "model/number.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* Warn when the type makes the error this many times the table's own. */
#define TOLERATED_GROWTH 1.25

enum { MAX_TABLES = 256 };

static erffit_status check_name(const char *name, size_t length, erffit_message *message) {
    if (!strspn(name, LETTERS) || strspn(name, LETTERS "0123456789_") != length ||
        length > MAX_EXPORT_NAME)
        return refuse(message,
                      "the name '%.*s' is no identifier; use a letter and then letters, digits or "
                      "'_', at most %d in all",
                      (int)FLINT_MIN(length, 60), name, MAX_EXPORT_NAME);
    return ERFFIT_OK;
}

static erffit_status read_names(export_job *job, const char *list, erffit_message *message) {
    size_t listed = 1;
    for (const char *comma = list; (comma = strchr(comma, ',')); comma++)
        listed++;
    if (listed != 1 && listed != job->count)
        return refuse(message, "%zu names do not match %zu table%s; give one, or one for each",
                      listed, job->count, job->count > 1 ? "s" : "");
    for (size_t i = 0; i < job->count; i++) {
        char *name = job->items[i].name;
        const size_t length = strcspn(list, ",");
        if (check_name(list, length, message) != ERFFIT_OK)
            return ERFFIT_BAD_INPUT;
        if (listed < job->count) {
            snprintf(name, sizeof job->items->name, "%.*s_%zu", (int)length, list, i + 1);
        } else {
            snprintf(name, sizeof job->items->name, "%.*s", (int)length, list);
            list += length + 1;
        }
        if (exporter_reserves(job->language, name))
            return refuse(message, "the %s code itself uses the name '%s'; choose another",
                          job->language->name, name);
        for (size_t j = 0; j < i; j++)
            if (strcasecmp(name, job->items[j].name) == 0)
                return refuse(message, "two tables are named '%s'; give each its own name", name);
    }
    return ERFFIT_OK;
}

/* Clear the job whatever the status. */
static erffit_status job_init(export_job *job, const export_options *options, size_t count,
                              erffit_message *message) {
    const exporter *language = exporter_named(options->language ? options->language : "c");
    *job = (export_job){.language = language, .type = options->type, .fast = options->fast};
    if (!language)
        return refuse(message, "unknown language '%.40s'; use c, fortran, python or latex",
                      options->language);
    if (job->type && strcmp(job->type, "float") != 0 && strcmp(job->type, "double") != 0)
        return refuse(message, "unknown type '%.40s'; use float or double", job->type);
    if (job->fast && !language->has_fast)
        return refuse(message, "there is no fast %s; leave --fast out or use --lang c",
                      language->name);
    if (count < 1 || count > MAX_TABLES)
        return refuse(message, "one export holds from 1 to %d tables, not %zu", MAX_TABLES, count);
    if (!job->type && language->computes)
        job->type = "double";
    job->items = flint_calloc(count, sizeof *job->items);
    job->count = count;
    return read_names(job, options->name ? options->name : "gauss", message);
}

static void job_clear(export_job *job) {
    for (size_t i = 0; i < job->count; i++) {
        table_free(job->items[i].stored);
        kernel_clear(&job->items[i].code);
    }
    flint_free(job->items);
}

erffit_status export_validate(const export_options *options, size_t count,
                              erffit_message *message) {
    export_job job;
    const erffit_status status = job_init(&job, options, count, message);
    job_clear(&job);
    return status;
}

/* A proved bound on |P(k,t) − P(t)| over the table's range, whatever its own measure. */
static erffit_status prove_absolute(double *bound, const table *subject, const monitor *watch,
                                    erffit_message *message) {
    const measure *absolute = measure_find("abs");
    *bound = subject->verdict.proved;
    if (subject->verdict.is_proved && subject->problem.error == absolute)
        return ERFFIT_OK;
    table *copy = table_copy(subject);
    copy->problem.error = absolute;
    copy->problem.side = SIDE_BOTH;
    table_forget(copy);
    const erffit_status status = fit_prove(copy, watch, message);
    *bound = copy->verdict.proved;
    table_free(copy);
    return status;
}

static erffit_status warn_of_type(const export_job *job, const export_item *item,
                                  const table *source, const monitor *watch,
                                  erffit_message *message) {
    double own = item->absolute;
    const erffit_status status = source->problem.precision > item->stored->problem.precision
                                     ? prove_absolute(&own, source, watch, message)
                                     : ERFFIT_OK;
    char before[NUMBER_TEXT_SIZE], after[NUMBER_TEXT_SIZE];
    if (status == ERFFIT_OK && item->absolute + item->code.rounding > TOLERATED_GROWTH * own)
        message_warn(message, "%s cannot hold the accuracy of %s: its error of %s becomes %s",
                     job->type, item->name, number_ceiling(before, own, 4),
                     max_error_text(after, item));
    return status;
}

/* The source is proved. */
static erffit_status convert(const export_job *job, export_item *item, const table *source,
                             const monitor *watch, erffit_message *message) {
    const slong bits = !job->type                        ? source->problem.precision
                       : strcmp(job->type, "float") == 0 ? FLOAT_BITS
                                                         : DOUBLE_BITS;
    erffit_status status = fit_convert(&item->stored, source, bits, watch, message);
    if (status == ERFFIT_OK)
        status = prove_absolute(&item->absolute, item->stored, watch, message);
    if (status != ERFFIT_OK)
        return status;
    if (!item->stored->verdict.keeps_side)
        message_warn(message, "%s as exported is not proved to be %s bound", item->name,
                     source->problem.side == SIDE_UPPER ? "an upper" : "a lower");
    if (job->language->computes)
        kernel_init(&item->code, item->stored, item->absolute, job->fast);
    return warn_of_type(job, item, source, watch, message);
}

static erffit_status prepare(const export_job *job, export_item *item, const table *source,
                             const monitor *watch, erffit_message *message) {
    item->made_by = source->origin.command;
    table *proved = table_copy(source);
    erffit_status status =
        proved->verdict.is_proved ? ERFFIT_OK : fit_prove(proved, watch, message);
    if (status == ERFFIT_OK)
        status = convert(job, item, proved, watch, message);
    table_free(proved);
    return status;
}

erffit_status export_tables(FILE *stream, const table *const *tables, size_t count,
                            const export_options *options, erffit_message *message) {
    export_job job;
    erffit_status status = job_init(&job, options, count, message);
    for (size_t i = 0; i < count && status == ERFFIT_OK; i++) {
        job.items[i].source = options->sources ? options->sources[i] : NULL;
        status = prepare(&job, job.items + i, tables[i], options->watch, message);
        if (status == ERFFIT_OK &&
            monitor_cancels(options->watch, "exporting", (double)(i + 1) / (double)count))
            status = cancelled(message);
    }
    if (status == ERFFIT_OK)
        export_write(stream, &job);
    job_clear(&job);
    return status;
}
