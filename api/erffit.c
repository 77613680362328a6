/* The public functions. Each that reads or writes a number runs in the "C" locale, which is set for
 * the calling thread alone and put back after. */
#include "erffit.h"

#include <errno.h>
#include <locale.h>
#include <string.h>
#ifdef ERFFIT_HAS_XLOCALE
#include <xlocale.h>
#endif

#include "export/export.h"
#include "fit/check.h"
#include "fit/fit.h"
#include "fit/refine.h"
#include "fit/verdict/verdict.h"
#include "format/table/table.h"
#include "model/evaluate.h"

typedef struct {
    locale_t ours, theirs;
} locale_switch_t;

static locale_switch_t enter(erffit_message *message) {
    if (message)
        message->text[0] = '\0';
    const locale_t ours = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return (locale_switch_t){ours, uselocale(ours)};
}

static erffit_status leave(locale_switch_t call, erffit_status status) {
    uselocale(call.theirs);
    if (call.ours)
        freelocale(call.ours);
    return status;
}

static erffit_status lacks(const char *what, erffit_message *message) {
    return refuse(message, "%s is NULL", what);
}

static erffit_status flushed(FILE *stream, erffit_status status, erffit_message *message) {
    if (status != ERFFIT_OK || (fflush(stream) == 0 && !ferror(stream)))
        return status;
    char reason[128] = "";
    strerror_r(errno, reason, sizeof reason);
    return give_up(message, "the output could not be written: %s", reason);
}

const char *erffit_version(void) {
    return ERFFIT_VERSION_TEXT;
}

void erffit_cleanup(void) {
    flint_cleanup();
}

erffit_request *erffit_request_new(void) {
    request_t *request = flint_malloc(sizeof *request);
    *request = request_default();
    return request;
}

void erffit_request_free(erffit_request *request) {
    if (request)
        request_clear(request);
    flint_free(request);
}

erffit_status erffit_request_set(erffit_request *request, const char *option, const char *value,
                                 erffit_message *message) {
    if (!request || !option || !value)
        return lacks("the request, the option or its value", message);
    const locale_switch_t call = enter(message);
    return leave(call, request_set(request, option, value, message));
}

void erffit_request_on_progress(erffit_request *request, erffit_progress callback, void *context) {
    if (request)
        request->monitor = (monitor_t){callback, context};
}

void erffit_request_on_level(erffit_request *request, erffit_level_done callback, void *context) {
    if (!request)
        return;
    request->on_level = callback;
    request->level_context = context;
}

erffit_status erffit_fit(erffit_table **out, const erffit_request *request,
                         erffit_message *message) {
    if (out)
        *out = NULL;
    if (!out || !request)
        return lacks("the request or the place for the table", message);
    const locale_switch_t call = enter(message);
    return leave(call, fit_table(out, request, message));
}

erffit_status erffit_refine(erffit_table **out, const erffit_table *start,
                            const erffit_request *request, erffit_message *message) {
    if (out)
        *out = NULL;
    if (!out || !start)
        return lacks("the start or the place for the table", message);
    const locale_switch_t call = enter(message);
    const request_t defaults = request_default();
    return leave(call, refine_table(out, start, request ? request : &defaults, message));
}

erffit_status erffit_read(erffit_table **out, const char *bytes, size_t size,
                          erffit_message *message) {
    if (out)
        *out = NULL;
    if (!out || !bytes)
        return lacks("the text or the place for the table", message);
    const locale_switch_t call = enter(message);
    return leave(call, table_parse(out, NULL, bytes, size, message));
}

erffit_status erffit_load(erffit_table **out, const char *name, erffit_message *message) {
    if (out)
        *out = NULL;
    if (!out || !name)
        return lacks("the name or the place for the table", message);
    const locale_switch_t call = enter(message);
    return leave(call, table_load(out, NULL, name, message));
}

void erffit_table_free(erffit_table *table) {
    table_free(table);
}

erffit_status erffit_check(erffit_table *table, const erffit_request *request,
                           erffit_message *message) {
    if (!table)
        return lacks("the table", message);
    const locale_switch_t call = enter(message);
    erffit_status status = request ? request_apply(request, table, message) : ERFFIT_OK;
    if (status == ERFFIT_OK)
        status = check_table(table, request ? &request->monitor : NULL, message);
    return leave(call, status);
}

erffit_verdict erffit_table_verdict(const erffit_table *table) {
    if (!table)
        return (erffit_verdict){NAN, NAN, NAN, NAN, grade_name(GRADE_FEASIBLE)};
    const verdict_t *found = &table->verdict;
    return (erffit_verdict){found->max, found->at, found->proved, found->optimum_at_least,
                            grade_name(found->grade)};
}

size_t erffit_table_terms(const erffit_table *table, double *k, double *w, size_t capacity) {
    const size_t terms = table ? (size_t)table->problem.terms : 0;
    for (size_t n = 0; n < terms && n < capacity; n++) {
        if (k)
            k[n] = ball_value(table->k + n);
        if (w)
            w[n] = ball_value(table->w + n);
    }
    return terms;
}

const char *erffit_table_target(const erffit_table *table) {
    return table ? table->problem.target->name : NULL;
}

double erffit_eval(const erffit_table *table, erffit_function function, double t) {
    return table ? model_value(table, function, t) : NAN;
}

erffit_status erffit_write(FILE *stream, const erffit_table *table, const char *format,
                           erffit_message *message) {
    if (!stream || !table || !format)
        return lacks("the stream, the table or the format", message);
    const locale_switch_t call = enter(message);
    const int form = names_find(&format_names, format, message);
    erffit_status status = form < 0 ? ERFFIT_BAD_INPUT : ERFFIT_OK;
    table_t *judged = status == ERFFIT_OK && !table->verdict.is_proved ? table_copy(table) : NULL;
    if (judged)
        status = verdict_find(judged, NULL, message);
    if (status == ERFFIT_OK)
        table_write(stream, judged ? judged : table, (output_format_t)form);
    table_free(judged);
    return leave(call, flushed(stream, status, message));
}

erffit_status erffit_export_tables(FILE *stream, const erffit_table *const *tables, size_t count,
                                   const erffit_request *request, erffit_message *message) {
    for (size_t i = 0; i <= count; i++)
        if (!stream || (i < count && !(tables && tables[i])))
            return lacks("the stream or a table", message);
    const locale_switch_t call = enter(message);
    const request_t defaults = request_default();
    return leave(
        call, flushed(stream,
                      export_tables(stream, tables, count, request ? request : &defaults, message),
                      message));
}

erffit_status erffit_export(FILE *stream, const erffit_table *table, const char *language,
                            const char *name, const char *type, int fast, erffit_message *message) {
    if (!table)
        return lacks("the table", message);
    /* Both only borrow their contents. */
    table_t unnamed = *table;
    unnamed.source = NULL;
    const request_t request = {.fast = fast,
                               .given = {[OPTION_LANG] = (char *)language,
                                         [OPTION_NAME] = (char *)name,
                                         [OPTION_TYPE] = (char *)type}};
    return erffit_export_tables(stream, &(const table_t *){&unnamed}, 1, &request, message);
}
