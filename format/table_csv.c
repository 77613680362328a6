/* A table in CSV.
 *
 * Every row repeats the problem and the stated error, so that sorting the rows loses nothing.
 * Spreadsheets cut numbers to 15 digits or fewer but leave text alone, so each coefficient is
 * there a second time, in hexadecimal. */
#include "format/forms.h"

#include <mpfr.h>

#include "model/number.h"

static const char *const exact_names[] = {[ROLE_K] = "k_exact", [ROLE_W] = "w_exact"};
static const char *const field_names[FIELD_COUNT] = {
    [FIELD_VERSION] = "table_version",
    [FIELD_WEIGHTS] = "weights_kind",
    [FIELD_ERROR] = "error_measure",
    [FIELD_FROM] = "range_from",
    [FIELD_TO] = "range_to",
    [FIELD_SIDE] = "side",
    [FIELD_PRECISION] = "precision_bits",
    [FIELD_STATUS] = "fit_status",
    [FIELD_MAX] = "max_error",
    [FIELD_PROVED] = "proved_error",
    [FIELD_OPTIMUM] = "optimum_at_least",
};

static void put_decimal(FILE *stream, const arb_t x, slong bits) {
    char *text = coefficient_text(x, bits);
    fprintf(stream, ",%s", text);
    flint_free(text);
}

static void put_exact(FILE *stream, const arb_t x) {
    char text[MAX_BITS / 4 + NUMBER_TEXT_SIZE];
    mpfr_t exact;
    mpfr_init2(exact, MAX_BITS);
    arf_get_mpfr(exact, arb_midref(x), MPFR_RNDN);
    mpfr_snprintf(text, sizeof text, "%Ra", exact);
    fprintf(stream, ",%s", text);
    mpfr_clear(exact);
}

void table_write_csv(FILE *stream, const table *self) {
    const problem *task = &self->problem;
    const verdict *known = &self->verdict;
    char text[5][NUMBER_TEXT_SIZE], fields[FIELD_COUNT * NUMBER_TEXT_SIZE];
    snprintf(fields, sizeof fields, "%d,%s,%s,%s,%s,%s,%ld,%s,%s,%s,%s", TABLE_VERSION,
             weights_name(task->weights), task->error->name, number_shortest(text[0], task->from),
             number_shortest(text[1], task->to), side_name(task->side), task->precision,
             grade_name(known->grade), number_shortest(text[2], known->max),
             number_above(text[3], known->proved),
             isnan(known->optimum_at_least) ? "" : number_below(text[4], known->optimum_at_least));

    fputs("n,k,w,lower,upper,place", stream);
    for (field which = 0; which < FIELD_COUNT; which++)
        fprintf(stream, ",%s", field_names[which]);
    fprintf(stream, ",%s,%s\n", exact_names[ROLE_K], exact_names[ROLE_W]);

    interval *intervals = table_intervals(self);
    for (slong n = 0; n < task->terms; n++) {
        fprintf(stream, "%ld", n + 1);
        put_decimal(stream, self->k + n, task->precision);
        put_decimal(stream, self->w + n, task->precision);
        fprintf(stream, ",%s,%s,%s,%s", number_shortest(text[0], intervals[n].lower),
                number_shortest(text[1], intervals[n].upper), place_name(intervals[n].place),
                fields);
        put_exact(stream, self->k + n);
        put_exact(stream, self->w + n);
        fputc('\n', stream);
    }
    flint_free(intervals);
}
