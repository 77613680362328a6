/* The formula, its error and the coefficients, for \input in a LaTeX document. Each printed claim
 * is proved for the printed decimals. */
#ifndef EXPORT_LATEX_LATEX_H
#define EXPORT_LATEX_LATEX_H

#include "export/resolve.h"

/* For a file that has its names and its command. The plan's tables need no verdict. If there are
 * none, it prints the shortest table found for the request's tolerance, target, measure and range.
 * It writes nothing unless it succeeds; the caller checks the stream. */
erffit_status latex_export(FILE *stream, const export_file_t *file, const export_plan_t *plan,
                           erffit_message *message);

#endif
