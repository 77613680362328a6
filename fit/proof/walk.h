/* Covers a table's range with pieces, from left to right, as wide as the visitor can take. */
#ifndef FIT_PROOF_WALK_H
#define FIT_PROOF_WALK_H

#include "fit/proof/expansion.h"
#include "model/message.h"

typedef enum {
    PIECE_TOO_WIDE, /* nothing was learnt: offer a narrower one */
    PIECE_DONE,
    PIECE_LAST /* the rest of the range needs no pieces */
} piece_result;

typedef piece_result (*piece_visitor)(void *context, const piece *where);

/* ERFFIT_OK if the pieces that were done cover the range, or the last of them said that it is the
 * last. `expected_end` scales the progress. */
erffit_status walk_range(const problem *task, piece_visitor visit, void *context,
                         double expected_end, const monitor *watch, erffit_message *message);

#endif
