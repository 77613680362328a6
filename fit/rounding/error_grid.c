#include "fit/rounding/error_grid.h"

/* The grid has three points for each peak of the change. The cost of a lattice reduction grows with
 * it. */
enum { BASE_POINTS = 24, POINTS_PER_UNKNOWN = 3, DEEPEST_BITS = 100 };

/* A larger discount leaves a smaller absolute error near 0, and a larger relative one far out. */
#define MOST_DISCOUNT 2048.0

/* Rates that are not confined to intervals spread over many decades, and so do the distances of the
 * peaks from the start. So the points are even in the logarithm of that distance, down to a tenth
 * of the length over which the fastest term decays, and dense at both ends. */
static grid_point_t *geometric_grid(const scaling_t *scaling, const table_t *table, slong count,
                                    double level) {
    const double fastest = ball_value(table->k + table->problem.terms - 1);
    const double least = 0.1 / (sqrt(fastest) + fastest * scaling->start);
    const double span = asinh((scaling_end(scaling, level) - scaling->start) / least);
    grid_point_t *points = flint_malloc((size_t)count * sizeof *points);
    for (slong i = 0; i < count; i++) {
        const double fraction = gsl_pow_2(sin(M_PI_2 * (double)i / (double)(count - 1)));
        points[i] = scaling_point(scaling, scaling->start + least * sinh(span * fraction));
    }
    return points;
}

void error_grid_init(error_grid_t *self, const scaling_t *scaling, const table_t *table,
                     slong unknowns) {
    const problem_t *problem = scaling->problem;
    self->bits = problem->precision;
    self->count = BASE_POINTS + POINTS_PER_UNKNOWN * unknowns;
    slong all = self->count;
    /* The grid must reach as far as the change matters, and each moved coefficient lowers the
     * change by about 3 bits. */
    const double level = exp2(-fmin(16 + 3 * (double)unknowns, DEEPEST_BITS));
    self->points = problem->target->has_partition ? scaling_grid(scaling, &all, level, 1)
                                                  : geometric_grid(scaling, table, all, level);
    self->weights = flint_malloc((size_t)self->count * sizeof(double));
    for (slong i = 0; i < self->count; i++)
        self->weights[i] =
            problem->side ? sqrt(1 + self->points[i].s) : 1 / self->points[i].map.slope;
}

/* Each weight is multiplied by the error that a weighted change of 1 makes at its point, relative
 * to the greatest such error; but by no less than 1/MOST_DISCOUNT. */
void error_grid_discount_tail(error_grid_t *self) {
    double greatest = 0;
    for (slong i = 0; i < self->count; i++)
        greatest = fmax(greatest, 1 / (self->points[i].map.slope * self->weights[i]));
    for (slong i = 0; i < self->count; i++)
        self->weights[i] =
            fmax(self->weights[i] / MOST_DISCOUNT, 1 / (self->points[i].map.slope * greatest));
}

void error_grid_clear(error_grid_t *self) {
    flint_free(self->points);
    flint_free(self->weights);
}

/* The old v and normalized weight of one term, and their changes in units of 2^−bits. */
typedef struct {
    double v, w, dv, dw;
} term_change_t;

typedef struct {
    const table_t *from, *to;
    arf_t from_sum, to_sum, a, b;
} comparison_t;

static void comparison_init(comparison_t *self, const table_t *from, const table_t *to) {
    self->from = from;
    self->to = to;
    arf_init(self->from_sum);
    arf_init(self->to_sum);
    arf_init(self->a);
    arf_init(self->b);
    for (slong n = 0; n < from->problem.terms; n++) {
        arf_add(self->from_sum, self->from_sum, arb_midref(from->w + n), ARF_PREC_EXACT,
                ARF_RND_DOWN);
        arf_add(self->to_sum, self->to_sum, arb_midref(to->w + n), ARF_PREC_EXACT, ARF_RND_DOWN);
    }
}

static void comparison_clear(comparison_t *self) {
    arf_clear(self->from_sum);
    arf_clear(self->to_sum);
    arf_clear(self->a);
    arf_clear(self->b);
}

static double scaled_by_bits(arf_t x, slong bits) {
    arf_mul_2exp_si(x, x, bits);
    return arf_get_d(x, ARF_RND_NEAR);
}

/* For weights that count as they stand. */
static term_change_t compare_plain_term(comparison_t *self, slong n) {
    const slong bits = self->to->problem.precision;
    LOCAL(arb, old, change);
    self->from->problem.target->exponent(old, self->from->k + n);
    self->from->problem.target->exponent(change, self->to->k + n);
    arb_sub(change, change, old, DOUBLE_BITS);
    arb_sub_ui(old, old, 1, DOUBLE_BITS);
    arf_sub(self->b, arb_midref(self->to->w + n), arb_midref(self->from->w + n), DOUBLE_BITS,
            ARF_RND_NEAR);
    return (term_change_t){ball_value(old), ball_value(self->from->w + n),
                           scaled_by_bits(arb_midref(change), bits), scaled_by_bits(self->b, bits)};
}

static term_change_t compare_term(comparison_t *self, slong n) {
    if (!self->from->problem.target->has_partition)
        return compare_plain_term(self, n);
    const slong bits = self->to->problem.precision;
    const double k = ball_value(self->from->k + n);
    const double sum = arf_get_d(self->from_sum, ARF_RND_NEAR);
    term_change_t found = {(k - 1) * (k + 1), ball_value(self->from->w + n) / sum, 0, 0};
    arf_sub(self->a, arb_midref(self->to->k + n), arb_midref(self->from->k + n), DOUBLE_BITS,
            ARF_RND_NEAR);
    found.dv = scaled_by_bits(self->a, bits) * (k + ball_value(self->to->k + n));
    arf_mul(self->b, arb_midref(self->to->w + n), self->from_sum, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_submul(self->b, arb_midref(self->from->w + n), self->to_sum, DOUBLE_BITS, ARF_RND_NEAR);
    found.dw = scaled_by_bits(self->b, bits) / sum / arf_get_d(self->to_sum, ARF_RND_NEAR);
    return found;
}

void error_grid_add_change(double *change, const error_grid_t *self, const table_t *from,
                           const table_t *to) {
    comparison_t both;
    comparison_init(&both, from, to);
    for (slong n = 0; n < from->problem.terms; n++) {
        const term_change_t term = compare_term(&both, n);
        const double dv = ldexp(term.dv, (int)-self->bits);
        for (slong i = 0; i < self->count && (term.dv != 0 || term.dw != 0); i++) {
            const double s = self->points[i].s, decay = exp(-term.v * s);
            if (decay == 0) /* The term has no effect here, and expm1(−dv s) may overflow. */
                continue;
            const double secant_factor =
                fabs(dv * s) > 1e-8 ? -expm1(-dv * s) / (dv * s) : 1 - dv * s / 2;
            double h = term.w * decay * term.dv * secant_factor;
            if (!from->problem.target->divides_by_s)
                h = term.dw * exp(-(term.v + dv) * s) - h * s;
            else if (term.dw != 0)
                h -= term.dw * residual_term(term.v + dv, s);
            change[i] += self->weights[i] * h;
        }
    }
    comparison_clear(&both);
}

double error_grid_norm(const error_grid_t *self, const double *change) {
    double greatest = 0;
    for (slong i = 0; i < self->count; i++)
        greatest = isnan(change[i]) ? INFINITY : fmax(greatest, fabs(change[i]));
    return greatest;
}

double rounding_error_estimate(const table_t *from, const table_t *to) {
    comparison_t both;
    comparison_init(&both, from, to);
    double sum = 0;
    for (slong n = 0; n < from->problem.terms; n++) {
        const term_change_t term = compare_term(&both, n);
        const double reach = from->problem.target->divides_by_s ? 1 : 1 + term.v;
        sum += fabs(term.w * term.dv) / reach + fabs(term.dw);
    }
    comparison_clear(&both);
    return sum;
}
