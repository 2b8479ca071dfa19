/* monge doc: the reference for the Lua interface, for people and for programs. */
#include <string.h>

#include "script/definitions.h"
#include "script/reference.h"
#include "support/text.h"
#include "tutor/commands/commands.h"
#include "tutor/output.h"

typedef struct {
    const Options *options;
    const char *name;       /* NULL for everything */
    const Subject *subject; /* the last one whose title was printed */
    json_t *list;
    int found;
} Lookup;

static void print_indented(const char *text, int indent) {
    while (*text) {
        int length = (int)strcspn(text, "\n");
        output_text("%*s%.*s\n", indent, "", length, text);
        text += length + (text[length] == '\n');
    }
}

static void print_text(const Lookup *lookup, const Subject *subject, const Entry *entry) {
    if (!lookup->name && subject != lookup->subject) {
        output_text("%s%s\n\n", lookup->found ? "\n" : "", subject->title);
    } else if (lookup->found) {
        output_text("\n");
    }
    print_indented(entry->signature, lookup->name ? 0 : 2);
    output_paragraph(entry->summary, lookup->name ? 2 : 4);
    if (lookup->name) {
        output_text("\n");
        print_indented(entry->example, 4);
    }
}

static void print_markdown(const Lookup *lookup, const Subject *subject, const Entry *entry) {
    if (!lookup->found) {
        output_text("# Lua reference\n\nThis page is the output of `monge doc --format markdown`. "
                    "[Scripts](scripts.md) has the rules that apply throughout.\n");
    }
    if (subject != lookup->subject) {
        output_text("\n## %s\n", subject->title);
    }
    for (const char *form = entry->signature; *form; form += *form == '\n') {
        int length = (int)strcspn(form, "\n");
        output_text("%s`%.*s`", form == entry->signature ? "\n### " : "<br>", length, form);
        form += length;
    }
    output_text("\n\n%s\n\n```lua\n%s\n```\n", entry->summary, entry->example);
}

static void print_entry(Lookup *lookup, const Subject *subject, const Entry *entry) {
    Signature signature = reference_signature(entry);
    if (lookup->list) {
        json_array_append_new(lookup->list,
                              json_pack("{s:s, s:s, s:s, s:s, s:s}", "name", signature.name,
                                        "subject", subject->title, "signature", entry->signature,
                                        "summary", entry->summary, "example", entry->example));
    } else if (options_format_is(lookup->options, "markdown")) {
        print_markdown(lookup, subject, entry);
    } else if (!options_format_is(lookup->options, "names")) {
        print_text(lookup, subject, entry);
    } else if (signature.kind == ENTRY_FUNCTION || signature.kind == ENTRY_CONSTANT) {
        output_text("%s\n", signature.name);
    }
    lookup->subject = subject;
    lookup->found++;
}

/* A kind's name also brings up its fields and methods, and a subject's title its entries. */
static bool is_wanted(const char *name, const Subject *subject, const Signature *signature) {
    if (!name || reference_answers_to(signature, name) || strcasecmp(name, subject->title) == 0) {
        return true;
    }
    Buffer member = {0};
    buffer_format(&member, "%s:%s", name, signature->name);
    bool owned = signature->owners && reference_answers_to(signature, buffer_text(&member));
    buffer_free(&member);
    return owned;
}

/* Gives the nearest name that was passed over. */
static Signature look_up(Lookup *lookup) {
    Signature nearest = {0};
    int least = 1000;
    for (size_t i = 0; reference_subject(i); i++) {
        const Subject *subject = reference_subject(i);
        for (const Entry *entry = subject->entries; entry->signature; entry++) {
            Signature signature = reference_signature(entry);
            int slip = lookup->name ? text_slip(lookup->name, signature.name) : -1;
            if (is_wanted(lookup->name, subject, &signature)) {
                print_entry(lookup, subject, entry);
            } else if (slip >= 0 && slip < least) {
                least = slip;
                nearest = signature;
            }
        }
    }
    return nearest;
}

static ExitStatus print_definitions(void) {
    Buffer file = {0};
    definitions_write(&file);
    output_text("%s", buffer_text(&file));
    buffer_free(&file);
    return EXIT_DONE;
}

ExitStatus command_doc(const Invocation *invocation) {
    if (options_format_is(invocation->options, "definitions")) {
        return print_definitions();
    }
    const char *asked = invocation->words[0];
    Lookup lookup = {.options = invocation->options, .name = asked};
    lookup.list = options_format_is(lookup.options, "json") ? json_array() : NULL;
    Signature nearest = look_up(&lookup);
    /* As people write them: "u:dot", ".normal", "math.sqrt", "unit()". */
    Buffer part = {0};
    for (int side = 0; asked && side < 2 && !lookup.found; side++) {
        size_t head = strcspn(asked, ":.");
        const char *start = side == 0 && asked[head] ? asked + head + 1 : asked;
        buffer_truncate(&part, 0);
        buffer_add(&part, start, strcspn(start, ":.("));
        lookup.name = buffer_text(&part);
        if (side == 0 || options_among(lookup.name, "math table string")) {
            nearest = look_up(&lookup);
        }
    }
    buffer_free(&part);
    if (!lookup.found) {
        json_decref(lookup.list);
        output_complaint("monge: there is nothing called '%s'; %s%s%s", asked,
                         nearest.name[0] ? "did you mean '" : "monge doc shows everything",
                         nearest.name, nearest.name[0] ? "'?" : "");
        return EXIT_FAULT;
    }
    if (lookup.list) {
        output_json(lookup.list);
    }
    return EXIT_DONE;
}
