/* The table that the exchange works on for the target q. With s = t²/2 and v = 2b − 1, its residual
 * is
 *
 *     H = (q(a,b,t) − q(t)) e^s = Σ a_n exp(−v_n s) − q(t) e^s.
 *
 * A table whose error has 2N zeros is a Gauss rule for Craig's integral, so its a_n are positive
 * and its v_n are positive and distinct. The unknowns are log v_n and log a_n, and steps keep the
 * table so. Nothing here is a ball: only the centres count. */
#ifndef FIT_METHOD_EXCHANGE_TARGET_Q_EXPSUM_H
#define FIT_METHOD_EXCHANGE_TARGET_Q_EXPSUM_H

#include "fit/method/exchange/level.h"
#include "fit/method/exchange/scan.h"
#include "model/table.h"

typedef struct {
    slong terms, prec;
    slong contact_bits; /* the part of prec that H needs, but not the Newton steps */
    arb_ptr a, v;       /* by rising v */
    bool is_pinned;     /* v_1 is 0, and no unknown */
    slong dependent;    /* the term whose a is no unknown but makes Σ a = 1/2; or −1 */
} expsum_t;

void expsum_init(expsum_t *self, slong terms, slong prec);
void expsum_clear(expsum_t *self);

slong expsum_unknowns(const expsum_t *self);

/* Makes Σ a = 1/2, and keeps it so from then on. */
void expsum_fix_origin(expsum_t *self);

/* q(t) e^s. */
double expsum_reference(double t);

/* level_solve and scan_error for this table. */
erffit_status expsum_level(expsum_t *self, alternant_t *alternant, level_options_t *options);
scan_t expsum_scan(const expsum_t *self, const scaling_t *scaling, const alternant_t *alternant,
                   double tolerance, double side_end);

/* The terms as a table of `problem`, unrounded. */
table_t *expsum_table(const expsum_t *self, const problem_t *problem);

#endif
