/* The spellings that related languages share. Each is a `base` for theirs. */
#ifndef EXPORT_LANGUAGE_FAMILY_H
#define EXPORT_LANGUAGE_FAMILY_H

#include "export/language/spelling.h"

extern const spelling_t shader_family; /* GLSL, HLSL and WGSL */
extern const spelling_t java_family;   /* Java and JavaScript */

#endif
