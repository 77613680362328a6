#include "study/paper/quantities.h"

#include <string.h>

#include <gsl/gsl_math.h>

#include "fit/fit.h"
#include "fit/proof/proof.h"
#include "format/table/table.h"
#include "reference/integral.h"
#include "reference/series.h"
#include "study/nodes/trial.h"
#include "study/paper/curves.h"

enum { PREC = 256 };

/* What every quantity gets. */
typedef struct {
    const quantity_t *quantity;
    request_t request; /* for the weights of the table */
    erffit_message *message;
} context_t;

static erffit_status load(table_t **out, const char *name, const context_t *context) {
    erffit_status status;
    if (strcmp(name, "bracket") == 0) {
        problem_t problem = problem_default();
        problem.terms = 1;
        LOCAL(arb, k);
        arb_set_d(k, M_2_SQRTPI);
        status = table_from_terms(out, &problem, k, NULL, 0, context->message);
    } else {
        status = table_load(out, NULL, name, context->message);
    }
    return status == ERFFIT_OK ? prove_table(*out, &context->request.monitor, context->message)
                               : status;
}

/* Loads the table, and asks for its weights. */
static erffit_status take_subject(figure_t *self, context_t *context) {
    const erffit_status status = load(&self->table, context->quantity->of, context);
    if (status != ERFFIT_OK)
        return status;
    const slong terms = self->table->problem.terms;
    context->request.problem = self->table->problem;
    if (context->request.problem.weights == WEIGHTS_LISTED) {
        context->request.weights = (number_list_t){_arb_vec_init(terms), terms, 0};
        _arb_vec_set(context->request.weights.values, self->table->w, terms);
    }
    return ERFFIT_OK;
}

static erffit_status table_error(figure_t *self, context_t *context) {
    self->value = self->table->verdict.max;
    self->at = self->table->verdict.at;
    return fit_table(&self->optimum, &context->request, context->message);
}

static erffit_status least_error(figure_t *self, context_t *context) {
    const erffit_status status = fit_table(&self->optimum, &context->request, context->message);
    if (status == ERFFIT_OK)
        self->value = self->optimum->verdict.max;
    return status;
}

static erffit_status count_inside(figure_t *self, context_t *context) {
    (void)context;
    interval_t *intervals = table_intervals(self->table);
    self->value = 0;
    for (slong n = 0; n < self->table->problem.terms; n++)
        self->value += !place_is_outside(intervals[n].place);
    flint_free(intervals);
    return ERFFIT_OK;
}

static erffit_status gain(figure_t *self, context_t *context) {
    const double error = self->table->verdict.max;
    if (strcmp(context->quantity->over, "shenton") == 0) {
        self->value = paper_curve_extreme(paper_curve_find("shenton-width"), 0, 1).error / error;
        return ERFFIT_OK;
    }
    table_t *other = NULL;
    const erffit_status status = load(&other, context->quantity->over, context);
    if (status == ERFFIT_OK)
        self->value = other->verdict.max / error;
    table_free(other);
    return status;
}

static erffit_status node_solution(figure_t *self, context_t *context) {
    number_list_t nodes = {0};
    trial_t trial = {0};
    erffit_status status = number_list_read(&nodes, context->quantity->nodes, MAX_TERMS,
                                            "the nodes", context->message);
    if (status == ERFFIT_OK)
        status = trial_run(&trial, &context->request, nodes.values, nodes.count, context->message);
    if (trial.solution)
        self->value = ball_value(trial.solution->k + context->quantity->n - 1);
    trial_clear(&trial);
    number_list_clear(&nodes);
    return status;
}

/* The optimum of the best binary partition into n terms, over that of the uniform one. */
static erffit_status binary_over_uniform(figure_t *self, context_t *context) {
    table_t *uniform = NULL;
    context->request.problem.terms = context->quantity->n;
    erffit_status status = fit_table(&uniform, &context->request, context->message);
    context->request.problem.weights = WEIGHTS_BINARY;
    if (status == ERFFIT_OK)
        status = fit_table(&self->optimum, &context->request, context->message);
    if (status == ERFFIT_OK)
        self->value = self->optimum->verdict.max / uniform->verdict.max;
    table_free(uniform);
    return status;
}

static double secant_power(double angle, void *power) {
    return pow(cos(angle), -*(const double *)power);
}

/* Σ_j C(n − 1, j)/(2j + 1) */
static double binomial_form(ulong n) {
    double sum = 0, binomial = 1;
    for (ulong j = 0; j < n; j++) {
        sum += binomial / (double)(2 * j + 1);
        binomial *= (double)(n - 1 - j) / (double)(j + 1);
    }
    return sum;
}

/* ₂F₁(1/2, 1 − n; 3/2; −1) by Arb, since GSL's is negative at n = 65 and reports success. */
static double hypergeometric_form(ulong n) {
    const double given[] = {0.5, 1 - (double)n, 1.5, -1};
    arb_ptr x = _arb_vec_init(5);
    for (int i = 0; i < 4; i++)
        arb_set_d(x + i, given[i]);
    arb_hypgeom_2f1(x + 4, x, x + 1, x + 2, x + 3, 0, PREC);
    const double value = ball_value(x + 4);
    _arb_vec_clear(x, 5);
    return value;
}

/* How far the three forms of c_1 … c_n stray from those that the series uses, relatively. */
static erffit_status coefficient_spread(figure_t *self, context_t *context) {
    LOCAL(arb, c);
    self->value = 0;
    for (ulong n = 1; n <= (ulong)context->quantity->n; n++) {
        series_next_coefficient(c, n - 1, PREC);
        const double forms[] = {integral_of(secant_power, 2 * (double)n, 0, M_PI_4),
                                binomial_form(n), hypergeometric_form(n)};
        for (size_t i = 0; i < COUNT_OF(forms); i++) {
            const double miss = fabs(forms[i] / ball_value(c) - 1);
            self->value = isnan(miss) ? HUGE_VAL : fmax(self->value, miss);
        }
    }
    return ERFFIT_OK;
}

static erffit_status take_from_curve(figure_t *self, context_t *context) {
    const quantity_t *quantity = context->quantity;
    const paper_curve_t f = paper_curve_find(quantity->quantity);
    if (!f)
        return give_up(context->message, "no quantity is called '%.40s'", quantity->quantity);
    const peak_t found =
        quantity->take
            ? paper_curve_extreme(f, quantity->n, strcmp(quantity->take, "least") == 0 ? -1 : 1)
            : (peak_t){quantity->t, f(quantity->t, quantity->n)};
    self->at = found.t;
    self->value = quantity->take && strcmp(quantity->take, "place") == 0 ? found.t : found.error;
    return ERFFIT_OK;
}

/* The last stands for all the curves. */
static const struct {
    const char *name;
    erffit_status (*compute)(figure_t *, context_t *);
} quantities[] = {
    {"table-error", table_error},
    {"least-error", least_error},
    {"inside", count_inside},
    {"gain", gain},
    {"node-solution", node_solution},
    {"binary-over-uniform", binary_over_uniform},
    {"coefficient-spread", coefficient_spread},
    {NULL, take_from_curve},
};

erffit_status figure_compute(figure_t *self, const quantity_t *quantity, const monitor_t *monitor,
                             erffit_message *message) {
    *self = (figure_t){NAN, NAN, NULL, NULL};
    context_t context = {.quantity = quantity, .message = message};
    context.request = request_default();
    if (monitor)
        context.request.monitor = *monitor;
    size_t i = 0;
    while (quantities[i].name && strcmp(quantities[i].name, quantity->quantity) != 0)
        i++;
    erffit_status status = quantity->of ? take_subject(self, &context) : ERFFIT_OK;
    if (status == ERFFIT_OK)
        status = quantities[i].compute(self, &context);
    request_clear(&context.request);
    return status;
}

void figure_clear(figure_t *self) {
    table_free(self->table);
    table_free(self->optimum);
}
