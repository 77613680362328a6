#include "bench/process.h"

#include <fcntl.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/timing.h"

static double seconds_of(struct timeval time) {
    return (double)time.tv_sec + 1e-6 * (double)time.tv_usec;
}

cost_t process_cost(const char *const *words) {
    return process_cost_of(getenv("ERFFIT"), words, "/dev/null", 0, false);
}

cost_t process_cost_of(const char *program, const char *const *words, const char *input, int limit,
                       bool may_refuse) {
    const double start = wall_seconds();
    const pid_t child = program ? fork() : -1;
    if (child == 0) {
        const int nowhere = open("/dev/null", O_WRONLY), source = open(input, O_RDONLY);
        if (limit > 0) { /* SIGXCPU then ends it, without a core file */
            setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
            setrlimit(RLIMIT_CPU, &(struct rlimit){(rlim_t)limit, (rlim_t)limit + 1});
        }
        if (nowhere >= 0 && source >= 0 && dup2(source, STDIN_FILENO) >= 0 &&
            dup2(nowhere, STDOUT_FILENO) >= 0 && dup2(nowhere, STDERR_FILENO) >= 0)
            execv(program, (char *const *)words);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    const bool has_ended = child > 0 && wait4(child, &status, 0, &usage) == child;
    if (has_ended && WIFSIGNALED(status) && WTERMSIG(status) == SIGXCPU)
        return (cost_t){INFINITY, INFINITY, NAN};
    const bool has_refused = may_refuse && WIFEXITED(status) && WEXITSTATUS(status) == 1;
    if (!has_ended || (status != 0 && !has_refused)) {
        fprintf(stderr, "'%s %s %s' failed\n", program ? program : "$ERFFIT", words[1], words[2]);
        exit(1);
    }
    return (cost_t){wall_seconds() - start, seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                    (double)usage.ru_maxrss / 1024};
}
