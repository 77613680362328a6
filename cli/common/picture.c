#include "cli/common/picture.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "cli/common/progress.h"
#include "study/plot/script.h"

enum { TEXT_COLUMNS = 80, TEXT_LINES = 28, LEAST_COLUMNS = 60, MOST_COLUMNS = 160 };
enum { REPORT_MILLISECONDS = 50 };

extern char **environ;

static erffit_status no_scratch_file(erffit_message *message) {
    return give_up(message, "cannot write a temporary file for gnuplot: %s", strerror(errno));
}

static FILE *scratch_file(void) {
    FILE *file = tmpfile();
    if (file)
        fcntl(fileno(file), F_SETFD, FD_CLOEXEC);
    return file;
}

/* Returns 0 or an errno. --default-settings keeps the user's ~/.gnuplot out of the picture. */
static int spawn(pid_t *child, const int files[3]) {
    char program[] = "gnuplot", flag[] = "--default-settings";
    char *const words[] = {program, flag, NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; i++)
        posix_spawn_file_actions_adddup2(&actions, files[i], i);
    signals_hold();
    const int cause = posix_spawnp(child, program, &actions, NULL, words, environ);
    signals_set_child(cause == 0 ? *child : 0);
    signals_release();
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

/* gnuplot's last line is the one that names the cause. */
static erffit_status complain(FILE *log, erffit_message *message) {
    char line[256], last[256] = "it gave no reason";
    rewind(log);
    while (fgets(line, sizeof line, log)) {
        const char *text = line + strspn(line, " \t\n");
        if (*text)
            snprintf(last, sizeof last, "%.*s", (int)strcspn(text, "\n"), text);
    }
    return give_up(message, "gnuplot failed: %s", last);
}

/* Copies the drawing to `target`, unless that is NULL, and waits for gnuplot to end. */
static erffit_status collect(pid_t child, int drawing, FILE *target, FILE *log,
                             erffit_message *message) {
    char block[BUFSIZ];
    ssize_t size = 1;
    while (size > 0 && !interrupted()) {
        if (target)
            progress_report("drawing", NAN);
        if (poll(&(struct pollfd){.fd = drawing, .events = POLLIN}, 1, REPORT_MILLISECONDS) <= 0)
            continue;
        size = read(drawing, block, sizeof block);
        if (target && size > 0)
            fwrite(block, 1, (size_t)size, target);
    }
    if (size != 0)
        kill(child, SIGKILL);
    int ending = 0;
    if (waitpid(child, &ending, 0) < 0) { /* a signal came */
        kill(child, SIGKILL);
        waitpid(child, &ending, 0);
    }
    signals_set_child(0);
    if (interrupted())
        return cancelled(message);
    return WIFEXITED(ending) && WEXITSTATUS(ending) == 0 ? ERFFIT_OK : complain(log, message);
}

/* The drawing comes through a pipe, since gnuplot would not report a full disk. */
static erffit_status run_gnuplot(FILE *script, FILE *target, FILE *log, erffit_message *message) {
    int ends[2];
    if (fflush(script) != 0 || ferror(script) || lseek(fileno(script), 0, SEEK_SET) != 0 ||
        pipe(ends) != 0)
        return no_scratch_file(message);
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    pid_t child;
    const int cause = spawn(&child, (int[]){fileno(script), ends[1], fileno(log)});
    close(ends[1]);
    erffit_status status;
    if (cause == 0)
        status = collect(child, ends[0], target, log, message);
    else
        status = give_up(message,
                         "cannot run gnuplot, which draws the pictures: %s; install it with "
                         "'apt install gnuplot-nox' or from gnuplot.info",
                         strerror(cause));
    close(ends[0]);
    fseek(script, 0, SEEK_END);
    return status;
}

/* Runs the script as far as it is written. */
static erffit_status render(FILE *script, FILE *target, erffit_message *message) {
    FILE *log = scratch_file();
    if (!log)
        return no_scratch_file(message);
    const erffit_status status = run_gnuplot(script, target, log, message);
    fclose(log);
    return status;
}

static int text_columns(void) {
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
        return TEXT_COLUMNS;
    return FLINT_MAX(LEAST_COLUMNS, FLINT_MIN(size.ws_col, MOST_COLUMNS));
}

static erffit_status open_drawing(picture_t *self, const char *name, erffit_message *message) {
    *self = (picture_t){.script = scratch_file()};
    if (!self->script)
        return no_scratch_file(message);
    erffit_status status = ERFFIT_OK;
    if (!name)
        script_begin_text(self->script, text_columns() - 1, TEXT_LINES);
    else if (!script_begin_image(self->script, file_extension(name)))
        status = refuse(message,
                        "cannot tell the kind of picture from '%.200s'; end the name in "
                        ".svg, .png or .pdf, or in .csv for its numbers",
                        name);
    if (status == ERFFIT_OK)
        status = render(self->script, NULL, message);
    if (status == ERFFIT_OK)
        status = output_open(&self->out, name, message);
    if (status != ERFFIT_OK)
        fclose(self->script);
    return status;
}

erffit_status picture_open_or_csv(picture_t *self, const char *name, erffit_message *message) {
    if (!name || strcasecmp(file_extension(name), "csv") != 0)
        return open_drawing(self, name, message);
    *self = (picture_t){0};
    const erffit_status status = output_open(&self->out, name, message);
    self->csv = self->out.stream;
    return status;
}

erffit_status picture_close(picture_t *self, erffit_status status, erffit_message *message) {
    if (status == ERFFIT_OK && self->script)
        status = render(self->script, self->out.stream, message);
    if (self->script)
        fclose(self->script);
    return output_close(&self->out, status, message);
}
