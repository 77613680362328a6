/* Points at which the error is to be bounded from above and from below in turn. */
#ifndef FIT_EXCHANGE_ALTERNANT_H
#define FIT_EXCHANGE_ALTERNANT_H

#include "fit/ruler.h"

/* A peak asks for sign · error ≤ level. If the table must keep the side −sign, the point is a touch
 * instead, and asks for sign · H ≤ −margin. */
typedef struct {
    site at;
    int sign;
    double margin; /* of a touch */
    double excess; /* by how much the last scan found the demand missed, as a share */
} point;

typedef struct {
    point *points; /* by rising t, with alternating signs */
    slong count;
    slong first;  /* the window, where the demands hold exactly: one point more than unknowns */
    double level; /* in the ruler's unit; negative if the signs are the wrong way round */
    int side;     /* the side to keep, or 0 */
} alternant;

/* A touch is kept clear of P(t) by this share of the size that H has around it. */
#define TOUCH_SHARE 0x1p-31

/* `count` points where the ruler expects peaks, the last of them with that sign. */
void alternant_init(alternant *self, const ruler *scale, slong count, int last_sign);
void alternant_clear(alternant *self);

/* Replaces the points by one more, spread like them, the last with that sign. */
void alternant_grow(alternant *self, const ruler *scale, int last_sign);

/* Turns every sign, and the level. */
void alternant_flip(alternant *self);

/* Takes over `found`. The new window of `size` points starts with the same sign as the old one, and
 * holds or adjoins the point with the most excess. False, with nothing changed, if there is none.
 */
bool alternant_exchange(alternant *self, point *found, slong count, slong size);

static inline bool is_touch(const alternant *self, const point *which) {
    return which->sign == -self->side;
}

#endif
