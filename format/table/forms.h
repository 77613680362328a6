/* The writers of the forms of a table, and the parts of its reader, which fill a draft. */
#ifndef FORMAT_TABLE_FORMS_H
#define FORMAT_TABLE_FORMS_H

#include "format/input/lists.h"
#include "format/table/draft.h"

/* Names that say no more than that a table follows. */
#define NEUTRAL_NAMES                                                                              \
    "table|terms|pairs|data|values|coefficients|coeffs|coefs|params|parameters|result|kw"

void table_write_json(FILE *stream, const table_t *self);
void table_write_csv(FILE *stream, const table_t *self);
void table_write_text(FILE *stream, const table_t *self);

/* Reads an object that has a list of rates, or that states a format or a problem. Any other text
 * leaves the draft's layout open. */
erffit_status table_read_json(draft_t *found, lines_t text, erffit_message *message);

/* Reads and blanks the rows under a header that names the rates. Without such a header it leaves
 * the draft's layout open. */
erffit_status table_read_csv(draft_t *found, lines_t text, erffit_message *message);

/* Reads and blanks the labelled lines of the text form, if that is what this is. The terms that
 * remain are columns under a header, like any others. */
erffit_status table_read_labels(draft_t *found, lines_t text, erffit_message *message);

/* Takes the terms from arrays such as NAME_k and NAME_w, or from labelled lists, or from bare ones.
 */
erffit_status table_read_typed(draft_t *found, lists_t *lists, erffit_message *message);

/* Appends one rate or weight of a list. */
erffit_status draft_add_number(draft_t *found, role_t kind, const lexeme_t *number, slong index,
                               erffit_message *message);

/* Appends the terms of a block: rates and weights as two columns or two rows, perhaps after n, or
 * for a partition the rates alone. `first` is the role that a heading names first, or ROLE_NONE.
 * `is_one_list` is false if words or a prompt stood within the block. */
erffit_status draft_add_block(draft_t *found, block_t block, role_t first, bool is_one_list,
                              erffit_message *message);

/* Whether the sizes of its numbers show a row or a column of weights beside one of rates. */
bool block_has_weights(block_t block, const target_t *target);

/* Judges what a reader has found, and marks the strays that are accounted for. It also doubts
 * coefficients that may be something else, and drops a row of totals. */
erffit_status audit_draft(draft_t *found, erffit_message *message);

#endif
