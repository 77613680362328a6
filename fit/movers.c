#include "fit/movers.h"

#include "model/partition.h"

enum { SHARE_PREC = 60 };

void movers_init(movers *self, slong terms, arb_srcptr w, slong prec) {
    *self = (movers){.terms = terms,
                     .prec = prec,
                     .w = _arb_vec_init(terms),
                     .v = _arb_vec_init(terms),
                     .index = flint_malloc((size_t)terms * sizeof(slong)),
                     .weights_move = w == NULL};
    if (w)
        partition_shares(self->w, w, terms, prec);
}

void movers_clear(movers *self) {
    _arb_vec_clear(self->w, self->terms);
    _arb_vec_clear(self->v, self->terms);
    flint_free(self->index);
}

arb_ptr movers_bounds(arb_srcptr w, slong terms, slong prec) {
    arb_ptr bounds = _arb_vec_init(terms + 1);
    partition_edges(bounds, w, terms, prec);
    for (arb_ptr bound = bounds; bound <= bounds + terms; bound++) {
        arb_sqr(bound, bound, prec);
        arb_sub_ui(bound, bound, 1, prec);
        arb_get_mid_arb(bound, bound);
    }
    return bounds;
}

slong movers_unknowns(const movers *self) {
    return self->count + (self->weights_move ? self->terms - 1 : 0);
}

void movers_add(arb_t h, arb_ptr row, const movers *self, const arb_t s) {
    const slong prec = self->prec;
    arb_t whole, shape, first_shape, sum;
    arb_init(whole);
    arb_init(shape);
    arb_init(first_shape);
    arb_init(sum);
    for (slong i = 0; i < self->count; i++) {
        const slong n = self->index[i];
        term_decay(whole, shape, self->v + n, s, prec);
        arf_addmul(arb_midref(sum), arb_midref(self->w + n), arb_midref(shape), prec, ARF_RND_DOWN);
        if (row)
            arf_mul(arb_midref(row + i), arb_midref(self->w + n), arb_midref(whole), prec,
                    ARF_RND_DOWN);
        if (row && self->weights_move && n == 0) {
            arb_swap(first_shape, shape);
        } else if (row && self->weights_move) {
            arb_sub(shape, first_shape, shape, prec);
            arb_div(row + self->count + n - 1, shape, s, prec);
        }
    }
    arb_div(sum, sum, s, prec);
    arb_sub(h, h, sum, prec);
    arb_clear(whole);
    arb_clear(shape);
    arb_clear(first_shape);
    arb_clear(sum);
}

void movers_advance(movers *self, arb_srcptr step, const arb_t share) {
    for (slong i = 0; i < self->count; i++)
        arf_addmul(arb_midref(self->v + self->index[i]), arb_midref(step + i), arb_midref(share),
                   self->prec, ARF_RND_NEAR);
    if (!self->weights_move)
        return;
    arb_one(self->w);
    for (slong n = 1; n < self->terms; n++) {
        arf_ptr w = arb_midref(self->w + n);
        arf_addmul(w, arb_midref(step + self->count + n - 1), arb_midref(share), self->prec,
                   ARF_RND_NEAR);
        arf_sub(arb_midref(self->w), arb_midref(self->w), w, ARF_PREC_EXACT, ARF_RND_DOWN);
    }
}

bool share_limit(arb_t share, const arb_t room, const arb_t move) {
    arf_t most;
    arf_init(most);
    arf_div(most, arb_midref(room), arb_midref(move), SHARE_PREC, ARF_RND_DOWN);
    arf_abs(most, most);
    const bool limits = !arf_is_nan(most) && arf_cmp(most, arb_midref(share)) < 0;
    if (limits)
        arb_set_arf(share, most);
    arf_clear(most);
    return limits;
}

void movers_damp(arb_t share, const movers *self, arb_srcptr step, double trust) {
    arb_t room, move;
    arb_init(room);
    arb_init(move);
    arb_set_d(share, 1 / trust);
    for (slong i = 0; i < self->count; i++) {
        const slong n = self->index[i];
        arb_add_ui(room, self->v + n, !self->weights_move, SHARE_PREC);
        share_limit(share, room, step + i);
        if (n == 0)
            continue;
        arb_sub(room, self->v + n, self->v + n - 1, SHARE_PREC);
        arb_set(move, step + i);
        if (i > 0)
            arb_sub(move, move, step + i - 1, SHARE_PREC);
        share_limit(share, room, move);
    }
    arb_zero(move);
    for (slong n = 1; self->weights_move && n < self->terms; n++) {
        share_limit(share, self->w + n, step + self->count + n - 1);
        arb_add(move, move, step + self->count + n - 1, SHARE_PREC);
    }
    share_limit(share, self->w, move);
    arb_set_d(room, trust);
    arb_mul(share, share, room, SHARE_PREC);
    arb_clear(room);
    arb_clear(move);
}

table *movers_table(const movers *self, const problem *task, arb_srcptr w) {
    table *exact = table_new(task);
    const slong prec = FLINT_MAX(self->prec, task->precision + 32);
    for (slong n = 0; n < self->terms; n++) {
        arf_ptr k = arb_midref(exact->k + n);
        arf_add_ui(k, arb_midref(self->v + n), 1, ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_sqrt(k, k, FLINT_MAX(prec, arf_bits(k)), ARF_RND_NEAR);
        arb_get_mid_arb(exact->w + n, self->weights_move ? self->w + n : w + n);
    }
    return exact;
}
