#include "fit/request/request.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "base/shell.h"
#include "fit/method/registry.h"
#include "model/partition.h"

enum {
    DEFAULT_SEED = 1,
    MAX_NODES = 1024,
    MAX_LEVELS = 64,
    MAX_DIGITS = 300,
    BUDGET_TERMS =
        4 /* an evaluation costs N exponentials, so above this N the default budget falls as 1/N */
};

#define MAX_SEED 0xffffffffU /* GSL's generators take 32 bits */
#define MAX_BUDGET 1000000000000U

static erffit_status check_count(slong terms, slong listed, erffit_message *message) {
    if (terms != listed)
        return refuse(message, "-n is %ld but %ld weights are listed; leave -n out", terms, listed);
    return ERFFIT_OK;
}

static erffit_status set_terms(request_t *self, const char *text, erffit_message *message) {
    uint64_t terms = 0;
    erffit_status status =
        number_read_count(&terms, text, 1, MAX_TERMS, "the number of terms", message);
    if (status == ERFFIT_OK && self->weights.count > 0)
        status = check_count((slong)terms, self->weights.count, message);
    if (status == ERFFIT_OK)
        self->problem.terms = (slong)terms;
    return status;
}

static erffit_status set_tolerance(request_t *self, const char *text, erffit_message *message) {
    char *number = text_copy(text);
    char *unit = number + strcspn(number, "uU");
    const size_t length = strcspn(unit, " \t");
    const bool is_in_ulp = length >= 3 && strncasecmp(unit, "ulps", length) == 0 &&
                           !unit[length + strspn(unit + length, " \t")];
    if (is_in_ulp)
        *unit = '\0';
    double tolerance;
    const bool is_read = number_read_double(&tolerance, number);
    flint_free(number);
    if (!is_read || !(tolerance > 0) || isinf(tolerance))
        return refuse(message,
                      "the tolerance must be a positive number such as 1e-9, or for exported code "
                      "4ulp, not '%.40s'",
                      text);
    self->tolerance = tolerance;
    self->is_in_ulp = is_in_ulp;
    return ERFFIT_OK;
}

static erffit_status read_weights(number_list_t *list, const request_t *self, const char *text,
                                  erffit_message *message) {
    double unused;
    if (!strchr(text, ',') && !number_read_double(&unused, text))
        return refuse(message, "unknown weights '%.40s'; use %s such as 1/2,1/4,1/4", text,
                      names_join(&weights_option_names, "").text);
    erffit_status status = number_list_read(list, text, MAX_TERMS, "the weights", message);
    if (status != ERFFIT_OK)
        return status;
    status = partition_validate(list->values, list->count, list->slack, message);
    if (status == ERFFIT_OK && self->given[OPTION_TERMS])
        status = check_count(self->problem.terms, list->count, message);
    if (status != ERFFIT_OK)
        number_list_clear(list);
    return status;
}

static erffit_status set_weights(request_t *self, const char *text, erffit_message *message) {
    number_list_t list = {0};
    const int kind = names_find(&weights_option_names, text, NULL);
    if (kind < 0) {
        const erffit_status status = read_weights(&list, self, text, message);
        if (status != ERFFIT_OK)
            return status;
    }
    number_list_clear(&self->weights);
    self->weights = list;
    self->problem.weights = kind < 0 ? WEIGHTS_LISTED : (weights_kind_t)kind;
    if (!self->given[OPTION_TERMS])
        self->problem.terms = list.count;
    return ERFFIT_OK;
}

static erffit_status set_target(request_t *self, const char *text, erffit_message *message) {
    problem_t problem = self->problem;
    if (!self->given[OPTION_WEIGHTS])
        problem.weights = WEIGHTS_EQUAL;
    const weights_kind_t weights = problem.weights;
    const erffit_status status = problem_set_target(&problem, text, message);
    /* Weights that were given stay, for request_validate to refuse. */
    if (self->given[OPTION_WEIGHTS])
        problem.weights = weights;
    if (status == ERFFIT_OK)
        self->problem = problem;
    return status;
}

static erffit_status set_method(request_t *self, const char *text, erffit_message *message) {
    const int i = names_find(&method_names, text, message);
    if (i >= 0)
        self->method = methods[i];
    return i >= 0 ? ERFFIT_OK : ERFFIT_BAD_INPUT;
}

static erffit_status set_nodes(request_t *self, const char *text, erffit_message *message) {
    number_list_t list;
    const erffit_status status = number_list_read(&list, text, MAX_NODES, "the nodes", message);
    if (status == ERFFIT_OK) {
        number_list_clear(&self->nodes);
        self->nodes = list;
    }
    return status;
}

static erffit_status set_seed(request_t *self, const char *text, erffit_message *message) {
    return number_read_count(&self->seed, text, 0, MAX_SEED, "the seed", message);
}

static erffit_status set_budget(request_t *self, const char *text, erffit_message *message) {
    return number_read_count(&self->budget, text, 1, MAX_BUDGET, "the budget", message);
}

static erffit_status set_split(request_t *self, const char *text, erffit_message *message) {
    return number_read_count(&self->parts, text, 2, 3, "--split", message);
}

static erffit_status set_levels(request_t *self, const char *text, erffit_message *message) {
    return number_read_count(&self->levels, text, 1, MAX_LEVELS, "--levels", message);
}

static erffit_status set_at(request_t *self, const char *text, erffit_message *message) {
    number_list_t list = {0};
    erffit_status status = number_list_read(&list, text, MAX_TERMS, "--at", message);
    for (slong i = 0; i < list.count && status == ERFFIT_OK; i++) {
        const double n = ball_value(list.values + i);
        if (!(n >= 1 && n <= MAX_TERMS && n == floor(n)))
            status = refuse(message, "--at takes the numbers of terms, from 1 on, not %g", n);
    }
    number_list_clear(status == ERFFIT_OK ? &self->at : &list);
    if (status == ERFFIT_OK)
        self->at = list;
    return status;
}

static erffit_status read_flag(bool *flag, const char *text, erffit_message *message) {
    if (strcmp(text, "yes") != 0 && strcmp(text, "no") != 0)
        return refuse(message, "a flag is set to yes or no, not '%.40s'", text);
    *flag = text[0] == 'y';
    return ERFFIT_OK;
}

static erffit_status set_fast(request_t *self, const char *text, erffit_message *message) {
    return read_flag(&self->fast, text, message);
}

static erffit_status set_scalar(request_t *self, const char *text, erffit_message *message) {
    return read_flag(&self->scalar, text, message);
}

static erffit_status set_digits(request_t *self, const char *text, erffit_message *message) {
    return number_read_count(&self->digits, text, 1, MAX_DIGITS, "--digits", message);
}

/* An option with neither function is only kept as text. */
static const struct {
    const char *name;
    erffit_status (*set)(request_t *, const char *, erffit_message *);
    erffit_status (*set_problem)(problem_t *, const char *, erffit_message *);
} options[OPTION_COUNT] = {
    [OPTION_TARGET] = {"target", .set = set_target},
    [OPTION_TERMS] = {"terms", .set = set_terms},
    [OPTION_TOLERANCE] = {"tolerance", .set = set_tolerance},
    [OPTION_WEIGHTS] = {"weights", .set = set_weights},
    [OPTION_ERROR] = {"error", .set_problem = problem_set_error},
    [OPTION_RANGE] = {"range", .set_problem = problem_set_range},
    [OPTION_SIDE] = {"side", .set_problem = problem_set_side},
    [OPTION_EXACT_AT_ZERO] = {"exact-at-zero", .set_problem = problem_set_exact_at_zero},
    [OPTION_PRECISION] = {"precision", .set_problem = problem_set_precision},
    [OPTION_METHOD] = {"method", .set = set_method},
    [OPTION_NODES] = {"nodes", .set = set_nodes},
    [OPTION_SEED] = {"seed", .set = set_seed},
    [OPTION_BUDGET] = {"budget", .set = set_budget},
    [OPTION_SPLIT] = {"split", .set = set_split},
    [OPTION_AT] = {"at", .set = set_at},
    [OPTION_LEVELS] = {"levels", .set = set_levels},
    [OPTION_LANG] = {.name = "lang"},
    [OPTION_NAME] = {.name = "name"},
    [OPTION_TYPE] = {.name = "type"},
    [OPTION_FUNCTION] = {.name = "function"},
    [OPTION_MODULE] = {.name = "module"},
    [OPTION_FAST] = {"fast", .set = set_fast},
    [OPTION_SCALAR] = {"scalar", .set = set_scalar},
    [OPTION_DIGITS] = {"digits", .set = set_digits},
};

request_option_t request_option(const char *name) {
    request_option_t i = 0;
    while (i < OPTION_COUNT && strcmp(options[i].name, name) != 0)
        i++;
    return i;
}

erffit_status request_set(request_t *self, const char *name, const char *text,
                          erffit_message *message) {
    const request_option_t i = request_option(name);
    if (i == OPTION_COUNT)
        return refuse(message,
                      "unknown option '%.40s'; use a long option of 'erffit fit', refine or export",
                      name);
    const erffit_status status = options[i].set ? options[i].set(self, text, message)
                                 : options[i].set_problem
                                     ? options[i].set_problem(&self->problem, text, message)
                                     : ERFFIT_OK;
    if (status != ERFFIT_OK)
        return status;
    flint_free(self->given[i]);
    char *kept = self->given[i] = text_copy(text);
    for (; *text; text++) /* a command, and with it a batch's file name, has no spaces in a value */
        if (i >= FIT_OPTION_COUNT || !strchr(" \t", *text))
            *kept++ = *text;
    *kept = '\0';
    return ERFFIT_OK;
}

request_t request_default(void) {
    return (request_t){.problem = problem_default(),
                       .method = methods[DEFAULT_METHOD],
                       .seed = DEFAULT_SEED,
                       .parts = 1,
                       .levels = 1};
}

static void detach(number_list_t *list) {
    if (list->count == 0)
        return;
    arb_ptr values = _arb_vec_init(list->count);
    _arb_vec_set(values, list->values, list->count);
    list->values = values;
}

void request_init_copy(request_t *self, const request_t *source) {
    *self = *source;
    detach(&self->weights);
    detach(&self->nodes);
    detach(&self->at);
    for (int i = 0; i < OPTION_COUNT; i++)
        self->given[i] = text_copy(source->given[i]);
}

void request_clear(request_t *self) {
    number_list_clear(&self->weights);
    number_list_clear(&self->nodes);
    number_list_clear(&self->at);
    for (int i = 0; i < OPTION_COUNT; i++)
        flint_free(self->given[i]);
}

char *request_command(const request_t *self, const char *head) {
    buffer_t command = {0};
    buffer_add(&command, "%s", head);
    for (int i = 0; i < FIT_OPTION_COUNT; i++) {
        const bool is_flag = i == OPTION_EXACT_AT_ZERO;
        if (!self->given[i] || (is_flag && !self->problem.exact_at_zero))
            continue;
        buffer_add(&command, " -%s", i == OPTION_TERMS ? "n" : "-");
        buffer_add(&command, "%s", i == OPTION_TERMS ? "" : options[i].name);
        if (!is_flag)
            shell_quote(&command, self->given[i], SHELL_VALUE);
    }
    return command.text;
}

void request_warn_of_fold(const request_t *self, side_kind_t side, erffit_message *message) {
    const char *range = self->given[OPTION_RANGE];
    if (side != SIDE_BOTH && range && range[strspn(range, " ")] == '-')
        message_warn(message,
                     "--side %s holds for t >= 0; at negative t, by symmetry, the table is on the "
                     "other side",
                     side_name(side));
}

erffit_status request_apply(const request_t *self, table_t *table, erffit_message *message) {
    const problem_t old = table->problem;
    problem_t problem = old;
    if (self->given[OPTION_TARGET] && self->problem.target != old.target)
        return refuse(
            message,
            "the table has %s_n and %s_n, so its target is %s and not %s; leave --target out",
            old.target->weight_name, old.target->rate_name, old.target->name,
            self->problem.target->name);
    if (self->given[OPTION_EXACT_AT_ZERO])
        problem.exact_at_zero = self->problem.exact_at_zero;
    if (self->given[OPTION_ERROR])
        problem.measure = self->problem.measure;
    if (self->given[OPTION_RANGE]) {
        problem.from = self->problem.from;
        problem.to = self->problem.to;
    }
    if (self->given[OPTION_SIDE])
        problem.side = self->problem.side;
    const erffit_status status = problem_validate(&problem, message);
    if (status != ERFFIT_OK)
        return status;
    request_warn_of_fold(self, problem.side, message);
    if (problem.measure != old.measure || problem.from != old.from || problem.to != old.to ||
        problem.side != old.side || problem.exact_at_zero != old.exact_at_zero) {
        table->problem = problem;
        table->claim = NO_CLAIM;
        table_forget(table);
    }
    return ERFFIT_OK;
}

arb_ptr request_weights(const request_t *request, slong terms) {
    const problem_t *problem = &request->problem;
    if (problem->weights != WEIGHTS_EQUAL && problem->weights != WEIGHTS_LISTED)
        return NULL;
    arb_ptr w = _arb_vec_init(terms);
    if (problem->weights == WEIGHTS_LISTED)
        partition_normalize(w, request->weights.values, terms, NUMBER_BITS);
    else
        partition_unit_fraction(w, (ulong)terms, problem->precision);
    for (slong n = 0; n < terms; n++)
        number_round(w + n, problem->weights == WEIGHTS_LISTED ? w + n : w, problem->precision,
                     ARF_RND_NEAR);
    return w;
}

void weights_free(arb_ptr w, slong terms) {
    if (w)
        _arb_vec_clear(w, terms);
}

job_t request_job(const request_t *request, const problem_t *problem, arb_srcptr w) {
    const uint64_t usual =
        request->method->budget * BUDGET_TERMS / (uint64_t)FLINT_MAX(problem->terms, BUDGET_TERMS);
    return (job_t){.method = request->method,
                   .monitor = &request->monitor,
                   .problem = *problem,
                   .w = w,
                   .nodes = request->nodes,
                   .cutoff = INFINITY,
                   .seed = request->seed,
                   .budget = request->budget ? request->budget : usual};
}
