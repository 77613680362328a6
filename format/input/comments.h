/* The comments of the languages that arrays are pasted from. The language is not known, so a mark
 * counts only where it can mean nothing else: 25% and 1//2 and vec![ start no comment. */
#ifndef FORMAT_INPUT_COMMENTS_H
#define FORMAT_INPUT_COMMENTS_H

#include "format/input/text.h"

/* Start from {0}, and pass every line in order. */
typedef struct {
    const struct comment_mark *open; /* of the block comment that the last line ended in */
    size_t depth, line, open_line;
} comments_t;

/* Overwrites the comments of a line with spaces. */
void comments_blank(comments_t *self, char *line);

/* The same among rows of cells, which may hold any text: only comments that start the line. It
 * leaves those with #, which may hold the header. */
void comments_blank_row(comments_t *self, char *line);

/* Refuses a text that ended within a block comment. */
erffit_status comments_end(const comments_t *self, erffit_message *message);

/* Both for a whole text. */
erffit_status comments_blank_all(lines_t text, erffit_message *message);

/* Whether `text` starts with a # that is not the start of #N/A or the like. */
bool starts_comment(const char *text);

#endif
