#include "fit/exchange/switches.h"

/* A switch crosses whole terms only within this share of the way to its neighbour. */
#define STRIDE (1.0 / 3)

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

/* The area that switch i may move in one step, or enough of it for `wanted`, and its last term. */
static slong room_for(arb_t room, const sketch *self, slong i, course way, const arb_t wanted) {
    const movers *moving = &self->moving;
    const slong next = i + way.direction;
    slong n = moving->index[i];
    const double here = ball_value(moving->v + n);
    const double neighbour = next < 0                ? 0
                             : next == moving->count ? 1
                                                     : ball_value(moving->v + moving->index[next]);
    arb_t more;
    arb_init(more);
    area_to(room, self, n, way.toward);
    while (arf_cmpabs(arb_midref(room), arb_midref(wanted)) < 0) {
        const slong after = n + way.direction;
        if (after < self->scale->pinned || after == moving->terms ||
            self->edges[after] == EDGE_NONE ||
            fabs(ball_value(self->bounds + after + (way.direction > 0)) - here) >
                STRIDE * fabs(neighbour - here))
            break;
        n = after;
        area_to(more, self, n, way.toward);
        arb_add(room, room, more, moving->prec);
    }
    arb_clear(more);
    return n;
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

table_end switches_advance(sketch *self, arb_srcptr step, arb_t share, double trust) {
    movers *moving = &self->moving;
    const slong count = moving->count;
    arb_ptr areas = _arb_vec_init(count + 2);
    arb_ptr wanted = areas + count, room = wanted + 1;
    slong *lasts = flint_malloc((size_t)(count + 1) * sizeof *lasts);
    slong blocked = -1;
    arb_set_d(share, trust < 1 ? 1 / trust : 1);
    for (slong i = 0; i < count && trust < 1; i++) {
        const slong n = moving->index[i];
        arb_sub(room, self->bounds + n + 1, self->bounds + n, moving->prec);
        share_limit(share, room, step + i);
    }
    arb_set_d(room, trust);
    arb_mul(share, share, room, moving->prec);
    for (slong i = 0; i < count; i++) {
        arb_mul(areas + i, step + i, moving->w + moving->index[i], moving->prec);
        arb_mul(wanted, areas + i, share, moving->prec);
        lasts[i] = room_for(room, self, i, course_of(self, i, step + i), wanted);
        if (share_limit(share, room, areas + i))
            blocked = i;
    }
    for (slong i = 0; i < count; i++) {
        arb_mul(areas + i, areas + i, share, moving->prec);
        travel(self, i, course_of(self, i, step + i), areas + i, lasts[i]);
    }
    _arb_vec_clear(areas, count + 2);
    flint_free(lasts);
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
