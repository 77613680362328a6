/* A function of a on one piece of its interval, as a number of the type plus a polynomial in the
 * distance from the piece's centre. The polynomial is small, so its rounding counts for little. */
#ifndef EXPORT_SHAPE_PIECE_H
#define EXPORT_SHAPE_PIECE_H

#include "export/shape/shape.h"

typedef struct {
    double from, to;
    double centre, value; /* both are 0 if the function is 0 at a = from = 0 */
    polynomial_t fit;
} piece_t;

/* Fits the piece from self->from to self->to. If its allowance is more than rounding, it errs
 * downward at the start and upward at the end, so that a falling function still falls at a seam. */
bool piece_fit(piece_t *self, const design_t *design, curve_t curve);

/* The step that is the piece's value from its start on, and the step `before` below that. `before`
 * is −1 for the first piece. */
int op_piece(program_t *program, const char *name, const piece_t *piece, int a, int before);

/* The step of a falling function for from ≤ a ≤ to, or −1. The interval is cut until the polynomial
 * of each piece is short and cancels little. */
int op_in_pieces(program_t *program, const char *name, const design_t *design, curve_t curve, int a,
                 double from, double to);

#endif
