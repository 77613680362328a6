/* Numbers without labels of their own: which are rates, which weights, and which count the terms.
 */
#include "format/table/forms.h"

#include <string.h>

enum { MOST_SERIES = 3 /* n, the rates and the weights */ };

/* The columns, or the rows, of a block. Term i of series j is item j * gap + i * stride. */
typedef struct {
    size_t count, terms, gap, stride;
    role_t roles[MOST_SERIES];
} series_t;

static const lexeme_t *entry(block_t block, const series_t *series, size_t j, size_t i) {
    return block.items[j * series->gap + i * series->stride].number;
}

/* Whether a whole number looks like digits that a space or a comma has cut off: 1.023 35. Among
 * rates of any size, only commas between the other numbers show that. */
static bool is_part(const lexeme_t *number, role_t kind, const target_t *target) {
    if (!is_whole(number->text) || number->token.length != strlen(number->text) ||
        number->value < 2)
        return false;
    const char *point = number[-1].text ? strchr(number[-1].text, '.') : NULL;
    if (target->has_partition || *number->text == '0')
        return number->token.length > 1 && (kind == ROLE_K || !target->has_partition);
    return point && is_whole(point + 1) && strlen(point + 1) % 3 == 0 &&
           (kind == ROLE_W || token_is(&number[1].token, ",") || token_is(&number[-2].token, ","));
}

erffit_status draft_add_number(draft_t *found, role_t kind, const lexeme_t *number, slong index,
                               erffit_message *message) {
    if (is_part(number, kind, found->problem.target))
        return refuse_token(
            number,
            "looks like a part of a number; write decimal points, and no spaces within a number",
            message);
    if (kind == ROLE_K && number->token.start[number->token.length - 1] == '%' &&
        number->value < 0.5)
        return refuse_token(number, "may be a percentage or start a comment; put a space before %",
                            message);
    const spot_t spot = {number->line, index, number->has_comma, token_is(&number[-1].token, "-")};
    return text_at_line(draft_add(found, kind, number->text, spot, message), number->line, message);
}

/* Tells the series apart. The n are first and whole. The weights are those that `first` says, or
 * else the small ones. If `is_strict`, their sum must be that of weights, and rates that no
 * partition bears out must be useful ones. */
static bool find_roles(series_t *self, block_t block, const target_t *target, role_t first,
                       bool is_strict) {
    const bool is_partition = target->has_partition;
    if (self->count < 2 || self->count > MOST_SERIES || self->terms < 1U + is_partition)
        return false;
    int counts[ROLE_NONE + 1] = {0};
    for (size_t j = 0; j < self->count; j++) {
        bool is_index = j == 0 && (is_partition || self->count == MOST_SERIES), are_useful = true;
        double sum = 0;
        for (size_t i = 0; i < self->terms; i++) {
            const lexeme_t *number = entry(block, self, j, i);
            is_index = is_index && is_whole(number->text) && number->value < MAX_INDEX;
            are_useful = are_useful && (is_partition || is_useful_rate(target, number->value));
            sum += number->value;
        }
        const bool are_weights = is_partition         ? sum < 1.5
                                 : first == ROLE_NONE ? !are_useful
                                                      : (first == ROLE_W) == (j + 2 == self->count);
        if (!is_index && is_strict && !(are_weights ? is_useful_sum(target, sum) : are_useful))
            return false;
        self->roles[j] = is_index ? ROLE_NONE : are_weights ? ROLE_W : ROLE_K;
        counts[self->roles[j]]++;
    }
    return counts[ROLE_K] == 1 && (counts[ROLE_W] == 1 || (counts[ROLE_W] == 0 && is_partition));
}

/* Whether the columns fit, or else the rows. Where both do, only a partition can be trusted. */
static bool find_series(series_t *self, block_t block, const target_t *target, role_t first,
                        bool is_strict) {
    const size_t width = block_width(block), height = width > 0 ? block.count / width : 0;
    series_t rows = {.count = height, .terms = width, .gap = width, .stride = 1};
    *self = (series_t){.count = width, .terms = height, .gap = 1, .stride = width};
    const bool has_rows = find_roles(&rows, block, target, first, is_strict);
    if (find_roles(self, block, target, first, is_strict))
        return !has_rows || target->has_partition;
    *self = rows;
    return has_rows;
}

bool block_has_weights(block_t block, const target_t *target) {
    series_t series;
    return find_series(&series, block, target, ROLE_NONE, true) &&
           (series.count == MOST_SERIES || series.roles[0] != ROLE_NONE);
}

/* Whether every number can safely be taken for a k: they are not half weights, nor one term such as
 * "1, 1.116, 1", nor several rows of numbers unlike k. */
static bool are_all_k(block_t block, const target_t *target) {
    const size_t width = block_width(block);
    size_t small = 0, usual = 0;
    for (size_t i = 0; i < block.count; i++) {
        small += block.items[i].number->value < 0.9;
        usual += block.items[i].number->value >= 1 &&
                 is_useful_rate(target, block.items[i].number->value);
    }
    const bool is_one_term =
        width > 1 && width <= MOST_SERIES && width == block.count &&
        block.items[width - 1].number->value <= fmin(1, block.items[width - 2].number->value);
    return target->has_partition && !(2 * small >= block.count && small > 1) && !is_one_term &&
           (width == 1 || width == block.count || usual == block.count);
}

/* Drops a first number that counts the rates after it. */
static void drop_count(block_t *block, const target_t *target, erffit_message *message) {
    const lexeme_t *first = block->items[0].number;
    size_t usual = 0;
    for (size_t i = 1; i < block->count; i++)
        usual += is_useful_rate(target, block->items[i].number->value) &&
                 !is_whole_number(block->items[i].number);
    if (!is_whole(first->text) || usual < 2 || first->value != (double)usual ||
        (block->items[1].number->line == first->line && usual + 1 != block->count))
        return;
    message_warn(message, "line %u: '%.20s' was taken for the number of terms",
                 (unsigned)first->line, first->text);
    *block = (block_t){block->items + 1, block->count - 1};
}

erffit_status draft_add_block(draft_t *found, block_t block, role_t first, bool is_one_list,
                              erffit_message *message) {
    const target_t *target = found->problem.target;
    drop_count(&block, target, message);
    series_t series;
    /* Weights of a partition that miss 1 are taken too, so that their sum is named as the cause. */
    if (!find_series(&series, block, target, first, true) &&
        !find_series(&series, block, target, first == ROLE_NONE ? role_in_place(target, 0) : first,
                     false)) {
        size_t second = 1;
        while (second + 1 < block.count && block.items[second].group == block.items[0].group)
            second++;
        if (target->has_partition && block.count > 1 && (!is_one_list || block_has_groups(block)))
            return refuse_token(block.items[second].number,
                                "starts a second list, and neither sums to 1; keep one, or label "
                                "them k and w, or a and b",
                                message);
        if (!are_all_k(block, target))
            return refuse(message,
                          "line %u: it is not clear which numbers are %s; add a header such as "
                          "n,k,w or n,a,b, or give --target",
                          (unsigned)block.items[0].number->line, target->rate_name);
        series = (series_t){.count = 1, .terms = block.count, .stride = 1, .roles = {ROLE_K}};
    }
    erffit_status status = ERFFIT_OK;
    for (size_t i = 0; i < series.terms; i++) {
        const slong index =
            series.roles[0] == ROLE_NONE ? (slong)entry(block, &series, 0, i)->value : NO_INDEX;
        for (size_t j = 0; j < series.count && status == ERFFIT_OK; j++)
            if (series.roles[j] != ROLE_NONE)
                status = draft_add_number(found, series.roles[j], entry(block, &series, j, i),
                                          index, message);
    }
    return status;
}
