/* The judge of scripts/every-float: it reads the bounds that a header states, and holds each
 * against the worst that every_float_sweep.c finds. */
#include <float.h>
#include <math.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "scripts/every_float_sweep.h"

enum { MOST_FUNCTIONS = 13, MOST_TEXT = 1 << 22 };

#define ALLOWED_STEP (4 * FLT_EPSILON)
#define ALLOWED_RELATIVE_STEP 2e-5

static char text[MOST_TEXT]; /* the header, with each comment on one line */
static sweep_t sweeps[MOST_FUNCTIONS];
static int count;
static atomic_int next_sweep;

typedef struct {
    measure_t measure;
    double bound;
} claim_t;

static void read_header(void) {
    const size_t size = fread(text, 1, sizeof text - 1, stdin);
    char *to = text;
    for (const char *from = text; from < text + size; from++) {
        from += strncmp(from, "\n * ", 4) == 0 ? 3 : 0;
        *to++ = *from;
    }
    *to = '\0';
}

/* What the comment of that function states. It also sets the range. */
static claim_t claim_of(sweep_t *self) {
    char start[32], comment[2048] = "";
    snprintf(start, sizeof start, "\n/* %s(x): ", self->forms[0]->name);
    const char *found = strstr(text, start);
    if (found)
        sscanf(found + 1, "%2047[^\n]", comment);
    char *bound = strstr(comment, ": at most "), *end;
    if (!bound) {
        fprintf(stderr, "every-float: the header states no bound for %s\n", self->forms[0]->name);
        exit(1);
    }
    claim_t claim = {.bound = strtod(bound + strlen(": at most "), &end)};
    const char *from = strstr(end, "proved for "), *to = strstr(end, " <= |t| <= ");
    self->range[0] = from && to ? strtod(from + strlen("proved for "), NULL) : 0;
    self->range[1] = from && to ? strtod(to + strlen(" <= |t| <= "), NULL) : INFINITY;
    claim.measure = strncmp(end, " ulp", 4) == 0        ? ULP
                    : strstr(comment, "Absolute error") ? ABSOLUTE
                                                        : RELATIVE;
    return claim;
}

static void *work(void *unused) {
    for (int i; (i = next_sweep++) < count;)
        sweep(sweeps + i);
    return unused;
}

static void run_sweeps(void) {
    pthread_t threads[MOST_FUNCTIONS];
    int started = 0;
    while (started < count - 1 && started < sysconf(_SC_NPROCESSORS_ONLN) - 1 &&
           pthread_create(threads + started, NULL, work, NULL) == 0)
        started++;
    work(NULL);
    while (started > 0)
        pthread_join(threads[--started], NULL);
}

static double worst_of(const sweep_t *self, measure_t measure) {
    return fmax(self->worst[0].errors[measure], self->worst[1].errors[measure]);
}

/* NULL if all is well. An absolute bound of up to 4 ulp of 1 is never too wide. */
static const char *objection(claim_t claim, double worst) {
    const double widest = fmax(2 * worst, claim.measure == ABSOLUTE ? 4 * FLT_EPSILON : 0);
    return worst > claim.bound ? "FALSE" : claim.bound > widest ? "TOO WIDE" : NULL;
}

static bool report_function(const sweep_t *self, claim_t claim) {
    static const char *const measures[] = {"absolute", "relative", "ulp"};
    const worst_t *worst = self->worst;
    const double step = fmax(worst[0].step, worst[1].step);
    const double relative_step = fmax(worst[0].relative_step, worst[1].relative_step);
    const char *fault = objection(claim, worst_of(self, claim.measure));
    if (step > ALLOWED_STEP || (claim.measure != ABSOLUTE && relative_step > ALLOWED_RELATIVE_STEP))
        fault = "A STEP IS TOO LARGE";
    if (self->forms_differ && !is_fast_math)
        fault = "THE SCALAR AND THE ARRAY FORM DIFFER";
    printf("| `%s` | %s | %.4g | %.4g | %.4g | %.2f | %s |\n", self->forms[0]->name,
           measures[claim.measure], claim.bound, worst[0].errors[claim.measure],
           worst[1].errors[claim.measure], step / FLT_EPSILON, fault ? fault : "it holds");
    return !fault;
}

/* A constant of the header, if it has it, bounds all the functions, or all but p and erf. */
static bool report_constant(const char *name, measure_t measure, bool omits_odd) {
    char start[48];
    snprintf(start, sizeof start, "#define %s ", name);
    const char *found = strstr(text, start);
    if (!found)
        return true;
    double worst = 0;
    for (const sweep_t *at = sweeps; at < sweeps + count; at++)
        if (!omits_odd ||
            (strcmp(at->forms[0]->name, "p") != 0 && strcmp(at->forms[0]->name, "erf") != 0))
            worst = fmax(worst, worst_of(at, measure));
    const claim_t claim = {measure, strtod(found + strlen(start), NULL)};
    const char *fault = objection(claim, worst);
    printf("`%s` is %.4g, and the worst error %.4g: %s.\n", name, claim.bound, worst,
           fault ? fault : "it holds");
    return !fault;
}

/* Its argument is the stride, and its input the header. */
int main(int argc, char **argv) {
    if (argc != 2)
        return 2;
    claim_t claims[MOST_FUNCTIONS] = {0};
    read_header();
    for (; fused_forms[count].name; count++) {
        sweeps[count] = (sweep_t){.forms = {fused_forms + count, unfused_forms + count},
                                  .stride = (uint32_t)strtoul(argv[1], NULL, 10)};
        claims[count] = claim_of(sweeps + count);
    }
    run_sweeps();
    puts("| function | measure | bound | worst with FMA | without | step back, ulp of 1 | |\n"
         "| --- | --- | ---: | ---: | ---: | ---: | --- |");
    bool holds = true;
    for (int i = 0; i < count; i++)
        holds &= report_function(sweeps + i, claims[i]);
    putchar('\n');
    holds &= report_constant("GAUSS_MAX_ULP", ULP, false);
    holds &= report_constant("GAUSS_MAX_REL_ERROR", RELATIVE, false);
    holds &= report_constant("GAUSS_MAX_TAIL_ERROR", RELATIVE, true);
    holds &= report_constant("GAUSS_MAX_ERROR", ABSOLUTE, false);
    return holds ? 0 : 1;
}
