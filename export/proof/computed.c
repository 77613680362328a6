#include "export/proof/computed.h"

#include "export/program/evaluate.h"
#include "export/proof/rounding.h"

static void include(traced_t *self, double x) {
    self->least = isnan(x) || isnan(self->least) ? NAN : fmin(self->least, x);
    self->greatest = fmax(self->greatest, x);
}

static double end_of(const traced_t *step, int is_greatest) {
    return is_greatest ? step->greatest : step->least;
}

/* Each operation is monotone in each operand, so its extremes are at the corners. */
static void enclose_corners(traced_t *self, const trace_t *trace, const step_t *step) {
    const int count = operand_count(step->operation), bits = trace->program->bits;
    const traced_t *a = trace->steps + step->operands[0], *b = trace->steps + step->operands[1],
                   *c = trace->steps + step->operands[2];
    traced_t unrounded;
    if (may_fuse_addend(trace, step)) {
        unrounded.least = next_in_type(c->least, -INFINITY, bits);
        unrounded.greatest = next_in_type(c->greatest, INFINITY, bits);
        c = &unrounded;
    }
    const int ways = step->operation == OP_FMA && trace->arithmetic->may_fuse ? 2 : 1;
    self->least = INFINITY;
    self->greatest = -INFINITY;
    for (int corner = 0; corner < 1 << count; corner++) {
        if ((corner & 2 && b->least == b->greatest) || (corner & 4 && c->least == c->greatest))
            continue;
        for (int is_fused = 0; is_fused < ways; is_fused++)
            include(self, step_value(step, bits, is_fused, end_of(a, corner & 1),
                                     end_of(b, corner & 2), end_of(c, corner & 4)));
    }
}

/* Widens the interval by that many ulps, and by 1 more for its own rounding. A true result in the
 * next binade has ulps of twice the size. */
static void widen(traced_t *self, double ulps, int bits) {
    for (int i = 0; i < 2 * (int)ceil(ulps) + 1; i++) {
        self->least = next_in_type(self->least, -INFINITY, bits);
        self->greatest = next_in_type(self->greatest, INFINITY, bits);
    }
}

/* If a product may be flushed, the sum may be its other term. A flushed result is 0. */
static void allow_flushing(traced_t *self, const trace_t *trace, const step_t *step) {
    const double least = least_normal(trace->program->bits);
    const traced_t *a = trace->steps + step->operands[0], *b = trace->steps + step->operands[1],
                   *c = trace->steps + step->operands[2];
    if (step->operation == OP_FMA && least_size(a) * least_size(b) < least) {
        include(self, c->least);
        include(self, c->greatest);
    }
    if (least_size(self) < least)
        include(self, 0);
}

static bool is_finite(const traced_t *step) {
    return isfinite(step->least) && isfinite(step->greatest);
}

static const char *check_operands(const trace_t *trace, const step_t *step) {
    const int bits = trace->program->bits;
    const traced_t *a = trace->steps + step->operands[0], *b = trace->steps + step->operands[1];
    for (int j = 0; j < operand_count(step->operation); j++)
        if (!is_finite(trace->steps + step->operands[j]))
            return "an operand may be infinite or a NaN";
    switch (step->operation) {
    case OP_DIVIDE:
        return b->least > 0 || b->greatest < 0 ? NULL : "a divisor may be 0";
    case OP_ROOT:
        return a->least > 0 ? NULL : "a root may be that of 0 or less";
    case OP_EXP:
        return fmax(-a->least, a->greatest) < 0.69 * exponent_range(bits)
                   ? NULL
                   : "an exponential may not be a normal number";
    case OP_SUM:
    case OP_HIGH_PART:
        return a->least >= 0 ? NULL : "an operand may be negative";
    case OP_HALVINGS:
        return a->least == a->greatest && a->least == floor(a->least) && a->least >= 0 &&
                       fabs(step->value - a->least - 0.5) <= exponent_range(bits) + 0.5
                   ? NULL
                   : "a power of two may not be a normal number";
    default:
        return NULL;
    }
}

const char *enclose_computed(trace_t *trace, int index) {
    const step_t *step = trace->program->steps + index;
    traced_t *self = trace->steps + index;
    if (self->source >= 0) {
        const traced_t *source = trace->steps + self->source;
        self->least = self->scale * end_of(source, self->scale < 0);
        self->greatest = self->scale * end_of(source, self->scale > 0);
        if (step->operation == OP_WITH_SIGN && source->least < 0) { /* it may keep its own sign */
            include(self, -self->scale * source->least);
        }
        return NULL;
    }
    self->least = -INFINITY;
    self->greatest = INFINITY;
    const char *fault = check_operands(trace, step);
    if (fault || step->operation == OP_EXP || step->operation == OP_SUM)
        return fault;
    enclose_corners(self, trace, step);
    const double ulps = step->operation == OP_DIVIDE ? trace->arithmetic->quotient
                        : step->operation == OP_ROOT ? trace->arithmetic->root
                                                     : 0;
    if (ulps > 0)
        widen(self, ulps, trace->program->bits);
    if (trace->arithmetic->flushes)
        allow_flushing(self, trace, step);
    return is_finite(self) ? NULL : "a step may overflow";
}
