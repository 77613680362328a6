#include "format/input/comments.h"

#include <ctype.h>
#include <string.h>

#include "format/input/numeral.h"

typedef struct {
    const char *line, *first; /* and its first character that is not blank */
    const char *at, *after;   /* the mark, and what follows it */
} place_t;

typedef struct comment_mark {
    const char *start, *end;              /* no end for a comment that ends with its line */
    bool (*counts)(const place_t *place); /* or NULL for anywhere */
    const char *not_before;               /* these characters */
    bool nests;
    bool in_rows; /* it counts at the start of a row of cells */
} mark_t;

static unsigned char before(const place_t *place) {
    return place->at > place->line ? (unsigned char)place->at[-1] : ' ';
}

static bool starts_line(const place_t *place) {
    return place->at == place->first;
}

static bool is_alone(const place_t *place) {
    return starts_line(place) && !*skip_blanks(place->after);
}

static bool fence_counts(const place_t *place) {
    return starts_line(place) && !holds_likely_k(place->after);
}

/* A mark that is also a cell or a delimiter must have words after it. */
static bool leads_words(const place_t *place) {
    return place->at == place->line && isalpha((unsigned char)*skip_blanks(place->after));
}

static bool hash_counts(const place_t *place) {
    return starts_comment(place->at) && !skip_any(place->at, "#define ");
}

/* Not 25%, 25\%, or 25 % at the end of a cell. */
static bool percent_counts(const place_t *place) {
    const bool follows_number = place->at - place->line > 1 && before(place) == ' ' &&
                                isdigit((unsigned char)place->at[-2]);
    return !isdigit(before(place)) && before(place) != '\\' &&
           !(follows_number && (!*place->after || skip_any(place->after, ",|;|\t")));
}

/* Not the end of a word, as in vec![ and #DIV/0!. */
static bool bang_counts(const place_t *place) {
    const char *word = place->at;
    while (word > place->line && (isalnum((unsigned char)word[-1]) || strchr("_#/\\", word[-1])))
        word--;
    return !isalpha((unsigned char)*word) && *word != '#' && *word != '\\';
}

/* Not 1//2 or https://. */
static bool slashes_count(const place_t *place) {
    return before(place) != ':' &&
           !(isdigit(before(place)) && isdigit((unsigned char)*place->after));
}

/* Not write(*,*), k(*) or f(*pointer). */
static bool bracket_star_counts(const place_t *place) {
    const char *star = strchr(place->after, '*');
    return *place->after == ' ' || !*place->after || (star && strchr(")*", star[1])) ||
           (starts_line(place) && !strchr(place->after, ')'));
}

/* Not a dash in a sentence. */
static bool dashes_count(const place_t *place) {
    return starts_line(place) ||
           (place->at - place->line > 1 && before(place) == ' ' && strchr(",;]}", place->at[-2]));
}

static const mark_t marks[] = {
    {"/*", "*/", .not_before = "." /* a pattern of file names */, .in_rows = true},
    {"(*", "*)", .counts = bracket_star_counts, .not_before = "),", .nests = true, .in_rows = true},
    {"#=", "=#", .not_before = "=-" /* a rule */, .nests = true},
    {"%{", "%}", .counts = is_alone, .nests = true, .in_rows = true},
    {"#{", "#}", .counts = is_alone, .nests = true},
    {"<!--", "-->", .in_rows = true},
    {"--[[", .end = "]]"},
    {"\"\"\"", "\"\"\"", .counts = starts_line},
    {"'''", "'''", .counts = starts_line},
    {"#if 0", "#e", .counts = starts_line},
    {"\\iffalse", "\\fi", .in_rows = true},
    {"\\begin{comment}", "\\end{comment}", .in_rows = true},
    {"```", NULL, .counts = fence_counts, .in_rows = true},
    {"#", NULL, .counts = hash_counts},
    {"%", NULL, .counts = percent_counts, .in_rows = true},
    {"!", NULL, .counts = bang_counts, .in_rows = true},
    {"//", NULL, .counts = slashes_count, .in_rows = true},
    {"-- ", NULL, .counts = dashes_count},
    {";;", NULL, .counts = leads_words},
    {"; ", NULL, .counts = leads_words},
    {"' ", NULL, .counts = leads_words},
    {"C  ", NULL, .counts = leads_words},
    {"c  ", NULL, .counts = leads_words},
    {"REM ", NULL, .counts = leads_words},
};

static bool starts_with(const char *at, const char *text) {
    return *at == *text && strncmp(at, text, strlen(text)) == 0;
}

static const mark_t *mark_at(place_t *place) {
    for (const mark_t *mark = marks; mark < marks + COUNT_OF(marks); mark++) {
        if (!starts_with(place->at, mark->start))
            continue;
        place->after = place->at + strlen(mark->start);
        const bool is_barred =
            mark->not_before && *place->after && strchr(mark->not_before, *place->after);
        if (!is_barred && (!mark->counts || mark->counts(place)))
            return mark;
    }
    return NULL;
}

/* Blanks up to the end of the open block comment, or of the line. */
static char *blank_block(comments_t *self, char *at) {
    while (self->open && *at) {
        const mark_t *mark = self->open;
        size_t length = 1;
        if (starts_with(at, mark->end)) {
            length = strlen(mark->end);
            self->open = --self->depth > 0 ? mark : NULL;
        } else if (mark->nests && starts_with(at, mark->start)) {
            length = strlen(mark->start);
            self->depth++;
        }
        at = (char *)memset(at, ' ', length) + length;
    }
    return at;
}

static char *blank_comment(comments_t *self, const mark_t *mark, char *at) {
    const size_t length = strlen(mark->end ? mark->start : at);
    memset(at, ' ', length);
    if (mark->end)
        *self = (comments_t){mark, 1, self->line, self->line};
    return blank_block(self, at + length);
}

/* The length of a quoted string at the place, or 1. A spreadsheet may quote a whole comment. */
static size_t string_length(const place_t *place) {
    const char *at = place->at;
    if ((*at != '"' && *at != '\'') || !strchr(" \t=:,([{", before(place)) ||
        (starts_line(place) && at[1] && strchr("#%!/", at[1])))
        return 1;
    const char *end = strchr(at + 1, *at);
    return end ? (size_t)(end + 1 - at) : 1;
}

void comments_blank(comments_t *self, char *line) {
    self->line++;
    place_t place = {.line = line, .first = skip_blanks(line)};
    for (char *at = blank_block(self, line); *(at += strspn(at, " ." DIGITS));) {
        place.at = at;
        const mark_t *mark = mark_at(&place);
        at = mark ? blank_comment(self, mark, at) : at + string_length(&place);
    }
}

void comments_blank_row(comments_t *self, char *line) {
    self->line++;
    char *at = blank_block(self, line);
    at += strspn(at, " \t");
    place_t place = {line, at, at, at};
    const mark_t *mark = mark_at(&place);
    if (mark && mark->in_rows && (mark->end || !skip_any(place.after, ",|;|\t")))
        blank_comment(self, mark, at);
}

erffit_status comments_end(const comments_t *self, erffit_message *message) {
    if (!self->open)
        return ERFFIT_OK;
    return refuse(message, "line %zu: the comment that starts with %s does not end; close it",
                  self->open_line, self->open->start);
}

erffit_status comments_blank_all(lines_t text, erffit_message *message) {
    comments_t comments = {0};
    for (char *line; (line = lines_next(&text));)
        comments_blank(&comments, line);
    return comments_end(&comments, message);
}

bool starts_comment(const char *text) {
    return *text == '#' && !starts_with_gap(text);
}
