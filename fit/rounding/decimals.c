#include "fit/rounding/decimals.h"

#include <float.h>

#include "base/number.h"
#include "fit/proof/proof.h"
#include "fit/proof/side.h"
#include "fit/rounding/origin.h"
#include "fit/rounding/rounding.h"
#include "model/storage.h"

/* The fraction by which decimals in full may raise the error. */
#define TOLERATED_LOSS 1e-3

/* The source's coefficients, to be rounded to decimals. A side that it does not keep is dropped. */
static table_t *unrounded(const table_t *source, slong digits, bool is_exact_at_zero) {
    table_t *self = table_copy(source);
    storage_use_digits(&self->problem, digits);
    self->problem.exact_at_zero = source->problem.exact_at_zero && is_exact_at_zero;
    self->problem.side = source->verdict.keeps_side ? source->problem.side : SIDE_BOTH;
    self->claim = NO_CLAIM;
    return self;
}

/* Gives *table the source's conditions again, or drops it after a failure. */
static erffit_status finish(table_t **table, const table_t *source, erffit_status status,
                            const monitor_t *monitor, erffit_message *message) {
    if (status == ERFFIT_OK) {
        (*table)->problem.exact_at_zero = source->problem.exact_at_zero;
        (*table)->problem.side = source->problem.side;
        table_sort(*table);
    }
    if (status == ERFFIT_OK && !source->verdict.keeps_side)
        status = prove_side(*table, monitor, message);
    if (status != ERFFIT_OK) {
        table_free(*table);
        *table = NULL;
    }
    return status;
}

static int conditions_missed(const table_t *table) {
    return 2 * !table->verdict.keeps_side +
           (table->problem.exact_at_zero && table_origin_error(table) != 0);
}

/* Keeps in *best the table that misses fewer conditions, or else has the smaller error, and frees
 * the other, which may be NULL. */
static void keep_better(table_t **best, table_t *other) {
    if (!other)
        return;
    const int more = conditions_missed(other) - conditions_missed(*best);
    const bool wins = more < 0 || (more == 0 && other->verdict.proved < (*best)->verdict.proved);
    table_free(wins ? *best : other);
    *best = wins ? other : *best;
}

static erffit_status round_to_nearest(table_t **out, const table_t *exact, const monitor_t *monitor,
                                      erffit_message *message) {
    *out = table_copy(exact);
    table_round(*out);
    if (exact->problem.exact_at_zero && table_origin_error(*out) != 0) {
        _arb_vec_set((*out)->w, exact->w, exact->problem.terms);
        round_weights_to_sum(*out);
    }
    return prove_table(*out, monitor, message);
}

/* Nothing is claimed of the intervals, so both searches are tried: the one within them is the
 * better for few digits, and the one without them for many. */
erffit_status decimals_round(table_t **out, const table_t *source, slong digits,
                             const monitor_t *monitor, erffit_message *message) {
    table_t *exact = unrounded(source, digits, table_meets_origin(source));
    const bool is_inside = source->problem.weights != WEIGHTS_FREE && table_in_intervals(source);
    erffit_status status = round_to_nearest(out, exact, monitor, message);
    for (int confined = 0; confined <= is_inside && status == ERFFIT_OK; confined++) {
        table_t *other;
        status =
            round_table(&other, exact, source->verdict.max, INFINITY, confined, monitor, message);
        keep_better(out, other);
    }
    table_free(exact);
    return finish(out, source, status, monitor, message);
}

/* The bits that a reader takes the decimals in. */
static slong reading_bits(const problem_t *problem) {
    return problem->precision == FLOAT_BITS ? FLOAT_BITS
                                            : FLINT_MAX(problem->precision, DOUBLE_BITS);
}

static bool reads_as(const arb_t decimal, const arb_t stored, slong bits) {
    LOCAL(arb, read);
    number_round(read, decimal, bits, ARF_RND_NEAR);
    return arb_equal(read, stored);
}

static bool reads_back(const table_t *decimal, const table_t *source, slong bits) {
    for (slong n = 0; n < source->problem.terms; n++)
        if (!reads_as(decimal->k + n, source->k + n, bits) ||
            !reads_as(decimal->w + n, source->w + n, bits))
            return false;
    return true;
}

/* Replaces x by the shortest decimal that reads back as it. problem.digits are always enough. */
static void shorten(arb_t x, const problem_t *problem, slong bits) {
    LOCAL(arb, decimal);
    problem_t shorter = *problem;
    shorter.digits = bits == FLOAT_BITS ? FLT_DIG : bits == DOUBLE_BITS ? DBL_DIG : problem->digits;
    do
        storage_round(decimal, x, &shorter, ARF_RND_NEAR);
    while (!reads_as(decimal, x, bits) && ++shorter.digits <= problem->digits);
    arb_swap(x, decimal);
}

static erffit_status round_to_shortest(table_t **out, const table_t *exact, slong bits,
                                       const monitor_t *monitor, erffit_message *message) {
    *out = table_copy(exact);
    for (slong n = 0; n < exact->problem.terms; n++) {
        shorten((*out)->k + n, &exact->problem, bits);
        shorten((*out)->w + n, &exact->problem, bits);
    }
    return prove_table(*out, monitor, message);
}

/* About how many digits the decimals lack; 0 if they will do. */
static slong digits_lacking(const table_t *decimal, const table_t *source, slong bits) {
    const double loss = decimal->verdict.proved / source->verdict.proved - 1;
    if (loss > TOLERATED_LOSS)
        return (slong)fmin(ceil(log10(loss / TOLERATED_LOSS)), (double)decimal->problem.digits);
    return conditions_missed(decimal) > 0 || !reads_back(decimal, source, bits);
}

/* It ends at the latest when the decimals are the stored numbers themselves. */
erffit_status decimals_in_full(table_t **out, const table_t *source, const monitor_t *monitor,
                               erffit_message *message) {
    const slong bits = reading_bits(&source->problem);
    const slong least = 1 + (slong)ceil((double)bits * M_LN2 / M_LN10);
    table_t *exact = unrounded(source, least, table_origin_error(source) == 0);
    problem_t *problem = &exact->problem;
    erffit_status status = round_to_shortest(out, exact, bits, monitor, message);
    while (status == ERFFIT_OK && !reads_back(*out, source, ARF_PREC_EXACT)) {
        const slong lacking = digits_lacking(*out, source, bits);
        if (lacking == 0)
            break;
        storage_use_digits(problem,
                           problem->digits + FLINT_MAX(lacking, (problem->digits - least) / 2));
        table_free(*out);
        status = round_to_nearest(out, exact, monitor, message);
        if (status == ERFFIT_OK && !(*out)->verdict.keeps_side &&
            !reads_back(*out, source, ARF_PREC_EXACT)) {
            table_free(*out);
            status = round_plainly(out, exact, source->verdict.max, false, monitor, message);
        }
    }
    table_free(exact);
    return finish(out, source, status, monitor, message);
}
