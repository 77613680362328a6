/* The names of an exported file's items and of its module. */
#ifndef EXPORT_NAMES_H
#define EXPORT_NAMES_H

#include "export/language/exporter.h"

/* From --name: one name or a list, in which {n} stands for an item's entry of `terms`. One name for
 * several items gets _1, _2, … after it, unless it has {n}. */
erffit_status name_items(export_file_t *file, const char *list, const slong *terms,
                         erffit_message *message);

/* From --module, or from the first item if that is NULL. A reserved word is refused. */
erffit_status name_module(export_file_t *file, const char *name, erffit_message *message);

#define TERMS_MARK "{n}"

#endif
