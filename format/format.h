/* The forms that results are printed in. */
#ifndef FORMAT_FORMAT_H
#define FORMAT_FORMAT_H

#include "erffit.h"

typedef enum { FORMAT_TEXT, FORMAT_JSON, FORMAT_CSV } output_format;

/* By its name, in any case. After a refusal *format is as it was. */
erffit_status format_find(output_format *format, const char *name, erffit_message *message);

#endif
