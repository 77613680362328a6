/* Exporting: read the options, make the code for each table or for a tolerance, and write it. */
#ifndef EXPORT_EXPORT_H
#define EXPORT_EXPORT_H

#include "export/language/frame.h"
#include "fit/request/request.h"

/* By the request's options of export. The tables need no verdict. If there are none, the code is
 * made for the request's tolerance, measure and range. It writes nothing unless it succeeds; the
 * caller checks the stream. */
erffit_status export_tables(FILE *stream, const table_t *const *tables, size_t count,
                            const request_t *request, erffit_message *message);

/* The same without writing, for a language that has code: write_export does that. Clear the
 * file whatever the status. */
erffit_status export_prepare(export_file_t *file, const table_t *const *tables, size_t count,
                             const request_t *request, erffit_message *message);
void export_clear(export_file_t *file);

#endif
