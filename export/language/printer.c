#include "export/language/printer.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/buffer.h"

enum { NONE = -1, VARIABLE_SIZE = 48 };

/* The printed code is a list of these. */
typedef struct {
    enum { STEP, OPEN, OTHERWISE, CLOSE } kind;
    int step;
} event_t;

typedef struct {
    char name[VARIABLE_SIZE];
    bool is_condition, is_assigned_again;
    int first, last; /* the steps whose values it holds first, and so far */
    int depth;       /* of the block that declares it; NONE once that has ended */
} variable_t;

/* What is decided for a step. */
typedef struct {
    int uses;
    bool has_statement;
    int variable;
    int last_read; /* the event */
} plan_t;

typedef struct {
    const spelling_t *spelling;
    const program_t *program;
    scope_t *values;
    const char *key;
    plan_t *plans;
    event_t *events;
    variable_t *variables;
    int event_count, variable_count, depth;
} printer_t;

static bool is_guarded(const printer_t *self, int i) {
    return self->program->steps[i].kind == SELECT_RARE && self->spelling->if_any;
}

static bool is_branch(const printer_t *self, int i) {
    const select_kind_t kind = self->program->steps[i].kind;
    return is_guarded(self, i) ||
           (self->spelling->branch.open &&
            (kind == SELECT_BRANCH || (kind == SELECT_RARE && self->spelling->branch.takes_rare)));
}

static const char *base_name(const step_t *step) {
    return step->name ? step->name : is_condition(step->operation) ? "c" : "v";
}

/* Expressions. */

static char *operand_text(const printer_t *self, int i);

/* The step by that pattern. `name` is for a statement. */
static char *step_text(const printer_t *self, int i, const char *pattern, const char *name) {
    const step_t *step = self->program->steps + i;
    char *operands[3] = {0};
    for (int j = 0; j < operand_count(step->operation); j++)
        operands[j] = operand_text(self, step->operands[j]);
    char *text = spell(self->spelling, pattern,
                       (holes_t){.operands = {operands[0], operands[1], operands[2]},
                                 .name = step->sum ? step->sum->name : name,
                                 .value = step->value,
                                 .bits = self->program->bits});
    for (int j = 0; j < 3; j++)
        flint_free(operands[j]);
    return text;
}

static char *expression(const printer_t *self, int i) {
    return step_text(self, i, spelling_of(self->spelling, self->program->steps[i].operation), NULL);
}

static char *variable_text(const spelling_t *spelling, const char *name) {
    return spell(spelling, spelling->variable ? spelling->variable : "$n", (holes_t){.name = name});
}

static char *operand_text(const printer_t *self, int i) {
    const step_t *step = self->program->steps + i;
    const plan_t *plan = self->plans + i;
    if (step->operation == OP_CONSTANT)
        return spell_constant(self->spelling, step->value, self->program->bits);
    if (i == INPUT && self->spelling->input)
        return text_copy(self->spelling->input);
    if (i != INPUT && !plan->has_statement)
        return expression(self, i);
    return variable_text(self->spelling, plan->variable == NONE
                                             ? base_name(step)
                                             : self->variables[plan->variable].name);
}

/* Which steps get statements. */

static int hole_count(const char *pattern, int operand) {
    int count = 0;
    for (; (pattern = strchr(pattern, '$')); pattern++)
        count += pattern[1] == 'a' + operand;
    return count;
}

static void count_uses(printer_t *self) {
    for (int i = 1; i < self->program->count; i++) {
        const step_t *step = self->program->steps + i;
        const char *pattern = spelling_of(self->spelling, step->operation);
        for (int j = 0; j < operand_count(step->operation); j++)
            self->plans[step->operands[j]].uses +=
                FLINT_MAX(hole_count(pattern, j), 1) + (j == 0 && is_guarded(self, i));
    }
}

static int expression_length(const printer_t *self, int i) {
    char *text = expression(self, i);
    char *filled = template_fill(text, self->values);
    const int length = (int)strcspn(filled, "\n");
    flint_free(text);
    free(filled);
    return length;
}

/* Gives statements to the step's operands, the longest first, until it fits. */
static void shorten(printer_t *self, int i) {
    const step_t *step = self->program->steps + i;
    while (expression_length(self, i) > self->spelling->width) {
        int longest = NONE;
        for (int j = 0; j < operand_count(step->operation); j++) {
            const int operand = step->operands[j];
            if (operand_count(self->program->steps[operand].operation) > 0 &&
                !self->plans[operand].has_statement &&
                (longest == NONE ||
                 expression_length(self, operand) > expression_length(self, longest)))
                longest = operand;
        }
        if (longest == NONE)
            return;
        self->plans[longest].has_statement = true;
    }
}

static void choose_statements(printer_t *self) {
    const step_t *steps = self->program->steps;
    count_uses(self);
    for (int i = 1; i < self->program->count; i++) {
        if (steps[i].operation == OP_CONSTANT)
            continue;
        const int a = steps[i].operands[0];
        if (self->spelling->packs_chains && steps[i].name && steps[a].name && !steps[i].comment &&
            strcmp(steps[i].name, steps[a].name) == 0 && self->plans[a].uses == 1 &&
            !is_branch(self, a))
            self->plans[a].has_statement = false;
        const int uses = self->plans[i].uses;
        self->plans[i].has_statement = is_branch(self, i) || uses > (steps[i].name ? 0 : 1);
        shorten(self, i);
        /* The value of an arm goes straight into the variable of its branch. */
        for (int j = 1; is_branch(self, i) && !is_guarded(self, i) && j <= 2; j++) {
            const int value = steps[i].operands[j];
            if (self->plans[value].uses == 1 && !is_branch(self, value))
                self->plans[value].has_statement = false;
        }
    }
}

/* Their order. */

static void add_event(printer_t *self, event_t event) {
    self->events = array_grow(self->events, (size_t)self->event_count, sizeof *self->events);
    self->events[self->event_count++] = event;
}

/* Lists the steps of `block`. Those that only one arm of a branch needs go into that arm. */
static void order_block(printer_t *self, const bool *block) {
    const int count = self->program->count;
    bool *arm = flint_malloc((size_t)count * sizeof *arm);
    bool *is_inner = flint_calloc((size_t)count, sizeof *is_inner);
    for (int i = 1; i < count; i++) {
        for (int j = 1; block[i] && is_branch(self, i) && j <= (is_guarded(self, i) ? 1 : 2); j++) {
            program_arm(arm, self->program, i, j);
            for (int k = 0; k < i; k++)
                is_inner[k] = is_inner[k] || arm[k];
        }
    }
    for (int i = 1; i < count; i++) {
        if (!block[i] || is_inner[i])
            continue;
        add_event(self, (event_t){is_branch(self, i) ? OPEN : STEP, i});
        for (int j = 1; is_branch(self, i) && j <= (is_guarded(self, i) ? 1 : 2); j++) {
            program_arm(arm, self->program, i, j);
            order_block(self, arm);
            add_event(self, (event_t){j == 1 && !is_guarded(self, i) ? OTHERWISE : CLOSE, i});
        }
    }
    flint_free(arm);
    flint_free(is_inner);
}

/* Their variables. */

static void mark_read(printer_t *self, int i, int event) {
    const step_t *step = self->program->steps + i;
    self->plans[i].last_read = event;
    for (int j = 0; !self->plans[i].has_statement && j < operand_count(step->operation); j++)
        mark_read(self, step->operands[j], event);
}

static void find_last_reads(printer_t *self) {
    for (int e = 0; e < self->event_count; e++) {
        const event_t event = self->events[e];
        const step_t *step = self->program->steps + event.step;
        for (int j = 0; j < operand_count(step->operation); j++) {
            const bool is_read = event.kind == STEP || is_guarded(self, event.step) ||
                                 j == (event.kind == OPEN        ? 0
                                       : event.kind == OTHERWISE ? 1
                                                                 : 2);
            if (is_read)
                mark_read(self, step->operands[j], e);
        }
    }
}

/* Whether a spelling calls a function of that name. */
static bool is_called(const spelling_t *spelling, const char *name) {
    for (int operation = 0; operation < OPERATION_COUNT; operation++) {
        const char *pattern = spelling->operations[operation];
        if (pattern && strcspn(pattern, "(") == strlen(name) && strstr(pattern, name) == pattern)
            return true;
    }
    return false;
}

/* Gives the step that name, unless a function or a variable of that name is in the way. */
static bool take_variable(printer_t *self, int i, const char *name, int event) {
    if (is_called(self->spelling, name))
        return false;
    variable_t wanted = {.is_condition = is_condition(self->program->steps[i].operation),
                         .is_assigned_again = is_branch(self, i),
                         .first = i,
                         .last = i,
                         .depth = self->depth};
    for (int v = 0; v < self->variable_count; v++) {
        variable_t *other = self->variables + v;
        if (strcmp(other->name, name) != 0)
            continue;
        if (other->is_condition != wanted.is_condition)
            return false;
        if (other->depth == NONE)
            continue;
        if (v == INPUT || is_branch(self, i) || other->is_condition ||
            self->plans[other->last].last_read > event)
            return false;
        other->last = i;
        other->is_assigned_again = true;
        self->plans[i].variable = v;
        return true;
    }
    snprintf(wanted.name, sizeof wanted.name, "%s", name);
    self->variables = array_grow(self->variables, (size_t)self->variable_count, sizeof wanted);
    self->plans[i].variable = self->variable_count;
    self->variables[self->variable_count++] = wanted;
    return true;
}

static void choose_variables(printer_t *self) {
    find_last_reads(self);
    take_variable(self, INPUT, "x", 0);
    self->plans[self->program->count - 1].last_read = self->event_count;
    for (int e = 0; e < self->event_count; e++) {
        const event_t event = self->events[e];
        if (event.kind == OTHERWISE || event.kind == CLOSE) {
            for (int v = 0; v < self->variable_count; v++)
                if (self->variables[v].depth == self->depth)
                    self->variables[v].depth = NONE;
        } else if (self->plans[event.step].has_statement) {
            const char *base = base_name(self->program->steps + event.step);
            char name[VARIABLE_SIZE];
            snprintf(name, sizeof name, "%s", base);
            for (int number = 2; !take_variable(self, event.step, name, e); number++)
                snprintf(name, sizeof name, "%s_%d", base, number);
        }
        self->depth += (event.kind == OPEN) - (event.kind == CLOSE);
    }
}

static void list_variables(const printer_t *self) {
    for (size_t i = 0; i < self->values->count; i++)
        if (strcmp(self->values->bindings[i].key, "variables") == 0 ||
            strcmp(self->values->bindings[i].key, "conditions") == 0)
            return;
    for (int v = 1; v < self->variable_count; v++) {
        const variable_t *variable = self->variables + v;
        int first = 0;
        while (strcmp(self->variables[first].name, variable->name) != 0)
            first++;
        if (first == v)
            scope_add(self->values, variable->is_condition ? "conditions" : "variables", "%s",
                      variable->name);
    }
}

/* Statements. */

/* Adds the lines of `text`, and releases it. */
static void add_lines(const printer_t *self, char *text) {
    char *filled = template_fill(text, self->values);
    for (const char *line = filled; *line; line += strcspn(line, "\n") + 1) {
        buffer_t indented = {0};
        for (int i = 0; i < self->depth; i++)
            buffer_add(&indented, "%s", self->spelling->indent);
        buffer_add(&indented, "%.*s", (int)strcspn(line, "\n"), line);
        scope_add(self->values, self->key, "%s", indented.text);
        flint_free(indented.text);
    }
    free(filled);
    flint_free(text);
}

/* Releases `value`. */
static void add_statement(const printer_t *self, const char *pattern, const char *name,
                          char *value) {
    add_lines(self, spell(self->spelling, pattern, (holes_t){.name = name, .expression = value}));
    flint_free(value);
}

static void add_comment(const printer_t *self, const char *comment) {
    if (!comment || !self->spelling->comment)
        return;
    scope_t wrapped = {0};
    add_wrapped(&wrapped, "lines", comment, self->spelling->width);
    for (size_t i = 0; wrapped.count && i < wrapped.bindings->count; i++)
        add_statement(self, self->spelling->comment, NULL, text_copy(wrapped.bindings->items[i]));
    scope_clear(&wrapped);
}

static const char *declaration(const spelling_t *spelling, const variable_t *variable) {
    if (variable->is_condition && spelling->declare_condition)
        return spelling->declare_condition;
    return !variable->is_assigned_again && spelling->declare_fixed ? spelling->declare_fixed
                                                                   : spelling->declare;
}

static bool reads_variable(const printer_t *self, int i, int variable) {
    const step_t *step = self->program->steps + i;
    bool reads = self->plans[i].variable == variable;
    for (int j = 0; !self->plans[i].has_statement && j < operand_count(step->operation); j++)
        reads = reads || reads_variable(self, step->operands[j], variable);
    return reads;
}

static void print_step(const printer_t *self, int i) {
    const step_t *step = self->program->steps + i;
    const int v = self->plans[i].variable;
    const variable_t *variable = self->variables + v;
    const char *in_place = self->spelling->in_place[step->operation];
    if (in_place && self->plans[step->operands[0]].variable == v &&
        (operand_count(step->operation) < 3 || !reads_variable(self, step->operands[2], v)))
        add_lines(self, step_text(self, i, in_place, variable->name));
    else
        add_statement(self,
                      variable->first == i ? declaration(self->spelling, variable)
                                           : self->spelling->assign,
                      variable->name, expression(self, i));
}

/* The choice at the end of a guarded arm. Its common value is already in its own variable. */
static char *guarded_choice(const printer_t *self, int i) {
    const int *operands = self->program->steps[i].operands;
    char *a = operand_text(self, operands[0]), *b = operand_text(self, operands[1]);
    char *c = operand_text(self, i);
    char *text = spell(self->spelling, spelling_of(self->spelling, OP_SELECT),
                       (holes_t){.operands = {a, b, c}});
    flint_free(a);
    flint_free(b);
    flint_free(c);
    return text;
}

static void print_branch(printer_t *self, event_t event) {
    const spelling_t *spelling = self->spelling;
    const int i = event.step, *operands = self->program->steps[i].operands;
    const char *name = self->variables[self->plans[i].variable].name;
    if (event.kind == OPEN) {
        if (is_guarded(self, i))
            add_statement(self, spelling->declare, name, operand_text(self, operands[2]));
        add_statement(self, is_guarded(self, i) ? spelling->if_any : spelling->branch.open, name,
                      operand_text(self, operands[0]));
        self->depth++;
        return;
    }
    if (is_guarded(self, i))
        add_statement(self, spelling->assign, name, guarded_choice(self, i));
    else
        add_statement(self, spelling->branch.value ? spelling->branch.value : spelling->assign,
                      name, operand_text(self, operands[event.kind == OTHERWISE ? 1 : 2]));
    self->depth--;
    add_statement(self, event.kind == CLOSE ? spelling->branch.close : spelling->branch.otherwise,
                  name, NULL);
    self->depth += event.kind == OTHERWISE;
}

void print_program(scope_t *values, const char *key, const spelling_t *spelling,
                   const program_t *program) {
    printer_t self = {.spelling = spelling, .program = program, .values = values, .key = key};
    self.plans = flint_malloc((size_t)program->count * sizeof *self.plans);
    bool *all = flint_malloc((size_t)program->count * sizeof *all);
    for (int i = 0; i < program->count; i++) {
        self.plans[i] = (plan_t){.variable = NONE};
        all[i] = true;
    }
    choose_statements(&self);
    order_block(&self, all);
    choose_variables(&self);
    list_variables(&self);
    for (int e = 0; e < self.event_count; e++) {
        const event_t event = self.events[e];
        if (event.kind == STEP || event.kind == OPEN)
            add_comment(&self, program->steps[event.step].comment);
        if (event.kind != STEP)
            print_branch(&self, event);
        else if (self.plans[event.step].has_statement)
            print_step(&self, event.step);
    }
    add_statement(&self, spelling->result, NULL, operand_text(&self, program->count - 1));
    flint_free(all);
    flint_free(self.plans);
    flint_free(self.events);
    flint_free(self.variables);
}

/* Sums. */

static char *spell_on(const spelling_t *spelling, operation_t operation, const char *a,
                      const char *b, const char *c) {
    return spell(spelling, spelling_of(spelling, operation), (holes_t){.operands = {a, b, c}});
}

void print_term(scope_t *values, const char *key, const spelling_t *spelling, const sum_t *sum,
                const char *const numbers[3]) {
    const printer_t self = {.spelling = spelling, .values = values, .key = key};
    const char *fixed = declaration(spelling, &(variable_t){0});
    char *held = sum->limits ? spell_on(spelling, OP_MIN, "s", numbers[2], NULL) : text_copy("s");
    char *power = spell_on(spelling, OP_MULTIPLY, numbers[1], held, NULL);
    char *f = spell(spelling, sum->is_expm1 ? spelling->expm1 : spelling_of(spelling, OP_EXP),
                    (holes_t){.operands = {power}});
    if (sum->is_compensated) {
        char *added = spell_on(spelling, OP_SUBTRACT, "updated", "total", NULL);
        add_statement(&self, fixed, "term", spell_on(spelling, OP_FMA, numbers[0], f, "-lost"));
        add_statement(&self, fixed, "updated", spell_on(spelling, OP_ADD, "total", "term", NULL));
        add_statement(&self, spelling->assign, "lost",
                      spell_on(spelling, OP_SUBTRACT, added, "term", NULL));
        add_statement(&self, spelling->assign, "total", text_copy("updated"));
        flint_free(added);
    } else {
        add_statement(&self, spelling->assign, "total",
                      spell_on(spelling, OP_FMA, numbers[0], f, "total"));
    }
    flint_free(held);
    flint_free(power);
    flint_free(f);
}

void print_unrolled(scope_t *values, const char *key, const spelling_t *spelling, const sum_t *sum,
                    int bits) {
    for (long n = 0; n < sum->count; n++) {
        char *weight = spell_constant(spelling, sum->weights[n], bits);
        char *rate = spell_constant(spelling, sum->rates[n], bits);
        char *limit = sum->limits ? spell_constant(spelling, sum->limits[n], bits) : NULL;
        print_term(values, key, spelling, sum, (const char *[]){weight, rate, limit});
        flint_free(weight);
        flint_free(rate);
        flint_free(limit);
    }
}

static void flag_once(scope_t *values, const char *key, bool condition) {
    scope_flag(values, key, condition && !scope_find(values, key));
}

void flag_operations(scope_t *values, const program_t *program) {
    static const char *const keys[OPERATION_COUNT] = {
        [OP_NEGATE] = "uses_negate",
        [OP_FMA] = "uses_fma",
        [OP_DIVIDE] = "uses_divide",
        [OP_ROOT] = "uses_root",
        [OP_EXP] = "uses_exp",
        [OP_SUM] = "uses_sum",
        [OP_CLAMP] = "uses_clamp",
        [OP_MIN] = "uses_min",
        [OP_MAX] = "uses_max",
        [OP_WITH_SIGN] = "uses_with_sign",
        [OP_KEEP_NAN] = "uses_keep_nan",
        [OP_LESS] = "uses_less",
        [OP_IS_NEGATIVE] = "uses_is_negative",
        [OP_SELECT] = "uses_select",
        [OP_WHOLE] = "uses_whole",
        [OP_HALVINGS] = "uses_halvings",
        [OP_HIGH_PART] = "uses_high_part",
        [OP_EXPONENT] = "uses_exponent",
        [OP_MANTISSA] = "uses_mantissa",
    };
    for (const step_t *step = program->steps; step < program->steps + program->count; step++) {
        if (keys[step->operation])
            flag_once(values, keys[step->operation], true);
        flag_once(values, "uses_infinity", isinf(step->value));
        flag_once(values, "uses_nan", isnan(step->value));
        flag_once(values, "uses_rare", step->kind == SELECT_RARE);
        flag_once(values, "uses_branch", step->kind == SELECT_BRANCH);
        if (step->sum) {
            flag_once(values, step->sum->is_expm1 ? "uses_expm1" : "uses_exp", true);
            flag_once(values, "uses_min", step->sum->limits);
            flag_once(values, "uses_fma", true);
        }
    }
}

void add_wrapped(scope_t *values, const char *key, const char *text, int width) {
    while (*text) {
        size_t length = strcspn(text, "\n");
        if (text[0] != ' ' && length > (size_t)width) {
            length = (size_t)width;
            while (length > 0 && text[length] != ' ')
                length--;
            if (length == 0)
                length = strcspn(text, " \n");
        }
        size_t kept = length;
        while (kept > 0 && text[kept - 1] == ' ')
            kept--;
        scope_add(values, key, "%.*s", (int)kept, text);
        text += length + (text[length] == '\n' ? 1 : strspn(text + length, " "));
    }
}
