/* The rule for every form and every target: each number outside a comment is a coefficient, an
 * index or a known field. Any other is quoted in a warning, or refused if it could be a term. */
#include "format/table/forms.h"

#include <string.h>

static bool is_bracketed(const draft_t *found) {
    return found->layout == LAYOUT_CLOSED && found->has_label;
}

static double value_of(const entry_t *entry) {
    return ball_value(entry->value);
}

/* Whether each list ends in the sum of its other entries divided by `divisor`, as far as the
 * printed digits show. */
static bool ends_in_sum(const draft_t *found, double divisor) {
    for (role_t kind = ROLE_K; kind <= ROLE_W && found->lists[kind].count > 0; kind++) {
        const entry_t *last = found->lists[kind].entries + found->lists[kind].count - 1;
        double sum = 0, slack = last->unit;
        for (const entry_t *at = found->lists[kind].entries; at < last; at++) {
            sum += value_of(at) / divisor;
            slack += at->unit / divisor;
        }
        if (fabs(sum - value_of(last)) > fmin(slack / 2, 0.005 * fabs(sum)) + 1e-14 * fabs(sum))
            return false;
    }
    return true;
}

/* Drops a last row of sums, unless it is numbered, or is as plain as the 3 after 1 and 2. */
static void drop_total(draft_t *found, erffit_message *message) {
    const entry_t *last = found->lists[ROLE_K].entries + found->lists[ROLE_K].count - 1;
    if (last->spot.index != NO_INDEX || last->places == 0 ||
        last->spot.line == last[-1].spot.line || is_bracketed(found) || !ends_in_sum(found, 1))
        return;
    message_warn(message,
                 "line %zu: '%.15g' is the sum of those above, and was left out as a total",
                 last->spot.line, value_of(last));
    for (role_t kind = ROLE_K; kind <= ROLE_W && found->lists[kind].count > 0; kind++)
        arb_clear(found->lists[kind].entries[--found->lists[kind].count].value);
}

/* Whether the rates rise up to this one and then fall, or the reverse. */
static bool is_turn(const entry_t *at) {
    return (value_of(at) > value_of(at - 1)) != (value_of(at + 1) > value_of(at));
}

static const char second_table[] = "may start a second table";

/* Why rate n may belong to no term of this table, or NULL. */
static const char *doubt_about(const draft_t *found, slong n) {
    const slong last = found->lists[ROLE_K].count - 1;
    const entry_t *all = found->lists[ROLE_K].entries, *at = all + n;
    if (!is_useful_rate(found->problem.target, value_of(at)))
        return "is far from the usual rates";
    if (draft_has_checked_sum(found) || last == 0)
        return NULL;
    if (n < last && (arb_equal(at->value, at[1].value) || arb_equal(at->value, all[last].value)))
        return "is given twice";
    if (n == last && last > 1 && (ends_in_sum(found, 1) || ends_in_sum(found, (double)last)))
        return "is the sum or the mean of the others";
    /* Rates are listed in order, so a turn where the lines have a wider gap is a new start. */
    if (n == 0 || last == 1 || at->spot.index != NO_INDEX)
        return NULL;
    const entry_t *beside = n > 1 ? at - 1 : at + 1;
    const bool has_gap =
        at->spot.line - at[-1].spot.line > beside->spot.line - beside[-1].spot.line;
    return has_gap && is_turn(n > 1 ? at - 1 : at) &&
                   (n < last || at->spot.line > at[-1].spot.line + 1)
               ? second_table
               : NULL;
}

static erffit_status check_terms(draft_t *found, erffit_message *message) {
    const target_t *target = found->problem.target;
    const entry_list_t *rates = found->lists + ROLE_K, *weights = found->lists + ROLE_W;
    if (rates->count > 2)
        drop_total(found, message);
    const char *doubt = NULL;
    double sum = 0;
    for (slong n = 0; n < rates->count && !doubt; n++) {
        const entry_t *at = rates->entries + n;
        sum += target->has_partition ? 0 : value_of(weights->entries + n);
        doubt = doubt_about(found, n);
        if (!doubt && n + 1 == rates->count && !target->has_partition &&
            !is_useful_sum(target, sum))
            doubt = "ends terms whose sum at t = 0 is far above 1/2";
        if (doubt == second_table && found->layout == LAYOUT_OPEN && n > 1 && n + 1 < rates->count)
            return refuse(message, "line %zu: '%.15g' %s; keep one, or sort the terms",
                          at->spot.line, value_of(at), doubt);
        if (doubt)
            message_warn(message, "line %zu: '%.15g' %s, and was taken for a %s", at->spot.line,
                         value_of(at), doubt, target->rate_name);
    }
    return ERFFIT_OK;
}

/* N = 3, a column of N, or "3 terms". A small n or a far larger N may count something else. */
static erffit_status check_count(const draft_t *found, stray_t *group, erffit_message *message) {
    const quote_t *count = group->quotes;
    const double terms = (double)found->lists[ROLE_K].count;
    const bool is_sure = is_named(group->name, "terms|term|n_terms|num_terms|number_of_terms") ||
                         strcmp(group->name, "N") == 0;
    if (!is_whole(count->text) || (group->count > 1 && !group->is_column) ||
        !(is_sure || is_named(group->name, "n|m|k")))
        return ERFFIT_OK;
    group->is_accounted = count->value == terms && group->change_line == 0;
    if (group->is_accounted || !is_sure || is_bracketed(found) || draft_has_checked_sum(found) ||
        terms == 0 || count->value > 2 * terms + 2)
        return ERFFIT_OK;
    if (group->change_line > 0)
        return refuse(message, "line %zu: %s changes here; keep one table in a file",
                      group->change_line, group->name);
    return refuse(message,
                  "line %zu: it states %s terms but lists %g; correct it, or keep one table",
                  count->line, count->text, terms);
}

static bool is_short(const stray_t *group) {
    return group->count == 1 && group->name[0] && strlen(group->name) <= 2;
}

/* The first number of the group that could be a rate, where the list of rates has no clear end. For
 * a partition its size tells. Otherwise it takes a weight before it, as in c = 0.15, d = 4. */
static const quote_t *find_rate(const draft_t *found, const stray_t *group) {
    const entry_list_t *rates = found->lists + ROLE_K;
    const bool is_open =
        found->layout == LAYOUT_OPEN || (found->layout == LAYOUT_CLOSED && !group->name[0]);
    if (draft_has_checked_sum(found) || !is_open ||
        (rates->count > 0 && is_named(group->name, "t|x|at|version")))
        return NULL;
    if (!draft_has_partition(found)) {
        const bool is_pair = group > found->strays.all && found->layout == LAYOUT_OPEN &&
                             is_short(group) && is_short(group - 1) &&
                             is_useful_sum(found->problem.target, fabs(group[-1].sum)) &&
                             group[-1].sum != 0;
        return is_pair && is_useful_rate(found->problem.target, group->sum) ? group->quotes : NULL;
    }
    for (size_t i = 0; i < FLINT_MIN(group->count, MOST_QUOTES); i++) {
        const quote_t *at = group->quotes + i;
        const bool follows_rates =
            found->has_label && rates->count > 0 && at->line > rates->entries->spot.line;
        if ((at->value < 2 || (isnan(at->value) && *at->text == '1')) &&
            (follows_rates ? !(at->value <= 1) : holds_likely_k(at->text)))
            return at;
    }
    return NULL;
}

/* Weights under a name that we do not know, or under none, must not turn into equal ones. Returns
 * the group that has them all, or the first if they are spread over several. */
static const stray_t *find_weights(const draft_t *found) {
    const target_t *target = found->problem.target;
    const size_t terms = (size_t)found->lists[ROLE_K].count;
    const stray_t *first = NULL;
    double sum = 0;
    for (size_t i = 0, count = 0; i < found->strays.count && terms > 1; i++) {
        const stray_t *group = found->strays.all + i;
        if (group->count == terms && is_useful_sum(target, group->sum) &&
            group->quotes->value > 0 && group->quotes->value < 1)
            return group;
        if (!(group->quotes->value > 1e-3 && group->quotes->value < 1))
            continue;
        first = first ? first : group;
        sum += group->sum;
        if ((count += group->count) == terms && is_useful_sum(target, sum))
            return first;
    }
    return NULL;
}

erffit_status audit_draft(draft_t *found, erffit_message *message) {
    const slong weights = found->lists[ROLE_W].count, *terms = &found->lists[ROLE_K].count;
    const bool lacks_weights = weights == 0 && draft_has_partition(found);
    /* A table that states its precision was written by erffit, and its terms are beyond doubt. */
    if (found->problem.precision == 0 && (lacks_weights || weights == *terms) &&
        check_terms(found, message) != ERFFIT_OK)
        return ERFFIT_BAD_INPUT;
    for (size_t i = 0; i < found->strays.count; i++) {
        stray_t *group = found->strays.all + i;
        group->is_accounted = stray_is_index(group, (size_t)*terms);
        if (!group->is_accounted && check_count(found, group, message) != ERFFIT_OK)
            return ERFFIT_BAD_INPUT;
        const quote_t *rate = find_rate(found, group);
        if (rate)
            return refuse(message,
                          "line %zu: '%s' %s; label it if it is a term, or put # before the line",
                          rate->line, group->name[0] ? group->name : rate->text,
                          group->name[0] ? "is not a known label" : "stands among words");
    }
    const stray_t *group = lacks_weights ? find_weights(found) : NULL;
    if (group)
        return refuse(message,
                      "line %zu: '%s' starts numbers that sum to 1; give them as w beside the k "
                      "if they are the weights, or remove them",
                      group->quotes->line, group->name[0] ? group->name : group->quotes->text);
    return ERFFIT_OK;
}
