/* POSIX has no way to count the cores that a process may use. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

#include "base/threads.h"

#include <locale.h>
#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>
#ifdef ERFFIT_HAS_XLOCALE
#include <xlocale.h>
#endif

#include "base/arb.h"

enum {
    MIB = 1 << 20,
    /* The main thread's on most systems. musl gives other threads 128 KiB, and macOS 512. */
    STACK_MIB = 8,
    /* The stack, the 128 MiB that glibc's malloc maps to place a thread's heap, and the longest
     * table. Less allows more threads under a limit, but a failed allocation ends the program. */
    MIB_PER_THREAD = 192,
    SPARE_FILES = 16,
    POLL_NANOSECONDS = 1000000
};

static size_t usable_cores(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

/* The positive number that an environment variable starts with, or `otherwise`. */
static size_t count_from(const char *variable, size_t otherwise) {
    const char *text = getenv(variable);
    const long count = text ? strtol(text, NULL, 10) : 0;
    return count > 0 ? (size_t)count : otherwise;
}

size_t threads_default(void) {
    return count_from("OMP_NUM_THREADS", usable_cores());
}

/* Cuts `threads` to the number that fit into a resource limit, but not below 1. */
static size_t within(size_t threads, int resource, rlim_t spare, rlim_t per_thread) {
    struct rlimit limit;
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY)
        return threads;
    const rlim_t room = limit.rlim_cur > spare ? (limit.rlim_cur - spare) / per_thread : 0;
    return room < threads ? FLINT_MAX((size_t)room, 1) : threads;
}

static size_t affordable(size_t threads) {
    const size_t most = count_from("OMP_THREAD_LIMIT", MAX_THREADS);
    threads = FLINT_MIN(threads, FLINT_MIN(most, MAX_THREADS));
    threads = within(threads, RLIMIT_AS, 0, (rlim_t)MIB_PER_THREAD * MIB);
    threads = within(threads, RLIMIT_DATA, 0, (rlim_t)MIB_PER_THREAD * MIB);
    return within(threads, RLIMIT_NOFILE, SPARE_FILES, 1); /* one file at a time */
}

typedef struct {
    const parts_t *parts;
    locale_t locale;                 /* the caller's */
    atomic_size_t next, done, ended; /* the last counts threads */
    atomic_int status;
} team_t;

static void stop(team_t *self, erffit_status status) {
    int running = ERFFIT_OK;
    atomic_compare_exchange_strong(&self->status, &running, (int)status);
}

static int has_stopped(void *context, const char *stage, double done) {
    (void)stage, (void)done;
    const team_t *self = context;
    return self->status != ERFFIT_OK;
}

/* The callback of the calling thread. */
static int report(void *context, const char *stage, double done) {
    team_t *self = context;
    const parts_t *parts = self->parts;
    if (monitor_cancels(parts->monitor, parts->stage, (double)self->done / (double)parts->count))
        stop(self, ERFFIT_CANCELLED);
    return has_stopped(self, stage, done);
}

static void work(team_t *self, erffit_progress callback) {
    const parts_t *parts = self->parts;
    const monitor_t monitor = {callback, self};
    for (size_t i; (i = self->next++) < parts->count && !callback(self, "", 0); self->done++)
        stop(self, parts->work(parts->context, i, &monitor));
}

static void *help(void *context) {
    team_t *self = context;
    uselocale(self->locale);
    work(self, has_stopped);
    flint_cleanup(); /* Arb's caches belong to the thread */
    self->ended++;
    return NULL;
}

erffit_status threads_share(const parts_t *parts, size_t *threads) {
    team_t team = {.parts = parts, .locale = uselocale((locale_t)0), .status = ERFFIT_OK};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, (size_t)STACK_MIB * MIB);
    pthread_t helpers[MAX_THREADS];
    const size_t wanted = affordable(FLINT_MIN(*threads, parts->count));
    size_t started = 0;
    while (started + 1 < wanted && pthread_create(helpers + started, &attributes, help, &team) == 0)
        started++;
    pthread_attr_destroy(&attributes);
    work(&team, report);
    while (parts->monitor && team.ended < started && !report(&team, "", 0))
        nanosleep(&(struct timespec){.tv_nsec = POLL_NANOSECONDS}, NULL);
    for (size_t i = 0; i < started; i++)
        pthread_join(helpers[i], NULL);
    *threads = started + 1;
    return (erffit_status)team.status;
}
