#include "tutor/shell/editor/completion.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/param.h>

#include "tutor/shell/editor/syntax.h"
#include "tutor/shell/text/listing.h"

enum { LONGEST_QUOTE = 200 };

/* The reference describes each of Lua's own libraries as a whole. */
static const struct {
    const char *library, *members;
} LIBRARIES[] = {{"math", "abs ceil exp floor fmod huge log max min pi random sqrt tointeger type"},
                 {"table", "concat insert move pack remove sort unpack"},
                 {"string", "find format gmatch gsub len lower match rep reverse sub upper"}};

static const char LUA_WORDS[] = "and break do else elseif end false for function if in local nil "
                                "not or repeat return then true until while assert error select "
                                "tonumber tostring type";

typedef struct {
    Completion *completion;
    const char *text;
    char lead; /* a colon or a dot before the word, else 0 */
} Search;

static void offer(const Search *search, const char *name, size_t size, const Entry *entry,
                  int line) {
    Completion *completion = search->completion;
    size_t typed = completion->word.to - completion->word.from;
    const char *word = search->text + completion->word.from;
    Candidate candidate = {.entry = entry, .line = line};
    if (size < typed || size >= sizeof candidate.name || strncasecmp(name, word, typed) != 0) {
        return;
    }
    memcpy(candidate.name, name, size);
    for (int i = 0; i < completion->count; i++) {
        Candidate *known = &completion->candidates[i];
        if (strcmp(known->name, candidate.name) == 0) {
            return;
        }
    }
    bool exact = size == typed && strncmp(name, word, size) == 0;
    completion->count -= exact && completion->count == COMPLETION_LIMIT;
    if (completion->count < COMPLETION_LIMIT) {
        int place = exact ? 0 : completion->count;
        memmove(completion->candidates + place + 1, completion->candidates + place,
                (size_t)(completion->count++ - place) * sizeof candidate);
        completion->candidates[place] = candidate;
    }
}

static void offer_words(const Search *search, const char *words, const Entry *entry) {
    for (size_t size = 0; *words; words += size + (words[size] == ' ')) {
        size = strcspn(words, " ");
        offer(search, words, size, entry, 0);
    }
}

static char lead_of(const char *text, size_t word) {
    bool member = word > 0 && strchr(".:", text[word - 1]) && (word < 2 || text[word - 2] != '.');
    return (char)(member ? text[word - 1] : 0);
}

/* Whether a name is being given a meaning, rather than used. */
static bool is_declared(const char *after, bool listed) {
    after += strspn(after, " \t");
    return listed || (after[0] == '=' && after[1] != '=');
}

static void offer_own(const Search *search) {
    const char *text = search->text;
    bool listed = false; /* among the names after local, for or function */
    int line = 1;
    for (size_t at = 0, size = 0; text[at]; at += size) {
        Look look = INK_PLAIN;
        size = listing_token(text + at, &look);
        if (look == LISTING_KEYWORD) {
            listed = strncmp(text + at, "local", size) == 0 ||
                     strncmp(text + at, "for", size) == 0 ||
                     strncmp(text + at, "function", size) == 0;
        } else if (look != LISTING_NUMBER && syntax_is_word(text[at])) {
            char lead = lead_of(text, at);
            bool fits = search->lead ? lead == search->lead || !lead : !lead;
            bool field = search->lead == '.' && !listed && !lead;
            if (at != search->completion->word.from && is_declared(text + at + size, listed) &&
                fits && (lead || !search->lead || field)) {
                offer(search, text + at, size, NULL, line);
            }
        } else {
            listed &= strchr(" \t,(.:", text[at]) != NULL;
            for (size_t i = 0; i < size; i++) {
                line += text[at + i] == '\n';
            }
        }
    }
}

/* The members of the library that is named before the word, or NULL. */
static const char *library_members(const Search *search, const char *library) {
    size_t size = strlen(library), from = search->completion->word.from;
    const char *start = from > size ? search->text + from - size - 1 : NULL;
    bool named = search->lead == '.' && start && strncmp(start, library, size) == 0 &&
                 (start == search->text || !syntax_is_word(start[-1]));
    for (size_t i = 0; named && i < sizeof LIBRARIES / sizeof *LIBRARIES; i++) {
        if (strcmp(LIBRARIES[i].library, library) == 0) {
            return LIBRARIES[i].members;
        }
    }
    return NULL;
}

static void offer_ours(const Search *search) {
    const Subject *subject = NULL;
    for (size_t i = 0; (subject = reference_subject(i)); i++) {
        for (const Entry *entry = subject->entries; entry->signature; entry++) {
            Signature signature = reference_signature(entry);
            const char *members = library_members(search, signature.name);
            int lead = signature.kind == ENTRY_METHOD  ? ':'
                       : signature.kind == ENTRY_FIELD ? '.'
                                                       : 0;
            if (members) {
                search->completion->count = 0;
                offer_words(search, members, entry);
                return;
            }
            if (lead == search->lead && syntax_is_word(signature.name[0])) {
                offer(search, signature.name, strlen(signature.name), entry, 0);
            }
        }
    }
}

void completion_find(Completion *completion, const Document *document, size_t cursor) {
    const char *text = buffer_text(&document->text);
    size_t from = cursor;
    while (from > 0 && syntax_is_word(text[from - 1])) {
        from--;
    }
    completion->word = (Span){from, cursor};
    completion->count = completion->chosen = 0;
    Search search = {completion, text, lead_of(text, from)};
    Span number;
    if (syntax_is_prose(document, cursor) ||
        (syntax_number_at(document, cursor, &number) && number.from < cursor)) {
        return;
    }
    if (!search.lead) {
        offer_own(&search);
    }
    offer_ours(&search);
    bool library = false;
    for (size_t i = 0; i < sizeof LIBRARIES / sizeof *LIBRARIES; i++) {
        library |= library_members(&search, LIBRARIES[i].library) != NULL;
    }
    if (!search.lead) {
        offer_words(&search, LUA_WORDS, NULL);
    } else if (!library) {
        offer_own(&search);
    }
}

bool completion_call(const Document *document, size_t cursor, Candidate *function) {
    const char *text = buffer_text(&document->text);
    size_t opener = 0;
    if (!syntax_opener(document, cursor, &opener) || text[opener] != '(') {
        return false;
    }
    Completion completion;
    completion_find(&completion, document, opener);
    *function = completion.count ? completion.candidates[0] : (Candidate){0};
    return (function->entry || function->line) &&
           strlen(function->name) == opener - completion.word.from;
}

static void add_line(const Document *document, int number, Buffer *words) {
    Span line = document_line(document, number);
    size_t start = document_after_indent(document, line);
    buffer_add(words, document->text.data + start, MIN(line.to - start, LONGEST_QUOTE));
}

void completion_describe(const Candidate *candidate, const Document *document, Buffer *words) {
    if (candidate->entry) {
        for (const char *letter = candidate->entry->signature; *letter; letter++) {
            *letter == '\n' ? buffer_add_text(words, "  or  ") : buffer_add(words, letter, 1);
        }
        buffer_format(words, "\n%s", candidate->entry->summary);
    } else if (candidate->line) {
        Buffer above = {0};
        add_line(document, candidate->line, words);
        add_line(document, candidate->line - 1, &above);
        const char *comment = buffer_text(&above);
        bool commented = candidate->line > 1 && strncmp(comment, "--", 2) == 0;
        buffer_format(words, "\nYours, from line %d. %s", candidate->line,
                      commented ? comment + strspn(comment, "- ") : "");
        buffer_free(&above);
    } else {
        buffer_format(words, "%s\nA word of the Lua language.", candidate->name);
    }
}
