#include "tutor/shell/screens/screens.h"

size_t screens_first_unfinished(const Tutor *tutor) {
    size_t step = 0;
    for (; step < tutor->course->step_count; step++) {
        const Exercise *exercise = tutor->course->steps[step].exercise;
        if (exercise && !workspace_progress(tutor->workspace, exercise->id).done) {
            break;
        }
    }
    return step;
}

static void open_ending(Tutor *tutor) {
    Tally tally = tutor_tally(tutor, NULL);
    size_t next = screens_first_unfinished(tutor);
    Buffer text = {0};
    if (tally.passed < tally.total) {
        buffer_format(&text,
                      "# That was the last step\n\nYou have passed **%d of %d** exercises.\n\n"
                      "Press **Enter** for the first one that is still open, or **m** to choose "
                      "from the map.",
                      tally.passed, tally.total);
    } else {
        next = SIZE_MAX;
        buffer_add_text(
            &text, "# ★ You have finished the course\n\nEvery exercise has passed. Well done.\n\n"
                   "Your answers are yours to keep and to build on. To draw a design of your "
                   "own, open the studio:\n\n"
                   "```text\nmonge studio design.lua\n```\n\n"
                   "`monge doc` lists all that a script can use. Press **Enter** to look "
                   "back over the map, or **q** to leave.");
    }
    note_open(tutor, KEYS_NOTE, "The end of the course", buffer_text(&text), next);
    buffer_free(&text);
}

void screens_go(Tutor *tutor, size_t step) {
    bool beyond = step >= tutor->course->step_count;
    while (tutor->top && (tutor->top->below || !beyond)) {
        tutor_pop(tutor);
    }
    if (beyond) {
        open_ending(tutor);
        return;
    }
    tutor_set_place(tutor, step);
    if (tutor->course->steps[step].lesson) {
        lesson_open(tutor, step);
    } else {
        exercise_open(tutor);
    }
    tutor->ending |= !tutor->top;
}

void screens_go_back(Tutor *tutor) {
    if (tutor->step > 0) {
        screens_go(tutor, tutor->step - 1);
    } else {
        tutor_tell(tutor, INK_PLAIN, "This is the start of the course.");
    }
}
