/* Grades one student. */
#include "grader/class/record.h"

#include <math.h>

#include "grader/class/fields.h"
#include "grader/class/gallery.h"
#include "grader/class/intake/notes.h"
#include "grader/report/json.h"
#include "script/limits.h"
#include "support/text.h"

enum { LONGEST_PAGE_NAME = 120, MOST_CODE_KEPT = 64 << 10 };

static bool suits_a_file_name(uint32_t character, bool first) {
    bool letter = (character | 0x20) >= 'a' && (character | 0x20) <= 'z';
    bool foreign =
        (character >= 0xc0 && character < 0x2000) || (character >= 0x3040 && character < 0xd7b0);
    return letter || foreign || (character >= '0' && character <= '9') ||
           (!first && character && character < 0x80 && strchr("-_. ", (int)character));
}

void record_page(const Student *student, Buffer *page) {
    const char *key = student->items->key, *cursor = key, *end = key + strlen(key);
    size_t start = page->size;
    while (cursor < end && page->size - start < LONGEST_PAGE_NAME) {
        uint32_t character = text_next(&cursor, end);
        text_add_character(page,
                           suits_a_file_name(character, page->size == start) ? character : '_');
    }
    if (!page->failed && strcmp(page->data + start, key) != 0) {
        Digester digester = digest_begin();
        digest_add_text(&digester, key);
        Digest digest = digest_end(&digester);
        buffer_format(page, "~%.12s", digest.text);
    }
}

/* Reports show four decimals, and a total is the sum of what they show. */
static double rounded(double points) {
    return round(points * 1e4) / 1e4;
}

static json_t *code_of(const Answer *answer) {
    Buffer text = {0}, safe = {0};
    json_t *code = json_null();
    if (answer->bytes.size <= LIMIT_SOURCE_BYTES &&
        text_decode(answer->name, answer->bytes.data, answer->bytes.size, &text, NULL)) {
        bool cut = text.size > MOST_CODE_KEPT;
        text_add_safe(&safe, buffer_text(&text), cut ? MOST_CODE_KEPT : text.size);
        buffer_add_text(&safe, cut ? "\n-- The report keeps only the first 64 KB.\n" : "");
        code = json_string(buffer_text(&safe));
    }
    buffer_free(&text);
    buffer_free(&safe);
    return code;
}

static Digest digest_of_answer(const Marker *marker, const Assigned *assigned,
                               const Answer *answer) {
    Buffer setting = {0};
    buffer_format(&setting, "%s %s %lld %d %.17g", marker->syllabus->program, assigned->digest.text,
                  (long long)marker->syllabus->seed, marker->pictures, assigned->exercise->points);
    Digester digester = digest_begin();
    digest_add_text(&digester, buffer_text(&setting));
    digest_add_text(&digester, assigned->exercise->id);
    digest_add_text(&digester, answer->path);
    digest_add(&digester, buffer_text(&answer->bytes), answer->bytes.size);
    buffer_free(&setting);
    return digest_end(&digester);
}

/* These three ends are the only ones that a busy machine can bring on a sound script. */
static bool lost_its_process(const Result *result) {
    return result->status == RESULT_ERROR &&
           strstr(buffer_text(&result->summary), "process ended without");
}

static bool is_unsteady(const Result *result) {
    const char *summary = result->status == RESULT_ERROR ? buffer_text(&result->summary) : "";
    return lost_its_process(result) || strstr(summary, "time limit") ||
           strstr(summary, "the machine ran out of memory");
}

static json_t *describe(const Exercise *exercise, const Result *result) {
    json_t *object = report_json_result(exercise, result);
    bool fault = result->status == RESULT_FAULT;
    json_object_update_new(
        object,
        json_pack("{s:o, s:s, s:b, s:b}", "points",
                  fault ? json_null() : json_real(rounded(result->score * exercise->points)),
                  "feedback", buffer_text(&result->discreet), "hidden", result->hidden, "unsteady",
                  is_unsteady(result)));
    if (fault) {
        json_object_set_new(object, "score", json_null());
    }
    return object;
}

static json_t *grade(Marker *marker, const Assigned *assigned, const Answer *answer,
                     const Digest *digest, Error *error) {
    Result result = {0};
    for (int attempt = 0; attempt == 0 || (attempt == 1 && lost_its_process(&result)); attempt++) {
        result_free(&result);
        judge_grade(marker->judge, assigned->exercise, answer->name, buffer_text(&answer->bytes),
                    answer->bytes.size, &result);
    }
    if (answer->untouched && result.status != RESULT_PASS && result.status != RESULT_FAULT) {
        buffer_truncate(&result.cause, 0);
        buffer_add_text(&result.cause,
                        answer->bytes.size ? "the starter, unchanged" : "an empty file");
    }
    json_t *object = describe(assigned->exercise, &result), *pictures = json_object();
    bool drawn = !marker->pictures ||
                 gallery_add(marker->out, marker->syllabus->program, &result, pictures, error);
    result_free(&result);
    json_t *more = json_pack("{s:o, s:b, s:s, s:o, s:o}", "file", notes_name(answer->path), "late",
                             answer->late, "digest", digest->text, "pictures", pictures, "code",
                             code_of(answer));
    bool whole = json_object_update_new(object, more) == 0 || ERROR_SET(error, "out of memory");
    if (!drawn || !whole) {
        json_decref(object);
        return NULL;
    }
    return object;
}

static json_t *find_reusable(const Marker *marker, const json_t *previous, const Digest *digest) {
    const json_t *answers = json_object_get(previous, "answers");
    for (size_t i = 0; i < json_array_size(answers); i++) {
        json_t *answer = json_array_get(answers, i);
        if (field_is(answer, "digest", digest->text) && !field_flag(answer, "fault") &&
            !field_flag(answer, "unsteady") &&
            gallery_holds(marker->out, json_object_get(answer, "pictures"))) {
            return json_incref(answer);
        }
    }
    return NULL;
}

static json_t *ungraded(const Exercise *exercise, const Error *trouble) {
    Result result = {.status = RESULT_FAULT, .filtered = true};
    text_add_safe(&result.summary, trouble->message, strlen(trouble->message));
    buffer_add_text(&result.discreet, "This could not be graded, through no fault of the answer.");
    json_t *object = describe(exercise, &result);
    result_free(&result);
    return object;
}

static json_t *missing(const Exercise *exercise) {
    Buffer words = {0};
    buffer_format(&words, "No file named %s.lua was found.", exercise->id);
    json_t *object = json_pack("{s:s, s:s, s:f, s:f, s:f, s:s}", "id", exercise->id, "status",
                               "missing", "score", 0.0, "points", 0.0, "max_points",
                               exercise->points, "message", buffer_text(&words));
    buffer_free(&words);
    return object;
}

static json_t *mark_answer(Marker *marker, const Handin *handin, size_t index,
                           const json_t *previous, Error *error) {
    const Assigned *assigned = &marker->syllabus->assigned[index];
    const Answer *answer = &handin->answers[index];
    if (handin->troubled) {
        return ungraded(assigned->exercise, &handin->trouble);
    }
    if (!answer->path) {
        return missing(assigned->exercise);
    }
    Digest digest = digest_of_answer(marker, assigned, answer);
    json_t *object = find_reusable(marker, previous, &digest);
    marker->reused += object != NULL;
    object = object ? object : grade(marker, assigned, answer, &digest, error);
    if (field_flag(object, "unsteady")) {
        notes_add(handin->notes, "unsteady", answer->path,
                  "it was stopped by the clock, lost its process or found no memory. If the "
                  "machine was overloaded, run the same command again to grade it afresh");
    }
    return object;
}

json_t *record_make(Marker *marker, const Student *student, const char *page, json_t *previous,
                    Error *error) {
    static const char *const platforms[] = {"folder", "canvas", "moodle"};
    Handin handin;
    json_t *answers = json_array(), *record = NULL;
    error_format(error, "out of memory");
    bool marked = handin_gather(marker->roster, student, marker->syllabus, marker->out, &handin);
    bool late = false, whole = true;
    double total = 0;
    for (size_t i = 0; marked && i < handin.count; i++) {
        json_t *answer = mark_answer(marker, &handin, i, previous, error);
        total += field_number(answer, "points");
        late = late || field_flag(answer, "late");
        whole = whole && !field_flag(answer, "fault");
        marked = json_array_append_new(answers, answer) == 0;
    }
    if (marked) {
        const Owner *owner = &student->items->owner;
        Buffer id = {0};
        buffer_add(&id, owner->id.data, owner->id.size);
        record =
            json_pack("{s:o, s:s, s:s, s:o, s:b, s:o, s:O, s:O}", "student",
                      notes_name(student->name), "page", page, "platform",
                      platforms[owner->platform], "id", id.size ? notes_name(id.data) : json_null(),
                      "late", late, "total", whole ? json_real(rounded(total)) : json_null(),
                      "notes", handin.notes, "answers", answers);
        buffer_free(&id);
    }
    json_decref(answers);
    handin_free(&handin);
    return record;
}
