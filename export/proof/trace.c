#include "export/proof/trace.h"

#include "export/program/evaluate.h"
#include "export/proof/computed.h"
#include "export/proof/ideal.h"
#include "export/proof/rounding.h"

void trace_init(trace_t *self, const program_t *program, const arithmetic_t *arithmetic,
                slong bits) {
    *self = (trace_t){.program = program, .arithmetic = arithmetic, .bits = bits};
    arb_poly_init(self->a);
    self->steps = flint_calloc((size_t)program->count, sizeof *self->steps);
    self->assumed = flint_malloc((size_t)program->count * sizeof *self->assumed);
    for (int i = 0; i < program->count; i++) {
        traced_t *step = self->steps + i;
        self->assumed[i] = NAN;
        for (int j = 0; j < ETA_POWERS; j++)
            arb_poly_init(step->model[j]);
        arb_init(step->range);
        arb_init(step->slope);
        step->bits = bits;
        mag_init(step->weight);
        mag_init(step->error);
        mag_init(step->truncation);
        mag_init(step->own_error);
    }
}

void trace_clear(trace_t *self) {
    for (traced_t *step = self->steps; step < self->steps + self->program->count; step++) {
        for (int j = 0; j < ETA_POWERS; j++)
            arb_poly_clear(step->model[j]);
        arb_clear(step->range);
        arb_clear(step->slope);
        mag_clear(step->weight);
        mag_clear(step->error);
        mag_clear(step->truncation);
        mag_clear(step->own_error);
    }
    arb_poly_clear(self->a);
    flint_free(self->steps);
    flint_free(self->assumed);
}

static void trace_input(trace_t *self) {
    traced_t *x = self->steps + INPUT;
    LOCAL(arb, from, to);
    arb_set_d(from, self->from);
    arb_set_d(to, self->to);
    arb_poly_fit_length(self->a, 2);
    _arb_poly_set_length(self->a, 2);
    arb_add(self->a->coeffs, to, from, working_precision(self->bits));
    arb_sub(self->a->coeffs + 1, to, from, working_precision(self->bits));
    _arb_poly_normalise(self->a);
    arb_poly_scalar_mul_2exp_si(self->a, self->a, -1);
    (self->is_negative ? arb_poly_neg : arb_poly_set)(x->model[0], self->a);
    series_range(x->range, x->model[0]);
    separate_truncation(x);
    mag_set(x->error, x->truncation);
    x->least = self->is_negative ? -self->to : self->from;
    x->greatest = self->is_negative ? -self->from : self->to;
    x->source = -1;
    x->has_model = x->is_leaf = true;
    find_exactness(self, INPUT);
}

static void set_number(traced_t *self, double x) {
    self->least = self->greatest = x;
}

static void set_source(traced_t *self, int source, double scale) {
    self->source = source;
    self->scale = scale;
}

/* The operand whose sign an operation reads. */
static int signed_operand(const step_t *step) {
    return step->operands[step->operation == OP_WITH_SIGN];
}

/* An interval that ends at 0 may hold a zero of either sign, unless it is that of the input, or of
 * its negative. */
static void sign_outcomes(trace_t *self, int index) {
    const traced_t *step = self->steps + index;
    double sign = 1;
    for (; step->source >= 0 && self->program->steps[step - self->steps].operation == OP_NEGATE;
         step = self->steps + step->source)
        sign = -sign;
    if (step == self->steps + INPUT) {
        self->first = self->last = self->is_negative == (sign < 0);
        return;
    }
    self->first = self->steps[index].least > 0;
    self->last = !(self->steps[index].greatest < 0);
}

/* Sets self->first and self->last from the intervals of the operands. Where the operands of a
 * minimum may be equal, either outcome gives its value. */
static const char *find_outcomes(trace_t *self, const step_t *step) {
    const int bits = self->program->bits;
    const traced_t *a = self->steps + step->operands[0], *b = self->steps + step->operands[1];
    const bool is_clamp = step->operation == OP_CLAMP;
    const double least = is_clamp ? least_size(a) : a->least;
    const double greatest = is_clamp ? greatest_size(a) : a->greatest;
    switch (step->operation) {
    case OP_IS_NEGATIVE:
    case OP_WITH_SIGN:
        sign_outcomes(self, signed_operand(step));
        return NULL;
    case OP_WHOLE:
    case OP_EXPONENT:
        if (step->operation == OP_WHOLE ? !(least > 0 && greatest < 0x1p22)
                                        : !(least >= least_normal(bits) && isfinite(greatest)))
            return "a whole part or an exponent may be out of range";
        self->first = step_value(step, bits, false, least, 0, 0);
        self->last = step_value(step, bits, false, greatest, 0, 0);
        return NULL;
    default:
        if (isnan(a->least) || isnan(b->least) ||
            (is_clamp && ((a->least < 0 && a->greatest > 0) || b->least <= 0)))
            return "a comparison may meet a NaN, or a clamp an operand of either sign";
        self->first = least >= b->greatest;
        self->last = step->operation == OP_LESS ? greatest >= b->least
                                                : self->first == 1 || greatest > b->least;
        return NULL;
    }
}

static void apply_outcome(trace_t *self, int index, double outcome) {
    const step_t *step = self->program->steps + index;
    traced_t *result = self->steps + index;
    const int a = step->operands[0], b = step->operands[1];
    switch (step->operation) {
    case OP_CLAMP:
        set_source(result, outcome == 0 ? a : b, outcome == 0 && self->steps[a].least < 0 ? -1 : 1);
        break;
    case OP_MIN:
    case OP_MAX:
        set_source(result, (outcome == 0) == (step->operation == OP_MIN) ? a : b, 1);
        break;
    case OP_WITH_SIGN:
        set_source(result, a, outcome == 0 ? -1 : 1);
        break;
    default:
        set_number(result, is_condition(step->operation) ? outcome == 0 : outcome);
    }
}

static trace_status_t decide(trace_t *self, int index) {
    const step_t *step = self->program->steps + index;
    const double assumed = self->assumed[index];
    self->fault = find_outcomes(self, step);
    if (self->fault || (self->first != self->last && isnan(assumed))) {
        const bool reads_sign = step->operation == OP_WITH_SIGN;
        for (int j = reads_sign; j < operand_count(step->operation); j++)
            if (!enclose_ideal(self, step->operands[j]))
                return TRACE_EMPTY;
        self->fault = find_outcomes(self, step);
    }
    if (self->fault)
        return TRACE_UNSAFE;
    if (isnan(assumed) && self->first != self->last)
        return TRACE_UNDECIDED;
    /* With equal operands, the outcome of a minimum is a matter of choice. */
    const bool may_tie = operand_count(step->operation) == 2 && step->operation != OP_LESS &&
                         step->operation != OP_WITH_SIGN;
    if ((assumed < self->first || assumed > self->last) && !may_tie)
        return TRACE_EMPTY;
    apply_outcome(self, index, self->first == self->last ? self->first : assumed);
    return TRACE_DONE;
}

/* A mantissa is its operand, scaled by the exponent that an earlier step has found. */
static trace_status_t follow_exponent(trace_t *self, int index) {
    const step_t *steps = self->program->steps;
    for (int i = 0; i < index; i++)
        if (steps[i].operation == OP_EXPONENT && steps[i].operands[0] == steps[index].operands[0] &&
            fabs(self->steps[i].least) < DBL_MAX_EXP - 1) {
            set_source(self->steps + index, steps[index].operands[0],
                       ldexp(1, -(int)self->steps[i].least));
            return TRACE_DONE;
        }
    self->fault = "a mantissa is taken without its exponent";
    return TRACE_UNSAFE;
}

/* The steps that only choose among their operands, or whose value is a decision. */
static trace_status_t choose(trace_t *self, int index) {
    const step_t *step = self->program->steps + index;
    traced_t *result = self->steps + index;
    const traced_t *a = self->steps + step->operands[0];
    switch (step->operation) {
    case OP_CONSTANT:
        set_number(result, step->value);
        return TRACE_DONE;
    case OP_NEGATE:
        set_source(result, step->operands[0], -1);
        return TRACE_DONE;
    case OP_KEEP_NAN:
        set_source(result, step->operands[isnan(self->steps[step->operands[1]].least) ? 1 : 0], 1);
        return TRACE_DONE;
    case OP_SELECT:
        set_source(result, step->operands[a->least != 0 ? 1 : 2], 1);
        return TRACE_DONE;
    case OP_MANTISSA:
        return follow_exponent(self, index);
    default:
        return decide(self, index);
    }
}

static bool computes(operation_t operation) {
    return (operation >= OP_ADD && operation <= OP_SUM) || operation == OP_HALVINGS ||
           operation == OP_HIGH_PART;
}

static trace_status_t trace_step(trace_t *self, int index) {
    const operation_t operation = self->program->steps[index].operation;
    traced_t *result = self->steps + index;
    result->source = -1;
    result->has_model = false;
    if (!computes(operation)) {
        const trace_status_t status = choose(self, index);
        if (status != TRACE_DONE)
            return status;
        if (result->source >= 0)
            enclose_computed(self, index);
    } else if (enclose_computed(self, index) || !isfinite(greatest_size(result))) {
        result->least = -INFINITY;
        result->greatest = INFINITY;
        if (!enclose_ideal(self, index))
            return TRACE_EMPTY;
        if (!isfinite(result->least) || !isfinite(result->greatest)) {
            self->fault = enclose_computed(self, index);
            self->fault = self->fault ? self->fault : "an exponential may underflow or overflow";
            return TRACE_UNSAFE;
        }
    }
    find_exactness(self, index);
    return TRACE_DONE;
}

trace_status_t trace_run(trace_t *self, double from, double to, bool is_negative) {
    self->from = from;
    self->to = to;
    self->is_negative = is_negative;
    trace_input(self);
    for (self->open = 1; self->open < self->program->count; self->open++) {
        const trace_status_t status = trace_step(self, self->open);
        if (status != TRACE_DONE)
            return status;
    }
    const int last = self->program->count - 1;
    return !isfinite(self->steps[last].least) || enclose_ideal(self, last) ? TRACE_DONE
                                                                           : TRACE_EMPTY;
}

/* The size of the derivative of a step in one operand, roughly. */
static void rough_slope(mag_t slope, const trace_t *self, int index, int operand) {
    const step_t *step = self->program->steps + index;
    const traced_t *a = self->steps + step->operands[0], *b = self->steps + step->operands[1];
    LOCAL(mag, size);
    mag_one(slope);
    if ((step->operation == OP_MULTIPLY || step->operation == OP_FMA) && operand < 2) {
        arb_get_mag(slope, (operand == 0 ? b : a)->range);
    } else if (step->operation == OP_DIVIDE) {
        if (operand == 1)
            arb_get_mag(slope, self->steps[index].range);
        arb_get_mag_lower(size, b->range);
        mag_div(slope, slope, size);
    } else if (step->operation >= OP_ROOT && step->operation <= OP_SUM) {
        mag_inf(slope);
    }
}

void trace_adapt(trace_t *self) {
    const int last = self->program->count - 1;
    LOCAL(mag, slope, size);
    for (int i = 0; i <= last; i++)
        mag_zero(self->steps[i].weight);
    arb_get_mag(size, self->steps[last].range);
    mag_inv(self->steps[last].weight, size);
    for (int i = last; i > 0; i--) {
        traced_t *traced = self->steps + i;
        const step_t *step = self->program->steps + i;
        traced->bits = self->bits;
        if (mag_is_zero(traced->weight) || traced->is_leaf)
            continue;
        arb_get_mag(size, traced->range);
        if (step->operation == OP_FMA) { /* its product may be larger than its result */
            arb_get_mag(slope, self->steps[step->operands[2]].range);
            mag_add(size, size, slope);
        }
        mag_mul(size, size, traced->weight);
        if (!mag_is_special(size))
            traced->bits = (slong)fmax(
                fmin((double)self->bits + mag_get_d_log2_approx(size), (double)self->bits), 4);
        if (traced->source >= 0) {
            mag_set_d(slope, fabs(traced->scale));
            mag_addmul(self->steps[traced->source].weight, traced->weight, slope);
        }
        for (int j = 0; j < operand_count(step->operation) && traced->source < 0; j++) {
            rough_slope(slope, self, i, j);
            mag_addmul(self->steps[step->operands[j]].weight, traced->weight, slope);
        }
    }
}
