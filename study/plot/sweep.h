/* The picture of a sweep: of one node as a curve, or of two as a heat map. */
#ifndef STUDY_PLOT_SWEEP_H
#define STUDY_PLOT_SWEEP_H

#include "study/nodes/experiment.h"

/* Validate the experiment, add each trial to a script that has been begun, counting from 0, and
 * draw at the end. */
erffit_status draw_sweep_validate(const experiment_t *study, erffit_message *message);
void draw_sweep_point(FILE *script, const experiment_t *study, const trial_t *point, slong index);
void draw_sweep(FILE *script, const experiment_t *study);

/* In place of the last two: a row of CSV with the swept nodes, the largest error and the status. */
void tabulate_sweep_point(FILE *csv, const experiment_t *study, const trial_t *point, slong index);

#endif
