/* The search for the cheapest program that is proved to meet a goal. */
#ifndef EXPORT_CODE_SEARCH_H
#define EXPORT_CODE_SEARCH_H

#include "export/proof/prove.h"
#include "export/shape/shape.h"

typedef struct {
    candidate_t candidate;
    proof_t proof;
} proved_t;

/* The design's allowances are the greatest worth trying. ERFFIT_FAILED, without a message, if no
 * program is proved to meet the goal. After ERFFIT_OK the caller clears the program. */
erffit_status search_cheapest(proved_t *found, const design_t *design);

/* The same for about the least bound in that measure, whatever the goal wants of it. A goal of that
 * bound can be met. */
erffit_status search_least(proved_t *found, const design_t *design, error_kind_t kind);

#endif
