/* The throughput of exported headers and of other codes, with each one's error. */
#include <stdio.h>
#include <string.h>

#include "bench/throughput/loaded.h"
#include "bench/throughput/measure.h"

extern const contender_t ours_avx2[], ours_avx512[], ours_native[], ours_plain[], defaults_avx2[],
    defaults_avx512[], defaults_native[], defaults_plain[], others_avx2[], others_avx512[],
    loops_cc[], loops_clang[];

static const size_t short_lengths[] = {8, 65};

/* A peer of NULL is the usual one for the function. `wanted` is 0 for a row that only informs. */
static const struct {
    const char *ours, *peer;
    error_kind_t measure;
    double wanted;
} targets[] = {
    {"float `erf`", NULL, ERROR_ULP, 1.2},
    {"double `erf`", NULL, ERROR_ULP, 0.95},
    {"float `gelu`", NULL, ERROR_ULP, 0.8},
    {"double `cdf`", "`gsl_cdf_ugaussian_P`", ERROR_ULP, 4},
    {"float `quantile`", NULL, ERROR_ULP, 10},
    {"double `quantile`", NULL, ERROR_ULP, 3},
    {"double `logcdf`", NULL, ERROR_ULP, 2.5},
    {"float `erf_array`, 2e-7", NULL, ERROR_ABSOLUTE, 1.4},
    {"float `erf_array`, 2e-7", "Eigen's rational function", ERROR_ABSOLUTE, 0},
    {"float `erf_array`, 2e-5", NULL, ERROR_ABSOLUTE, 1.7},
    {"float `gelu_array`, tail 1e-4 on 0:12", NULL, ERROR_RELATIVE, 1.6},
    {"double `erf_array`, 1e-7", NULL, ERROR_ABSOLUTE, 1.9},
    {"double `erf_array`, 1e-10", NULL, ERROR_ABSOLUTE, 1.5},
    {"double `cdf_array`, tail 1e-13 on 0:37", NULL, ERROR_RELATIVE, 0.9},
    {"float `w[i] * erf(in[i])`, 2e-7, gcc", "the same with `erff`, gcc", ERROR_ABSOLUTE, 8},
    {"float `w[i] * erf(in[i])`, 2e-7, clang", "the same with `erff`, clang", ERROR_ABSOLUTE, 8},
    {"float `erf_avx2` in a loop, 2e-7, gcc", NULL, ERROR_ABSOLUTE, 0},
};

static void add_runs(results_t *all, const contender_t *list, build_t build, size_t length) {
    for (; list->name && all->count < MAX_RUNS; list++)
        all->runs[all->count++] = (run_t){list, build, length, INFINITY, {0}};
}

static bool are_alike(const contender_t *a, const contender_t *b) {
    return strcmp(a->function, b->function) == 0 && !a->on_floats == !b->on_floats;
}

/* The run of that name, for the function and type of `like` unless that is NULL. NULL if there is
 * none. */
static const run_t *find_run(const results_t *all, const char *name, const contender_t *like,
                             build_t build, size_t length) {
    for (const run_t *run = all->runs; run < all->runs + all->count; run++)
        if (run->build == build && run->length == length && strcmp(run->who->name, name) == 0 &&
            (!like || are_alike(run->who, like)))
            return run;
    return NULL;
}

static const run_t *in_cache(const results_t *all, const contender_t *who, build_t build) {
    return find_run(all, who->name, who, build, IN_CACHE);
}

static const contender_t *usual_peer(const contender_t *who) {
    const contender_t *peer = others_avx2;
    while (!are_alike(peer, who))
        peer++;
    return peer;
}

static void print_ratio(const run_t *above, const run_t *below) {
    if (above && below)
        printf(" %.*f |", above->time < 10 * below->time ? 2 : 1, above->time / below->time);
    else
        fputs(" |", stdout);
}

static void print_error(const run_t *run, error_kind_t kind, const char *unit) {
    if (!run)
        fputs(" |", stdout);
    else if (kind == ERROR_ULP && run->errors[kind] < 1e4)
        printf(" %.*f%s |", run->errors[kind] < 100, run->errors[kind], unit);
    else
        printf(" %.1e%s |", run->errors[kind], unit);
}

static void print_targets(const results_t *all) {
    puts("| ours | error | against | its error | wanted | times as fast, AVX2 | AVX-512 |\n"
         "| --- | ---: | --- | ---: | ---: | ---: | ---: |");
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        const run_t *own = find_run(all, targets[i].ours, NULL, AVX2, IN_CACHE);
        if (!own)
            continue; /* that compiler is missing */
        const char *name = targets[i].peer ? targets[i].peer : usual_peer(own->who)->name;
        const run_t *peer = find_run(all, name, own->who, AVX2, IN_CACHE);
        printf("| %s |", own->who->name);
        const char *unit = targets[i].measure == ERROR_ULP ? " ulp" : "";
        print_error(own, targets[i].measure, unit);
        printf(" %s |", name);
        print_error(peer, targets[i].measure, unit);
        const bool is_missed = peer->time < targets[i].wanted * own->time;
        if (targets[i].wanted > 0)
            printf(" %g%s", targets[i].wanted, is_missed ? ", missed" : "");
        fputs(" |", stdout);
        print_ratio(peer, own);
        print_ratio(in_cache(all, peer->who, AVX512), in_cache(all, own->who, AVX512));
        putchar('\n');
    }
}

static void print_defaults(const results_t *all) {
    puts("\n| the default export | ns | error, ulp | against | its error | times as fast | MKL's "
         "error | times MKL | "
         "`-O2` over native |\n| --- | ---: | ---: | --- | ---: | ---: | ---: | ---: | ---: |");
    for (const contender_t *who = defaults_avx2; who->name; who++) {
        const run_t *own = in_cache(all, who, AVX2), *peer = in_cache(all, usual_peer(who), AVX2);
        const run_t *mkl = find_run(all, "MKL", who, AVX2, IN_CACHE);
        printf("| %s | %.2f |", who->name, own->time);
        print_error(own, ERROR_ULP, "");
        printf(" %s |", peer->who->name);
        print_error(peer, ERROR_ULP, "");
        print_ratio(peer, own);
        print_error(mkl, ERROR_ULP, "");
        print_ratio(mkl, own);
        print_ratio(in_cache(all, who, PLAIN), in_cache(all, who, NATIVE));
        putchar('\n');
    }
}

static void print_ways_of_calling(const results_t *all) {
    puts("\n| time for a value | ns | out of cache | over 6f1e61d's, AVX2 | AVX-512 | `-O2` over "
         "native | 8 values over 1,024 | 65 over 1,024 |\n"
         "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |\n"
         "| wanted, at most | | | 1.1 | 1.1 | 1.15, for arrays | 3, in float | 1.5, in float |");
    for (const contender_t *who = ours_avx2; who->name; who++) {
        const run_t *own = in_cache(all, who, AVX2);
        printf("| %s | %.2f | %.2f |", who->name, own->time,
               find_run(all, who->name, who, AVX2, OUT_OF_CACHE)->time);
        print_ratio(own, in_cache(all, who, RELEASE_AVX2));
        print_ratio(in_cache(all, who, AVX512), in_cache(all, who, RELEASE_AVX512));
        print_ratio(in_cache(all, who, PLAIN), in_cache(all, who, NATIVE));
        for (size_t i = 0; i < COUNT_OF(short_lengths); i++)
            print_ratio(find_run(all, who->name, who, AVX2, short_lengths[i]), own);
        putchar('\n');
    }
}

/* Every peer that computes erf or p. */
static void print_peers(const results_t *all) {
    puts("\n| other code | absolute error | ns |\n| --- | ---: | ---: |");
    for (const contender_t *who = others_avx2; who->name; who++) {
        const bool is_p = strcmp(who->function, "p") == 0 && who != usual_peer(who);
        const run_t *run = in_cache(all, who, AVX2);
        if (is_p || strcmp(who->function, "erf") == 0)
            printf("| %s, %s | %.1e | %.2f |\n", who->name, who->on_floats ? "float" : "double",
                   run->errors[ERROR_ABSOLUTE], run->time);
    }
}

int main(void) {
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) {
        puts("This benchmark needs AVX2 and FMA.");
        return 0;
    }
    static results_t all;
    const struct {
        const contender_t *list;
        build_t build;
    } lists[] = {
        {ours_avx2, AVX2},         {defaults_avx2, AVX2},
        {others_avx2, AVX2},       {loops_cc, AVX2},
#ifdef HAS_CLANG
        {loops_clang, AVX2},
#endif
        {mkl_contenders(), AVX2},  {ours_native, NATIVE},
        {defaults_native, NATIVE}, {ours_plain, PLAIN},
        {defaults_plain, PLAIN},   {release_contenders("./release_avx2.so"), RELEASE_AVX2},
        {ours_avx512, AVX512},     {defaults_avx512, AVX512},
        {others_avx512, AVX512},   {release_contenders("./release_avx512.so"), RELEASE_AVX512},
    };
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        if (__builtin_cpu_supports("avx512f") ||
            (lists[i].build != AVX512 && lists[i].build != RELEASE_AVX512))
            add_runs(&all, lists[i].list, lists[i].build, IN_CACHE);
    for (size_t i = 0; i < COUNT_OF(short_lengths); i++)
        add_runs(&all, ours_avx2, AVX2, short_lengths[i]);
    add_runs(&all, ours_avx2, AVX2, OUT_OF_CACHE);
    measure_runs(&all);
    print_targets(&all);
    print_defaults(&all);
    print_ways_of_calling(&all);
    print_peers(&all);
    puts("\nAn empty cell was not measured. Some need AVX-512, MKL, or 6f1e61d in git's history.");
    return 0;
}
