/* The layout of a printed program: which steps get statements, in what order, and in which
 * variables. printer.h has the rules. */
#ifndef EXPORT_LANGUAGE_LAYOUT_H
#define EXPORT_LANGUAGE_LAYOUT_H

#include "export/language/spelling.h"
#include "export/language/template.h"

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

/* Lays the program out, for a completed spelling. The statements will go to `key` in `values`. */
printer_t layout_new(scope_t *values, const char *key, const spelling_t *spelling,
                     const program_t *program);
void layout_clear(printer_t *self);

/* Whether step i is a SELECT_RARE whose rare arm stands in the spelling's `if_any`. */
bool is_guarded(const printer_t *self, int i);

/* Each returns a text to release with flint_free. */

/* Step i by that pattern. `name` is for a statement. */
char *step_text(const printer_t *self, int i, const char *pattern, const char *name);

/* Step i by the pattern of its operation. */
char *step_expression(const printer_t *self, int i);

/* What stands for its value: a constant, its variable or its expression. */
char *operand_text(const printer_t *self, int i);

#endif
