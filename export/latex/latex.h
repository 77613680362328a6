/* The formula, its error and the coefficients, for \input in a LaTeX document. Each printed claim
 * is proved for the printed decimals. */
#ifndef EXPORT_LATEX_LATEX_H
#define EXPORT_LATEX_LATEX_H

#include "fit/request/request.h"

/* By the request's --type and --digits; it refuses --fast. The tables need no verdict. If there are
 * none, it prints the shortest table found for the request's tolerance, target, measure and range.
 * `names` has an identifier for each table, or one for that. It writes nothing unless it succeeds;
 * the caller checks the stream. */
erffit_status latex_export(FILE *stream, const table_t *const *tables, const char *const *names,
                           size_t count, const request_t *request, erffit_message *message);

#endif
