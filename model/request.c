#include "model/request.h"

#include <math.h>
#include <string.h>

#include "model/partition.h"

enum { DEFAULT_SEED = 1, MAX_NODES = 1024 };

#define MAX_SEED 0xffffffffU /* GSL's generators take 32 bits */
#define MAX_BUDGET 1000000000000U

static erffit_status check_count(slong terms, slong listed, erffit_message *message) {
    if (terms != listed)
        return refuse(message, "-n is %ld but %ld weights are listed; leave -n out", terms, listed);
    return ERFFIT_OK;
}

static erffit_status set_terms(request *self, const char *text, erffit_message *message) {
    uint64_t terms = 0;
    erffit_status status =
        number_read_count(&terms, text, 1, MAX_TERMS, "the number of terms", message);
    if (status == ERFFIT_OK && self->weights.count > 0)
        status = check_count((slong)terms, self->weights.count, message);
    if (status == ERFFIT_OK)
        self->problem.terms = (slong)terms;
    return status;
}

static erffit_status set_tolerance(request *self, const char *text, erffit_message *message) {
    double tolerance;
    if (!number_read_double(&tolerance, text) || !(tolerance > 0) || isinf(tolerance))
        return refuse(message, "the tolerance must be a positive number such as 1e-9, not '%.40s'",
                      text);
    self->tolerance = tolerance;
    return ERFFIT_OK;
}

static erffit_status read_weights(number_list *list, const request *self, const char *text,
                                  erffit_message *message) {
    double unused;
    if (!strchr(text, ',') && !number_read_double(&unused, text))
        return refuse(message,
                      "unknown weights '%.40s'; use equal, binary, ternary, free or a list such "
                      "as 1/2,1/4,1/4",
                      text);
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

static erffit_status set_weights(request *self, const char *text, erffit_message *message) {
    number_list list = {0};
    weights_kind kind = WEIGHTS_LISTED;
    if (!weights_find(&kind, text) || kind == WEIGHTS_LISTED) {
        const erffit_status status = read_weights(&list, self, text, message);
        if (status != ERFFIT_OK)
            return status;
    }
    number_list_clear(&self->weights);
    self->weights = list;
    self->problem.weights = kind;
    if (!self->given[OPTION_TERMS])
        self->problem.terms = list.count;
    return ERFFIT_OK;
}

static erffit_status set_error(request *self, const char *text, erffit_message *message) {
    return problem_set_error(&self->problem, text, message);
}

static erffit_status set_range(request *self, const char *text, erffit_message *message) {
    return problem_set_range(&self->problem, text, message);
}

static erffit_status set_side(request *self, const char *text, erffit_message *message) {
    return problem_set_side(&self->problem, text, message);
}

static erffit_status set_precision(request *self, const char *text, erffit_message *message) {
    return problem_set_precision(&self->problem, text, message);
}

/* The methods are fit/'s to know: fit_validate judges the name. */
static erffit_status set_method(request *self, const char *text, erffit_message *message) {
    (void)self, (void)text, (void)message;
    return ERFFIT_OK;
}

static erffit_status set_nodes(request *self, const char *text, erffit_message *message) {
    number_list list;
    const erffit_status status = number_list_read(&list, text, MAX_NODES, "the nodes", message);
    if (status == ERFFIT_OK) {
        number_list_clear(&self->nodes);
        self->nodes = list;
    }
    return status;
}

static erffit_status set_seed(request *self, const char *text, erffit_message *message) {
    return number_read_count(&self->seed, text, 0, MAX_SEED, "the seed", message);
}

static erffit_status set_budget(request *self, const char *text, erffit_message *message) {
    return number_read_count(&self->budget, text, 1, MAX_BUDGET, "the budget", message);
}

static const struct {
    const char *name;
    erffit_status (*set)(request *, const char *, erffit_message *);
} options[OPTION_COUNT] = {
    [OPTION_TERMS] = {"terms", set_terms},
    [OPTION_TOLERANCE] = {"tolerance", set_tolerance},
    [OPTION_WEIGHTS] = {"weights", set_weights},
    [OPTION_ERROR] = {"error", set_error},
    [OPTION_RANGE] = {"range", set_range},
    [OPTION_SIDE] = {"side", set_side},
    [OPTION_PRECISION] = {"precision", set_precision},
    [OPTION_METHOD] = {"method", set_method},
    [OPTION_NODES] = {"nodes", set_nodes},
    [OPTION_SEED] = {"seed", set_seed},
    [OPTION_BUDGET] = {"budget", set_budget},
};

static int find_option(const char *name) {
    int i = 0;
    while (i < OPTION_COUNT && strcmp(options[i].name, name) != 0)
        i++;
    return i;
}

bool request_has_option(const char *name) {
    return find_option(name) < OPTION_COUNT;
}

static char *without_spaces(const char *text) {
    char *copy = flint_malloc(strlen(text) + 1);
    size_t length = 0;
    for (; *text; text++)
        if (*text != ' ' && *text != '\t')
            copy[length++] = *text;
    copy[length] = '\0';
    return copy;
}

erffit_status request_set(request *self, const char *name, const char *text,
                          erffit_message *message) {
    const int i = find_option(name);
    if (i == OPTION_COUNT)
        return refuse(message, "unknown option '%.40s'; use a long option of 'erffit fit'", name);
    const erffit_status status = options[i].set(self, text, message);
    if (status == ERFFIT_OK) {
        char *copy = without_spaces(text);
        flint_free(self->given[i]);
        self->given[i] = copy;
    }
    return status;
}

void request_init(request *self) {
    *self = (request){.problem = problem_default(), .seed = DEFAULT_SEED};
}

static void detach(number_list *list) {
    if (list->count == 0)
        return;
    arb_ptr values = _arb_vec_init(list->count);
    _arb_vec_set(values, list->values, list->count);
    list->values = values;
}

void request_init_copy(request *self, const request *source) {
    *self = *source;
    detach(&self->weights);
    detach(&self->nodes);
    for (int i = 0; i < OPTION_COUNT; i++)
        self->given[i] = source->given[i] ? without_spaces(source->given[i]) : NULL;
}

void request_clear(request *self) {
    number_list_clear(&self->weights);
    number_list_clear(&self->nodes);
    for (int i = 0; i < OPTION_COUNT; i++)
        flint_free(self->given[i]);
}

const char *request_method(const request *self) {
    return self->given[OPTION_METHOD] ? self->given[OPTION_METHOD] : "exchange";
}

char *request_command(const request *self, const char *head) {
    size_t size = strlen(head) + 1;
    for (int i = 0; i < OPTION_COUNT; i++)
        if (self->given[i])
            size += strlen(options[i].name) + strlen(self->given[i]) + sizeof " -- ''";
    char *command = flint_malloc(size);
    size_t length = (size_t)snprintf(command, size, "%s", head);
    for (int i = 0; i < OPTION_COUNT; i++) {
        if (!self->given[i])
            continue;
        /* Of what a valid value can hold, only the brackets of sqrt(2) matter to a shell. */
        const char *quote = strchr(self->given[i], '(') ? "'" : "";
        length += (size_t)snprintf(
            command + length, size - length, " %s%s %s%s%s", i == OPTION_TERMS ? "-n" : "--",
            i == OPTION_TERMS ? "" : options[i].name, quote, self->given[i], quote);
    }
    return command;
}

erffit_status request_apply(const request *self, table *subject, erffit_message *message) {
    const problem old = subject->problem;
    problem task = old;
    if (self->given[OPTION_ERROR])
        task.error = self->problem.error;
    if (self->given[OPTION_RANGE]) {
        task.from = self->problem.from;
        task.to = self->problem.to;
    }
    if (self->given[OPTION_SIDE])
        task.side = self->problem.side;
    const erffit_status status = problem_validate(&task, message);
    if (status != ERFFIT_OK)
        return status;
    if (task.error != old.error || task.from != old.from || task.to != old.to ||
        task.side != old.side) {
        subject->problem = task;
        subject->claim = NO_CLAIM;
        table_forget(subject);
    }
    return ERFFIT_OK;
}
