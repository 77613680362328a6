#include "export/proof/cell.h"

#include <string.h>

#include "export/proof/ideal.h"
#include "export/proof/rounding.h"

/* A model is evaluated on a cell from so many coefficients, and the others are bounded. One that
 * varies by less than 2^−STEADY_BITS of its size is not evaluated again. */
enum { LEADING_COEFFICIENTS = 4, STEADY_BITS = 7, NEGLIGIBLE_BITS = 8, PREC = 64 };

void comparison_init(comparison_t *self, const trace_t *trace, const function_t *function) {
    const int count = trace->program->count;
    *self = (comparison_t){.trace = trace,
                           .function = function,
                           .values = _arb_vec_init(count),
                           .derivatives = _arb_vec_init(count),
                           .sizes = _mag_vec_init(count)};
    self->is_enclosed = flint_malloc((size_t)count * sizeof *self->is_enclosed);
    arb_poly_init(self->value);
    arb_poly_init(self->size);
    mag_init(self->difference.unit);
    mag_init(self->slack);
    arb_init(self->size_range);
}

void comparison_clear(comparison_t *self) {
    const int count = self->trace->program->count;
    _arb_vec_clear(self->values, count);
    _arb_vec_clear(self->derivatives, count);
    _mag_vec_clear(self->sizes, count);
    flint_free(self->is_enclosed);
    arb_poly_clear(self->value);
    arb_poly_clear(self->size);
    mag_clear(self->difference.unit);
    mag_clear(self->slack);
    arb_clear(self->size_range);
}

bool comparison_update(comparison_t *self, const law_t *law) {
    const trace_t *trace = self->trace;
    LOCAL(arb_poly, ideal);
    model_without_eta(ideal, trace->steps + trace->program->count - 1);
    arb_poly_set(self->value, ideal);
    const argument_t x = {{trace->a, trace->from, trace->to}, trace->is_negative};
    if (!function_model(self->value, self->size, self->function, law, x, trace->bits))
        return false;
    arb_poly_sub(ideal, ideal, self->value, working_precision(trace->bits));
    fixed_polynomial_set(&self->difference, self->slack, ideal);
    series_range(self->size_range, self->size);
    return mag_is_finite(self->slack);
}

double comparison_variation(const comparison_t *self) {
    if (self->size->length < 2 ||
        fabs(ball_value(self->size->coeffs)) < least_normal(self->trace->program->bits))
        return 0;
    return 2 * fabs(ball_value(self->size->coeffs + 1) / ball_value(self->size->coeffs));
}

/* `range` holds f on all of [−1, 1], with whatever else it depends on. This takes the leading
 * coefficients out of its radius, and evaluates them on y. */
static void evaluate_on(arb_t ball, const arb_poly_t f, arb_srcptr range, const arb_t y) {
    LOCAL(mag, rest, size);
    const slong count = FLINT_MIN(f->length, LEADING_COEFFICIENTS);
    mag_set(rest, arb_radref(range));
    arb_zero(ball);
    for (slong j = count - 1; j > 0; j--) {
        arb_add_arf(ball, ball, arb_midref(f->coeffs + j), PREC);
        arb_mul(ball, ball, y, PREC);
        arf_get_mag_lower(size, arb_midref(f->coeffs + j));
        mag_sub(rest, rest, size);
    }
    arb_add_arf(ball, ball, arb_midref(range), PREC);
    arb_add_error_mag(ball, rest);
}

/* Encloses the ideal and the computed value of a step on the cell, unless that has been done. */
static void enclose_value(comparison_t *self, int index, const arb_t y) {
    if (self->is_enclosed[index])
        return;
    self->is_enclosed[index] = true;
    const traced_t *step = self->trace->steps + index;
    arb_srcptr range = step->range;
    LOCAL(mag, size);
    arf_get_mag(size, arb_midref(range));
    mag_mul_2exp_si(size, size, -STEADY_BITS);
    if (mag_cmp(arb_radref(range), size) <= 0)
        arb_set(self->values + index, range);
    else
        evaluate_on(self->values + index, step->model[0], range, y);
    arb_add_error_mag(self->values + index, step->error);
    arb_get_mag(self->sizes + index, self->values + index);
    mag_set_d(size, greatest_size(step));
    mag_min(self->sizes + index, self->sizes + index, size);
}

/* Adds a step's share to the derivatives in its operands. Returns the first step that has got one,
 * or else the step itself. */
static int pass_back(comparison_t *self, int index) {
    const trace_t *trace = self->trace;
    const step_t *step = trace->program->steps + index;
    const traced_t *traced = trace->steps + index;
    LOCAL(arb, slope);
    if (traced->source >= 0) {
        arb_set_d(slope, traced->scale);
        arb_addmul(self->derivatives + traced->source, self->derivatives + index, slope,
                   SLOPE_PREC);
        return traced->source;
    }
    int first = index;
    for (int j = 0; j < operand_count(step->operation); j++) {
        const int operand = step->operands[j];
        if (mag_is_zero(trace->steps[operand].error))
            continue;
        partial_derivative(slope, trace, index, j, self->values + step->operands[0],
                           self->values + step->operands[1]);
        arb_addmul(self->derivatives + operand, self->derivatives + index, slope, SLOPE_PREC);
        first = FLINT_MIN(first, operand);
    }
    return first;
}

/* Goes from the result back towards the input. It stops at a step whose whole error, as the trace
 * has bounded it, is negligible beside what has been summed.
 *
 * Where only one step has a derivative, that is a factor of all the derivatives still to come. Its
 * size is then taken out into `common`, so that its radius does not spoil their cancellations. */
static void sum_errors(mag_t rounding, mag_t flush, mag_t slack, comparison_t *self,
                       const arb_t y) {
    const trace_t *trace = self->trace;
    const int last = trace->program->count - 1;
    LOCAL(mag, common, weight, own, own_flush);
    mag_one(common);
    memset(self->is_enclosed, 0, (size_t)trace->program->count * sizeof *self->is_enclosed);
    enclose_value(self, last, y);
    arb_one(self->derivatives + last);
    for (int i = last, first = last; i >= 0; i--) {
        if (arb_is_zero(self->derivatives + i))
            continue;
        const traced_t *traced = trace->steps + i;
        const step_t *step = trace->program->steps + i;
        arb_get_mag(weight, self->derivatives + i);
        mag_mul(weight, weight, common);
        if (i == first) {
            mag_set(common, weight);
            arb_one(self->derivatives + i);
        }
        mag_mul(own, weight, traced->error);
        mag_mul_2exp_si(own, own, NEGLIGIBLE_BITS);
        if (traced->is_leaf) {
            mag_addmul(slack, weight, traced->error);
        } else if (mag_cmp(own, rounding) <= 0) {
            mag_addmul(rounding, weight, traced->error);
        } else {
            for (int j = 0; j < operand_count(step->operation) && j < 2 && traced->source < 0; j++)
                enclose_value(self, step->operands[j], y);
            enclose_value(self, i, y);
            const sizes_t sizes = {self->sizes + i, self->sizes + step->operands[0],
                                   self->sizes + step->operands[1]};
            rounding_error(own, own_flush, trace, i, sizes);
            mag_addmul(rounding, weight, own);
            mag_addmul(flush, weight, own_flush);
            mag_addmul(slack, weight, traced->truncation);
            const int reached = pass_back(self, i);
            first = FLINT_MIN(first, reached);
        }
        arb_zero(self->derivatives + i);
    }
}

static double ratio(const mag_t a, const mag_t b) {
    LOCAL(mag, quotient);
    mag_div(quotient, a, b);
    return mag_is_zero(a) ? 0 : mag_get_d(quotient);
}

cell_error_t cell_error(comparison_t *self, int i, int halvings) {
    const trace_t *trace = self->trace;
    LOCAL(arb, y, x, value, size);
    LOCAL(mag, total, rounding, flush, slack, divisor);
    arb_set_d(y, ldexp(2 * i + 1, -halvings) - 1);
    mag_set_ui_2exp_si(arb_radref(y), 1, -halvings);
    mag_set(slack, self->slack);
    sum_errors(rounding, flush, slack, self, y);
    fixed_polynomial_bound(total, &self->difference, i, halvings);
    mag_add(total, total, rounding);
    mag_add(total, total, slack);

    arb_poly_evaluate_horner(x, trace->a, y, PREC);
    evaluate_on(size, self->size, self->size_range, y);
    arb_set(value, size);
    if (self->function->family == FAMILY_GRADIENT) {
        series_range(value, self->value);
    }
    cell_error_t error = {0};
    mag_one(divisor);
    if (!function_suits_tables(self->function))
        error_divisor(divisor, ERROR_ABSOLUTE, self->function, x, value, size,
                      trace->program->bits);
    error.flush = ratio(flush, divisor);
    for (error_kind_t kind = 0; kind < ERROR_KINDS; kind++) {
        error_divisor(divisor, kind, self->function, x, value, size, trace->program->bits);
        error.total[kind] = ratio(total, divisor);
        error.slack[kind] = ratio(slack, divisor);
        error.rounding[kind] = ratio(rounding, divisor);
        if (kind == ERROR_RELATIVE)
            error.variation = 2 * ratio(arb_radref(size), divisor);
    }
    ulp_of(total, self->sizes + trace->program->count - 1, trace->program->bits);
    error.may_cross = mag_cmp(total, divisor) > 0;
    return error;
}
