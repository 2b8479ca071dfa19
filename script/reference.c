#include "script/reference.h"

#include <stdio.h>
#include <string.h>

#include "geometry/shape.h"
#include "script/api/subjects.h"

const Subject *reference_subject(size_t index) {
    static const Subject subjects[] = {
        {"Basics", basics_entries},
        {"Vectors", vectors_entries},
        {"Flat things", flats_entries},
        {"Relations", relations_entries},
        {"Frames", frames_entries},
        {"Drawing", drawing_entries},
        {"Curves", curves_entries},
        {"Clothoid curves", clothoids_entries},
        {"Along a curve", curve_measures_entries},
        {"Working with curves", curve_edits_entries},
        {"Surfaces", surfaces_entries},
        {"On a surface", surface_measures_entries},
        {"Panels and cells", polygons_entries},
        {"Graphs", graphs_entries},
        {"Patterns", patterns_entries},
        {"Solids", solids_entries},
        {"Shaping solids", shaping_entries},
        {"Measuring and cutting solids", questions_entries},
        {"Roofs", wings_entries},
        {"Parts of a roof", roof_parts_entries},
        {"Buildings by rules", splitting_entries},
        {"Parts", parts_entries},
        {"Round work", scopes_entries},
        {"Lua's own", standard_entries},
    };
    return index < sizeof subjects / sizeof *subjects ? &subjects[index] : NULL;
}

static const char *const object_kinds[KIND_LIMIT - FIRST_OBJECT_KIND] = {"graph", "side", "wing",
                                                                         "roofscape"};

const char *reference_kind_name(int kind) {
    if (kind >= FIRST_OBJECT_KIND) {
        return object_kinds[kind - FIRST_OBJECT_KIND];
    }
    return kind >= 0 && kind < SHAPE_KIND_COUNT ? shape_kind_name((ShapeKind)kind) : NULL;
}

int reference_object_kind(const char *name) {
    for (int kind = FIRST_OBJECT_KIND; kind < KIND_LIMIT && reference_kind_name(kind); kind++) {
        if (strcmp(name, reference_kind_name(kind)) == 0) {
            return kind;
        }
    }
    return -1;
}

static bool word_is(Word word, const char *text) {
    return *word.start == *text && strncmp(word.start, text, (size_t)word.length) == 0 &&
           text[word.length] == '\0';
}

static Word word_before(const char *start, const char *stops) {
    return (Word){start, (int)strcspn(start, stops)};
}

static Types type_named(Word word) {
    static const struct {
        const char *name;
        Types types;
    } plain[] = {{"shape", TYPE_SHAPES},
                 {"any", ~(Types)0},
                 {"number", TYPE_OF_LUA(LUA_TNUMBER)},
                 {"string", TYPE_OF_LUA(LUA_TSTRING)},
                 {"boolean", TYPE_OF_LUA(LUA_TBOOLEAN)},
                 {"function", TYPE_OF_LUA(LUA_TFUNCTION)}};
    for (size_t i = 0; i < sizeof plain / sizeof *plain; i++) {
        if (word_is(word, plain[i].name)) {
            return plain[i].types;
        }
    }
    for (int kind = 0; kind < KIND_LIMIT; kind++) {
        if (reference_kind_name(kind) && word_is(word, reference_kind_name(kind))) {
            return (Types)1 << kind;
        }
    }
    return TYPE_OF_LUA(LUA_TTABLE);
}

static Types types_named(Word words) {
    Types types = 0;
    for (const char *at = words.start; at < words.start + words.length;) {
        Word word = word_before(at, "|,):.");
        types |= type_named(word);
        at += word.length + 1;
    }
    return types;
}

static Form read_form(const char *at) {
    Form form = {0};
    while (*at != ')' && form.count < PARAMETER_LIMIT) {
        Parameter *parameter = &form.parameters[form.count++];
        parameter->name = word_before(at, "?:");
        at += parameter->name.length;
        parameter->optional = *at == '?' || word_is(parameter->name, "...");
        form.endless = word_is(parameter->name, "...");
        parameter->type = word_before(at + strspn(at, "?: "), ",)");
        parameter->types = form.endless ? ~(Types)0 : types_named(parameter->type);
        at = parameter->type.start + parameter->type.length;
        at += strspn(at, ", ");
    }
    return form;
}

Signature reference_signature(const Entry *entry) {
    Signature signature = {.kind = ENTRY_NOTE};
    Word name = word_before(entry->signature, entry->function ? ":.( " : "( \n");
    char mark = name.start[name.length];
    if (entry->function && (mark == ':' || mark == '.')) {
        signature.kind = mark == ':' ? ENTRY_METHOD : ENTRY_FIELD;
        signature.owner = name;
        signature.owners = types_named(name);
        name = word_before(name.start + name.length + 1, "( ");
    } else if (entry->function) {
        signature.kind = mark == '(' ? ENTRY_FUNCTION : ENTRY_CONSTANT;
    }
    snprintf(signature.name, sizeof signature.name, "%.*s", name.length, name.start);
    const char *form = entry->function ? strchr(entry->signature, '(') : NULL;
    for (; form && signature.form_count < FORM_LIMIT; form = strchr(form + 1, '(')) {
        signature.forms[signature.form_count++] = read_form(form + 1);
    }
    return signature;
}

void reference_usage(const Signature *signature, Buffer *usage) {
    for (int i = 0; i < signature->form_count; i++) {
        buffer_add_text(usage, i ? " or " : "");
        if (signature->kind == ENTRY_METHOD) {
            Word owner = word_before(signature->owner.start, "|:");
            buffer_format(usage, "%.*s:", owner.length, owner.start);
        }
        buffer_format(usage, "%s(", signature->name);
        for (int j = 0; j < signature->forms[i].count; j++) {
            const Parameter *parameter = &signature->forms[i].parameters[j];
            buffer_format(usage, "%s%s%.*s%s", parameter->optional ? "[" : "", j ? ", " : "",
                          parameter->name.length, parameter->name.start,
                          parameter->optional ? "]" : "");
        }
        buffer_add_text(usage, ")");
    }
}

bool reference_answers_to(const Signature *signature, const char *name) {
    Word owner = word_before(name, ":.");
    if (!signature->owners || name[owner.length] == '\0') {
        return strcmp(name, signature->name) == 0;
    }
    /* Any word that is no type's name reads as a list. */
    return (type_named(owner) & signature->owners & ~TYPE_OF_LUA(LUA_TTABLE)) &&
           strcmp(name + owner.length + 1, signature->name) == 0;
}
