#include "fit/method/exchange/scan.h"

#include <stdlib.h>

#include "base/array.h"
#include "base/peaks.h"

/* The grid passes through the old extrema, near which the new ones lie. A finer one is slower; a
 * coarser one may miss a new extremum, which the proof would then find as a larger error. */
enum {
    LEAST_PARTS = 5,     /* between two old extrema */
    PARTS_PER_PEAK = 4,  /* on average, where the steps are even */
    MOST_FAR_PARTS = 400 /* caps the cost of a range that spans many decades */
};

/* Between neighbours past the last peak, where H changes slowly in log t. */
#define FAR_RATIO 1.08
#define NEAR_END                                                                                   \
    1e-4 /* a point this fraction of a step from an end finds a peak that is just inside */
/* A contact point at an end of the range has no error in its t, so it needs much less margin. */
#define END_MARGIN_FACTOR 0x1p-20

typedef struct {
    const curve_t *curve;
    double level, accuracy;
} evaluator_t;

/* The error over the level. */
static double error_over_level(double t, void *context) {
    const evaluator_t *self = context;
    const error_map_t map = scaling_point(self->curve->scaling, t).map;
    const double h =
        self->curve->residual(self->curve->context, t, self->accuracy, self->level * map.slope);
    return fmin(error_map_error(map, h) / self->level, 1e300);
}

/* H · √(1 + s). It has the sign of Q, and about the same size along the whole axis. */
static double normalized_h(double t, void *context) {
    const evaluator_t *self = context;
    const curve_t *curve = self->curve;
    const double accuracy =
        curve->has_loose_contacts ? fmax(CONTACT_MARGIN, self->accuracy) : CONTACT_MARGIN;
    return curve->residual(curve->context, t, accuracy, 0) * sqrt(1 + t * t / 2);
}

typedef struct {
    double *t;
    slong count;
} grid_t;

static void grid_add(grid_t *self, double t) {
    if (self->count > 0 && t <= self->t[self->count - 1])
        return;
    self->t = array_grow(self->t, (size_t)self->count, sizeof *self->t);
    self->t[self->count++] = t;
}

/* Goes on to `to` in steps of at most `step`, or if that is 0 in steps of a fixed ratio. */
static void grid_extend(grid_t *self, double to, double step, bool is_last) {
    const double from = self->t[self->count - 1];
    if (!(from < to))
        return;
    const double wanted = step > 0 ? (to - from) / step : log(to / from) / log(FAR_RATIO);
    const int parts = (int)fmin(fmax(ceil(wanted), LEAST_PARTS), MOST_FAR_PARTS);
    if (self->count == 1)
        grid_add(self, from + NEAR_END * (to - from) / parts);
    for (int i = 1; i < parts; i++)
        grid_add(self, step > 0 ? from + (to - from) * i / parts
                                : from * pow(to / from, (double)i / parts));
    if (is_last)
        grid_add(self, to - NEAR_END * (to - self->t[self->count - 1]));
    grid_add(self, to);
}

/* A grid through the points of the alternant: even up to `end`, and then widening up to `last`. */
static grid_t grid_through(const alternant_t *alternant, double first, double end, double last) {
    const double step = (end - first) / (double)(PARTS_PER_PEAK * (alternant->count + 3));
    grid_t self = {0};
    grid_add(&self, first);
    for (slong i = 0; i <= alternant->count; i++) {
        const double t = i < alternant->count ? fmin(alternant->extrema[i].point.t, last) : last;
        grid_extend(&self, fmin(t, end), step, fmin(t, end) == last);
        grid_extend(&self, t, 0, t == last);
    }
    return self;
}

/* The largest |y| at the five grid points nearest to t. */
static double size_around(const grid_t *grid, const double *y, double t) {
    slong i = 0;
    while (i + 1 < grid->count && (grid->t[i] + grid->t[i + 1]) / 2 < t)
        i++;
    double size = 0;
    for (slong j = FLINT_MAX(0, i - 2); j < FLINT_MIN(grid->count, i + 3); j++)
        size = fmax(size, fabs(y[j]));
    return size;
}

/* Appends the local maxima of sign · f, as peaks or as contact points. */
static void collect(scan_t *self, const gsl_function *f, int sign, const grid_t *grid,
                    const double *y) {
    const scaling_t *scaling = ((const evaluator_t *)f->params)->curve->scaling;
    peak_t *maxima = flint_malloc((size_t)grid->count * sizeof *maxima);
    const slong count = peaks_find(maxima, f, sign, grid->t, y, grid->count);
    self->extrema =
        flint_realloc(self->extrema, (size_t)(self->count + count + 1) * sizeof(extremum_t));
    for (const peak_t *maximum = maxima; maximum < maxima + count; maximum++) {
        /* If H(0) is held at 0, then H rises from there, so the start is no lower peak or contact
         * point, however small H is at it. */
        const bool is_exact = scaling->problem->exact_at_zero;
        if (is_exact && maximum->t == scaling->start && sign < 0)
            continue;
        extremum_t found = {scaling_point(scaling, maximum->t), sign, 0, sign * maximum->error - 1};
        if (f->function == normalized_h) {
            const double size = size_around(grid, y, maximum->t);
            const bool at_end = maximum->t == scaling->start || maximum->t == scaling->problem->to;
            /* Such an H is also less than t. */
            const double margin = (is_exact ? fmin(size, maximum->t) : size) * CONTACT_MARGIN *
                                  (at_end ? END_MARGIN_FACTOR : 1);
            found.margin = margin / sqrt(1 + found.point.s);
            found.excess = (sign * maximum->error + margin) / size;
            self->keeps_margins = self->keeps_margins && -sign * maximum->error >= margin / 8;
        } else {
            self->excess = fmax(self->excess, found.excess);
        }
        self->extrema[self->count++] = found;
    }
    flint_free(maxima);
}

static void sample(scan_t *self, const gsl_function *f, int sign, const alternant_t *alternant,
                   double end, double last) {
    grid_t grid =
        grid_through(alternant, ((const evaluator_t *)f->params)->curve->scaling->start, end, last);
    double *y = flint_malloc((size_t)grid.count * sizeof *y);
    for (slong i = 0; i < grid.count; i++)
        y[i] = GSL_FN_EVAL(f, grid.t[i]);
    collect(self, f, sign ? sign : 1, &grid, y);
    if (sign == 0)
        collect(self, f, -1, &grid, y);
    flint_free(y);
    flint_free(grid.t);
}

static int by_t(const void *left, const void *right) {
    const double a = ((const extremum_t *)left)->point.t;
    const double b = ((const extremum_t *)right)->point.t;
    return (a > b) - (a < b);
}

static void keep_alternating(scan_t *self, double least_excess) {
    qsort(self->extrema, (size_t)self->count, sizeof(extremum_t), by_t);
    slong kept = 0;
    for (const extremum_t *next = self->extrema; next < self->extrema + self->count; next++) {
        if (!(next->excess >= least_excess))
            continue;
        if (kept == 0 || self->extrema[kept - 1].sign != next->sign)
            self->extrema[kept++] = *next;
        else if (next->excess > self->extrema[kept - 1].excess)
            self->extrema[kept - 1] = *next;
    }
    self->count = kept;
}

scan_t scan_error(const curve_t *curve, const alternant_t *alternant, double tolerance,
                  double side_end) {
    evaluator_t evaluator = {.curve = curve, .level = alternant->level, .accuracy = tolerance};

    scan_t self = {.excess = -1, .keeps_margins = true};
    const double end = scaling_end(curve->scaling, alternant->level);
    sample(&self, &(gsl_function){error_over_level, &evaluator}, alternant->side, alternant, end,
           end);
    if (alternant->side)
        sample(&self, &(gsl_function){normalized_h, &evaluator}, -alternant->side, alternant, end,
               fmax(end, side_end));
    keep_alternating(&self, -4 * (tolerance + (alternant->side ? CONTACT_MARGIN : 0)));

    return self;
}
