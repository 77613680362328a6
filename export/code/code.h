/* What an exported file holds, in no particular language: programs, and what is proved of them. */
#ifndef EXPORT_CODE_CODE_H
#define EXPORT_CODE_CODE_H

#include "base/number.h"
#include "export/proof/goal.h"
#include "model/table.h"

enum { MAX_EXPORT_NAME = 40, MAX_ROUTINES = 13, MAX_SUMS = 3, MAX_BOUNDS = 6 };

/* One exported function. */
typedef struct {
    const char *name; /* "erf" or "gelu_grad"; static */
    program_t program;
    /* Its comment: the meaning and the formula, the kind of error, the proved bound, the worst
     * input found, the error outside the range, and the count of operations. It is ASCII, in lines
     * that a printer may wrap, with \n between them. */
    char *description;

    /* What is proved: an error of at most `bound` against the true function, in that measure, on
     * the range of the goal. */
    goal_t goal;
    error_kind_t kind;
    double bound;
} routine_t;

/* A constant such as NAME_MAX_ERROR. */
typedef struct {
    const char *name;            /* "MAX_ERROR"; static */
    char text[NUMBER_TEXT_SIZE]; /* such as 3.22 or 1.500e-07; a bound if read in either type */
    char meaning[120];           /* one short ASCII phrase */
} stated_bound_t;

/* The code for one table or for one tolerance. */
typedef struct {
    char name[MAX_EXPORT_NAME + 24]; /* an identifier, with room for a number after it */
    int bits;                        /* of its type */
    bool is_fast;                    /* no program has OP_ROOT, OP_EXP or OP_SUM */

    /* The table, proved and in the code's type; NULL if the code follows the true functions. */
    table_t *stored;

    /* None for --function none. */
    routine_t routines[MAX_ROUTINES];
    int routine_count;
    sum_t *sums[MAX_SUMS]; /* each sum that a program refers to */
    int sum_count;

    stated_bound_t bounds[MAX_BOUNDS];
    int bound_count;

    /* Its comment, like a routine's. The frame puts the name and a colon before it. It is empty if
     * the routines' comments say all. A line that starts with a space must not be wrapped. */
    char *description;
} code_t;

/* Releases what it owns, and keeps its name, its type and the names of its routines. */
void code_clear(code_t *self);

#endif
