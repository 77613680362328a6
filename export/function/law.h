/* A law gives P(t) and the tail 1 − P(t) for t ≥ 0: the true ones, or a table's. The six functions
 * that a table has follow from these two. */
#ifndef EXPORT_FUNCTION_LAW_H
#define EXPORT_FUNCTION_LAW_H

#include "export/function/exponentials.h"
#include "model/table.h"

typedef struct {
    const table_t *table; /* NULL for the true law */
    exponentials_t *sum;  /* in t²: 1 − P²(k,t), or q(a,b,t) */
    double rate;          /* the tail falls like exp(−rate · t²); at most the true figure */
} law_t;

extern const law_t true_law;

/* The table must outlive it. */
law_t law_of_table(const table_t *table);
void law_clear(law_t *self);

/* The table's weights and rates as those of its sum in t², in the table's order. */
void law_terms(arb_ptr weights, arb_ptr rates, const table_t *table);

/* Models of P(t), or of 1 − P(t), each without cancellation, for t² = stretch · a². */
bool law_model(arb_poly_t f, const law_t *self, bool is_tail, bounded_series_t a, int stretch,
               slong bits);

/* A model of exp(−t²/2) for the same t. */
void gaussian_model(arb_poly_t f, bounded_series_t a, int stretch, slong bits);

/* z = t/√2, which is erf's argument. */
void erf_argument(arb_poly_t z, const arb_poly_t a, int stretch, slong bits);

#endif
