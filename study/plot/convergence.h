/* The picture of the error against N. */
#ifndef STUDY_PLOT_CONVERGENCE_H
#define STUDY_PLOT_CONVERGENCE_H

#include "study/convergence.h"

/* Adds it to a script that has been begun. found[i][level] belongs to ranges[i], and all the ranges
 * have one base. */
void draw_convergence(FILE *script, const level_range_t *ranges,
                      deviation_t (*found)[MAX_LEVEL + 1], size_t count);

/* The same as CSV: N, and for each rule the size of its error. */
void tabulate_convergence(FILE *csv, const level_range_t *ranges,
                          deviation_t (*found)[MAX_LEVEL + 1], size_t count);

#endif
