#include "export/proof/cover.h"

#include "export/proof/decision.h"

enum {
    MOST_WORK = 400000,
    MOST_CROSSING_WORK = 600,
    MOST_OUTCOMES = 4096,
    CELL_HALVINGS = 4, /* a shorter cell is traced on its own */
    MONITOR_PERIOD = 256
};

/* A cell is short if x varies by at most SHORT_WIDTH on it, and the function by at most
 * SHORT_VARIATION, both relatively. */
#define SHORT_WIDTH 0x1p-8
#define SHORT_VARIATION 0x1p-6
#define SMALL_INPUT 0x1p-28
#define USEFUL_VARIATION 0.25
/* Slack that is left on so short an interval will not go away. */
#define SHORTEST_WIDTH 0x1p-40
/* The slack of the models may be this share of a bound. */
#define SLACK_SHARE 0x1p-4

void cover_init(cover_t *self, const program_t *program, const goal_t *goal, slong bits) {
    *self = (cover_t){.goal = *goal, .crossing_work = MOST_CROSSING_WORK, .work = MOST_WORK};
    trace_init(&self->trace, program, goal->arithmetic, bits);
    comparison_init(&self->comparison, &self->trace, goal->function);
}

void cover_clear(cover_t *self) {
    comparison_clear(&self->comparison);
    trace_clear(&self->trace);
}

/* An interval of |x|. */
typedef struct {
    double from, to;
    bool is_negative;
} span_t;

static void cover_span(cover_t *self, span_t span);

static bool is_wide(span_t span) {
    return span.to > 2 * span.from;
}

/* The width, relative to the distance from 0, or from the centre or the end of the domain if that
 * is nearer. */
static double relative_width(const cover_t *self, span_t span) {
    const function_t *function = self->goal.function;
    const double from_centre = fmax(span.from - function->centre.x, function->centre.x - span.to);
    const double distance = fmin(span.from, fmin(from_centre, function->last.x - span.to));
    return span.from == span.to ? 0 : (span.to - span.from) / fmax(distance, 0);
}

static bool is_short(const cover_t *self, span_t span) {
    return relative_width(self, span) <= SHORT_WIDTH;
}

/* A wide interval is cut at a power of two, and any other in the middle. */
static void cover_halves(cover_t *self, span_t span) {
    const int bits = self->goal.bits;
    const double cut = is_wide(span)
                           ? ldexp(1, (int)ceil((ilogb(span.from) + ilogb(span.to)) / 2.0))
                           : span.from + (span.to - span.from) / 2;
    const double start = fmax(number_from(cut, bits), next_in_type(span.from, INFINITY, bits));
    cover_span(self, (span_t){span.from, next_in_type(start, 0, bits), span.is_negative});
    cover_span(self, (span_t){start, span.to, span.is_negative});
}

/* What has failed on an interval may hold on its halves. */
static void halve_or_refuse(cover_t *self, span_t span, const char *fault) {
    if (span.from < span.to) {
        cover_halves(self, span);
        return;
    }
    self->proof.status = PROOF_REFUSED;
    self->proof.fault = fault;
    self->proof.fault_at = span.is_negative ? -span.from : span.from;
}

static void cover_outcomes(cover_t *self, span_t span) {
    decision_t decision;
    decision_init(&decision, &self->trace);
    const bool is_final = span.from == span.to || decision_is_blurred(&decision);
    if (decision.last - decision.first > MOST_OUTCOMES ||
        (is_wide(span) && !(is_final && decision.last - decision.first == 1)) ||
        (decision.direction == 0 && !is_final)) {
        halve_or_refuse(self, span, "a decision has too many outcomes");
    } else {
        for (long i = 0; i <= (long)(decision.last - decision.first); i++) {
            const double outcome = self->trace.assumed[decision.step] = decision.first + (double)i;
            span_t part = span;
            decision_inputs(&part.from, &part.to, &decision, outcome);
            cover_span(self, part);
        }
        self->trace.assumed[decision.step] = NAN;
    }
    decision_clear(&decision);
}

/* The greatest bound that needs no further work. */
static double acceptable(const cover_t *self, error_kind_t kind) {
    const double wanted = self->goal.wanted[kind], attained = self->attained[kind];
    return wanted == 0
               ? INFINITY
               : fmin(wanted, fmax(self->goal.leniency * attained, self->goal.negligible[kind]));
}

static void accept(cover_t *self, span_t span, const cell_error_t *error) {
    proof_t *proof = &self->proof;
    error_kind_t main = ERROR_ULP;
    while (main > ERROR_ABSOLUTE && self->goal.wanted[main] == 0)
        main--;
    if (error->total[main] > proof->bounds[main]) {
        proof->worst_from = span.is_negative ? -span.to : span.from;
        proof->worst_to = span.is_negative ? -span.from : span.to;
    }
    for (error_kind_t kind = 0; kind < ERROR_KINDS; kind++)
        if (self->goal.wanted[kind] > 0)
            proof->bounds[kind] = fmax(proof->bounds[kind], error->total[kind]);
    proof->flush = fmax(proof->flush, error->flush);
}

/* The bounds of a short cell are taken as they are. */
static void settle(cover_t *self, span_t span, const cell_error_t *error) {
    accept(self, span, error);
    for (error_kind_t kind = 0; kind < ERROR_KINDS; kind++) {
        const double wanted = self->goal.wanted[kind];
        self->attained[kind] = fmax(self->attained[kind], error->total[kind]);
        if (wanted == 0)
            continue;
        proof_t *proof = &self->proof;
        proof->excess = fmax(proof->excess,
                             isfinite(error->total[kind]) ? error->total[kind] / wanted : INFINITY);
        proof->rounding_excess = fmax(proof->rounding_excess, error->rounding[kind] / wanted);
        if (!(error->total[kind] <= wanted && isfinite(error->total[kind])))
            proof->status = PROOF_EXCEEDS;
    }
}

/* The inputs of the part i of 2^halvings. Rounding may give a neighbour's input too. */
static span_t part_of(span_t span, int i, int halvings, int bits) {
    const double width = span.to - span.from;
    const double from = number_from(span.from + ldexp(i, -halvings) * width, bits);
    const double to = number_from(span.from + ldexp(i + 1, -halvings) * width, bits);
    return (span_t){fmax(next_in_type(next_in_type(from, 0, bits), 0, bits), span.from),
                    fmin(next_in_type(to, INFINITY, bits), span.to), span.is_negative};
}

typedef enum { CELL_ACCEPTABLE, CELL_SHORT, CELL_LONG, CELL_POORLY_MODELLED } verdict_of_cell_t;

static verdict_of_cell_t judge(const cover_t *self, span_t part, const cell_error_t *error) {
    verdict_of_cell_t verdict = CELL_ACCEPTABLE;
    for (error_kind_t kind = 0; kind < ERROR_KINDS; kind++) {
        if (error->total[kind] <= acceptable(self, kind))
            continue;
        if (error->slack[kind] > SLACK_SHARE * error->total[kind] || !isfinite(error->total[kind]))
            return CELL_POORLY_MODELLED;
        const bool is_steady = kind == ERROR_ABSOLUTE || error->variation <= SHORT_VARIATION;
        verdict =
            verdict != CELL_LONG && is_short(self, part) && is_steady ? CELL_SHORT : CELL_LONG;
    }
    return verdict;
}

/* Just below a power of two, the result can round to a number above it, where half an ulp is twice
 * as much. Few inputs are so near, so where that decides the proof they are taken one by one. */
static bool follows_crossing(cover_t *self, const cell_error_t *error) {
    const double excess = error->total[ERROR_ULP] - self->goal.wanted[ERROR_ULP];
    return error->may_cross && self->goal.wanted[ERROR_ULP] > 0 && excess > 0 && excess < 1 &&
           self->crossing_work-- > 0;
}

/* Bounds the part i of 2^halvings of the traced interval, and marks what must be traced anew. */
static void cover_cell(cover_t *self, span_t span, int i, int halvings, bool *is_left) {
    if (self->proof.status != PROOF_HOLDS)
        return;
    const cell_error_t error = cell_error(&self->comparison, i, halvings);
    const span_t part = part_of(span, i, halvings, self->goal.bits);
    const verdict_of_cell_t verdict = judge(self, part, &error);
    const bool is_final =
        (verdict == CELL_SHORT && is_short(self, span)) ||
        (verdict == CELL_POORLY_MODELLED && relative_width(self, span) <= SHORTEST_WIDTH &&
         error.variation <= SHORT_VARIATION);
    const bool may_halve = halvings < CELL_HALVINGS && !is_wide(span);
    if (verdict == CELL_ACCEPTABLE) {
        accept(self, part, &error);
    } else if (span.from == span.to || (is_final && !follows_crossing(self, &error))) {
        settle(self, part, &error);
    } else if (may_halve && (verdict == CELL_LONG || is_final)) {
        cover_cell(self, span, 2 * i, halvings + 1, is_left);
        cover_cell(self, span, 2 * i + 1, halvings + 1, is_left);
    } else {
        const int size = 1 << (CELL_HALVINGS - halvings);
        for (int j = i * size; j < (i + 1) * size; j++)
            is_left[j] = true;
    }
}

static void cover_cells(cover_t *self, span_t span) {
    enum { CELLS = 1 << CELL_HALVINGS };
    const int bits = self->goal.bits;
    bool is_left[CELLS + 1] = {false};
    trace_adapt(&self->trace);
    /* A cell on which the function varies much is not worth trying. */
    int halvings = 0;
    const bool is_relative =
        self->goal.wanted[ERROR_RELATIVE] > 0 || self->goal.wanted[ERROR_ULP] > 0;
    const double variation =
        is_relative && !is_wide(span) ? comparison_variation(&self->comparison) : 0;
    while (halvings < CELL_HALVINGS - 1 && ldexp(variation, -halvings) > USEFUL_VARIATION)
        halvings++;
    for (int i = 0; i < 1 << halvings; i++)
        cover_cell(self, span, i, halvings, is_left);
    for (int first = 0, end; first < CELLS; first = end + 1) {
        for (end = first; is_left[end];)
            end++;
        if (end == first)
            continue;
        const span_t run = {part_of(span, first, CELL_HALVINGS, bits).from,
                            part_of(span, end - 1, CELL_HALVINGS, bits).to, span.is_negative};
        if (run.to - run.from > (span.to - span.from) / 2)
            cover_halves(self, run);
        else
            cover_span(self, run);
    }
}

static bool is_same(double a, double b) {
    return isnan(a) ? isnan(b) : a == b;
}

static void cover_span(cover_t *self, span_t span) {
    if (self->proof.status != PROOF_HOLDS || span.from > span.to)
        return;
    if (--self->work < 0) {
        halve_or_refuse(self, (span_t){span.from, span.from, span.is_negative},
                        "the proof needs too many intervals");
        return;
    }
    if (self->work % MONITOR_PERIOD == 0 && monitor_cancels(self->goal.monitor, "proving", 0)) {
        self->proof.status = PROOF_CANCELLED;
        return;
    }
    const trace_status_t status = trace_run(&self->trace, span.from, span.to, span.is_negative);
    const traced_t *result = self->trace.steps + self->trace.program->count - 1;
    if (status == TRACE_EMPTY)
        return;
    if (status == TRACE_UNSAFE)
        halve_or_refuse(self, span, self->trace.fault);
    else if (status == TRACE_UNDECIDED)
        cover_outcomes(self, span);
    else if (self->expects_constant) {
        if (!is_same(result->least, self->constant) || !is_same(result->greatest, self->constant))
            halve_or_refuse(self, span, "a value beyond the domain is wrong");
    } else if (!isfinite(result->least) || !isfinite(result->greatest))
        halve_or_refuse(self, span, "the result is not finite");
    else if (!comparison_update(&self->comparison, self->goal.law))
        halve_or_refuse(self, span, "the function has no model");
    else
        cover_cells(self, span);
}

/* Hardware that flushes subnormal numbers reads such an input as 0, which is covered on its own.
 * This covers them for hardware that does not. */
static void cover_unflushed(cover_t *self, span_t span) {
    arithmetic_t gradual = *self->goal.arithmetic;
    gradual.flushes = false;
    self->trace.arithmetic = &gradual;
    cover_span(self, span);
    self->trace.arithmetic = self->goal.arithmetic;
}

/* The part of a span from `from` up to, and without, `end`. */
static span_t between(span_t span, double from, double end, int bits) {
    return (span_t){fmax(span.from, from), fmin(span.to, next_in_type(end, 0, bits)),
                    span.is_negative};
}

void cover_inputs(cover_t *self, double first, double last) {
    const bool is_negative = signbit(first) != 0;
    const span_t span = {is_negative ? -last : first, is_negative ? -first : last, is_negative};
    if (span.from == 0 && span.to >= 0)
        cover_span(self, (span_t){0, 0, is_negative});
    const int bits = self->goal.bits;
    const double least =
        self->goal.arithmetic->flushes ? least_normal(bits) : least_subnormal(bits);
    /* A failure is likelier among the greater numbers, which also take less work. */
    cover_span(self, between(span, SMALL_INPUT, INFINITY, bits));
    cover_span(self, between(span, least, SMALL_INPUT, bits));
    cover_unflushed(self, between(span, least_subnormal(bits), least, bits));
}
