/* The pictures. Each adds its data and its plot to a script that has been begun. */
#ifndef STUDY_PLOT_PICTURES_H
#define STUDY_PLOT_PICTURES_H

#include "study/convergence.h"
#include "study/nodes/experiment.h"

/* The error curves of proved tables, with their peaks marked; their sizes if `logarithmic`. It
 * refuses tables whose measures differ. */
erffit_status draw_errors(FILE *script, table *const *tables, const char *const *labels,
                          size_t count, bool logarithmic, const monitor *watch,
                          erffit_message *message);

/* Error against N. found[i][level] belongs to ladders[i]; all ladders have one base. */
void draw_convergence(FILE *script, const ladder *ladders, deviation (*found)[MAX_LEVEL + 1],
                      size_t count);

/* A sweep of one node as a curve, or of two as a heat map. Validate the experiment, add each trial
 * as it comes, counting from 0, and draw at the end. */
erffit_status draw_sweep_validate(const experiment *study, erffit_message *message);
void draw_sweep_point(FILE *script, const experiment *study, const trial *point, slong index);
void draw_sweep(FILE *script, const experiment *study);

#endif
