/* The coefficients are double-doubles while they are fitted. They are then rounded from the
 * constant term up, and after each the others are fitted again, so that they make up for it. With
 * the first j fixed, what remains is z^j times a polynomial. */
#include "export/shape/remez.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "export/program/arithmetic.h"

enum { MOST_EXCHANGES = 40, SOLVE_PREC = 192 };

/* The exchange ends when the greatest error is within this factor of the levelled one. */
#define CONVERGED 1.01
/* The rest is rounded at once when that raises the error by no more than this factor. */
#define HARMLESS 1.03

static double_double_t pair_of(const arb_t x) {
    LOCAL(arf, rest);
    const double high = ball_value(x);
    arf_set_d(rest, high);
    arf_sub(rest, arb_midref(x), rest, FIT_PREC, ARF_RND_NEAR);
    return (double_double_t){high, arf_get_d(rest, ARF_RND_NEAR)};
}

static void set_pair(arb_t x, double_double_t pair) {
    LOCAL(arb, low);
    arb_set_d(x, pair.high);
    arb_set_d(low, pair.low);
    arb_add(x, x, low, SOLVE_PREC);
}

void band_add(band_t *self, const arb_t z, const arb_t factor, const arb_t value, double below,
              double above) {
    LOCAL(arb, middle);
    arb_set_d(middle, (above - below) / 2);
    arb_add(middle, middle, value, FIT_PREC);
    if (factor)
        arb_div(middle, middle, factor, FIT_PREC);
    const double half_width = (above + below) / 2 / (factor ? fabs(ball_value(factor)) : 1);
    if (!arb_is_finite(middle) || !isfinite(half_width) || !(half_width > 0))
        return;
    self->points = array_grow(self->points, (size_t)self->count, sizeof *self->points);
    self->points[self->count++] = (band_point_t){pair_of(z), pair_of(middle), half_width};
}

static int by_place(const void *a, const void *b) {
    const double first = ((const band_point_t *)a)->z.high,
                 second = ((const band_point_t *)b)->z.high;
    return (first > second) - (first < second);
}

/* Of two points at one place, the one with the narrower band stays. */
static void sort_points(band_t *band) {
    qsort(band->points, (size_t)band->count, sizeof *band->points, by_place);
    int kept = 0;
    for (int i = 0; i < band->count; i++)
        if (kept == 0 || band->points[i].z.high != band->points[kept - 1].z.high)
            band->points[kept++] = band->points[i];
        else if (band->points[i].half_width < band->points[kept - 1].half_width)
            band->points[kept - 1] = band->points[i];
    band->count = kept;
}

typedef struct {
    const band_t *band;
    double_double_t c[MOST_FIT_COEFFICIENTS];
    int count, fixed;
    int reference[MOST_FIT_COEFFICIENTS + 1]; /* count − fixed + 1 points */
    double *errors;                           /* in half widths, times the sign of z^fixed */
    int *peaks;
} exchange_t;

static double_double_t residual_at(const exchange_t *self, const band_point_t *point) {
    double_double_t sum = {0, 0};
    for (int j = self->count - 1; j >= 0; j--) {
        const double_double_t term = {self->c[j].high, self->c[j].low + sum.high * point->z.low};
        sum = double_double_multiply_add(sum, point->z.high, term);
    }
    return double_double_multiply_add(sum, -1, point->middle);
}

static double find_errors(exchange_t *self) {
    double greatest = 0;
    for (int i = 0; i < self->band->count; i++) {
        const band_point_t *point = self->band->points + i;
        const double error = residual_at(self, point).high / point->half_width;
        self->errors[i] = self->fixed % 2 && point->z.high < 0 ? -error : error;
        greatest = isfinite(error) ? fmax(greatest, fabs(error)) : INFINITY;
    }
    return greatest;
}

/* Adds the polynomial with these divided differences at the points z to the free coefficients. */
static void add_newton_form(exchange_t *self, arb_ptr differences, arb_srcptr z, int count) {
    LOCAL(arb, sum);
    for (int i = count - 2; i >= 0; i--)
        for (int j = i; j < count - 1; j++)
            arf_submul(arb_midref(differences + j), arb_midref(differences + j + 1),
                       arb_midref(z + i), SOLVE_PREC, ARF_RND_DOWN);
    for (int j = 0; j < count; j++) {
        set_pair(sum, self->c[self->fixed + j]);
        arb_add(sum, sum, differences + j, SOLVE_PREC);
        self->c[self->fixed + j] = pair_of(sum);
    }
}

/* Makes the errors at the reference equal in size and alternate in sign, and returns that size. No
 * polynomial has a smaller greatest error. */
static double level(exchange_t *self) {
    const int count = self->count - self->fixed + 1;
    arb_ptr z = _arb_vec_init(3L * count), values = z + count, signs = values + count;
    LOCAL(arb, factor);
    for (int i = 0; i < count; i++) {
        const band_point_t *point = self->band->points + self->reference[i];
        set_pair(z + i, point->z);
        set_pair(values + i, residual_at(self, point));
        arb_set_d(signs + i, i % 2 ? -point->half_width : point->half_width);
        arb_pow_ui(factor, z + i, (ulong)self->fixed, SOLVE_PREC);
        arb_div(values + i, values + i, factor, SOLVE_PREC);
        arb_abs(factor, factor);
        arb_div(signs + i, signs + i, factor, SOLVE_PREC);
    }
    for (int order = 1; order < count; order++)
        for (int i = count - 1; i >= order; i--) {
            arf_ptr step = arb_midref(factor);
            arf_sub(step, arb_midref(z + i), arb_midref(z + i - order), SOLVE_PREC, ARF_RND_DOWN);
            arf_ui_div(step, 1, step, SOLVE_PREC, ARF_RND_DOWN);
            for (arb_ptr f = values + i; f <= signs + i; f += count) {
                arf_sub(arb_midref(f), arb_midref(f), arb_midref(f - 1), SOLVE_PREC, ARF_RND_DOWN);
                arf_mul(arb_midref(f), arb_midref(f), step, SOLVE_PREC, ARF_RND_DOWN);
            }
        }
    arf_div(arb_midref(factor), arb_midref(values + count - 1), arb_midref(signs + count - 1),
            SOLVE_PREC, ARF_RND_DOWN);
    for (int i = 0; i < count - 1; i++)
        arf_submul(arb_midref(values + i), arb_midref(signs + i), arb_midref(factor), SOLVE_PREC,
                   ARF_RND_DOWN);
    add_newton_form(self, values, z, count - 1);
    _arb_vec_clear(z, 3L * count);
    return fabs(ball_value(factor));
}

static void remove_peaks(int *peaks, int *count, int first, int removed) {
    *count -= removed;
    memmove(peaks + first, peaks + first + removed, (size_t)(*count - first) * sizeof *peaks);
}

/* Takes the greatest alternating peaks as the reference. False if there are too few. */
static bool choose_reference(exchange_t *self) {
    const double *errors = self->errors;
    const int wanted = self->count - self->fixed + 1;
    int *peaks = self->peaks, count = 0;
    for (int i = 0; i < self->band->count; i++) {
        if (errors[i] == 0 || (self->fixed > 0 && self->band->points[i].z.high == 0))
            continue;
        if (count == 0 || (errors[i] < 0) != (errors[peaks[count - 1]] < 0))
            peaks[count++] = i;
        else if (fabs(errors[i]) > fabs(errors[peaks[count - 1]]))
            peaks[count - 1] = i;
    }
    while (count > wanted) {
        int least = 0;
        for (int i = count == wanted + 1 ? count - 1 : 1; i < count; i++)
            least = fabs(errors[peaks[i]]) < fabs(errors[peaks[least]]) ? i : least;
        if (least == 0 || least == count - 1)
            remove_peaks(peaks, &count, least, 1);
        else
            remove_peaks(peaks, &count,
                         least - (fabs(errors[peaks[least - 1]]) < fabs(errors[peaks[least + 1]])),
                         2);
    }
    if (count == wanted)
        memcpy(self->reference, peaks, (size_t)wanted * sizeof *peaks);
    return count == wanted;
}

/* The points are dense near the ends, so equal steps of the index are near Chebyshev's points. */
static void spread_reference(exchange_t *self) {
    const int last = self->count - self->fixed, points = self->band->count;
    for (int i = 0; i <= last; i++) {
        int *point = self->reference + i;
        *point = i * (points - 1) / last;
        if (self->fixed > 0 && self->band->points[*point].z.high == 0)
            *point += i < last ? 1 : -1;
    }
}

/* Returns the greatest error. It stops early once that is known to be above `useless`. */
static double exchange(exchange_t *self, double useless) {
    double greatest = INFINITY;
    for (int round = 0; round < MOST_EXCHANGES; round++) {
        const double levelled = level(self);
        if (!(levelled <= useless))
            return INFINITY;
        greatest = find_errors(self);
        if (greatest <= CONVERGED * levelled || !isfinite(greatest) || !choose_reference(self))
            break;
    }
    return greatest;
}

static double fit_count(exchange_t *self, int count) {
    memset(self->c, 0, sizeof self->c);
    self->count = count;
    spread_reference(self);
    return exchange(self, 1);
}

/* The error if the free coefficients are simply rounded. */
static double round_rest(polynomial_t *fit, const exchange_t *self, int bits) {
    exchange_t rounded = *self;
    fit->count = self->count;
    for (int j = 0; j < self->count; j++) {
        fit->c[j] = in_type(self->c[j].high, bits);
        rounded.c[j] = (double_double_t){fit->c[j], 0};
    }
    return fit->used = find_errors(&rounded);
}

static void round_coefficients(polynomial_t *fit, exchange_t *self, double error, int bits) {
    round_rest(fit, self, bits);
    while (fit->used > HARMLESS * error && self->fixed + 1 < self->count) {
        self->c[self->fixed] = (double_double_t){in_type(self->c[self->fixed].high, bits), 0};
        self->fixed++;
        spread_reference(self);
        error = exchange(self, fit->used);
        polynomial_t next;
        if (isfinite(error) && round_rest(&next, self, bits) < fit->used)
            *fit = next;
    }
}

bool band_fit(polynomial_t *fit, band_t *band, int bits) {
    if (band->count < 4)
        band->count = 0;
    else
        sort_points(band);
    exchange_t self = {.band = band,
                       .errors = flint_malloc((size_t)(band->count + 1) * sizeof(double)),
                       .peaks = flint_malloc((size_t)(band->count + 1) * sizeof(int))};
    exchange_t best = self;
    double error = INFINITY;
    const int most = FLINT_MIN(band->most ? band->most : MOST_FIT_COEFFICIENTS, band->count / 4);
    for (int failed = 0, enough = most + 1; failed + 1 < enough;) {
        const int count =
            enough > most ? FLINT_MIN(failed + 4 + failed / 3, most) : (failed + enough) / 2;
        const double found = fit_count(&self, count);
        *(found <= 1 ? &enough : &failed) = count;
        if (found <= 1) {
            best = self;
            error = found;
        }
    }
    if (error <= 1)
        round_coefficients(fit, &best, error, bits);
    flint_free(self.errors);
    flint_free(self.peaks);
    flint_free(band->points);
    *band = (band_t){0};
    return error <= 1 && isfinite(fit->used);
}
