/* With s = t², a table of the target p gives
 *
 *     P = √(−Σ w_n expm1(r_n s)),        and beyond the knee, where 1 − P would cancel,
 *     1 − P = R/(1 + √(1 − R)),          R = Σ w_n exp(r_n s).
 *
 * A table of the target q gives its tail as such a sum throughout. Beyond the knee, the slowest
 * exponential is taken out of the sum as the square of one that cannot underflow, and each other
 * term stops falling where it is negligible. So only the result can underflow, and exp never sets
 * errno. */
#include "export/shape/formula.h"

#include "export/proof/sum_error.h"
#include "export/shape/exponential.h"
#include "export/shape/symmetry.h"

enum { MOST_PLAIN_TERMS = 8, HALVINGS_PER_STEP = 8 };

/* The tail at the knee. A shader has no expm1, and uses a polynomial up to its knee. */
#define KNEE_TAIL 0x1p-3
#define SHADER_KNEE_TAIL 0x1p-2
/* For the target q, the slowest term has fallen by this exponent at the knee. */
#define KNEE_EXPONENT 8.0
/* An error below this share of the table's is not worth slower code. */
#define NEGLIGIBLE 0x1p-5

static bool has_root(const goal_t *goal) {
    return goal->law->table->problem.target->has_partition;
}

/* The terms from the fastest to the slowest, with `rate` taken out. With a cutoff, a term stops
 * falling at that exponent. */
static sum_t *sum_of(const char *name, const goal_t *goal, double rate, double cutoff,
                     double last) {
    const long count = goal->law->table->problem.terms;
    arb_ptr weights = _arb_vec_init(2 * count), rates = weights + count;
    law_terms(weights, rates, goal->law->table);
    sum_t *sum = flint_malloc(sizeof *sum);
    *sum = (sum_t){.name = name,
                   .is_expm1 = cutoff == 0,
                   .count = count,
                   .weights = flint_malloc((size_t)count * sizeof(double)),
                   .rates = flint_malloc((size_t)count * sizeof(double)),
                   .limits = cutoff > 0 ? flint_malloc((size_t)count * sizeof(double)) : NULL};
    LOCAL(arb, excess);
    bool needs_limits = false;
    for (long n = 0; n < count; n++) {
        const long term = count - 1 - n;
        arb_set_d(excess, rate);
        arb_add(excess, excess, rates + term, FIT_PREC);
        sum->rates[n] = in_type(ball_value(excess), goal->bits);
        sum->weights[n] =
            in_type(ball_value(weights + term), goal->bits) * (sum->is_expm1 ? -1 : 1);
        if (sum->limits)
            sum->limits[n] = short_above(fmin(cutoff / fabs(sum->rates[n]), last));
        needs_limits = needs_limits || (sum->limits && sum->limits[n] < last);
    }
    if (!needs_limits) {
        flint_free(sum->limits);
        sum->limits = NULL;
    }
    _arb_vec_clear(weights, 2 * count);
    return sum;
}

static double fallen_at(const formula_t *self, double halvings) {
    return short_above(sqrt(halvings * M_LN2 / self->rate));
}

formula_t formula_new(const goal_t *goal, double error) {
    const table_t *table = goal->law->table;
    const int bits = goal->bits, range = exponent_range(bits);
    const long terms = table->problem.terms;
    double size = 0;
    for (long n = 0; n < terms; n++)
        size += fabs(ball_value(table->w + n));
    const double first_share = fmax(fabs(ball_value(table->w)) / size, 0x1p-1000);
    formula_t self = {.rate = -number_from(-goal->law->rate, bits)};
    self.vanish = fallen_at(&self, range + bits + 8);
    self.flat = fmin(fallen_at(&self, bits + 4 + (has_root(goal) ? -2 : log2(fmax(size, 0.5)))),
                     self.vanish);
    const double last = 1.05 * self.vanish * self.vanish;
    /* exp(−cutoff) is far below u beside the slowest term, and is a normal number. */
    const double cutoff = fmin((bits + 24) * M_LN2 - log(first_share), 0.67 * range);
    const bool is_shader = goal->arithmetic->is_shader;
    if (has_root(goal)) {
        goal_t in_t = *goal;
        in_t.function = functions + ERFFIT_P;
        self.knee =
            design_reaches(&(design_t){.goal = in_t}, is_shader ? SHADER_KNEE_TAIL : KNEE_TAIL);
        for (long n = 0; n < terms && is_shader;
             n++) /* no term may fall too far for a polynomial */
            if (ball_value(table->w + n) > size * unit_roundoff(bits))
                self.knee = fmin(self.knee,
                                 short_above(sqrt(2 * KNEE_EXPONENT) / ball_value(table->k + n)));
        self.tiny = ldexp(1, -(bits + 4) / 2 - ilogb(ball_value(table->k + terms - 1)));
        self.near = is_shader ? NULL : sum_of("near", goal, 0, 0, last);
    } else {
        self.knee = fallen_at(&self, KNEE_EXPONENT / M_LN2);
        self.tiny = ldexp(1, 4 - range / 2);
        self.near = sum_of("near", goal, 0, fmin(cutoff + KNEE_EXPONENT, 0.67 * range), last);
    }
    self.far = sum_of("far", goal, self.rate, cutoff, last);
    const bool compensates = has_root(goal) && !is_shader && terms > MOST_PLAIN_TERMS &&
                             (double)terms * unit_roundoff(bits) / 2 > NEGLIGIBLE * error;
    sum_t *sums[] = {self.near, self.far};
    for (size_t i = 0; i < COUNT_OF(sums); i++)
        if (sums[i]) {
            sums[i]->is_compensated = compensates;
            sum_prepare(sums[i]);
        }
    return self;
}

typedef struct {
    program_t *p;
    const formula_t *formula;
    const goal_t *goal;
    int a; /* min(|x|, limit) */
} builder_t;

/* The |x| for a value of |t|. */
static double argument_of(const builder_t *self, double t) {
    return self->goal->function->stretch == 1 ? t : short_above(t * M_SQRT1_2);
}

static int op_square(const builder_t *self, int b) {
    program_t *p = self->p;
    const int factor = self->goal->function->stretch == 1 ? b : op_binary(p, OP_ADD, b, b);
    return named(p, "s", op_binary(p, OP_MULTIPLY, factor, b));
}

static int op_sum(program_t *p, const sum_t *sum, int s) {
    return program_add(p, (step_t){.operation = OP_SUM, .operands = {s}, .sum = sum});
}

static int op_branch(program_t *p, int condition, int if_true, int if_false) {
    const int step = op_select(p, condition, if_true, if_false);
    p->steps[step].kind = SELECT_BRANCH;
    return step;
}

/* In a shader, P up to the knee is z · r(z²) for z = a/knee, about. It is −1 if no fit is found. */
static int op_near_polynomial(const builder_t *self) {
    program_t *p = self->p;
    const double end = argument_of(self, self->formula->knee), scale = ldexp(1, -ilogb(end));
    const design_t design = {.goal = *self->goal};
    polynomial_t fit;
    bool is_found = false;
    LOCAL(arb, z, square, value);
    for (int scaling = 0; !is_found && ldexp(unit_roundoff(p->bits), scaling) < 1; scaling += 2) {
        const double allowed = ldexp(unit_roundoff(p->bits), scaling);
        const grid_t grid = grid_on(0, end, allowed);
        band_t band = {0};
        for (int i = 0; i < grid.count; i++) {
            design_law(value, &design, false, grid.a[i]);
            arb_set_d(z, scale * grid.a[i]);
            arb_sqr(square, z, FIT_PREC);
            band_add(&band, square, z, value, allowed * ball_value(value),
                     allowed * ball_value(value));
        }
        is_found = band_fit(&fit, &band, p->bits) && fit.used < 4;
    }
    if (!is_found)
        return -1;
    explain(p, "There is no expm1, so near 0 a polynomial follows the table.");
    int b = op_with(p, OP_MIN, self->a, end);
    b = named(p, "z", scale == 1 ? b : op_with(p, OP_MULTIPLY, b, scale));
    const int r = op_fitted(p, "r", named(p, "s", op_binary(p, OP_MULTIPLY, b, b)), &fit);
    return named(p, "near", op_binary(p, OP_MULTIPLY, b, r));
}

/* P for the target p. Below `tiny` its tangent at 0 takes over, so that t² cannot underflow. */
static int op_near_root(const builder_t *self) {
    program_t *p = self->p;
    if (!self->formula->near)
        return op_near_polynomial(self);
    const sum_t *sum = self->formula->near;
    long double square = 0;
    for (long n = 0; n < sum->count; n++)
        square += (long double)sum->weights[n] * sum->rates[n] * self->goal->function->stretch;
    explain(p, "The table's formula; or its tangent at 0, where a is too small to be squared.");
    const int s = op_square(self, named(p, "b", op_with(p, OP_MAX, self->a, self->formula->tiny)));
    const int root =
        named(p, "root", op_with(p, OP_MIN, op_unary(p, OP_ROOT, op_sum(p, sum, s)), 1));
    const int tangent = op_with(p, OP_MULTIPLY, self->a, sqrt((double)square));
    return named(p, "near",
                 op_select(p, op_with(p, OP_LESS, self->a, self->formula->tiny), tangent, root));
}

/* The sum beyond the knee is value · factor². With a relative error to keep, t² is reduced exactly.
 */
static tail_t op_far_sum(const builder_t *self) {
    program_t *p = self->p;
    const double rate = self->formula->rate * self->goal->function->stretch;
    explain(p, "Far out, the sum is v f^2, where f cannot underflow.");
    const int b =
        named(p, "b", op_with(p, OP_MAX, self->a, argument_of(self, self->formula->knee)));
    const int s = op_square(self, b), sum = named(p, "v", op_sum(p, self->formula->far, s));
    if (!problem_needs_end(&self->goal->law->table->problem)) {
        const int exponent = op_with(p, OP_MULTIPLY, s, -self->formula->rate / 2);
        return (tail_t){sum, named(p, "f", op_unary(p, OP_EXP, exponent)), 0};
    }
    const reduced_t reduced =
        op_reduce(p, b, (reduction_t){REDUCE_SPLIT, rate, HALVINGS_PER_STEP, NULL});
    const int rest = op_unary(p, OP_EXP, op_with(p, OP_MULTIPLY, reduced.r, -rate));
    const int value = named(p, "v", op_binary(p, OP_MULTIPLY, sum, rest));
    const int halvings = op_with(p, OP_MULTIPLY, reduced.m, HALVINGS_PER_STEP / 2.0);
    return (tail_t){value, named(p, "f", op_unary(p, OP_HALVINGS, halvings)), 0};
}

/* √(1 − R), with R raised to where it makes no difference. */
static int op_far_root(program_t *p, tail_t sum) {
    const int raised = named(p, "g", op_with(p, OP_MAX, sum.factor, ldexp(1, -p->bits / 2 - 6)));
    const int part = op_binary(p, OP_MULTIPLY, sum.value, raised);
    const int rest = op_fma(p, op_unary(p, OP_NEGATE, part), raised, op_constant(p, 1));
    return named(p, "root", op_unary(p, OP_ROOT, rest));
}

static int op_times(program_t *p, int value, int factor) {
    const step_t *step = p->steps + factor;
    return step->operation == OP_CONSTANT && step->value == 1
               ? value
               : op_binary(p, OP_MULTIPLY, value, factor);
}

/* The step `factor` times 1 − P, or for the target q times the sum; 0 from the limit of a on. */
static int op_tail_times(const builder_t *self, int factor) {
    program_t *p = self->p;
    int near;
    if (has_root(self->goal)) {
        if ((near = op_near_root(self)) < 0)
            return -1;
        near = self->formula->near
                   ? op_binary(p, OP_SUBTRACT, op_constant(p, 1), near)
                   : op_fma(p, p->steps[near].operands[0],
                            op_unary(p, OP_NEGATE, p->steps[near].operands[1]), op_constant(p, 1));
    } else {
        const int b = named(p, "b", op_with(p, OP_MAX, self->a, self->formula->tiny));
        near = op_sum(p, self->formula->near, op_square(self, b));
    }
    near = named(p, "near", op_times(p, near, factor));
    const tail_t sum = op_far_sum(self);
    int far = sum.value;
    if (has_root(self->goal))
        far =
            named(p, "v", op_binary(p, OP_DIVIDE, far, op_with(p, OP_ADD, op_far_root(p, sum), 1)));
    far = op_binary(p, OP_MULTIPLY, op_times(p, far, factor), sum.factor);
    far = named(p, "far", op_binary(p, OP_MULTIPLY, far, sum.factor));
    const int is_near = op_with(p, OP_LESS, self->a, argument_of(self, self->formula->knee));
    const int tail = named(p, "tail", op_branch(p, is_near, near, far));
    const int is_within =
        op_binary(p, OP_LESS, self->a, named(p, "limit", p->steps[self->a].operands[1]));
    return named(p, "tail", op_select(p, is_within, tail, op_constant(p, 0)));
}

static int build_odd(builder_t *self) {
    program_t *p = self->p;
    const double flat = argument_of(self, self->formula->flat);
    self->a = named(p, "a", op_with(p, OP_CLAMP, INPUT, flat));
    if (!has_root(self->goal)) { /* 1 − 2q may be negative */
        const int tail = op_tail_times(self, op_constant(p, 2));
        const int y = named(p, "y", op_binary(p, OP_SUBTRACT, op_constant(p, 1), tail));
        return op_select(p, op_unary(p, OP_IS_NEGATIVE, INPUT), op_unary(p, OP_NEGATE, y), y);
    }
    int y = op_near_root(self);
    if (y < 0)
        return -1;
    if (!self->formula->near) {
        const int far = named(p, "far", op_with(p, OP_MIN, op_far_root(p, op_far_sum(self)), 1));
        const int is_near = op_with(p, OP_LESS, self->a, argument_of(self, self->formula->knee));
        y = named(p, "y", op_branch(p, is_near, y, far));
    }
    y = named(p, "y", op_select(p, op_with(p, OP_LESS, self->a, flat), y, op_constant(p, 1)));
    return op_binary(p, OP_WITH_SIGN, y, INPUT);
}

/* For x > 0, gelu is x (1 − q), which stays right if a tiny x · q is flushed to zero. A table of
 * the target q may jump at 0, where both zeros count as positive. */
static int build_sided(builder_t *self) {
    program_t *p = self->p;
    const function_t *function = self->goal->function;
    const bool is_gelu = function->family == FAMILY_GELU;
    const double vanish = argument_of(self, self->formula->vanish),
                 flat = argument_of(self, self->formula->flat);
    int negative = op_unary(p, OP_IS_NEGATIVE, INPUT);
    if (!has_root(self->goal) && !is_gelu)
        negative = op_with(p, OP_LESS,
                           op_binary(p, OP_WITH_SIGN, op_with(p, OP_CLAMP, INPUT, 1), INPUT), 0);
    named(p, "negative", negative);
    self->a = clamp_by_side(p, function, negative, vanish, flat);
    int factor = op_constant(p, function->total / (has_root(self->goal) ? 2 : 1));
    if (is_gelu)
        factor = named(p, "factor", op_select(p, negative, op_times(p, self->a, factor), factor));
    const int tail = op_tail_times(self, factor);
    if (tail < 0)
        return -1;
    const int rest = op_binary(p, OP_SUBTRACT, op_constant(p, function->total), tail);
    if (is_gelu) {
        const int ramp = op_select(p, negative, op_constant(p, 0), INPUT);
        return op_select(p, negative, op_unary(p, OP_NEGATE, tail),
                         op_binary(p, OP_MULTIPLY, ramp, rest));
    }
    return function->tail_is_negative ? op_select(p, negative, tail, rest)
                                      : op_select(p, negative, rest, tail);
}

int formula_build(candidate_t *candidate, const formula_t *self, const goal_t *goal) {
    builder_t builder = {&candidate->program, self, goal, INPUT};
    const int y =
        goal->function->family == FAMILY_ODD ? build_odd(&builder) : build_sided(&builder);
    candidate_describe(candidate, "It is the table's own formula.");
    return y < 0 ? y : op_binary(builder.p, OP_KEEP_NAN, named(builder.p, "y", y), INPUT);
}
