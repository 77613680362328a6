#include "export/language/layout.h"

#include <stdlib.h>
#include <string.h>

#include "base/array.h"
#include "base/buffer.h"

bool is_guarded(const printer_t *self, int i) {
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

char *step_text(const printer_t *self, int i, const char *pattern, const char *name) {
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

char *step_expression(const printer_t *self, int i) {
    return step_text(self, i, self->spelling->operations[self->program->steps[i].operation], NULL);
}

static char *variable_text(const spelling_t *spelling, const char *name) {
    return spell(spelling, spelling->variable ? spelling->variable : "$n", (holes_t){.name = name});
}

char *operand_text(const printer_t *self, int i) {
    const step_t *step = self->program->steps + i;
    const plan_t *plan = self->plans + i;
    if (step->operation == OP_CONSTANT)
        return spell_constant(self->spelling, step->value, self->program->bits);
    if (i == INPUT && self->spelling->input)
        return text_copy(self->spelling->input);
    if (i != INPUT && !plan->has_statement)
        return step_expression(self, i);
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
        const char *pattern = self->spelling->operations[step->operation];
        for (int j = 0; j < operand_count(step->operation); j++)
            self->plans[step->operands[j]].uses +=
                FLINT_MAX(hole_count(pattern, j), 1) + (j == 0 && is_guarded(self, i));
    }
}

static int expression_length(const printer_t *self, int i) {
    char *text = step_expression(self, i);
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

printer_t layout_new(scope_t *values, const char *key, const spelling_t *spelling,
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
    flint_free(all);
    return self;
}

void layout_clear(printer_t *self) {
    flint_free(self->plans);
    flint_free(self->events);
    flint_free(self->variables);
}
