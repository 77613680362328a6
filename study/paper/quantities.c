#include "study/paper/quantities.h"

#include <string.h>

#include <gsl/gsl_math.h>

#include "fit/fit.h"
#include "fit/nodes/nodes.h"
#include "format/table.h"
#include "reference/integral.h"
#include "reference/series.h"
#include "study/paper/curves.h"

enum { PREC = 256 };

/* What every quantity gets. */
typedef struct {
    const recipe *how;
    request ask; /* for the weights of the subject */
    erffit_message *message;
} workbench;

static erffit_status load(table **out, const char *name, const workbench *bench) {
    erffit_status status;
    if (strcmp(name, "bracket") == 0) {
        problem task = problem_default();
        task.terms = 1;
        arb_t k;
        arb_init(k);
        arb_set_d(k, M_2_SQRTPI);
        status = table_from_terms(out, &task, k, NULL, 0, bench->message);
        arb_clear(k);
    } else {
        status = table_load(out, name, bench->message);
    }
    return status == ERFFIT_OK ? fit_prove(*out, &bench->ask.monitor, bench->message) : status;
}

/* Loads the subject, and asks for its weights. */
static erffit_status take_subject(figure *self, workbench *bench) {
    const erffit_status status = load(&self->subject, bench->how->of, bench);
    if (status != ERFFIT_OK)
        return status;
    const slong terms = self->subject->problem.terms;
    bench->ask.problem = self->subject->problem;
    if (bench->ask.problem.weights == WEIGHTS_LISTED) {
        bench->ask.weights = (number_list){_arb_vec_init(terms), terms, 0};
        _arb_vec_set(bench->ask.weights.values, self->subject->w, terms);
    }
    return ERFFIT_OK;
}

static erffit_status table_error(figure *self, workbench *bench) {
    self->value = self->subject->verdict.max;
    self->at = self->subject->verdict.at;
    return fit_table(&self->optimum, &bench->ask, bench->message);
}

static erffit_status least_error(figure *self, workbench *bench) {
    const erffit_status status = fit_table(&self->optimum, &bench->ask, bench->message);
    if (status == ERFFIT_OK)
        self->value = self->optimum->verdict.max;
    return status;
}

static erffit_status count_inside(figure *self, workbench *bench) {
    (void)bench;
    interval *intervals = table_intervals(self->subject);
    self->value = 0;
    for (slong n = 0; n < self->subject->problem.terms; n++)
        self->value += !place_is_outside(intervals[n].place);
    flint_free(intervals);
    return ERFFIT_OK;
}

static erffit_status gain(figure *self, workbench *bench) {
    const double error = self->subject->verdict.max;
    if (strcmp(bench->how->over, "shenton") == 0) {
        self->value = paper_curve_extreme(paper_curve_find("shenton-width"), 0, 1).error / error;
        return ERFFIT_OK;
    }
    table *other = NULL;
    const erffit_status status = load(&other, bench->how->over, bench);
    if (status == ERFFIT_OK)
        self->value = other->verdict.max / error;
    table_free(other);
    return status;
}

static erffit_status node_solution(figure *self, workbench *bench) {
    number_list nodes = {0};
    table *solution = NULL;
    nodes_outcome outcome;
    erffit_status status =
        number_list_read(&nodes, bench->how->nodes, MAX_TERMS, "the nodes", bench->message);
    if (status == ERFFIT_OK)
        status = nodes_solve(&solution, &outcome, &bench->ask, nodes.values, nodes.count,
                             bench->message);
    if (solution)
        self->value = ball_value(solution->k + bench->how->n - 1);
    table_free(solution);
    number_list_clear(&nodes);
    return status;
}

/* The optimum of the best binary partition into n terms, over that of the uniform one. */
static erffit_status binary_over_uniform(figure *self, workbench *bench) {
    table *uniform = NULL;
    bench->ask.problem.terms = bench->how->n;
    erffit_status status = fit_table(&uniform, &bench->ask, bench->message);
    bench->ask.problem.weights = WEIGHTS_BINARY;
    if (status == ERFFIT_OK)
        status = fit_table(&self->optimum, &bench->ask, bench->message);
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

/* How far the three forms of c_1 … c_n stray from those that the series uses, as a share. */
static erffit_status coefficient_spread(figure *self, workbench *bench) {
    arb_t c;
    arb_init(c);
    self->value = 0;
    for (ulong n = 1; n <= (ulong)bench->how->n; n++) {
        series_next_coefficient(c, n - 1, PREC);
        const double forms[] = {integral_of(secant_power, 2 * (double)n, 0, M_PI_4),
                                binomial_form(n), hypergeometric_form(n)};
        for (size_t i = 0; i < COUNT_OF(forms); i++) {
            const double share = fabs(forms[i] / ball_value(c) - 1);
            self->value = isnan(share) ? HUGE_VAL : fmax(self->value, share);
        }
    }
    arb_clear(c);
    return ERFFIT_OK;
}

static erffit_status take_from_curve(figure *self, workbench *bench) {
    const recipe *how = bench->how;
    const paper_curve f = paper_curve_find(how->quantity);
    if (!f)
        return give_up(bench->message, "no quantity is called '%.40s'", how->quantity);
    const peak found =
        how->take ? paper_curve_extreme(f, how->n, strcmp(how->take, "least") == 0 ? -1 : 1)
                  : (peak){how->t, f(how->t, how->n)};
    self->at = found.t;
    self->value = how->take && strcmp(how->take, "place") == 0 ? found.t : found.error;
    return ERFFIT_OK;
}

/* The last stands for all the curves. */
static const struct {
    const char *name;
    erffit_status (*compute)(figure *, workbench *);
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

erffit_status figure_compute(figure *self, const recipe *how, const monitor *watch,
                             erffit_message *message) {
    *self = (figure){NAN, NAN, NULL, NULL};
    workbench bench = {.how = how, .message = message};
    request_init(&bench.ask);
    if (watch)
        bench.ask.monitor = *watch;
    size_t i = 0;
    while (quantities[i].name && strcmp(quantities[i].name, how->quantity) != 0)
        i++;
    erffit_status status = how->of ? take_subject(self, &bench) : ERFFIT_OK;
    if (status == ERFFIT_OK)
        status = quantities[i].compute(self, &bench);
    request_clear(&bench.ask);
    return status;
}

void figure_clear(figure *self) {
    table_free(self->subject);
    table_free(self->optimum);
}
