#include "export/proof/decision.h"

#include "export/proof/ideal.h"

enum { PREC = 128, BISECTIONS = 40, MOST_COEFFICIENTS = 64 };

/* The polynomial is monotone if |c_1| > Σ j |c_j| over j ≥ 2. */
static int direction_of(const arb_poly_t f) {
    LOCAL(mag, rest, size);
    if (f->length < 2 || f->length > MOST_COEFFICIENTS)
        return 0;
    for (slong j = 2; j < f->length; j++) {
        arb_get_mag(size, f->coeffs + j);
        mag_mul_ui(size, size, (ulong)j);
        mag_add(rest, rest, size);
    }
    arb_get_mag_lower(size, f->coeffs + 1);
    return mag_cmp(size, rest) > 0 ? arf_sgn(arb_midref(f->coeffs + 1)) : 0;
}

void decision_init(decision_t *self, const trace_t *trace) {
    const step_t *step = trace->program->steps + trace->open;
    *self = (decision_t){.step = trace->open,
                         .bits = trace->program->bits,
                         .operation = step->operation,
                         .first = trace->first,
                         .last = trace->last,
                         .from = trace->from,
                         .to = trace->to};
    arb_poly_init(self->a);
    arb_poly_init(self->value);
    mag_init(self->margin);
    arb_poly_set(self->a, trace->a);
    const bool reads_sign = step->operation == OP_WITH_SIGN;
    const traced_t *a = trace->steps + step->operands[reads_sign];
    model_without_eta(self->value, a);
    LOCAL(mag, error, slack);
    mag_set(error, a->error);
    if (step->operation == OP_CLAMP && a->least < 0)
        arb_poly_neg(self->value, self->value);
    if (operand_count(step->operation) == 2 && !reads_sign) {
        const traced_t *b = trace->steps + step->operands[1];
        LOCAL(arb_poly, other);
        model_without_eta(other, b);
        arb_poly_sub(self->value, self->value, other, PREC);
        mag_add(error, error, b->error);
    }
    taylor_slack(slack, self->value);
    mag_add(self->margin, error, slack);
    series_centres(self->value);
    self->direction = direction_of(self->value);
}

void decision_clear(decision_t *self) {
    arb_poly_clear(self->a);
    arb_poly_clear(self->value);
    mag_clear(self->margin);
}

bool decision_is_blurred(const decision_t *self) {
    LOCAL(arb, range);
    series_range(range, self->value);
    return mag_cmp(arb_radref(range), self->margin) <= 0;
}

/* The value from which an outcome starts. */
static double threshold_of(const decision_t *self, double outcome) {
    return self->operation == OP_WHOLE      ? outcome
           : self->operation == OP_EXPONENT ? ldexp(LEAST_MANTISSA, (int)outcome)
                                            : 0;
}

/* An estimate of the y in [−1, 1] at which the monotone f is 0, a little to that side of it: by
 * bisection in double, and one Newton step. */
static void root_of(arb_t y, const arb_poly_t f, int side) {
    double c[MOST_COEFFICIENTS], low = -1, high = 1;
    LOCAL(arb, value, slope);
    for (slong j = 0; j < f->length; j++) {
        arb_div(value, f->coeffs + j, f->coeffs + 1, DOUBLE_BITS);
        c[j] = ball_value(value);
    }
    for (int i = 0; i < BISECTIONS; i++) {
        const double middle = (low + high) / 2;
        double sum = 0;
        for (slong j = f->length - 1; j >= 0; j--)
            sum = sum * middle + c[j];
        *(sum < 0 ? &low : &high) = middle;
    }
    arb_set_d(y, (low + high) / 2);
    arb_poly_evaluate2(value, slope, f, y, PREC);
    arb_div(value, value, slope, PREC);
    arb_sub(y, y, value, PREC);
    arb_set_d(value, ldexp(side, 12 - 2 * BISECTIONS));
    arb_add(y, y, value, PREC);
    arb_get_mid_arb(y, y);
    if (arf_cmpabs_2exp_si(arb_midref(y), 0) > 0)
        arb_set_si(y, arf_sgn(arb_midref(y)));
}

/* Leaves out the inputs whose computed value is proved to be below the threshold (side −1), or
 * above it (side +1). */
static void exclude(double *from, double *to, const decision_t *self, double threshold, int side) {
    LOCAL(arb_poly, f);
    LOCAL(arb, level, y, value);
    LOCAL(arf, end);
    arb_set_d(level, threshold);
    arf_set_mag(arb_midref(y), self->margin);
    arb_addmul_si(level, y, side, PREC);
    series_set_arb(f, level);
    arb_poly_sub(f, self->value, f, PREC);
    const int outward = side * self->direction;
    root_of(y, f, outward);
    arb_poly_evaluate(value, f, y, PREC);
    if (!(side > 0 ? arb_is_positive(value) : arb_is_negative(value)))
        return;
    arb_poly_evaluate(value, self->a, y, PREC);
    if (outward < 0) {
        arb_get_lbound_arf(end, value, PREC);
        *from = fmax(*from, number_from(arf_get_d(end, ARF_RND_CEIL), self->bits));
    } else {
        arb_get_ubound_arf(end, value, PREC);
        *to = fmin(*to, -number_from(-arf_get_d(end, ARF_RND_FLOOR), self->bits));
    }
}

void decision_inputs(double *from, double *to, const decision_t *self, double outcome) {
    *from = self->from;
    *to = self->to;
    if (self->direction != 0 && outcome > self->first)
        exclude(from, to, self, threshold_of(self, outcome), -1);
    if (self->direction != 0 && outcome < self->last)
        exclude(from, to, self, threshold_of(self, outcome + 1), 1);
}
