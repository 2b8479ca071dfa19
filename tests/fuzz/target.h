/* What the fuzzers feed: the parsers of untrusted bytes that are our own. Each aborts if what
 * it accepted breaks its promises. The unit tests replay tests/fuzz/cases through the same code. */
#ifndef MONGE_TESTS_FUZZ_TARGET_H
#define MONGE_TESTS_FUZZ_TARGET_H

#include <stdlib.h>
#include <string.h>

#include "script/budget.h"
#include "script/import.h"
#include "script/marks.h"
#include "script/printing.h"
#include "script/protocol.h"
#include "script/transfer.h"
#include "support/text.h"

static inline void fuzz_require(bool held) {
    if (!held) {
        abort();
    }
}

static inline int fuzz_values(lua_State *lua) {
    const Bytes *bytes = lua_touserdata(lua, 1);
    int count = transfer_push(lua, *bytes);
    fuzz_require(lua_gettop(lua) == 1 + (count < 0 ? 0 : count));
    for (int i = 0; i < count; i++) {
        printing_push_plain(lua, i + 2, 6);
        lua_pop(lua, 1);
    }
    return 0;
}

static inline void fuzz_parts(Host *host, Bytes values, Bytes drawing) {
    budget_reset(host->lua);
    lua_pushcfunction(host->lua, fuzz_values);
    lua_pushlightuserdata(host->lua, &values);
    fuzz_require(lua_pcall(host->lua, 1, 0, 0) == LUA_OK);
    Scene scene = {0};
    wire_get_scene(drawing, 1000, &scene);
    for (size_t i = 0; i < scene.count; i++) {
        fuzz_require(shape_check(&scene.elements[i].shape) == GEOMETRY_OK);
    }
    scene_free(&scene);
}

/* The bytes are tried as a whole reply, and as each of the two parts that have a grammar. */
static inline void fuzz_reply(Host *host, Bytes bytes) {
    Reply reply;
    if (protocol_get_reply(bytes, 2, &reply)) {
        for (const Outcome *each = reply.outcomes; each < reply.outcomes + reply.count; each++) {
            fuzz_require(each->index >= 0 && each->index < 2);
            fuzz_parts(host, each->values, each->drawing);
        }
    }
    free(reply.outcomes);
    fuzz_parts(host, bytes, bytes);
}

static inline int fuzz_formats(lua_State *lua) {
    const Bytes *bytes = lua_touserdata(lua, 1);
    const char *const names[] = {"a.obj", "a.stl", "a.dxf"};
    for (int i = 0; i < 3; i++) {
        Error error;
        bool read = import_push_bytes(lua, names[i], *bytes, &error);
        fuzz_require(lua_gettop(lua) == 1 + read);
        fuzz_require(read || strncmp(error.message, names[i], strlen(names[i])) == 0);
        lua_settop(lua, 1);
    }
    return 0;
}

static inline void fuzz_import(Host *host, Bytes bytes) {
    budget_reset(host->lua);
    lua_pushcfunction(host->lua, fuzz_formats);
    lua_pushlightuserdata(host->lua, &bytes);
    fuzz_require(lua_pcall(host->lua, 1, 0, 0) == LUA_OK);
}

static inline void fuzz_require_utf8(const Buffer *text) {
    Buffer again = {0};
    for (const char *at = buffer_text(text), *end = at + text->size; at < end;) {
        text_add_character(&again, text_next(&at, end));
    }
    fuzz_require(strlen(buffer_text(text)) == text->size);
    fuzz_require(strcmp(buffer_text(text), buffer_text(&again)) == 0);
    buffer_free(&again);
}

/* Marking only ever adds. The copy is of the exact size, so that reading past its end shows. */
static inline void fuzz_marks(Bytes bytes) {
    char *source = calloc(bytes.size + 1, 1);
    Buffer marked = {0};
    fuzz_require(source);
    memcpy(source, bytes.size ? bytes.data : "", bytes.size);
    marks_add(source, bytes.size, &marked);
    size_t kept = 0;
    for (size_t i = 0; i < marked.size && kept < bytes.size; i++) {
        kept += marked.data[i] == source[kept];
    }
    fuzz_require(kept == bytes.size);
    buffer_free(&marked);
    free(source);
}

static inline void fuzz_text(Bytes bytes) {
    Buffer text = {0};
    if (text_decode("file", bytes.data, bytes.size, &text, NULL)) {
        fuzz_require_utf8(&text);
        fuzz_require(!strchr(buffer_text(&text), '\r'));
    }
    buffer_truncate(&text, 0);
    text_add_safe(&text, bytes.data, bytes.size);
    fuzz_require_utf8(&text);
    fuzz_require(!strpbrk(buffer_text(&text), "\033\r\a\b"));
    fuzz_marks(bytes);
    buffer_free(&text);
}

#endif
