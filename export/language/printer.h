/* The one printer: it turns a program into statements, from a language's spellings.
 *
 * A step gets a statement of its own if it has a name, if its text would stand more than once, or
 * if the expression around it would be too long. Any other is written where it is used. Steps that
 * share a name share a variable wherever the earlier value is no longer needed, and are otherwise
 * numbered, as in r_2. A step without a name is called v, or c if it is a condition. The input is
 * x, and is never assigned. */
#ifndef EXPORT_LANGUAGE_PRINTER_H
#define EXPORT_LANGUAGE_PRINTER_H

#include "export/language/spelling.h"
#include "export/language/template.h"

/* Adds the lines of the statements to `key`, with the keys in the spellings filled from `values`.
 * The variables, without x, go to the lists `variables` and `conditions`. */
void print_program(scope_t *values, const char *key, const spelling_t *spelling,
                   const program_t *program);

/* The same without branches or comments, cut into `passes`: inner scopes, each with its lines in
 * `step`. A pass ends once it has that many operations, of which a multiply-add is two. The result
 * joins the last. The variables go to `pass_variables` and `pass_conditions`. */
void print_passes(scope_t *values, const spelling_t *spelling, const program_t *program,
                  int operations);

/* Like print_program, for the body of the loop in sum.h, given the texts of one term's weight, rate
 * and limit. It reads the variable s, and assigns `total`. A compensated sum also assigns `lost`,
 * and declares `term` and `updated`. */
void print_term(scope_t *values, const char *key, const spelling_t *own, const sum_t *sum,
                const char *const numbers[3]);

/* The same for every term in turn, with its numbers written out. */
void print_unrolled(scope_t *values, const char *key, const spelling_t *spelling, const sum_t *sum,
                    int bits);

/* Sets a key for each operation of the program that some language needs a helper for: uses_clamp,
 * uses_with_sign and so on, and also uses_infinity, uses_nan and uses_rare. A sum counts with the
 * operations of its loop, and may set uses_expm1. */
void flag_operations(scope_t *values, const program_t *program);

/* Adds the lines of `text` to `key`, wrapped at `width`. A line that starts with a space stays. */
void add_wrapped(scope_t *values, const char *key, const char *text, int width);

#endif
