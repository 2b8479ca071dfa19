/* monge list: the course in order, with progress. */
#include <stdlib.h>

#include "grader/report/json.h"
#include "support/file.h"
#include "tutor/commands/commands.h"
#include "tutor/commands/places.h"
#include "tutor/output.h"

static const char *state_of(const Places *places, const char *id) {
    Progress progress = workspace_progress(places->workspace, id);
    return progress.done ? "done" : progress.tried ? "tried" : "new";
}

static json_t *list_of(char *const *texts, size_t count) {
    json_t *list = json_array();
    for (size_t i = 0; i < count; i++) {
        json_array_append_new(list, report_json_text(texts[i]));
    }
    return list;
}

static void list_as_json(const Places *places) {
    json_t *list = json_array();
    for (size_t i = 0; i < places->course.exercise_count; i++) {
        const Exercise *exercise = &places->course.exercises[i];
        char *answer = workspace_answer_path(places->workspace, exercise);
        const char *solution = file_exists(exercise->solution) ? exercise->solution : NULL;
        json_array_append_new(
            list,
            json_pack("{s:s, s:s, s:s, s:s, s:f, s:s, s:o, s:o, s:o, s:o, s:o}", "id", exercise->id,
                      "unit", exercise->unit->id, "title", exercise->title, "progress",
                      state_of(places, exercise->id), "points", exercise->points, "task",
                      exercise->task, "forbidden",
                      list_of(exercise->forbidden, exercise->forbidden_count), "starter",
                      report_json_text(exercise->starter), "solution", report_json_text(solution),
                      "reference", report_json_text(exercise->reference), "answer",
                      report_json_text(answer)));
        free(answer);
    }
    output_json(list);
}

static void list_as_text(const Places *places) {
    const Course *course = &places->course;
    const Unit *unit = NULL;
    size_t done = 0;
    for (const Step *step = course->steps; step < course->steps + course->step_count; step++) {
        const Unit *own = step->lesson ? step->lesson->unit : step->exercise->unit;
        if (own != unit) {
            output_text("%s%d  %s\n", unit ? "\n" : "", (int)(own - course->units) + 1, own->title);
            unit = own;
        }
        if (step->lesson) {
            output_text("   Lesson: %s\n", step->lesson->title);
            continue;
        }
        Progress progress = workspace_progress(places->workspace, step->exercise->id);
        done += progress.done;
        output_text("     [%c] %-21s %s\n",
                    progress.done    ? 'x'
                    : progress.tried ? '.'
                                     : ' ',
                    step->exercise->id, step->exercise->title);
    }
    output_text("\n%zu of %zu exercises passed.\n", done, course->exercise_count);
    if (workspace_needs_rebuilding(places->workspace)) {
        output_text("Progress is missing or damaged. Run monge or monge check to rebuild it from "
                    "your answers.\n");
    }
}

ExitStatus command_list(const Invocation *invocation) {
    Places places;
    Error error;
    if (!places_open(invocation->options, NULL, ACCESS_READ, &places, &error)) {
        return output_fault(&error);
    }
    if (options_format_is(invocation->options, "json")) {
        list_as_json(&places);
    } else {
        list_as_text(&places);
    }
    places_close(&places);
    return EXIT_DONE;
}
