#include <math.h>
#include <string.h>

#include "base/threads.h"
#include "cli/batch/run.h"
#include "cli/common/progress.h"
#include "format/input/text.h"

static const option_t batch_options[] = {
    {"out", 'o', "DIR", .help = "the folder for the tables and summary.csv"},
    {"output", 0, "DIR", .help = "the same as --out"},
    {"jobs", 'j', "J", .help = "how many fits run at once (default: one on each core)"},
    {"shard", 0, "I/K", .help = "do only part I of K, with I counted from 0"},
    {"dry-run", 0, NULL, .help = "check the jobs and the folder, list the jobs, and stop"},
    {0},
};

static erffit_status read_shard(batch_plan_t *plan, const char *text, erffit_message *message) {
    char first[NUMBER_TEXT_SIZE];
    const size_t length = strcspn(text, "/");
    if (text[length] && length < sizeof first) {
        snprintf(first, length + 1, "%s", text);
        if (number_read_count(&plan->shards, text + length + 1, 1, MAX_JOBS, "", NULL) ==
                ERFFIT_OK &&
            number_read_count(&plan->shard, first, 0, plan->shards - 1, "", NULL) == ERFFIT_OK)
            return ERFFIT_OK;
    }
    return refuse(message,
                  "'%.40s' is not a shard; write I/K with I from 0 to K - 1 and K up to %d, such "
                  "as 0/3",
                  text, MAX_JOBS);
}

static erffit_status read_plan(batch_plan_t *plan, const arguments_t *given,
                               erffit_message *message) {
    const char *threads = arguments_value(given, "jobs"), *shard = arguments_value(given, "shard");
    const char *out = arguments_value(given, "out"), *output = arguments_value(given, "output");
    *plan = (batch_plan_t){.folder = out ? out : output,
                           .shards = 1,
                           .is_dry = arguments_value(given, "dry-run") != NULL};
    if (out && output)
        return refuse(message, "--out and --output are the same option; keep one");
    if (!plan->folder || !plan->folder[0] || strcmp(plan->folder, "-") == 0)
        return refuse(message, "a batch needs a folder for its tables; add --out DIR");
    erffit_status status = shard ? read_shard(plan, shard, message) : ERFFIT_OK;
    if (status == ERFFIT_OK && threads)
        status = number_read_count(&plan->threads, threads, 1, MAX_THREADS, "--jobs", message);
    return status;
}

static erffit_status read_jobs(job_list_t *list, const arguments_t *given,
                               erffit_message *message) {
    const char *fit_option = NULL;
    for (size_t i = 0; i < given->setting_count; i++)
        if (request_option(given->settings[i].option->name) < FIT_OPTION_COUNT)
            fit_option = given->settings[i].option->name;
    if (given->operand_count == 0 && !fit_option)
        return refuse(message,
                      "there is nothing to do; give a job file, or a range such as -n 1:32");
    if (given->operand_count == 0) {
        const erffit_status status = jobs_from_options(list, given, message);
        return status == ERFFIT_OK ? jobs_validate(list, message) : status;
    }
    if (fit_option)
        return refuse(message, "--%s does not go with the job file '%.100s'; put it on its lines",
                      fit_option, given->operands[0]);
    char *text;
    erffit_status status = text_load(&text, given->operands[0], message);
    if (status == ERFFIT_OK)
        status = jobs_from_text(list, text, message);
    if (status == ERFFIT_OK)
        status = jobs_validate(list, message);
    flint_free(text);
    return text_in_file(status, given->operands[0], message);
}

static erffit_status run(const arguments_t *given, erffit_message *message) {
    batch_plan_t plan;
    job_list_t list = {0};
    progress_report("checking the jobs", NAN);
    erffit_status status = read_plan(&plan, given, message);
    if (status == ERFFIT_OK)
        status = read_jobs(&list, given, message);
    if (status == ERFFIT_OK)
        status = batch_run(&list, &plan, message);
    jobs_clear(&list);
    return status;
}

const command_t batch_command = {
    .name = "batch",
    .summary = "many fits, on all cores, into a folder; it resumes where it stopped",
    .usage = "(JOBS | -n LIST [FIT OPTIONS]) --out DIR [OPTIONS]",
    .description =
        "Writes one JSON table for each job into DIR, and summary.csv. JOBS is a file, or\n"
        "- for standard input, with the options of a fit on each line and # comments.\n"
        "Every job is checked before any starts. Run again, the command does only what\n"
        "is missing or damaged. A job that fails does not stop the rest, and makes the\n"
        "exit status 1. After shards, a last run without --shard writes the summary.\n",
    .example = "erffit batch -n 1:32 --out tables\n"
               "erffit batch -n 2,4,8 --weights free --precision 128 --out tables\n"
               "erffit batch jobs.txt --out tables --shard 0/3\n",
    .options = {batch_options, JOB_OPTIONS},
    .most_operands = 1,
    .run = run,
};
