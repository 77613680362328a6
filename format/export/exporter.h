/* The languages that a table can be exported to. A new one is a file, its template, and a line in
 * exporter.c. */
#ifndef FORMAT_EXPORT_EXPORTER_H
#define FORMAT_EXPORT_EXPORTER_H

#include "format/export/kernel.h"
#include "format/export/template.h"

enum { MAX_EXPORT_NAME = 40 };

/* One table, ready to be written. */
typedef struct {
    char name[MAX_EXPORT_NAME + 24]; /* an identifier, with room for a number after it */
    const char *source;              /* what the user called the table; any text, or NULL */
    const char *made_by;             /* its command; any text, or NULL */
    table *stored;                   /* proved, in the precision of the export */
    double absolute;                 /* proved: |P(k,t) − P(t)| is no larger on the range */
    kernel code;                     /* only for a language that computes */
} export_item;

typedef struct exporter exporter;

typedef struct {
    const exporter *language;
    const char *type; /* "float" or "double"; NULL leaves a table that is only shown as stored */
    bool fast;
    export_item *items;
    size_t count;
} export_job;

struct exporter {
    const char *name;       /* as in --lang */
    const char *extensions; /* each between spaces */
    const char *reserved;   /* names that would not compile, each between spaces */
    bool computes, has_fast;
    const char *text; /* the template: written for each table, with `first` and `last` flagged */
    /* Adds the keys that this language alone needs. */
    void (*bind)(scope *values, const export_job *job, const export_item *item);
};

extern const exporter c_exporter, fortran_exporter, python_exporter, latex_exporter;

/* Each gives NULL if there is none. */
const exporter *exporter_named(const char *name);
const exporter *exporter_of_extension(const char *extension);

bool exporter_reserves(const exporter *self, const char *name);

/* The caller checks the stream for errors. */
void export_write(FILE *stream, const export_job *job);

#endif
