/* The public functions. Each that reads or writes a number runs in the "C" locale, which is set for
 * the calling thread alone and put back after. */
#include "erffit.h"

#include <errno.h>
#include <locale.h>
#include <string.h>

#include "api/export.h"
#include "fit/audit.h"
#include "fit/fit.h"
#include "format/table.h"
#include "model/evaluate.h"

typedef struct {
    locale_t ours, theirs;
} visit;

static visit enter(erffit_message *message) {
    if (message)
        message->text[0] = '\0';
    const locale_t ours = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return (visit){ours, uselocale(ours)};
}

static erffit_status leave(visit call, erffit_status status) {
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
    return give_up(message, "the output could not be written: %s",
                   strerror_l(errno, uselocale((locale_t)0)));
}

const char *erffit_version(void) {
    return ERFFIT_VERSION_TEXT;
}

void erffit_cleanup(void) {
    flint_cleanup();
}

erffit_problem *erffit_problem_new(void) {
    request *task = flint_malloc(sizeof *task);
    request_init(task);
    return task;
}

void erffit_problem_free(erffit_problem *task) {
    if (task)
        request_clear(task);
    flint_free(task);
}

erffit_status erffit_problem_set(erffit_problem *task, const char *option, const char *value,
                                 erffit_message *message) {
    if (!task || !option || !value)
        return lacks("the problem, the option or its value", message);
    const visit call = enter(message);
    return leave(call, request_set(task, option, value, message));
}

void erffit_problem_on_progress(erffit_problem *task, erffit_progress callback, void *context) {
    if (task)
        task->monitor = (monitor){callback, context};
}

erffit_status erffit_fit(erffit_table **out, const erffit_problem *task, erffit_message *message) {
    if (out)
        *out = NULL;
    if (!out || !task)
        return lacks("the problem or the place for the table", message);
    const visit call = enter(message);
    return leave(call, fit_table(out, task, message));
}

erffit_status erffit_read(erffit_table **out, const char *bytes, size_t size,
                          erffit_message *message) {
    if (out)
        *out = NULL;
    if (!out || !bytes)
        return lacks("the text or the place for the table", message);
    const visit call = enter(message);
    return leave(call, table_parse(out, bytes, size, message));
}

erffit_status erffit_load(erffit_table **out, const char *name, erffit_message *message) {
    if (out)
        *out = NULL;
    if (!out || !name)
        return lacks("the name or the place for the table", message);
    const visit call = enter(message);
    return leave(call, table_load(out, name, message));
}

void erffit_table_free(erffit_table *subject) {
    table_free(subject);
}

erffit_status erffit_check(erffit_table *subject, const erffit_problem *task,
                           erffit_message *message) {
    if (!subject)
        return lacks("the table", message);
    const visit call = enter(message);
    const monitor *watch = task ? &task->monitor : NULL;
    erffit_status status = task ? request_apply(task, subject, message) : ERFFIT_OK;
    if (status == ERFFIT_OK)
        status = fit_judge(subject, watch, message);
    if (status == ERFFIT_OK)
        status = fit_audit(subject, watch, message);
    return leave(call, status);
}

erffit_verdict erffit_table_verdict(const erffit_table *subject) {
    if (!subject)
        return (erffit_verdict){NAN, NAN, NAN, NAN, grade_name(GRADE_FEASIBLE)};
    const verdict *found = &subject->verdict;
    return (erffit_verdict){found->max, found->at, found->proved, found->optimum_at_least,
                            grade_name(found->grade)};
}

size_t erffit_table_terms(const erffit_table *subject, double *k, double *w, size_t capacity) {
    const size_t terms = subject ? (size_t)subject->problem.terms : 0;
    for (size_t n = 0; n < terms && n < capacity; n++) {
        if (k)
            k[n] = ball_value(subject->k + n);
        if (w)
            w[n] = ball_value(subject->w + n);
    }
    return terms;
}

double erffit_eval(const erffit_table *subject, erffit_function function, double t) {
    return subject ? model_value(subject, function, t) : NAN;
}

erffit_status erffit_write(FILE *stream, const erffit_table *subject, const char *format,
                           erffit_message *message) {
    if (!stream || !subject || !format)
        return lacks("the stream, the table or the format", message);
    const visit call = enter(message);
    output_format form;
    erffit_status status = format_find(&form, format, message);
    table *judged = status == ERFFIT_OK && !subject->verdict.is_proved ? table_copy(subject) : NULL;
    if (judged)
        status = fit_judge(judged, NULL, message);
    if (status == ERFFIT_OK)
        table_write(stream, judged ? judged : subject, form);
    table_free(judged);
    return leave(call, flushed(stream, status, message));
}

erffit_status erffit_export(FILE *stream, const erffit_table *subject, const char *language,
                            const char *name, const char *type, int fast, erffit_message *message) {
    if (!stream || !subject)
        return lacks("the stream or the table", message);
    const visit call = enter(message);
    const export_options options = {.language = language, .name = name, .type = type, .fast = fast};
    return leave(call,
                 flushed(stream, export_tables(stream, &subject, 1, &options, message), message));
}
