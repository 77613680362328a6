/* A table in JSON. Jansson reads it; it is written directly, since Jansson can neither print the
 * shortest decimal of a double nor round a bound outward. */
#include "format/table/forms.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include <jansson.h>

#include "base/number.h"
#include "format/input/comments.h"

#define FORMAT_NAME "erffit-table"

/* Our own tables have 7 values a term. */
enum { MAX_VALUES = 16 * MAX_TERMS, KEY_SIZE = 16 };

/* An empty text is null. */
static void put_text(FILE *stream, const char *before, const char *text) {
    json_t *string = text && *text ? json_string(text) : NULL;
    fputs(before, stream);
    json_dumpf(string ? string : json_null(), stream, JSON_ENCODE_ANY);
    json_decref(string);
}

static void put_number(FILE *stream, const char *before, char *(*print)(char *, double), double x) {
    char text[NUMBER_TEXT_SIZE];
    fprintf(stream, "%s%s", before, isfinite(x) ? print(text, x) : "null");
}

static void put_problem(FILE *stream, const problem_t *problem) {
    const target_t *target = problem->target;
    fputs(",\n  \"problem\": {", stream);
    if (field_applies(FIELD_TARGET, target))
        fprintf(stream, "\"target\": \"%s\", ", target->name);
    fprintf(stream, "\"terms\": %ld", problem->terms);
    if (field_applies(FIELD_WEIGHTS, target))
        fprintf(stream, ", \"weights\": \"%s\"", weights_name(problem->weights));
    if (field_applies(FIELD_EXACT_AT_ZERO, target))
        fprintf(stream, ", \"exact_at_zero\": %s", problem->exact_at_zero ? "true" : "false");
    fprintf(stream, ", \"error\": \"%s\"", problem->measure->name);
    put_number(stream, ", \"range\": [", number_shortest, problem->from);
    put_number(stream, ", ", number_shortest, problem->to);
    fprintf(stream, "], \"side\": \"%s\", \"precision\": %ld}", side_name(problem->side),
            problem->precision);
}

static void put_method(FILE *stream, const origin_t *source) {
    put_text(stream, ",\n  \"method\": {\"name\": ", source->method);
    if (source->evaluations > 0)
        fprintf(stream, ", \"seed\": %" PRIu64 ", \"evaluations\": %" PRIu64, source->seed,
                source->evaluations);
    if (source->stopped[0])
        put_text(stream, ", \"stopped\": ", source->stopped);
    fputc('}', stream);
}

/* The two lists, each name with that ending: as numbers up to 53 bits, and as strings above. */
static void put_terms(FILE *stream, const table_t *self, const char *ending, slong bits) {
    const char *quote = bits > DOUBLE_BITS ? "\"" : "";
    for (int i = 0; i < 2; i++) {
        const role_t kind = role_in_place(self->problem.target, i);
        fprintf(stream, ",\n  \"%s%s\": [", role_name(self->problem.target, kind), ending);
        for (slong n = 0; n < self->problem.terms; n++) {
            char *text = coefficient_text((kind == ROLE_K ? self->k : self->w) + n, bits);
            fprintf(stream, "%s\n    %s%s%s", n > 0 ? "," : "", quote, text, quote);
            flint_free(text);
        }
        fputs("\n  ]", stream);
    }
}

static void put_verdict(FILE *stream, const verdict_t *known) {
    put_number(stream, ",\n  \"error\": {\n    \"max\": ", number_shortest, known->max);
    put_number(stream, ",\n    \"at\": ", number_shortest, known->at);
    put_number(stream, ",\n    \"proved\": ", number_above, known->proved);
    put_number(stream, ",\n    \"optimum_at_least\": ", number_below, known->optimum_at_least);
    fputs("\n  },\n  \"extrema\": [", stream);
    for (slong i = 0; i < known->peak_count; i++) {
        fputs(i > 0 ? "," : "", stream);
        put_number(stream, "\n    {\"t\": ", number_shortest, known->peaks[i].t);
        put_number(stream, ", \"error\": ", number_shortest, known->peaks[i].error);
        fputc('}', stream);
    }
    fprintf(stream, "\n  ],\n  \"keeps_side\": %s", known->keeps_side ? "true" : "false");
}

static void put_intervals(FILE *stream, const table_t *self) {
    interval_t *intervals = table_intervals(self);
    bool inside = true;
    fputs(",\n  \"intervals\": [", stream);
    for (slong n = 0; n < self->problem.terms; n++) {
        fputs(n > 0 ? "," : "", stream);
        put_number(stream, "\n    {\"lower\": ", number_shortest, intervals[n].lower);
        put_number(stream, ", \"upper\": ", number_shortest, intervals[n].upper);
        fprintf(stream, ", \"place\": \"%s\"}", place_name(intervals[n].place));
        inside = inside && !place_is_outside(intervals[n].place);
    }
    fprintf(stream, "\n  ],\n  \"in_intervals\": %s", inside ? "true" : "false");
    flint_free(intervals);
}

void table_write_json(FILE *stream, const table_t *self) {
    const problem_t *problem = &self->problem;
    fprintf(stream, "{\n  \"format\": \"" FORMAT_NAME "\",\n  \"version\": %d",
            problem->target->table_version);
    put_text(stream, ",\n  \"command\": ", self->origin.command);
    put_problem(stream, problem);
    put_method(stream, &self->origin);
    put_text(stream, ",\n  \"status\": ", grade_name(self->verdict.grade));
    put_terms(stream, self, "", DOUBLE_BITS);
    if (problem->precision > DOUBLE_BITS)
        put_terms(stream, self, "_digits", problem->precision);
    put_verdict(stream, &self->verdict);
    if (problem->target->has_partition)
        put_intervals(stream, self);
    fputs("\n}\n", stream);
}

/* The members that are read: first the fields of a draft, with FIELD_FROM for the range. */
enum {
    KEY_FORMAT = FIELD_COUNT,
    KEY_TERMS,
    KEY_COMMAND,
    KEY_METHOD,
    KEY_LISTS,
    KEY_DIGITS = KEY_LISTS + ROLE_NONE,
    KEY_COUNT = KEY_DIGITS + ROLE_NONE
};

static const char *const other_paths[] = {"format", "problem_terms", "command", "method"};

typedef struct {
    draft_t *found;
    const json_t *values[KEY_COUNT];
    size_t lines[KEY_COUNT];
    const char *twice; /* the key of a second list of one role, or NULL */
    const char *at;    /* in the text, where the last key was found */
    size_t line;
} reader_t;

/* A string or a number as text. Anything else gives a text that no field accepts. */
static const char *scalar_text(char text[NUMBER_TEXT_SIZE], const json_t *value) {
    static const char *const others[] = {[JSON_OBJECT] = "{...}",
                                         [JSON_ARRAY] = "[...]",
                                         [JSON_TRUE] = "true",
                                         [JSON_FALSE] = "false",
                                         [JSON_NULL] = "null"};
    if (json_is_number(value))
        return number_shortest(text, json_number_value(value));
    return json_is_string(value) ? json_string_value(value) : others[json_typeof(value)];
}

/* Which member this is, or KEY_COUNT. Lists of lists are left to the reader of typed lists. */
static int key_of(const reader_t *self, const char *path, const json_t *value) {
    char digits[KEY_SIZE];
    const char *word = json_is_string(value) ? json_string_value(value) : "";
    const bool is_list = !json_is_object(value) && !json_is_array(json_array_get(value, 0)) &&
                         !is_named(word, "equal");
    for (role_t kind = ROLE_K; kind <= ROLE_W && is_list; kind++) {
        snprintf(digits, sizeof digits, "%s_digits", role_name(self->found->problem.target, kind));
        if (role_of(&self->found->names, path) == kind || is_named(path, digits))
            return (is_named(path, digits) ? KEY_DIGITS : KEY_LISTS) + (int)kind;
    }
    if (is_named(path, "error") && *word && !is_number(word))
        return FIELD_ERROR;
    for (int key = 0; key < KEY_LISTS; key++) {
        const char *paths =
            key < FIELD_COUNT ? field_names[key].paths : other_paths[key - FIELD_COUNT];
        if (paths && is_named(path, paths) && !self->values[key])
            return key;
    }
    return KEY_COUNT;
}

static void add_strays(stray_t *group, json_t *value, size_t line) {
    char text[NUMBER_TEXT_SIZE];
    stray_add_text(group, scalar_text(text, value), line);
    for (size_t i = 0; i < json_array_size(value); i++)
        add_strays(group, json_array_get(value, i), line);
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at))
        add_strays(group, json_object_iter_value(at), line);
}

/* Notes each member that is known, and hands over the numbers of the others. Jansson keeps the
 * order of the keys but not their lines, so those are found in the text. */
static void sort_members(reader_t *self, json_t *object, const char *outer) {
    const char *name;
    json_t *value;
    json_object_foreach(object, name, value) {
        char path[2 * QUOTE_SIZE];
        snprintf(path, sizeof path, "\"%s\"", name);
        const char *next = self->found->strays.count < MOST_GROUPS ? strstr(self->at, path) : NULL;
        while (next && self->at < next)
            self->line += *self->at++ == '\n';
        snprintf(path, sizeof path, "%s%s", outer, name);
        const int key = key_of(self, path, value);
        if (json_is_object(value) && is_named(path, "problem|error")) {
            sort_members(self, value, path);
        } else if (json_is_object(value) && is_named(path, NEUTRAL_NAMES)) {
            sort_members(self, value, "");
        } else if (key == KEY_COUNT) {
            if (!is_named(path, "extrema|intervals|error_at|checksum"))
                add_strays(strays_start(&self->found->strays, name, strlen(name)), value,
                           self->line);
        } else if (!json_is_null(value)) {
            self->twice = key >= KEY_LISTS && self->values[key] ? name : self->twice;
            self->values[key] = value;
            self->lines[key] = self->line;
        }
    }
}

static erffit_status read_fields(reader_t *self, erffit_message *message) {
    const json_t **values = self->values, *range = values[FIELD_FROM];
    char text[NUMBER_TEXT_SIZE];
    if (values[KEY_FORMAT] && strcmp(scalar_text(text, values[KEY_FORMAT]), FORMAT_NAME) != 0)
        return refuse(message, "its format is '%.40s'; give an " FORMAT_NAME,
                      scalar_text(text, values[KEY_FORMAT]));
    if (range && (json_array_size(range) != 2 || json_is_null(json_array_get(range, 0))))
        return refuse(message, "\"range\" is not a pair; write [2, 6], or [0, null] for no end");
    values[FIELD_FROM] = json_array_get(range, 0);
    values[FIELD_TO] = json_array_get(range, 1);
    uint64_t count = 0;
    erffit_status status = ERFFIT_OK;
    if (values[KEY_TERMS])
        status = number_read_count(&count, scalar_text(text, values[KEY_TERMS]), 1, MAX_TERMS,
                                   "\"terms\"", message);
    self->found->problem.terms = (slong)count;
    for (field_t which = 0; which < FIELD_COUNT && status == ERFFIT_OK; which++)
        if (values[which] && !json_is_null(values[which]))
            status = draft_set(self->found, which, scalar_text(text, values[which]), message);
    return status;
}

/* Whether the doubles beside a list of digits still say the same, as far as 14 digits show. */
static bool agrees(const entry_list_t *digits, const json_t *doubles) {
    if (json_array_size(doubles) != (size_t)digits->count)
        return false;
    for (slong n = 0; n < digits->count; n++) {
        char text[NUMBER_TEXT_SIZE];
        double value;
        if (!number_read_double(&value, scalar_text(text, json_array_get(doubles, (size_t)n))) ||
            !(fabs(value - ball_value(digits->entries[n].value)) <= 1e-14 * fabs(value)))
            return false;
    }
    return true;
}

static erffit_status read_coefficients(reader_t *self, role_t kind, erffit_message *message) {
    draft_t *found = self->found;
    const char *name = role_name(found->problem.target, kind);
    const json_t *plain = self->values[KEY_LISTS + kind], *digits = self->values[KEY_DIGITS + kind];
    const spot_t spot = {.line = self->lines[(digits ? KEY_DIGITS : KEY_LISTS) + kind],
                         .index = NO_INDEX};
    const json_t *list = digits ? digits : plain;
    /* Some programs write a list of one as the number itself. */
    const size_t count = json_is_array(list) ? json_array_size(list) : list != NULL;
    for (size_t i = 0; i < count; i++) {
        char text[NUMBER_TEXT_SIZE];
        const json_t *item = json_is_array(list) ? json_array_get(list, i) : list;
        if (draft_add(found, kind, scalar_text(text, item), spot, message) != ERFFIT_OK)
            return refuse(message, "line %zu: term %zu: %s", spot.line, i + 1,
                          message ? message->text : "");
    }
    if (digits && plain && !agrees(found->lists + kind, plain))
        return refuse(message, "\"%s\" and \"%s_digits\" disagree; remove the one that is wrong",
                      name, name);
    if (!digits && found->problem.precision > DOUBLE_BITS &&
        json_is_number(json_array_get(list, 0)))
        message_warn(message,
                     "\"%s\" was read as doubles; give more digits as strings in \"%s_digits\"",
                     name, name);
    return ERFFIT_OK;
}

/* Copies as many whole characters of a string as fit. */
static void copy_text(char *target, size_t size, const json_t *value) {
    const char *text = json_is_string(value) ? json_string_value(value) : "";
    size_t length = strnlen(text, size - 1);
    while (length > 0 && (text[length] & 0xc0) == 0x80)
        length--;
    snprintf(target, length + 1, "%s", text);
}

static uint64_t count_of(const json_t *value) {
    const double count = json_number_value(value);
    return count > 0 && count < 0x1p63 ? (uint64_t)count : 0;
}

static erffit_status read_members(reader_t *self, erffit_message *message) {
    const json_t *method = self->values[KEY_METHOD];
    origin_t *origin = &self->found->origin;
    origin->command = text_copy(json_string_value(self->values[KEY_COMMAND]));
    copy_text(origin->method, sizeof origin->method, json_object_get(method, "name"));
    copy_text(origin->stopped, sizeof origin->stopped, json_object_get(method, "stopped"));
    origin->seed = count_of(json_object_get(method, "seed"));
    origin->evaluations = count_of(json_object_get(method, "evaluations"));
    if (self->twice)
        return refuse(message, "\"%.40s\" gives a list a second time; keep one", self->twice);
    erffit_status status = read_fields(self, message);
    for (role_t kind = ROLE_K; kind <= ROLE_W && status == ERFFIT_OK; kind++)
        status = read_coefficients(self, kind, message);
    return status;
}

/* Rewrites in place what Python or a hand writes for JSON: 'k', None, True, a last comma. */
static void make_strict_json(char *text) {
    for (char *at = text, quote = '\0'; *at; at++) {
        if (quote && *at == '\\' && at[1]) {
            at++;
        } else if (quote ? *at == quote : *at == '"' || *at == '\'') {
            quote = (char)(quote ? '\0' : *at);
            *at = '"';
        } else if (quote) {
            continue;
        } else if (*at == ',' && skip_any(at + 1 + strspn(at + 1, " \t\n"), "]|}")) {
            *at = ' ';
        } else if (skip_any(at, "true|false")) {
            *at = (char)tolower((unsigned char)*at);
        } else if (strncmp(at, "None", 4) == 0) {
            memmove(at, "null", 4);
        }
    }
}

/* Parses the lines as they are or, if `is_mended`, without comments and with Python's spellings
 * rewritten. Leaves in `json` the text that was parsed. */
static json_t *parse(char **json, lines_t text, bool is_mended, erffit_message *cause) {
    text = lines_copy(text);
    flint_free(*json);
    *json = text.next;
    if (is_mended)
        comments_blank_all(text, NULL);
    for (char *at = text.next; (at += strlen(at)) < text.end;)
        *at = '\n';
    if (is_mended)
        make_strict_json(*json);
    size_t values = 0; /* each costs Jansson much memory */
    for (const char *at = *json; (at = strpbrk(at, ",[{")); at++)
        values++;
    json_error_t error = {.line = 1, .text = "it has over a million values"};
    json_t *root =
        values > MAX_VALUES
            ? NULL
            : json_loads(*json, JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL, &error);
    if (!root)
        message_set(cause, "line %d: this is not valid JSON (%s); mend it there", error.line,
                    error.text);
    return root;
}

erffit_status table_read_json(draft_t *found, lines_t text, erffit_message *message) {
    if (!memchr(text.next, '{', (size_t)(text.end - text.next)))
        return ERFFIT_OK;
    char *json = NULL;
    erffit_message cause = {"it is a JSON list; give one table, such as {\"k\": [1.01, 1.23]}"};
    json_t *root = parse(&json, text, false, NULL);
    root = root ? root : parse(&json, text, true, &cause);
    reader_t self = {.found = found, .at = json, .line = 1};
    sort_members(&self, root, "");
    for (role_t kind = ROLE_K; kind <= ROLE_W; kind++)
        found->is_named[kind] = self.values[KEY_LISTS + kind] || self.values[KEY_DIGITS + kind];
    erffit_status status = ERFFIT_OK;
    /* Read as a typed list, such a text would lose what it states besides the terms. */
    const char *more = json[strspn(json, " \t\n[")] == '{' ? json : NULL;
    while (more &&
           !skip_any(more, "\"format\"|\"version\"|\"problem\"|\"range\"|\"side\"|\"precision\""))
        more = strchr(more + 1, '"');
    if (found->is_named[ROLE_K] || more) {
        found->layout = LAYOUT_FIELDS;
        status = json_is_object(root) ? read_members(&self, message) : ERFFIT_BAD_INPUT;
        if (!json_is_object(root))
            message_set(message, "%s", cause.text);
    }
    json_decref(root);
    flint_free(json);
    return status;
}
