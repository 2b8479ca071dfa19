#include "script/definitions.h"

#include <string.h>

#include "geometry/shape.h"
#include "script/reference.h"

/* What script/operators.c does, as far as an annotation can say it. */
static const struct {
    const char *kind, *operation;
} operators[] = {
    {"point", "add(vector): point"},   {"point", "sub(point): vector"},
    {"point", "sub(vector): point"},   {"vector", "add(vector): vector"},
    {"vector", "add(point): point"},   {"vector", "sub(vector): vector"},
    {"vector", "mul(number): vector"}, {"vector", "div(number): vector"},
    {"vector", "unm: vector"},         {"frame", "mul(frame): frame"},
    {"frame", "mul(point): point"},    {"frame", "mul(vector): vector"},
    {"frame", "mul(any): any"},
};

/* What one form of an entry gives: the words after its arrow. */
static Word result_of(const Entry *entry, int form) {
    const char *line = entry->signature;
    for (; form > 0 && strchr(line, '\n'); form--) {
        line = strchr(line, '\n') + 1;
    }
    const char *end = line + strcspn(line, "\n"), *arrow = strstr(line, "-> ");
    return arrow && arrow < end ? (Word){arrow + 3, (int)(end - arrow - 3)} : (Word){"", 0};
}

static void add_comment(Buffer *file, const char *text) {
    while (*text) {
        int length = (int)strcspn(text, "\n");
        buffer_format(file, "---%.*s\n", length, text);
        text += length + (text[length] == '\n');
    }
}

static void add_description(Buffer *file, const Entry *entry) {
    add_comment(file, entry->summary);
    buffer_add_text(file, "---```lua\n");
    add_comment(file, entry->example);
    buffer_add_text(file, "---```\n");
}

/* A parameter may have a name that Lua keeps for itself. */
static void add_name(Buffer *file, Word name) {
    char word[40] = " ";
    strncat(word, name.start, name.length < 32 ? (size_t)name.length : 32);
    strncat(word, " ", 2);
    bool reserved = strstr(" end function for in until repeat local ", word) != NULL;
    buffer_format(file, "%.*s%s", name.length, name.start, reserved ? "_" : "");
}

/* Each form is a function of its own, which the server takes as an overload. */
static void add_function(Buffer *file, const Entry *entry, const Signature *signature,
                         const char *owner) {
    for (int i = 0; i < signature->form_count; i++) {
        const Form *form = &signature->forms[i];
        add_description(file, entry);
        for (const Parameter *each = form->parameters; each < form->parameters + form->count;
             each++) {
            buffer_add_text(file, "---@param ");
            add_name(file, each->name);
            buffer_format(file, "%s %.*s\n", each->optional ? "?" : "", each->type.length,
                          each->type.start);
        }
        Word result = result_of(entry, i);
        if (result.length) {
            buffer_format(file, "---@return %.*s\n", result.length, result.start);
        }
        buffer_format(file, "function %s%s%s(", owner ? owner : "", owner ? "_value:" : "",
                      signature->name);
        for (int j = 0; j < form->count; j++) {
            buffer_add_text(file, j ? ", " : "");
            add_name(file, form->parameters[j].name);
        }
        buffer_add_text(file, ") end\n\n");
    }
}

/* Adds the entries of one sort that belong to a kind, or with -1 to none. */
static void add_entries(Buffer *file, EntryKind sort, int kind) {
    for (size_t i = 0; reference_subject(i); i++) {
        for (const Entry *entry = reference_subject(i)->entries; entry->signature; entry++) {
            Signature signature = reference_signature(entry);
            if (signature.kind != sort || (kind >= 0 && !(signature.owners >> kind & 1))) {
                continue;
            }
            Word type = result_of(entry, 0);
            if (sort == ENTRY_FIELD) {
                add_comment(file, entry->summary);
                buffer_format(file, "---@field %s %.*s\n", signature.name, type.length, type.start);
            } else if (sort == ENTRY_CONSTANT) {
                add_description(file, entry);
                buffer_format(file, "---@type %.*s\n%s = nil\n\n", type.length, type.start,
                              signature.name);
            } else {
                add_function(file, entry, &signature, reference_kind_name(kind));
            }
        }
    }
}

static void add_class(Buffer *file, int kind) {
    const char *name = reference_kind_name(kind);
    buffer_format(file, "---@class %s%s\n", name, kind < SHAPE_KIND_COUNT ? ": shape" : "");
    add_entries(file, ENTRY_FIELD, kind);
    for (size_t i = 0; i < sizeof operators / sizeof *operators; i++) {
        if (strcmp(operators[i].kind, name) == 0) {
            buffer_format(file, "---@operator %s\n", operators[i].operation);
        }
    }
    buffer_format(file, "local %s_value = {}\n\n", name);
    add_entries(file, ENTRY_METHOD, kind);
}

void definitions_write(Buffer *file) {
    buffer_add_text(file, "---@meta\n-- The output of `monge doc --format definitions`.\n\n"
                          "---@class shape\n\n");
    for (int kind = 0; kind < KIND_LIMIT; kind++) {
        if (reference_kind_name(kind)) {
            add_class(file, kind);
        }
    }
    add_entries(file, ENTRY_CONSTANT, -1);
    add_entries(file, ENTRY_FUNCTION, -1);
}
