#include "fit/exchange/alternant.h"

#include <math.h>

static point *alternating(slong count, int last_sign) {
    point *points = flint_calloc((size_t)count, sizeof *points);
    for (slong i = 0; i < count; i++)
        points[i].sign = (count - i) % 2 ? last_sign : -last_sign;
    return points;
}

void alternant_init(alternant *self, const ruler *scale, slong count, int last_sign) {
    *self = (alternant){.points = alternating(count, last_sign), .count = count};
    for (slong i = 0; i < count; i++)
        self->points[i].at = ruler_site(scale, ruler_peak(scale, (double)i, count));
}

void alternant_clear(alternant *self) {
    flint_free(self->points);
}

void alternant_grow(alternant *self, const ruler *scale, int last_sign) {
    alternant grown;
    alternant_init(&grown, scale, self->count + 1, last_sign);
    for (slong i = 0; i < grown.count && self->count > 1; i++) {
        const double place = (double)(i * (self->count - 1)) / (double)self->count;
        const point *left = self->points + FLINT_MIN((slong)place, self->count - 2);
        const double share = place - (double)(left - self->points);
        const double t = left->at.t + share * (left[1].at.t - left->at.t);
        grown.points[i].at = ruler_site(scale, fmin(t, left[1].at.t));
    }
    alternant_clear(self);
    *self = grown;
}

void alternant_flip(alternant *self) {
    for (slong i = 0; i < self->count; i++)
        self->points[i].sign = -self->points[i].sign;
    self->level = -self->level;
}

bool alternant_exchange(alternant *self, point *found, slong count, slong size) {
    const point *old = self->points + self->first;
    slong first = count > 0 && found[0].sign != old->sign;
    if (first + size > count)
        return false;
    slong worst = 0;
    for (slong i = 1; i < count; i++)
        if (found[i].excess > found[worst].excess)
            worst = i;
    while (first + 2 + size <= count &&
           (first + size <= worst || (first + 2 <= worst && found[first + 1].at.t < old->at.t)))
        first += 2;
    alternant_clear(self);
    self->points = found;
    self->count = count;
    self->first = first;
    return true;
}
