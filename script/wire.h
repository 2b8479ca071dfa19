/* The bytes that pass between a worker and whoever asked it to run something. Both ends are the
 * same program, but a students' pack stores shapes and elements so too: see PACK_FORMAT in
 * grader/lua/document.lua. Reading trusts nothing: bytes that do not fit set `failed`, after which
 * every read gives zeros. */
#ifndef MONGE_SCRIPT_WIRE_H
#define MONGE_SCRIPT_WIRE_H

#include <stdint.h>

#include "geometry/scene.h"
#include "support/buffer.h"

enum { WIRE_LABEL_LIMIT = 120, WIRE_ELEMENT_BYTES = 192 };

/* Where in Lua's registry param() finds the values that came with a case. */
#define WIRE_SETTINGS "monge.settings"

/* Borrowed bytes, not followed by a NUL. */
typedef struct {
    const char *data;
    size_t size;
} Bytes;

typedef struct {
    Bytes rest;
    bool failed;
} Reader;

Bytes wire_bytes_of(const Buffer *buffer);
Bytes wire_text(const char *text);

void wire_put_byte(Buffer *buffer, int byte);
void wire_put_integer(Buffer *buffer, int64_t integer);
void wire_put_bytes(Buffer *buffer, Bytes bytes);
void wire_put_shape(Buffer *buffer, const Shape *shape);
void wire_put_element(Buffer *buffer, const Element *element);

void wire_get_raw(Reader *reader, void *into, size_t size);

/* These fail on a value outside 0 to count - 1, or 0 to most. */
int wire_get_byte(Reader *reader, int count);
int64_t wire_get_count(Reader *reader, int64_t most);
Bytes wire_get_bytes(Reader *reader);

/* A shape that passes shape_check. Its block is in `scratch` until its next use. */
Shape wire_get_shape(Reader *reader, Buffer *scratch);

/* Reads one element, whose block and label are in `scratch` until its next use. */
Element wire_get_element(Reader *reader, Buffer *scratch);

/* What an element counts towards the scene limit: at least 1 for each WIRE_ELEMENT_BYTES. A solid
 * counts 1 as a tree, and by its bytes while it is packed, which is what reading it costs. */
int64_t wire_element_weight(const Element *element);

/* Appends a run of elements to a scene. False on bad bytes, past `limit` or without memory. */
bool wire_get_scene(Bytes drawing, int64_t limit, Scene *scene);

#endif
