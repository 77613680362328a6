#include "fit/exchange/scan.h"

#include <stdlib.h>

#include "fit/peaks.h"

enum { LEAST_PARTS = 5, PARTS_PER_PEAK = 4, MOST_FAR_PARTS = 400 };

#define FAR_RATIO 1.08
#define NEAR_END 1e-4     /* a grid point this near an end finds a peak that is just inside */
#define END_SHARE 0x1p-20 /* the place of a touch at an end is exact, so it needs less margin */

/* The sketch's H, in doubles where they are good enough. */
typedef struct {
    const sketch *subject;
    moments whole;
    double *rough;
    arb_ptr kernel;
    double level, accuracy;
} curve;

static void curve_init(curve *self, const sketch *subject) {
    const movers *moving = &subject->moving;
    self->subject = subject;
    moments_init_copy(&self->whole, &subject->settled);
    for (slong i = 0; i < moving->count; i++)
        moments_shift(&self->whole, 1, moving->w + moving->index[i], moving->v + moving->index[i]);
    self->kernel = _arb_vec_init(self->whole.count);
    self->rough = flint_malloc((size_t)self->whole.count * sizeof(double));
    for (slong j = 0; j < self->whole.count; j++)
        self->rough[j] = ball_value(self->whole.values + j);
}

static void curve_clear(curve *self) {
    _arb_vec_clear(self->kernel, self->whole.count);
    moments_clear(&self->whole);
    flint_free(self->rough);
}

/* H to within `accuracy` times the greater of itself and `size`. */
static double curve_value(const curve *self, double t, double accuracy, double size) {
    const moments *whole = &self->whole;
    const bool in_reach = t * t / 2 <= self->subject->reach;
    double noise = INFINITY;
    double h = in_reach ? moments_rough(self->rough, whole->count, t * t / 2, &noise) : 0;
    if (isfinite(noise) && noise <= accuracy * fmax(fabs(h), size))
        return h;
    arb_t exact_t, s, value;
    arb_init(exact_t);
    arb_init(s);
    arb_init(value);
    arb_set_d(exact_t, t);
    arb_sqr(s, exact_t, ARF_PREC_EXACT);
    arb_mul_2exp_si(s, s, -1);
    if (in_reach) {
        moments_kernel(self->kernel, whole, s);
        arb_approx_dot(value, NULL, 0, whole->values, 1, self->kernel, 1, whole->count,
                       whole->prec);
    } else {
        sketch_settled_far(value, self->subject, exact_t, s);
        movers_add(value, NULL, &self->subject->moving, s);
    }
    h = ball_value(value);
    arb_clear(exact_t);
    arb_clear(s);
    arb_clear(value);
    return h;
}

/* The error over the level. */
static double height(double t, void *context) {
    const curve *self = context;
    const gauge at = ruler_site(self->subject->scale, t).gauge;
    const double h = curve_value(self, t, self->accuracy, self->level * at.slope);
    return fmin(gauge_error(at, h) / self->level, 1e300);
}

/* It has the sign of Q, and a size that changes slowly along the whole axis. */
static double clearance(double t, void *context) {
    return curve_value(context, t, TOUCH_SHARE, 0) * sqrt(1 + t * t / 2);
}

typedef struct {
    double *t;
    slong count;
} grid;

static void grid_add(grid *self, double t) {
    if (self->count > 0 && t <= self->t[self->count - 1])
        return;
    if (self->count % 64 == 0)
        self->t = flint_realloc(self->t, (size_t)(self->count + 64) * sizeof(double));
    self->t[self->count++] = t;
}

/* Goes on to `to` in steps of at most `step`, or if that is 0 in steps of a fixed ratio. */
static void grid_extend(grid *self, double to, double step, bool is_last) {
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
static grid grid_through(const alternant *demands, double first, double end, double last) {
    const double step = (end - first) / (double)(PARTS_PER_PEAK * (demands->count + 3));
    grid self = {0};
    grid_add(&self, first);
    for (slong i = 0; i <= demands->count; i++) {
        const double t = i < demands->count ? fmin(demands->points[i].at.t, last) : last;
        grid_extend(&self, fmin(t, end), step, fmin(t, end) == last);
        grid_extend(&self, t, 0, t == last);
    }
    return self;
}

/* How large the clearance is around t, a little way off. */
static double size_around(const grid *places, const double *y, double t) {
    slong i = 0;
    while (i + 1 < places->count && (places->t[i] + places->t[i + 1]) / 2 < t)
        i++;
    double size = 0;
    for (slong j = FLINT_MAX(0, i - 2); j < FLINT_MIN(places->count, i + 3); j++)
        size = fmax(size, fabs(y[j]));
    return size;
}

/* Appends the local maxima of sign · f, as peaks or as touches. */
static void collect(survey *self, const gsl_function *f, int sign, const grid *places,
                    const double *y) {
    const ruler *scale = ((const curve *)f->params)->subject->scale;
    peak *tops = flint_malloc((size_t)places->count * sizeof *tops);
    const slong count = peaks_find(tops, f, sign, places->t, y, places->count);
    self->points = flint_realloc(self->points, (size_t)(self->count + count + 1) * sizeof(point));
    for (const peak *top = tops; top < tops + count; top++) {
        point found = {ruler_site(scale, top->t), sign, 0, sign * top->error - 1};
        if (f->function == clearance) {
            const double size = size_around(places, y, top->t);
            const bool at_end = top->t == scale->first || top->t == scale->task->to;
            const double margin = size * TOUCH_SHARE * (at_end ? END_SHARE : 1);
            found.margin = margin / sqrt(1 + found.at.s);
            found.excess = (sign * top->error + margin) / size;
            self->keeps_clear = self->keeps_clear && -sign * top->error >= margin / 8;
        } else {
            self->excess = fmax(self->excess, found.excess);
        }
        self->points[self->count++] = found;
    }
    flint_free(tops);
}

static void sample(survey *self, const gsl_function *f, int sign, const alternant *demands,
                   double end, double last) {
    grid places =
        grid_through(demands, ((const curve *)f->params)->subject->scale->first, end, last);
    double *y = flint_malloc((size_t)places.count * sizeof *y);
    for (slong i = 0; i < places.count; i++)
        y[i] = GSL_FN_EVAL(f, places.t[i]);
    collect(self, f, sign ? sign : 1, &places, y);
    if (sign == 0)
        collect(self, f, -1, &places, y);
    flint_free(y);
    flint_free(places.t);
}

static int by_place(const void *left, const void *right) {
    const double a = ((const point *)left)->at.t;
    const double b = ((const point *)right)->at.t;
    return (a > b) - (a < b);
}

static void keep_alternating(survey *self, double least_excess) {
    qsort(self->points, (size_t)self->count, sizeof(point), by_place);
    slong kept = 0;
    for (const point *next = self->points; next < self->points + self->count; next++) {
        if (!(next->excess >= least_excess))
            continue;
        if (kept == 0 || self->points[kept - 1].sign != next->sign)
            self->points[kept++] = *next;
        else if (next->excess > self->points[kept - 1].excess)
            self->points[kept - 1] = *next;
    }
    self->count = kept;
}

survey scan_sketch(const sketch *subject, const alternant *demands, double tolerance,
                   double horizon) {
    curve shape = {.level = demands->level, .accuracy = tolerance};
    curve_init(&shape, subject);
    survey self = {.excess = -1, .keeps_clear = true};
    const double end = ruler_end(subject->scale, demands->level);
    sample(&self, &(gsl_function){height, &shape}, demands->side, demands, end, end);
    if (demands->side)
        sample(&self, &(gsl_function){clearance, &shape}, -demands->side, demands, end,
               fmax(end, horizon));
    keep_alternating(&self, -4 * (tolerance + (demands->side ? TOUCH_SHARE : 0)));
    curve_clear(&shape);
    return self;
}
