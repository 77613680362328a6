/* How AVX2, AVX-512 and NEON spell the operations of a program. The texts have the keys of c.c. */
#ifndef EXPORT_LANGUAGE_C_INTRINSICS_H
#define EXPORT_LANGUAGE_C_INTRINSICS_H

#include "export/program/program.h"

typedef enum { AVX2, AVX512, NEON, UNIT_COUNT } unit_t;

typedef struct {
    const char *name;
    int bytes;        /* of a vector */
    const char *head; /* its attribute, type and lanes, and how it loads, stores and broadcasts */
    const char *mask; /* the type of a condition */
} vector_unit_t;

extern const vector_unit_t units[UNIT_COUNT];

/* Beyond the operations of a program: whether a condition holds in any lane. */
enum { ANY_LANE = OPERATION_COUNT, INTRINSIC_COUNT };

typedef struct {
    const char *name; /* NULL if vector code has no such operation */
    const char *result, *parameters;
    /* For float, and for double if that differs. */
    const char *spellings[UNIT_COUNT][2];
    const char *with_operator; /* the same in the vector extension of C, if it rounds */
} intrinsic_t;

extern const intrinsic_t intrinsics[INTRINSIC_COUNT];

#endif
