/* Neighbouring terms of a long sum form groups. If a group's rates are within h of m, its sum is
 *
 *     exp(m s) Σ_j μ_j s^j / j!,        μ_j = Σ w_n (r_n − m)^j,        |μ_j| ≤ h^j Σ |w_n|.
 *
 * h grows with the group's distance from the slowest rate, so a group whose series converges slowly
 * at some s is negligible there. In a short sum each term is a group, with h = 0. The Taylor series
 * in s of such terms are added up before s is replaced by its model. */
#include "export/function/exponentials.h"

#include <math.h>

#include "base/array.h"

enum { PREC = 128, MOST_SINGLE_TERMS = 64, MOMENTS = 52, MOST_SERIES_TERMS = 48 };

/* h is at most this fraction of the distance from the slowest rate, or LEAST_WIDTH times that rate:
 * then h s stays below 6 until the slowest term has underflowed in double. */
#define WIDTH_PER_DISTANCE 0.25
#define LEAST_WIDTH 0x1p-7

typedef struct {
    arb_t middle;
    mag_t half_width, weight; /* h and Σ |w_n| */
    arb_ptr series;           /* μ_j / j! */
    slong count;
} group_t;

struct exponentials {
    group_t *groups;
    slong count;
};

static void group_init(group_t *self, arb_srcptr weights, arb_srcptr rates, slong count) {
    LOCAL(arb, offset, power);
    LOCAL(mag, size);
    *self = (group_t){.count = count > 1 ? MOMENTS : 1};
    arb_init(self->middle);
    mag_init(self->half_width);
    mag_init(self->weight);
    self->series = _arb_vec_init(self->count);
    arb_add(self->middle, rates, rates + count - 1, PREC);
    arb_mul_2exp_si(self->middle, self->middle, -1);
    for (slong n = 0; n < count; n++) {
        if (count > 1)
            arb_sub(offset, rates + n, self->middle, PREC);
        arb_get_mag(size, offset);
        mag_max(self->half_width, self->half_width, size);
        arb_get_mag(size, weights + n);
        mag_add(self->weight, self->weight, size);
        arb_set(power, weights + n);
        for (slong j = 0; j < self->count; j++) {
            arb_add(self->series + j, self->series + j, power, PREC);
            arb_mul(power, power, offset, PREC);
        }
    }
    for (slong j = 2; j < self->count; j++) {
        arb_fac_ui(power, (ulong)j, PREC);
        arb_div(self->series + j, self->series + j, power, PREC);
    }
}

exponentials_t *exponentials_new(arb_srcptr weights, arb_srcptr rates, slong count) {
    exponentials_t *self = flint_calloc(1, sizeof *self);
    double slowest = INFINITY;
    for (slong n = 0; n < count; n++)
        slowest = fmin(slowest, -ball_value(rates + n));
    for (slong first = 0, end; first < count; first = end) {
        const double start = -ball_value(rates + first);
        for (end = first + 1; end < count && count > MOST_SINGLE_TERMS; end++) {
            const double rate = -ball_value(rates + end);
            const double distance = fmin(start, rate) - slowest;
            if (fabs(rate - start) / 2 >
                fmax(WIDTH_PER_DISTANCE * distance, LEAST_WIDTH * fmax(slowest, 0x1p-2)))
                break;
        }
        self->groups = array_grow(self->groups, (size_t)self->count, sizeof *self->groups);
        group_init(self->groups + self->count++, weights + first, rates + first, end - first);
    }
    return self;
}

void exponentials_free(exponentials_t *self) {
    for (slong i = 0; self && i < self->count; i++) {
        group_t *group = self->groups + i;
        arb_clear(group->middle);
        mag_clear(group->half_width);
        mag_clear(group->weight);
        _arb_vec_clear(group->series, group->count);
    }
    if (self)
        flint_free(self->groups);
    flint_free(self);
}

/* |Σ w_n exp(r_n s)| ≤ Σ |w_n| exp(−(|m| − h) · least). */
static void group_size(mag_t size, const group_t *self, double least) {
    LOCAL(mag, s);
    arb_get_mag_lower(size, self->middle);
    mag_sub_lower(size, size, self->half_width);
    mag_set_d_lower(s, least);
    mag_mul_lower(size, size, s);
    mag_expinv(size, size);
    mag_mul(size, size, self->weight);
}

/* Σ_{j>0} μ_j s^j / j!, whose terms from n on are at most Σ |w_n| times those of exp(h s). */
static void higher_moments(arb_poly_t f, const group_t *self, bounded_series_t s, slong bits) {
    LOCAL(mag, spread, rest);
    mag_set_d(spread, s.greatest);
    mag_mul(spread, spread, self->half_width);
    const double allowed = fmin(0, mag_get_d_log2_approx(spread)) - (double)bits;
    slong count = 1;
    do
        mag_exp_tail(rest, spread, (ulong)++count);
    while (count < self->count && mag_get_d_log2_approx(rest) > allowed && !mag_is_zero(rest));
    series_compose(f, self->series + 1, count - 1, s.model, bits);
    series_multiply(f, f, s.model, bits);
    mag_mul(rest, rest, self->weight);
    series_widen(f, rest);
}

/* With E = exp(m s) and H the higher moments, the sum is μ_0 E + H E, and with `minus_one` it is
 * μ_0 (E − 1) + H E. */
static bool group_model(arb_poly_t f, const group_t *self, bounded_series_t s, bool minus_one,
                        slong bits) {
    const slong prec = working_precision(bits);
    LOCAL(arb_poly, growth, higher);
    arb_poly_scalar_mul(growth, s.model, self->middle, prec);
    if (!series_exp(growth, growth, minus_one, bits))
        return false;
    arb_poly_scalar_mul(f, growth, self->series, prec);
    if (!mag_is_zero(self->half_width)) {
        higher_moments(higher, self, s, bits);
        series_affine(growth, growth, 1, minus_one, bits);
        series_multiply(higher, higher, growth, bits);
        arb_poly_add(f, f, higher, prec);
    }
    return true;
}

/* A Taylor series in g = s − centre. */
typedef struct {
    arb_t centre;
    arb_poly_t g;
    mag_t size; /* of g */
    arb_ptr c;
    slong count;
} series_in_s_t;

/* Adds w exp(r s) = w exp(r · centre) Σ (r g)^j / j!, less w with `minus_one`, to within about
 * `allowed`. False if r g is too large. */
static bool add_term(series_in_s_t *series, const group_t *term, bool minus_one,
                     const mag_t allowed, slong bits) {
    const slong prec = working_precision(bits);
    LOCAL(arb, factor, first);
    LOCAL(mag, spread, rest, size);
    arb_get_mag(spread, term->middle);
    mag_mul(spread, spread, series->size);
    if (mag_cmp_2exp_si(spread, 2) > 0)
        return false;
    arb_mul(first, term->middle, series->centre, prec);
    (minus_one ? arb_expm1 : arb_exp)(first, first, prec);
    arb_add_ui(factor, first, minus_one, prec);
    arb_addmul(series->c, first, term->series, prec);
    arb_mul(factor, factor, term->series, prec);
    /* The terms from j on are at most |factor| e^|rg| |rg|^j / j!. */
    mag_exp(rest, spread);
    mag_mul(rest, rest, spread);
    arb_get_mag(size, factor);
    mag_mul(rest, rest, size);
    slong j = 1;
    for (; j < MOST_SERIES_TERMS && mag_cmp(rest, allowed) > 0; j++) {
        arb_mul(factor, factor, term->middle, prec);
        arb_add(series->c + j, series->c + j, factor, prec);
        mag_mul(rest, rest, spread);
        mag_div_ui(rest, rest, (ulong)j + 1);
    }
    arb_add_error_mag(series->c, rest);
    series->count = FLINT_MAX(series->count, j);
    return true;
}

/* The terms were added without their factorials. */
static void finish_series(arb_poly_t f, series_in_s_t *series, slong bits) {
    LOCAL(arb, factorial);
    arb_one(factorial);
    for (slong j = 2; j < series->count; j++) {
        arb_mul_ui(factorial, factorial, (ulong)j, PREC);
        arb_div(series->c + j, series->c + j, factorial, working_precision(bits));
    }
    series_compose(f, series->c, series->count, series->g, bits);
}

/* About 2^−bits times the size of the sum. */
static void allowed_error(mag_t allowed, const exponentials_t *self, bounded_series_t s,
                          bool minus_one, slong bits) {
    LOCAL(mag, size, limit);
    mag_zero(allowed);
    mag_set_d(limit, s.greatest);
    for (const group_t *group = self->groups; group < self->groups + self->count; group++) {
        if (minus_one) { /* 1 − exp(−x) ≤ min(x, 1) */
            arb_get_mag(size, group->middle);
            mag_mul(size, size, limit);
            if (mag_cmp_2exp_si(size, 0) > 0)
                mag_one(size);
            mag_mul(size, size, group->weight);
        } else {
            group_size(size, group, s.least);
        }
        mag_max(allowed, allowed, size);
    }
    mag_mul_2exp_si(allowed, allowed, -bits - 2);
}

void exponentials_model(arb_poly_t f, const exponentials_t *self, bounded_series_t s,
                        bool minus_one, slong bits) {
    LOCAL(arb_poly, sum, part);
    LOCAL(mag, size, allowed, slack);
    series_in_s_t series = {.c = _arb_vec_init(MOST_SERIES_TERMS), .count = 1};
    arb_init(series.centre);
    arb_poly_init(series.g);
    mag_init(series.size);
    series_split(series.centre, series.g, series.size, s.model);
    allowed_error(allowed, self, s, minus_one, bits);
    for (const group_t *group = self->groups; group < self->groups + self->count; group++) {
        group_size(size, group, s.least);
        const bool matters = mag_cmp(size, allowed) > 0;
        if (matters && group->count == 1 && add_term(&series, group, minus_one, allowed, bits))
            continue;
        const bool is_found =
            matters && group->count > 1 && group_model(part, group, s, minus_one, bits);
        taylor_slack(slack, part);
        if (!is_found || mag_cmp(slack, size) > 0) {
            arb_poly_zero(part);
            if (minus_one)
                series_set_arb(part, group->series);
            arb_poly_neg(part, part);
            series_widen(part, size);
        }
        arb_poly_add(sum, sum, part, working_precision(bits));
    }
    finish_series(part, &series, bits);
    arb_poly_add(f, sum, part, working_precision(bits));
    series_trim(f, bits);
    arb_clear(series.centre);
    arb_poly_clear(series.g);
    mag_clear(series.size);
    _arb_vec_clear(series.c, MOST_SERIES_TERMS);
}
