#include "format/input/text.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <string.h>
#include <sys/stat.h>

#include "base/arb.h"
#include "base/message.h"

enum { WIDEST_UNIT = 4, MOST_GROWTH = 3 /* bytes of UTF-8 for one byte of input */ };

typedef struct {
    char *bytes;
    size_t size, room;
} bytes_t;

typedef struct {
    const char *name; /* for iconv */
    size_t width;     /* of a code unit, in bytes */
    bool big_endian;
} encoding_t;

struct text_reader {
    FILE *stream;
    encoding_t encoding;              /* of width 0 until the first bytes are seen */
    unsigned char ahead[WIDEST_UNIT]; /* those bytes */
    size_t ahead_count, ahead_used;
    size_t consumed; /* bytes, since the caller last set it to 0 */
    bool after_return, ended;
    bytes_t raw, decoded;
    char *rest; /* the lines of `decoded` that were not yet given out */
};

static char *reserve(bytes_t *self, size_t more) {
    if (self->size + more > self->room) {
        self->room = 2 * self->size + more;
        self->bytes = flint_realloc(self->bytes, self->room);
    }
    return self->bytes + self->size;
}

static void look_ahead(text_reader_t *self, size_t count) {
    self->ahead_count +=
        fread(self->ahead + self->ahead_count, 1, count - self->ahead_count, self->stream);
}

/* Without a mark, it relies on the first character being one of the first 256. */
static encoding_t detect(text_reader_t *self) {
    const unsigned char *first = self->ahead;
    memset(self->ahead, ' ', sizeof self->ahead);
    look_ahead(self, 2);
    if (first[0] == 0 && first[1] == 0)
        return (encoding_t){"UTF-32BE", 4, true};
    if (first[0] == 0 || (first[0] == 0xfe && first[1] == 0xff))
        return (encoding_t){"UTF-16BE", 2, true};
    if (first[1] != 0 && !(first[0] == 0xff && first[1] == 0xfe))
        return (encoding_t){"UTF-8", 1, false};
    look_ahead(self, 4);
    if (first[2] == 0 && first[3] == 0)
        return (encoding_t){"UTF-32LE", 4, false};
    return (encoding_t){"UTF-16LE", 2, false};
}

/* Reads one code unit, as it stands and as a number. Returns how many of its bytes there were. */
static size_t read_unit(text_reader_t *self, char *bytes, uint32_t *unit) {
    const size_t width = self->encoding.width;
    *unit = 0;
    for (size_t i = 0; i < width; i++) {
        const int byte = self->ahead_used < self->ahead_count ? self->ahead[self->ahead_used++]
                         : ferror(self->stream) ? EOF /* a signal may have ended look_ahead */
                                                : getc(self->stream);
        if (byte == EOF)
            return i;
        bytes[i] = (char)byte;
        *unit |= (uint32_t)byte << 8 * (self->encoding.big_endian ? width - 1 - i : i);
    }
    return width;
}

static erffit_status too_large(erffit_message *message) {
    return refuse(message, "it is larger than the limit of %d MiB; is it the right file?",
                  MAX_TEXT_MIB);
}

static erffit_status read_raw_line(text_reader_t *self, erffit_message *message) {
    const size_t width = self->encoding.width;
    self->raw.size = 0;
    while ((self->consumed += width) <= MAX_TEXT_SIZE + width) {
        uint32_t unit;
        const size_t got = read_unit(self, reserve(&self->raw, WIDEST_UNIT), &unit);
        self->ended = got < width;
        if (self->ended && ferror(self->stream))
            return refuse(message, "cannot read it: %s", strerror(errno));
        if (self->ended && got > 0)
            return refuse(message, "it ends within a character of %s; save it again as UTF-8",
                          self->encoding.name);
        if (!self->ended && unit == 0)
            return refuse(message, "it is not text; if it is a workbook, save it as CSV");
        const bool ends_pair = self->after_return && unit == '\n';
        self->after_return = unit == '\r';
        if (ends_pair)
            continue;
        if (self->ended || unit == '\r' || unit == '\n')
            return ERFFIT_OK;
        self->raw.size += width;
    }
    return too_large(message);
}

/* Converts the raw line, with '?' for each broken unit. True if there was none. */
static bool convert(text_reader_t *self, const char *to, const char *from) {
    iconv_t converter = iconv_open(to, from);
    const bool is_known = (intptr_t)converter != -1;
    char *in = self->raw.bytes, *out = self->decoded.bytes;
    size_t in_left = self->raw.size, out_left = MOST_GROWTH * in_left;
    bool is_sound = true;
    while (in_left > 0 &&
           (!is_known || iconv(converter, &in, &in_left, &out, &out_left) == (size_t)-1)) {
        is_sound = false;
        *out++ = '?';
        out_left--;
        in += self->encoding.width;
        in_left -= self->encoding.width;
    }
    if (is_known)
        iconv_close(converter);
    self->decoded.size = (size_t)(out - self->decoded.bytes);
    return is_sound;
}

enum { KEEP = -1, DROP = 0 };

/* The ASCII character that stands for `code`, or KEEP, or DROP. */
static int ascii_twin(uint32_t code) {
    static const struct {
        uint32_t first, last;
        char twin;
    } twins[] = {
        {0x0b, 0x0c, ' '},      {0x1a, 0x1a, DROP},     {0x85, 0x85, '\n'},
        {0xa0, 0xa0, ' '},      {0xad, 0xad, DROP},     {0x2000, 0x200a, ' '},
        {0x200b, 0x200f, DROP}, {0x2010, 0x2014, '-'},  {0x2018, 0x2019, '\''},
        {0x2028, 0x2029, '\n'}, {0x202a, 0x202e, DROP}, {0x202f, 0x202f, ' '},
        {0x2044, 0x2044, '/'},  {0x205f, 0x205f, ' '},  {0x2060, 0x2060, DROP},
        {0x2099, 0x2099, 'n'},  {0x2212, 0x2212, '-'},  {0x2248, 0x2248, '='},
        {0x3000, 0x3000, ' '},  {0xfeff, 0xfeff, DROP}, {0x2096, 0x2096, 'k'},
        {0x1d62, 0x1d62, 'i'},  {0x2098, 0x2098, 'm'},
    };
    if (code >= ' ' && code < 0x7f)
        return KEEP;
    if (code >= 0x2080 && code <= 0x2089) /* subscripts */
        return '0' + (int)(code - 0x2080);
    if (code >= 0xff0b && code <= 0xff3a) /* full-width signs, digits and capitals */
        return '+' + (int)(code - 0xff0b);
    if (code >= 0x1d44e && code <= 0x1d467) /* the italics of formulas */
        return 'a' + (int)(code - 0x1d44e);
    if (code >= 0xff41 && code <= 0xff5a)
        return 'a' + (int)(code - 0xff41);
    for (size_t i = 0; i < COUNT_OF(twins); i++)
        if (code >= twins[i].first && code <= twins[i].last)
            return twins[i].twin;
    return KEEP;
}

/* The digit or the minus sign that `code` is a superscript of, or 0. */
static char lowered(uint32_t code) {
    static const uint32_t raised[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    for (size_t i = 0; code > 0x7f && raised[i]; i++)
        if (code == raised[i])
            return "0123456789-"[i];
    return 0;
}

/* The length of a terminal's colour code at `at`, such as ESC [1;31m, or 0. */
static size_t colour_code_length(const bytes_t *line, size_t at) {
    const char *bytes = line->bytes;
    if (bytes[at] != '\033' || at + 1 == line->size || bytes[at + 1] != '[')
        return 0;
    size_t end = at + 2;
    while (end < line->size && bytes[end] >= '0' && bytes[end] <= ';')
        end++;
    return end < line->size && (bytes[end] == 'm' || bytes[end] == 'K') ? end + 1 - at : 0;
}

/* Replaces characters by their twins, in place, and ends the line. */
static void simplify(bytes_t *line) {
    char *out = line->bytes;
    bool was_raised = false;
    for (size_t at = 0; at < line->size;) {
        const size_t start = at;
        if (colour_code_length(line, at) > 0) {
            at += colour_code_length(line, at);
            continue;
        }
        uint32_t code = (unsigned char)line->bytes[at++];
        if (code >= 0x80)
            code &= code < 0xe0 ? 0x1f : code < 0xf0 ? 0x0f : 0x07;
        while (at < line->size && (line->bytes[at] & 0xc0) == 0x80)
            code = code << 6 | (line->bytes[at++] & 0x3f);
        const int twin = lowered(code) ? lowered(code) : ascii_twin(code);
        if (lowered(code) && !was_raised)
            *out++ = '^';
        was_raised = lowered(code);
        if (twin == KEEP)
            out = (char *)memmove(out, line->bytes + start, at - start) + (at - start);
        else if (twin != DROP)
            *out++ = (char)twin;
    }
    memcpy(out, "\n", 2);
    line->size = (size_t)(out + 1 - line->bytes);
}

static bool is_ascii(const bytes_t *line) {
    for (size_t i = 0; i < line->size; i++)
        if (line->bytes[i] & 0x80)
            return false;
    return true;
}

/* Fills `decoded` with the next line; at the end it is empty. */
static erffit_status decode_line(text_reader_t *self, erffit_message *message) {
    self->decoded.size = 0;
    if (self->ended)
        return ERFFIT_OK;
    if (self->encoding.width == 0)
        self->encoding = detect(self);
    const erffit_status status = read_raw_line(self, message);
    if (status != ERFFIT_OK || (self->ended && self->raw.size == 0))
        return status;
    reserve(&self->decoded, MOST_GROWTH * self->raw.size + sizeof "\n");
    /* Only on the way to UTF-16 does glibc refuse UTF-8 that lies beyond Unicode. */
    if (self->encoding.width > 1) {
        convert(self, "UTF-8", self->encoding.name);
    } else if (is_ascii(&self->raw) || convert(self, "UTF-16LE", "UTF-8")) {
        memcpy(self->decoded.bytes, self->raw.bytes, self->raw.size);
        self->decoded.size = self->raw.size;
    } else {
        convert(self, "UTF-8", "WINDOWS-1252");
    }
    simplify(&self->decoded);
    return ERFFIT_OK;
}

text_reader_t *text_reader_new(FILE *stream) {
    text_reader_t *self = flint_calloc(1, sizeof *self);
    self->stream = stream;
    return self;
}

void text_reader_free(text_reader_t *self) {
    flint_free(self->raw.bytes);
    flint_free(self->decoded.bytes);
    flint_free(self);
}

erffit_status text_reader_next(text_reader_t *self, char **line, erffit_message *message) {
    erffit_status status = ERFFIT_OK;
    if (!self->rest || !*self->rest) {
        self->consumed = 0;
        status = decode_line(self, message);
        self->rest = self->decoded.size > 0 ? self->decoded.bytes : NULL;
    }
    *line = self->rest ? text_cut_line(&self->rest) : NULL;
    return status;
}

/* Takes a stream that was just opened, or NULL if that failed. */
static erffit_status read_whole(char **text, FILE *stream, erffit_message *message) {
    *text = NULL;
    if (!stream)
        return refuse(message, "cannot read it: %s", strerror(errno));
    text_reader_t *reader = text_reader_new(stream);
    bytes_t whole = {0};
    erffit_status status;
    while ((status = decode_line(reader, message)) == ERFFIT_OK && reader->decoded.size > 0) {
        memcpy(reserve(&whole, reader->decoded.size), reader->decoded.bytes, reader->decoded.size);
        whole.size += reader->decoded.size;
    }
    *reserve(&whole, 1) = '\0';
    if (status == ERFFIT_OK)
        *text = whole.bytes;
    else
        flint_free(whole.bytes);
    text_reader_free(reader);
    if (stream != stdin)
        fclose(stream);
    return status;
}

erffit_status text_decode(char **text, const char *bytes, size_t size, erffit_message *message) {
    *text = NULL;
    if (size > MAX_TEXT_SIZE)
        return too_large(message);
    if (size > 0)
        return read_whole(text, fmemopen((void *)bytes, size, "r"), message);
    *text = flint_calloc(1, 1); /* fmemopen need not take a size of 0 */
    return ERFFIT_OK;
}

erffit_status text_load(char **text, const char *name, erffit_message *message) {
    *text = NULL;
    if (strcmp(name, "-") == 0)
        return read_whole(text, stdin, message);
    struct stat file;
    if (stat(name, &file) == 0 && file.st_size > MAX_TEXT_SIZE)
        return too_large(message);
    return read_whole(text, fopen(name, "rb"), message);
}

char *text_cut_line(char **rest) {
    char *line = *rest;
    if (!*line)
        return NULL;
    *rest += strcspn(line, "\n");
    if (**rest)
        *(*rest)++ = '\0';
    return line;
}

erffit_status text_at_line(erffit_status status, size_t number, erffit_message *message) {
    if (status != ERFFIT_OK && message)
        message_set(message, "line %zu: %s", number, message->text);
    return status;
}

erffit_status text_in_file(erffit_status status, const char *name, erffit_message *message) {
    if (status != ERFFIT_OK && message)
        message_set(message, "%.200s: %s", strcmp(name, "-") == 0 ? "standard input" : name,
                    message->text);
    return status;
}

char *lines_next(lines_t *self) {
    if (self->next == self->end)
        return NULL;
    char *line = self->next;
    self->next += strlen(line) + 1;
    self->number++;
    return line;
}

lines_t lines_copy(lines_t text) {
    const size_t size = (size_t)(text.end - text.next);
    char *start = memcpy(flint_malloc(size + 1), text.next, size + 1);
    return (lines_t){start, start + size, 0};
}
