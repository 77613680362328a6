#include "export/language/printer.h"

#include <stdlib.h>
#include <string.h>

#include "base/arb.h"
#include "base/buffer.h"
#include "export/language/layout.h"

static void list_variables(const printer_t *self, const char *numbers_key,
                           const char *conditions_key) {
    for (int v = 1; v < self->variable_count; v++) {
        const variable_t *variable = self->variables + v;
        int first = 0;
        while (strcmp(self->variables[first].name, variable->name) != 0)
            first++;
        if (first == v)
            scope_add(self->values, variable->is_condition ? conditions_key : numbers_key, "%s",
                      variable->name);
    }
}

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
                      variable->name, step_expression(self, i));
}

/* The choice at the end of a guarded arm. Its common value is already in its own variable. */
static char *guarded_choice(const printer_t *self, int i) {
    const int *operands = self->program->steps[i].operands;
    char *a = operand_text(self, operands[0]), *b = operand_text(self, operands[1]);
    char *c = operand_text(self, i);
    char *text = spell(self->spelling, self->spelling->operations[OP_SELECT],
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
    const spelling_t completed = spelling_completed(spelling);
    printer_t self = layout_new(values, key, &completed, program);
    list_variables(&self, "variables", "conditions");
    for (int e = 0; e < self.event_count; e++) {
        const event_t event = self.events[e];
        if (event.kind == STEP || event.kind == OPEN)
            add_comment(&self, program->steps[event.step].comment);
        if (event.kind != STEP)
            print_branch(&self, event);
        else if (self.plans[event.step].has_statement)
            print_step(&self, event.step);
    }
    add_statement(&self, completed.result, NULL, operand_text(&self, program->count - 1));
    layout_clear(&self);
}

/* Of the expression of step i, without those of its operands that have statements. */
static int count_operations(const printer_t *self, int i) {
    const step_t *step = self->program->steps + i;
    int count = step->operation == OP_FMA ? 2 : operand_count(step->operation) > 0;
    for (int j = 0; j < operand_count(step->operation); j++)
        if (!self->plans[step->operands[j]].has_statement)
            count += count_operations(self, step->operands[j]);
    return count;
}

void print_passes(scope_t *values, const spelling_t *spelling, const program_t *program,
                  int operations) {
    spelling_t straight = spelling_completed(spelling);
    straight.branch.open = straight.if_any = NULL;
    printer_t self = layout_new(values, "step", &straight, program);
    list_variables(&self, "pass_variables", "pass_conditions");
    self.values = scope_add_inner(values, "passes");
    for (int i = 1, count = 0; i < program->count; i++) {
        if (!self.plans[i].has_statement)
            continue;
        if (count >= operations) {
            self.values = scope_add_inner(values, "passes");
            count = 0;
        }
        print_step(&self, i);
        count += count_operations(&self, i);
    }
    add_statement(&self, straight.result, NULL, operand_text(&self, program->count - 1));
    layout_clear(&self);
}

/* Sums. */

static char *spell_on(const spelling_t *spelling, operation_t operation, const char *a,
                      const char *b, const char *c) {
    return spell(spelling, spelling->operations[operation], (holes_t){.operands = {a, b, c}});
}

void print_term(scope_t *values, const char *key, const spelling_t *own, const sum_t *sum,
                const char *const numbers[3]) {
    const spelling_t completed = spelling_completed(own), *spelling = &completed;
    const printer_t self = {.spelling = spelling, .values = values, .key = key};
    const char *fixed = declaration(spelling, &(variable_t){0});
    char *held = sum->limits ? spell_on(spelling, OP_MIN, "s", numbers[2], NULL) : text_copy("s");
    char *power = spell_on(spelling, OP_MULTIPLY, numbers[1], held, NULL);
    char *f = spell(spelling, sum->is_expm1 ? spelling->expm1 : spelling->operations[OP_EXP],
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
        [OP_FMA] = "uses_fma",
        [OP_DIVIDE] = "uses_divide",
        [OP_EXP] = "uses_exp",
        [OP_CLAMP] = "uses_clamp",
        [OP_MIN] = "uses_min",
        [OP_MAX] = "uses_max",
        [OP_WITH_SIGN] = "uses_with_sign",
        [OP_KEEP_NAN] = "uses_keep_nan",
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
