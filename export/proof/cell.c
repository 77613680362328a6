#include "export/proof/cell.h"

#include "export/proof/enclose.h"
#include "export/proof/rounding.h"

/* A model is evaluated on a cell from so many coefficients, and the others are bounded. One that
 * varies by less than 2^−STEADY_BITS of its size is not evaluated again. */
enum { LEADING_COEFFICIENTS = 5, STEADY_BITS = 7, PREC = 64 };

int debug; //DBG
void comparison_init(comparison_t *self, const trace_t *trace, const function_t *function) {
    const int count = trace->program->count;
    *self = (comparison_t){.trace = trace,
                           .function = function,
                           .values = _arb_vec_init(count),
                           .derivatives = _arb_vec_init(count),
                           .sizes = _mag_vec_init(count)};
    arb_poly_init(self->value);
    arb_poly_init(self->size);
    arb_poly_init(self->difference);
    arb_poly_init(self->slope);
    mag_init(self->slack);
}

void comparison_clear(comparison_t *self) {
    const int count = self->trace->program->count;
    _arb_vec_clear(self->values, count);
    _arb_vec_clear(self->derivatives, count);
    _mag_vec_clear(self->sizes, count);
    arb_poly_clear(self->value);
    arb_poly_clear(self->size);
    arb_poly_clear(self->difference);
    arb_poly_clear(self->slope);
    mag_clear(self->slack);
}

bool comparison_update(comparison_t *self, const law_t *law) {
    const trace_t *trace = self->trace;
    model_without_eta(self->difference, trace->steps + trace->program->count - 1);
    arb_poly_set(self->value, self->difference);
    const argument_t x = {{trace->a, trace->from, trace->to}, trace->is_negative};
    if (!function_model(self->value, self->size, self->function, law, x, trace->bits))
        return false;
    arb_poly_sub(self->difference, self->difference, self->value, working_precision(trace->bits));
    taylor_trim(self->difference, NULL, STEADY_BITS + 3, SLOPE_PREC);
    taylor_slack(self->slack, self->difference);
    series_centres(self->difference);
    arb_poly_derivative(self->slope, self->difference, PREC);
    return mag_is_finite(self->slack);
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

static void evaluate_model(arb_t ball, const arb_poly_t f, const arb_t y) {
    LOCAL(arb, range);
    series_range(range, f);
    evaluate_on(ball, f, range, y);
}

static void enclose_values(comparison_t *self, const arb_t y) {
    const trace_t *trace = self->trace;
    LOCAL(mag, size);
    for (int i = 0; i < trace->program->count; i++) {
        const traced_t *step = trace->steps + i;
        arb_zero(self->derivatives + i);
        if (!step->has_model)
            continue;
        arb_srcptr range = step->range;
        arb_get_mag_lower(size, range);
        mag_mul_2exp_si(size, size, -STEADY_BITS);
        if (mag_cmp(arb_radref(range), size) <= 0)
            arb_set(self->values + i, range);
        else
            evaluate_on(self->values + i, step->model[0], range, y);
        arb_add_error_mag(self->values + i, step->error);
        arb_get_mag(self->sizes + i, self->values + i);
        mag_set_d(size, greatest_size(step));
        mag_min(self->sizes + i, self->sizes + i, size);
    }
}

/* Adds a step's share to the derivatives in its operands. */
static void pass_back(comparison_t *self, int index) {
    const trace_t *trace = self->trace;
    const step_t *step = trace->program->steps + index;
    const traced_t *traced = trace->steps + index;
    LOCAL(arb, slope);
    if (traced->source >= 0) {
        arb_set_d(slope, traced->scale);
        arb_addmul(self->derivatives + traced->source, self->derivatives + index, slope,
                   SLOPE_PREC);
        return;
    }
    for (int j = 0; j < operand_count(step->operation); j++) {
        const int operand = step->operands[j];
        if (mag_is_zero(trace->steps[operand].error))
            continue;
        partial_derivative(slope, trace, index, j, self->values + step->operands[0],
                           self->values + step->operands[1]);
        arb_addmul(self->derivatives + operand, self->derivatives + index, slope, SLOPE_PREC);
    }
}

static void sum_roundings(mag_t rounding, mag_t flush, comparison_t *self) {
    const trace_t *trace = self->trace;
    const int last = trace->program->count - 1;
    LOCAL(mag, weight, own, own_flush);
    arb_one(self->derivatives + last);
    for (int i = last; i > 0; i--) {
        if (arb_is_zero(self->derivatives + i) || trace->steps[i].is_leaf)
            continue;
        const int *operands = trace->program->steps[i].operands;
        const sizes_t sizes = {self->sizes + i, self->sizes + operands[0],
                               self->sizes + operands[1]};
        rounding_error(own, own_flush, trace, i, sizes);
        arb_get_mag(weight, self->derivatives + i);
        mag_addmul(rounding, weight, own);
        mag_addmul(flush, weight, own_flush);
        if (debug) fprintf(stderr, "  step %d op %d %s val %g adj %g err/u %g\n", i, trace->program->steps[i].operation, trace->program->steps[i].name ? trace->program->steps[i].name : "", ball_value(self->values + i), mag_get_d(weight), mag_get_d(weight) * mag_get_d(own) / fabs(ball_value(self->values + last)) / unit_roundoff(trace->program->bits)); //DBG
        pass_back(self, i);
    }
}

/* |d(y)| ≤ |d(centre)| + radius · |d′(y)|, and it is at most the sum of the coefficients. */
static void approximation_error(mag_t error, const comparison_t *self, const arb_t y) {
    LOCAL(arb, centre, value);
    LOCAL(mag, size);
    arb_get_mid_arb(centre, y);
    arb_poly_evaluate_horner(value, self->slope, y, SLOPE_PREC);
    arb_get_mag(size, value);
    arb_poly_evaluate_horner(value, self->difference, centre, SLOPE_PREC);
    arb_get_mag(error, value);
    mag_addmul(error, size, arb_radref(y));
    taylor_bound(size, self->difference);
    mag_min(error, error, size);
}

static double ratio(const mag_t a, const mag_t b) {
    LOCAL(mag, quotient);
    mag_div(quotient, a, b);
    return mag_is_zero(a) ? 0 : mag_get_d(quotient);
}

cell_error_t cell_error(comparison_t *self, double start, double end) {
    const trace_t *trace = self->trace;
    LOCAL(arb, y, x, value, size);
    LOCAL(mag, total, rounding, flush, divisor);
    arb_set_d(y, start);
    arb_set_d(x, end);
    arb_union(y, y, x, PREC);
    enclose_values(self, y);
    sum_roundings(rounding, flush, self);
    approximation_error(total, self, y);
    mag_add(total, total, rounding);
    mag_add(total, total, self->slack);

    arb_poly_evaluate_horner(x, trace->a, y, PREC);
    evaluate_model(size, self->size, y);
    evaluate_model(value, self->value, y);
    cell_error_t error = {.flush = mag_is_zero(flush) ? 0 : mag_get_d(flush)};
    for (error_kind_t kind = 0; kind < ERROR_KINDS; kind++) {
        error_divisor(divisor, kind, self->function, x, value, size, trace->program->bits);
        error.total[kind] = ratio(total, divisor);
        error.slack[kind] = ratio(self->slack, divisor);
        error.rounding[kind] = ratio(rounding, divisor);
        if (kind == ERROR_RELATIVE)
            error.variation = 2 * ratio(arb_radref(size), divisor);
    }
    ulp_of(total, self->sizes + trace->program->count - 1, trace->program->bits);
    error.may_cross = mag_cmp(total, divisor) > 0;
    return error;
}
