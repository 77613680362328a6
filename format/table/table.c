#include "format/table/table.h"

#include <ctype.h>
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "format/input/comments.h"
#include "format/table/forms.h"
#include "model/target/registry.h"

#define PAPER_PREFIX "paper:"

extern const char embedded_paper_1_json[], embedded_paper_2_json[], embedded_paper_3_json[],
    embedded_paper_half_json[], embedded_paper_4_json[];

static const char *const paper_texts[] = {embedded_paper_1_json, embedded_paper_2_json,
                                          embedded_paper_3_json, embedded_paper_half_json,
                                          embedded_paper_4_json};
static const char *const papers[] = {"paper:1", "paper:2", "paper:3", "paper:half", "paper:4"};
const name_list_t paper_names = {
    .noun = "table of the paper", .count = COUNT_OF(papers), .names = papers, .ignores_case = true};

void table_write(FILE *stream, const table_t *self, output_format_t format) {
    static void (*const writers[])(FILE *, const table_t *) = {[FORMAT_TEXT] = table_write_text,
                                                               [FORMAT_JSON] = table_write_json,
                                                               [FORMAT_CSV] = table_write_csv};
    writers[format](stream, self);
}

enum { MAX_LINES = 2000000 /* a spreadsheet may save all of its 1,048,576 rows */, TOP_LINES = 20 };

typedef enum { AS_JSON, AS_SHEET, AS_LISTS } form_t;

/* What the text gives when it is read in one form, as a table of one target. */
typedef struct {
    draft_t found;
    erffit_status status;
    erffit_message message;
} reading_t;

/* Each part of the text is blanked once it is read, and the numbers that remain are strays. */
static erffit_status read_lines(draft_t *found, lines_t text, form_t form,
                                erffit_message *message) {
    erffit_status status = table_read_labels(found, text, message);
    if (status == ERFFIT_OK && form == AS_SHEET)
        status = table_read_csv(found, text, message);
    if (status != ERFFIT_OK || (form == AS_SHEET && found->layout != LAYOUT_FIELDS))
        return status;
    if (comments_blank_all(text, form == AS_LISTS ? message : NULL) != ERFFIT_OK &&
        form == AS_LISTS)
        return ERFFIT_BAD_INPUT;
    lists_t lists;
    status = lists_read(&lists, text, &found->names, message);
    if (status == ERFFIT_OK && form == AS_LISTS)
        status = table_read_typed(found, &lists, message);
    if (status == ERFFIT_OK)
        lists_pass_over(&lists, &found->strays);
    lists_clear(&lists);
    return status;
}

static reading_t read_form(const target_t *target, lines_t text, form_t form) {
    reading_t self = {.status = ERFFIT_OK};
    draft_init(&self.found, target);
    /* An exported file says so at its top. In float it has the shortest decimals of its floats. */
    lines_t top = text;
    for (const char *line;
         (line = lines_next(&top)) && (top.number < TOP_LINES || self.found.is_exported);) {
        self.found.is_exported |=
            strstr(line, "erffit export ") || strstr(line, "Written by erffit");
        if (self.found.is_exported && form != AS_JSON && strstr(line, " --type float"))
            self.found.problem.precision = FLOAT_BITS;
    }
    text = lines_copy(text);
    self.status = form == AS_JSON ? table_read_json(&self.found, text, &self.message)
                                  : read_lines(&self.found, text, form, &self.message);
    flint_free(text.next);
    return self;
}

/* Keeps one of two readings, and clears the other. */
static reading_t keep(bool keeps_first, reading_t first, reading_t second) {
    draft_clear(keeps_first ? &second.found : &first.found);
    return keeps_first ? first : second;
}

static reading_t read_target(const target_t *target, lines_t text) {
    reading_t best = read_form(target, text, AS_JSON);
    if (best.found.layout == LAYOUT_FIELDS)
        return best;
    best = keep(false, best, read_form(target, text, AS_SHEET));
    if (best.found.lists[ROLE_K].count > (best.status != ERFFIT_OK) && !best.found.is_exported)
        return best;
    /* A line of code may pass for a header, so a sheet without a sound term gives way to labels. */
    const reading_t typed = read_form(target, text, AS_LISTS);
    return keep(best.found.layout == LAYOUT_FIELDS && !typed.found.has_label, best, typed);
}

/* How well the names in the text fit the target. Whole numbers under k may be an index. */
enum { FIT_NONE, FIT_DOUBTFUL, FIT_FULL };

static int fit_of(const draft_t *found) {
    const entry_list_t *rates = found->lists + ROLE_K;
    if (!found->is_named[ROLE_K] || !(found->is_named[ROLE_W] || draft_has_partition(found)))
        return FIT_NONE;
    slong n = 0;
    while (n < rates->count && arb_is_int(rates->entries[n].value))
        n++;
    const bool has_rate = n < rates->count && is_useful_rate(found->problem.target,
                                                             ball_value(rates->entries[n].value));
    return has_rate || found->is_named[ROLE_W] ? FIT_FULL : FIT_DOUBTFUL;
}

/* Reads the text as a table of each target, the wanted one first, until the names fit. */
static reading_t read_best(const target_t *wanted, lines_t text) {
    const int first = wanted ? wanted->index : 0, enough = wanted ? FIT_DOUBTFUL : FIT_FULL;
    reading_t best = read_target(targets[first], text);
    for (int i = 1; i < TARGET_COUNT && fit_of(&best.found) < enough; i++) {
        const reading_t other = read_target(targets[(first + i) % TARGET_COUNT], text);
        best = keep(fit_of(&best.found) >= fit_of(&other.found), best, other);
    }
    return best;
}

static erffit_status finish(table_t **out, reading_t *self) {
    draft_t *found = &self->found;
    if (found->is_exported && fit_of(found) != FIT_FULL && !found->has_label)
        return refuse(&self->message,
                      "this exported file holds no table; give the table that it was made from");
    /* The other numbers of an exported file are its code. */
    const bool is_audited = !found->is_exported || !found->is_named[ROLE_W];
    if (self->status != ERFFIT_OK ||
        (is_audited && audit_draft(found, &self->message) != ERFFIT_OK))
        return ERFFIT_BAD_INPUT;
    const erffit_status status = draft_finish(out, found, &self->message);
    if (status == ERFFIT_OK && is_audited)
        strays_warn(&found->strays, &self->message);
    return status;
}

/* Reads decoded text, and releases it. */
static erffit_status read_text(table_t **out, const target_t *target, char *text,
                               erffit_message *message) {
    const lines_t all = {text, text + strlen(text), 0};
    size_t count = 0;
    for (char *rest = text; text_cut_line(&rest);)
        count++;
    if (count > MAX_LINES) {
        flint_free(text);
        return refuse(message, "it has more than the limit of %d lines; is it a table?", MAX_LINES);
    }
    reading_t best = read_best(target, all);
    const erffit_status status = finish(out, &best);
    if (status != ERFFIT_OK)
        message_set(message, "%s", best.message.text);
    else if (best.message.text[0])
        message_warn(message, "%s", best.message.text);
    draft_clear(&best.found);
    flint_free(text);
    return status;
}

erffit_status table_parse(table_t **out, const target_t *target, const char *bytes, size_t size,
                          erffit_message *message) {
    *out = NULL;
    char *text;
    const erffit_status status = text_decode(&text, bytes, size, message);
    return status == ERFFIT_OK ? read_text(out, target, text, message) : status;
}

static erffit_status add_list(draft_t *found, role_t kind, const char *text,
                              erffit_message *message) {
    for (size_t n = 1;; n++) {
        char item[NUMBER_MAX_LENGTH + 2];
        const size_t length = strcspn(text, ",");
        snprintf(item, sizeof item, "%.*s", (int)FLINT_MIN(length, sizeof item), text);
        if (draft_add(found, kind, item, (spot_t){.index = NO_INDEX}, message) != ERFFIT_OK)
            return refuse(message, "term %zu: %s", n, message ? message->text : "");
        if (!text[length])
            return ERFFIT_OK;
        text += length + 1;
    }
}

erffit_status table_from_lists(table_t **out, const target_t *target, const char *k, const char *w,
                               erffit_message *message) {
    *out = NULL;
    const char *marks = target->has_partition ? "[{" : "[{(;& \t\n";
    if (strpbrk(k, marks) || (w && strpbrk(w, marks))) { /* as programs print them */
        buffer_t text = {0};
        buffer_add(&text, "%s = %s\n%s = %s\n", target->rate_name, k, target->weight_name,
                   w ? w : "equal");
        const erffit_status status = table_parse(out, target, text.text, text.length, message);
        flint_free(text.text);
        return status;
    }
    draft_t found;
    draft_init(&found, target);
    erffit_status status = add_list(&found, ROLE_K, k, message);
    if (status == ERFFIT_OK && w && strcmp(w, weights_name(WEIGHTS_EQUAL)) != 0)
        status = add_list(&found, ROLE_W, w, message);
    if (status == ERFFIT_OK)
        status = draft_finish(out, &found, message);
    draft_clear(&found);
    return status;
}

/* Whether a TABLE that names no file is meant as a list: it has a digit or a root, no extension,
 * and is one number with decimals or has a mark that lists have. */
static bool is_typed(const char *name) {
    struct stat file;
    const char *point = strrchr(name, '.');
    if (stat(name, &file) == 0 || (errno != ENOENT && errno != ENAMETOOLONG) ||
        (!strpbrk(name, DIGITS) && !strstr(name, "sqrt")) ||
        (point && isalpha((unsigned char)point[1]) && !strpbrk(point, DIGITS "()[]")))
        return false;
    return strpbrk(name, "=,;([{ \n") || (is_number(name) && !is_whole(name));
}

erffit_status table_load(table_t **out, const target_t *target, const char *name,
                         erffit_message *message) {
    *out = NULL;
    const int paper = names_find(&paper_names, name, NULL);
    erffit_status status;
    if (paper >= 0) {
        status = table_parse(out, target, paper_texts[paper], strlen(paper_texts[paper]), message);
    } else if (skip_any(name, PAPER_PREFIX)) {
        status = refuse(message, "the paper has no table '%.40s'; use %s",
                        name + strlen(PAPER_PREFIX), names_join(&paper_names, "").text);
    } else if (!is_typed(name)) {
        char *text;
        status = text_load(&text, name, message);
        status = text_in_file(status == ERFFIT_OK ? read_text(out, target, text, message) : status,
                              name, message);
    } else if ((status = table_parse(out, target, name, strlen(name), message)) != ERFFIT_OK) {
        message_set(message, "'%.40s' is no file, nor a sound list: %s", name,
                    message ? message->text : "");
    } else if (is_number(name)) { /* `erffit eval 1.2 1.5` may have lost its TABLE */
        message_warn(message, "'%.40s' is no file, and was taken for a table with that one k",
                     name);
    }
    if (*out)
        (*out)->source = text_copy(name);
    return status;
}
