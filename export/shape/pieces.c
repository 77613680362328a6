/* P in pieces, each a number c of the type plus a small polynomial in a − its centre. Only the last
 * addition then rounds by much, so this is the shape for an absolute error of about u. Every piece
 * is computed and one is chosen, which makes it the dearest. */
#include "export/shape/piece.h"
#include "export/shape/symmetry.h"

enum { VARIANTS = 3, MOST_PIECES = 40 };

/* The error of the polynomials, in units of u. */
#define FIT_ERROR 0x1p-4

/* Near 0 the allowance is relative. */
static double p_at(arb_t value, double a, const void *context) {
    const design_t *design = context;
    design_law(value, design, false, a);
    return FIT_ERROR * unit_roundoff(design->goal.bits) * fmin(1, 16 * ball_value(value));
}

/* P rises by at most `rise` on a piece, and but for the first, a piece's end is at most twice its
 * start, so that a − centre is exact. */
static int build(candidate_t *candidate, const design_t *design, int variant) {
    const double rise = ldexp(1, -1 - variant);
    const double end = design_reaches(design, unit_roundoff(design->goal.bits) / 4);
    program_t *p = &candidate->program;
    const int a = named(p, "a", op_with(p, OP_CLAMP, INPUT, end));
    LOCAL(arb, tail);
    int y = -1, count = 0;
    for (piece_t piece = {0}; piece.from < end; count++) {
        design_law(tail, design, true, piece.from);
        const double next_tail = fmax(ball_value(tail) - rise, ball_value(tail) * rise / 64);
        const double to = design_reaches(design, next_tail);
        piece.to = fmin(piece.from > 0 ? fmin(to, 2 * piece.from) : to, end);
        if (count == MOST_PIECES || !piece_fit(&piece, design, (curve_t){p_at, design}))
            return -1;
        y = op_piece(p, "y", &piece, a, y);
        piece.from = piece.to;
    }
    y = named(p, "y", op_select(p, op_with(p, OP_LESS, a, end), y, op_constant(p, 1)));
    candidate_describe(candidate,
                       "%s(a) for a = |x| is one of %d polynomials, chosen by the size of a.",
                       design->goal.function->stretch == 2 ? "erf" : "p", count);
    return from_p(candidate, design->goal.function, a, y);
}

static bool suits(const design_t *design, int variant) {
    (void)variant;
    return follows_from_p(design) && design->goal.wanted[ERROR_ULP] == 0;
}

const shape_t pieces_shape = {VARIANTS, suits, build, true};
