/* The Lua interface, written once. Argument checks, `monge doc` and the reference page all come
 * from these entries, and the tests run every example.
 *
 * A signature has one form a line:
 *     point(x: number, y: number, z?: number) -> point     a function; ? marks what is optional
 *     line|ray:at(t: number) -> point                      a method of these kinds
 *     circle.radius -> number                              a field
 *     ORIGIN -> point                                      a constant
 * A type is a kind of shape, shape, number, string, boolean, table, function, any or T[], or
 * several joined by |. An entry with no function only describes Lua's own, or an operator. */
#ifndef MONGE_SCRIPT_REFERENCE_H
#define MONGE_SCRIPT_REFERENCE_H

#include <lua.h>
#include <stdbool.h>
#include <stdint.h>

#include "support/buffer.h"

typedef struct {
    const char *signature;
    const char *summary;
    const char *example;    /* what it prints follows "--> " */
    lua_CFunction function; /* called only with arguments that fit a form */
} Entry;

typedef struct {
    const char *title;
    const Entry *entries; /* ending in one of all zeros */
} Subject;

/* NULL past the last. */
const Subject *reference_subject(size_t index);

/* A set of types: one bit for each ShapeKind, and these. */
typedef uint64_t Types;
#define TYPE_SHAPES UINT64_C(0xffffffff)
#define TYPE_OF_LUA(type) (UINT64_C(1) << (33 + (type)))

typedef struct {
    const char *start;
    int length;
} Word;

typedef struct {
    Word name, type;
    Types types;
    bool optional;
} Parameter;

enum { FORM_LIMIT = 3, PARAMETER_LIMIT = 5 };

typedef struct {
    Parameter parameters[PARAMETER_LIMIT];
    int count;
} Form;

typedef enum { ENTRY_FUNCTION, ENTRY_METHOD, ENTRY_FIELD, ENTRY_CONSTANT, ENTRY_NOTE } EntryKind;

typedef struct {
    EntryKind kind;
    char name[32];
    Word owner; /* of a method or field */
    Types owners;
    Form forms[FORM_LIMIT];
    int form_count;
} Signature;

Signature reference_signature(const Entry *entry);

/* Appends how to call it, as "point(x, y[, z])"; several forms are joined by " or ". */
void reference_usage(const Signature *signature, Buffer *usage);

/* Whether a name means this entry: "dot" and "vector:dot" both do. */
bool reference_answers_to(const Signature *signature, const char *name);

#endif
