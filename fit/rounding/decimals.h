/* A stored table as decimals, for print. The result has problem.digits set, and its error and its
 * side are proved for the decimals exactly. It keeps the side and the exactness at zero that the
 * source has, if it can: see verdict.keeps_side and table_origin_error. The source must be proved.
 */
#ifndef FIT_ROUNDING_DECIMALS_H
#define FIT_ROUNDING_DECIMALS_H

#include "base/message.h"
#include "model/table.h"

/* Decimals of that many significant digits, chosen together by round_table. They are no worse than
 * the nearest ones, if those keep the side, or than those rounded toward the side. */
erffit_status decimals_round(table_t **out, const table_t *source, slong digits,
                             const monitor_t *monitor, erffit_message *message);

/* Decimals that read back as the stored numbers, with as many more digits as it takes to keep the
 * error within 0.1% too. */
erffit_status decimals_in_full(table_t **out, const table_t *source, const monitor_t *monitor,
                               erffit_message *message);

#endif
