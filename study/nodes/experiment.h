/* An experiment: trials of many node sets on one problem, in constant memory. */
#ifndef STUDY_NODES_EXPERIMENT_H
#define STUDY_NODES_EXPERIMENT_H

#include "study/nodes/sets.h"
#include "study/nodes/trial.h"

typedef struct {
    request ask; /* with its number of terms settled */
    node_sets *specs;
    size_t spec_count;
    slong total;    /* of sets, in all the specs */
    table *optimum; /* NULL until experiment_run has found it */
    trial best;     /* of the trials so far */
} experiment;

/* Refuses, at once, whatever is wrong with the request or a spec. Without a number of terms, the
 * first list or sweep implies it. Clear the experiment whatever the status. */
erffit_status experiment_init(experiment *self, const request *ask, const char *const *specs,
                              size_t spec_count, erffit_message *message);
void experiment_clear(experiment *self);

/* Finds the optimum, then tries each set and shows it to `observe`, which returns false to stop. */
erffit_status experiment_run(experiment *self, bool (*observe)(void *context, const trial *),
                             void *context, erffit_message *message);

#endif
