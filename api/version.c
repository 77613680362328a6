#include "erffit.h"

const char *erffit_version(void) {
    return ERFFIT_VERSION_TEXT;
}
