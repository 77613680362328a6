/* Writing gnuplot scripts. A script holds its data, names no file and draws to standard output.
 * Its variable DOT is the point type that looks most like one. */
#ifndef STUDY_PLOT_SCRIPT_H
#define STUDY_PLOT_SCRIPT_H

#include <stdbool.h>
#include <stdio.h>

enum { SCRIPT_COLOURS = 7 }; /* line types after which the colours repeat */

/* Starts a script for the extension "svg", "png" or "pdf", in either case. False for any other. */
bool script_begin_image(FILE *script, const char *extension);

/* Starts one that draws with characters. */
void script_begin_text(FILE *script, int columns, int lines);

/* Writes any text as a string constant that gnuplot only shows. A long one loses its start. */
void script_string(FILE *script, const char *text);

/* Labels the axis "x", "y" or "cb" and makes it logarithmic or linear. */
void script_axis(FILE *script, const char *axis, const char *label, bool logarithmic);

#endif
