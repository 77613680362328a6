/* How a language spells the operations and the statements of a program.
 *
 * A spelling is a pattern. It may have the keys of a template, such as @name@, and these holes:
 *
 *     $a $b $c    the operands
 *     $n          in a statement the variable, in a constant the number, in OP_SUM the sum's name
 *     $e          in a statement the expression
 *     $v          the step's value, as a whole number
 *     $x          for OP_HALVINGS, the value plus the bias of the type's exponent
 *     $m          for OP_HIGH_PART, the mask of the bits that stay, in hexadecimal without 0x
 *
 * An operand gets the parentheses that keep its grouping. They are found from the operators next to
 * its hole and from those in its own text, so write a space on both sides of a binary operator, and
 * no other space outside brackets unless the pattern binds as weakly as ?: does. */
#ifndef EXPORT_LANGUAGE_SPELLING_H
#define EXPORT_LANGUAGE_SPELLING_H

#include "export/program/program.h"

typedef struct spelling {
    /* An operation, `assign`, `result`, `comment`, `indent`, `branch.otherwise` or `branch.close`
     * that is NULL is taken from this, if there is one, and then from `usual` in spelling.c. */
    const struct spelling *base;

    const char *operations[OPERATION_COUNT];
    const char *expm1;
    const char *suffix;       /* of a finite number; or NULL */
    const char *float_suffix; /* in its place if the type is float; or NULL */
    const char *infinity, *nan;
    const char *constant; /* a number as an operand, such as "splat($n)"; NULL for "$n" */
    const char *variable; /* a variable as an operand, such as "$n[i]"; NULL for "$n" */
    const char *input;    /* the input as an operand; NULL for the variable x */
    bool needs_all_parentheses;

    /* Statements. One may have several lines, and a line with a list is written for each item. */
    const char *declare;       /* "double $n = $e;" */
    const char *declare_fixed; /* of a variable that is not assigned again; NULL for `declare` */
    const char *declare_condition; /* NULL for the two above */
    const char *assign;            /* "$n = $e;" */
    /* If not NULL, in place of `assign` where the variable is the operand a: "$n += $b". */
    const char *in_place[OPERATION_COUNT];
    const char *result;  /* "return $e;" */
    const char *comment; /* "// $e"; without one, the comments are left out */
    const char *indent;  /* of the arm of a branch */

    /* A SELECT_BRANCH. Without `open`, both arms are computed. */
    struct {
        const char *open;      /* "double $n;\nif ($e) {" */
        const char *value;     /* ends each arm; NULL for `assign` */
        const char *otherwise; /* "} else {" */
        const char *close;     /* "}" */
        bool takes_rare;       /* a SELECT_RARE too */
    } branch;
    /* For vectors, if not NULL: a SELECT_RARE takes its common value, and then its rare arm and the
     * choice itself stand between this, such as "if (any($e)) {", and branch.close. */
    const char *if_any;

    int width; /* a longer expression is split into statements; comments are wrapped at it */
    bool
        packs_chains; /* steps of one name, as in Horner's rule, share a statement while they fit */
} spelling_t;

/* What fills the holes. Each may be NULL where the pattern does not have it. */
typedef struct {
    const char *operands[3];
    const char *name, *expression;
    double value;
    int bits;
} holes_t;

/* A copy with what it takes from its base and from the usual spelling. */
spelling_t spelling_completed(const spelling_t *self);

/* Each of these returns a text to release with flint_free. */

/* Fills the holes of a pattern, and leaves its keys. */
char *spell(const spelling_t *self, const char *pattern, holes_t holes);

/* A literal that reads back as x, a number of the type, also by way of a double. */
char *spell_number(const spelling_t *self, double x, int bits);

/* The same as an operand. */
char *spell_constant(const spelling_t *self, double x, int bits);

#endif
