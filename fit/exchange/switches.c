#include "fit/exchange/switches.h"

/* A switch crosses whole terms only within this share of the way to its neighbour. */
#define STRIDE (1.0 / 3)
/* The most by which one step may change v · s. */
#define BEND 1.0

/* Switch i follows the step by pushing its term to the edge `toward`, and after it the terms of the
 * block in `direction`, which all lie on the other edge. What it moves is the area Σ w δv. */
typedef struct {
    edge toward;
    slong direction;
} course;

static course course_of(const sketch *self, slong i, const arb_t move) {
    const edge toward = arf_sgn(arb_midref(move)) > 0 ? EDGE_UPPER : EDGE_LOWER;
    const int block_before = i % 2 ? -self->colour : self->colour;
    return (course){toward, toward == block_before ? 1 : -1};
}

/* The area between term n and that edge of its interval, with its sign. */
static void area_to(arb_t area, const sketch *self, slong n, edge toward) {
    const movers *moving = &self->moving;
    arb_sub(area, self->bounds + n + (toward == EDGE_UPPER), moving->v + n, moving->prec);
    arb_mul(area, area, moving->w + n, moving->prec);
}

/* How far v may move before exp(−v s) bends away from its tangent. While that is below the noise,
 * its shape does not matter. */
static double straight_for(double v, double s, edge toward, slong prec) {
    const double beyond = v - (double)prec * M_LN2 / s;
    return beyond > 0 && toward == EDGE_UPPER ? INFINITY : BEND / s + fmax(beyond, 0);
}

/* What one switch may do in one step. */
typedef struct {
    slong last;   /* the last term that it may move */
    bool to_edge; /* whether it may take that term to its edge */
} leash;

/* The area that switch i may move in one step, or enough of it for `wanted`. */
static leash room_for(arb_t room, const sketch *self, slong i, const arb_t wanted, double s,
                      double trust) {
    const movers *moving = &self->moving;
    const course way = course_of(self, i, wanted);
    const slong next = i + way.direction;
    slong n = moving->index[i];
    const double here = ball_value(moving->v + n);
    const double neighbour = next < 0                ? 0
                             : next == moving->count ? 1
                                                     : ball_value(moving->v + moving->index[next]);
    const double width = ball_value(self->bounds + n + 1) - ball_value(self->bounds + n);
    const double straight = trust * straight_for(here, s, way.toward, moving->prec);
    const double stride = fmin(straight, trust * STRIDE * fabs(neighbour - here));
    const double own = trust < 1 ? fmin(straight, fmax(stride, trust * width)) : straight;
    area_to(room, self, n, way.toward);
    if (fabs(ball_value(room)) > own * ball_value(moving->w + n)) {
        arb_set_d(room, own * ball_value(moving->w + n));
        return (leash){n, false};
    }
    arb_t more;
    arb_init(more);
    while (arf_cmpabs(arb_midref(room), arb_midref(wanted)) < 0) {
        const slong after = n + way.direction;
        if (after < self->scale->pinned || after == moving->terms ||
            self->edges[after] == EDGE_NONE ||
            fabs(ball_value(self->bounds + after + (way.direction > 0)) - here) > stride)
            break;
        n = after;
        area_to(more, self, n, way.toward);
        arb_add(room, room, more, moving->prec);
    }
    arb_clear(more);
    return (leash){n, true};
}

/* Moves switch i by `area`, but not past the term `last`. */
static void travel(sketch *self, slong i, course way, arb_t area, slong last) {
    movers *moving = &self->moving;
    slong n = moving->index[i];
    arb_t room;
    arb_init(room);
    for (area_to(room, self, n, way.toward); arf_cmpabs(arb_midref(area), arb_midref(room)) > 0;
         area_to(room, self, n, way.toward)) {
        if (n == last) {
            arb_swap(area, room);
            break;
        }
        arb_sub(area, area, room, moving->prec);
        sketch_place(self, n, way.toward);
        n += way.direction;
        sketch_place(self, n, EDGE_NONE);
    }
    moving->index[i] = n;
    arb_div(room, area, moving->w + n, moving->prec);
    arb_add(moving->v + n, moving->v + n, room, moving->prec);
    arb_get_mid_arb(moving->v + n, moving->v + n);
    arb_clear(room);
}

static void list_switches(sketch *self) {
    self->moving.count = 0;
    for (slong n = 0; n < self->moving.terms; n++)
        if (self->edges[n] == EDGE_NONE)
            self->moving.index[self->moving.count++] = n;
}

/* Frees the first settled term from n on. The switches on the way keep their terms, so each block
 * keeps its edge. False if there is no such term. */
static bool free_next(sketch *self, slong n, slong direction) {
    for (; n >= self->scale->pinned && n < self->moving.terms; n += direction) {
        if (self->edges[n] != EDGE_NONE) {
            sketch_place(self, n, EDGE_NONE);
            return true;
        }
    }
    return false;
}

static table_end pivot(sketch *self, slong n, course way) {
    sketch_place(self, n, way.toward);
    const bool stays = free_next(self, n + way.direction, way.direction);
    list_switches(self);
    if (!stays && way.direction < 0)
        self->colour = -self->colour;
    return stays ? END_NONE : (table_end)way.direction;
}

table_end switches_advance(sketch *self, arb_srcptr step, arb_t share, const point *window,
                           double trust) {
    movers *moving = &self->moving;
    const slong count = moving->count;
    arb_ptr areas = _arb_vec_init(count + 1);
    arb_ptr room = areas + count;
    leash *leashes = flint_malloc((size_t)(count + 1) * sizeof *leashes);
    slong blocked = -1;
    arb_one(share);
    for (slong i = 0; i < count; i++) {
        arb_mul(areas + i, step + i, moving->w + moving->index[i], moving->prec);
        /* The first switch answers for the last point, and so on. */
        leashes[i] = room_for(room, self, i, areas + i, window[count - i].at.s, trust);
        if (share_limit(share, room, areas + i))
            blocked = leashes[i].to_edge ? i : -1;
    }
    for (slong i = 0; i < count; i++) {
        arb_mul(areas + i, areas + i, share, moving->prec);
        travel(self, i, course_of(self, i, step + i), areas + i, leashes[i].last);
    }
    _arb_vec_clear(areas, count + 1);
    flint_free(leashes);
    if (blocked < 0)
        return END_NONE;
    return pivot(self, moving->index[blocked], course_of(self, blocked, step + blocked));
}

bool switches_add(sketch *self, table_end end) {
    const bool added = end == END_FIRST ? free_next(self, self->scale->pinned, 1)
                                        : free_next(self, self->moving.terms - 1, -1);
    list_switches(self);
    if (end == END_FIRST || !added)
        self->colour = -self->colour;
    return added;
}
