/* Finds the code samples and figures of a lesson. */
#include <md4c.h>

#include "grader/native/native.h"

/* The parser must not be left by a Lua error, so what it finds goes into a buffer first. */
typedef struct {
    Bytes source;
    size_t seen; /* how far into the source the parser is known to be */
    size_t code_start;
    bool in_code;
    Buffer code, found;
} Finder;

static void note_place(Finder *finder, const char *text) {
    uintptr_t offset = (uintptr_t)text - (uintptr_t)finder->source.data;
    if (offset < finder->source.size) {
        finder->seen = offset;
    }
}

static void add_found(Finder *finder, bool figure, size_t offset, const MD_ATTRIBUTE *name) {
    int64_t line = 1;
    for (size_t i = 0; i < offset; i++) {
        line += finder->source.data[i] == '\n';
    }
    wire_put_byte(&finder->found, figure);
    wire_put_integer(&finder->found, line);
    wire_put_bytes(&finder->found, (Bytes){name->text, name->size});
    wire_put_bytes(&finder->found, wire_bytes_of(&finder->code));
    buffer_truncate(&finder->code, 0);
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *data) {
    Finder *finder = data;
    finder->in_code = type == MD_BLOCK_CODE;
    if (finder->in_code) {
        note_place(finder, ((const MD_BLOCK_CODE_DETAIL *)detail)->info.text);
        finder->code_start = finder->seen;
    }
    return 0;
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *data) {
    Finder *finder = data;
    if (type == MD_BLOCK_CODE) {
        add_found(finder, false, finder->code_start, &((const MD_BLOCK_CODE_DETAIL *)detail)->info);
    }
    finder->in_code = false;
    return 0;
}

static int enter_span(MD_SPANTYPE type, void *detail, void *data) {
    Finder *finder = data;
    if (type == MD_SPAN_IMG) {
        const MD_ATTRIBUTE *source = &((const MD_SPAN_IMG_DETAIL *)detail)->src;
        note_place(finder, source->text);
        add_found(finder, true, finder->seen, source);
    }
    return 0;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *data) {
    (void)type;
    (void)detail;
    (void)data;
    return 0;
}

static int take_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data) {
    (void)type;
    Finder *finder = data;
    note_place(finder, text);
    if (finder->in_code) {
        buffer_add(&finder->code, text, size);
    }
    return 0;
}

/* markdown(text) -> a list of {line, figure = file} and {line, fence = its words, code} */
static int markdown(lua_State *lua) {
    Finder finder = {.source = native_bytes(lua, 1)};
    MD_PARSER parser = {.flags = MD_FLAG_TABLES | MD_FLAG_NOHTML,
                        .enter_block = enter_block,
                        .leave_block = leave_block,
                        .enter_span = enter_span,
                        .leave_span = leave_span,
                        .text = take_text};
    md_parse(finder.source.data, (MD_SIZE)finder.source.size, &parser, &finder);
    buffer_free(&finder.code);
    native_push_buffer(lua, &finder.found);
    Reader reader = {.rest = native_bytes(lua, -1)};
    lua_newtable(lua);
    for (lua_Integer i = 1; reader.rest.size > 0 && !reader.failed; i++) {
        bool figure = wire_get_byte(&reader, 2);
        lua_newtable(lua);
        native_set_integer(lua, "line", wire_get_count(&reader, INT64_MAX));
        native_set_bytes(lua, figure ? "figure" : "fence", wire_get_bytes(&reader));
        native_set_bytes(lua, "code", wire_get_bytes(&reader));
        lua_rawseti(lua, -2, i);
    }
    return 1;
}

const luaL_Reg native_markdown[] = {{"markdown", markdown}, {0}};
