#include "format/table/forms.h"

#include <string.h>
#include <strings.h>

typedef struct {
    draft_t *found;
    lists_t *lists;
    const list_t *first[ROLE_NONE]; /* that gave each role its numbers */
} reader_t;

static bool has_role(const list_t *list, role_t kind) {
    return list->kind == LIST_LABELLED && list->label.role == kind;
}

static bool have_same_prefix(const list_t *a, const list_t *b) {
    return a->label.prefix == b->label.prefix &&
           strncasecmp(a->start->token.start, b->start->token.start, a->label.prefix) == 0;
}

/* Whether a list repeats the numbers of that role, as an interpreter echoes them. */
static bool is_echo(const reader_t *self, const list_t *list, role_t kind) {
    const list_t *first = self->first[kind];
    const block_t block = block_of(self->lists, list);
    if (!first || list->value.fault || block.count < 2 || block.count != first->value.count)
        return false;
    for (size_t i = 0; i < block.count; i++)
        if (block.items[i].number->value != block_of(self->lists, first).items[i].number->value)
            return false;
    return true;
}

/* Whether the list is the Fortran array section name(from:to) that follows `count` numbers. */
static bool is_section_after(const list_t *list, slong count) {
    const lexeme_t *at = list->start;
    for (int i = 0; i < 5; i++)
        if (at[i].is_last)
            return false;
    return token_is(&at[1].token, "(") && at[2].text && at[2].value == (double)count + 1 &&
           token_is(&at[3].token, ":") && at[4].text &&
           at[4].value == (double)count + (double)list->value.count && token_is(&at[5].token, ")");
}

/* Whether a list is the next section of the array that gave that role its numbers. */
static bool continues_array(const reader_t *self, const list_t *list, role_t kind) {
    const list_t *first = self->first[kind];
    return first && have_same_prefix(first, list) && is_section_after(first, 0) &&
           is_section_after(list, self->found->lists[kind].count);
}

static bool is_one_term(const list_t *list) {
    return list->value.count == 1 && (!list->value.has_brackets || list->label.index != NO_INDEX);
}

/* Refuses a list that cannot go with those before it. */
static erffit_status check_repeat(const reader_t *self, const list_t *list,
                                  erffit_message *message) {
    for (role_t kind = ROLE_K; kind < ROLE_NONE; kind++) {
        const list_t *first = self->first[kind];
        if (first && !have_same_prefix(first, list))
            return refuse_token(list->start, "is one of several tables; keep one table in a file",
                                message);
        if (first && has_role(list, kind) &&
            (!is_one_term(first) || !is_one_term(list) ||
             (first->label.index == NO_INDEX) != (list->label.index == NO_INDEX)))
            return refuse_token(list->start, "is given twice; of several tables, keep one",
                                message);
    }
    return ERFFIT_OK;
}

static erffit_status add_labelled(reader_t *self, const list_t *list, erffit_message *message) {
    const role_t kind = (role_t)list->label.role;
    lists_use(self->lists, list);
    const bool continues = continues_array(self, list, kind);
    if (!continues && is_echo(self, list, kind) && have_same_prefix(self->first[kind], list))
        return ERFFIT_OK;
    if (list->value.fault)
        return refuse_token(list->value.fault, list->value.cause, message);
    if (token_is(&list->start->token, FUNCTIONS_OF_K))
        return refuse_token(list->start, "is a function of k; give k itself", message);
    erffit_status status = continues ? ERFFIT_OK : check_repeat(self, list, message);
    if (status != ERFFIT_OK)
        return status;
    self->first[kind] = self->first[kind] ? self->first[kind] : list;
    block_t block = block_of(self->lists, list);
    const target_t *target = self->found->problem.target;
    const bool is_k = kind == ROLE_K && target->has_partition;
    if (kind == ROLE_K && list->label.index == NO_INDEX &&
        (list->value.has_brackets || list->is_heading))
        self->found->layout = LAYOUT_CLOSED;
    if (is_k && list->is_heading && !list->is_assigned && block.count > 1)
        return draft_add_block(self->found, block, ROLE_NONE, true, message);
    block_drop_row_numbers(&block);
    if (block_has_groups(block) || (is_k && block_has_weights(block, target)))
        return refuse_token(list->start,
                            "is followed by more than one list; give each its own label", message);
    for (size_t i = 0; i < block.count && status == ERFFIT_OK; i++)
        status =
            draft_add_number(self->found, kind, block.items[i].number, list->label.index, message);
    return status;
}

/* The bare lists are read together, since each may be a pair, or the row of rates or of weights. */
static erffit_status add_bare(reader_t *self, erffit_message *message) {
    lists_t *lists = self->lists;
    size_t count = 0;
    for (size_t i = 0; i < lists->count; i++)
        count += lists->all[i].kind == LIST_BARE;
    block_t all = {flint_malloc((lists->items.count + 1) * sizeof(item_t)), 0};
    erffit_status status = ERFFIT_OK;
    for (const list_t *list = lists->all; list < lists->all + lists->count && status == ERFFIT_OK;
         list++) {
        if (list->kind != LIST_BARE)
            continue;
        lists_use(lists, list);
        if (is_echo(self, list, ROLE_K) || is_echo(self, list, ROLE_W))
            continue;
        block_t block = block_of(lists, list);
        if (list->value.fault)
            status = refuse_token(list->value.fault, list->value.cause, message);
        else if (self->first[ROLE_K] && block.count > 0)
            status = refuse_token(block.items[0].number, "has no label; give it one, or remove it",
                                  message);
        if (count > 1)
            block_drop_row_numbers(&block);
        for (size_t n = 0; n < block.count; n++)
            all.items[all.count++] = block.items[n];
    }
    if (status == ERFFIT_OK && all.count > 0 && lists->function && draft_has_partition(self->found))
        status = refuse_token(lists->function,
                              "heads a function of k; give k itself, under the header k", message);
    const role_t first =
        lists->heading ? label_of(&lists->heading->token, lists->names).role : ROLE_NONE;
    if (status == ERFFIT_OK && all.count > 0)
        status = draft_add_block(self->found, all, first, count == 1, message);
    flint_free(all.items);
    return status;
}

static bool ends_in_rate(block_t block, const target_t *target) {
    const lexeme_t *last = block.count > 0 ? block.items[block.count - 1].number : NULL;
    return last && is_useful_rate(target, last->value) && !is_whole(last->text);
}

/* Where no list is labelled as the rates, one under a title or a neutral name, or one of pairs, is
 * taken for a bare one. Then a name such as k_paper or aQ is a label too. */
static void take_other_names(const reader_t *self, erffit_message *message) {
    lists_t *lists = self->lists;
    const target_t *target = self->found->problem.target;
    for (size_t i = 0; i < lists->count; i++)
        if (has_role(lists->all + i, ROLE_K))
            return;
    for (list_t *list = lists->all; list < lists->all + lists->count; list++) {
        const block_t block = block_of(lists, list);
        const token_t *name = &list->start->token;
        if (list->kind != LIST_NAMED || block.count == 0 || token_is(name, FUNCTIONS_OF_K))
            continue;
        const bool is_below = block.items[0].number->line > list->start->line;
        const role_t role = role_of(lists->names, (const char[]){*name->start, '\0'});
        if (role != ROLE_NONE && (list->value.has_brackets || block.count > 1) &&
            !self->found->is_exported && strchr("_" CAPITALS, name->start[1])) {
            list->kind = LIST_LABELLED;
            list->label = (label_t){.role = role, .index = NO_INDEX};
            if (name->length > 3) /* a longer name may say that it is something else */
                message_warn(message, "line %u: '%.*s' was taken for %s",
                             (unsigned)list->start->line, (int)FLINT_MIN(name->length, 40),
                             name->start, role_name(target, role));
        } else if (block_has_weights(block, target) || (is_below && !token_is(name, "range")) ||
                   (token_is(name, NEUTRAL_NAMES) && ends_in_rate(block, target))) {
            list->kind = LIST_BARE;
        }
    }
}

/* One weight without an index, as in "w = 1/3", is that of every term. */
static erffit_status repeat_weight(const reader_t *self, erffit_message *message) {
    const list_t *w = self->first[ROLE_W];
    const slong terms = self->found->lists[ROLE_K].count;
    if (!w || !draft_has_partition(self->found) || self->found->lists[ROLE_W].count != 1 ||
        w->label.index != NO_INDEX || w->value.has_brackets)
        return ERFFIT_OK;
    const lexeme_t *number = block_of(self->lists, w).items[0].number;
    erffit_status status = ERFFIT_OK;
    if (is_useful_sum(self->found->problem.target, number->value * (double)terms))
        for (slong n = 1; n < terms && status == ERFFIT_OK; n++)
            status = draft_add_number(self->found, ROLE_W, number, NO_INDEX, message);
    return status;
}

static erffit_status read_lists(reader_t *self, erffit_message *message) {
    draft_t *found = self->found;
    lists_t *lists = self->lists;
    take_other_names(self, message);
    erffit_status status = ERFFIT_OK;
    for (const list_t *list = lists->all; list < lists->all + lists->count; list++) {
        /* With a prefix of one letter, a_k is more often the weights of another target. */
        if (list->kind == LIST_LABELLED && list->label.prefix != 2 && list->value.count > 0) {
            found->is_named[list->label.role] = true;
            found->has_label |= list->label.role == ROLE_K && !list->is_heading &&
                                (!found->is_exported || list->value.count > 1);
        }
        if (list->kind == LIST_BARE && lists->heading && lists->heading < list->start)
            found->is_named[ROLE_K] = found->is_named[ROLE_W] = true;
        if (list->kind == LIST_LABELLED && status == ERFFIT_OK)
            status = add_labelled(self, list, message);
    }
    if (status == ERFFIT_OK)
        status = add_bare(self, message);
    if (status == ERFFIT_OK && lists->text.unclosed)
        return refuse_token(lists->text.unclosed, "is never closed; is the text cut off?", message);
    return status == ERFFIT_OK ? repeat_weight(self, message) : status;
}

/* Whether the list has a name that code gives a table: NAME_k, or in exported code also K. */
static bool is_array(const reader_t *self, const list_t *list, role_t kind) {
    const bool is_capital = self->found->is_exported && list->value.has_brackets &&
                            list->start->token.length == 1 &&
                            strchr(CAPITALS, *list->start->token.start);
    return has_role(list, kind) && list->value.count > 0 && (list->label.prefix > 0 || is_capital);
}

/* Where there is a pair of such arrays, only they count, and whatever may be a second table. */
erffit_status table_read_typed(draft_t *found, lists_t *lists, erffit_message *message) {
    reader_t self = {.found = found, .lists = lists};
    const list_t *end = lists->all + lists->count, *rates = lists->all, *list = lists->all;
    while (rates < end && !is_array(&self, rates, ROLE_K))
        rates++;
    while (rates < end && list < end &&
           !(is_array(&self, list, ROLE_W) && have_same_prefix(rates, list)))
        list++;
    if (rates == end || list == end)
        return read_lists(&self, message);
    found->is_named[ROLE_K] = found->is_named[ROLE_W] = found->has_label = true;
    for (list = lists->all; list < end; list++) {
        const bool is_own = !found->is_exported || have_same_prefix(rates, list);
        const bool may_be_table = !found->is_exported && has_role(list, ROLE_K) &&
                                  !list->value.fault && draft_has_partition(found) &&
                                  ends_in_rate(block_of(lists, list), found->problem.target);
        if ((is_array(&self, list, ROLE_K) || (is_own && is_array(&self, list, ROLE_W)) ||
             may_be_table) &&
            add_labelled(&self, list, message) != ERFFIT_OK)
            return ERFFIT_BAD_INPUT;
    }
    return ERFFIT_OK;
}
