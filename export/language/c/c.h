/* The C code of a file, for the languages that are built on it. */
#ifndef EXPORT_LANGUAGE_C_C_H
#define EXPORT_LANGUAGE_C_C_H

#include "export/language/exporter.h"

/* What stands inside the include guard of a header, without the last line break. Release it with
 * free. */
char *c_code(const export_file_t *file);

#endif
