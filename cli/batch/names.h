/* The names and the checksums in a batch folder. Released folders depend on both. */
#ifndef CLI_BATCH_NAMES_H
#define CLI_BATCH_NAMES_H

#include <stddef.h>
#include <stdint.h>

#define TABLE_PREFIX "erffit_"
#define SUMMARY_NAME "summary.csv"

/* The 64-bit FNV-1a hash of `command` followed by `size` bytes. A change to any one byte is
 * certain to change it. */
uint64_t checksum(const char *command, const char *bytes, size_t size);

/* The file for a canonical command: "erffit fit -n 4 --weights free" has
 * erffit_n004_weights-free.json. Where that would lose a character or grow long, the checksum of
 * the command keeps it apart from others. Release it with flint_free. */
char *table_file_name(const char *command);

#endif
