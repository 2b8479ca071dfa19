/* Records the sliders beside the script, and has the pane that restores them. */
#include <sys/param.h>

#include "support/text.h"
#include "tutor/shell/studio/settings.h"
#include "tutor/shell/studio/studio.h"
#include "tutor/variations/recordings.h"

enum { LONGEST_TEXT = 120 };

/* The pane lists the settings of the chosen recording under its name. */
typedef struct {
    Recordings recordings;
    Error error;
    bool read; /* since the pane took the focus, or a recording was made */
    size_t chosen;
    size_t part; /* 0 for the whole recording, or else one of its settings, from 1 */
    Panel panel;
} Recorder;

static void read_file(Studio *studio, Recorder *recorder) {
    size_t known = recorder->recordings.count;
    recordings_free(&recorder->recordings);
    recorder->error = (Error){0};
    if (!recordings_read(studio->code.storage.path, &recorder->recordings, &recorder->error)) {
        recordings_free(&recorder->recordings);
    }
    size_t count = recorder->recordings.count;
    recorder->chosen = count != known ? count - (count > 0) : recorder->chosen;
    recorder->part = 0;
    recorder->read = true;
}

void recorder_record(Studio *studio) {
    Tutor *tutor = studio->screen.tutor;
    Recorder *recorder = studio->sides[SIDE_RECORDINGS];
    Settings settings = settings_of(&studio->runner.dials, NULL);
    Error error;
    if (!settings.count) {
        tutor_tell(tutor, INK_PLAIN,
                   "There are no sliders to record. For one, write: param(\"size\", 3)");
    } else if (!recordings_add(studio->code.storage.path, NULL, settings.items, settings.count,
                               &error)) {
        tutor_tell(tutor, INK_RED, "Nothing was recorded. %s", error.message);
    } else {
        read_file(studio, recorder);
        tutor_tell(tutor, INK_PLAIN,
                   "Made recording %zu. R restores recordings, and b browses their combinations.",
                   recorder->recordings.count);
    }
    buffer_free(&settings.text);
}

static int rows(Studio *studio, void *state, int width, bool focused) {
    (void)studio;
    (void)width;
    ((Recorder *)state)->read &= focused;
    return focused ? INT32_MAX : 0;
}

static void add_row(Page *page, const char *indent, const char *text, Look look, bool chosen) {
    char line[LONGEST_TEXT];
    text_copy_line(line, sizeof line, text, wire_text(text).size);
    page_format(page, LOOK_ACCENT, "%s%s", indent, chosen ? "▸" : " ");
    page_add(page, look | (chosen ? LOOK_REVERSE : 0), line);
}

static void add_settings(const Studio *studio, Recorder *recorder, const Recording *recording) {
    Page *page = &recorder->panel.page;
    Buffer dials = settings_usual(&studio->runner.dials);
    for (size_t i = 0; i < recording->setting_count; i++) {
        add_row(page, "  ", recording->settings[i], INK_PLAIN, recorder->part == i + 1);
        page_add(page, INK_FAINT,
                 settings_apply(&dials, recording->settings[i]) ? "\n" : " (no slider)\n");
    }
    buffer_free(&dials);
}

static void paint(Studio *studio, void *state, Area area, bool focused) {
    Recorder *recorder = state;
    Panel *panel = &recorder->panel;
    if (!recorder->read) {
        read_file(studio, recorder);
    }
    page_clear(&panel->page);
    panel->page.ascii = studio->screen.tutor->ascii;
    if (!recorder->recordings.count) {
        const char *problem = recorder->error.message;
        page_say(&panel->page, *problem ? INK_RED : INK_PLAIN,
                 *problem ? problem : "None yet. Set the sliders, and press r to record them.",
                 area.width);
    }
    for (size_t i = 0; i < recorder->recordings.count; i++) {
        const Recording *recording = &recorder->recordings.items[i];
        add_row(&panel->page, "", recording->name, LOOK_BOLD,
                i == recorder->chosen && !recorder->part);
        page_add(&panel->page, INK_PLAIN, "\n");
        if (i == recorder->chosen) {
            add_settings(studio, recorder, recording);
        }
    }
    panel_reveal(panel, (int)(recorder->chosen + recorder->part), area.height);
    panel_paint_boxed(studio->screen.tutor->terminal, panel,
                      (Area){area.left - 2, area.top - 1, area.width + 4, area.height + 2},
                      focused);
}

static void restore(Studio *studio, const Recording *recording, size_t part) {
    const Buffer *now = &studio->runner.dials;
    Buffer dials = part ? (Buffer){0} : settings_usual(now);
    buffer_add(&dials, now->data, part ? now->size : 0);
    size_t lost = 0;
    for (size_t i = 0; i < recording->setting_count; i++) {
        lost += (!part || part == i + 1) && !settings_apply(&dials, recording->settings[i]);
    }
    runner_adopt(&studio->runner, &dials);
    buffer_free(&dials);
    if (lost) {
        tutor_tell(studio->screen.tutor, INK_PLAIN,
                   "Left out %zu setting%s for which the script has no slider now.", lost,
                   lost == 1 ? "" : "s");
    }
}

static bool take(Studio *studio, void *state, const Input *input, Command command) {
    Recorder *recorder = state;
    size_t count = recorder->recordings.count;
    if (!count) {
        return false;
    }
    const Recording *recording = &recorder->recordings.items[recorder->chosen];
    bool up = command == COMMAND_UP || input->key == PRESS_WHEEL_UP;
    bool down = command == COMMAND_DOWN || input->key == PRESS_WHEEL_DOWN;
    if (command == COMMAND_ACCEPT) {
        restore(studio, recording, recorder->part);
    } else if (command == COMMAND_LEFT || command == COMMAND_RIGHT) {
        recorder->part = command == COMMAND_RIGHT && recording->setting_count;
    } else if (up && recorder->part) {
        recorder->part--;
    } else if (down && recorder->part) {
        recorder->part = MIN(recorder->part + 1, recording->setting_count);
    } else if (up) {
        recorder->chosen -= recorder->chosen > 0;
    } else if (down) {
        recorder->chosen = MIN(recorder->chosen + 1, count - 1);
    } else {
        return false;
    }
    return true;
}

static void release(void *state) {
    Recorder *recorder = state;
    recordings_free(&recorder->recordings);
    page_clear(&recorder->panel.page);
}

const SidePane RECORDINGS_PANE = {.title = "Recordings",
                                  .size = sizeof(Recorder),
                                  .command = COMMAND_RECORDINGS,
                                  .keys = KEYS_RECORDINGS,
                                  .seat = SEAT_OVER_CODE,
                                  .rows = rows,
                                  .paint = paint,
                                  .take = take,
                                  .release = release};
