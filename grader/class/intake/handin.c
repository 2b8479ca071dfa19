/* Searches one student's folders and zips, keeping only the best file for each exercise. */
#include "grader/class/intake/handin.h"

#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "grader/class/intake/notes.h"
#include "script/limits.h"
#include "support/file.h"

enum { DEEPEST_ZIP = 8, MOST_ZIPS = 1000, MOST_RIVALS = 1000 };

typedef struct {
    const Syllabus *syllabus;
    const char *out;
    Handin *handin;
    const Owner *owner;
    Allowance allowance;
    int depth, zips;
    Buffer path; /* of the entry in hand, as reports give it */
    size_t own;  /* where the part of it that the student named begins */
} Search;

static void leave_out(const Search *search, const char *why, const char *cause) {
    notes_add(search->handin->notes, "unplaced", buffer_text(&search->path), "%s%s", why, cause);
}

/* What is damaged inside a student's own zip was handed in so. Anything else is not their doing. */
static void fail_to_read(const Search *search, bool theirs, const Error *cause) {
    leave_out(search, "it cannot be read: ", cause->message);
    if (!theirs && !search->handin->troubled) {
        search->handin->troubled = true;
        error_format(&search->handin->trouble, "%s: cannot be read: %s", buffer_text(&search->path),
                     cause->message);
    }
}

static void free_answer(Answer *answer) {
    free(answer->path);
    free(answer->name);
    buffer_free(&answer->bytes);
    json_decref(answer->rivals);
}

static bool is_better(const Answer *answer, const Answer *other) {
    for (size_t i = 0; other->path && i < HANDIN_MERITS; i++) {
        if (answer->merits[i] != other->merits[i]) {
            return answer->merits[i] > other->merits[i];
        }
    }
    return !other->path || strcmp(answer->path, other->path) < 0;
}

/* Takes the candidate. */
static void compete(Answer *held, Answer candidate) {
    if (is_better(&candidate, held)) {
        Answer loser = *held;
        *held = candidate;
        held->rivals = loser.rivals;
        candidate = loser;
        candidate.rivals = NULL;
    }
    if (candidate.path && json_array_size(held->rivals) < MOST_RIVALS) {
        held->rivals = held->rivals ? held->rivals : json_array();
        json_array_append_new(held->rivals, notes_name(candidate.path));
    }
    free_answer(&candidate);
}

static void consider(Search *search, const Entry *entry, Match match, size_t slot) {
    const char *path = buffer_text(&search->path);
    Buffer bytes = {0};
    Error cause;
    if (!archive_read(entry, LIMIT_SOURCE_BYTES + 1, &bytes, &cause)) {
        fail_to_read(search, search->depth > 0 && !bytes.failed, &cause);
        buffer_free(&bytes);
        return;
    }
    const Buffer *starter = &search->syllabus->assigned[slot].starter;
    bool worked = bytes.size > 0 && (bytes.size != starter->size ||
                                     memcmp(bytes.data, starter->data, bytes.size) != 0);
    Answer candidate = {.path = strdup(path),
                        .name = strdup(file_name(path + search->own)),
                        .bytes = bytes,
                        .late = search->owner->late,
                        .guessed = match.fit == FIT_GUESSED,
                        .untouched = !worked,
                        .merits = {match.fit > FIT_DOCUMENT, worked, match.fit,
                                   search->owner->upload, match.version, -(int64_t)strlen(path)}};
    if (candidate.path && candidate.name) {
        compete(&search->handin->answers[slot], candidate);
    } else {
        search->path.failed = true;
        free_answer(&candidate);
    }
}

/* A copy of a course may come along, and its solutions are not answers. A starter that was edited
 * in place is one. */
static bool is_course_file(const char *path) {
    return fnmatch("*/exercise.lua", path, 0) == 0 || fnmatch("*/marking.lua", path, 0) == 0 ||
           fnmatch("*exercises/*/*/solution.lua", path, 0) == 0;
}

static bool is_other_archive(const char *path) {
    static const char *const patterns[] = {"*.rar", "*.7z", "*.tar", "*.tar.*", "*.tgz"};
    for (size_t i = 0; i < sizeof patterns / sizeof *patterns; i++) {
        if (fnmatch(patterns[i], path, FNM_CASEFOLD) == 0) {
            return true;
        }
    }
    return false;
}

static void visit_file(Search *search, const Entry *entry) {
    const Syllabus *syllabus = search->syllabus;
    if (is_course_file(buffer_text(&search->path) + search->own)) {
        leave_out(search, "it is part of a course", "");
        return;
    }
    Match match = names_match(syllabus->course, buffer_text(&search->path) + search->own);
    if (!match.exercise && is_other_archive(buffer_text(&search->path))) {
        leave_out(search, "only zips are opened, so unpack it or hand in a zip", "");
    } else if (!match.exercise) {
        notes_add(search->handin->notes, "unplaced", buffer_text(&search->path),
                  "its name matches no exercise. An answer has a name such as %s.lua",
                  syllabus->assigned->exercise->id);
    }
    for (size_t i = 0; i < syllabus->count; i++) {
        if (syllabus->assigned[i].exercise == match.exercise) {
            consider(search, entry, match, i);
        }
    }
}

static void visit(Search *search, const Entry *entry);

/* Makes the path that of something inside the first `size` bytes of it. */
static void descend(Search *search, size_t size, const char *name) {
    buffer_truncate(&search->path, size);
    buffer_add_text(&search->path, buffer_text(&search->path)[size - 1] == '/' ? "" : "/");
    buffer_add_text(&search->path, name);
}

static void visit_zip(Search *search, const Entry *entry) {
    if (search->depth == DEEPEST_ZIP || ++search->zips > MOST_ZIPS) {
        leave_out(search, "it is past the limit of 1,000 zips a student, 8 deep", "");
        return;
    }
    Archive *inner = NULL;
    Error cause;
    Unpacking outcome = archive_open_inner(entry, search->out, &search->allowance, &inner, &cause);
    if (outcome == UNPACK_REFUSED) {
        leave_out(search, cause.message, "");
    } else if (outcome != UNPACK_DONE) {
        fail_to_read(search, outcome == UNPACK_UNREAD && search->depth > 0, &cause);
    }
    Buffer name = {0};
    size_t size = search->path.size;
    search->depth++;
    for (uint64_t i = 0; inner && i < archive_count(inner); i++) {
        Entry child = archive_entry(inner, i, &name);
        descend(search, size, buffer_text(&name));
        if (names_leads_outside(buffer_text(&name))) {
            leave_out(search, "its path leads outside the zip", "");
        } else {
            visit(search, &child);
        }
    }
    search->depth--;
    buffer_free(&name);
    archive_close(inner);
}

static void visit_on_disk(Search *search, const char *folder, const char *name) {
    char *path = file_join(folder, name);
    Entry entry;
    Error cause = {"out of memory"};
    if (!path || !archive_entry_on_disk(path, &entry, &cause)) {
        fail_to_read(search, false, &cause);
    } else if (strcmp(path, search->out) != 0) {
        visit(search, &entry);
    }
    free(path);
}

static void visit_folder(Search *search, const char *folder) {
    FileList list;
    Error cause;
    if (!file_list(folder, &list, &cause)) {
        fail_to_read(search, false, &cause);
        return;
    }
    size_t size = search->path.size;
    for (size_t i = 0; i < list.count; i++) {
        descend(search, size, list.names[i]);
        visit_on_disk(search, folder, list.names[i]);
    }
    file_list_free(&list);
}

static void visit(Search *search, const Entry *entry) {
    if (search->path.failed || names_is_litter(buffer_text(&search->path) + search->own)) {
        return;
    }
    if (entry->kind == ENTRY_OTHER) {
        leave_out(search, "it is a link or a special file, which is never followed", "");
    } else if (entry->kind == ENTRY_FOLDER) {
        if (!entry->archive) {
            visit_folder(search, entry->disk);
        }
    } else if (names_is_zip(buffer_text(&search->path))) {
        visit_zip(search, entry);
    } else {
        visit_file(search, entry);
    }
}

static void note_choices(const Handin *handin, const Syllabus *syllabus) {
    for (size_t i = 0; i < handin->count; i++) {
        const Answer *answer = &handin->answers[i];
        const char *id = syllabus->assigned[i].exercise->id;
        if (answer->guessed) {
            notes_add(handin->notes, "ambiguous", answer->path, "it was taken as the answer to %s",
                      id);
        }
        for (size_t k = 0; k < json_array_size(answer->rivals); k++) {
            notes_add(handin->notes, "ambiguous",
                      json_string_value(json_array_get(answer->rivals, k)),
                      "it also answers %s, but %s was graded", id, answer->path);
        }
    }
}

bool handin_gather(const Roster *roster, const Student *student, const Syllabus *syllabus,
                   const char *out, Handin *handin) {
    *handin = (Handin){.answers = calloc(syllabus->count, sizeof(Answer)), .notes = json_array()};
    if (!handin->answers || !handin->notes) {
        return false;
    }
    handin->count = syllabus->count;
    Search search = {syllabus, out, handin, .allowance = {ARCHIVE_BYTE_LIMIT, ARCHIVE_ENTRY_LIMIT}};
    for (const Item *item = student->items; item < student->items + student->item_count; item++) {
        search.owner = &item->owner;
        search.own = (size_t)(item->owner.rest - item->path);
        if (roster->download) {
            Entry entry = archive_entry(roster->download, item->index, &search.path);
            visit(&search, &entry);
        } else {
            /* With its final slash, a link that the instructor made to a folder is followed. */
            buffer_truncate(&search.path, 0);
            buffer_add_text(&search.path, item->path);
            visit_on_disk(&search, roster->folder, item->path);
        }
    }
    note_choices(handin, syllabus);
    bool gathered = !search.path.failed;
    buffer_free(&search.path);
    return gathered;
}

void handin_free(Handin *handin) {
    for (size_t i = 0; i < handin->count; i++) {
        free_answer(&handin->answers[i]);
    }
    free(handin->answers);
    json_decref(handin->notes);
    *handin = (Handin){0};
}
