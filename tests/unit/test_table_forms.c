/* Seeded tables of every kind come back from every form as they went in. */
#include "tests/unit/support.h"

#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"
#include "format/table/table.h"
#include "model/partition.h"

enum { ROUNDS = 300 };

static slong below(flint_rand_t random, slong limit) {
    return (slong)n_randint(random, (ulong)limit);
}

static double uniform(flint_rand_t random) {
    return ldexp((double)below(random, (slong)1 << 53), -53);
}

static problem_t random_problem(flint_rand_t random) {
    static const slong precisions[] = {MIN_BITS, 11, FLOAT_BITS, 53, 53, 54, 113, MAX_BITS};
    problem_t problem = {.target = problem_default().target,
                         .terms = 1 + below(random, 20),
                         .weights = (weights_kind_t)below(random, (slong)weights_names.count),
                         .measure = measures + below(random, 4),
                         .from = below(random, 2) ? 0 : 3 * uniform(random),
                         .side = (side_kind_t)(below(random, 3) - 1),
                         .precision = precisions[below(random, COUNT_OF(precisions))]};
    problem.to =
        measure_needs_end(problem.measure) || below(random, 2) ? 4 + uniform(random) : INFINITY;
    return problem;
}

/* Its figures are made up: the forms carry them, and do not judge them. */
static table_t *random_table(flint_rand_t random) {
    const problem_t problem = random_problem(random);
    arb_ptr k = _arb_vec_init(problem.terms), w = _arb_vec_init(problem.terms);
    for (slong n = 0; n < problem.terms; n++) {
        arb_set_d(k + n,
                  below(random, 9) ? 1 + uniform(random) : pow(1e6, 2 * uniform(random) - 1));
        arb_sqrt(k + n, k + n, NUMBER_BITS);
        arb_set_d(w + n, problem.weights == WEIGHTS_EQUAL ? 1 : pow(1e-6, uniform(random)));
    }
    partition_normalize(w, w, problem.terms, NUMBER_BITS);
    table_t *made;
    assert_int_equal(table_from_terms(&made, &problem, k, w, 0, NULL), ERFFIT_OK);
    _arb_vec_clear(k, problem.terms);
    _arb_vec_clear(w, problem.terms);
    const double error = pow(1e-300, uniform(random));
    made->verdict = (verdict_t){.is_proved = true,
                                .max = error,
                                .proved = error * 1.00001,
                                .keeps_side = true,
                                .optimum_at_least = below(random, 2) ? error / 1.5 : NAN,
                                .grade = (grade_t)below(random, GRADE_OPTIMAL + 1)};
    made->origin.command = text_copy("erffit \"fit\", k = 1.25");
    return made;
}

static table_t *through(const table_t *source, output_format_t format) {
    char *text;
    size_t size;
    FILE *stream = open_memstream(&text, &size);
    table_write(stream, source, format);
    fclose(stream);
    table_t *read;
    erffit_message message = {{0}};
    if (table_parse(&read, NULL, text, size, &message) != ERFFIT_OK || message.text[0])
        fail_msg("%s\n%s", message.text, text);
    free(text);
    return read;
}

static void check_same_table(const table_t *read, const table_t *source) {
    const problem_t *a = &read->problem, *b = &source->problem;
    assert_true(a->terms == b->terms && a->weights == b->weights && a->measure == b->measure);
    assert_true(a->from == b->from && a->to == b->to && a->side == b->side);
    assert_int_equal(a->precision, b->precision);
    for (slong n = 0; n < a->terms; n++)
        assert_true(arb_equal(read->k + n, source->k + n) && arb_equal(read->w + n, source->w + n));
}

/* The text form rounds its bounds outward; the others keep every digit. */
static void check_claim(const claim_t *stated, const verdict_t *known, double rounding) {
    assert_int_equal(stated->grade, known->grade);
    assert_close(stated->max, known->max, rounding);
    assert_close(stated->proved, known->proved, rounding);
    assert_true(stated->proved >= known->proved);
    assert_true(isnan(stated->optimum_at_least) == isnan(known->optimum_at_least));
    if (!isnan(known->optimum_at_least)) {
        assert_close(stated->optimum_at_least, known->optimum_at_least, rounding);
        assert_true(stated->optimum_at_least <= known->optimum_at_least);
    }
}

TEST(every_form_reads_back_as_the_same_table) {
    flint_rand_t random;
    flint_rand_init(random);
    for (int round = 0; round < ROUNDS; round++) {
        table_t *source = random_table(random);
        for (output_format_t format = FORMAT_TEXT; format <= FORMAT_CSV; format++) {
            table_t *read = through(source, format);
            check_same_table(read, source);
            check_claim(&read->claim, &source->verdict, format == FORMAT_TEXT ? 5e-6 : 0);
            if (format != FORMAT_CSV)
                assert_string_equal(read->origin.command, source->origin.command);
            table_free(read);
        }
        table_free(source);
    }
    flint_rand_clear(random);
}

TEST(a_bound_with_every_digit_is_still_a_bound) {
    flint_rand_t random;
    flint_rand_init(random);
    LOCAL(arb, printed, exact);
    for (int round = 0; round < ROUNDS; round++) {
        const double x = pow(1e-300, uniform(random));
        char text[NUMBER_TEXT_SIZE];
        arb_set_d(exact, x);
        assert_true(number_read(printed, NULL, number_above(text, x)) && arb_ge(printed, exact));
        assert_true(ball_value(printed) == x);
        assert_true(number_read(printed, NULL, number_below(text, x)) && arb_le(printed, exact));
        assert_true(ball_value(printed) == x);
    }
    flint_rand_clear(random);
}

RUN_TESTS(cmocka_unit_test(every_form_reads_back_as_the_same_table),
          cmocka_unit_test(a_bound_with_every_digit_is_still_a_bound))
