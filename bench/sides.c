/* What a side adds to the time of a fit of the target q in float, in one process. */
#include "bench/fits.h"

static const char *const lengths[] = {"4", "8", "16", "24", "32", "40", "48", "64"};

static void print_length(const char *terms) {
    static const char *const sides[] = {"both", "upper", "lower"};
    double both = 0;
    printf("| %s", terms);
    for (size_t i = 0; i < COUNT_OF(sides); i++) {
        const timed_fit_t fit = time_fit((const char *const[]){
            "target", "q", "terms", terms, "precision", "float", "side", sides[i], NULL});
        char error[NUMBER_TEXT_SIZE];
        both = i == 0 ? fit.seconds : both;
        printf(" | %.1f | %s", i == 0 ? 1e3 * both : fit.seconds / both,
               number_ceiling(error, fit.table->verdict.proved, 3));
        table_free(fit.table);
    }
    puts(" |");
}

int main(void) {
    puts(
        "| N | both sides: ms | error | upper: time / that | error | lower: time / that | error |\n"
        "| ---: | ---: | ---: | ---: | ---: | ---: | ---: |");
    for (size_t i = 0; i < COUNT_OF(lengths); i++)
        print_length(lengths[i]);
    flint_cleanup_master();
    return 0;
}
