#include "export/proof/ideal.h"

#include "export/function/exponentials.h"
#include "export/proof/computed.h"
#include "export/proof/rounding.h"
#include "export/proof/sum_error.h"

enum { PREC = 64 };

static bool has_eta(const traced_t *step) {
    return step->model[1]->length > 0 || step->model[2]->length > 0;
}

static void eta_size(mag_t size, const traced_t *step) {
    LOCAL(mag, part);
    taylor_bound(size, step->model[1]);
    taylor_bound(part, step->model[2]);
    mag_add(size, size, part);
}

void model_without_eta(arb_poly_t f, const traced_t *step) {
    LOCAL(mag, size);
    eta_size(size, step);
    arb_poly_set(f, step->model[0]);
    series_widen(f, size);
}

void separate_truncation(traced_t *step) {
    mag_zero(step->truncation);
    for (int i = 0; i < ETA_POWERS; i++)
        for (slong j = 0; j < step->model[i]->length; j++) {
            mag_ptr radius = arb_radref(step->model[i]->coeffs + j);
            mag_add(step->truncation, step->truncation, radius);
            mag_zero(radius);
        }
    for (int i = 0; i < ETA_POWERS; i++)
        _arb_poly_normalise(step->model[i]);
}

static void drop_eta(traced_t *self) {
    model_without_eta(self->model[0], self);
    arb_poly_zero(self->model[1]);
    arb_poly_zero(self->model[2]);
}

/* Powers of η beyond the second become slack, since |η| ≤ 1. */
static void multiply(traced_t *self, const traced_t *a, const traced_t *b, slong bits) {
    series_multiply_roughly(self->model[0], a->model[0], b->model[0], bits, self->bits);
    if (!has_eta(a) && !has_eta(b))
        return;
    LOCAL(arb_poly, product);
    LOCAL(mag, size);
    for (int i = 0; i < ETA_POWERS; i++)
        for (int j = i == 0; j < ETA_POWERS; j++) {
            series_multiply(product, a->model[i], b->model[j], bits);
            taylor_bound(size, product);
            if (i + j < ETA_POWERS)
                arb_poly_add(self->model[i + j], self->model[i + j], product,
                             working_precision(bits));
            else
                series_widen(self->model[0], size);
        }
}

static void add(traced_t *self, const traced_t *a, const traced_t *b, bool subtracts, slong bits) {
    for (int i = 0; i < (has_eta(a) || has_eta(b) ? ETA_POWERS : 1); i++)
        (subtracts ? arb_poly_sub : arb_poly_add)(self->model[i], a->model[i], b->model[i],
                                                  working_precision(bits));
    if (!has_eta(self))
        return;
    LOCAL(mag, size, limit);
    eta_size(size, self);
    taylor_bound(limit, self->model[0]);
    mag_mul_2exp_si(limit, limit, -bits);
    if (mag_cmp(size, limit) <= 0)
        drop_eta(self);
}

/* The high part is a − H (1 + η)/2, where H is the unit of its last bit. Only one step may bring in
 * η; for any other, the amount is slack. */
static void high_part(trace_t *trace, int index, const traced_t *a) {
    const step_t *steps = trace->program->steps;
    traced_t *self = trace->steps + index;
    const double size = fmax(a->greatest, least_normal(trace->program->bits));
    const double half = ldexp(1, ilogb(size) - (int)steps[index].value);
    model_without_eta(self->model[0], a);
    series_affine(self->model[0], self->model[0], 1, -half, trace->bits);
    series_set_d(self->model[1], -half);
    for (int i = 0; i < index; i++)
        if (steps[i].operation == OP_HIGH_PART)
            drop_eta(self);
}

/* A ball around both the ideal and the computed value. */
static void both_values(arb_t ball, const traced_t *step) {
    arb_set(ball, step->range);
    arb_add_error_mag(ball, step->error);
}

static void ball_ends(double *least, double *greatest, const arb_t ball) {
    LOCAL(arf, end);
    arb_get_lbound_arf(end, ball, PREC);
    *least = arf_get_d(end, ARF_RND_FLOOR);
    arb_get_ubound_arf(end, ball, PREC);
    *greatest = arf_get_d(end, ARF_RND_CEIL);
}

/* Bounds on the ideal value, from the computed interval as well as from the model. */
static void ideal_ends(double *least, double *greatest, const traced_t *step) {
    ball_ends(least, greatest, step->range);
    const double error = mag_get_d(step->error);
    *least = fmax(*least, nextafter(step->least - error, -INFINITY));
    *greatest = fmin(*greatest, nextafter(step->greatest + error, INFINITY));
}

static bool model_of_sum(trace_t *trace, int index, const arb_poly_t s, const traced_t *a) {
    const sum_t *sum = trace->program->steps[index].sum;
    traced_t *self = trace->steps + index;
    double least, greatest;
    ideal_ends(&least, &greatest, a);
    if (!(least >= 0) ||
        !sum_error(self->own_error, self->slope, sum, fmin(least, a->least),
                   fmax(greatest, a->greatest), trace->arithmetic, trace->program->bits))
        return false;
    exponentials_model(self->model[0], sum->exact, (bounded_series_t){s, least, greatest},
                       sum->is_expm1, trace->bits);
    return true;
}

static bool model_of_function(trace_t *trace, int index, const traced_t *a, const traced_t *b) {
    traced_t *self = trace->steps + index;
    LOCAL(arb_poly, first, second);
    model_without_eta(first, a);
    switch (trace->program->steps[index].operation) {
    case OP_DIVIDE:
        model_without_eta(second, b);
        return series_divide(self->model[0], first, second, trace->bits);
    case OP_ROOT:
        return series_root(self->model[0], first, trace->bits);
    case OP_SUM:
        return model_of_sum(trace, index, first, a);
    case OP_EXP:
        if (!series_exp(self->model[0], first, false, trace->bits)) {
            LOCAL(arb, ball);
            arb_exp(ball, a->range, PREC);
            series_set_arb(self->model[0], ball);
        }
        return true;
    default:
        return false;
    }
}

static bool model_of_step(trace_t *trace, int index) {
    const step_t *step = trace->program->steps + index;
    traced_t *self = trace->steps + index;
    const traced_t *a = trace->steps + step->operands[0], *b = trace->steps + step->operands[1];
    if (self->source >= 0) {
        for (int i = 0; i < ETA_POWERS; i++)
            series_affine(self->model[i], trace->steps[self->source].model[i], self->scale, 0,
                          trace->bits);
        /* OP_WITH_SIGN may leave the sign of a negative operand as it is, or change it. */
        if (step->operation == OP_WITH_SIGN && a->least < 0)
            mag_set_d(self->own_error, -2 * a->least);
        return true;
    }
    switch (step->operation) {
    case OP_ADD:
    case OP_SUBTRACT:
        add(self, a, b, step->operation == OP_SUBTRACT, trace->bits);
        return true;
    case OP_MULTIPLY:
    case OP_FMA:
        multiply(self, a, b, trace->bits);
        if (step->operation == OP_FMA)
            add(self, self, trace->steps + step->operands[2], false, trace->bits);
        return true;
    case OP_HIGH_PART:
        high_part(trace, index, a);
        return true;
    default:
        return model_of_function(trace, index, a, b);
    }
}

/* The error that the operands bring along, by the mean value theorem. */
static void inherited_error(mag_t error, const trace_t *trace, int index) {
    const step_t *step = trace->program->steps + index;
    const traced_t *self = trace->steps + index;
    LOCAL(arb, a, b, slope);
    LOCAL(mag, size);
    mag_zero(error);
    if (self->source >= 0) {
        mag_set_d(size, fabs(self->scale));
        mag_mul(error, size, trace->steps[self->source].error);
        return;
    }
    both_values(a, trace->steps + step->operands[0]);
    both_values(b, trace->steps + step->operands[1]);
    for (int j = 0; j < operand_count(step->operation); j++) {
        const traced_t *operand = trace->steps + step->operands[j];
        if (mag_is_zero(operand->error))
            continue;
        partial_derivative(slope, trace, index, j, a, b);
        arb_get_mag(size, slope);
        mag_addmul(error, size, operand->error);
    }
}

static void add_own_error(trace_t *trace, int index) {
    const int *operands = trace->program->steps[index].operands;
    traced_t *self = trace->steps + index;
    LOCAL(mag, result, a, b, own, flush);
    /* The computed value is at most twice the unrounded one, or else both are subnormal and have
     * the same ulp. */
    arb_get_mag(result, self->range);
    mag_add(result, result, self->error);
    mag_mul_2exp_si(result, result, 1);
    mag_set_d(own, greatest_size(self));
    mag_min(result, result, own);
    mag_set_d(a, greatest_size(trace->steps + operands[0]));
    mag_set_d(b, greatest_size(trace->steps + operands[1]));
    rounding_error(own, flush, trace, index, (sizes_t){result, a, b});
    mag_add(self->error, self->error, own);
    mag_add(self->error, self->error, flush);
}

/* The computed value is a number of the type, so the ends are rounded inward. */
static bool narrow(traced_t *self, int bits) {
    LOCAL(arb, ball);
    both_values(ball, self);
    double least, greatest;
    ball_ends(&least, &greatest, ball);
    if (least > self->least)
        self->least = number_from(least, bits);
    if (greatest < self->greatest)
        self->greatest = -number_from(-greatest, bits);
    return !(self->least > self->greatest);
}

static void make_leaf(traced_t *self) {
    self->is_leaf = true;
    arb_set_d(self->range, self->least);
    if (self->least != self->greatest) {
        LOCAL(arb, end);
        arb_set_d(end, self->greatest);
        arb_union(self->range, self->range, end, PREC);
    }
    series_set_arb(self->model[0], self->range);
    arb_poly_zero(self->model[1]);
    arb_poly_zero(self->model[2]);
    separate_truncation(self);
    mag_set(self->error, self->truncation);
    mag_zero(arb_radref(self->range));
}

static bool enclose_operands(trace_t *trace, int index) {
    const step_t *step = trace->program->steps + index;
    const int source = trace->steps[index].source;
    if (source >= 0)
        return enclose_ideal(trace, source);
    for (int j = 0; j < operand_count(step->operation); j++)
        if (!enclose_ideal(trace, step->operands[j]))
            return false;
    return true;
}

bool enclose_ideal(trace_t *trace, int index) {
    traced_t *self = trace->steps + index;
    if (self->has_model)
        return true;
    self->has_model = true;
    const char *fault = NULL;
    if (self->least < self->greatest) {
        if (!enclose_operands(trace, index))
            return false;
        fault = enclose_computed(trace, index);
        find_exactness(trace, index);
    }
    arb_poly_zero(self->model[1]);
    arb_poly_zero(self->model[2]);
    mag_zero(self->own_error);
    self->is_leaf = false;
    if (fault || !(self->least < self->greatest) || !model_of_step(trace, index)) {
        make_leaf(self);
        find_exactness(trace, index);
        return true;
    }
    LOCAL(mag, size);
    series_shorten(self->model[0], trace->bits, self->bits);
    separate_truncation(self);
    eta_size(size, self);
    series_range(self->range, self->model[0]);
    arb_add_error_mag(self->range, size);
    inherited_error(self->error, trace, index);
    mag_add(self->error, self->error, self->truncation);
    add_own_error(trace, index);
    if (!arb_is_finite(self->range) || !mag_is_finite(self->error)) {
        make_leaf(self);
        return true;
    }
    if (!narrow(self, trace->program->bits))
        return false;
    find_exactness(trace, index);
    return true;
}
