#include "cli/common/progress.h"

#include <math.h>
#include <pthread.h>
#include <signal.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "base/arb.h"
#include "base/buffer.h"

#define QUIET_SECONDS 0.5
/* With less processor time than this between two redraws, the program is taken to be waiting. */
#define BUSY_SECONDS 0.001

enum { REDRAW_NANOSECONDS = 100000000 };

static struct {
    pthread_mutex_t lock;
    char stage[64];
    double done, start;
    bool is_wanted, is_fresh, is_shown;
} line = {.lock = PTHREAD_MUTEX_INITIALIZER};

static enum { NOT_STARTED, DRAWING, NO_TERMINAL } drawer;
static buffer_t held_warnings; /* whole lines */

static double seconds_on(clockid_t which) {
    struct timespec clock;
    clock_gettime(which, &clock);
    return (double)clock.tv_sec + 1e-9 * (double)clock.tv_nsec;
}

double clock_seconds(void) {
    return seconds_on(CLOCK_MONOTONIC);
}

static bool is_in_background(void) {
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    return foreground > 0 && foreground != getpgrp();
}

static void erase_line(void) {
    if (line.is_shown)
        fputs("\r\033[K", stderr);
    line.is_shown = false;
}

static void draw_line(double seconds) {
    char percent[16] = "";
    if (!isnan(line.done))
        snprintf(percent, sizeof percent, ": %.0f%%", 100 * line.done);
    fprintf(stderr, "\r%s%s (%.1f s)\033[K", line.stage, percent, seconds);
    line.is_shown = true;
}

static void *keep_drawing(void *unused) {
    for (;;) {
        const double before = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
        nanosleep(&(struct timespec){.tv_nsec = REDRAW_NANOSECONDS}, NULL);
        const bool is_busy = seconds_on(CLOCK_PROCESS_CPUTIME_ID) - before > BUSY_SECONDS;
        pthread_mutex_lock(&line.lock);
        const double seconds = clock_seconds() - line.start;
        if (line.is_wanted && (is_busy || line.is_fresh) && seconds >= QUIET_SECONDS &&
            !is_in_background())
            draw_line(seconds);
        else
            erase_line();
        line.is_fresh = false;
        pthread_mutex_unlock(&line.lock);
    }
    return unused;
}

/* The thread blocks every signal, so that a signal still ends a read in the main thread. */
static bool start_drawing(void) {
    line.start = clock_seconds();
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_t thread;
    const bool started = pthread_create(&thread, NULL, keep_drawing, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started && pthread_detach(thread) == 0;
}

void progress_report(const char *stage, double done) {
    if (drawer == NOT_STARTED)
        drawer = isatty(STDERR_FILENO) && start_drawing() ? DRAWING : NO_TERMINAL;
    if (drawer != DRAWING)
        return;
    pthread_mutex_lock(&line.lock);
    if (strcmp(line.stage, stage) != 0)
        snprintf(line.stage, sizeof line.stage, "%s", stage);
    line.done = done;
    line.is_wanted = line.is_fresh = true;
    pthread_mutex_unlock(&line.lock);
}

void progress_erase(void) {
    pthread_mutex_lock(&line.lock);
    line.is_wanted = false;
    erase_line();
    pthread_mutex_unlock(&line.lock);
}

void progress_make_room(FILE *stream) {
    if (drawer == DRAWING && isatty(fileno(stream)))
        progress_erase();
}

static int show_progress(void *context, const char *stage, double done) {
    (void)context;
    print_held_warning();
    progress_report(stage, done);
    return interrupted();
}

const monitor_t terminal_monitor = {show_progress, NULL};

void print_warning(erffit_message *message) {
    if (!message->text[0])
        return;
    pthread_mutex_lock(&line.lock);
    erase_line();
    fprintf(stderr, "erffit: warning: %s\n", message->text);
    pthread_mutex_unlock(&line.lock);
    message->text[0] = '\0';
}

void hold_warning_about(const char *name, erffit_message *message) {
    erffit_message about = {{0}};
    if (name)
        message_set(&about, "%.200s: ", name);
    if (message->text[0] &&
        !(held_warnings.text && !name && strstr(held_warnings.text, message->text)))
        buffer_add(&held_warnings, "erffit: warning: %s%s\n", about.text, message->text);
    message->text[0] = '\0';
}

void hold_warning(erffit_message *message) {
    hold_warning_about(NULL, message);
}

void print_held_warning(void) {
    pthread_mutex_lock(&line.lock);
    if (held_warnings.text) {
        erase_line();
        fputs(held_warnings.text, stderr);
    }
    flint_free(held_warnings.text);
    held_warnings = (buffer_t){0};
    pthread_mutex_unlock(&line.lock);
}
