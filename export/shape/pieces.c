/* P in pieces, each a number c of the type plus a small polynomial in a − its centre. Only the last
 * addition then rounds by much, so this is the shape for an absolute error of about u. Every piece
 * is computed and one is chosen, which makes it the dearest. */
#include "base/number.h"
#include "export/shape/symmetry.h"

enum { VARIANTS = 3, MOST_PIECES = 40 };

/* The error of the polynomials, in units of u. */
#define FIT_ERROR 0x1p-4

typedef struct {
    double from, centre, value;
    polynomial_t fit;
} piece_of_p_t;

/* The first piece is a times a polynomial, so that it keeps a small relative error. */
static bool fit_piece(piece_of_p_t *self, const design_t *design, double to) {
    const int bits = design->goal.bits;
    const double allowed = FIT_ERROR * unit_roundoff(bits);
    LOCAL(arb, z, p, c);
    self->centre = self->from == 0 ? 0 : round_to_bits((self->from + to) / 2, 10, ARF_RND_NEAR);
    design_law(p, design, false, self->centre);
    self->value = in_type(ball_value(p), bits);
    grid_t grid = grid_on(self->from, to, sqrt(allowed));
    band_t band = {0};
    for (int i = 0; i < grid.count; i++) {
        design_law(p, design, false, grid.a[i]);
        const double error = self->from == 0 ? allowed * fmin(1, 16 * ball_value(p)) : allowed;
        arb_set_d(c, self->value);
        arb_sub(p, p, c, FIT_PREC);
        arb_set_d(z, grid.a[i]);
        arb_set_d(c, self->centre);
        arb_sub(z, z, c, FIT_PREC);
        band_add(&band, z, self->from == 0 ? z : NULL, p, error, error);
    }
    return band_fit(&self->fit, &band, bits);
}

static int add_piece(program_t *p, const piece_of_p_t *piece, int a) {
    if (piece->from == 0)
        return op_binary(p, OP_MULTIPLY, a, op_fitted(p, "r", a, &piece->fit));
    const int d = named(p, "d", op_with(p, OP_SUBTRACT, a, piece->centre));
    return op_with(p, OP_ADD, op_fitted(p, "r", d, &piece->fit), piece->value);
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
    for (piece_of_p_t piece = {0}; piece.from < end; count++) {
        design_law(tail, design, true, piece.from);
        const double next_tail = fmax(ball_value(tail) - rise, ball_value(tail) * rise / 64);
        double to = design_reaches(design, next_tail);
        to = fmin(piece.from > 0 ? fmin(to, 2 * piece.from) : to, end);
        if (count == MOST_PIECES || !fit_piece(&piece, design, to))
            return -1;
        const int value = add_piece(p, &piece, a);
        y = named(p, "y",
                  y < 0 ? value : op_select(p, op_with(p, OP_LESS, a, piece.from), y, value));
        piece.from = to;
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
