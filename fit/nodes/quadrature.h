/* Gauss rules of the true measure. A table whose Q vanishes at 2N − 1 points integrates exp(−v s)
 * exactly for those s and for s = 0. If they lie near one value, it is nearly a Gauss rule. */
#ifndef FIT_NODES_QUADRATURE_H
#define FIT_NODES_QUADRATURE_H

#include "fit/movers.h"

/* Makes every term a mover, and puts it on the rule that is exact for exp(−tilt · v) times the
 * polynomials. If `pinned`, the first stays at v = 0 and does not move. */
void quadrature_start(movers *self, double tilt, bool pinned);

#endif
