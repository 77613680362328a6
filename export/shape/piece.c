#include "export/shape/piece.h"

#include "base/number.h"

enum { CENTRE_BITS = 10, MOST_COEFFICIENTS = 28, MOST_CUTS = 6 };

/* The rounding of a polynomial may take this share of the allowance. */
#define ROUNDING_SHARE 0.125

bool piece_fit(piece_t *self, const design_t *design, curve_t curve) {
    const int bits = design->goal.bits;
    LOCAL(arb, z, y, c);
    curve.at(y, self->from, curve.context);
    const bool starts_at_zero = self->from == 0 && ball_value(y) == 0;
    self->centre =
        starts_at_zero ? 0 : round_to_bits((self->from + self->to) / 2, CENTRE_BITS, ARF_RND_NEAR);
    curve.at(y, self->centre, curve.context);
    self->value = in_type(ball_value(y), bits);
    grid_t grid = grid_on(self->from, self->to, sqrt(design_level(design)));
    grid_add_range(&grid, design);
    band_t band = {.most = MOST_COEFFICIENTS};
    for (int i = 0; i < grid.count; i++) {
        const double allowed = curve.at(y, grid.a[i], curve.context);
        const double wrong_way = allowed_at_seam(allowed, ball_value(y), bits);
        arb_set_d(c, self->value);
        arb_sub(y, y, c, FIT_PREC);
        arb_set_d(z, grid.a[i]);
        arb_set_d(c, self->centre);
        arb_sub(z, z, c, FIT_PREC);
        band_add(&band, z, starts_at_zero ? z : NULL, y, i == 1 ? wrong_way : allowed,
                 i == 0 ? wrong_way : allowed);
    }
    return band_fit(&self->fit, &band, bits);
}

int op_piece(program_t *p, const char *name, const piece_t *piece, int a, int before) {
    if (piece->centre == 0)
        return named(p, name, op_binary(p, OP_MULTIPLY, a, op_fitted(p, "rest", a, &piece->fit)));
    const int d = named(p, "d", op_with(p, OP_SUBTRACT, a, piece->centre));
    const int y = op_with(p, OP_ADD, op_fitted(p, "rest", d, &piece->fit), piece->value);
    return named(p, name,
                 before < 0 ? y : op_select(p, op_with(p, OP_LESS, a, piece->from), before, y));
}

/* Horner's rule rounds by about u times the sum of the terms' sizes, which is greatest at the ends.
 */
static bool cancels_little(const piece_t *piece, curve_t curve, int bits) {
    double sum = 0;
    for (int j = piece->fit.count - 1; j >= 0; j--)
        sum = sum * (piece->to - piece->from) / 2 + fabs(piece->fit.c[j]);
    LOCAL(arb, value);
    bool is_little = true;
    for (int i = 0; i < 2; i++) {
        const double allowed = curve.at(value, i ? piece->to : piece->from, curve.context);
        is_little &=
            sum <= fmax(fabs(ball_value(value)), ROUNDING_SHARE * allowed / unit_roundoff(bits));
    }
    return is_little;
}

typedef struct {
    program_t *program;
    const char *name;
    const design_t *design;
    curve_t curve;
    int a, result;
} cutter_t;

/* Adds the pieces of an interval. Each cut is at the geometric mean of the ends of a + 1. */
static bool add_pieces(cutter_t *self, double from, double to, int cuts) {
    piece_t piece = {.from = from, .to = to};
    if (piece_fit(&piece, self->design, self->curve) &&
        cancels_little(&piece, self->curve, self->program->bits)) {
        self->result = op_piece(self->program, self->name, &piece, self->a, self->result);
        return true;
    }
    const double cut = short_above(sqrt((from + 1) * (to + 1)) - 1);
    return cuts < MOST_CUTS && cut < to && add_pieces(self, from, cut, cuts + 1) &&
           add_pieces(self, cut, to, cuts + 1);
}

int op_in_pieces(program_t *program, const char *name, const design_t *design, curve_t curve, int a,
                 double from, double to) {
    cutter_t cutter = {program, name, design, curve, a, -1};
    return add_pieces(&cutter, from, to, 0) ? cutter.result : -1;
}
