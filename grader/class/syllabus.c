/* Chooses the exercises to grade, and takes their fingerprints. */
#include "grader/class/syllabus.h"

#include <stdlib.h>
#include <string.h>

#include "grader/class/fields.h"
#include "grader/report/json.h"
#include "support/file.h"
#include "support/text.h"

static bool mark_id(const Course *course, const char *id, bool *chosen, Error *error) {
    const Exercise *exact = course_find(course, id);
    const char *near = NULL;
    bool found = false;
    for (size_t i = 0; i < course->exercise_count; i++) {
        const Exercise *exercise = &course->exercises[i];
        if (exact ? exercise == exact : strcmp(exercise->unit->id, id) == 0) {
            chosen[i] = found = true;
        }
        near = !near && text_slip(id, exercise->id) >= 0 ? exercise->id : near;
    }
    return found ||
           ERROR_SET(error, "there is no exercise or unit '%s'; %s%s%s", id,
                     near ? "did you mean " : "see monge list", near ? near : "", near ? "?" : "");
}

static bool mark(const Course *course, const char *only, bool *chosen, Error *error) {
    char *list = strdup(only), *rest = NULL;
    bool marked = list || ERROR_SET(error, "out of memory");
    for (char *id = list ? strtok_r(list, ", ", &rest) : NULL; marked && id;
         id = strtok_r(NULL, ", ", &rest)) {
        marked = mark_id(course, id, chosen, error);
    }
    free(list);
    return marked;
}

static bool assign(const Exercise *exercise, Assigned *assigned, Error *error) {
    Digester digester = digest_begin();
    assigned->exercise = exercise;
    bool read = digest_add_folder(&digester, exercise->folder, error) &&
                file_read(exercise->starter, SIZE_MAX, &assigned->starter, error);
    assigned->digest = digest_end(&digester);
    return read;
}

bool syllabus_choose(Syllabus *syllabus, const char *only, Error *error) {
    const Course *course = syllabus->course;
    bool *chosen = calloc(course->exercise_count + 1, sizeof *chosen);
    syllabus->assigned = calloc(course->exercise_count + 1, sizeof *syllabus->assigned);
    syllabus->count = 0;
    bool made = ((chosen && syllabus->assigned) || ERROR_SET(error, "out of memory")) &&
                (!only || mark(course, only, chosen, error));
    for (size_t i = 0; made && i < course->exercise_count; i++) {
        if (!only || chosen[i]) {
            made = assign(&course->exercises[i], &syllabus->assigned[syllabus->count++], error);
        }
    }
    free(chosen);
    return made && (syllabus->count || ERROR_SET(error, "there is no exercise to grade"));
}

void syllabus_free(Syllabus *syllabus) {
    for (size_t i = 0; i < syllabus->count; i++) {
        buffer_free(&syllabus->assigned[i].starter);
    }
    free(syllabus->assigned);
    *syllabus = (Syllabus){0};
}

json_t *syllabus_as_json(const Syllabus *syllabus) {
    json_t *exercises = json_array();
    Digester whole = digest_begin();
    for (size_t i = 0; i < syllabus->count; i++) {
        const Assigned *assigned = &syllabus->assigned[i];
        const Exercise *exercise = assigned->exercise;
        digest_add_text(&whole, exercise->id);
        digest_add_text(&whole, assigned->digest.text);
        json_array_append_new(
            exercises, json_pack("{s:o, s:o, s:f, s:s}", "id", report_json_text(exercise->id),
                                 "title", report_json_text(exercise->title), "points",
                                 exercise->points, "digest", assigned->digest.text));
    }
    Digest digest = digest_end(&whole);
    return json_pack("{s:i, s:s, s:{s:o, s:s}, s:I, s:o}", "version", CLASS_FORMAT_VERSION, "monge",
                     syllabus->program, "course", "title",
                     report_json_text(syllabus->course->title), "digest", digest.text, "seed",
                     (json_int_t)syllabus->seed, "exercises", exercises);
}
