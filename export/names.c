#include "export/names.h"

#include <string.h>
#include <strings.h>

#include "base/buffer.h"

#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

static erffit_status check_name(const char *noun, const char *name, erffit_message *message) {
    if (!strspn(name, LETTERS) || name[strspn(name, LETTERS "0123456789_")] ||
        strlen(name) > MAX_EXPORT_NAME)
        return refuse(message,
                      "the %s '%.60s' is no identifier; use a letter and then letters, digits or "
                      "'_', at most %d in all",
                      noun, name, MAX_EXPORT_NAME);
    return ERFFIT_OK;
}

/* The first name of the list, with its marks replaced. Release it with flint_free. */
static char *fill_name(const char *list, slong terms) {
    buffer_t name = {0};
    buffer_add(&name, "%s", "");
    for (const char *letter = list; *letter && *letter != ','; letter++) {
        const bool is_mark = strncmp(letter, TERMS_MARK, strlen(TERMS_MARK)) == 0;
        if (is_mark)
            buffer_add(&name, "%ld", terms);
        else
            buffer_add(&name, "%c", *letter);
        letter += is_mark ? strlen(TERMS_MARK) - 1 : 0;
    }
    return name.text;
}

erffit_status name_items(export_file_t *file, const char *list, const slong *terms,
                         erffit_message *message) {
    size_t listed = 1;
    for (const char *comma = list; (comma = strchr(comma, ',')); comma++)
        listed++;
    if (listed != 1 && listed != file->count)
        return refuse(message, "%zu names do not match %zu table%s; give one, or one for each",
                      listed, file->count, file->count > 1 ? "s" : "");
    const bool is_numbered = listed < file->count && !strstr(list, TERMS_MARK);
    for (size_t i = 0; i < file->count; i++) {
        char *name = file->items[i].name, *filled = fill_name(list, terms[i]);
        const erffit_status status = check_name("name", filled, message);
        snprintf(name, sizeof file->items->name, is_numbered ? "%s_%zu" : "%s", filled, i + 1);
        flint_free(filled);
        if (status != ERFFIT_OK)
            return status;
        for (size_t j = 0; j < i; j++)
            if (strcasecmp(name, file->items[j].name) == 0)
                return refuse(message, "two tables are named '%s'; give each its own name", name);
        list += i + 1 < listed ? strcspn(list, ",") + 1 : 0;
    }
    return ERFFIT_OK;
}

erffit_status name_module(export_file_t *file, const char *name, erffit_message *message) {
    if (name &&
        check_name(
            "name of the class or module, which is that of the file unless --module gives it,",
            name, message) != ERFFIT_OK)
        return ERFFIT_BAD_INPUT;
    snprintf(file->module, sizeof file->module, "%s", name ? name : file->items->name);
    char word[sizeof file->module + 2];
    snprintf(word, sizeof word, " %s ", file->module);
    if (file->language->reserved && strstr(file->language->reserved, word))
        return refuse(
            message,
            "a %s class or module cannot be called '%s'; choose another file name or --module",
            file->language->name, file->module);
    return ERFFIT_OK;
}
