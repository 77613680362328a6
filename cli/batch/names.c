#include "cli/batch/names.h"

#include <inttypes.h>
#include <stdbool.h>
#include <string.h>

#include "base/buffer.h"

/* Safe in a shell, in a URL, and on file systems that ignore case. */
#define PLAIN "abcdefghijklmnopqrstuvwxyz0123456789.-"

enum { MAX_STEM = 100, PADDED_DIGITS = 3 };

static uint64_t fnv1a(uint64_t hash, const char *bytes, size_t size) {
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ (unsigned char)bytes[i]) * UINT64_C(0x100000001b3);
    return hash;
}

uint64_t checksum(const char *command, const char *bytes, size_t size) {
    return fnv1a(fnv1a(UINT64_C(0xcbf29ce484222325), command, strlen(command)), bytes, size);
}

typedef struct {
    char text[MAX_STEM + 1];
    size_t length;
    bool is_lossy;
} stem_t;

static void append(stem_t *self, const char *text, size_t length) {
    if (length > MAX_STEM - self->length) {
        length = MAX_STEM - self->length;
        self->is_lossy = true;
    }
    memcpy(self->text + self->length, text, length);
    self->length += length;
}

/* Spells what starts at `at`, and returns how many characters that took. */
static size_t spell(stem_t *self, const char *at) {
    if (strncmp(at, " -n ", 4) == 0) {
        const size_t digits = strcspn(at + 4, " ");
        append(self, "_n000", 2 + (digits < PADDED_DIGITS ? PADDED_DIGITS - digits : 0));
        return 4;
    }
    if (strncmp(at, " --", 3) == 0) {
        append(self, "_", 1);
        return 3;
    }
    if (*at == ':') {
        append(self, "to", 2);
    } else if (strchr(PLAIN, *at)) {
        append(self, at, 1);
    } else {
        append(self, "-", 1);
        self->is_lossy = self->is_lossy || *at != ' ';
    }
    return 1;
}

char *table_file_name(const char *command) {
    stem_t name = {0};
    for (const char *at = strstr(command, " -"); at && *at;)
        at += spell(&name, at);
    buffer_t text = {0};
    buffer_add(&text, TABLE_PREFIX "%s", name.text + 1);
    if (name.is_lossy)
        buffer_add(&text, "_%016" PRIx64, checksum(command, "", 0));
    buffer_add(&text, ".json");
    return text.text;
}
