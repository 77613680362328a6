#include "cli/batch/run.h"

#include <math.h>

#include "base/threads.h"
#include "cli/batch/folder.h"
#include "cli/batch/meter.h"
#include "cli/common/progress.h"
#include "fit/fit.h"
#include "format/input/text.h"

typedef struct {
    const job_list_t *list;
    const batch_plan_t *plan;
    outcome_t *outcomes; /* one for each job */
    size_t *chosen;      /* the jobs in hand, by their index */
    size_t chosen_count;
    meter_t progress;
} batch_t;

/* A file that is in the way is reported when its job is run. */
static erffit_status look_up(void *context, size_t place, const monitor_t *monitor) {
    (void)monitor;
    if (interrupted())
        return ERFFIT_CANCELLED;
    batch_t *self = context;
    const size_t i = self->chosen[place];
    folder_find(self->outcomes + i, self->plan->folder, self->list->jobs + i, NULL);
    return ERFFIT_OK;
}

static erffit_status fit_and_store(batch_t *self, size_t i, erffit_message *message) {
    const batch_job_t *which = self->list->jobs + i;
    request_t request;
    table_t *fitted = NULL;
    erffit_status status = job_request(&request, which, message);
    request.monitor = meter_monitor(&self->progress);
    if (status == ERFFIT_OK)
        status = fit_table(&fitted, &request, message);
    /* Another run may have stored the table meanwhile, with other last digits if its machine is
     * unlike this one. That table stays, since the other run's summary may describe it. */
    if (status == ERFFIT_OK)
        status = folder_find(self->outcomes + i, self->plan->folder, which, message);
    if (status == ERFFIT_OK && !self->outcomes[i].is_stored)
        status = folder_store(self->outcomes + i, self->plan->folder, which, fitted, message);
    table_free(fitted);
    request_clear(&request);
    return status;
}

/* A job that fails does not stop the others. */
static erffit_status run_job(void *context, size_t place, const monitor_t *monitor) {
    (void)monitor;
    if (interrupted())
        return ERFFIT_CANCELLED;
    batch_t *self = context;
    const size_t i = self->chosen[place];
    const batch_job_t *which = self->list->jobs + i;
    outcome_t *result = self->outcomes + i;
    erffit_message message = {{0}};
    /* Another run may have done it meanwhile. */
    erffit_status status = folder_find(result, self->plan->folder, which, &message);
    if (status == ERFFIT_OK && !result->is_stored)
        status = fit_and_store(self, i, &message);
    if (status == ERFFIT_CANCELLED)
        return status;
    if (status != ERFFIT_OK)
        result->failure = text_copy(message.text);
    meter_count(&self->progress, which, result, message.text);
    return ERFFIT_OK;
}

/* Narrows the jobs in hand to those that have no table, and returns how many they are. */
static size_t keep_missing(batch_t *self) {
    size_t missing = 0;
    for (size_t i = 0; i < self->chosen_count; i++)
        if (!self->outcomes[self->chosen[i]].is_stored)
            self->chosen[missing++] = self->chosen[i];
    return self->chosen_count = missing;
}

static erffit_status run_chosen(batch_t *self, erffit_message *message) {
    const size_t total = self->chosen_count;
    const size_t threads = self->plan->threads ? self->plan->threads : threads_default();
    progress_report("looking for finished tables", NAN);
    size_t used = threads;
    threads_share(&(parts_t){.count = total, .work = look_up, .context = self}, &used);
    progress_erase();
    const size_t missing = keep_missing(self);
    meter_start(&self->progress, missing);
    used = threads;
    threads_share(&(parts_t){.count = missing, .work = run_job, .context = self}, &used);
    meter_stop(&self->progress);
    if (used < FLINT_MIN(self->plan->threads, missing)) {
        message_warn(message, "the limits on this process allowed %zu of the %zu threads of --jobs",
                     used, threads);
        print_warning(message);
    }
    const size_t failed = keep_missing(self);
    if (interrupted()) {
        fprintf(stderr, "%zu of %zu tables are done; the same command does the rest\n",
                total - failed, total);
        return cancelled(message);
    }
    fprintf(stderr, "%zu fitted, %zu already there, %zu failed\n", missing - failed,
            total - missing, failed);
    if (self->plan->shards == 1) {
        const erffit_status status =
            folder_finish(self->plan->folder, self->list, self->outcomes, message);
        if (status != ERFFIT_OK)
            return status;
    }
    if (failed > 0)
        return give_up(message, "%zu of %zu jobs failed, first '%.100s': %s", failed, total,
                       self->list->jobs[self->chosen[0]].command,
                       self->outcomes[self->chosen[0]].failure);
    return ERFFIT_OK;
}

erffit_status batch_run(const job_list_t *list, const batch_plan_t *plan, erffit_message *message) {
    erffit_status status = folder_prepare(plan->folder, !plan->is_dry, message);
    if (status != ERFFIT_OK)
        return status;
    print_held_warning();
    print_warning(message);
    if (plan->is_dry) {
        progress_erase();
        for (size_t i = plan->shard; i < list->count; i += plan->shards)
            puts(list->jobs[i].command);
        return ERFFIT_OK;
    }
    batch_t self = {.list = list,
                    .plan = plan,
                    .outcomes = flint_calloc(list->count, sizeof(outcome_t)),
                    .chosen = flint_calloc(list->count, sizeof(size_t))};
    for (size_t i = plan->shard; i < list->count; i += plan->shards)
        self.chosen[self.chosen_count++] = i;
    status = run_chosen(&self, message);
    for (size_t i = 0; i < list->count; i++)
        flint_free(self.outcomes[i].failure);
    flint_free(self.outcomes);
    flint_free(self.chosen);
    return status;
}
