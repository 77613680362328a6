/* GSL works in doubles, and the equations are far too ill-conditioned for that as they stand. So it
 * is given F(x) = J₀⁻¹ H(u₀ + εx)/ε, with J₀ the Jacobian at the start u₀, ε the length of the
 * Newton step there, and only H and J₀⁻¹ in extended precision. A round of Powell's hybrid method
 * gains about twelve digits, and the next starts where it ended. */
#include "fit/method/nodes/roots.h"

#include <gsl/gsl_multiroots.h>

/* A round that gains fewer bits than this is not near a root, and another start is cheaper. */
enum { MAX_ITERATIONS = 50, LEAST_GAIN_BITS = 20 };

#define SOLVED 1e-12    /* the residual that ends a round: about what doubles can reach */
#define NOT_FINITE 1e30 /* stands for a value that is no finite double */

typedef struct {
    node_system_t *system;
    arb_ptr start; /* the v, then the w */
    arb_ptr offset;
    arb_t length;
    arb_mat_t factors, h, jacobian;
    slong *pivots;
} preconditioned_t;

static void move_to(preconditioned_t *self, const gsl_vector *x) {
    iterate_t *iterate = &self->system->iterate;
    _arb_vec_set(iterate->v, self->start, iterate->terms);
    _arb_vec_set(iterate->w, self->start + iterate->terms, iterate->terms);
    for (size_t i = 0; i < x->size; i++)
        arb_set_d(self->offset + i, gsl_vector_get(x, i));
    iterate_advance(iterate, self->offset, self->length);
}

static double finite_value(const arb_t x) {
    const double value = ball_value(x);
    return fabs(value) < NOT_FINITE ? value : NOT_FINITE;
}

/* Replaces `values` by J₀⁻¹ times them. */
static void precondition(arb_mat_t values, const preconditioned_t *self) {
    arb_mat_approx_solve_lu_precomp(values, self->pivots, self->factors, values,
                                    self->system->iterate.prec);
}

/* Either of f and df may be NULL. */
static int evaluate(const gsl_vector *x, void *context, gsl_vector *f, gsl_matrix *df) {
    preconditioned_t *self = context;
    move_to(self, x);
    node_system_evaluate(self->h, df ? self->jacobian : NULL, self->system);
    precondition(self->h, self);
    if (df)
        precondition(self->jacobian, self);
    const slong count = self->system->count;
    for (slong i = 0; i < count; i++) {
        arb_ptr value = arb_mat_entry(self->h, i, 0);
        arb_div(value, value, self->length, DOUBLE_BITS);
        if (f)
            gsl_vector_set(f, (size_t)i, finite_value(value));
        for (slong j = 0; df && j < count; j++)
            gsl_matrix_set(df, (size_t)i, (size_t)j,
                           finite_value(arb_mat_entry(self->jacobian, i, j)));
    }
    return GSL_SUCCESS;
}

static int evaluate_values(const gsl_vector *x, void *context, gsl_vector *f) {
    return evaluate(x, context, f, NULL);
}

static int evaluate_jacobian(const gsl_vector *x, void *context, gsl_matrix *df) {
    return evaluate(x, context, NULL, df);
}

/* Takes the present iterate as u₀, and factors J₀. False if that is singular. */
static bool recentre(preconditioned_t *self) {
    const iterate_t *iterate = &self->system->iterate;
    _arb_vec_set(self->start, iterate->v, iterate->terms);
    _arb_vec_set(self->start + iterate->terms, iterate->w, iterate->terms);
    node_system_evaluate(self->h, self->jacobian, self->system);
    if (!arb_mat_approx_lu(self->pivots, self->factors, self->jacobian, iterate->prec))
        return false;
    precondition(self->h, self);
    LOCAL(mag, length);
    arb_mat_bound_inf_norm(length, self->h);
    arf_set_mag(arb_midref(self->length), length);
    return arb_is_finite(self->length);
}

static bool run_round(preconditioned_t *self) {
    const size_t count = (size_t)self->system->count;
    gsl_multiroot_function_fdf equations = {evaluate_values, evaluate_jacobian, evaluate, count,
                                            self};
    gsl_multiroot_fdfsolver *solver =
        gsl_multiroot_fdfsolver_alloc(gsl_multiroot_fdfsolver_hybridsj, count);
    gsl_vector *zero = gsl_vector_calloc(count);
    int status = gsl_multiroot_fdfsolver_set(solver, &equations, zero);
    for (int i = 0; i < MAX_ITERATIONS && status == GSL_SUCCESS &&
                    gsl_multiroot_test_residual(solver->f, SOLVED) != GSL_SUCCESS;
         i++)
        status = gsl_multiroot_fdfsolver_iterate(solver);
    const bool gained =
        gsl_multiroot_test_residual(solver->f, ldexp(1, -LEAST_GAIN_BITS)) == GSL_SUCCESS;
    move_to(self, solver->x);
    gsl_vector_free(zero);
    gsl_multiroot_fdfsolver_free(solver);
    return gained;
}

static bool is_table(const iterate_t *iterate) {
    for (slong n = 0; n < iterate->terms; n++) {
        const double square = 1 + ball_value(iterate->v + n);
        if (!(square >= MIN_K * MIN_K && square <= MAX_K * MAX_K &&
              arb_is_positive(iterate->w + n)))
            return false;
    }
    return true;
}

erffit_status roots_find(node_system_t *system, slong bits, const monitor_t *monitor) {
    const slong count = system->count, terms = system->iterate.terms;
    preconditioned_t self = {.system = system,
                             .start = _arb_vec_init(2 * terms),
                             .offset = _arb_vec_init(count),
                             .pivots = flint_malloc((size_t)count * sizeof(slong))};
    arb_init(self.length);
    arb_mat_init(self.factors, count, count);
    arb_mat_init(self.jacobian, count, count);
    arb_mat_init(self.h, count, 1);
    const slong rounds = bits / LEAST_GAIN_BITS + 4;
    erffit_status status = ERFFIT_FAILED;
    for (slong round = 0; round < rounds && status == ERFFIT_FAILED; round++) {
        if (!is_table(&system->iterate) || !recentre(&self))
            break;
        if (arf_cmpabs_2exp_si(arb_midref(self.length), -bits) < 0)
            status = ERFFIT_OK;
        else if (monitor_cancels(monitor, "solving", (double)round / (double)rounds))
            status = ERFFIT_CANCELLED;
        else if (!run_round(&self))
            break;
    }
    _arb_vec_clear(self.start, 2 * terms);
    _arb_vec_clear(self.offset, count);
    flint_free(self.pivots);
    arb_clear(self.length);
    arb_mat_clear(self.factors);
    arb_mat_clear(self.jacobian);
    arb_mat_clear(self.h);
    return status;
}
