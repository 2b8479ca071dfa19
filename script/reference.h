/* The Lua interface, written once. Argument checks, `monge doc` and the reference page all come
 * from these entries, and the tests run every example.
 *
 * A signature has one form a line:
 *     point(x: number, y: number, z?: number) -> point     a function; ? marks what is optional
 *     union(a: solid, ...: solid) -> solid                 ... takes any number more
 *     line|ray:at(t: number) -> point                      a method of these kinds
 *     circle.radius -> number                              a field
 *     ORIGIN -> point                                      a constant
 * A type is a kind of shape, shape, number, string, boolean, table, function, any or T[], or
 * several joined by |. An entry with no function only describes Lua's own, or an operator.
 *
 * A name may be written in Lua, in a module under script/lua/ that is loaded at first use. Its
 * entry's function is then one line, which all the entries of that module share:
 *     static int in_graph(lua_State *lua) { return written_call(lua, "script.graph"); }
 * The call is charged, checked and forbidden like any other, and reaches the module's function of
 * the same name. There, error("name: what is wrong", 0) is reported at the student's line, and
 * Monge's own names are globals, forbidden ones still being refused. A module outlives a script,
 * so it keeps nothing between calls.
 *
 * Such a module may make objects, of a kind listed in reference.c, which is then a type like any
 * other and may own methods and fields. require("script.object") has new(kind, state), which hides
 * a table in an object; state(value), which gives it back, or nil; is_list(value); and
 * describe(value), for messages. A method or field is called with the state. */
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

/* A set of types: one bit for each ShapeKind, these, and from FIRST_OBJECT_KIND up one for each
 * kind of object. */
typedef uint64_t Types;
#define TYPE_SHAPES UINT64_C(0xffffffff)
#define TYPE_OF_LUA(type) (UINT64_C(1) << (33 + (type)))
enum { FIRST_OBJECT_KIND = 48, KIND_LIMIT = 64 };

/* The name of a kind of shape or object, by its bit; NULL if the bit is neither. */
const char *reference_kind_name(int kind);

/* The bit of a kind of object, or -1. */
int reference_object_kind(const char *name);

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
    bool endless; /* more arguments may follow, which the function checks itself */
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
