#include "export/shape/design.h"

#include <gsl/gsl_math.h>

#include "base/number.h"

enum { POINT_BITS = 80, ROUGH_BITS = 20 };

/* Near 0, the relative error of P is at most so many times the absolute error. */
#define RELATIVE_NEAR_ZERO 64

void design_allow(design_t *self, error_kind_t kind, double error) {
    if (kind == ERROR_ABSOLUTE)
        self->allowed.absolute = error;
    else
        self->allowed.relative = error;
}

double design_level(const design_t *self) {
    return fmin(fmin(self->allowed.absolute, self->allowed.relative), COARSEST_RELATIVE);
}

double design_tolerance(const design_t *self) {
    const double *wanted = self->goal.wanted;
    return wanted[ERROR_ULP] > 0        ? 2 * wanted[ERROR_ULP] * unit_roundoff(self->goal.bits)
           : wanted[ERROR_RELATIVE] > 0 ? wanted[ERROR_RELATIVE]
                                        : wanted[ERROR_ABSOLUTE];
}

double design_argument(const design_t *self, double t) {
    return t / sqrt(self->goal.function->stretch);
}

double design_fallen_at(const design_t *self, double halvings) {
    return design_argument(self, sqrt(halvings * M_LN2 / self->goal.law->rate));
}

static bool covers_argument(const design_t *self, double a) {
    const double t = a * sqrt(self->goal.function->stretch);
    return self->goal.from * (1 - 0x1p-20) <= t && t <= self->goal.to * (1 + 0x1p-20);
}

static void law_at(arb_t value, const design_t *self, bool is_tail, double a, slong bits) {
    LOCAL(arb_poly, x, f);
    series_set_d(x, a);
    const bool is_found = law_model(f, self->goal.law, is_tail, (bounded_series_t){x, a, a},
                                    self->goal.function->stretch, bits);
    series_range(value, f);
    if (!is_found)
        arb_indeterminate(value);
}

void design_law(arb_t value, const design_t *self, bool is_tail, double a) {
    law_at(value, self, is_tail, a, POINT_BITS);
}

double short_above(double x) {
    return round_to_bits(x, 8, ARF_RND_CEIL);
}

/* 1 − P ≤ exp(−rate · t²) gives the start of the bisection. */
double design_reaches(const design_t *self, double tail) {
    double low = 0, high = design_argument(self, sqrt(-log(tail) / self->goal.law->rate));
    LOCAL(arb, value);
    while (high - low > 0x1p-9 * high) {
        const double middle = (low + high) / 2;
        law_at(value, self, true, middle, ROUGH_BITS);
        *(ball_value(value) > tail ? &low : &high) = middle;
    }
    return short_above(high);
}

double allowed_relative(const design_t *self, double a, double size) {
    const bool is_mixed = !function_suits_tables(self->goal.function);
    const double coarsest = fmin(COARSEST_RELATIVE, COARSEST_ABSOLUTE * fmax(1, size) / size);
    if (!covers_argument(self, a) && !self->goal.law->table)
        return coarsest;
    const double absolute = self->allowed.absolute * (is_mixed ? fmax(1, size) : 1) / size;
    const double relative =
        fmax(self->allowed.relative, covers_argument(self, a) ? 0 : TABLE_TAIL_ERROR);
    return fmin(fmin(absolute, relative), coarsest);
}

/* cdf, q and gelu/|x| have half the error of P. */
static double absolute_in_p(const design_t *self) {
    return self->allowed.absolute * (self->goal.function->total == 1 ? 2 : 1);
}

double least_allowed_in_p(const design_t *self) {
    double least = fmin(absolute_in_p(self), self->allowed.relative);
    if (isfinite(self->allowed.of_tail)) {
        LOCAL(arb, tail);
        design_law(tail, self, true, design_argument(self, self->goal.to));
        least =
            fmin(least, self->allowed.of_tail * ball_value(tail) + unit_roundoff(self->goal.bits));
    }
    return fmin(least, COARSEST_ABSOLUTE);
}

double allowed_in_p(const design_t *self, double a, double p, double tail) {
    const bool is_covered = covers_argument(self, a);
    double allowed = fmin(COARSEST_ABSOLUTE, 2 * COARSEST_ABSOLUTE * p);
    if (is_covered || self->goal.law->table)
        allowed = fmin(fmin(allowed, self->allowed.relative * p),
                       absolute_in_p(self) * fmin(1, RELATIVE_NEAR_ZERO * p));
    if (is_covered && isfinite(self->allowed.of_tail))
        allowed = fmin(allowed, self->allowed.of_tail * tail + unit_roundoff(self->goal.bits));
    return allowed;
}

double allowed_at_seam(double allowed, double size, int bits) {
    return fmin(allowed, size * unit_roundoff(bits) / 4);
}

grid_t grid_on(double from, double to, double level) {
    grid_t self = {.a = {from, to}, .count = 2 * (int)fmin(24 - 2 * log2(level), 160)};
    for (int i = 2; i < self.count; i++)
        self.a[i] = from + (to - from) * gsl_pow_2(sin(M_PI_2 * (i - 1) / (self.count - 1)));
    return self;
}

void grid_add(grid_t *self, double from, double to) {
    const double least = fmin(self->a[0], self->a[1]), greatest = fmax(self->a[0], self->a[1]);
    from = fmax(from, least);
    to = fmin(to, greatest);
    const int count = from < to && (from > least || to < greatest) ? self->count / 2 : 0;
    for (int i = 0; i < count; i++)
        self->a[self->count++] = from + (to - from) * gsl_pow_2(sin(M_PI_2 * i / (count - 1)));
}

void grid_add_range(grid_t *self, const design_t *design) {
    grid_add(self, design_argument(design, design->goal.from),
             design_argument(design, design->goal.to));
}
