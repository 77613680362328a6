/* The copies of Q, one for each arithmetic, against the direct sum in balls. */
#include "fit/exchange/moments.h"
#include "fit/movers.h"
#include "model/evaluate.h"
#include "tests/unit/support.h"

enum { PREC = 256, TERMS = 3 };

static const double places[] = {1e-9, 0.3, 1, 2.5, 7, 20};

static void movers_of_example(movers *moving) {
    const double w[TERMS] = {0.5, 0.25, 0.25}, v[TERMS] = {0.05, 0.27, 0.72};
    movers_init(moving, TERMS, NULL, PREC);
    for (slong n = 0; n < TERMS; n++) {
        arb_set_d(moving->w + n, w[n]);
        arb_set_d(moving->v + n, v[n]);
        moving->index[moving->count++] = n;
    }
}

/* H and its row of derivatives at t; and s. */
static void shape_at(arb_t h, arb_ptr row, arb_t s, const movers *moving, double t) {
    arb_set_d(s, t);
    truth_shape(h, s, PREC);
    arb_sqr(s, s, PREC);
    arb_mul_2exp_si(s, s, -1);
    movers_add(h, row, moving, s);
}

TEST(every_form_of_q_agrees_with_the_direct_sum) {
    movers moving;
    movers_of_example(&moving);
    problem task = problem_default();
    task.terms = TERMS;
    task.precision = PREC;
    table *exact = movers_table(&moving, &task, NULL);
    moments series;
    moments_init(&series, moments_needed(100, INFINITY, 200), PREC);
    double *rough = flint_malloc((size_t)series.count * sizeof *rough);
    for (slong n = 0; n < TERMS; n++)
        moments_shift(&series, 1, moving.w + n, moving.v + n);
    for (slong j = 0; j < series.count; j++)
        rough[j] = ball_value(series.values + j);
    arb_ptr kernel = _arb_vec_init(series.count + 3);
    arb_ptr q = kernel + series.count, h = q + 1, s = q + 2;
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const double t = places[i];
        arb_set_d(s, t);
        model_enclose_q(q, exact->k, exact->w, TERMS, s, PREC);
        const double expected = ball_value(q) * exp(t * t / 2) / (t * t / 2);
        shape_at(h, NULL, s, &moving, t);
        assert_close(ball_value(h), expected, 1e-13);
        moments_kernel(kernel, &series, s);
        arb_approx_dot(h, NULL, 0, series.values, 1, kernel, 1, series.count, PREC);
        assert_close(ball_value(h), expected, 1e-13);
        double noise;
        assert_close(moments_rough(rough, series.count, t * t / 2, &noise), expected, 1e-12);
        assert_true(noise < 1e-12 * fabs(expected));
        for (const measure *error = measures; error->name; error++) {
            exact->problem.error = error;
            const gauge at = measure_gauge(error, t);
            double slope;
            assert_close(gauge_error(at, ball_value(q)), model_error(exact, t), 1e-12);
            assert_close(gauge_q(at, model_error(exact, t), &slope), ball_value(q), 1e-12);
        }
    }
    _arb_vec_clear(kernel, series.count + 3);
    flint_free(rough);
    moments_clear(&series);
    table_free(exact);
    movers_clear(&moving);
}

TEST(the_derivatives_agree_with_differences) {
    enum { UNKNOWNS = 2 * TERMS - 1 };
    arb_ptr row = _arb_vec_init(2 * UNKNOWNS + 4);
    arb_ptr step = row + UNKNOWNS, h = step + UNKNOWNS, moved = h + 1, s = h + 2, share = h + 3;
    arb_set_d(share, 0x1p-100);
    for (slong j = 0; j < UNKNOWNS; j++) {
        for (size_t i = 0; i < COUNT_OF(places) - 1; i++) {
            movers moving;
            movers_of_example(&moving);
            shape_at(h, row, s, &moving, places[i]);
            _arb_vec_zero(step, UNKNOWNS);
            arb_one(step + j);
            movers_advance(&moving, step, share);
            shape_at(moved, NULL, s, &moving, places[i]);
            arb_sub(moved, moved, h, PREC);
            assert_close(ball_value(moved) * 0x1p100, ball_value(row + j), 1e-14);
            movers_clear(&moving);
        }
    }
    _arb_vec_clear(row, 2 * UNKNOWNS + 4);
}

RUN_TESTS(cmocka_unit_test(every_form_of_q_agrees_with_the_direct_sum),
          cmocka_unit_test(the_derivatives_agree_with_differences))
