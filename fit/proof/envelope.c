#include "fit/proof/envelope.h"

#include "model/storage.h"

static void round_toward(arb_t rounded, const fmpq_t value, int direction, slong bits) {
    arf_set_fmpq(arb_midref(rounded), value, bits, direction > 0 ? ARF_RND_CEIL : ARF_RND_FLOOR);
}

table_t *envelope(const table_t *decimal, side_kind_t side) {
    const problem_t *problem = &decimal->problem;
    /* The second DECIMAL_GUARD_BITS keep a weight of MIN_WEIGHT, a difference of two W_n, accurate.
     */
    const slong bits = problem->precision + 2 * (slong)DECIMAL_GUARD_BITS;
    const int rise = (int)side * problem->target->rate_sign;
    table_t *self = table_copy(decimal);
    table_sort(self);
    LOCAL(fmpq, value, total, partial);
    LOCAL(arb, rounded, before);
    if (problem->target->has_partition)
        table_total_weight(total, decimal);
    else
        fmpq_one(total);
    for (slong n = 0; n < problem->terms; n++) {
        storage_value(value, self->w + n, problem);
        fmpq_add(partial, partial, value);
        fmpq_div(value, partial, total);
        round_toward(rounded, value, -rise, bits);
        arb_sub(self->w + n, rounded, before, ARF_PREC_EXACT);
        arb_swap(rounded, before);
        storage_value(value, self->k + n, problem);
        round_toward(self->k + n, value, arb_is_negative(self->w + n) ? -rise : rise, bits);
    }
    self->problem.digits = 0;
    table_sort(self);
    return self;
}
