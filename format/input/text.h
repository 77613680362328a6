/* Text as people save it, turned into plain UTF-8 lines. Every reader starts here.
 *
 * Encodings. UTF-8, UTF-16 and UTF-32 are known by a byte-order mark or by their zero bytes. A
 * line that is none of these is read as Windows-1252: what erffit needs of a file is ASCII, which
 * the other legacy code pages share.
 *
 * Characters. Any line ending ends a line. Typographic minus signs, spaces, full-width forms and
 * subscripts become their ASCII twins, superscripts get a ^ before them, and invisible marks and
 * colour codes are dropped. */
#ifndef FORMAT_INPUT_TEXT_H
#define FORMAT_INPUT_TEXT_H

#include <stdbool.h>

#include "base/buffer.h"
#include "erffit.h"

/* The most bytes in a whole text, and in one line of a stream. */
enum { MAX_TEXT_MIB = 128, MAX_TEXT_SIZE = MAX_TEXT_MIB << 20 };

/* All of `bytes` as one string in which every line ends in '\n'. Release it with flint_free. */
erffit_status text_decode(char **text, const char *bytes, size_t size, erffit_message *message);

/* The same from a file, or from standard input for "-". The message does not name the file. */
erffit_status text_load(char **text, const char *name, erffit_message *message);

/* Cuts the next line off such a string and moves *rest past it. NULL at the end. */
char *text_cut_line(char **rest);

/* Puts "line NUMBER: " before the message of a failure. Returns `status`. */
erffit_status text_at_line(erffit_status status, size_t number, erffit_message *message);

/* Puts the file's name, or "standard input" for "-", before it. Returns `status`. */
erffit_status text_in_file(erffit_status status, const char *name, erffit_message *message);

/* A stream of any length, line by line. It never waits for more than the line that it gives. */
typedef struct text_reader text_reader_t;

text_reader_t *text_reader_new(FILE *stream);
void text_reader_free(text_reader_t *self);

/* The next line without its ending, or NULL at the end. The caller may change it, and it lasts
 * until the next call. */
erffit_status text_reader_next(text_reader_t *self, char **line, erffit_message *message);

/* The lines of a text, each ending in a zero byte. A copy reads them again from where it is. */
typedef struct {
    char *next, *end;
    size_t number; /* of the line that was given last */
} lines_t;

/* NULL at the end. */
char *lines_next(lines_t *self);

/* Release the copy's `next` with flint_free. */
lines_t lines_copy(lines_t text);

#endif
