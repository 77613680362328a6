#include "export/code/maker.h"

#include "base/threads.h"

typedef struct {
    const maker_t *maker;
    proved_t *programs;
    const function_t *chosen[FUNCTION_COUNT];
} queue_t;

static erffit_status make_part(void *context, size_t i, const monitor_t *monitor) {
    const queue_t *self = context;
    const function_t *function = self->chosen[i];
    return self->maker->make(self->programs + (function - functions), function,
                             self->maker->context, monitor);
}

/* The program of function(−x), with the same proof. */
static proved_t proved_mirror(const proved_t *source, const function_t *function) {
    proved_t self = {{program_mirrored(&source->candidate.program), ""}, source->proof};
    self.proof.worst_from = -source->proof.worst_to;
    self.proof.worst_to = -source->proof.worst_from;
    self.proof.positive = source->proof.bounds[ERROR_ABSOLUTE];
    candidate_describe(&self.candidate, "It is %s(-x). %s", function->name,
                       source->candidate.formula);
    return self;
}

static const function_t *source_of(const maker_t *maker, const function_t *function) {
    return maker->takes_mirrors && function->mirror ? function->mirror : function;
}

erffit_status make_programs(proved_t *programs, const maker_t *maker, const monitor_t *monitor) {
    queue_t queue = {.maker = maker, .programs = programs};
    parts_t parts = {0, make_part, &queue, monitor, "fitting and proving"};
    bool is_made[FUNCTION_COUNT] = {false};
    for (int i = 0; i < FUNCTION_COUNT; i++)
        is_made[source_of(maker, functions + i) - functions] |= maker->is_needed[i];
    /* The first functions take the least time, so the threads end together if those come last. */
    for (int i = FUNCTION_COUNT - 1; i >= 0; i--)
        if (is_made[i])
            queue.chosen[parts.count++] = functions + i;
    size_t threads = threads_default();
    const erffit_status status = threads_share(&parts, &threads);
    for (int i = 0; i < FUNCTION_COUNT && status == ERFFIT_OK; i++)
        if (maker->is_needed[i] && !is_made[i])
            programs[i] =
                proved_mirror(programs + (functions[i].mirror - functions), functions[i].mirror);
    return status;
}
