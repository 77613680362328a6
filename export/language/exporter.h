/* A language that code is exported to. A new one is a file that defines an exporter_t, the template
 * of its frame, and a line in registry.c. */
#ifndef EXPORT_LANGUAGE_EXPORTER_H
#define EXPORT_LANGUAGE_EXPORTER_H

#include "export/code/code.h"

typedef struct exporter exporter_t;

/* One file to write. */
typedef struct {
    const exporter_t *language;
    code_t *items; /* all of one type */
    size_t count;
    /* For a language that serves both types at once: the float code of each item, or NULL. */
    code_t *float_items;
    bool is_scalar; /* --scalar: no array forms, and no choice at run time */
    /* An identifier for a class or a module: the output's file name without its folder and
     * extension, or else the first item's name. */
    char module[MAX_EXPORT_NAME + 24];
    char *command; /* makes this file again; ASCII, and safe inside a comment of any language */
} export_file_t;

struct exporter {
    const char *name;               /* as in --lang */
    const char *extensions;         /* each between spaces */
    const arithmetic_t *arithmetic; /* NULL if it only shows a table */
    int only_bits;                  /* of its one type; 0 if it has both */
    bool serves_both_types;         /* without --type, one file has float_items too */
    bool names_module;              /* it uses `module` */
    bool needs_arrays;              /* so it takes no --scalar */
    const char *reserved; /* the names that `module` may not be, each between spaces; or NULL */
    /* Refuses names of items that would not compile. It may read only the names, since it is first
     * called before any code is made. It may be NULL. */
    erffit_status (*check_names)(const export_file_t *file, erffit_message *message);
    /* Refuses code that exceeds a limit of the language on its size. It may be NULL. */
    erffit_status (*check_size)(const export_file_t *file, erffit_message *message);
    /* One of these two: a frame that only needs filling, or a function that writes the file. */
    const struct frame *frame;
    void (*write)(FILE *stream, const export_file_t *file);
};

/* Whether `word`, in any case, is among `words`, which stand between spaces and may be NULL. */
bool exporter_lists(const char *words, const char *word);

#endif
