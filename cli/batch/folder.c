#include "cli/batch/folder.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/batch/names.h"
#include "cli/batch/summary.h"
#include "cli/common/destination.h"
#include "cli/common/output.h"
#include "format/input/text.h"
#include "format/table/table.h"

#define JSON_END "\n}\n"
#define SEAL_FORMAT ",\n  \"checksum\": \"%016" PRIx64 "\"" JSON_END

enum { SEAL_LENGTH = sizeof ",\n  \"checksum\": \"0123456789abcdef\"" JSON_END - 1 };

/* A run that ends sweeps away the temporary files, those of live runs too; they write again. */
enum { WRITE_TRIES = 8 };

/* Release the bytes with free. */
typedef struct {
    char *bytes;
    size_t size;
} content_t;

static char *path_in(const char *folder, const char *name) {
    const size_t size = strlen(folder) + strlen(name) + 2;
    char *path = flint_malloc(size);
    snprintf(path, size, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/", name);
    return path;
}

/* A file that is missing, unreadable or too large for a table reads as empty. A link, a folder or
 * a device is an error, since erffit did not put it there. */
static erffit_status read_file(content_t *found, const char *path, erffit_message *message) {
    *found = (content_t){0};
    struct stat entry;
    if (lstat(path, &entry) != 0)
        return ERFFIT_OK;
    if (!S_ISREG(entry.st_mode))
        return give_up(message, "'%.300s' is not a plain file; move it away", path);
    FILE *stream = entry.st_size <= MAX_TEXT_SIZE ? fopen(path, "rb") : NULL;
    if (!stream)
        return ERFFIT_OK;
    found->bytes = malloc((size_t)entry.st_size + 1);
    if (found->bytes)
        found->size = fread(found->bytes, 1, (size_t)entry.st_size, stream);
    fclose(stream);
    return ERFFIT_OK;
}

static erffit_status write_once(const char *path, content_t fresh, erffit_message *message) {
    output_t out;
    const erffit_status status = output_open(&out, path, message);
    if (status != ERFFIT_OK)
        return status;
    fwrite(fresh.bytes, 1, fresh.size, out.stream);
    return output_close(&out, ERFFIT_OK, message);
}

/* Leaves a file that is already right as it is. */
static erffit_status write_file(const char *folder, const char *name, content_t fresh,
                                erffit_message *message) {
    char *path = path_in(folder, name);
    content_t old;
    erffit_status status = read_file(&old, path, message);
    if (status == ERFFIT_OK &&
        !(old.bytes && old.size == fresh.size && memcmp(old.bytes, fresh.bytes, old.size) == 0)) {
        status = ERFFIT_FAILED;
        for (int tries = 1; tries <= WRITE_TRIES && status == ERFFIT_FAILED; tries++)
            status = write_once(path, fresh, tries == WRITE_TRIES ? message : NULL);
    }
    free(old.bytes);
    flint_free(path);
    return status;
}

/* Ends a stream from open_memstream, which may be NULL. */
static erffit_status close_memory(FILE *stream, erffit_message *message) {
    const bool is_whole = stream && !ferror(stream);
    if ((stream && fclose(stream) != 0) || !is_whole)
        return give_up(message, "out of memory; try fewer --jobs");
    return ERFFIT_OK;
}

/* The end of a file whose other bytes are the `size` at `body`. */
static const char *seal(char text[SEAL_LENGTH + 1], const batch_job_t *which, const char *body,
                        size_t size) {
    snprintf(text, SEAL_LENGTH + 1, SEAL_FORMAT, checksum(which->command, body, size));
    return text;
}

static bool is_intact(content_t file, const batch_job_t *which) {
    if (file.size < SEAL_LENGTH)
        return false;
    char text[SEAL_LENGTH + 1];
    const size_t size = file.size - SEAL_LENGTH;
    return memcmp(file.bytes + size, seal(text, which, file.bytes, size), SEAL_LENGTH) == 0;
}

static erffit_status describe(outcome_t *found, content_t file, erffit_message *message) {
    table_t *stored;
    const erffit_status status = table_parse(&stored, NULL, file.bytes, file.size, message);
    if (status == ERFFIT_OK)
        *found = (outcome_t){true, stored->problem, stored->claim, NULL};
    table_free(stored);
    return status;
}

erffit_status folder_find(outcome_t *found, const char *folder, const batch_job_t *which,
                          erffit_message *message) {
    char *path = path_in(folder, which->name);
    content_t file;
    erffit_status status = read_file(&file, path, message);
    if (status == ERFFIT_OK && is_intact(file, which))
        status = describe(found, file, message); /* it may be from a newer erffit */
    free(file.bytes);
    flint_free(path);
    return status;
}

erffit_status folder_store(outcome_t *stored, const char *folder, const batch_job_t *which,
                           const table_t *fitted, erffit_message *message) {
    content_t file = {0};
    FILE *stream = open_memstream(&file.bytes, &file.size);
    if (stream)
        table_write(stream, fitted, FORMAT_JSON);
    if (stream && fflush(stream) == 0 && !ferror(stream)) {
        char text[SEAL_LENGTH + 1];
        seal(text, which, file.bytes, file.size - strlen(JSON_END));
        fseek(stream, -(long)strlen(JSON_END), SEEK_CUR);
        fputs(text, stream);
    }
    erffit_status status = close_memory(stream, message);
    if (status == ERFFIT_OK)
        status = write_file(folder, which->name, file, message);
    if (status == ERFFIT_OK)
        status = describe(stored, file, message);
    free(file.bytes);
    return status;
}

/* Whether a name in the folder matches the pattern. With `removes`, those files are removed. */
static bool match_entries(const char *folder, const char *pattern, bool removes) {
    DIR *entries = opendir(folder);
    if (!entries)
        return false;
    bool found = false;
    for (const struct dirent *entry; (entry = readdir(entries));) {
        const bool matches = fnmatch(pattern, entry->d_name, 0) == 0;
        if (matches && removes)
            unlinkat(dirfd(entries), entry->d_name, 0);
        found = found || matches;
    }
    closedir(entries);
    return found;
}

/* As mkdir -p. Returns 0, or the errno of why the folder cannot be written. */
static int make_folder(const char *folder) {
    char *path = path_in(folder, "");
    int cause = 0;
    for (char *slash = path; !cause && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        if (mkdir(path, 0777) != 0 && errno != EEXIST) {
            const int refusal = errno;
            cause = access(path, F_OK) == 0 ? 0 : refusal;
        }
        *slash = '/';
    }
    if (!cause && access(path, W_OK | X_OK) != 0)
        cause = errno;
    flint_free(path);
    return cause;
}

/* The same errno, by the nearest folder that exists, without making any. */
static int probe_folder(const char *folder) {
    char *path = path_in(folder, "");
    while (*path && access(path, F_OK) != 0 && errno == ENOENT) {
        path[strlen(path) - 1] = '\0';
        path[base_name(path) - path] = '\0';
    }
    const int cause = access(*path ? path : ".", W_OK | X_OK) == 0 ? 0 : errno;
    flint_free(path);
    return cause;
}

erffit_status folder_prepare(const char *folder, bool creates, erffit_message *message) {
    const int cause = creates ? make_folder(folder) : probe_folder(folder);
    if (cause)
        return give_up(message, "cannot write into '%.200s': %s; choose another --out", folder,
                       strerror(cause));
    /* Beside our tables a summary is ours however damaged, since they were written after this. */
    char *path = path_in(folder, SUMMARY_NAME);
    content_t summary;
    erffit_status status = read_file(&summary, path, message);
    if (status == ERFFIT_OK && access(path, F_OK) == 0 &&
        !match_entries(folder, TABLE_PREFIX "*.json", false) &&
        !summary_is_ours(summary.bytes, summary.size))
        status = refuse(message,
                        "'%.200s' is not from a batch and would be replaced; move it, or choose "
                        "another --out",
                        path);
    free(summary.bytes);
    flint_free(path);
    return status;
}

erffit_status folder_finish(const char *folder, const job_list_t *list, const outcome_t *outcomes,
                            erffit_message *message) {
    match_entries(folder, "." TABLE_PREFIX "*" TEMPORARY_SUFFIX, true);
    match_entries(folder, "." SUMMARY_NAME ".*" TEMPORARY_SUFFIX, true);
    content_t file = {0};
    FILE *stream = open_memstream(&file.bytes, &file.size);
    if (stream)
        summary_write(stream, list, outcomes);
    erffit_status status = close_memory(stream, message);
    if (status == ERFFIT_OK)
        status = write_file(folder, SUMMARY_NAME, file, message);
    free(file.bytes);
    return status;
}
