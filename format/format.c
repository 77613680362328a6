#include "format/format.h"

#include <strings.h>

#include "model/message.h"

erffit_status format_find(output_format *format, const char *name, erffit_message *message) {
    static const char *const names[] = {
        [FORMAT_TEXT] = "text", [FORMAT_JSON] = "json", [FORMAT_CSV] = "csv"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcasecmp(name, names[i]) == 0) {
            *format = (output_format)i;
            return ERFFIT_OK;
        }
    }
    return refuse(message, "unknown format '%.40s'; use text, json or csv", name);
}
