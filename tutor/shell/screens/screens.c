#include "tutor/shell/screens/screens.h"

size_t screens_first_unfinished(const Session *session) {
    size_t step = 0;
    for (; step < session->course->step_count; step++) {
        const Exercise *exercise = session->course->steps[step].exercise;
        if (exercise && !workspace_progress(session->workspace, exercise->id).done) {
            break;
        }
    }
    return step;
}

static void open_ending(Session *session) {
    Tally tally = session_tally(session, NULL);
    size_t next = screens_first_unfinished(session);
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
                   "own, write a script and run it:\n\n"
                   "```text\nmonge run design.lua -o design.png\n```\n\n"
                   "`monge doc` lists all that a script can use. Press **Enter** to look "
                   "back over the map, or **q** to leave.");
    }
    note_open(session, KEYS_NOTE, "The end of the course", buffer_text(&text), next);
    buffer_free(&text);
}

void screens_go(Session *session, size_t step) {
    bool beyond = step >= session->course->step_count;
    while (session->top && (session->top->below || !beyond)) {
        session_pop(session);
    }
    if (beyond) {
        open_ending(session);
        return;
    }
    session_set_place(session, step);
    if (session->course->steps[step].lesson) {
        lesson_open(session, step);
    } else {
        exercise_open(session);
    }
    session->ending |= !session->top;
}

void screens_go_back(Session *session) {
    if (session->step > 0) {
        screens_go(session, session->step - 1);
    } else {
        session_tell(session, INK_PLAIN, "This is the start of the course.");
    }
}
